// Joins what looks of different lengths have seen into one list of lines.
#pragma once

#include "search/spectra/peaks.hpp"

namespace spinsmooth {

inline constexpr double kPeaksApart = 3.5;  // resolutions: two main lobes of Hann's window, nearly

// True if a narrow line is where a broad one peaks, and ends with it.
bool is_tail_of(const SeenLine& broad, const SeenLine& narrow);

// A glitch of a strong line, such as a jump of its phase, splatters peaks over the segments that
// hold it. They are at most the line's amplitude over their distance in resolutions.
std::vector<SeenLine> without_splatter(std::vector<SeenLine> lines, const Spectrogram& spectra);

// A finer spectrum adds the lines that the coarser ones missed, blurred together or took for hum.
std::vector<SeenLine> merged(const std::vector<SeenLine>& coarser,
                             const std::vector<SeenLine>& found, double hint);

// A fit tells a slow line's size and place better than a spectrum does, unless the line wanders.
std::vector<SeenLine> with_slow_lines(std::vector<SeenLine> known, std::vector<SeenLine> slow);

}  // namespace spinsmooth
