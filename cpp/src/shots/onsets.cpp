// Finds pulses by what sets them apart from noise, hum and spikes: the signal's size rises at once
// and falls slowly.
#include <numeric>

#include "dsp/fft.hpp"
#include "shots/cutting.hpp"

namespace spinsmooth::shots {
namespace {

constexpr Index kFinestHop = 4;              // samples
constexpr Index kMostHops = Index{1} << 18;  // in one look for the pulses' time scale
constexpr Index kHopsPerWidth = 8;           // in the pass over the whole record
constexpr Index kMostFoldBins = Index{1} << 16;
// Noise passes this many standard deviations in one of a billion places.
constexpr double kRiseSigmas = 6;
// Of the typical pulse's rise. The first revival of a decay in a uniform gradient has 0.22.
constexpr double kLeastRise = 0.35;
// Above this many standard deviations, an onset is timed to a small part of the width.
constexpr double kSharpSigmas = 50;
// Below this many, some pulses fall under the limit, and only their period finds them all.
constexpr double kSureSigmas = 10;
constexpr Index kManyPulses = 8;

Complex sample_at(const double* values, Index n, bool is_complex) {
  return is_complex ? Complex(values[2 * n], values[2 * n + 1]) : Complex(values[n]);
}

// The median of the first samples: the level between pulses, which a large pulse does not pull.
Complex resting_level(const Samples& samples) {
  std::vector<double> real, imaginary;
  for_each_chunk(samples, std::min(samples.size(), kMostHops), 1, {},
                 [&](Index, Index count, const double* values) {
                   for (Index n = 0; n < count; ++n) {
                     const Complex value = sample_at(values, n, samples.is_complex());
                     if (!std::isfinite(power(value))) continue;
                     real.push_back(value.real());
                     imaginary.push_back(value.imag());
                   }
                 });
  return real.empty() ? Complex() : Complex(median(real), median(imaginary));
}

// What is listened to: the samples about their resting level, or the differences of neighbours,
// in which hum far below the line is faint.
struct Ear {
  Complex rest;
  bool is_complex = false, differences = false;

  [[nodiscard]] double power_at(const double* values, Index n) const {
    const Complex other =
        differences ? sample_at(values, std::max<Index>(n - 1, 0), is_complex) : rest;
    return power(sample_at(values, n, is_complex) - other);
  }
};

// The root mean square in each hop, kept as a running total. A gap repeats the hop before it, and
// the median of each hop and its next neighbours but one removes spikes.
struct Loudness {
  Index hop = 0;
  std::vector<double> total{0};

