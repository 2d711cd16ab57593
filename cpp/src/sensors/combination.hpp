// From the sensors' samples to one baseband: their minimum-variance combination for one line.
#pragma once

#include "sensors/find/beam_search.hpp"
#include "sensors/gain_estimate.hpp"

namespace spinsmooth::sensors {

// Where a sensor is missing, the others' errors of gain no longer cancel, and offset the phase.
struct PhaseOffset {
  Stretch stretch;
  double variance = 0;  // rad^2
};

// What the combination was made with.
struct Recipe {
  // Gains are relative to the beam's output, in which the adaptive model works, and turned so that
  // the best member's estimate is real.
  Calibration calibration;
  GainEstimate estimate;
  Index best = 0;                                 // among the members
  std::vector<double> missing;                    // (channels): the share of values without it
  std::vector<std::vector<PhaseOffset>> offsets;  // (members): each one's share of them
  double noise_rise = 1;  // of the rms, in the worst hundredth of the values that are no gap
  Index hop = 0;
};

struct Combination {
  Baseband band;
  Recipe recipe;
};

// Uses the tuning's carrier, hop and scale; `reach` is as for downconvert. Where a sensor is
// missing, the others are weighed anew.
Combination combine(const Array& array, const BeamSearch& line, const Tuning& tuning, double reach,
                    int threads, const Monitor& monitor);

}  // namespace spinsmooth::sensors
