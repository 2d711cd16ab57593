// What the shots hold beside the line: a baseline and other lines.
#include "decay/beside.hpp"

namespace spinsmooth::decay {
namespace {

// These bound the work, which grows as the square of the columns.
constexpr Index kMostTones = 20, kMostBaselineTerms = 25, kMostAdditions = 40, kMostRefusals = 4;
constexpr Index kMostBaselinePoles = 4;  // a step and its recovery take three
// Polynomial terms of the line's shape. The first ones take up a tenth of a bin's error in it.
constexpr Index kFirstShapeTerms = 5, kMostShapeTerms = 11;
// A step that leaves more of the misfit than this is idle. Weak tones come in one or two such.
constexpr double kIdleMisfit = 0.7;
constexpr Index kMostIdleSteps = 3;
constexpr double kToneSigmas = 5.5;  // noise reaches it in one of 50 million bins
// Over the noise, in three shots of four. A weaker tone is treated as noise.
constexpr double kLeastTonePower = 8;
constexpr double kLeastPresence = 0.05;  // of its mean power, in those shots
// A tone d half-widths away leaks into the frequency as (this / d)^2 of its power, at the most.
constexpr double kLeakWidths = 10;
constexpr double kNotableMisfit = 0.02;  // less would raise the noise's estimate by 1 %
constexpr double kTonesAtOnce = 15;  // in power; a plain window's first side lobe is 21 times down
constexpr Index kFloorBins = 48;     // to either side
// Of the slow power that is left. A smooth baseline gives up more at each step, and a random walk,
// which the noise beside the line accounts for, soon less.
constexpr double kLeastBaselineShare = 0.25;
constexpr double kBaselineGain = 16;  // chi-squared, and 4 more for each shot and term

// What a further pole would explain, at each frequency.
struct Gains {
  Eigen::VectorXd total;  // (bins): summed over the shots
  double rows = 1;

  Gains() = default;
  Gains(const PoleProblem& problem, const PoleFit& fit, double decay)
      : total(problem.gains_of_another(fit, decay).rowwise().sum()),
        rows(as_double(problem.series())) {}

  [[nodiscard]] Index bin_of(double radians) const {
    return nearest(radians / kTwoPi * as_double(total.size()));
  }
  [[nodiscard]] double at(Index bin) const { return total[bin & (total.size() - 1)]; }
  // What noise gives, on average, near this bin.
  [[nodiscard]] double floor(Index bin) const {
    std::vector<double> near;
    const Index reach = std::min(kFloorBins, total.size() / 2);
    for (Index away = -reach; away < reach; ++away) near.push_back(at(bin + away));
    return median(std::move(near)) / mean_power_limit(rows, 0);
  }
};

// Forward selection: each step adds the pole or the polynomials that explain most.
class Pursuit {
 public:
  Pursuit(const std::vector<Shot>& pilot, const PilotFit& fit)
      : model_(fit.model), problem_(problem_of(pilot, fit)) {
    // The line may be a little off, and have a shape that is not yet known.
    shape_terms_ = std::clamp<Index>(most_shape_terms() / 4, 2, kFirstShapeTerms);
    allow_shape(problem_, model_, 0, shape_terms_);
  }

  DecayModel run() {
    if (problem_.series() == 0) return model_;
    std::vector<Complex> exponents;
    for (const Tone& tone : model_.others) {
      if (is_admissible(tone.exponent, model_) && has_room(length(exponents)))
        exponents.push_back(tone.exponent);
    }
    fit_ = problem_.near(std::move(exponents));
    prune();
    // Tones that take little from the misfit only nibble at what is no sum of exponentials.
    for (Index step = 0, idle = 0; step < kMostAdditions && idle < kMostIdleSteps; ++step) {
      const double before = fit_.misfit;
      const Index known = length(fit_.exponents);
      if (!grow()) break;
      prune();
      idle += fit_.misfit > kIdleMisfit * before && length(fit_.exponents) >= known ? 1 : 0;
    }
    model_.others.clear();
    for (Index pole = 0; pole < length(fit_.exponents); ++pole) {
      const Complex exponent = fit_.exponents[pole];
      model_.others.push_back({exponent, fit_.gains[pole] / noise_, fades(exponent, model_),
                               is_baseline(exponent, model_)});
    }
    return model_;
  }

 private:
  // With more terms than turns, a shape could be the baseline.
  [[nodiscard]] Index most_shape_terms() const {
    return std::min(model_.offset ? model_.size() : nearest(model_.turns()), model_.size() / 8);
  }

  // A short shot cannot spare the freedom.
  [[nodiscard]] bool has_room(Index poles) const {
    return poles < kMostTones && 4 * (4 * (poles + 1) + model_.baseline_terms) <=
                                     model_.size() * (model_.is_complex ? 2 : 1);
  }

