// A tone that comes and goes beside the line, such as the ringing after a knock, draws the path to
// it, since a short frame cannot tell the two apart.
#pragma once

#include "adaptive/acquire/first_guess.hpp"
#include "search/spectra/peaks.hpp"

namespace spinsmooth {

// The stretches in which the path swells briefly, or lies outside the line's range while the search
// saw the line inside it.
std::vector<Stretch> find_intruders(const std::vector<Sighting>& path, const KnownLine& line,
                                    const SeenLine& searched, Index hop);

}  // namespace spinsmooth
