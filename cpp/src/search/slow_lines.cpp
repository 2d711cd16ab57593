#include "search/slow_lines.hpp"

#include <numeric>

#include "base/excerpt.hpp"
#include "dsp/narrowed.hpp"
#include "dsp/spikes.hpp"
#include "search/path.hpp"
#include "search/poles.hpp"

namespace spinsmooth {
namespace {

using Eigen::MatrixXd;

// A view's filter, in cycles per value. It is five hops long.
constexpr double kViewPass = 0.1, kViewStop = 0.9, kViewDecibels = 65;
constexpr Index kLongestDenseHop = 4096, kSparseHop = 256;
constexpr Index kMostViewRows = 16, kMostViewPoles = 8, kViewShrink = 4;
constexpr std::array<double, 4> kTriedDecays{0, 3, 10, 30};  // e-foldings over the view
// An oscillation turns this often within four decay times. The poles that make up a bell-shaped
// baseline mostly turn less.
constexpr double kFewestTurns = 1.3, kLifetimesSeen = 4;
// Of its energy. Poles that mostly cancel each other describe a shape, and are no lines.
constexpr double kLeastOwnShare = 0.05;
constexpr double kSlowSigmas = 6;    // noise gets there in one try of 1e9
constexpr double kShortestLife = 4;  // values; a shorter view sees a faster decay better

// The beginning of each row, in a band of a few hundred values.
struct View {
  Band band;
  Index span = 0;   // samples
  MatrixXd values;  // (parts * size, rows), each row scaled to the same roughness
  Eigen::VectorXd root;
  double noise_gain = 1;  // of the filter, in variance
};

std::vector<double> narrowed_row(const Samples& row, const Band& band, Index stages) {
  if (band.is_whole()) {
    std::vector<double> values = read_all(row);
    blank_spikes(values.data(), row.size(), row.is_complex());
    return values;
  }
  if (stages == 1) return read_all(Narrowed(row, band));
  // One kernel for the whole hop would not fit the memory.
  const auto lowered = [](double carrier, Index hop) {
    const double step = 1 / as_double(hop);
    return Band{carrier, hop, low_pass(kViewPass * step, kViewStop * step, kViewDecibels)};
  };
  const Band first = lowered(band.carrier, stages), second = lowered(0, band.hop / stages);
  return read_all(Narrowed(Narrowed(row, first), second));
}

View view_of(const Rows& rows, Index span, double carrier, bool reads_all) {
  View view;
  view.span = span;
  Index stages = 1;
  if (span > kMostViewValues) {
    Index hop = (span + kMostViewValues - 1) / kMostViewValues;
    if (reads_all) stages = (hop + kLongestDenseHop - 1) / kLongestDenseHop;
    hop = hop / stages * stages;
    const double step = 1 / as_double(reads_all ? hop / stages : std::min(hop, kSparseHop));
    view.band = {carrier, hop, low_pass(kViewPass * step, kViewStop * step, kViewDecibels)};
    view.noise_gain = std::inner_product(view.band.kernel.begin(), view.band.kernel.end(),
                                         view.band.kernel.begin(), 0.0) /
                      as_double(stages);
  }
  const Index parts = rows.front()->is_complex() ? 2 : 1;
  std::vector<std::vector<double>> all;
  std::vector<double> gaps, roughness;
  for (Index k = 0, count = std::min(length(rows), kMostViewRows); k < count; ++k) {
    const Excerpt row(*rows[k * length(rows) / count], 0, span);
    const auto& values = all.emplace_back(narrowed_row(row, view.band, stages));
    std::vector<double> steps{0};
    for (Index n = parts; n < length(values); ++n) {
      if (std::isfinite(values[n] - values[n - parts]))
        steps.push_back(square(values[n] - values[n - parts]));
    }
    gaps.push_back(as_double(length(values) - length(steps)));
    roughness.push_back(std::accumulate(steps.begin(), steps.end(), 0.0));
  }
  // The rows share their weights, so those with more gaps than most are left out.
  const Index size = length(all.front()) / parts;
  const double usual = median(roughness), usual_gaps = quantile(gaps, 0.49);
  view.root.setOnes(size);
  view.values.resize(parts * size, 0);
  for (Index k = 0; k < length(all); ++k) {
    if (gaps[k] > usual_gaps || !(roughness[k] > 0)) continue;
    view.values.conservativeResize(Eigen::NoChange, view.values.cols() + 1);
    for (Index n = 0; n < parts * size; ++n) {
      view.values(n % parts * size + n / parts, view.values.cols() - 1) =
          all[k][n] * std::sqrt(std::min(usual / roughness[k], 1.0));
      if (!std::isfinite(all[k][n])) view.root[n / parts] = 0;
    }
  }
  return view;
}

// The variance of what a residual's last value does not foretell. Against it, a random walk is
// noise like any other, and none of its swings passes for a line.
double innovation_variance(const MatrixXd& residual) {
  const Index size = residual.rows() - 1;
  const auto before = residual.topRows(size).array(), after = residual.bottomRows(size).array();
  const double memory = std::max((before * after).sum() / (before.square().sum() + 1e-300), 0.0);
  return (after - memory * before).square().mean() + 1e-300;
}

// Adds the pole that explains most, for as long as one explains more than chance would.
PoleFit pursue(const PoleProblem& problem, double least_gain) {
  PoleFit fit = problem.at({});
  const double values = as_double(fit.residual.size());
  // A noise-free signal leaves rounding and the filter's ripple.
  const double rounding = 1e-14 * fit.misfit;
  while (length(fit.exponents) < std::min(kMostViewPoles, problem.size() / 12) &&
         fit.misfit > rounding) {
    PoleFit best = fit;
    for (const double foldings : kTriedDecays) {
      const double decay = foldings / as_double(problem.size());
      const Eigen::VectorXd gains = problem.gains_of_another(fit, decay).rowwise().sum();
      Index bin = 0;
      gains.head(problem.is_complex() ? gains.size() : gains.size() / 2).maxCoeff(&bin);
      std::vector<Complex> exponents = fit.exponents;
      exponents.emplace_back(-decay, kTwoPi * wrap(as_double(bin) / as_double(gains.size())));
      PoleFit trial = problem.at(std::move(exponents));
      if (trial.misfit < best.misfit) best = std::move(trial);
    }
    if (values * std::log(fit.misfit / best.misfit) < least_gain / 3) break;
    best = problem.near(std::move(best.exponents));
    if (values * std::log(fit.misfit / best.misfit) < least_gain / 2) break;
    fit = std::move(best);
  }
  return fit;
}

double life_of(Complex exponent, Index size) {
  return kLifetimesSeen / std::max(-exponent.real(), kLifetimesSeen / as_double(size));
}

// Poles whose peaks overlap describe one line that is no plain exponential. Each group is a list of
// poles. A real signal's baseline is in none.
std::vector<std::vector<Index>> grouped(const PoleFit& fit, Index size, bool is_complex) {
  const double bin = kTwoPi / as_double(size);
  const auto is_offset = [&](Index pole) { return std::abs(fit.exponents[pole]) < bin / 20; };
  const auto overlap = [&](Index a, Index b) {
    const Complex first = fit.exponents[a], second = fit.exponents[b];
    return !is_offset(a) && !is_offset(b) &&
           std::abs(first.imag() - second.imag()) <
               1.5 * bin + 2 * std::min(std::abs(first.real()), std::abs(second.real()));
  };
  std::vector<std::vector<Index>> groups;
  for (Index pole = 0; pole < length(fit.exponents); ++pole) {
    const Complex exponent = fit.exponents[pole];
    const double turns =
        std::min(exponent.imag(), kPi - exponent.imag()) / kTwoPi * life_of(exponent, size);
    if (!is_complex && turns < kFewestTurns) continue;
    std::vector<Index> own{pole};
    for (auto group = groups.begin(); group != groups.end();) {
      if (std::any_of(group->begin(), group->end(), [&](Index b) { return overlap(pole, b); })) {
        own.insert(own.end(), group->begin(), group->end());
        group = groups.erase(group);
      } else {
        ++group;
      }
    }
    groups.push_back(std::move(own));
  }
  return groups;
}

// One group's sum, as the mean over the rows.
struct Waveform {
  Complex exponent;            // of the exponential that it is most like
  double peak = 0, total = 0;  // of its squared amplitude
};

Waveform waveform_of(const PoleFit& fit, const std::vector<Index>& group, Index size) {
  const Index rows = fit.amplitudes.cols();
  Eigen::ArrayXd envelope = Eigen::ArrayXd::Zero(size);
  Complex advance = 0;
  for (Index k = 0; k < rows; ++k) {
    std::vector<Complex> sum(size);
    for (const Index pole : group) {
      const std::vector<Complex> wave = exponentials(fit.exponents[pole], size);
      for (Index n = 0; n < size; ++n) sum[n] += fit.amplitude(pole, k) * wave[n];
    }
    for (Index n = 0; n < size; ++n) envelope[n] += power(sum[n]) / as_double(rows);
    for (Index n = 1; n < size; ++n) advance += sum[n] * std::conj(sum[n - 1]) / as_double(rows);
  }
  return {std::log(advance / envelope.head(size - 1).sum()), envelope.maxCoeff(), envelope.sum()};
}

// `samples` is the length of the whole rows.
std::vector<SeenLine> lines_in_view(const View& view, Index samples, bool is_complex,
                                    const SlowSearch& wanted) {
  const Index size = view.root.size(), rows = view.values.cols();
  if (rows == 0 || 2 * view.root.sum() < as_double(size)) return {};
  PoleProblem problem(view.values, view.root, is_complex);
  if (!is_complex) problem.allow_polynomials(0, 2);
  const double hop = as_double(view.band.hop), to_whole = hop / as_double(samples);
  const double to_amplitude = (is_complex ? 1 : 2) / as_double(rows);  // squared, from a misfit
  const MatrixXd rest = problem.at({}).residual;
  const double strongest =
      std::sqrt(rest.rowwise().squaredNorm().maxCoeff() * rest.squaredNorm() * to_whole) *
      to_amplitude;
  if (!(strongest > square(wanted.least_strength))) return {};

  const double least_gain =
      2 * as_double(rows) * mean_power_limit(wanted.share_noise ? 1 : as_double(rows), kSlowSigmas);
  const PoleFit fit = pursue(problem, least_gain);
  const double noise = innovation_variance(fit.residual);
  std::vector<SeenLine> lines;
  for (const std::vector<Index>& group : grouped(fit, size, is_complex)) {
    std::vector<Complex> others;
    for (Index pole = 0; pole < length(fit.exponents); ++pole) {
      if (std::find(group.begin(), group.end(), pole) == group.end())
        others.push_back(fit.exponents[pole]);
    }
    const PoleFit without = problem.at(std::move(others));
    const double evidence =
        as_double(fit.residual.size()) * std::log(innovation_variance(without.residual) / noise);
    const auto [exponent, peak, total] = waveform_of(fit, group, size);
    const double own = (without.misfit - fit.misfit) * to_amplitude;
    const double life = life_of(exponent, size), turn = exponent.imag() / kTwoPi;
    const bool is_in_view = view.band.is_whole() || (std::abs(turn) < kViewPass &&
                                                     life > kShortestLife * kLifetimesSeen);
    // What outlasts a beginning is seen better in a longer view.
    const bool is_over = view.span == samples || life < as_double(size);
    if (!(evidence > least_gain && own > kLeastOwnShare * total && is_in_view && is_over)) continue;

    SeenLine line;
    line.frequency = view.band.carrier > 0 ? 0.5 - turn / hop : turn / hop;
    line.usual = line.lowest = line.highest = line.frequency;
    line.resolution = 1 / (life * hop);
    line.span = view.span;
    line.decay = std::max(-exponent.real(), 0.0) / hop;
    // The filter is blind to the first hops.
    line.amplitude = std::sqrt(peak) * std::exp(line.decay * view.band.centre(0));
    line.energy = std::min(own, total) * hop;
    line.mean = line.rms = std::sqrt(std::min(own, total) * to_whole);
    line.strength = std::sqrt(line.rms * line.amplitude * std::sqrt(std::min(own / total, 1.0)));
    line.fall = std::exp(std::min(4 * line.decay * as_double(samples) / 3, 100.0));
    line.noise_variance = fit.residual.squaredNorm() / as_double(size * rows) / view.noise_gain;
    line.turns = std::min(std::abs(line.frequency), is_complex ? 1 : 0.5 - line.frequency) /
                 line.resolution;
    lines.push_back(line);
  }
  return lines;
}

}  // namespace

std::vector<SeenLine> find_slow_lines(const Rows& rows, const SlowSearch& wanted,
                                      const Monitor& monitor) {
  const Index samples = rows.front()->size();
  const bool is_complex = rows.front()->is_complex();
  std::vector<SeenLine> lines;
  for (Index span = samples;; span = std::max(span / kViewShrink, kMostViewValues)) {
    const bool is_last = span <= kMostViewValues;
    const std::vector<SeenLine> longer = lines;
    for (const double carrier : {0.0, 0.5}) {
      if (carrier > 0 && (is_complex || is_last || !wanted.at_nyquist)) continue;
      monitor.report();
      const View view = view_of(rows, span, carrier, wanted.reads_all || carrier > 0);
      for (const SeenLine& line : lines_in_view(view, samples, is_complex, wanted)) {
        const auto is_same = [&](const SeenLine& old) {
          return old.decays() && line.covers(old.frequency, 1) &&
                 kSameSize * old.amplitude > line.amplitude;
        };
        if (std::none_of(longer.begin(), longer.end(), is_same)) lines.push_back(line);
      }
    }
    if (is_last) return lines;
  }
}

}  // namespace spinsmooth
