#include "sensors/find/hermitian.hpp"

namespace spinsmooth::sensors {
namespace {

// Channels are in units of their own noise, so only silence gets this low.
constexpr double kSilentVariance = 1e-24;

Index row_start(Index row) { return row * (row + 1) / 2; }

}  // namespace

Phasors times(Phasors values, Complex factor) {
  for (Complex& value : values) value *= factor;
  return values;
}

Phasors among(const Phasors& values, const Members& members) {
  Phasors chosen;
  for (const Index member : members) chosen.push_back(values[member]);
  return chosen;
}

Phasors Scatter::mean_times(const Phasors& vector) const {
  Phasors product(size_);
  for (Index row = 0; row < size_; ++row) {
    const Complex* elements = &lower_[row_start(row)];
    for (Index column = 0; column < row; ++column) {
      product[row] += elements[column] * vector[column];
      product[column] += std::conj(elements[column]) * vector[row];
    }
    product[row] += elements[row] * vector[row];
  }
  return times(std::move(product), count_ > 0 ? 1 / count_ : 0);
}

double Scatter::variance(const Phasors& weights) const {
  double uncancelled = 0;
  for (Index n = 0; n < size_; ++n) uncancelled += power(weights[n]) * mean(n, n).real();
  return std::max(inner(weights, mean_times(weights)).real(), kLeastLoading * uncancelled);
}

Scatter Scatter::among(const Members& members) const {
  Scatter part(length(members));
  part.count_ = count_;
  for (Index row = 0; row < part.size_; ++row) {
    for (Index column = 0; column <= row; ++column) {
      part.lower_[row_start(row) + column] = lower_[row_start(members[row]) + members[column]];
    }
  }
  return part;
}

void Scatter::add(const Complex* values, double weight) {
  count_ += weight;
  for (Index row = 0; row < size_; ++row) {
    const Complex factor = weight * values[row];
    Complex* elements = &lower_[row_start(row)];
    for (Index column = 0; column <= row; ++column) {
      elements[column] += factor * std::conj(values[column]);
    }
  }
}

void Scatter::add(const Scatter& other) {
  count_ += other.count_;
  for (Index n = 0; n < length(lower_); ++n) lower_[n] += other.lower_[n];
}

Whitener::Whitener(const Scatter& scatter, double loading, double added)
    : size_(scatter.size()), lower_(row_start(size_)) {
  for (Index row = 0; row < size_; ++row) {
    Complex* own = &lower_[row_start(row)];
    for (Index column = 0; column < row; ++column) {
      const Complex* earlier = &lower_[row_start(column)];
      own[column] =
          (scatter.mean(row, column) - inner(earlier, own, column)) * earlier[column].real();
    }
    const double variance = scatter.mean(row, row).real();
    const double left =
        std::max(variance - inner(own, own, row).real() + loading * variance, loading * variance);
    own[row] = 1 / std::sqrt(left + added + kSilentVariance);
  }
}

double Whitener::whiten(const Complex* values, Complex* out) const {
  double total = 0;
  for (Index row = 0; row < size_; ++row) {
    const Complex* elements = &lower_[row_start(row)];
    Complex rest = values[row];
    for (Index column = 0; column < row; ++column) rest -= elements[column] * out[column];
    out[row] = rest * elements[row].real();
    total += power(out[row]);
  }
  return total;
}

Phasors Whitener::solve(Phasors values) const {
  whiten(values.data(), values.data());
  for (Index row = size_ - 1; row >= 0; --row) {
    const Complex* elements = &lower_[row_start(row)];
    values[row] *= elements[row].real();
    for (Index column = 0; column < row; ++column) {
      values[column] -= std::conj(elements[column]) * values[row];
    }
  }
  return values;
}

Phasors Whitener::weights_for(const Phasors& gains) const {
  Phasors weights = solve(gains);
  const double response = inner(gains, weights).real();
  return times(std::move(weights), response > 0 ? 1 / response : 0);
}

double Whitener::typical_variance() const {
  double logs = 0;
  for (Index row = 0; row < size_; ++row) logs += std::log(lower_[row_start(row) + row].real());
  return std::exp(-2 * logs / as_double(size_));
}

}  // namespace spinsmooth::sensors
