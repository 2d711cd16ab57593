// The Kalman filter, for every model of the form
//   x[k] = F x[k-1] + w[k],  w ~ N(0, Q[k]);     y = h' x[k] + e,  e ~ N(0, r).
// Each block predicts, a <- F a and P <- F P F' + Q, and then takes its readings one at a time:
//   v = y - h' a,   S = h' P h + r,   K = P h / S,   a <- a + K v,   P <- P - K S K'.
// The log-likelihood is the sum of -(v^2 / S + log(2 pi S)) / 2. See Durbin and Koopman, Time
// Series Analysis by State Space Methods, 2nd edition (2012), sections 4.3, 6.4 and 7.2.
//
// A model has N states and at most M independent scalar readings per block, and provides
//   Shape                      which elements of F and of the readings' rows are zero
//   size()                     the number of blocks
//   transition()               F, upper triangular
//   start()                    the state's distribution at block 0
//   process_noise(k)           Q of the step into block k >= 1
//   measure(k, mean, reading)  the measurement, linearised about the predicted mean
#pragma once

#include <array>

#include "base/numeric.hpp"
#include "kalman/gaussian.hpp"
#include "kalman/small_algebra.hpp"

namespace spinsmooth {

inline constexpr double kLogTwoPi = 1.8378770664093454836;

template <int N, int M>
struct Reading {
  int count = 0;
  std::array<Vector<N>, M> row;
  std::array<double, M> residual, variance;  // residual: measured minus predicted
  double log_likelihood = 0;                 // of what the rows leave out
  double jacobian = 1;                       // squared determinant, if the readings were rescaled
};

template <int N>
struct Update {
  Vector<N> row, gain;
  double innovation, precision;
};

// What the disturbances need of one block.
template <int N, int M>
struct Updates {
  int count;
  std::array<Update<N>, M> update;
};

template <int N, int M>
struct Step : Updates<N, M> {
  Gaussian<N> carried;  // the prediction before process noise is added, which the smoother needs
};

template <int N, class Shape = TriangularShape>
Gaussian<N> carry(const Matrix<N>& transition, Gaussian<N> state) {
  detail::transform<Shape>(transition, state.mean, state.covariance);
  return state;
}

// One scalar measurement. Joseph's form keeps the covariance positive under a broad prior.
template <int N>
EIGEN_ALWAYS_INLINE Update<N> observe(Gaussian<N>& state, const Vector<N>& row, double innovation,
                                      double variance, Mask mask = kAll) {
  using namespace detail;
  const Vector<N> spread = times(state.covariance, row, mask);
  const double precision = 1 / std::max(dot(row, spread, mask) + variance, variance);
  const Vector<N> gain = vector_of<N>([&](int i) { return spread[i] * precision; });
  if (mask == bit(0)) {  // the difference that loses digits is then a product
    set_symmetric(state.covariance, [&](int i, int j) {
      const double old = state.covariance(i, j);
      return j == 0 ? old * variance * precision : old - spread[i] * spread[j] * precision;
    });
  } else {
    const Matrix<N> plain =
        matrix_of<N>([&](int i, int j) { return state.covariance(i, j) - gain[i] * spread[j]; });
    const Vector<N> left = times(plain, row, mask);
    set_symmetric(state.covariance, [&](int i, int j) {
      return plain(i, j) - (left[i] - variance * gain[i]) * gain[j];
    });
  }
  repeat<N>([&](int i) { state.mean[i] += gain[i] * innovation; });
  return {row, gain, innovation, precision};
}

// The forward pass. Calls visit(k, step, filtered state) and returns the log-likelihood.
template <class Model, class Visit>
SPINSMOOTH_FLATTEN double filter(Model& model, Visit visit) {
  static constexpr int N = Model::N;
  using Shape = typename Model::Shape;
  const Matrix<N> transition = model.transition();
  Step<N, Model::M> step{};
  Gaussian<N> state = resized<N>(model.start());
  Reading<N, Model::M> reading;
  double total = 0, precisions = 1;  // a product, to spare a logarithm per reading
  constexpr double kWide = 0x1p300;
  Index rescalings = 0;
  for (Index k = 0; k < model.size(); ++k) {
    if (k > 0) detail::transform<Shape>(transition, state.mean, state.covariance);
    step.carried = resized<N>(state);
    if (k > 0) {
      const auto& noise = model.process_noise(k);
      detail::set_symmetric(state.covariance,
                            [&](int i, int j) { return state.covariance(i, j) + noise(i, j); });
    }

    model.measure(k, state.mean, reading);
    step.count = reading.count;
    total += reading.log_likelihood;
    precisions *= reading.jacobian;
    detail::repeat<Model::M>([&](int j) {
      if (j >= reading.count) return;
      double innovation = reading.residual[j];
      if (j > 0) {
        innovation -= detail::sum<N>(
            [&](int i) { return reading.row[j][i] * (state.mean[i] - step.carried.mean[i]); },
            Shape::reads(j));
      }
      step.update[j] =
          observe(state, reading.row[j], innovation, reading.variance[j], Shape::reads(j));
      total -= 0.5 * (square(innovation) * step.update[j].precision + kLogTwoPi);
      precisions *= step.update[j].precision;
    });
    // Exact rescaling: any call in this loop would push the state out of the registers.
    for (; precisions > kWide && precisions < HUGE_VAL; ++rescalings) precisions /= kWide;
    for (; precisions < 1 / kWide && precisions > 0; --rescalings) precisions *= kWide;
    visit(k, step, state);
  }
  return total + 0.5 * (std::log(precisions) + as_double(rescalings) * std::log(kWide));
}

// The same, keeping the steps, and the last filtered state if there is a place for it.
template <class Model>
double filter_into(Model& model, std::vector<Step<Model::N, Model::M>>& steps,
                   Gaussian<Model::N>* last = nullptr) {
  steps.clear();
  steps.reserve(model.size());
  return filter(model, [&](Index k, const auto& step, const auto& state) {
    steps.push_back(step);
    if (last != nullptr && k + 1 == model.size()) *last = state;
  });
}

}  // namespace spinsmooth
