#include "adaptive/fit/leftovers.hpp"

#include "dsp/periodogram.hpp"

namespace spinsmooth {
namespace {

constexpr double kFewestCycles = 4;       // in the record; fewer are not told from drift
constexpr double kAmplitudeShare = 0.25;  // of the phase's power; another line gives as much

// Of a sine with five blocks a period, a parabola in each block and the taper leave under this.
constexpr double kParabolaError = 0.02;

// The swing in radians of the fixed shapes at this frequency, from their slopes, which hold no
// trend.
double swing_of_shapes(const FittedLine& line, double frequency) {
  if (line.shapes.empty()) return 0;
  // The error repeats in every block, so it also shows about multiples of their rate.
  const double per_block = std::max(std::abs(wrap(frequency * as_double(line.tuning().block))),
                                    kFewestCycles / as_double(line.blocks()));
  Complex sum = 0;
  for (Index k = 0; k < line.blocks(); ++k)
    sum += line.shape_state(k)[2] * phasor(-per_block * as_double(k));
  return kTwoPi * std::abs(sum) / as_double(line.blocks()) / square(kTwoPi * per_block);
}

}  // namespace

std::optional<Leftover> find_leftover(const FollowedLine& followed, const FittedLine& line,
                                      double records) {
  if (line.leaves_only_noise) return std::nullopt;
  const Baseband& band = followed.band;
  // Both quadratures as fractions of the amplitude, weighted by their information.
  const Index block = line.tuning().block, size = line.blocks() * block;
  std::vector<double> across(size), along(size);
  std::vector<float> weight(size);
  for (Index k = 0; k < line.blocks(); ++k) {
    const double amplitude = line.amplitude.smoothed[k].mean;
    if (std::isinf(line.phase.channels[0].variance[k]) || line.phase.events.count(k) > 0) continue;
    const double normal = 1 / (amplitude * taper_gain(line.reference.phase[k][1] / as_double(block),
                                                      line.tuning().hop));
    turn_back(band, k * block, line.reference.phase[k], line.tuning(), [&](Index j, Complex value) {
      across[j] = value.imag() * normal;
      along[j] = value.real() * normal - 1;
      weight[j] = static_cast<float>(band.weight[j] * square(amplitude));
    });
  }
  const Periodogram spectrum(across, weight);
  const double white = spectrum.noise_gain() * line.tuning().noise / 2;
  const double threshold = power_limit(as_double(size), 1 / records);
  for (const Periodogram::Peak& peak : spectrum.peaks(threshold, white)) {
    if (peak.frequency * as_double(size) < kFewestCycles) continue;
    if (peak.frequency * followed.clear_length > 0.5) continue;  // a subtraction may have made it
    if (peak.power < square(kParabolaError * swing_of_shapes(line, peak.frequency))) continue;
    const std::vector<Complex> turns = phasors(-peak.frequency, size);
    Complex sum = 0;
    double total = 0;
    for (Index j = 0; j < size; ++j) {
      sum += turns[j] * (along[j] * weight[j]);
      total += weight[j];
    }
    const bool beats = power(sum / total) > kAmplitudeShare * peak.power;
    return Leftover{peak.frequency, peak.power / peak.floor, !beats};
  }
  return std::nullopt;
}

}  // namespace spinsmooth
