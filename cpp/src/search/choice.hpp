// Which line is meant. Each one's odds are its evidence times a prior, and one rule serves a
// record, a run of shots and an array.
#pragma once

#include "search/spectra/peaks.hpp"

namespace spinsmooth {

inline constexpr double kHintRange = 0.06;   // how wrong a hint may be, as a fraction
inline constexpr double kExactHint = 0.002;  // a hint this near to a line, as a fraction, names it

// What is known of the line beforehand.
struct Expected {
  double hint = kUnset;  // cycles per sample
  bool decays = false;   // as after a pulse
};

// The line's coherent amplitude.
double evidence_of(const SeenLine& line);

// The prior from the hint alone: 1 at the hint, and 0 out of its range.
double nearness(const SeenLine& line, double hint);

double odds_of(const SeenLine& line, const Expected& expected);

// The lines that may be the one, likeliest first.
std::vector<Index> ranked(const std::vector<SeenLine>& lines, const Expected& expected);

}  // namespace spinsmooth
