#include "decay/beside.hpp"

#include "dsp/spikes.hpp"

namespace spinsmooth::decay {
namespace {

constexpr Index kMostRows = 8;  // whatever disturbs a shot shows in a few
// An oscillation that is over so much sooner than the line is the pulse's ring-down.
constexpr double kBriefRatio = 20;
constexpr double kMainLobe = 2 * kTwoPi;  // rad over the samples: two bins

// False if the tone could as well be a part of the other's shape.
bool is_resolved(Complex tone, Complex other, const DecayModel& model) {
  const double away = distance(tone, other);
  return away * lifetime_of(other, model) > kResolvedWidths ||
         (!fades(tone, model) && away * as_double(model.size()) > kMainLobe);
}

}  // namespace

double distance(Complex a, Complex b) { return kTwoPi * std::abs(wrap((a - b).imag() / kTwoPi)); }

double lifetime_of(Complex exponent, const DecayModel& model) {
  return 1 / std::max(-exponent.real(), 1 / as_double(model.size()));
}

bool fades(Complex exponent, const DecayModel& model) {
  return std::abs(exponent.real()) * as_double(model.size()) > 1;
}

bool is_baseline(Complex exponent, const DecayModel& model) {
  const double frequency = std::abs(exponent.imag());
  const double life =
      std::min(kLifetimesSeen * lifetime_of(exponent, model), as_double(model.size()));
  return model.may_have_baseline() && frequency * life < kFewestTurns * kTwoPi &&
         2 * frequency < std::abs(model.exponent.imag());
}

double fastest_baseline(const DecayModel& model) {
  return std::min(3 * std::abs(model.exponent.imag()), 1.0 / 3);
}

bool is_admissible(Complex exponent, const DecayModel& model) {
  if (is_baseline(exponent, model)) return -exponent.real() < fastest_baseline(model);
  return is_resolved(exponent, model.exponent, model) &&
         kBriefRatio * lifetime_of(exponent, model) > model.lifetime();
}

PoleProblem problem_of(const std::vector<Shot>& pilot, const PilotFit& fit) {
  const DecayModel& model = fit.model;
  const Index parts = model.is_complex ? 2 : 1, size = model.size();
  const Index known = fit.fits.empty() ? length(pilot) : length(fit.fits);
  const Index count = std::min(known, kMostRows);
  std::vector<Shot> rows;
  std::vector<double> gaps, energies;
  for (Index row = 0; row < count; ++row) {
    const Index k = row * known / count;
    const double* first = &pilot[fit.fits.empty() ? k : fit.shots[k]][parts * model.first];
    Shot& values = rows.emplace_back(first, first + parts * size);
    blank_spikes(values.data(), size, model.is_complex);
    const auto wave =
        fit.fits.empty() ? std::vector<Complex>(size) : exponentials(fit.fits[k].exponent, size);
    const Complex amplitude = fit.fits.empty() ? 0 : fit.fits[k].amplitude;
    double missing = 0, energy = 0;
    for (Index n = 0; n < size; ++n) {
      const Complex line = amplitude * wave[n] * model.shape_at(n) + model.offset.value_or(0);
      values[parts * n] -= line.real();
      if (model.is_complex) values[2 * n + 1] -= line.imag();
      const double own = square(values[parts * n]) + square(values[parts * n + parts - 1]);
      (std::isfinite(own) ? energy : missing) += std::isfinite(own) ? own : 1;
    }
    gaps.push_back(missing);
    energies.push_back(energy);
  }
  // The rows share their weights, so those with more gaps than most are left out; so are wild ones.
  const double usual_gaps = quantile(gaps, 0.49), loudest = 100 * median(energies);
  Eigen::VectorXd root(size);
  const auto weights = exponentials(-model.noise_growth / 2, size);
  for (Index n = 0; n < size; ++n) root[n] = weights[n].real();
  Eigen::MatrixXd values(parts * size, count);
  Index kept = 0;
  for (Index row = 0; row < count; ++row) {
    if (gaps[row] > usual_gaps || energies[row] > loudest) continue;
    for (Index part = 0; part < parts; ++part) {
      for (Index n = 0; n < size; ++n) {
        values(part * size + n, kept) = rows[row][parts * n + part];
        if (!std::isfinite(square(rows[row][parts * n + part]))) root[n] = 0;
      }
    }
    ++kept;
  }

  PoleProblem problem(values.leftCols(kept), std::move(root), model.is_complex);
  if (!model.offset) problem.allow_polynomials(0, model.baseline_terms);
  return problem;
}

void allow_shape(PoleProblem& problem, const DecayModel& model, Index first, Index last) {
  const Eigen::MatrixXd factors = polynomials(model.size(), last);
  const std::vector<Complex> typical = exponentials(model.exponent, model.size());
  std::vector<Complex> wave(model.size());
  for (Index term = first; term < last; ++term) {
    for (Index n = 0; n < model.size(); ++n)
      wave[n] = typical[n] * model.shape_at(n) * factors(n, term);
    problem.allow(wave);
  }
}

}  // namespace spinsmooth::decay
