#include "dsp/fft.hpp"

namespace spinsmooth {

// Stockham's radix-4 form: each pass goes to the other buffer, so no bit reversal is needed.
const Complex* Fft::transformed(Complex* values) {
  Complex* other = spare_.data();
  Index stride = 1;
  for (; 4 * stride <= size(); stride *= 4, std::swap(values, other)) {
    butterflies_(reinterpret_cast<double*>(values), reinterpret_cast<double*>(other), size() / 4,
                 stride, reinterpret_cast<double*>(twiddles_.data()));
  }
  if (stride == size()) return values;
  auto* parts = reinterpret_cast<double*>(values);
  for (Index n = 0, apart = 2 * stride; n < apart; ++n) {
    const double a = parts[n], b = parts[n + apart];
    parts[n] = a + b;
    parts[n + apart] = a - b;
  }
  return values;
}

void Fft::transform(std::vector<Complex>& values) {
  const Complex* result = transformed(values.data());
  if (result != values.data()) std::copy_n(result, size(), values.begin());
}

PowerSpectrum::PowerSpectrum(Index size, bool is_complex)
    : values_(is_complex ? size : size / 2), fft_(length(values_)) {
  if (!is_complex) turns_ = phasors(-1 / as_double(size), size / 4 + 1, -0.25);
}

void PowerSpectrum::compute(double* powers) {
  const Index size = fft_.size();
  const Complex* bins = fft_.transformed(values_.data());
  if (turns_.empty()) {
    for (Index bin = 0; bin < size; ++bin) powers[bin] = power(bins[bin]);
    return;
  }
  // Even values were the real parts and odd ones the imaginary. Mirrored bins tell them apart.
  const auto separate = [&](Index bin, Complex own, Complex mirrored) {
    const Complex even = own + std::conj(mirrored), odd = (own - std::conj(mirrored)) * turns_[bin];
    powers[bin] = power(even + odd) / 4;
    powers[size - bin] = power(even - odd) / 4;
  };
  separate(0, bins[0], bins[0]);
  for (Index bin = 1; bin <= size / 2; ++bin) separate(bin, bins[bin], bins[size - bin]);
}

}  // namespace spinsmooth
