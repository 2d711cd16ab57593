#include "sensors/find/snapshots.hpp"

#include <numeric>

#include "dsp/fft.hpp"

namespace spinsmooth::sensors {
namespace {

// A missing sample lets the room's noise through. This share of them costs 24 dB of rejection.
constexpr double kHarmlessGaps = 1.0 / 256;
constexpr double kLeastWindow = 0.1;  // of its energy: a frame with less in the stretch is skipped

// Loads a frame without its offset and slope, and with zeros in its gaps. Returns how many samples
// are missing; a frame that is stuck at one value misses all.
Index load_frame(const double* values, const Channel& channel, bool is_complex,
                 std::vector<Complex>& out) {
  const Index size = length(out);
  const auto is_number = [](Complex z) { return std::isfinite(z.real() + z.imag()); };
  const double inverse = 1 / channel.unit;
  double count = 0, sum_n = 0, sum_nn = 0;
  Complex sum = 0, moment = 0, last = 0;
  Index changes = 0;
  for (Index n = 0; n < size; ++n) {
    const Complex sample = is_complex ? Complex(values[2 * n], values[2 * n + 1]) : values[n];
    const Complex value = out[n] = (sample - channel.offset) * inverse;
    if (!is_number(value)) continue;
    changes += count > 0 && value != last ? 1 : 0;
    last = value;
    count += 1;
    sum_n += as_double(n);
    sum_nn += square(as_double(n));
    sum += value;
    moment += as_double(n) * value;
  }
  if (changes == 0) {
    std::fill(out.begin(), out.end(), 0);
    return size;
  }
  // A complex line may lie at 0 Hz, so there the offset goes back in.
  const Complex slope =
      is_complex ? 0 : (moment - sum_n * sum / count) / (sum_nn - square(sum_n) / count);
  const Complex level = is_complex ? -channel.offset * inverse : (sum - slope * sum_n) / count;
  for (Index n = 0; n < size; ++n) {
    out[n] = is_number(out[n]) ? out[n] - level - slope * as_double(n) : 0;
  }
  return size - nearest(count);
}

// The most complete channels first, for as long as half of the frames stay whole.
// `missing` is (frames, channels).
Snapshots with_enough_whole_frames(Snapshots all, const std::vector<Index>& missing) {
  const Index channels = all.size(), frames = all.frames();
  std::vector<bool> is_broken(missing.size());
  std::vector<Index> broken(channels);
  for (Index s = 0; s < frames; ++s) {
    const auto row = missing.begin() + s * channels;
    const Index least = *std::min_element(row, row + channels);
    all.is_whole[s] = least < all.frame;
    for (Index c = 0; c < channels; ++c) {
      is_broken[s * channels + c] =
          as_double(row[c] - least) > kHarmlessGaps * as_double(all.frame);
      broken[c] += is_broken[s * channels + c] ? 1 : 0;
    }
  }
  Members order = all.members, kept;
  std::stable_sort(order.begin(), order.end(),
                   [&](Index a, Index b) { return broken[a] < broken[b]; });
  const auto present = std::count(all.is_whole.begin(), all.is_whole.end(), true);
  for (const Index c : order) {
    std::vector<bool> whole = all.is_whole;
    for (Index s = 0; s < frames; ++s) whole[s] = whole[s] && !is_broken[s * channels + c];
    if (!kept.empty() && 2 * std::count(whole.begin(), whole.end(), true) < present) continue;
    kept.push_back(c);
    all.is_whole = std::move(whole);
  }
  if (length(kept) == channels) return all;

  std::sort(kept.begin(), kept.end());
  Index written = 0;
  for (Index cell = 0; cell < frames * all.bins; ++cell) {
    for (const Index c : kept) all.values[written++] = all.values[cell * channels + c];
  }
  all.values.resize(written);
  all.members = std::move(kept);
  return all;
}

}  // namespace

Snapshots snapshots_of(const Array& array, Index frame, Index most, Index span,
                       const Monitor& monitor) {
  const Index room = span - frame, frames = std::min(most, 2 * room / frame + 1);
  const Index channels = array.size();
  Snapshots all;
  all.members.resize(channels);
  std::iota(all.members.begin(), all.members.end(), 0);
  all.frame = frame;
  all.first_bin = array.is_complex ? -frame / 2 : 0;
  all.bins = array.is_complex ? frame : frame / 2;
  all.is_whole.resize(frames);
  all.values.resize(frames * all.bins * channels);

  const std::vector<double> window = hann_window(frame);
  const double normal = 1 / std::sqrt(0.375 * as_double(frame));  // the window's energy is 3/8
  std::vector<double> scratch(2 * frame);
  std::vector<Complex> values(frame);
  std::vector<Index> missing;
  Fft fft(frame);
  for (Index s = 0; s < frames; ++s) {
    all.start.push_back(spread_start(s, frames, room));
    for (Index c = 0; c < channels; ++c) {
      monitor.report();
      const Channel& channel = array.channels[c];
      const double* samples = channel.samples->read(all.start.back(), frame, scratch.data());
      missing.push_back(load_frame(samples, channel, array.is_complex, values));
      for (Index n = 0; n < frame; ++n) values[n] *= window[n] * normal;
      fft.transform(values);
      for (Index bin = 0; bin < all.bins; ++bin) {
        all.values[(s * all.bins + bin) * channels + c] =
            values[(all.first_bin + bin) & (frame - 1)];
      }
    }
  }
  return with_enough_whole_frames(std::move(all), missing);
}

Snapshots snapshots_of(const std::vector<Baseband>& bands, const Members& members,
                       const std::vector<Stretch>& stretches, Index frame, double lowest,
                       double highest, Index hop) {
  Snapshots all;
  all.members = members;
  all.frame = frame;
  all.first_bin = nearest(lowest * as_double(frame));
  all.bins = nearest(highest * as_double(frame)) - all.first_bin + 1;
  std::vector<double> untaper(all.bins);
  for (Index bin = 0; bin < all.bins; ++bin) {
    untaper[bin] = 1 / taper_gain(all.frequency(as_double(bin)), hop);
  }

  const std::vector<double> window = hann_window(frame);
  std::vector<Complex> values(frame);
  Fft fft(frame);
  for (const Stretch& stretch : stretches) {
    // The first frame is centred on the start, where a fast decay has all its signal.
    for (Index start = stretch.first - frame / 2; start < stretch.last; start += frame / 2) {
      const Index first = std::max<Index>(stretch.first - start, 0);
      const Index last = std::min(stretch.last - start, frame);
      double energy = 0;
      for (Index n = first; n < last; ++n) energy += square(window[n]);
      if (energy < kLeastWindow * 0.375 * as_double(frame)) continue;
      const double normal = 1 / std::sqrt(energy);
      const Index origin = length(all.values);
      all.values.resize(origin + all.bins * all.size());
      all.start.push_back(start);
      all.is_whole.push_back(last - first == frame);
      for (Index m = 0; m < all.size(); ++m) {
        const std::vector<Complex>& band = bands[members[m]].value;
        std::fill(values.begin(), values.end(), 0);
        for (Index n = first; n < last; ++n) values[n] = band[start + n] * (window[n] * normal);
        fft.transform(values);
        for (Index bin = 0; bin < all.bins; ++bin) {
          all.values[origin + bin * all.size() + m] =
              values[(all.first_bin + bin) & (frame - 1)] * untaper[bin];
        }
      }
    }
  }
  return all;
}

}  // namespace spinsmooth::sensors
