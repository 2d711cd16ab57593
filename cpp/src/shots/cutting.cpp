#include "shots/cutting.hpp"

#include <set>

namespace spinsmooth::shots {
namespace {

constexpr Index kChunkSamples = Index{1} << 18;
// Long shots make do with a smaller pilot, to bound the memory.
constexpr Index kFewestPilotShots = 4, kPilotSamples = Index{1} << 22;

// The edge is where the trigger passes half its range. It must have been in the lowest quarter
// before and reach the highest after, so that noise on an edge counts once.
std::vector<double> rising_edges(const Samples& trigger, const Monitor& monitor) {
  double low = HUGE_VAL, high = -HUGE_VAL;
  for_each_chunk(trigger, trigger.size(), 1, monitor.stage(0, 0.5),
                 [&](Index, Index count, const double* values) {
                   for (Index n = 0; n < count; ++n) {
                     if (!std::isfinite(values[n])) continue;
                     low = std::min(low, values[n]);
                     high = std::max(high, values[n]);
                   }
                 });
  require(high > low, "the trigger never changes; check that it is the right channel");
  std::vector<double> edges;
  bool is_armed = true;
  Index last_below = -1;
  for_each_chunk(trigger, trigger.size(), 1, monitor.stage(0.5, 1),
                 [&](Index first, Index count, const double* values) {
                   for (Index n = 0; n < count; ++n) {
                     const double level = (values[n] - low) / (high - low);
                     if (level < 0.5) last_below = first + n;
                     if (level < 0.25) is_armed = true;
                     if (level > 0.75 && is_armed) {
                       edges.push_back(as_double(last_below + 1));
                       is_armed = false;
                     }
                   }
                 });
  return edges;
}

Starts starts_in_record(const Samples& samples, double sample_rate, const ShotOptions& options,
                        const Monitor& monitor) {
  if (options.trigger != nullptr) return {rising_edges(*options.trigger, monitor)};
  if (!std::isnan(options.period)) {
    const double period = options.period * sample_rate;
    require(period >= kShortestShot && period <= as_double(samples.size()), "the period is ",
            period, " samples, but must be from ", kShortestShot, " to the record's ",
            samples.size(), "; give it in seconds");
    return find_periodic_pulses(samples, period, monitor);
  }
  if (options.starts.empty()) return find_pulses(samples, monitor);
  Starts starts;
  for (const double time : options.starts) starts.places.push_back(time * sample_rate);
  require(starts.places.front() > -0.5 && starts.places.back() < as_double(samples.size()) - 0.5,
          "the starts must lie in the record, from 0 to ", as_double(samples.size()) / sample_rate,
          " s; give them in seconds from the first sample");
  return starts;
}

}  // namespace

void for_each_chunk(const Samples& samples, Index size, Index unit, const Monitor& monitor,
                    const std::function<void(Index, Index, const double*)>& visit) {
  const Index run = unit * std::max<Index>(1, kChunkSamples / unit);
  std::vector<double> scratch(std::min(run, size) * (samples.is_complex() ? 2 : 1));
  for (Index first = 0; first < size; first += run) {
    monitor.report(as_double(first) / as_double(size));
    const Index count = std::min(run, size - first);
    visit(first, count, samples.read(first, count, scratch.data()));
  }
}

Cuts cut_shots(const Samples& samples, double sample_rate, const ShotOptions& options,
               const Monitor& monitor) {
  Cuts cuts;
  if (options.row_length > 0) {
    cuts.length = options.row_length;
    for (Index first = 0; first < samples.size(); first += cuts.length) {
      cuts.starts.places.push_back(as_double(first));
    }
  } else {
    cuts.starts = starts_in_record(samples, sample_rate, options, monitor);
    std::vector<double> gaps;
    for (Index k = 1; k < cuts.count(); ++k) {
      gaps.push_back(cuts.starts.places[k] - cuts.starts.places[k - 1]);
    }
    // Nine shots in ten are whole, and a stray start shortens only its neighbour.
    cuts.length = gaps.empty() ? samples.size() - cuts.first_sample(0)
                               : static_cast<Index>(quantile(gaps, 0.1) + 1e-6);
  }
  if (cuts.length < kShortestShot) {
    throw Error(ErrorCode::too_short,
                text("a shot has ", cuts.length, " samples and needs at least ", kShortestShot,
                     "; check which way the array lies, or the starts"));
  }
  return cuts;
}

const double* read_shot(const Samples& samples, const Cuts& cuts, Index shot, Shot& scratch) {
  const Index parts = samples.is_complex() ? 2 : 1, first = cuts.first_sample(shot);
  const Index end = shot + 1 < cuts.count() ? cuts.first_sample(shot + 1) : samples.size();
  const Index count = std::min(cuts.length, end - first);
  scratch.resize(cuts.length * parts);
  const double* values = count > 0 ? samples.read(first, count, scratch.data()) : scratch.data();
  if (count == cuts.length) return values;
  if (values != scratch.data()) std::copy_n(values, count * parts, scratch.begin());
  std::fill(scratch.begin() + count * parts, scratch.end(), kUnset);
  return scratch.data();
}

std::vector<Shot> read_pilot(const Samples& samples, const Cuts& cuts) {
  const Index count = cuts.count() - cuts.starts.guessed_before - cuts.starts.guessed_after;
  const Index wanted =
      std::min(count, std::clamp(kPilotSamples / cuts.length, kFewestPilotShots, kPilotShots));
  // Steps of the golden ratio spread evenly, and fall in step with no pattern of misfires.
  constexpr double kGolden = 0.6180339887498949;
  std::set<Index> chosen;
  for (double place = 0; length(chosen) < wanted; place = std::fmod(place + kGolden, 1)) {
    chosen.insert(cuts.starts.guessed_before + static_cast<Index>(place * as_double(count)));
  }
  std::vector<Shot> pilot;
  Shot scratch;
  for (const Index shot : chosen) {
    const double* values = read_shot(samples, cuts, shot, scratch);
    pilot.emplace_back(values, values + scratch.size());
  }
  return pilot;
}

}  // namespace spinsmooth::shots
