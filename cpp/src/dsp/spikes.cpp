#include "dsp/spikes.hpp"

#include <array>

#include "base/lanes.hpp"
#include "spinsmooth/result.hpp"

namespace spinsmooth {
namespace {

constexpr Index kSpikeGroup = 16;  // samples; a decay must last three groups to be none
constexpr Index kWidestSpike = 4;  // samples
// Times a group's usual largest step. Gaussian noise gets there once in 1e12 samples.
constexpr double kSpikeStep = 4;

double step_between(double a, double b) { return std::abs(a - b); }
double step_between(Complex a, Complex b) {
  return std::abs(a.real() - b.real()) + std::abs(a.imag() - b.imag());
}

// Into the four samples from `to` on.
Lanes steps_into(const double* to) { return size_of(Lanes::from(to) - Lanes::from(to - 1)); }
Lanes steps_into(const Complex* to) {
  return Lanes::of([&](int lane) { return step_between(to[lane], to[lane - 1]); });
}

// The largest step into each group's samples, of those that are numbers.
template <class Sample>
std::vector<double> largest_steps(const Sample* samples, Index groups) {
  std::vector<double> steps(groups);
  for (Index n = 1; n < kSpikeGroup; ++n) {
    steps[0] = std::max(steps[0], step_between(samples[n], samples[n - 1]));
  }
  in_lanes([=, to = steps.data()] {
    for (Index group = 1; group < groups; ++group) {
      Lanes lanes = 0;
      for (Index n = 0; n < kSpikeGroup; n += Lanes::kCount)
        lanes = larger(lanes, steps_into(samples + group * kSpikeGroup + n));
      to[group] = largest(lanes);
    }
  });
  return steps;
}

template <class Sample>
void blank_spikes_in(Sample* samples, Index size) {
  const Index groups = size / kSpikeGroup;
  std::array<double, 5> around{};
  if (groups < length(around)) return;
  const std::vector<double> largest = largest_steps(samples, groups);
  for (Index group = 0; group < groups; ++group) {
    const auto first = largest.begin() + std::clamp<Index>(group - 2, 0, groups - length(around));
    if (largest[group] <=
        kSpikeStep * std::min(std::min(std::min(first[0], first[1]), std::min(first[2], first[3])),
                              first[4]))
      continue;
    std::copy_n(first, around.size(), around.begin());
    std::sort(around.begin(), around.end());
    const double limit = kSpikeStep * around[2];
    const auto is_far = [&](Index a, Index b) {
      return step_between(samples[a], samples[b]) > limit;
    };
    for (Index n = std::max<Index>(group * kSpikeGroup, 1);
         limit > 0 && n < (group + 1) * kSpikeGroup; ++n) {
      if (!is_far(n, n - 1)) continue;
      Index end = n;
      while (end < size && end - n <= kWidestSpike && is_far(end, n - 1)) ++end;
      if (end - n <= kWidestSpike) {
        std::fill(samples + n, samples + end, kUnset);
      } else if (n <= kWidestSpike) {  // the segment began within the spike
        std::fill_n(samples, n, kUnset);
      }
    }
  }
}

}  // namespace

void blank_spikes(double* values, Index size, bool is_complex) {
  if (is_complex) return blank_spikes_in(reinterpret_cast<Complex*>(values), size);
  blank_spikes_in(values, size);
}

}  // namespace spinsmooth
