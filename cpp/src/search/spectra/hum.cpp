#include "search/spectra/hum.hpp"

#include <array>

namespace spinsmooth {
namespace {

// EN 50160 keeps a grid within 1 % of its nominal frequency.
constexpr double kGridTolerance = 0.01;
constexpr double kUsualTolerance =
    0.004;                            // a grid is seldom further off, so the odds are lower there
constexpr double kGridWander = 4e-4;  // within one recording, about 20 mHz
constexpr double kPeakError = 0.15;   // bins
// The odds for a comb. One steady line near any of the first three harmonics just has them.
constexpr double kCombOdds = 1 / (2 * kGridTolerance * 3.5);
// A harmonic fades with the load, but a line that loses this much of its power is a decay...
constexpr double kFreeDecay = 10;
constexpr double kOvertoneRatio = 30;  // ...unless it is this much weaker than the fundamental

// How far from its tooth a line may lie, in cycles per sample.
double tooth_tolerance(const SeenLine& line) {
  return kPeakError * line.resolution + kGridWander * std::abs(line.frequency);
}

// Which harmonic of the fundamental the line is, or 0.
Index tooth(const SeenLine& line, double fundamental, double slack) {
  // A harmonic just beyond the Nyquist frequency folds back.
  const double seen = std::abs(line.usual);
  const auto miss_of = [&](double place) { return std::abs(wrap(place / fundamental)); };
  const bool is_folded = 0.5 - seen < kGridTolerance && miss_of(1 - seen) < miss_of(seen);
  const double frequency = is_folded ? 1 - seen : seen, order = std::rint(frequency / fundamental);
  const bool resolved = line.resolution < fundamental / 2;
  const bool stays = line.highest - line.lowest < 2 * kGridTolerance * frequency + line.resolution;
  const double miss = std::abs(frequency - order * fundamental);
  return resolved && stays && miss < tooth_tolerance(line) + slack * order ? nearest(order) : 0;
}

struct Comb {
  double fundamental = 0, error = 0;  // cycles per sample
  double odds = 0;                    // against lines that fell there by chance
  double amplitude = 0;               // of the line that it was laid through

  [[nodiscard]] double merit() const { return odds * amplitude; }
};

// The comb through one line. Only steady lines vote, and not for their own overtones.
Comb comb_through(const SeenLine& seed, double mains, const std::vector<SeenLine>& lines) {
  const Index order = tooth(seed, mains, kGridTolerance * mains);
  if (order == 0 || seed.decays()) return {};
  Comb comb{std::abs(seed.usual) / as_double(order),
            kPeakError * seed.resolution / as_double(order),
            std::max(1 / (2 * kGridTolerance * as_double(order)), 1.0), seed.rms};
  if (std::abs(comb.fundamental / mains - 1) > kUsualTolerance + comb.error / mains) comb.odds /= 3;
  const auto is_steady = [](const SeenLine& line) { return !line.decays(); };
  const double tries = as_double(std::count_if(lines.begin(), lines.end(), is_steady) - 1);
  std::vector<Index> voted{order};
  for (const SeenLine& line : lines) {
    const Index own = line.decays() ? 0 : tooth(line, comb.fundamental, comb.error);
    const auto is_related = [&](Index other) { return own % other == 0 || other % own == 0; };
    if (own == 0 || std::any_of(voted.begin(), voted.end(), is_related)) continue;
    const double window = 2 * (tooth_tolerance(line) + comb.error * as_double(own));
    const double chances = tries / as_double(length(voted));
    comb.odds *= std::max(mains / (window * chances), 1.0);
    voted.push_back(own);
  }
  return comb;
}

Comb best_comb(double mains, const std::vector<SeenLine>& lines) {
  Comb best;
  for (const SeenLine& line : lines) {
    const Comb comb = comb_through(line, mains, lines);
    if (comb.odds >= kCombOdds && comb.merit() > best.merit()) best = comb;
  }
  return best;
}

}  // namespace

std::vector<SeenLine> with_hum_marked(std::vector<SeenLine> lines, double sample_rate,
                                      bool is_complex) {
  for (SeenLine& line : lines) {
    line.is_hum = is_complex && !line.decays() && std::abs(line.frequency) < line.resolution / 2;
  }
  // A laboratory can hear both grids, from a converter or a monitor, but the second needs more
  // proof.
  std::array<Comb, 2> combs{best_comb(50 / sample_rate, lines), best_comb(60 / sample_rate, lines)};
  if (combs[0].merit() < combs[1].merit()) std::swap(combs[0], combs[1]);
  if (combs[1].odds < 3 * kCombOdds) combs[1] = {};
  for (const Comb& comb : combs) {
    for (SeenLine& line : lines) {
      const bool is_decay =
          line.fall > kFreeDecay && kOvertoneRatio * line.amplitude > comb.amplitude;
      if (comb.odds > 0 && !is_decay && tooth(line, comb.fundamental, comb.error) > 0)
        line.is_hum = true;
    }
  }
  return lines;
}

}  // namespace spinsmooth
