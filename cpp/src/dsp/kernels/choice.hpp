// Which kernels this processor can run.
#pragma once

#include <vector>

#include "dsp/kernels/kernel.hpp"

namespace spinsmooth {

// Fastest first.
const std::vector<const Kernels*>& runnable_kernels();
// The first of them, or those that SPINSMOOTH_KERNEL names.
const Kernels& active_kernels();

}  // namespace spinsmooth
