// Mains hum, as one comb of harmonics.
#pragma once

#include "search/spectra/peaks.hpp"

namespace spinsmooth {

// Fits one fundamental near 50 or 60 Hz to all the lines, and marks its harmonics as hum. So too
// the offset of complex input.
std::vector<SeenLine> with_hum_marked(std::vector<SeenLine> lines, double sample_rate,
                                      bool is_complex);

}  // namespace spinsmooth
