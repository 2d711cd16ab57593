#include "adaptive/acquire/sightings.hpp"

namespace spinsmooth {
namespace {

constexpr double kFaintestSnr = 3;  // a fainter sighting has no odds to add
constexpr Index kMostPerFrame = 4;
constexpr double kCorridor = 8;        // bins beside the line's range that are searched first
constexpr double kNotchReach = 0.75;   // of its distance: what lies there belongs to the other line
constexpr Index kFloorReach = 9;       // bins on either side of a peak that show its floor
constexpr double kFalseAnchor = 1e-5;  // per baseband

struct CellGrid {
  Index values, cells;

  [[nodiscard]] Index value(Index cell) const { return cell < cells ? cell * kCell : values; }
};

// All sightings, in order of their first cell. Frames are doubled only where the line is not clear.
std::vector<Sighting> sight_band(const Baseband& band, const KnownLine& line, Index hop,
                                 const CellGrid& grid, const Monitor& monitor) {
  std::vector<Sighting> sightings;
  std::vector<char> clear(grid.cells);
  const double heaviest = *std::max_element(band.weight.begin(), band.weight.end());
  const auto is_all_clear = [&] { return std::find(clear.begin(), clear.end(), 0) == clear.end(); };
  for (Index span = 1; span < 2 * grid.cells && !is_all_clear(); span *= 2) {
    monitor.report();
    // The line's amplitude is 1 where the search saw it strongest.
    const bool is_last = span >= grid.cells;
    if (!is_last && as_double(span * kCell) < std::max(line.noise / heaviest, line.clear_length()))
      continue;
    // A last frame of under half the span joins the one before.
    const Index frames = std::max<Index>((2 * grid.cells + span) / (2 * span), 1);
    const auto look_at = [&](Index frame, FrameSearch& search, std::vector<Sighting>& found) {
      const Index first = frame * span, last = frame + 1 == frames ? grid.cells : first + span;
      if (std::find(clear.begin() + first, clear.begin() + last, 0) == clear.begin() + last) return;
      for (Sighting seen : search.look(band, grid.value(first), grid.value(last), line)) {
        seen.first = first;
        seen.last = last;
        found.push_back(seen);
        const bool may_be_own = line.distance(seen.frequency) < seen.width + line.resolution;
        if (seen.snr > kClearSnr && may_be_own)
          std::fill(clear.begin() + first, clear.begin() + last, 1);
      }
    };
    std::vector<std::vector<Sighting>> found(frames);  // at each run's first frame
    in_runs(frames, span * kCell, monitor, [&](Index first, Index last) {
      FrameSearch search(hop);
      found[first].reserve(last - first);
      for (Index frame = first; frame < last; ++frame) look_at(frame, search, found[first]);
    });
    const Index earlier = length(sightings);
    for (const auto& run : found) sightings.insert(sightings.end(), run.begin(), run.end());
    std::inplace_merge(sightings.begin(), sightings.begin() + earlier, sightings.end(),
                       [](const Sighting& a, const Sighting& b) { return a.first < b.first; });
  }
  return sightings;
}

// The sighting in the line's range whose amplitude is surely the largest, or -1.
Index find_anchor(const std::vector<Sighting>& sightings, const KnownLine& line, Index values) {
  const double share = std::min(line.highest - line.lowest + 2 * line.resolution, 1.0);
  const double tries = as_double(length(sightings)) + share * as_double(values);
  const double chance = std::sqrt(power_limit(tries, kFalseAnchor));
  Index anchor = -1;
  double best = 0;
  for (Index n = 0; n < length(sightings); ++n) {
    const Sighting& seen = sightings[n];
    const double least = std::min(seen.amplitude, 1.0) * (1 - chance / std::sqrt(seen.snr));
    if (least <= best || line.distance(seen.frequency) > line.resolution + seen.width / 2) continue;
    best = least;
    anchor = n;
  }
  return anchor;
}

}  // namespace

Complex mean_tone(const Baseband& band, Index first, Index last, double frequency,
                  double position) {
  const Complex step = phasor(-frequency);
  Complex turn = phasor(frequency * (position - as_double(first))), sum = 0;
  double weight = 1e-300;
  for (Index j = first; j < last; ++j, turn *= step) {
    sum += band.value[j] * turn * static_cast<double>(band.weight[j]);
    weight += band.weight[j];
  }
  return sum / weight;
}

FrameSearch::Frame& FrameSearch::frame_of(Index count) {
  const auto known = frames_.find(count);
  if (known != frames_.end()) return known->second;
  const Index size = power_of_two_above(2 * count);
  const Index edge = nearest((hop_ > 1 ? kBandEdge : 0.5) * as_double(size));
  return frames_.emplace(count, Frame{Fft(size), edge, std::log(as_double(count))}).first->second;
}

const std::vector<Sighting>& FrameSearch::look(const Baseband& band, Index first, Index last,
                                               const KnownLine& line) {
  auto& [fft, edge, handicap] = frame_of(last - first);
  const Index count = last - first, size = fft.size();
  found_.clear();
  spectrum_.resize(size);
  std::fill(spectrum_.begin() + count, spectrum_.end(), 0);
  double weight = 0, moment = 0, energy = 0;
  Index present = 0;
  for (Index n = 0; n < count; ++n) {
    const double own = band.weight[first + n];
    spectrum_[n] = band.value[first + n] * own;
    weight += own;
    moment += own * as_double(n);
    energy += own * power(band.value[first + n]);
    present += own > 0 ? 1 : 0;
  }
  if (2 * present < count) return found_;
  const Complex* spectrum = fft.transformed(spectrum_.data());

  const double width = 1 / as_double(count), to_snr = 1 / (weight * line.noise);
  const double step = 1 / as_double(size);
  snr_.resize(size);
  for (Index bin = 0; bin < size; ++bin) snr_[bin] = power(spectrum[bin]) * to_snr;
  const auto snr_at = [snr = snr_.data(), size](Index bin) { return snr[bin & (size - 1)]; };
  // Without a branch, since sidelobes rise and fall with the noise.
  peaks_.resize(size + 1);
  Index peaks = 0;
  for (Index bin = -edge; bin < edge; ++bin) {
    peaks_[peaks] = bin;
    peaks += Index{snr_at(bin) >= std::max(kFaintestSnr, snr_at(bin - 1))} &
             Index{snr_at(bin) > snr_at(bin + 1)};
  }
  ranked_.clear();
  for (Index n = 0; n < peaks; ++n) {
    const Index bin = peaks_[n];
    const double snr = snr_at(bin);
    const auto is_in = [&](const Notch& notch) {
      return std::abs(wrap(as_double(bin) * step - notch.frequency)) <
             (notch.is_wide ? kNotchReach * notch.distance : std::min(notch.distance / 4, width));
    };
    if (std::any_of(line.notches.begin(), line.notches.end(), is_in)) continue;
    const bool is_far = line.distance(as_double(bin) * step) > line.resolution + kCorridor * width;
    if (!is_far || snr > handicap) ranked_.emplace_back(is_far ? handicap - snr : -snr, bin);
  }
  if (ranked_.empty()) return found_;
  std::iter_swap(ranked_.begin(), std::min_element(ranked_.begin(), ranked_.end()));
  // A sidelobe of the strongest tone has at most 1 / (pi bins)^2 of its power.
  const auto is_sidelobe = [&, best = ranked_.front().second](const auto& peak) {
    const double bins = as_double((peak.second - best) * count) * step;
    return bins != 0 && snr_at(peak.second) * square(kPi * bins) < 4 * snr_at(best);
  };
  if (std::all_of(ranked_.begin() + 1, ranked_.end(), is_sidelobe)) ranked_.resize(1);
  const auto kept = ranked_.begin() + std::min(length(ranked_), kMostPerFrame);
  std::partial_sort(ranked_.begin() + 1, kept, ranked_.end());

  for (auto peak = ranked_.begin(); peak != kept; ++peak) {
    if (is_sidelobe(*peak)) continue;
    const Index bin = peak->second;
    const double left = std::sqrt(snr_at(bin - 1)), top = std::sqrt(snr_at(bin)),
                 right = std::sqrt(snr_at(bin + 1));
    const double shift = vertex(left, top, right), height = top + (right - left) * shift / 4;
    Sighting seen;
    seen.frequency = (as_double(bin) + shift) * step;
    seen.width = width;
    const double gain = taper_gain(seen.frequency, hop_);
    seen.amplitude = height * std::sqrt(line.noise / weight) / gain;
    double floor = square(gain);
    // The noise may be higher here than was thought. A short frame shows that only as a whole.
    if (count <= 4 * kFloorReach) {
      floor = std::max(floor, (energy / line.noise - square(height)) / as_double(count));
    } else {
      std::vector<double> around;
      for (Index away = 2; away <= kFloorReach; ++away) {
        const Index offset = away * size / count;
        around.insert(around.end(), {snr_at(bin - offset), snr_at(bin + offset)});
      }
      floor = std::max(floor, median(std::move(around)));
    }
    seen.snr = square(height) / floor;
    seen.position = as_double(first) + moment / weight;
    seen.phase = cycles_of(spectrum[bin & (size - 1)]) + as_double(bin) * step * moment / weight;
    found_.push_back(seen);
  }
  return found_;
}

std::vector<Sighting> path_in_band(const Baseband& band, const KnownLine& line, Index hop,
                                   const Monitor& monitor) {
  const CellGrid grid{band.size(), std::max<Index>(band.size() / kCell, 1)};
  const std::vector<Sighting> sightings = sight_band(band, line, hop, grid, monitor);
  const Index anchor = find_anchor(sightings, line, band.size());
  std::vector<Sighting> path;
  if (anchor < 0) return path;
  PathRules rules;
  rules.cells = grid.cells;
  rules.amplitude_at = [&](const Sighting& frame, double frequency) {
    const Complex tone =
        mean_tone(band, grid.value(frame.first), grid.value(frame.last), frequency, 0);
    return std::abs(tone) / taper_gain(frequency, hop);
  };
  const std::vector<Index> chosen = find_path(sightings, anchor, rules);
  path.reserve(chosen.size());
  for (const Index n : chosen) {
    Sighting& seen = path.emplace_back(sightings[n]);
    seen.first = grid.value(seen.first);
    seen.last = grid.value(seen.last);
  }
  return path;
}

}  // namespace spinsmooth
