#include "adaptive/clean/steady_tones.hpp"

#include "base/pairs.hpp"
#include "dsp/periodogram.hpp"

namespace spinsmooth {
namespace {

constexpr double kFalsePeak = 1e-5;  // per baseband
constexpr Index kMostSharpPeaks = 48;
constexpr double kTwinSnr = 6;         // at one given frequency, noise gives that once in 400
constexpr double kTwinShare = 0.1;     // of a tooth's power, in the tooth across the line
constexpr double kDominant = 2.0 / 3;  // the rest then adds at most a third to a beat
constexpr Index kQuarters = 4;
constexpr double kClearDecay = 4;     // sigmas
constexpr double kFastestDecay = 40;  // over the record; the window hides any faster one

// Cycles in a run of values; its mean then loses under 2 % of a tone.
constexpr double kFlatTurn = 0.1;
constexpr Index kFewestMeans = 512;  // so the fastest decay changes little within a run
constexpr Index kToneRun = 64;       // values between two exact exponentials

// exp(rate * j), for j from the record's middle, as the product of a coarse and a fine factor.
struct DampedTone {
  std::vector<Complex> coarse, fine;

  DampedTone(Complex rate, Index size)
      : coarse(powers(rate * as_double(kToneRun), (size + kToneRun - 1) / kToneRun,
                      -as_double(size) / (2 * kToneRun))),
        fine(powers(rate, kToneRun, 0)) {}

