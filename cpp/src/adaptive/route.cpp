#include "adaptive/route.hpp"

#include <optional>

#include "search/clear_band.hpp"

namespace spinsmooth {
namespace {

// A baseband value takes about one cycle, and the smoother wants 24 blocks of them and some room.
constexpr double kFewCycles = 32;
// The finest shape has 32 pieces, which follow about as much as the smoother does in so many.
// Below it, hops of one cycle also let in the slope of a large baseline.
constexpr double kMostDecayCycles = 256;
constexpr Index kFewSamples = 256;  // a few dozen baseband values, too few to measure their noise
constexpr double kLeastValidEnergy = 0.5;  // with less, most of the line is left out

// The line's cycles while it is strong, counted from the nearest thing that a baseband must keep
// out: the baseline, the line's mirror image, or the offset of I and Q.
double clear_cycles(const Search& search) {
  const SeenLine& line = search.line();
  const auto is_offset = [&](const SeenLine& other) {
    return &other != &line && other.is_offset();
  };
  if (search.is_complex && std::none_of(search.lines.begin(), search.lines.end(), is_offset))
    return HUGE_VAL;
  const double frequency = std::abs(line.frequency);
  return span_of_line(search) *
         (search.is_complex ? frequency : std::min(frequency, 0.5 - frequency));
}

bool is_refusal(const Error& error) {
  return error.code() == ErrorCode::no_signal || error.code() == ErrorCode::too_short;
}

// Without a hop if the smoother refuses the line.
Tuning tuning_by_smoother(const Search& search, const Estimators& estimators) {
  try {
    return estimators.smoother(search).result.track.tuning;
  } catch (const Error& error) {
    if (!is_refusal(error)) throw;
    return {};
  }
}

SensorTrack track_chosen(const Search& search, const Options& options,
                         const Estimators& estimators) {
  const SeenLine& line = search.line();
  const double cycles = clear_cycles(search);
  const bool is_dwarfed = search.is_baseline_smooth && search.baseline > line.amplitude;
  const bool is_short =
      cycles < (is_dwarfed ? kMostDecayCycles : kFewCycles) || search.samples <= kFewSamples;
  const bool asks_for_smoother =
      !std::isnan(options.block_duration) || !std::isnan(options.held.diffusion);
  std::vector order{&estimators.smoother};
  if (options.terms.empty() &&
      (is_short || cycles < kMostDecayCycles || (line.decays() && line.first == 0)))
    order.insert(is_short && !asks_for_smoother ? order.begin() : order.end(),
                 &estimators.decay_fit);

  std::optional<Attempt> best;
  std::exception_ptr refusal;
  for (const auto* estimator : order) {
    try {
      Attempt attempt = (*estimator)(search);
      if (!best || attempt.valid_share > best->valid_share) best = std::move(attempt);
      if (best->valid_share < kLeastValidEnergy) continue;
      // Only the smoother can tune a live tracker.
      Tuning& tuning = best->result.track.tuning;
      if (tuning.hop == 0 && estimator == order.front())
        tuning = tuning_by_smoother(search, estimators);
      return std::move(best->result);
    } catch (const Error& error) {
      if (!is_refusal(error)) throw;
      if (!refusal) refusal = std::current_exception();
    }
  }
  if (!best) std::rethrow_exception(refusal);
  best->result.track.warnings.emplace_back(
      "most of the line's energy lies outside the valid blocks, where its phase could not be "
      "followed; look at the plot, and track that part alone with start and stop");
  return std::move(best->result);
}

}  // namespace

double valid_share(const Track& track, const SeenLine& line) {
  double energy = 0;
  for (Index k = 0; k < length(track.smoothed.valid); ++k)
    energy += track.smoothed.valid[k] != 0 ? square(track.smoothed.amplitude[k]) : 0;
  return energy * track.summary.block_duration * track.summary.sample_rate / line.energy;
}

SensorTrack track_likeliest(Search search, const Options& options, const Estimators& estimators) {
  std::exception_ptr refusal;  // the first
  std::string reason;
  for (Index rank = 0; rank < tries_in(search); ++rank) {
    search.chosen = search.candidates[rank];
    try {
      SensorTrack result = track_chosen(search, options, estimators);
      if (refusal) result.track.warnings.push_back("a likelier line was passed over: " + reason);
      return result;
    } catch (const Error& error) {
      if (!is_refusal(error)) throw;
      if (!refusal) {
        refusal = std::current_exception();
        reason = error.what();
      }
      // The options, not the line, were at fault.
      if (error.code() == ErrorCode::too_short) break;
    }
  }
  std::rethrow_exception(refusal);
}

}  // namespace spinsmooth
