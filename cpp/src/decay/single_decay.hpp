// A record with too few cycles for a baseband, as one shot, and that shot's fit as a track.
#pragma once

#include "decay/decay_band.hpp"
#include "decay/learning.hpp"

namespace spinsmooth::decay {

struct SingleDecay {
  DecayBand band;
  PilotFit fit;      // of one shot
  double noise = 0;  // the variance of white noise in the band that would give its errors
};

// Throws if the chosen line does not stand out of what the fit leaves beside it.
SingleDecay fit_single_decay(const Samples& samples, double sample_rate, const Search& search,
                             const Monitor& monitor);

// In the blocks of the track `like`, or if that is null in blocks of its own.
Track report_single_decay(const SingleDecay& decay, double sample_rate, const Search& search,
                          const Options& options, const Track* like);

}  // namespace spinsmooth::decay
