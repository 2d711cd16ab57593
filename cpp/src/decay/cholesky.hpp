// Normal equations of a few unknowns.
#pragma once

#include "base/numeric.hpp"

namespace spinsmooth::decay {

class Cholesky {
 public:
  // `matrix` is (size, size) and symmetric; only its lower triangle is read.
  Cholesky(std::vector<double> matrix, Index size) : lower_(std::move(matrix)), size_(size) {
    // A pivot this far below its diagonal element is rounding error.
    constexpr double kLeastPivot = 1e-13;
    for (Index j = 0; j < size && is_regular_; ++j) {
      const double diagonal = lower_[j * size + j];
      for (Index i = j; i < size; ++i) {
        double rest = lower_[i * size + j];
        for (Index k = 0; k < j; ++k) rest -= at(i, k) * at(j, k);
        if (i == j) is_regular_ = rest > kLeastPivot * diagonal;
        lower_[i * size + j] = i == j ? std::sqrt(rest) : rest / at(j, j);
      }
    }
  }

  [[nodiscard]] bool is_regular() const { return is_regular_; }

  // The lower factor's inverse times `right`.
  template <class Value>
  [[nodiscard]] std::vector<Value> whiten(std::vector<Value> right) const {
    for (Index i = 0; i < size_; ++i) {
      for (Index k = 0; k < i; ++k) right[i] -= at(i, k) * right[k];
      right[i] /= at(i, i);
    }
    return right;
  }

  template <class Value>
  [[nodiscard]] std::vector<Value> solve(std::vector<Value> right) const {
    right = whiten(std::move(right));
    for (Index i = size_ - 1; i >= 0; --i) {
      for (Index k = i + 1; k < size_; ++k) right[i] -= at(k, i) * right[k];
      right[i] /= at(i, i);
    }
    return right;
  }

  [[nodiscard]] std::vector<double> inverse_column(Index column) const {
    std::vector<double> unit(size_);
    unit[column] = 1;
    return solve(std::move(unit));
  }

 private:
  [[nodiscard]] double at(Index row, Index column) const { return lower_[row * size_ + column]; }

  std::vector<double> lower_;
  Index size_;
  bool is_regular_ = true;
};

}  // namespace spinsmooth::decay