  static std::vector<Complex> powers(Complex rate, Index count, double first) {
    const double frequency = rate.imag() / kTwoPi, ratio = std::exp(rate.real());
    std::vector<Complex> all = phasors(frequency, count, frequency * first);
    double size = std::exp(rate.real() * first);
    for (Index n = 0; n < count; ++n, size *= ratio) all[n] *= size;
    return all;
  }
};

struct ToneStep {
  Complex amplitude, rate_change;
  double energy = 0, leverage = 0;  // of the tone, and of its derivative by the rate
};

// One Gauss-Newton step, under a window that keeps other lines out.
ToneStep step_tone(const Baseband& band, const std::vector<double>& window, Complex rate) {
  const DampedTone tone(rate, band.size());
  std::array<Factor, kToneRun> backward;
  std::array<double, kToneRun> powers{};
  for (Index n = 0; n < kToneRun; ++n) {
    backward[n] = Factor(std::conj(tone.fine[n]));
    powers[n] = power(tone.fine[n]);
  }
  Complex overlap = 0, moment = 0;
  double energy = 0, centre = 0, spread = 0;
  for (Index first = 0; first < band.size(); first += kToneRun) {
    // Sums of running sums, taken backwards, are moments about the run's start.
    Pair sum = Pair::Zero(), sums = Pair::Zero();
    double own = 0, owns = 0, second = 0;
    for (Index n = std::min(kToneRun, band.size() - first) - 1; n >= 0; --n) {
      const double weight = window[first + n] * band.weight[first + n];
      second += owns;
      owns += own;
      own += weight * powers[n];
      sums += sum;
      sum += backward[n] * (weight * as_pair(band.value[first + n]));
    }
    const Complex coarse = std::conj(tone.coarse[first / kToneRun]);
    const double t = as_double(first);
    overlap += coarse * as_complex(sum);
    moment += coarse * as_complex(sums + t * sum);
    energy += power(coarse) * own;
    centre += power(coarse) * (owns + t * own);
    spread += power(coarse) * (2 * second + (1 + 2 * t) * owns + t * t * own);
  }
  centre /= energy;
  const double leverage = spread - energy * square(centre);
  const Complex amplitude = overlap / energy;
  return {amplitude, (moment - centre * overlap) / (amplitude * leverage), energy, leverage};
}

std::vector<Complex> tone_values(Complex amplitude, Complex rate, Index size) {
  DampedTone tone(rate, size);
  for (Complex& factor : tone.coarse) factor *= amplitude;
  std::vector<Complex> values(size);
  for (Index j = 0; j < size; ++j) values[j] = tone.coarse[j / kToneRun] * tone.fine[j % kToneRun];
  return values;
}

// True if overlapping quarters of the record each hold the tone, within their noise.
bool holds_throughout(const Baseband& band, const std::vector<Complex>& tone,
                      const std::vector<double>& window, double floor) {
  const Index count = band.size() / kQuarters;
  Index seen = 0, agree = 0;
  for (Index part = 0; part < 2 * kQuarters - 1; ++part) {
    const Index first = part * band.size() / (2 * kQuarters);
    Complex overlap = 0;
    double energy = 0, total = 0;
    for (Index n = 0; n < count; ++n) {
      const double weight = window[n * kQuarters + kQuarters / 2] * band.weight[first + n];
      overlap += weight * band.value[first + n] * std::conj(tone[first + n]);
      energy += weight * power(tone[first + n]);
      total += weight;
    }
    if (total < 0.1 * as_double(count)) continue;
    const double tolerance = 0.25 + 2.5 * std::sqrt(kQuarters * floor * total / energy);
    seen += 1;
    agree += std::abs(overlap / energy - 1.0) < tolerance ? 1 : 0;
  }
  return agree >= 3 && agree >= seen - 2;  // one event spoils two quarters
}

}  // namespace

std::vector<SharpPeak> find_sharp_peaks(const Baseband& band, const std::vector<double>& window,
                                        const KnownLine& line) {
  const Periodogram spectrum(band.value, band.weight, window);
  const double white = line.noise * spectrum.noise_gain();
  const double threshold = power_limit(as_double(band.size()), kFalsePeak);
  std::vector<SharpPeak> found;
  for (const auto& [frequency, height, floor] : spectrum.peaks(threshold, white)) {
    found.push_back({frequency, height, floor});
  }
  found.resize(std::min(length(found), kMostSharpPeaks));

  const auto own = std::find_if(found.begin(), found.end(), [&](const SharpPeak& peak) {
    return !line.is_apart(peak.frequency);
  });
  if (own == found.end()) return found;
  for (SharpPeak& peak : found) {
    const double twin = spectrum.at(2 * own->frequency - peak.frequency);
    const bool is_summit = spectrum.is_summit(2 * own->frequency - peak.frequency);
    peak.is_tooth = &peak != &*own && is_summit && twin > kTwinSnr * peak.floor &&
                    twin > kTwinShare * peak.power && kTwinShare * twin < peak.power;
  }
  return found;
}

bool dominates(const KnownLine& line, const Baseband& band) {
  const Periodogram spectrum(band.value, band.weight);
  const double margin = 1.5 * line.resolution + 2 / as_double(band.size());
  return spectrum.power_between(line.lowest - margin, line.highest + margin) >
         kDominant * spectrum.power_between(-0.5, 0.5);
}

NarrowBand::NarrowBand(const Baseband& band, double centre)
    : centre_(centre), run_(std::max<Index>(band.size() / kFewestMeans, 1)) {
  const std::vector<Complex> turns = phasors(-centre_, run_);
  for (Index first = 0; first + run_ <= band.size(); first += run_) {
    Complex sum = 0;
    double weight = 1e-300;
    for (Index n = 0; n < run_; ++n) {
      sum += band.value[first + n] * turns[n] * static_cast<double>(band.weight[first + n]);
      weight += band.weight[first + n];
    }
    means_.value.push_back(sum * phasor(-centre_ * as_double(first)) / weight);
    means_.weight.push_back(static_cast<float>(weight / as_double(run_)));
  }
  window_ = hann_window(means_.size());
}

bool NarrowBand::holds(const SharpPeak& peak) const {
  return std::abs(wrap(peak.frequency - centre_)) * as_double(run_) < kFlatTurn;
}

std::optional<double> NarrowBand::tone_size(const SharpPeak& peak) const {
  const SharpPeak moved{wrap(peak.frequency - centre_) * as_double(run_), peak.power, peak.floor};
  const auto tone = fit_steady_tone(means_, window_, moved);
  return tone ? std::optional(tone->amplitude) : std::nullopt;
}

std::optional<Suspect> fit_steady_tone(const Baseband& band, const std::vector<double>& window,
                                       const SharpPeak& peak) {
  const double size = as_double(band.size());
  Complex rate(0, kTwoPi * peak.frequency);
  ToneStep step = step_tone(band, window, rate);
  // An earlier subtraction may have taken the peak along.
  if (!(4 * power(step.amplitude) > peak.power)) return std::nullopt;
  const double rate_variance = peak.floor * step.energy / (2 * peak.power * step.leverage);
  const bool decays = square(step.rate_change.real()) > square(kClearDecay) * rate_variance;
  for (int round = 0; round < (decays ? 12 : 2); ++round) {
    const Complex change(decays ? step.rate_change.real() : 0, step.rate_change.imag());
    rate += change / std::max(std::abs(change) * size / 4, 1.0);
    const bool left_peak = std::abs(rate.imag() / kTwoPi - peak.frequency) * size > 1;
    if (left_peak || !(std::abs(rate.real()) * size < kFastestDecay)) return std::nullopt;
    step = step_tone(band, window, rate);
    if (power(change) < 0.01 * rate_variance) break;
  }
  Suspect suspect{tone_values(step.amplitude, rate, band.size()), wrap(rate.imag() / kTwoPi), 0,
                  peak.power / peak.floor};
  suspect.amplitude = std::max(std::abs(suspect.tone.front()), std::abs(suspect.tone.back()));
  if (!std::isfinite(suspect.amplitude) ||
      !holds_throughout(band, suspect.tone, window, peak.floor)) {
    return std::nullopt;
  }
  return suspect;
}

}  // namespace spinsmooth
