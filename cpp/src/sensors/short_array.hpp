// An array whose line has too few cycles for basebands. Gains and noise come from a fit of the
// line to each sensor, and the decay fit gets their minimum-variance combination.
#pragma once

#include "adaptive/route.hpp"
#include "sensors/find/screening.hpp"

namespace spinsmooth::sensors {

// `like` is as for report_single_decay.
Attempt track_short_array(const Array& array, const Search& search, const Options& options,
                          const Track* like);

}  // namespace spinsmooth::sensors
