#include "search/search_report.hpp"

namespace spinsmooth {
namespace {

constexpr double kWeakestReported = 1e-4;  // of the tracked line
constexpr double kMuchStronger = 10;
// Smooth noise can hold this many cycles that look like a line, a few hundred times the signal.
constexpr double kBaselineTurns = 16, kNotableDecay = 3e-3;
constexpr double kCloseOdds = 1.08;  // about what the search may get two amplitudes wrong by

std::string doubt_without_hint(const Search& search, double sample_rate) {
  const SeenLine& chosen = search.line();
  for (const SeenLine& line : search.lines) {
    if (line.covers(chosen.frequency, 1)) continue;
    const double hertz = line.frequency * sample_rate;
    if (evidence_of(line) > kMuchStronger * evidence_of(chosen) &&
        (!chosen.decays() || (line.decays() && !line.is_crowded))) {
      return text("a much stronger line at ", hertz,
                  " Hz was taken for hum, a baseline or ring-down; if it is the signal, give it as "
                  "the frequency hint");
    }
    if (chosen.turns < kBaselineTurns && std::isinf(line.turns) && line.decays() && !line.is_hum &&
        evidence_of(line) > kNotableDecay * evidence_of(chosen) &&
        nearness(line, chosen.frequency) == 0) {
      return text("the line at ", chosen.frequency * sample_rate,
                  " Hz has so few cycles that it may be the baseline's swing, and one at ", hertz,
                  " Hz decays; give the right one as the frequency hint");
    }
    // What lies nearer may be the line's own sideband.
    const double odds = odds_of(line, search.expected) / odds_of(chosen, search.expected);
    if (std::max(odds, 1 / odds) < kCloseOdds && nearness(line, chosen.frequency) == 0) {
      return text("a line at ", hertz, " Hz is about as likely to be the signal as the one at ",
                  chosen.frequency * sample_rate, " Hz; give the right one as the frequency hint");
    }
  }
  return {};
}

std::string doubt_with_hint(const Search& search, double sample_rate) {
  const SeenLine& chosen = search.line();
  const double hint = search.expected.hint;
  const auto miss = [&](const SeenLine& from) { return outside(hint, from.lowest, from.highest); };
  if (chosen.covers(hint, 1)) return {};
  for (const SeenLine& line : search.lines) {
    if (line.is_hum || nearness(line, hint) == 0) continue;
    if (line.strength > kMuchStronger * chosen.strength &&
        kMuchStronger * miss(chosen) > miss(line)) {
      return text("the hint also fits a much stronger line at ", line.frequency * sample_rate,
                  " Hz; if that is the signal, give a closer hint");
    }
    if (nearness(line, hint) > kMuchStronger * nearness(chosen, hint)) {
      return text("a far weaker line at ", line.frequency * sample_rate,
                  " Hz lies nearer to the hint than the one at ", chosen.frequency * sample_rate,
                  " Hz; if that is the signal, give a closer hint, or filter the other out");
    }
  }
  return {};
}

}  // namespace

std::string doubt_about_choice(const Search& search, double sample_rate) {
  const SeenLine& chosen = search.line();
  if (chosen.is_hum) {
    return text(
        "the tracked line at ", chosen.frequency * sample_rate, " Hz is ",
        chosen.is_offset() ? "a constant offset"
                           : "steady and on a harmonic of the mains, so probably hum",
        "; if that is not what you meant to track, check the sample and give a frequency hint");
  }
  return std::isnan(search.expected.hint) ? doubt_without_hint(search, sample_rate)
                                          : doubt_with_hint(search, sample_rate);
}

void report_search(const Search& search, double sample_rate, Track& track) {
  const SeenLine& chosen = search.line();
  track.lines = {{chosen.frequency * sample_rate, chosen.amplitude, LineKind::tracked}};
  for (const SeenLine& line : search.lines) {
    if (&line == &chosen || line.strength < kWeakestReported * chosen.strength) continue;
    track.lines.push_back({line.frequency * sample_rate, line.amplitude,
                           line.is_hum ? LineKind::hum : LineKind::other});
  }
  const std::string doubt = doubt_about_choice(search, sample_rate);
  if (!doubt.empty()) track.warnings.push_back(doubt);
  track.spectrum = search.spectrum;
  track.spectrum_start = search.spectrum_start * sample_rate;
  track.spectrum_step = search.spectrum_step * sample_rate;
}

void throw_no_line(const Search& search, bool saw_number, double sample_rate) {
  std::string cause;
  if (!saw_number) {
    cause = "the signal holds no finite sample, and so no line; check the channel";
  } else if (search.spectrum.empty()) {
    cause = "the signal is all zero, constant or a straight line; check the channel";
  } else if (search.lines.empty()) {
    cause = text("no line stands out of the noise, or it has under two cycles; check the channel, ",
                 search.expected.decays
                     ? "and that each row is one shot, or average shots that share their phase"
                     : "cut the recording to the part that holds the signal, or record for longer");
  } else {
    const SeenLine& strongest = search.lines[ranked(search.lines, {}).front()];
    cause = text("no line stands out of the noise within 6 % of ",
                 search.expected.hint * sample_rate, " Hz; the strongest is at ",
                 strongest.frequency * sample_rate, " Hz. Check the hint and the sample rate");
  }
  throw Error(ErrorCode::no_signal, cause);
}

}  // namespace spinsmooth
