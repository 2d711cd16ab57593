// What the line search tells the user: its lines, its doubts, or why it found nothing.
#pragma once

#include <optional>

#include "search/line_search.hpp"

namespace spinsmooth {

// Says so if the choice of line rests on a judgement that the user may not share; else empty.
std::string doubt_about_choice(const Search& search, double sample_rate);

// The search's findings in Hz, into the track.
void report_search(const Search& search, double sample_rate, Track& track);

[[noreturn]] void throw_no_line(const Search& search, bool saw_number, double sample_rate);

// The result of the work, unless it finds no signal.
template <class Work>
auto unless_no_signal(Work work) -> std::optional<decltype(work())> {
  try {
    return work();
  } catch (const Error& error) {
    if (error.code() != ErrorCode::no_signal) throw;
    return std::nullopt;
  }
}

}  // namespace spinsmooth
