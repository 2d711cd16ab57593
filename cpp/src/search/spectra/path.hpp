// A line's path through time and frequency, by one dynamic programme (Viterbi's).
//
// The states are sightings: tones seen in frames, which may differ in length. A path takes frames
// that do not overlap, gains each sighting's log odds against noise, and pays for each move and
// each absence. The line search, the first guess of the phase and the live tracker all use it.
#pragma once

#include <functional>

#include "base/numeric.hpp"

namespace spinsmooth {

// Two sightings whose amplitudes differ by less than this factor may be of one line.
inline constexpr double kSameSize = 3;

// Frequencies are in cycles per sample of whatever was searched.
struct Sighting {
  Index first = 0, last = 0;  // the frame is the cells [first, last) of a grid in time
  double frequency = 0;
  double width = 0;  // one bin of the frame, or half the peak's extent if that is more
  double amplitude = 0;
  double snr = 0;                  // the peak's power over the noise's
  double position = 0, phase = 0;  // the frame's centre in samples, and the cycles there
};

struct PathRules {
  // The amplitude at some frequency in a sighting's frame.
  std::function<double(const Sighting&, double)> amplitude_at;
  Index cells = 0;              // in the whole grid
  double reach = HUGE_VAL;      // the longest move
  double most_gain = HUGE_VAL;  // from one sighting
};

// The indices, in order of time, of the likeliest path through the sighting `anchor`.
// `sightings` are sorted by their first cell.
std::vector<Index> find_path(const std::vector<Sighting>& sightings, Index anchor,
                             const PathRules& rules);

// True if no one peak could hold both sightings.
bool is_jump(const Sighting& from, const Sighting& to);

}  // namespace spinsmooth