  [[nodiscard]] Index size() const { return length(total) - 1; }
  [[nodiscard]] double mean(Index first, Index last) const {
    first = std::clamp<Index>(first, 0, size() - 1);
    last = std::clamp(last, first + 1, size());
    return (total[last] - total[first]) / as_double(last - first);
  }
  [[nodiscard]] double rise(Index at, Index width) const {
    return mean(at, at + width) - mean(at - width, at);
  }
};

Loudness measure_loudness(const Samples& samples, Index size, Index hop, const Ear& ear,
                          const Monitor& monitor) {
  std::vector<double> levels;
  for_each_chunk(samples, size, hop, monitor, [&](Index, Index count, const double* values) {
    for (Index first = 0; first + hop <= count; first += hop) {
      double sum = 0;
      for (Index n = first; n < first + hop; ++n) sum += ear.power_at(values, n);
      const double before = levels.empty() ? 0 : levels.back();
      levels.push_back(std::isfinite(sum) ? std::sqrt(sum / as_double(hop)) : before);
    }
  });
  Loudness loudness{hop};
  for (Index at = 0, last = length(levels) - 1; at <= last; ++at) {
    const auto [low, high] =
        std::minmax(levels[std::max<Index>(at - 2, 0)], levels[std::min(at + 2, last)]);
    loudness.total.push_back(loudness.total.back() + std::clamp(levels[at], low, high));
  }
  return loudness;
}

struct Scale {
  Index width = 0;               // samples
  double skew = 0, clarity = 0;  // the third moment, and that in standard deviations
};

// Rises and falls that are alike cancel in the third moment of the rise. That moment is largest
// where the width matches the decay.
Scale most_skewed(const Loudness& loudness, Scale best) {
  for (Index width = 2; 4 * width <= loudness.size(); width *= 2) {
    const Index step = std::max<Index>(1, width / kHopsPerWidth);
    double sum = 0, squares = 0;
    for (Index at = step; at + width <= loudness.size(); at += step) {
      const double rise = loudness.rise(at, width);
      sum += cube(rise);
      squares += square(rise);
    }
    const double share = as_double(step) / as_double(loudness.size()), skew = sum * share;
    if (skew > best.skew)
      best = {width * loudness.hop, skew, skew / std::pow(squares * share, 1.5)};
  }
  return best;
}

struct Rises {
  std::vector<Index> hops;
  double height = 0, noise = 0;  // of a typical one
  double before = 0, after = 0;  // the loudness on either side of a typical one
};

Rises find_rises(const Loudness& loudness, Index width) {
  Rises rises;
  std::vector<double> steps;
  // Over one hop the median has made neighbours alike, so the noise is read over a few.
  const Index run = std::clamp<Index>(width / 2, 1, 4);
  for (Index at = 1; at < loudness.size(); ++at) steps.push_back(std::abs(loudness.rise(at, run)));
  constexpr double kMedianOfNormal = 0.6745;  // of its absolute value
  rises.noise =
      quantile(steps, 0.5) / kMedianOfNormal * std::sqrt(as_double(run) / as_double(width));

  std::vector<std::pair<double, Index>> peaks;
  for (Index at = 1; at + width <= loudness.size(); ++at) {
    const double height = loudness.rise(at, width);
    const double shortfall = as_double(width) / as_double(std::min(at, width));
    bool is_peak = height > kRiseSigmas * rises.noise * std::sqrt((1 + shortfall) / 2);
    for (Index away = 1; is_peak && away <= width; ++away) {
      is_peak = height >= loudness.rise(at + away, width) &&
                (at - away < 1 || height > loudness.rise(at - away, width));
    }
    if (is_peak) {
      peaks.emplace_back(height, at);
    }
  }
  if (peaks.empty()) return rises;

  // The median by height, so that neither many small peaks nor a few huge ones set it.
  auto sorted = peaks;
  std::sort(sorted.begin(), sorted.end());
  double rest = 0;
  for (const auto& peak : sorted) rest += peak.first / 2;
  for (const auto& [height, at] : sorted) {
    rises.height = height;
    rises.after = loudness.mean(at, at + width);
    rises.before = rises.after - height;
    rest -= height;
    if (rest <= 0) break;
  }
  for (const auto& [height, at] : peaks) {
    if (height > kLeastRise * rises.height) rises.hops.push_back(at);
  }
  return rises;
}

// The likeliest place of an upward step in a variance.
Index step_in(const std::vector<double>& powers) {
  const double total = std::accumulate(powers.begin(), powers.end(), 0.0);
  const double floor = 1e-12 * total / as_double(length(powers));  // silence has no logarithm
  Index best = length(powers) / 2;
  double before = 0, least = HUGE_VAL;
  for (Index n = 1; n < length(powers); ++n) {
    before += powers[n - 1];
    const double early = as_double(n), late = as_double(length(powers) - n);
    const double low = before / early + floor, high = (total - before) / late + floor;
    const double cost = early * std::log(low) + late * std::log(high);
    if (high > low && cost < least) {
      least = cost;
      best = n;
    }
  }
  return best;
}

double onset_near(const Samples& samples, Index place, Index reach, const Ear& ear) {
  const Index first = std::max<Index>(place - reach, 0);
  const Index count = std::min(place + reach, samples.size()) - first;
  std::vector<double> scratch(2 * count), powers(count);
  const double* values = samples.read(first, count, scratch.data());
  for (Index n = 0; n < count; ++n) {
    const double own = ear.power_at(values, n);
    powers[n] = std::isfinite(own) ? own : 0;
  }
  return as_double(first + step_in(powers));
}

// An even grid from the first onset to the last, if nine in ten lie within `tolerance` of one.
Starts on_a_grid(const std::vector<double>& onsets, double tolerance) {
  if (length(onsets) < 3) return {onsets};
  std::vector<double> gaps(onsets.size());
  std::adjacent_difference(onsets.begin(), onsets.end(), gaps.begin());
  gaps.erase(gaps.begin());
  const double usual = median(gaps);
  double sum = 0, count = 0;
  for (const double gap : gaps) {
    if (std::abs(gap - usual) > 2 * tolerance) continue;
    sum += gap;
    ++count;
  }
  double period = sum / count;

  // Each onset is counted from the last one that fitted, so the period's error does not add up.
  const auto is_whole = [&](double gap) {
    return std::abs(wrap(gap / period)) * period < 2 * tolerance;
  };
  const Index anchor = std::find_if(gaps.begin(), gaps.end(), is_whole) - gaps.begin();
  std::vector<double> numbers{0}, places{onsets[anchor]};
  for (Index k = anchor + 1; k < length(onsets); ++k) {
    if (!is_whole(onsets[k] - places.back())) continue;
    numbers.push_back(numbers.back() + std::rint((onsets[k] - places.back()) / period));
    places.push_back(onsets[k]);
  }
  const double kept = as_double(length(places));
  const double middle = std::accumulate(numbers.begin(), numbers.end(), 0.0) / kept;
  const double centre = std::accumulate(places.begin(), places.end(), 0.0) / kept;
  double along = 0, spread = 0;
  for (Index k = 0; k < length(places); ++k) {
    along += (numbers[k] - middle) * (places[k] - centre);
    spread += square(numbers[k] - middle);
  }
  if (!(spread > 0)) return {onsets};
  period = along / spread;
  const double origin = centre - middle * period;
  const auto fitting = std::count_if(onsets.begin(), onsets.end(), [&](double onset) {
    return std::abs(wrap((onset - origin) / period)) * period <= tolerance;
  });
  if (10 * fitting < 9 * length(onsets)) return {onsets};
  Starts grid{{}, period};
  for (Index k = 0; k <= nearest(numbers.back()); ++k) {
    grid.places.push_back(origin + as_double(k) * period);
  }
  return grid;
}

// A pulse at the very start has no rise, and those at either end of a grid may be faint.
Starts with_ends(Starts starts, const Loudness& loudness, const Rises& rises, Index width,
                 double tolerance) {
  auto& places = starts.places;
  if (std::isnan(starts.period)) {
    // The record may as well begin in mid-decay, so only a full-sized start counts.
    if (places.front() > as_double(2 * width * loudness.hop) &&
        loudness.mean(0, width) > rises.before + 0.9 * rises.height) {
      places.insert(places.begin(), 0);
    }
    return starts;
  }
  starts.guessed_before =
      std::max<Index>(static_cast<Index>((places.front() + tolerance) / starts.period), 0);
  const double origin = places.front() - as_double(starts.guessed_before) * starts.period;
  const Index known = starts.guessed_before + length(places);
  const double room = as_double(loudness.size() * loudness.hop) - origin;
  places.resize(std::max<Index>(known, nearest(room / starts.period)));
  starts.guessed_after = length(places) - known;
  for (Index k = 0; k < length(places); ++k) {
    places[k] = std::max(origin + as_double(k) * starts.period, 0.0);
  }
  return starts;
}

// The period in samples at which the rises repeat throughout the record, or NaN.
double repeat_period(const Loudness& loudness, Index width) {
  const Index count = std::min(loudness.size(), 4 * kMostHops);
  Fft fft(power_of_two_above(2 * count));
  std::vector<Complex> values(fft.size());
  for (Index at = width; at + width < count; ++at) values[at] = loudness.rise(at, width);
  fft.transform(values);
  for (Complex& value : values) value = power(value);
  fft.transform(values);
  const auto alike = [&](Index lag) {
    return values[lag].real() / as_double(count - lag) * as_double(count) / values[0].real();
  };
  const auto best_near = [&](Index first, Index last) {
    Index best = first;
    for (Index lag = first; lag <= last; ++lag) best = alike(lag) > alike(best) ? lag : best;
    return best;
  };
  // Noise has about one independent rise in a width.
  const double limit = kRiseSigmas * std::sqrt(2 * as_double(width) / as_double(count));
  if (count < 16 * width) return kUnset;
  const double top = alike(best_near(2 * width, count / 4));
  Index lag = 2 * width;
  while (lag < count / 4 && alike(lag) < 0.6 * top) ++lag;
  double period = as_double(lag) + as_double(width) / 4;
  for (Index multiple = 1; as_double(multiple) * period < as_double(count / 2); multiple *= 2) {
    const Index expected = nearest(as_double(multiple) * period);
    lag = best_near(expected - width / 2, expected + width / 2);
    if (!(alike(lag) > std::max(limit, top / 3))) return kUnset;
    period =
        (as_double(lag) + vertex(alike(lag - 1), alike(lag), alike(lag + 1))) / as_double(multiple);
  }
  return period * as_double(loudness.hop);
}

// Ever longer and coarser looks at the record's beginning, until one holds many decays.
Scale pulse_scale(const Samples& samples, const Ear& ear, const Monitor& monitor) {
  Scale scale;
  for (Index hop = kFinestHop;; hop *= 16) {
    const Index size = std::min(samples.size(), hop * kMostHops);
    const Loudness look = measure_loudness(samples, size, hop, ear, monitor);
    scale = most_skewed(look, scale);
    if (size == samples.size() ||
        (scale.width >= 2 * hop &&
         length(find_rises(look, scale.width / hop).hops) >= kManyPulses)) {
      return scale;
    }
  }
}

}  // namespace

Starts find_pulses(const Samples& samples, const Monitor& monitor) {
  Ear ear{resting_level(samples), samples.is_complex(), false}, other = ear;
  other.differences = true;
  Scale scale = pulse_scale(samples, ear, monitor.stage(0, 0));
  const Scale rival = pulse_scale(samples, other, monitor.stage(0, 0));
  if (rival.clarity > scale.clarity) {
    scale = rival;
    ear = other;
  }
  const Index hop = std::max(kFinestHop, scale.width / kHopsPerWidth), width = scale.width / hop;
  if (width > 0) {
    const Loudness loudness =
        measure_loudness(samples, samples.size(), hop, ear, monitor.stage(0, 0.6));
    const Rises rises = find_rises(loudness, width);
    if (rises.height > kSureSigmas * rises.noise) {
      std::vector<double> onsets;
      for (const Index at : rises.hops) {
        monitor.report(0.6 + 0.4 * as_double(at) / as_double(loudness.size()));
        onsets.push_back(onset_near(samples, at * hop, std::max(scale.width / 2, 4 * hop), ear));
      }
      const bool is_sharp = rises.height > kSharpSigmas * rises.noise;
      const double tolerance = as_double(kFinestHop + scale.width / (is_sharp ? 16 : 2));
      return with_ends(on_a_grid(onsets, tolerance), loudness, rises, width, tolerance);
    }
    const double period = repeat_period(loudness, width);
    if (period >= kShortestShot)
      return find_periodic_pulses(samples, period, monitor.stage(0.6, 1));
  }
  throw Error(ErrorCode::no_signal,
              "no pulses stand out in the record; give their period, their starts or a trigger. "
              "For a single decay give starts=[0] (--starts 0)");
}

Starts find_periodic_pulses(const Samples& samples, double period, const Monitor& monitor) {
  const Ear ear{resting_level(samples), samples.is_complex(), false};
  const Index bins = std::min(static_cast<Index>(period), kMostFoldBins);
  const double bins_per_sample = as_double(bins) / period;
  std::vector<double> folded(bins), counts(bins);
  for_each_chunk(
      samples, samples.size(), 1, monitor, [&](Index first, Index count, const double* values) {
        double place = std::fmod(as_double(first), period);
        for (Index n = 0; n < count; ++n, ++place) {
          if (place >= period) place -= period;
          // Sizes, since in powers a spike would outweigh many pulses.
          const double own = std::sqrt(ear.power_at(values, n));
          if (!std::isfinite(own)) continue;
          const Index bin = std::min(static_cast<Index>(place * bins_per_sample), bins - 1);
          folded[bin] += own;
          ++counts[bin];
        }
      });
  for (Index bin = 0; bin < bins; ++bin) folded[bin] /= std::max(counts[bin], 1.0);

  // Three turns, so that each place in the middle one has a past and a future.
  Loudness turns{1};
  for (Index n = 0; n < 3 * bins; ++n) {
    turns.total.push_back(turns.total.back() + folded[n % bins]);
  }
  const Index width = std::clamp<Index>(most_skewed(turns, {}).width, 4, bins / 4);
  Index top = bins;
  for (Index at = bins; at < 2 * bins; ++at) {
    if (turns.rise(at, width) > turns.rise(top, width)) top = at;
  }
  std::vector<double> around;
  for (Index n = top - width; n < top + width; ++n) around.push_back(square(folded[n % bins]));
  double origin = as_double((top - width + step_in(around)) % bins) / bins_per_sample;
  // A record that was started by its first pulse keeps that pulse.
  if (period - origin < as_double(kFinestHop) + period / 100) origin = 0;

  Starts grid{{origin}, period};
  while (grid.places.back() + 1.5 * period <= as_double(samples.size())) {
    grid.places.push_back(origin + as_double(length(grid.places)) * period);
  }
  return grid;
}

}  // namespace spinsmooth::shots
