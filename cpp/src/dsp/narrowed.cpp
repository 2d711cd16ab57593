#include "dsp/narrowed.hpp"

#include "dsp/line_sums.hpp"
#include "dsp/spikes.hpp"
#include "spinsmooth/result.hpp"

namespace spinsmooth {
namespace {

constexpr Index kSamplesAtOnce = Index{1} << 16;  // they stay in the cache
// A gap is bridged if it is no longer than a spike, or than this share of a hop.
constexpr Index kAlwaysBridged = 4, kHopsPerBridge = 8;

// The modified Bessel function of order zero, by its power series.
double bessel_i0(double x) {
  double sum = 1, term = 1;
  for (int k = 1; term > 1e-17 * sum; ++k) sum += term *= square(x / (2 * k));
  return sum;
}

// Draws a straight line across each gap of at most `longest` samples.
void bridge_gaps(double* values, Index size, Index parts, Index longest) {
  const auto is_number = [&](Index n) {
    return std::isfinite(values[n * parts] + values[(n + 1) * parts - 1]);
  };
  for (Index first = 0; first < size; ++first) {
    if (is_number(first)) continue;
    Index end = first;
    while (end < size && !is_number(end)) ++end;
    const Index before = first > 0 ? first - 1 : end, after = end < size ? end : before;
    const bool is_brief = end - first <= longest && before < size;
    for (Index n = first * parts; n < end * parts; ++n) {
      const Index part = n % parts, sample = n / parts;
      const double share = as_double(sample - first + 1) / as_double(end - first + 1);
      values[n] = is_brief ? (1 - share) * values[before * parts + part] +
                                 share * values[after * parts + part]
                           : kUnset;
    }
    first = end;
  }
}

}  // namespace

// Kaiser's empirical formulas for the length and for the window's parameter.
Index low_pass_length(double pass, double stop, double decibels) {
  return 1 + 2 * static_cast<Index>(std::ceil((decibels - 7.95) / (14.36 * (stop - pass)) / 2));
}

std::vector<double> low_pass(double pass, double stop, double decibels) {
  const Index half = low_pass_length(pass, stop, decibels) / 2;
  const double beta = 0.1102 * (decibels - 8.7), cutoff = (pass + stop) / 2;
  std::vector<double> kernel(2 * half + 1);
  double sum = 0;
  for (Index n = 0; n <= half; ++n) {
    const double ideal =
        n == 0 ? 2 * cutoff : phasor(cutoff * as_double(n)).imag() / (kPi * as_double(n));
    const double tap =
        ideal * bessel_i0(beta * std::sqrt(1 - square(as_double(n) / as_double(half))));
    kernel[half + n] = kernel[half - n] = tap;
    sum += n == 0 ? tap : 2 * tap;
  }
  for (double& tap : kernel) tap /= sum;
  return kernel;
}

Complex Band::gain(Complex exponent) const {
  const Complex step = std::exp(exponent);
  Complex wave = std::exp(-exponent * centre(0)), sum = 0;
  for (const double tap : kernel) {
    sum += tap * wave;
    wave *= step;
  }
  return sum;
}

Narrowed::Narrowed(const Samples& whole, const Band& band) : whole_(whole), band_(band) {
  const Index parts = whole.is_complex() ? 2 : 1, taps = length(band.kernel);
  const Index padded = (parts * taps + kLineLanes - 1) / kLineLanes * kLineLanes;
  // Half of a real line is at its mirror frequency, which a complex band leaves out.
  const double scale = is_complex() && !whole.is_complex() ? 2 : 1;
  const std::vector<Complex> turns = phasors(-band.carrier, taps);
  real_.resize(padded);
  imaginary_.resize(is_complex() ? padded : 0);
  for (Index n = 0; n < taps; ++n) {
    const Complex tap = scale * band.kernel[n] * turns[n];
    real_[parts * n] = tap.real();
    if (is_complex()) imaginary_[parts * n] = tap.imag();
    if (parts == 1) continue;
    real_[2 * n + 1] = -tap.imag();
    imaginary_[2 * n + 1] = tap.real();
  }
}

Complex Narrowed::sum_from(const double* samples) const {
  return {sum_of_products(samples, real_.data(), length(real_)),
          sum_of_products(samples, imaginary_.data(), length(imaginary_))};
}

const double* Narrowed::read(Index first, Index count, double* scratch) const {
  const Index parts = whole_.is_complex() ? 2 : 1, taps = length(band_.kernel), hop = band_.hop;
  // Kernels that do not touch each other are read one by one, without the samples between them.
  const Index together = taps < hop ? 1 : std::max(kSamplesAtOnce, 4 * taps) / hop;
  std::vector<double> samples;
  for (Index done = 0; done < count; done += together) {
    const Index now = std::min(together, count - done), span = (now - 1) * hop + taps;
    samples.resize(parts * span + kLineLanes);
    const double* read = whole_.read((first + done) * hop, span, samples.data());
    if (read != samples.data()) std::copy_n(read, parts * span, samples.begin());
    std::fill(samples.begin() + parts * span, samples.end(), 0);
    blank_spikes(samples.data(), span, parts == 2);
    bridge_gaps(samples.data(), span, parts, std::max(kAlwaysBridged, hop / kHopsPerBridge));
    for (Index j = done; j < done + now; ++j) {
      const Complex value = sum_from(&samples[parts * (j - done) * hop]) *
                            phasor(-wrap(band_.carrier * as_double(hop)) * as_double(first + j));
      scratch[is_complex() ? 2 * j : j] = value.real();
      if (is_complex()) scratch[2 * j + 1] = value.imag();
    }
  }
  return scratch;
}

std::vector<double> read_all(const Samples& samples) {
  std::vector<double> values(samples.size() * (samples.is_complex() ? 2 : 1));
  const double* read = samples.read(0, samples.size(), values.data());
  if (read != values.data()) std::copy_n(read, values.size(), values.begin());
  return values;
}

}  // namespace spinsmooth
