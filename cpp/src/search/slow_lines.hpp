// Lines with too few cycles for a windowed spectrum: slow ones, those near the Nyquist frequency,
// and decays that are over after a few turns. They are found by fitting damped exponentials, which
// also take up the baseline.
#pragma once

#include "search/spectra/peaks.hpp"
#include "search/views.hpp"

namespace spinsmooth {

struct SlowSearch {
  double least_strength = 0;  // nothing weaker is of interest
  // False if the lowest frequencies hold only what is steady for thousands of samples, so that
  // most samples can be skipped.
  bool reads_all = true;
  bool at_nyquist = true;
};

// Looks at the whole of the rows, and at ever shorter beginnings.
std::vector<SeenLine> find_slow_lines(const Rows& rows, const SlowSearch& wanted,
                                      const Monitor& monitor);

}  // namespace spinsmooth