  [[nodiscard]] bool is_sound(const PoleFit& fit, Index pole) const {
    if (!is_admissible(fit.exponents[pole], model_)) return false;
    if (fit.gains[pole] < kLeastTonePower * noise_) return false;
    if (is_baseline(fit.exponents[pole], model_)) return true;
    // The line of one shot in a moving field is no tone of all.
    std::vector<double> powers;
    double sum = 0;
    for (Index k = 0; k < problem_.series(); ++k)
      sum += powers.emplace_back(power(fit.amplitude(pole, k)));
    return quantile(powers, 0.25) * as_double(problem_.series()) > kLeastPresence * sum;
  }

  // Under a window, since what is still missing from the model leaks in from the ends.
  [[nodiscard]] double noise_at_line() const {
    PoleFit tapered;
    const std::vector<double> window = hann_window(model_.size());
    tapered.residual = Eigen::VectorXd::Map(window.data(), model_.size())
                           .replicate(model_.is_complex ? 2 : 1, 1)
                           .asDiagonal() *
                       fit_.residual;
    const Gains gains(problem_, tapered, 0);
    constexpr double kWindowEnergy = 0.375;
    return std::max(gains.floor(gains.bin_of(model_.exponent.imag())) / kWindowEnergy, 1e-300);
  }

  void prune() {
    for (;;) {
      steady_ = Gains(problem_, fit_, 0);
      noise_ = noise_at_line();
      std::vector<Complex> kept;
      for (Index pole = 0; pole < length(fit_.exponents); ++pole) {
        const Complex exponent = fit_.exponents[pole];
        // Two poles that have met each make the other look idle, and one must stay.
        const auto is_twin = [&](Complex other) {
          return std::abs(other - exponent) * lifetime_of(exponent, model_) < 1;
        };
        const bool is_spared =
            is_admissible(exponent, model_) &&
            std::any_of(fit_.exponents.begin() + pole + 1, fit_.exponents.end(), is_twin);
        (is_spared || is_sound(fit_, pole) ? kept : refused_).push_back(exponent);
      }
      if (kept.size() == fit_.exponents.size()) return;
      fit_ = problem_.near(std::move(kept));
    }
  }

  [[nodiscard]] std::vector<Complex> with_pole(Complex exponent) const {
    std::vector<Complex> exponents = fit_.exponents;
    exponents.push_back(exponent);
    return exponents;
  }

  // A tone matters if it leaks into the line, or is much of what is left.
  [[nodiscard]] bool matters(Complex tone, double gain) const {
    const double leak =
        gain / square(distance(tone, model_.exponent) * model_.lifetime() / kLeakWidths);
    return gain > kLeastTonePower * noise_ &&
           (leak > noise_ || gain > kNotableMisfit * fit_.misfit);
  }

  // The strongest few peaks that stand out of the residual and are no part of another line.
  [[nodiscard]] std::vector<Complex> next_tones() const {
    const double limit = std::max(mean_power_limit(steady_.rows, kToneSigmas), kLeastTonePower);
    std::vector<std::pair<double, Complex>> peaks;
    const auto look = [&](const Gains& gains, double decay) {
      const Index bins = gains.total.size();
      for (Index bin = 0; bin < (model_.is_complex ? bins : bins / 2); ++bin) {
        const double own = gains.at(bin);
        if (own < kLeastTonePower * noise_ || own < gains.at(bin - 1) || own < gains.at(bin + 1))
          continue;
        const Complex tone(-decay, kTwoPi * wrap(as_double(bin) / as_double(bins)));
        if (matters(tone, own) && is_admissible(tone, model_) && !is_baseline(tone, model_) &&
            own > limit * gains.floor(bin))
          peaks.emplace_back(own, tone);
      }
    };
    look(steady_, 0);
    if (fades(model_.exponent, model_))
      look(Gains(problem_, fit_, 1 / model_.lifetime()), 1 / model_.lifetime());
    std::stable_sort(peaks.begin(), peaks.end(),
                     [](const auto& a, const auto& b) { return a.first > b.first; });

    std::vector<Complex> known = refused_, tones;
    known.insert(known.end(), fit_.exponents.begin(), fit_.exponents.end());
    double strongest = 0;
    for (const auto& [gain, peak] : peaks) {
      const Complex tone = peak;
      const auto hides_it = [&](Complex other) {
        return !is_baseline(other, model_) &&
               distance(tone, other) * lifetime_of(other, model_) < kResolvedWidths;
      };
      // A weaker peak may be a side lobe.
      if (gain < strongest / kTonesAtOnce || !has_room(length(fit_.exponents) + length(tones)))
        break;
      if (std::any_of(known.begin(), known.end(), hides_it)) continue;
      strongest = std::max(strongest, gain);
      known.push_back(tones.emplace_back(tone));
    }
    return tones;
  }

