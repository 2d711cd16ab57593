#include "search/choice.hpp"

namespace spinsmooth {
namespace {

// Priors, as factors on the amplitude; docs/search.md lists them. They are judgements, checked on
// simulated and measured recordings.

// A line 50 dB under the hum is likelier a spur of it, and so is one as far under smooth noise.
constexpr double kHumPrior = 3e-3;
// I and Q that fade without turning are more often a receiver's recovery than a line exactly on
// resonance; so are swings of a few cycles more often the baseline's.
constexpr double kStillPrior = 0.03, kStillTurns = 0.05;
constexpr double kSlowPrior = 0.2, kSlowTurns = 6;
// What is over within a fortieth of a shot is more often the pulse's ring-down.
constexpr double kBriefPrior = 0.1, kBriefDecay = 40;
// Where a decay is expected. Hum changes its power by less.
constexpr double kSteadyPrior = 0.05, kSteadyFall = 1.25;
constexpr double kRounding = 1e-7;  // of the strongest line, in a noise-free signal

double prior_of_kind(const SeenLine& line, const Expected& expected) {
  const double steadiness = expected.decays && line.fall < kSteadyFall ? kSteadyPrior : 1;
  if (line.is_hum || line.is_crowded) return kHumPrior;
  if (line.is_within(0.5 / kBriefDecay) && expected.decays) return kBriefPrior;
  if (line.turns < kStillTurns) return kStillPrior;
  return (line.turns < kSlowTurns && !line.decays() ? kSlowPrior : 1) * steadiness;
}

}  // namespace

// A decay that begins with the recording is what we look for, and counts by its start too. Whatever
// else comes and goes counts for less than its rms.
double evidence_of(const SeenLine& line) {
  return line.decays() && line.first == 0 ? line.strength : std::sqrt(line.rms * line.mean);
}

// The line that an exact hint names beats one forty times stronger and 0.5 % away.
double nearness(const SeenLine& line, double hint) {
  const double distance = outside(hint, line.lowest, line.highest);
  if (distance > kHintRange * std::abs(hint) + line.resolution) return 0;
  return 1 / cube(1 + distance / (kExactHint * std::abs(hint) + 0.15 * line.resolution));
}

double odds_of(const SeenLine& line, const Expected& expected) {
  if (std::isnan(expected.hint)) return evidence_of(line) * prior_of_kind(line, expected);
  const double near = nearness(line, expected.hint);
  // A hint within its own width of a line overrules what kind of line that is.
  return evidence_of(line) * near * (near > 1 / cube(2) ? 1 : prior_of_kind(line, expected));
}

std::vector<Index> ranked(const std::vector<SeenLine>& lines, const Expected& expected) {
  double strongest = 0;
  for (const SeenLine& line : lines) strongest = std::max(strongest, line.strength);
  std::vector<Index> order;
  for (Index n = 0; n < length(lines); ++n) {
    if (lines[n].strength > kRounding * strongest && odds_of(lines[n], expected) > 0)
      order.push_back(n);
  }
  std::stable_sort(order.begin(), order.end(), [&](Index a, Index b) {
    return odds_of(lines[a], expected) > odds_of(lines[b], expected);
  });
  return order;
}

}  // namespace spinsmooth
