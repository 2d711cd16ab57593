#include "shots/survey.hpp"

#include <optional>

#include "dsp/fft.hpp"

namespace spinsmooth::shots {
namespace {

constexpr double kPeakSigmas = 5.5;   // noise reaches it in one of 50 million bins
constexpr double kDecaySigmas = 4;    // and this in one of 30,000 steady tones
constexpr double kLeastFading = 1.1;  // early over late power; mains hum varies by less
// Over the noise, in three shots of four. A weaker tone is treated as noise.
constexpr double kLeastTonePower = 8;
constexpr Index kFloorBins = 64, kMostPeaks = 48, kMostTones = 16;
constexpr double kMainLobe = 2;  // bins, to either side, of the Hann window

using Series = std::vector<Complex>;

// Without the late offset or gaps, and no louder than the median shot, so that none dominates.
std::vector<Series> levelled(const std::vector<Shot>& pilot, bool is_complex, Index first,
                             Index count) {
  const auto window = hann_window(count / 2);
  std::vector<Series> all;
  std::vector<double> energies;
  for (const Shot& shot : pilot) {
    Series values(count);
    for (Index n = 0, at = first; n < count; ++n, ++at) {
      values[n] = is_complex ? Complex(shot[2 * at], shot[2 * at + 1]) : Complex(shot[at]);
    }
    Complex offset;
    double weight = 0, energy = 0;
    for (Index n = 0; n < count / 2; ++n) {
      if (!std::isfinite(power(values[count / 2 + n]))) continue;
      offset += window[n] * values[count / 2 + n];
      weight += window[n];
    }
    for (Complex& value : values) {
      value = weight > 0 && std::isfinite(power(value)) ? value - offset / weight : 0;
      energy += power(value);
    }
    if (!(energy > 0)) continue;
    all.push_back(std::move(values));
    energies.push_back(energy);
  }
  const double usual = all.empty() ? 0 : median(energies);
  for (Index k = 0; k < length(all); ++k) {
    if (energies[k] < 2 * usual) continue;
    const double factor = std::sqrt(2 * usual / energies[k]);
    for (Complex& value : all[k]) value *= factor;
  }
  return all;
}

// The mean power at one frequency, in cycles per sample, under a window that begins at `first`.
double power_at(const std::vector<Series>& shots, const std::vector<double>& window, Index first,
                double frequency) {
  Series probe = phasors(-frequency, length(window));
  for (Index n = 0; n < length(window); ++n) probe[n] *= window[n];
  double total = 0;
  for (const Series& shot : shots) {
    Complex sum;
    for (Index n = 0; n < length(window); ++n) sum += shot[first + n] * probe[n];
    total += power(sum);
  }
  return total / as_double(length(shots));
}

struct Spectra {
  std::vector<std::vector<double>> each;  // (shots, bins)
  std::vector<double> mean, floor;        // (bins)

