// From a search to a track: by the smoother where the line has many cycles, and by the decay fit
// where it has few. If the likeliest line cannot be followed, the next is tried.
#pragma once

#include "search/line_search.hpp"
#include "spinsmooth/sensors.hpp"

namespace spinsmooth {

// The share of the line's energy, as the search saw it, that lies in valid blocks.
double valid_share(const Track& track, const SeenLine& line);

struct Attempt {
  SensorTrack result;  // one channel has no report
  double valid_share = 0;
};

// Each tracks a search's chosen line, or throws.
struct Estimators {
  std::function<Attempt(const Search&)> smoother;
  // In the blocks of the given track, unless that is null.
  std::function<Attempt(const Search&, const Track*)> decay_fit;
};

SensorTrack track_likeliest(Search search, const Options& options, const Estimators& estimators);

}  // namespace spinsmooth
