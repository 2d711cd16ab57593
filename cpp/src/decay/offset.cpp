// Near 0 Hz an offset of I and Q looks much like a part of the decay. No offset, one for all shots
// and one for each are rival models, and the evidence chooses.
#include "decay/learning.hpp"
#include "search/poles.hpp"

namespace spinsmooth::decay {
namespace {

// Chi-squared. Noise gives an offset that much in one run of 1,000.
constexpr double kGainForOffset = 14;
constexpr double kGainPerOwnOffset = 5;  // for each shot; noise gives 2
constexpr Index kFewestToShare = 4;
// Of the line's energy. Where this much is left over, the model is not even roughly right.
constexpr double kGrossMisfit = 0.01;

struct Rival {
  PilotFit fit;
  PilotFit compared{};  // on the samples that all rivals use
  double price = 0;     // chi-squared
};

Complex mean_offset(const std::vector<Shot>& pilot, const PilotFit& fit) {
  const DecayModel& model = fit.model;
  Complex sum;
  double samples = 0;
  for (Index k = 0; k < length(fit.fits); ++k) {
    const auto wave = exponentials(fit.fits[k].exponent, model.size());
    const double* values = &pilot[fit.shots[k]][2 * model.first];
    for (Index n = 0; n < model.size(); ++n) {
      const Complex rest = Complex(values[2 * n], values[2 * n + 1]) -
                           fit.fits[k].amplitude * wave[n] * model.shape_at(n);
      if (!std::isfinite(power(rest))) continue;
      sum += rest;
      ++samples;
    }
  }
  return sum / samples;
}

const ShotFit* fit_of(const PilotFit& fit, Index shot) {
  const auto place = std::find(fit.shots.begin(), fit.shots.end(), shot);
  return place == fit.shots.end() ? nullptr : &fit.fits[place - fit.shots.begin()];
}

// The mean of difference(own, other) over the shots that both have fitted.
template <class Difference>
double mean_difference(const PilotFit& own, const PilotFit& other, Difference difference) {
  double sum = 0, count = 0;
  for (Index k = 0; k < length(own.fits); ++k) {
    const ShotFit* same = fit_of(other, own.shots[k]);
    if (same == nullptr) continue;
    sum += difference(own.fits[k], *same);
    ++count;
  }
  return sum / std::max(count, 1.0);
}

// How much worse the first does than the second, as chi-squared.
double loss(const Rival& own, const Rival& other) {
  const auto beside = [](const PilotFit& fit) {
    return std::max(fit.noise,
                    median_of(fit.fits, [](const ShotFit& each) { return each.near_variance; }));
  };
  const double misfit =
      mean_difference(own.compared, other.compared,
                      [](const ShotFit& a, const ShotFit& b) { return a.misfit - b.misfit; });
  const double count = as_double(std::min(length(own.compared.fits), length(other.compared.fits)));
  return misfit * count / std::min(beside(own.compared), beside(other.compared)) + own.price -
         other.price;
}

bool is_gross(const PilotFit& fit) {
  return median_of(fit.fits, [](const ShotFit& each) {
           return kNearTerms * each.near_variance / each.energy;
         }) > kGrossMisfit;
}

}  // namespace

PilotFit with_likeliest_offset(const std::vector<Shot>& pilot, DecayModel start,
                               const Relearn& learn, const Relearn& refit) {
  start.offset = 0;
  std::vector<Rival> rivals{{learn(start)}};
  start.offset.reset();
  const auto stays = [&](const PilotFit& fit) {
    return !fit.fits.empty() &&
           std::abs(fit.model.exponent - start.exponent) * start.lifetime() < 1;
  };
  // Where no offset is nearly right, the samples and the other lines that it found serve the
  // rivals.
  const PilotFit& none = rivals.front().fit;
  DecayModel with_own = none.model;
  with_own.offset.reset();
  const bool is_start = stays(none) && !is_gross(none);
  PilotFit own = is_start ? refit(std::move(with_own)) : learn(start);
  // Without room for a large offset, the fit leaves the line and takes the offset for it.
  if (!stays(none) && stays(own)) rivals.front().fit.fits.clear();
  const double count = as_double(length(own.fits));
  if (length(own.fits) >= kFewestToShare) {
    DecayModel model = own.model;
    model.offset = mean_offset(pilot, own);
    PilotFit shared = refit(std::move(model));
    // The offset's error is common to all shots.
    const double ratio = mean_difference(own, shared, [](const ShotFit& a, const ShotFit& b) {
      return a.angle.slope / b.angle.slope;
    });
    shared.model.shared_variance += std::max(ratio - 1, 0.0) / count;
    rivals.push_back({std::move(shared), {}, kGainForOffset});
  }
  rivals.push_back({own, {}, kGainForOffset + kGainPerOwnOffset * std::max(count - 1, 0.0)});

  // A model that fits few of the shots is no rival.
  Index most = 0, first = 0, last = length(pilot.front());
  for (const Rival& rival : rivals) most = std::max(most, length(rival.fit.fits));
  if (most == 0) return own;
  const auto drop = [&](const auto& is_out) {
    rivals.erase(std::remove_if(rivals.begin(), rivals.end(), is_out), rivals.end());
  };
  drop([&](const Rival& rival) { return 2 * length(rival.fit.fits) <= most; });
  for (const Rival& rival : rivals) {
    first = std::max(first, rival.fit.model.first);
    last = std::min(last, rival.fit.model.last);
  }
  PilotFit fallback = rivals.front().fit;
  if (last - first < kShortestShot) return fallback;
  for (Rival& rival : rivals) {
    DecayModel model = rival.fit.model;
    const bool is_same = model.first == first && model.last == last;
    model.first = first;
    model.last = last;
    rival.compared = is_same ? rival.fit : refit(std::move(model));
    rival.price += price_of_shape(rival.compared.model.shape_terms);
  }
  drop([](const Rival& rival) { return rival.compared.fits.empty(); });
  if (rivals.empty()) return fallback;
  // Offsets of their own would also take up shapes that differ, so the shots must first show one.
  if (rivals.size() == 3 && loss(rivals[1], rivals[0]) > 0 && !is_gross(rivals[0].compared))
    rivals.pop_back();

  const Rival* best = &rivals.front();
  for (const Rival& rival : rivals) best = loss(rival, *best) < 0 ? &rival : best;
  PilotFit fit = best->fit;
  double total = 0;
  for (const Rival& rival : rivals) {
    const double odds = std::exp(-std::max(loss(rival, *best), 0.0) / 2);
    const double apart = mean_difference(
        rival.compared, best->compared,
        [](const ShotFit& a, const ShotFit& b) { return (a.exponent - b.exponent).imag(); });
    fit.model.rival_variance += odds * square(apart);
    total += odds;
  }
  fit.model.rival_variance /= total;
  return fit;
}

}  // namespace spinsmooth::decay
