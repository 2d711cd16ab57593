// Sums of damped exponentials, fitted to some series at once by variable projection (Golub and
// Pereyra, with Kaufman's Jacobian). The series share the exponents, or poles, and each has its own
// amplitudes. A pole is exp(exponent * n): the exponent's real part is minus the decay and its
// imaginary part the frequency in rad, both per sample.
#pragma once

#include <Eigen/Core>

#include "base/numeric.hpp"

namespace spinsmooth {

// An oscillation turns this often within four decay times. The poles that make up a bell-shaped
// baseline mostly turn less.
inline constexpr double kFewestTurns = 1.3, kLifetimesSeen = 4;

// exp(exponent * n) for n < count.
std::vector<Complex> exponentials(Complex exponent, Index count);

// Legendre's polynomials of degree 0 to `count` - 1 over so many samples, one to a column.
Eigen::MatrixXd polynomials(Index size, Index count);

// Each series is a column; a complex one holds all of I and then all of Q.
struct PoleFit {
  std::vector<Complex> exponents;
  Eigen::MatrixXd amplitudes;  // (2 poles, series): real and imaginary part, at the first sample
  std::vector<double> gains;   // (poles): what the misfit would rise by without each
  Eigen::MatrixXd residual;    // weighted
  double misfit = 0;           // the sum of its squares

  [[nodiscard]] Complex amplitude(Index pole, Index series) const {
    return {amplitudes(2 * pole, series), amplitudes(2 * pole + 1, series)};
  }
};

class PoleProblem {
 public:
  // `root` is the square root of each sample's weight, and 0 in a gap.
  PoleProblem(Eigen::MatrixXd values, Eigen::VectorXd root, bool is_complex);

  [[nodiscard]] Index size() const { return root_.size(); }
  [[nodiscard]] Index series() const { return values_.cols(); }
  [[nodiscard]] bool is_complex() const { return is_complex_; }

  // Each series may also hold this wave, with any amplitude and phase.
  void allow(const std::vector<Complex>& wave);
  // The same for the polynomials of degree `first` to `last` - 1.
  void allow_polynomials(Index first, Index last);

  // The best amplitudes for these exponents.
  [[nodiscard]] PoleFit at(std::vector<Complex> exponents) const;
  // The best exponents near these, by Levenberg and Marquardt's steps.
  [[nodiscard]] PoleFit near(std::vector<Complex> exponents) const;
  // (bins, series): about how much of each residual one more pole with this decay would explain,
  // at frequencies of 0, 1, 2, ... over `bins` cycles per sample.
  [[nodiscard]] Eigen::MatrixXd gains_of_another(const PoleFit& fit, double decay) const;

 private:
  struct Solved;

  [[nodiscard]] Eigen::MatrixXd columns_of(const std::vector<Complex>& wave) const;
  [[nodiscard]] Solved solve(std::vector<Complex> exponents) const;

  Eigen::MatrixXd values_;  // weighted, and without what is allowed
  Eigen::VectorXd root_;
  bool is_complex_;
  Eigen::MatrixXd allowed_;  // orthonormal
};

}  // namespace spinsmooth