  [[nodiscard]] Index size() const { return length(mean); }
  [[nodiscard]] double at(Index bin) const { return mean[bin & (size() - 1)]; }
};

Spectra hann_spectra(const std::vector<Series>& shots, const std::vector<double>& window) {
  Fft fft(power_of_two_above(length(window)));
  Spectra spectra{{}, std::vector<double>(fft.size()), std::vector<double>(fft.size())};
  Series values;
  for (const Series& shot : shots) {
    values.assign(fft.size(), 0);
    for (Index n = 0; n < length(window); ++n) values[n] = window[n] * shot[n];
    fft.transform(values);
    auto& own = spectra.each.emplace_back(fft.size());
    for (Index bin = 0; bin < fft.size(); ++bin) {
      own[bin] = power(values[bin]);
      spectra.mean[bin] += own[bin] / as_double(length(shots));
    }
  }
  const double rounding = 1e-20 * *std::max_element(spectra.mean.begin(), spectra.mean.end());
  const Index run = std::min(kFloorBins, fft.size());
  for (Index first = 0; first < fft.size(); first += run / 2) {
    std::vector<double> near(run);
    for (Index n = 0; n < run; ++n) near[n] = spectra.at(first - run / 4 + n);
    const double level = median(near) / mean_power_limit(as_double(length(shots)), 0);
    std::fill_n(spectra.floor.begin() + first, run / 2, level + rounding);
  }
  return spectra;
}

struct Peak {
  Tone tone;
  double frequency, power;  // cycles per sample
  bool is_persistent;
};

// Bins of peaks that are neither noise nor a side lobe of a stronger peak, strongest first.
std::vector<Index> peak_bins(const Spectra& spectra, bool is_complex, Index count) {
  const double limit = mean_power_limit(as_double(length(spectra.each)), kPeakSigmas);
  std::vector<Index> found, kept;
  for (Index bin = 0; bin < (is_complex ? spectra.size() : spectra.size() / 2); ++bin) {
    const double own = spectra.at(bin);
    if (own > limit * spectra.floor[bin] && own >= spectra.at(bin - 1) &&
        own > spectra.at(bin + 1)) {
      found.push_back(bin);
    }
  }
  std::stable_sort(found.begin(), found.end(),
                   [&](Index a, Index b) { return spectra.at(a) > spectra.at(b); });
  for (const Index bin : found) {
    const bool is_lobe = std::any_of(kept.begin(), kept.end(), [&](Index other) {
      const double away =
          std::abs(wrap(as_double(bin - other) / as_double(spectra.size()))) * as_double(count);
      return away < kMainLobe || spectra.at(bin) * square(cube(away)) < spectra.at(other);
    });
    if (!is_lobe && length(kept) < kMostPeaks) kept.push_back(bin);
  }
  return kept;
}

std::vector<Peak> find_peaks(const std::vector<Series>& shots, bool is_complex) {
  if (shots.empty()) return {};
  const Index count = length(shots.front());
  const auto window = hann_window(count), half_window = hann_window(count / 2);
  const Spectra spectra = hann_spectra(shots, window);
  const double step = 1 / as_double(spectra.size());
  std::vector<Peak> peaks;
  for (const Index bin : peak_bins(spectra, is_complex, count)) {
    const double shift = vertex(std::log(spectra.at(bin - 1)), std::log(spectra.at(bin)),
                                std::log(spectra.at(bin + 1)));
    const double frequency = wrap((as_double(bin) + shift) * step);
    const double early = power_at(shots, half_window, 0, frequency);
    const double late = power_at(shots, half_window, count / 2, frequency);
    const double noise = spectra.floor[bin] / 2;
    const double scatter = std::sqrt(2 * noise * (early + late) / as_double(length(shots)));
    const bool decays = early > kLeastFading * late && early - late > kDecaySigmas * scatter;
    // Half a look apart, the powers of an exponential differ by exp(decay * count).
    const double fading = (early - noise) / std::max(late - noise, scatter / kDecaySigmas);
    const double decay = decays ? std::log(std::max(fading, 1.0)) / as_double(count) : 0;
    std::vector<double> own;
    own.reserve(spectra.each.size());
    for (const auto& each : spectra.each) own.push_back(each[bin]);
    const double usual = quantile(own, 0.25) / spectra.floor[bin];
    peaks.push_back({{Complex(-decay, kTwoPi * frequency), usual, decays},
                     frequency,
                     spectra.at(bin),
                     usual > kLeastTonePower});
  }
  return peaks;
}

// Mains stay within 0.2 % of 50 or 60 Hz. `resolution` is a bin's width in Hz.
bool is_on_mains(double hertz, double resolution) {
  static constexpr double kMainsWander = 2e-3, kHighestHarmonic = 100;
  const auto is_harmonic = [&](double mains) {
    const double harmonic = std::rint(std::abs(hertz) / mains);
    return resolution < mains && harmonic <= kHighestHarmonic &&
           std::abs(std::abs(hertz) - harmonic * mains) <
               kMainsWander * std::abs(hertz) + resolution / 20;
  };
  return is_harmonic(50) || is_harmonic(60);
}

enum Claim { kNone, kHum, kSteady, kDecaying };

Claim claim_of(const Peak& peak, bool is_complex, Index count, double hint, double sample_rate) {
  const double bin = 1 / as_double(count);
  if (std::abs(peak.frequency - hint) > std::max(kHintReach * std::abs(hint), kMainLobe * bin)) {
    return kNone;
  }
  // At 0 Hz a real signal has its baseline, and a complex one its offset.
  const double from_zero = std::abs(peak.frequency) / bin;
  if (is_complex ? from_zero < 0.25 && !peak.tone.decays : from_zero < kMainLobe) return kNone;
  if (peak.tone.decays) return kDecaying;
  return is_on_mains(peak.frequency * sample_rate, bin * sample_rate) ? kHum : kSteady;
}

}  // namespace

Survey survey_lines(const std::vector<Shot>& pilot, bool is_complex, Index first, Index last,
                    double hint, double sample_rate) {
  const Index whole = last - first;
  const auto in_whole = find_peaks(levelled(pilot, is_complex, first, whole), is_complex);
  Survey survey;
  Claim best = kNone;
  // The window hides a decay that is short against the shot, so shorter looks follow.
  for (Index count = whole; count >= kShortestShot / 2 && best < kSteady; count /= 3) {
    const auto peaks = count == whole
                           ? in_whole
                           : find_peaks(levelled(pilot, is_complex, first, count), is_complex);
    for (const Peak& peak : peaks) {
      const Claim claim = claim_of(peak, is_complex, count, hint, sample_rate);
      const auto is_same = [&](const Peak& other) {
        return !other.tone.decays &&
               std::abs(other.frequency - peak.frequency) * as_double(count) < kMainLobe;
      };
      const bool is_known = count < whole && claim != kDecaying &&
                            std::any_of(in_whole.begin(), in_whole.end(), is_same);
      if (claim <= best || is_known) continue;
      best = claim;
      survey = {peak.tone, {}, std::min(whole, 9 * count)};
    }
  }
  if (best == kNone) {
    throw Error(ErrorCode::no_signal,
                std::isnan(hint)
                    ? "no line stands out of the noise in the shots; check that each row is one "
                      "shot, or average shots that share their phase"
                    : text("no line stands out within 6 % of ", hint * sample_rate,
                           " Hz; check the hint and the sample rate, or leave the hint out"));
  }

  const auto away = [&](const Tone& tone) {
    return std::abs(wrap((tone.exponent - survey.line.exponent).imag() / kTwoPi)) *
           as_double(whole);
  };
  for (const Peak& peak : in_whole) {
    const bool is_offset = !peak.tone.decays && std::abs(peak.frequency) * as_double(whole) < 0.25;
    if (peak.is_persistent && !is_offset && away(peak.tone) >= kMainLobe) {
      survey.others.push_back(peak.tone);
    }
  }
  std::stable_sort(survey.others.begin(), survey.others.end(), [&](const Tone& a, const Tone& b) {
    return a.strength / square(away(a)) > b.strength / square(away(b));
  });
  survey.others.resize(std::min(length(survey.others), kMostTones));
  return survey;
}

}  // namespace spinsmooth::shots
