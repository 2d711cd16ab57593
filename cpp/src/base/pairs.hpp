// Complex numbers as pairs of doubles, which are one register on SSE2 and on NEON.
#pragma once

#include <Eigen/Core>

#include "base/numeric.hpp"

namespace spinsmooth {

using Pair = Eigen::Array2d;

inline Pair as_pair(const Complex& z) { return Pair::Map(reinterpret_cast<const double*>(&z)); }
inline Complex as_complex(const Pair& pair) { return {pair[0], pair[1]}; }

// A complex factor, laid out for many products.
class Factor {
 public:
  Factor() = default;
  explicit Factor(Complex z) : real_(Pair::Constant(z.real())), imaginary_(-z.imag(), z.imag()) {}
  Pair operator*(const Pair& z) const { return z * real_ + z.reverse() * imaginary_; }

 private:
  Pair real_, imaginary_;
};

}  // namespace spinsmooth
