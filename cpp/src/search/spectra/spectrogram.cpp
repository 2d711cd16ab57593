#include "search/spectra/spectrogram.hpp"

#include <cstring>
#include <optional>

#include "base/lanes.hpp"
#include "base/pairs.hpp"
#include "dsp/fft.hpp"
#include "dsp/spikes.hpp"

namespace spinsmooth {
namespace {

constexpr double kHannBandwidth = 1.5;   // bins
constexpr double kDynamicRange = 1e-20;  // in power: below it lies rounding, not noise
constexpr double kLargestValue = 1e100;  // fourth powers of the samples stay in range

// A float's bits, read as an integer, grow with its logarithm.
std::int32_t bits_of(float x) {
  std::int32_t bits = 0;
  std::memcpy(&bits, &x, sizeof bits);
  return bits;
}

// Within 0.04 of log(x), and unbiased: enough for a noise floor, and it vectorises.
double rough_log(double bits) { return bits * 8.2629583e-8 - 87.989971; }

// -E[log] of the mean of so many unit exponentials, within 0.3 % of one.
double log_bias(double terms) { return (0.5 + 0.0772 / terms) / terms; }

// Of the values less the first sample. Only `spread` is of use for complex ones.
struct Sums {
  double sum, moment, spread;
};

Sums sums_of(const double* values, Index size, Index parts) {
  return in_lanes([=] {
    const Lanes origin(values[0], values[parts - 1], values[0], values[parts - 1]);
    Lanes sum = 0, moment = 0, spread = 0, place(0, 1, 2, 3);
    for (Index n = 0; n < size * parts; n += Lanes::kCount, place += Lanes::kCount) {
      const Lanes four = Lanes::from(values + n) - origin;
      sum += four;
      moment += place * four;
      spread += size_of(four);
    }
    return Sums{total(sum), total(moment), total(spread)};
  });
}

// Gives the samples that are no numbers the value of the first that is, so that they add nothing to
// the sums. Returns their places.
std::vector<Index> fill_gaps(double* values, Index size, Index parts) {
  std::vector<Index> gaps;
  Index first = -1;
  for (Index n = 0; n < size; ++n) {
    if (!std::isfinite(values[n * parts]) || !std::isfinite(values[(n + 1) * parts - 1])) {
      gaps.push_back(n);
    } else if (first < 0) {
      first = n;
    }
  }
  for (const Index n : gaps) {
    if (first >= 0) std::copy_n(values + first * parts, parts, values + n * parts);
  }
  return gaps;
}

// Windows a segment, with its gaps and spikes zeroed; real input loses its offset and slope.
// Returns its mean, unless nothing varies in it.
std::optional<Complex> prepare_segment(double* values, const std::vector<double>& window,
                                       bool is_complex, bool& saw_number) {
  const Index size = length(window), parts = is_complex ? 2 : 1;
  blank_spikes(values, size, is_complex);
  Sums sums = sums_of(values, size, parts);
  std::vector<Index> gaps;
  if (!std::isfinite(sums.spread)) {
    gaps = fill_gaps(values, size, parts);
    sums = sums_of(values, size, parts);
  }
  if (length(gaps) == size) return std::nullopt;
  saw_number = true;

  const auto [sum, moment, spread] = sums;
  const double count = as_double(size - length(gaps));
  if (spread == 0 || count < as_double(size) / 8) return std::nullopt;
  require(spread < kLargestValue && spread > 1 / kLargestValue, "samples of about ", spread / count,
          " are beyond the range 1e-100 to 1e100; rescale the signal, and mark gaps with NaN");

  Complex mean = values[0] + sum / count;
  if (is_complex) {
    Pair total = Pair::Zero();
    for (Index n = 0; n < size; ++n) total += Pair::Map(values + 2 * n) *= window[n];
    mean = as_complex(total) / (as_double(size) / 2);
  } else {
    double sum_n = as_double(size) * as_double(size - 1) / 2,
           sum_nn = sum_n * as_double(2 * size - 1) / 3;
    for (const Index n : gaps) {
      sum_n -= as_double(n);
      sum_nn -= square(as_double(n));
    }
    const double slope = (moment - sum_n * sum / count) / (sum_nn - square(sum_n) / count);
    const double offset = values[0] + (sum - slope * sum_n) / count;
    in_lanes([=, taper = window.data()] {
      Lanes place(0, 1, 2, 3);
      for (Index n = 0; n < size; n += Lanes::kCount, place += Lanes::kCount) {
        ((Lanes::from(values + n) - (offset + slope * place)) * Lanes::from(taper + n))
            .store(values + n);
      }
    });
  }
  for (const Index n : gaps) std::fill_n(values + n * parts, parts, 0.0);
  return mean;
}

// The geometric mean of the powers, which lines hardly raise; 0 if all are 0. `row` gets the powers
// over `top`, their largest.
double level_of(const double* powers, Index bins, double top, float* row) {
  if (top == 0) return 0;
  const double to_top = 1 / top;
  const std::int64_t bits = in_lanes([=] {
    std::int64_t sum = 0;
    for (Index bin = 0; bin < bins; ++bin) {
      row[bin] = static_cast<float>(powers[bin] * to_top + kDynamicRange);
      sum += bits_of(row[bin]);
    }
    return sum;
  });
  return top * std::exp(rough_log(as_double(bits) / as_double(bins)));
}

// (segments): the mean over the rows. `means` is (rows, segments), and NaN without data.
std::vector<double> drift_of(const std::vector<std::vector<Complex>>& means) {
  std::vector<double> drift(means.front().size());
  for (const std::vector<Complex>& row : means) {
    std::vector<double> real, imaginary;
    for (const Complex mean : row) {
      if (std::isnan(mean.real())) continue;
      real.push_back(mean.real());
      imaginary.push_back(mean.imag());
    }
    if (real.empty()) continue;
    const Complex usual(median(std::move(real)), median(std::move(imaginary)));
    for (Index s = 0; s < length(row); ++s) {
      if (!std::isnan(row[s].real())) drift[s] += power(row[s] - usual) / as_double(length(means));
    }
  }
  return drift;
}

double swing_of(const std::vector<std::vector<Complex>>& means) {
  std::vector<double> bends{0};
  for (const std::vector<Complex>& row : means) {
    for (Index s = 1; s + 1 < length(row); ++s) {
      const double bend = power(row[s - 1] - 2.0 * row[s] + row[s + 1]);
      if (!std::isnan(bend)) bends.push_back(bend);
    }
  }
  return median(std::move(bends));
}

std::array<double, 3> floors_around(const Spectrogram& spectra, Index bin) {
  const Index last = length(spectra.group_floor) - 1, own = std::min(bin / spectra.group, last);
  return {spectra.group_floor[std::max<Index>(own - 1, 0)], spectra.group_floor[own],
          spectra.group_floor[std::min(own + 1, last)]};
}

}  // namespace

double Spectrogram::floor(Index bin) const {
  const auto floors = floors_around(*this, bin);
  // In a short spectrum the groups beside a line hold its skirts.
  return bins < 256 ? median(group_floor) : *std::max_element(floors.begin(), floors.end());
}

double Spectrogram::noise_variance(Index bin) const {
  const auto floors = floors_around(*this, bin);
  const double nearby = bins < 256 ? median(group_floor) : median({floors.begin(), floors.end()});
  return nearby * variance_at_unit_floor();
}

double Spectrogram::variance_at_unit_floor() const {
  return median(level) * as_double(window) / (kHannBandwidth * (is_complex ? 1 : 4));
}

SpectrogramMaker::SpectrogramMaker(Index span, Index window, bool is_complex, double terms) {
  spectra_.span = span;
  spectra_.window = window;
  spectra_.segment = power_of_two_above(window);
  spectra_.bins = is_complex ? spectra_.segment : spectra_.segment / 2;
  spectra_.is_complex = is_complex;
  spectra_.terms = terms;
  spectra_.mean = spectra_.highest = bit_sum_ = std::vector<double>(spectra_.bins);
}

void SpectrogramMaker::add(const double* powers, Index first) {
  const Index bins = spectra_.bins;
  const double top = Eigen::ArrayXd::Map(powers, bins).maxCoeff();
  if (top == 0) return;
  spectra_.relative.resize(spectra_.relative.size() + bins);
  float* row = &spectra_.relative[spectra_.relative.size() - bins];
  const double level = level_of(powers, bins, top, row) * std::exp(log_bias(spectra_.terms));
  const auto to_level = static_cast<float>(top / level);
  in_lanes([=, mean = spectra_.mean.data(), highest = spectra_.highest.data(),
            bit_sum = bit_sum_.data()] {
    for (Index bin = 0; bin < bins; ++bin) {
      const float value = row[bin] *= to_level;
      bit_sum[bin] += bits_of(value);
      mean[bin] += value;
      highest[bin] = std::max<double>(value, highest[bin]);
    }
  });
  const double to_amplitude = (spectra_.is_complex ? 2 : 4) / as_double(spectra_.window);
  spectra_.level.push_back(level * square(to_amplitude));
  spectra_.centre.push_back(as_double(first) + as_double(spectra_.window - 1) / 2);
}

Spectrogram SpectrogramMaker::finish() {
  if (spectra_.segments() == 0) return std::move(spectra_);
  // A geometric mean over time ignores a moving line, and a median over frequency a steady one.
  const double segments = as_double(spectra_.segments());
  for (double& value : spectra_.mean) value /= segments;
  spectra_.group = std::clamp<Index>(spectra_.bins / 4, 2, 32);
  for (auto first = bit_sum_.begin(); first < bit_sum_.end(); first += spectra_.group) {
    const double typical = rough_log(median({first, first + spectra_.group}) / segments);
    spectra_.group_floor.push_back(std::exp(typical + log_bias(spectra_.terms)));
  }
  return std::move(spectra_);
}

Spectrogram make_spectrogram(const Rows& rows, Index span, Index window, Index most,
                             const Monitor& monitor) {
  const bool is_complex = rows.front()->is_complex();
  const Index parts = is_complex ? 2 : 1, segment = power_of_two_above(window);
  const Index room = span - window, count = std::min(most, segments_in(span, window));
  SpectrogramMaker maker(span, window, is_complex, as_double(length(rows)));
  const Index bins = maker.bins();
  const auto taper = hann_window(window);
  PowerSpectrum spectrum(segment, is_complex);
  double* values = spectrum.series();
  std::vector<double> powers(bins + 1), levels;
  std::vector<float> relative(length(rows) > 1 ? bins : 0);
  Eigen::ArrayXd pooled(length(relative));
  std::vector<std::vector<Complex>> means(rows.size(), std::vector<Complex>(count, kUnset));
  bool saw_number = false;
  for (Index s = 0; s < count; ++s) {
    const Index first =
        count > 1 ? nearest(as_double(room) * (as_double(s) / as_double(count - 1))) : 0;
    levels.clear();
    pooled.setZero();
    for (Index k = 0; k < length(rows); ++k) {
      monitor.report();
      const double* read = rows[k]->read(first, window, values);
      if (read != values) std::copy_n(read, window * parts, values);
      const auto mean = prepare_segment(values, taper, is_complex, saw_number);
      if (!mean) continue;
      means[k][s] = *mean;
      std::fill(values + window * parts, values + segment * parts, 0);
      spectrum.compute(powers.data());
      if (is_complex) std::swap_ranges(&powers[0], &powers[segment / 2], &powers[segment / 2]);
      if (length(rows) == 1) {
        maker.add(powers.data(), first);
        continue;
      }
      const auto own = Eigen::ArrayXd::Map(powers.data(), bins);
      const double level = level_of(powers.data(), bins, own.maxCoeff(), relative.data());
      if (level == 0) continue;
      levels.push_back(level);
      pooled += own * (1 / level);
    }
    if (levels.empty()) continue;
    pooled *= median(levels) / as_double(length(levels));
    maker.add(pooled.data(), first);
  }
  Spectrogram spectra = maker.finish();
  spectra.saw_number = saw_number;
  spectra.drift = drift_of(means);
  spectra.swing = swing_of(means);
  return spectra;
}

}  // namespace spinsmooth
