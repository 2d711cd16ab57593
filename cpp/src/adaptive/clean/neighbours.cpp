#include "adaptive/clean/neighbours.hpp"

#include <utility>

#include "adaptive/clean/steady_tones.hpp"
#include "adaptive/clean/wandering.hpp"

namespace spinsmooth {
namespace {

constexpr Index kFewestToSearch = 64;  // values
// The line's own amplitude is 1. The strongest tone in its range that is at least this is the line.
constexpr double kLineSized = 0.5;
constexpr double kTellingSnr = 200;  // a quarter of such a tone would still be a clear sighting
constexpr double kBrief = 0.15;      // of its amplitude, left at the middle of the record
// A line that wanders fast is a broad hump in a fine spectrum, and a peak only in a coarse one.
constexpr std::array<Index, 2> kCoarseness{1, 16};

// Takes the suspect out if it is another line. True if it did.
bool settle(const Suspect& suspect, const KnownLine& line, double same_within,
            Subtraction& result) {
  const Verdict verdict = judge_suspect(result.band, suspect, line);
  result.has_doubts = result.has_doubts || verdict == Verdict::undecided;
  if (verdict != Verdict::other) return false;
  for (Index j = 0; j < result.band.size(); ++j) {
    if (result.band.weight[j] > 0) result.band.value[j] -= suspect.tone[j];
  }
  const auto is_it = [&](const Neighbour& known) {
    return std::abs(wrap(known.frequency - suspect.frequency)) < same_within;
  };
  if (std::none_of(result.neighbours.begin(), result.neighbours.end(), is_it)) {
    result.neighbours.push_back({suspect.frequency, suspect.amplitude});
  }
  return true;
}

}  // namespace

Subtraction without_neighbours(Subtraction from, const KnownLine& line) {
  Subtraction result = std::move(from);
  result.has_doubts = false;
  const Index size = result.band.size();
  if (size < kFewestToSearch) return result;
  const double bin = 1 / as_double(size);
  const std::vector<double> window = hann_window(size);
  const std::vector<SharpPeak> sharp = find_sharp_peaks(result.band, window, line);

  const auto subtract_wanderer = [&](const Wanderer& other) {
    const auto suspect = fit_wanderer(result.band, other, line.noise);
    if (suspect && settle(*suspect, line, other.spread, result))
      result.notches.push_back({other.frequency, other.distance, true});
  };

  // The envelope tells of what is near the line only once the lines apart from it are gone.
  std::vector<SharpPeak> near;
  std::vector<Wanderer> remainders;
  for (const SharpPeak& peak : sharp) {
    if (peak.is_tooth) continue;
    if (!line.is_apart(peak.frequency)) {
      near.push_back(peak);
    } else if (const auto suspect = fit_steady_tone(result.band, window, peak)) {
      // The window hides the start of a fast decay, where a fit piece by piece does better.
      const double distance = line.distance(peak.frequency);
      const bool is_far = distance > kFewestBeats * bin;
      if (is_far && std::abs(suspect->tone[size / 2]) < kBrief * suspect->amplitude) continue;
      if (!settle(*suspect, line, 2 * bin, result)) continue;
      result.notches.push_back({peak.frequency, distance, false});
      if (is_far && suspect->snr > kTellingSnr) {
        remainders.push_back(
            {peak.frequency, 4 * bin, distance, 0, (line.lowest + line.highest) / 2});
      }
    }
  }
  for (const Index coarseness : kCoarseness) {
    for (const Wanderer& other : find_wanderers(result.band, line, coarseness)) {
      const auto is_it = [&](const SharpPeak& peak) {
        const bool is_for_later = peak.is_tooth || (!line.is_apart(peak.frequency) &&
                                                    peak.power > square(other.amplitude / 2));
        return is_for_later && std::abs(peak.frequency - other.frequency) < other.spread;
      };
      if (std::none_of(sharp.begin(), sharp.end(), is_it)) subtract_wanderer(other);
    }
  }
  // A tone that passed for steady under the window may have wandered off at the record's ends.
  for (const Wanderer& other : remainders) {
    const auto covers = [&](const Notch& notch) {
      return notch.is_wide &&
             std::abs(notch.frequency - other.frequency) < 4 * bin + notch.distance / 20;
    };
    if (std::none_of(result.notches.begin(), result.notches.end(), covers))
      subtract_wanderer(other);
  }
  // Of tones of like size, the line is the one nearest to where the search saw it.
  const auto merit = [&](const SharpPeak& peak) {
    return 4 * peak.power < near.front().power ? HUGE_VAL
                                               : std::abs(peak.frequency - line.frequency);
  };
  const auto own =
      std::min_element(near.begin(), near.end(),
                       [&](const SharpPeak& a, const SharpPeak& b) { return merit(a) < merit(b); });
  if (own != near.end()) std::rotate(near.begin(), own, own + 1);
  bool met_line = false;
  std::optional<NarrowBand> narrow;  // most of these peaks are ripples on the line
  for (const SharpPeak& peak : near) {
    if (!met_line && peak.power > square(kLineSized)) {
      met_line = true;
      continue;
    }
    const auto is_line = [&](double amplitude) {
      return amplitude > kLineSized && !std::exchange(met_line, true);
    };
    if (!narrow) narrow.emplace(result.band, near.front().frequency);
    if (narrow->holds(peak)) {
      const std::optional<double> amplitude = narrow->tone_size(peak);
      if (!amplitude || is_line(*amplitude)) continue;
    }
    const auto suspect = fit_steady_tone(result.band, window, peak);
    if (!suspect || is_line(suspect->amplitude)) continue;
    if (line.turns.empty() && !dominates(line, result.band)) {
      result.has_doubts = true;
    } else if (settle(*suspect, line, 2 * bin, result)) {
      narrow.reset();
    }
  }
  return result;
}

}  // namespace spinsmooth
