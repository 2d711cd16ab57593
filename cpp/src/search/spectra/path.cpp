#include "search/spectra/path.hpp"

namespace spinsmooth {
namespace {

constexpr double kFalseReturn = 1e-4;  // the chance that noise passes for the line's return
constexpr double kMissCost = 4;        // a line that is there escapes one frame in e^4
constexpr double kBeam = 40;           // paths this far behind the best never catch up by chance
constexpr double kMainLobe = 1.5;      // widths, out to which a peak shows beside itself
// A frame that holds a step shows the weaker of its two tones at up to half the true size.
constexpr double kStillThere = 0.7;
constexpr double kNoSign = 2.5;       // sigmas; noise exceeds that once in 500
constexpr double kNoiseMargin = 1.5;  // sigmas by which a tone must fall short of that

// Log odds of a tone against noise: its power, less the price of fitting size, phase and frequency.
double log_odds(double snr) { return snr - 1.5 * (std::log1p(snr) + 1); }

// The drift's size is unknown, so moves in frequency and in size have tails without a scale.
double move_cost(const Sighting& from, const Sighting& to) {
  const double bins = (to.frequency - from.frequency) / std::max(from.width, to.width);
  const double spread = 1 + 2 * square(bins), growth = to.amplitude / from.amplitude;
  const double finer = std::max(from.width / to.width, 1.0);  // places that `to` could have had
  return std::log(spread * std::sqrt(spread) * finer * square(square((growth + 1 / growth) / 2)));
}

// One line that moved, or two that are both there? It moved only if its power went along.
bool power_went_along(const Sighting& from, const Sighting& to, const Sighting& anchor,
                      const PathRules& rules) {
  const auto is_like = [&](const Sighting& other) {
    return to.amplitude < kSameSize * other.amplitude && other.amplitude < kSameSize * to.amplitude;
  };
  const bool are_adjacent = from.last == to.first || to.last == from.first;
  const auto is_gone = [&](const Sighting& tone, const Sighting& frame) {
    const double noise = frame.amplitude / std::sqrt(frame.snr);
    const double left = rules.amplitude_at(frame, tone.frequency);
    // Across an absence the tone may have decayed much, so there must be no sign of it at all.
    const double bins = std::abs(tone.frequency - frame.frequency) / frame.width;
    const bool is_clean = are_adjacent || left < kNoSign * noise + frame.amplitude / (kPi * bins);
    return is_clean && left + kNoiseMargin * noise < kStillThere * tone.amplitude;
  };
  return std::abs(to.frequency - from.frequency) < rules.reach &&
         (is_like(from) || is_like(anchor)) && is_gone(to, from) && is_gone(from, to);
}

struct PathEnd {
  Index sighting, before;  // `before` is the end that this one continues
  Index sibling;           // the next end at the same cell
  double score;
};

// The best path from the anchor to one end of the grid, from its far end back, without the anchor.
std::vector<Index> walk_out(const std::vector<Sighting>& sightings, Index anchor, bool forward,
                            const PathRules& rules) {
  const auto begin_of = [&](Index n) {
    return forward ? sightings[n].first : rules.cells - sightings[n].last;
  };
  const auto end_of = [&](Index n) {
    return forward ? sightings[n].last : rules.cells - sightings[n].first;
  };
  std::vector<Index> order;
  order.reserve(sightings.size());
  for (Index n = 0; n < length(sightings); ++n) {
    if (begin_of(n) >= end_of(anchor)) order.push_back(n);
  }
  if (!forward) {
    std::reverse(order.begin(), order.end());
    const auto is_earlier = [&](Index a, Index b) { return begin_of(a) < begin_of(b); };
    if (!std::is_sorted(order.begin(), order.end(), is_earlier))
      std::stable_sort(order.begin(), order.end(), is_earlier);
  }

  const double return_cost = power_limit(as_double(rules.cells), kFalseReturn);
  std::vector<PathEnd> ends{{anchor, -1, -1, 0}};
  ends.reserve(order.size() + 1);
  std::vector<Index> ending_at(rules.cells + 1, -1);
  ending_at[end_of(anchor)] = 0;
  Index leader = 0, cell = end_of(anchor);  // the best end up to that cell; an absence starts there
  const auto advance_to = [&](Index target) {
    for (; cell < target; ++cell) {
      for (Index end = ending_at[cell + 1]; end >= 0; end = ends[end].sibling) {
        if (ends[end].score > ends[leader].score) leader = end;
      }
    }
  };
  for (const Index n : order) {
    const Sighting& next = sightings[n];
    advance_to(begin_of(n));
    PathEnd best{n, -1, ending_at[end_of(n)], ends[leader].score - kBeam};
    const auto consider = [&](Index end) {
      if (ends[end].score <= best.score) return;
      const Sighting& last = sightings[ends[end].sighting];
      const double missed = as_double(begin_of(n) - end_of(ends[end].sighting)) /
                            as_double(std::min(last.last - last.first, next.last - next.first));
      const double score = ends[end].score - move_cost(last, next) -
                           std::min(kMissCost * std::ceil(missed), return_cost);
      if (score <= best.score) return;
      if (is_jump(last, next) && !power_went_along(last, next, sightings[anchor], rules)) return;
      best.before = end;
      best.score = score;
    };
    best.score -= return_cost;
    consider(leader);
    for (Index end = ending_at[cell]; end >= 0; end = ends[end].sibling) {
      if (end != leader && ends[end].score > ends[leader].score - kBeam) consider(end);
    }
    if (best.before < 0) continue;
    best.score += std::min(log_odds(next.snr), rules.most_gain);
    ending_at[end_of(n)] = length(ends);
    ends.push_back(best);
  }

  // A line more likely lasts to the end of the grid than vanishes just before it.
  advance_to(rules.cells);
  double least = ends[leader].score - kMissCost / 2;
  for (Index end = ending_at[rules.cells]; end >= 0; end = ends[end].sibling) {
    if (ends[end].score <= least) continue;
    least = ends[end].score;
    leader = end;
  }
  std::vector<Index> path;
  for (Index end = leader; end > 0; end = ends[end].before) path.push_back(ends[end].sighting);
  return path;
}

}  // namespace

bool is_jump(const Sighting& from, const Sighting& to) {
  return std::abs(to.frequency - from.frequency) > kMainLobe * std::max(from.width, to.width);
}

std::vector<Index> find_path(const std::vector<Sighting>& sightings, Index anchor,
                             const PathRules& rules) {
  std::vector<Index> path = walk_out(sightings, anchor, false, rules);
  path.push_back(anchor);
  const std::vector<Index> later = walk_out(sightings, anchor, true, rules);
  path.insert(path.end(), later.rbegin(), later.rend());
  return path;
}

}  // namespace spinsmooth
