#include "dsp/periodogram.hpp"

#include "dsp/fft.hpp"

namespace spinsmooth {
namespace {

constexpr Index kFloorBins = 17, kFloorStride = 3;  // far enough apart to be independent

}  // namespace

template <class Value>
Periodogram::Periodogram(const std::vector<Value>& values, const std::vector<float>& weights,
                         const std::vector<double>& window)
    : powers_(power_of_two_above(std::max<Index>(length(values), 2))) {
  constexpr bool kIsComplex = std::is_same_v<Value, Complex>;
  const Index size = length(powers_);
  PowerSpectrum spectrum(size, kIsComplex);
  auto* series = reinterpret_cast<Value*>(spectrum.series());
  double total = 1e-100, squares = 0, gain = 0;
  for (Index j = 0; j < length(values); ++j) {
    const double taper = window.empty() ? 1 : window[j], weight = taper * weights[j];
    series[j] = values[j] * weight;
    total += weight;
    squares += square(weight);
    gain += weight * taper;
  }
  spectrum.compute(powers_.data());
  const double normal = 1 / square(total);
  const Index distinct = kIsComplex ? size : size / 2 + 1;
  for (Index n = 0; n < distinct; ++n) powers_[n] = powers_[n] * normal + 1e-300;
  std::reverse_copy(&powers_[1], &powers_[1] + (size - distinct), powers_.begin() + distinct);
  noise_gain_ = gain * normal;
  bins_per_tone_ = std::max(as_double(size) * squares * normal, 1.0);
}

template Periodogram::Periodogram(const std::vector<double>&, const std::vector<float>&,
                                  const std::vector<double>&);
template Periodogram::Periodogram(const std::vector<Complex>&, const std::vector<float>&,
                                  const std::vector<double>&);

double Periodogram::summit(Index index) const {
  const double shift =
      vertex(std::log(bin(index - 1)), std::log(bin(index)), std::log(bin(index + 1)));
  return (as_double(index) + shift) / as_double(length(powers_));
}

bool Periodogram::is_summit(double frequency) const {
  const Index index = bin_of(frequency);
  return 2 * bin(index) > bin(index - 1) + bin(index + 1) &&
         3 * std::abs(summit(index) - frequency) * as_double(length(powers_)) < 1;
}

double Periodogram::power_between(double lowest, double highest) const {
  const Index first = bin_of(lowest), last = std::min(bin_of(highest), first + length(powers_) - 1);
  double sum = 0;
  for (Index index = first; index <= last; ++index) sum += bin(index);
  return sum / bins_per_tone_;
}

std::vector<Periodogram::Peak> Periodogram::peaks(double threshold, double least_floor) const {
  std::vector<Peak> found;
  std::vector<double> around(kFloorBins);
  const auto is_high = [least = threshold * least_floor](double height) { return height >= least; };
  for (auto high = powers_.begin();
       (high = std::find_if(high, powers_.end(), is_high)) != powers_.end(); ++high) {
    const Index index = high - powers_.begin();
    const double height = *high;
    if (height < bin(index - 1) || height <= bin(index + 1)) continue;
    for (Index n = 0; n < kFloorBins; ++n)
      around[n] = bin(index + kFloorStride * (n - kFloorBins / 2));
    const double floor = std::max(median(around) / std::log(2.0), least_floor);
    if (height > threshold * floor) found.push_back({wrap(summit(index)), height, floor});
  }
  std::sort(found.begin(), found.end(),
            [](const Peak& a, const Peak& b) { return a.power > b.power; });
  return found;
}

}  // namespace spinsmooth
