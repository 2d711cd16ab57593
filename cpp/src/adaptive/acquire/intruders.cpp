#include "adaptive/acquire/intruders.hpp"

namespace spinsmooth {
namespace {

// In amplitude, within two frames; from there on a tone captures the path.
constexpr double kSwell = 2;
constexpr Index kSteadyFor = 3;       // times a swell's length, from its start
constexpr double kSurelyOutside = 5;  // sigmas of a frame's frequency

// Sudden swells between stretches in which the line keeps its size. A new pulse has none such.
std::vector<Stretch> brief_swells(const std::vector<Sighting>& path) {
  std::vector<Stretch> swells;
  for (Index top = 2; top < length(path); ++top) {
    const double usual = path[top - 2].amplitude;
    if (path[top].amplitude < kSwell * usual || path[top].snr < square(kSwell) * kClearSnr)
      continue;
    Index end = top;
    while (end < length(path) && path[end].amplitude > std::sqrt(kSwell) * usual) ++end;
    if (end == length(path)) continue;
    const Index first = path[top - 1].first, span = path[end].first - first;
    const auto is_usual_at = [&](Index value) {
      const auto frame = std::partition_point(
          path.begin(), path.end(), [&](const Sighting& seen) { return seen.last <= value; });
      return frame != path.end() && frame->first <= value && frame->amplitude < kSwell * usual &&
             usual < kSwell * frame->amplitude;
    };
    if (!is_usual_at(first - span) || !is_usual_at(first + kSteadyFor * span)) continue;
    // A ringing dies slowly, and beats with the line long after the path has left it.
    swells.push_back({first, first + kSteadyFor * span});
    top = end;
  }
  return swells;
}

}  // namespace

std::vector<Stretch> find_intruders(const std::vector<Sighting>& path, const KnownLine& line,
                                    const SeenLine& searched, Index hop) {
  const auto is_outside = [&](const Sighting& seen) {
    // The Cramer-Rao bound, and what a peak's interpolation adds.
    const double error = seen.width * (std::sqrt(6 / seen.snr) / kTwoPi + 0.005);
    return seen.snr > kClearSnr &&
           line.distance(seen.frequency) > 2 * line.resolution + kSurelyOutside * error;
  };
  // A segment of the search shows what holds its middle half.
  const double quarter = 0.25 / line.resolution;
  std::vector<Stretch> intruders = brief_swells(path);
  for (auto first = path.begin(), end = first; first != path.end(); first = end) {
    end = std::find_if_not(first, path.end(), is_outside);
    if (end == first) {
      ++end;
      continue;
    }
    const Stretch run{first->first, (end - 1)->last};
    const bool was_seen =
        std::any_of(searched.seen_at.begin(), searched.seen_at.end(), [&](double sample) {
          return as_double(run.first) < sample / as_double(hop) - quarter &&
                 sample / as_double(hop) + quarter < as_double(run.last);
        });
    if (was_seen)
      intruders.push_back(
          {std::max<Index>(run.first - kCell, 0), std::min(run.last + kCell, path.back().last)});
  }
  return intruders;
}

}  // namespace spinsmooth