  // The residual's energy below half the line's frequency, beyond the noise's.
  [[nodiscard]] double slow_energy() const {
    const Index reach = steady_.bin_of(std::abs(model_.exponent.imag()) / 2);
    double sum = 0;
    for (Index bin = -reach; bin <= reach; ++bin) sum += steady_.at(bin) - noise_;
    return sum * as_double(model_.size()) / as_double(steady_.total.size()) /
           (model_.is_complex ? 1 : 2);
  }

  // Returns false if no term is worth adding.
  bool grow_baseline() {
    if (!model_.may_have_baseline()) return false;
    const double parts = model_.is_complex ? 2 : 1, variance = noise_ / (2 * steady_.rows);
    const double price = (kBaselineGain + 8 * parts * steady_.rows) * variance;
    const double slow = slow_energy();
    if (slow < price) return false;
    double least = fit_.misfit - std::max(price, kLeastBaselineShare * slow);
    std::optional<PoleFit> best;
    const auto is_slow = [&](Complex exponent) { return is_baseline(exponent, model_); };
    if (has_room(length(fit_.exponents)) &&
        std::count_if(fit_.exponents.begin(), fit_.exponents.end(), is_slow) < kMostBaselinePoles) {
      std::optional<PoleFit> start;
      for (Index foldings = 2;
           as_double(foldings) < fastest_baseline(model_) * as_double(model_.size());
           foldings *= 4) {
        PoleFit trial = problem_.at(with_pole(-as_double(foldings) / as_double(model_.size())));
        if (!start || trial.misfit < start->misfit) start = std::move(trial);
      }
      if (start) start = problem_.near(std::move(start->exponents));
      const auto is_allowed = [&](Complex exponent) { return is_admissible(exponent, model_); };
      if (start && start->misfit < least &&
          std::all_of(start->exponents.begin(), start->exponents.end(), is_allowed)) {
        best = std::move(start);
        least = best->misfit;
      }
    }
    // A polynomial of a degree up to the line's cycles takes little from it.
    const Index terms = std::min({model_.baseline_terms + 2, kMostBaselineTerms, model_.size() / 8,
                                  1 + static_cast<Index>(model_.cycles())});
    std::optional<PoleProblem> widened;
    const auto is_better = [&](PoleProblem wider) {
      PoleFit trial = wider.near(fit_.exponents);
      if (!(trial.misfit < least)) return false;
      least = trial.misfit;
      best = std::move(trial);
      widened = std::move(wider);
      return true;
    };
    PoleProblem smoother = problem_, shaped = problem_;
    smoother.allow_polynomials(model_.baseline_terms, terms);
    const bool by_polynomial = terms > model_.baseline_terms && is_better(std::move(smoother));
    // The skirt of a line of a few cycles reaches 0 Hz, so its shape is a rival of the baseline.
    const Index shape_terms = std::min({shape_terms_ + 2, most_shape_terms(), kMostShapeTerms});
    allow_shape(shaped, model_, shape_terms_, shape_terms);
    if (shape_terms > shape_terms_ && is_better(std::move(shaped))) {
      shape_terms_ = shape_terms;
    } else if (by_polynomial) {
      model_.baseline_terms = terms;
    }
    if (widened) problem_ = std::move(*widened);
    if (best) fit_ = std::move(*best);
    return best.has_value();
  }

  bool grow() {
    if (length(refused_) > kMostRefusals + length(model_.others)) return false;
    const std::vector<Complex> tones = next_tones();
    // A baseline's side lobes are no tones, so the stronger of the two goes first.
    const bool is_stronger =
        !tones.empty() && steady_.at(steady_.bin_of(tones.front().imag())) > slow_energy() / 2;
    if (!is_stronger && grow_baseline()) return true;
    if (tones.empty()) return false;
    fit_.exponents.insert(fit_.exponents.end(), tones.begin(), tones.end());
    fit_ = problem_.near(std::move(fit_.exponents));
    return true;
  }

  DecayModel model_;
  PoleProblem problem_;
  Index shape_terms_ = 0;
  PoleFit fit_;
  Gains steady_;      // of the present fit
  double noise_ = 0;  // what noise gives a pole at the line
  std::vector<Complex> refused_;
};

}  // namespace

DecayModel with_nuisance(const std::vector<Shot>& pilot, const PilotFit& fit) {
  return Pursuit(pilot, fit).run();
}

}  // namespace spinsmooth::decay
