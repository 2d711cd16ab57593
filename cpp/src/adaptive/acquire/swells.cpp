#include "adaptive/acquire/swells.hpp"

#include "dsp/periodogram.hpp"

namespace spinsmooth {
namespace {

constexpr double kDeepFade = 3;              // in amplitude; modulation of up to 50 % makes none
constexpr double kSwellSnr = 2 * kClearSnr;  // the noise then makes none either
constexpr Index kFewestSwells = 6;           // a decay in a gradient has up to that many lobes
constexpr double kSudden = 0.25;             // the share of a pulse that its rise takes, at most
constexpr double kRegular = 0.25;  // spread of the swells' lengths; narrow-band noise has 0.6
// Narrow-band noise peaks at about 2.5 times its power, once per inverse bandwidth.
constexpr double kPeakPower = 2.5;
constexpr double kClearRhythm = 15;  // over the floor; noise gives that in one bin of 3 million

struct Swell {
  double start, top, end, amplitude;  // positions, and the amplitude at the top
};

// The path's amplitudes, with a zero wherever samples show no line.
std::vector<Sighting> envelope_of(const Baseband& band, const std::vector<Sighting>& path) {
  std::vector<Sighting> points;
  points.reserve(path.size());
  const auto add_absence = [&](Index first, Index last) {
    const auto is_there = [](float weight) { return weight > 0; };
    if (2 * std::count_if(band.weight.begin() + first, band.weight.begin() + last, is_there) <=
        last - first)
      return;
    for (const Index position : {first, last}) points.emplace_back().position = as_double(position);
  };
  Index done = 0;
  for (const Sighting& seen : path) {
    add_absence(done, seen.first);
    points.push_back(seen);
    done = seen.last;
  }
  add_absence(done, band.size());
  return points;
}

std::vector<Swell> list_swells(const std::vector<Sighting>& points) {
  std::vector<Swell> swells;
  Index top = 0, trough = 0;
  bool rising = true;
  for (Index n = 0; n < length(points); ++n) {
    const double amplitude = points[n].amplitude;
    if (rising) {
      if (amplitude > points[top].amplitude) top = n;
      if (kDeepFade * amplitude >= points[top].amplitude) continue;
      Index start = top;
      while (start > 0 && kDeepFade * points[start].amplitude > points[top].amplitude) --start;
      if (points[top].snr > kSwellSnr) {
        swells.push_back({points[start].position, points[top].position, points[n].position,
                          points[top].amplitude});
      }
      trough = n;
    } else {
      if (amplitude < points[trough].amplitude) trough = n;
      if (amplitude <= kDeepFade * points[trough].amplitude) continue;
      top = n;
    }
    rising = !rising;
  }
  return swells;
}

}  // namespace

Swells find_swells(const Baseband& band, const std::vector<Sighting>& path) {
  const std::vector<Swell> swells = list_swells(envelope_of(band, path));
  Swells found;
  found.count = length(swells);
  if (found.count < kFewestSwells) return found;
  std::vector<double> rises, densities, periods;
  for (const Swell& swell : swells) {
    // A frame blurs the rise by its own length.
    rises.push_back((swell.top - swell.start - kCell) / (swell.end - swell.start));
    densities.push_back(square(swell.amplitude) * (swell.end - swell.start) / kPeakPower);
    if (&swell != &swells.front()) periods.push_back(swell.top - (&swell - 1)->top);
  }
  found.period = median(periods);
  found.density = median(densities);
  const bool is_regular =
      quantile(periods, 0.84) - quantile(periods, 0.16) < 2 * kRegular * found.period;
  const bool is_sudden = quantile(rises, 0.84) < kSudden;
  const bool is_slow = found.period > 16 * kCell;
  found.envelope = is_sudden && (is_regular || is_slow) ? Envelope::pulses
                   : is_regular                         ? Envelope::beats
                                                        : Envelope::noise;
  return found;
}

Rhythm find_rhythm(const Baseband& band, double least) {
  std::vector<double> powers(band.size());
  const double bin = 1 / as_double(band.size());
  double mean = 0, mean_square = 0;
  for (Index j = 0; j < band.size(); ++j) {
    const double size = power(band.value[j]);
    powers[j] = size;
    mean += bin * size;
    mean_square += bin * square(size);
  }
  // A floor from the bins nearby scatters. Noise has at most twice its mean one, under the taper.
  const double floor =
      std::max(2 * bin * (mean_square - square(mean)), square(least) / kClearRhythm);
  const auto peaks = Periodogram(powers, band.weight).peaks(kClearRhythm, floor);
  const auto strongest = std::find_if(peaks.begin(), peaks.end(), [&](const auto& peak) {
    return peak.frequency > kFewestSwells * bin;
  });
  if (strongest == peaks.end()) return {};
  const auto is_overtone = [&](const auto& peak) {
    return std::abs(wrap(peak.frequency - 2 * strongest->frequency)) < bin;
  };
  return {1 / strongest->frequency, std::sqrt(strongest->power),
          std::any_of(peaks.begin(), peaks.end(), is_overtone)};
}

}  // namespace spinsmooth
