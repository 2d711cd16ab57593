// Single wild samples, which would raise a whole spectrum above its lines.
#pragma once

#include "base/numeric.hpp"

namespace spinsmooth {

// Replaces each spike by NaN. A spike is a few samples that leave their surroundings and return.
// `values` holds `size` samples, I and Q interleaved if they are complex.
void blank_spikes(double* values, Index size, bool is_complex);

}  // namespace spinsmooth
