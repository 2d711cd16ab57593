#include "adaptive/read/readings.hpp"

#include "base/pairs.hpp"

namespace spinsmooth {
namespace {

constexpr double kStrongSnr = 50;  // squared amplitude over variance

}  // namespace

Grid block_grid(const Tuning& tuning) {
  return {tuning.sample_rate, value_centre(as_double(tuning.block - 1) / 2, tuning.hop),
          as_double(tuning.block * tuning.hop), tuning.carrier, tuning.scale};
}

double mean_curvature(const Tuning& tuning) {
  const double hop = as_double(tuning.hop), block = hop * as_double(tuning.block);
  return (square(block) + 2 * square(hop) - 3) / (24 * square(block));
}

BlockMean block_mean(const Baseband& band, Index first, const PhaseState& reference,
                     const Tuning& tuning) {
  Complex sum = 0;
  double weight = 0;
  const double step = 1 / as_double(tuning.block), offset = reference[1] * step;
  if (reference[2] != 0) {
    turn_back(band, first, reference, tuning, [&](Index j, Complex value) {
      sum += value * static_cast<double>(band.weight[j]);
      weight += band.weight[j];
    });
  } else {  // Horner's rule, with a third of the products
    const Factor advance(phasor(offset));
    Pair turned = Pair::Zero();
    for (Index j = first; j < first + tuning.block; ++j) {
      turned = advance * turned + as_pair(band.value[j]) * static_cast<double>(band.weight[j]);
      weight += band.weight[j];
    }
    sum = as_complex(turned) * phasor(-reference[0] - (reference[1] - offset) / 2);
  }
  if (weight == 0 || std::abs(offset) > 0.5) return {};
  // The taper scales line and noise alike, but lets in the noise one cycle per hop away.
  const double aliased = tuning.hop > 1 ? square(cube(offset / (1 - std::abs(offset)))) : 0;
  return {sum * (1 / (weight * taper_gain(offset, tuning.hop))),
          std::max(tuning.noise * (1 + aliased) / (2 * weight), kLeastVariance)};
}

double read_amplitude(const BlockMean& mean) {
  const double squared = power(mean.value);
  return squared > 1e3 * mean.variance ? std::sqrt(squared) : mean.value.real();
}

PhaseReading read_phase(const BlockMean& mean, double amplitude) {
  if (std::isinf(mean.variance) || square(amplitude) < 1e-6 * mean.variance || amplitude < 0) {
    return {};
  }
  if (std::min(square(amplitude), power(mean.value)) > kStrongSnr * mean.variance) {
    const double squared = std::min(square(amplitude), 2 * power(mean.value));
    return {cycles_of(mean.value), mean.variance / (squared * square(kTwoPi))};
  }
  return {mean.value.imag() / (kTwoPi * amplitude), mean.variance / square(kTwoPi * amplitude)};
}

}  // namespace spinsmooth
