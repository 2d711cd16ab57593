// The broadband noise in a baseband, measured without knowing where the line is.
#pragma once

#include "dsp/baseband.hpp"

namespace spinsmooth {

// Weighs down the bursts that are large enough to hide a line, and makes gaps of the shortest.
Baseband without_bursts(Baseband band, const Monitor& monitor);

// Lowers the weights where the noise is above `noise`, and raises them where it is below.
Baseband weighted_by_roughness(Baseband band, double noise, const Monitor& monitor);

}  // namespace spinsmooth
