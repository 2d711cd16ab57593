#include "kalman/regression.hpp"

#include <numeric>

namespace spinsmooth {
namespace {

// The model with nothing in it but these readings: what the drift would make of a regressor.
template <int N, int M>
LinearModel<N, M> with_readings(LinearModel<N, M> model, std::vector<double> values) {
  for (auto& channel : model.channels) std::fill(channel.value.begin(), channel.value.end(), 0.0);
  model.channels.back().value = std::move(values);
  model.prior.mean.setZero();
  return model;
}

}  // namespace

template <int N, int M>
Regression regress(const LinearModel<N, M>& model, const Strengths& strengths,
                   const std::vector<Regressor>& regressors) {
  // Of a regressor's information, left after the earlier ones.
  constexpr double kIndependent = 1e-9;
  const Index count = length(regressors);
  const auto products = [&](const LinearModel<N, M>& readings) {
    const std::vector<double> gradients = reading_gradients(readings, strengths, M - 1);
    std::vector<double> sums;
    sums.reserve(count);
    for (const Regressor& each : regressors) {
      sums.push_back(
          std::inner_product(gradients.begin(), gradients.end(), each.reading.begin(), 0.0));
    }
    return sums;
  };
  const auto dot = [](const std::vector<double>& a, const std::vector<double>& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
  };

  // Gram-Schmidt in the metric of the information, so that each direction is one sigma long.
  const std::vector<double> gradient = products(model);
  Regression fit{std::vector<double>(count), {}};
  for (Index n = 0; n < count; ++n) {
    const std::vector<double> information = products(with_readings(model, regressors[n].reading));
    std::vector<double> direction(count);
    direction[n] = 1;
    for (const std::vector<double>& earlier : fit.errors) {
      const double overlap = dot(earlier, information);
      for (Index i = 0; i < count; ++i) direction[i] -= overlap * earlier[i];
    }
    const double left = dot(direction, information);
    if (!(left > kIndependent * information[n])) continue;
    for (double& part : direction) part /= std::sqrt(left);
    const double size = dot(direction, gradient);
    for (Index i = 0; i < count; ++i) fit.coefficients[i] += size * direction[i];
    fit.errors.push_back(std::move(direction));
  }
  return fit;
}

template <int N, int M>
std::vector<double> shared_errors(const LinearModel<N, M>& model, const Strengths& strengths,
                                  const std::vector<Regressor>& regressors, const Regression& fit,
                                  const Observable<N>& observable) {
  std::vector<double> shared;
  for (const std::vector<double>& error : fit.errors) {
    const auto combined = [&](std::vector<double> Regressor::* part) {
      std::vector<double> sum(model.size());
      for (Index n = 0; n < length(regressors); ++n) {
        for (Index k = 0; k < model.size(); ++k) sum[k] += error[n] * (regressors[n].*part)[k];
      }
      return sum;
    };
    // The drift takes up part of an error in the coefficients, and only the rest reaches the track.
    const auto absorbed =
        smoothed_means(with_readings(model, combined(&Regressor::reading)), strengths);
    const std::vector<double> level = combined(&Regressor::level),
                              rate = combined(&Regressor::rate);
    for (Index k = 0; k < model.size(); ++k) {
      shared.push_back(observable.share * level[k] - observable.level_row.dot(absorbed[k]));
      shared.push_back(observable.share * rate[k] - observable.rate_row.dot(absorbed[k]));
    }
  }
  return shared;
}

template Regression regress(const LinearModel<3, 1>&, const Strengths&,
                            const std::vector<Regressor>&);
template Regression regress(const LinearModel<5, 2>&, const Strengths&,
                            const std::vector<Regressor>&);
template std::vector<double> shared_errors(const LinearModel<3, 1>&, const Strengths&,
                                           const std::vector<Regressor>&, const Regression&,
                                           const Observable<3>&);
template std::vector<double> shared_errors(const LinearModel<5, 2>&, const Strengths&,
                                           const std::vector<Regressor>&, const Regression&,
                                           const Observable<5>&);

}  // namespace spinsmooth
