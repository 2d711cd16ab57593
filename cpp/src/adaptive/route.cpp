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

// Unset if the work refuses its line. `refusal` keeps the first reason.
template <class Work>
std::optional<Attempt> unless_refused(std::exception_ptr& refusal, Work work) {
  try {
    return work();
  } catch (const Error& error) {
    if (!is_refusal(error)) throw;
    if (!refusal) refusal = std::current_exception();
    return std::nullopt;
  }
}

double share_of(const std::optional<Attempt>& attempt) {
  return attempt ? attempt->valid_share : -1;
}

// Only the smoother has a forward pass and can tune a live tracker. So where it follows the line,
// the decay fit is shown in its blocks, and takes those over.
std::optional<Attempt> by_decay_fit(const Search& search, const Estimators& estimators,
                                    const std::optional<Attempt>& smoothed,
                                    std::exception_ptr& refusal) {
  if (smoothed && smoothed->valid_share >= kLeastValidEnergy) {
    const Track& like = smoothed->result.track;
    std::optional<Attempt> fitted =
        unless_refused(refusal, [&] { return estimators.decay_fit(search, &like); });
    if (fitted && fitted->valid_share >= kLeastValidEnergy) {
      fitted->result.track.filtered = like.filtered;
      fitted->result.track.tuning = like.tuning;
      return fitted;
    }
  }
  return unless_refused(refusal, [&] { return estimators.decay_fit(search, nullptr); });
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
  const bool prefers_decay = is_short && !asks_for_smoother;
  const bool may_be_decay = options.terms.empty() && (is_short || cycles < kMostDecayCycles ||
                                                      (line.decays() && line.first == 0));

  std::exception_ptr refusal, decay_refusal;
  std::optional<Attempt> best =
      unless_refused(refusal, [&] { return estimators.smoother(search); });
  if (may_be_decay && (prefers_decay || share_of(best) < kLeastValidEnergy)) {
    std::optional<Attempt> fitted = by_decay_fit(search, estimators, best, decay_refusal);
    if (share_of(fitted) > std::min(share_of(best), kLeastValidEnergy)) best = std::move(fitted);
  }
  if (!best) std::rethrow_exception(prefers_decay && decay_refusal ? decay_refusal : refusal);
  if (best->valid_share < kLeastValidEnergy) {
    best->result.track.warnings.emplace_back(
        "most of the line's energy lies outside the valid blocks, where its phase could not be "
        "followed; look at the plot, and track that part alone with start and stop");
  }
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
