#include "kalman/events.hpp"

#include "kalman/cycle_count.hpp"
#include "kalman/strengths.hpp"

namespace spinsmooth {
namespace {

constexpr double kFalseEvent = 2e-4;        // per record
constexpr double kFalseFurtherStep = 0.02;  // a field that has stepped once is likely to again
constexpr double kKeepShare = 2.0 / 3;  // of the threshold, so that an event does not come and go
constexpr double kMedianScore = 0.455;  // of a squared t statistic
constexpr Index kQuietBlocks = 4;       // below the threshold, between independent events
constexpr double kReach = 6;            // time constants over which an event pulls on the fit
constexpr double kBlindStd = 0.007;     // cycles; readings that tell less do not hold a jump

using Kind = double Event::*;
constexpr std::array<Kind, 3> kKinds{&Event::outlier, &Event::rate_jump, &Event::level_jump};

struct Suspicion {
  double score = 0;  // squared t statistic
  double size = 0;   // squared estimate
  Kind kind = nullptr;
};

Suspicion suspect(const Pull& pull, Kind kind) {
  const Vector<2> shock = kind == &Event::rate_jump ? Vector<2>(0.5, 1) : Vector<2>(1, 0);
  const bool is_reading = kind == &Event::outlier;
  const double gradient = is_reading ? pull.gradient : shock.dot(pull.state.gradient);
  const double curvature =
      is_reading ? pull.curvature : shock.dot(pull.state.curvature.lazyProduct(shock));
  if (!(curvature > 0)) return {};
  return {square(gradient) / curvature, square(gradient / curvature), kind};
}

// The likeliest kind at each block. Where they explain the data equally well, the one that claims
// less wins. `step_favour` multiplies the scores of steps.
std::vector<Suspicion> suspicions_of(const Trend& model, double step_favour = 1) {
  const std::array<double, 3> favour{1, 0.98 * step_favour, 0.95};
  const std::vector<Pull> pulls = find_pulls(model, model.strengths);
  std::vector<Suspicion> suspicions(model.size());
  for (Index k = 0; k < model.size(); ++k) {
    const int kinds = k == 0 ? 1 : std::isinf(model.channels[0].variance[k]) ? 2 : 3;
    for (int n = 0; n < kinds; ++n) {
      Suspicion found = suspect(pulls[k], kKinds[n]);
      found.score *= favour[n];
      if (found.score > suspicions[k].score) suspicions[k] = found;
    }
  }
  return suspicions;
}

Index clearest(const std::vector<Suspicion>& suspicions) {
  const auto is_less = [](const Suspicion& a, const Suspicion& b) { return a.score < b.score; };
  return std::max_element(suspicions.begin(), suspicions.end(), is_less) - suspicions.begin();
}

// Its variance is broad, so that the event's size is not shrunk.
void add_event(Trend& model, Index k, const Suspicion& found) {
  model.events[k].*found.kind += 4 * found.size;
}

double time_constant_at(const Trend& model, Index k) {
  const double variance =
      std::isinf(model.plain_variance[k]) ? model.least_variance() : model.plain_variance[k];
  return time_constant(model.strengths, variance, as_double(model.size()));
}

// Steps differ only if they are a good part of a time constant apart.
double step_price(const Trend& model) {
  const auto is_step = [](const auto& entry) { return entry.second.rate_jump > 0; };
  if (std::none_of(model.events.begin(), model.events.end(), is_step)) return event_price(model);
  const double blocks = as_double(model.size());
  const double places =
      4 + blocks / std::max(time_constant(model.strengths, model.least_variance(), blocks), 1.0);
  return std::min(power_limit(places, kFalseFurtherStep), event_price(model));
}

struct Placed {
  Index block;
  Kind kind;
};

// Takes these events out, and puts back the best single one if any is worth its price. True if the
// model is then better or simpler. Only their surroundings are fitted.
bool replace(Trend& model, const std::vector<Placed>& old, const std::vector<Vector<3>>& means,
             double step_cost) {
  const Index reach =
      kQuietBlocks + nearest(kReach * std::max(time_constant_at(model, old[0].block), 1.0));
  const Index first = std::max<Index>(old.front().block - reach, 0),
              last = std::min(old.back().block + reach, model.size());
  Trend local = model.part(first, last, means[first]);
  const auto cost = [&](Kind kind) {
    return kKeepShare * (kind == &Event::rate_jump ? step_cost : event_price(model));
  };
  double before = log_likelihood_of(local, local.strengths);
  for (const Placed& event : old) {
    local.events[event.block - first].*event.kind = 0;
    before -= cost(event.kind);
  }
  local.apply_events();
  double after = log_likelihood_of(local, local.strengths);

  // The best place must be well inside the surroundings, or their edge would decide.
  std::vector<Suspicion> suspicions = suspicions_of(local);
  std::fill_n(suspicions.begin(), std::max<Index>(old.front().block - reach / 2 - first, 0),
              Suspicion{});
  suspicions.resize(std::min(old.back().block + reach / 2, last) - first);
  const Index best = clearest(suspicions);
  const Suspicion found = suspicions[best];
  const bool is_needed = found.kind != nullptr && found.score > 2 * cost(found.kind);
  if (is_needed) {
    if (old.size() == 1 && best + first == old[0].block && found.kind == old[0].kind) return false;
    add_event(local, best, found);
    local.apply_events();
    after = log_likelihood_of(local, local.strengths) - cost(found.kind);
  }
  if (after < before + (is_needed && old.size() == 1 ? 0.5 : 0)) return false;
  for (const Placed& event : old) model.events[event.block].*event.kind = 0;
  if (is_needed) add_event(model, best + first, found);
  return true;
}

// A slip of the first guess, a null or a burst shows as a few jumps close together. They become
// one, and the readings between them are left out until the next linearisation.
Trend with_close_jumps_merged(Trend model) {
  auto previous = model.events.end();
  for (auto entry = model.events.begin(); entry != model.events.end(); ++entry) {
    if (entry->second.level_jump == 0) continue;
    if (previous != model.events.end()) {
      const Index from = previous->first, to = entry->first;
      double information = 0;
      for (Index k = from; k < to; ++k) information += 1 / model.channels[0].variance[k];
      if (to - from <= 2 || information * square(kBlindStd) < 1) {
        std::fill(model.plain_variance.begin() + from, model.plain_variance.begin() + to, HUGE_VAL);
        for (; previous != entry; ++previous) {
          entry->second.rate_jump += previous->second.rate_jump;
          previous->second = {};
        }
        entry->second.level_jump = Trend::kUnknownJump;
      }
    }
    previous = entry;
  }
  model.apply_events();
  return model;
}

}  // namespace

// Three kinds at each block. A normal variable exceeds t with a chance of about exp(-t^2 / 2) / 6.
double event_price(const Trend& model) {
  return power_limit(as_double(model.size()) / 2, kFalseEvent);
}

std::optional<Trend> with_clear_events(const Trend& model) {
  if (length(model.events) > model.size() / 4) return std::nullopt;
  const double threshold = 2 * event_price(model);
  std::vector<Suspicion> suspicions = suspicions_of(model);
  if (suspicions[clearest(suspicions)].score <= threshold && !model.events.empty()) {
    suspicions = suspicions_of(model, event_price(model) / step_price(model));
  }
  const double top = suspicions[clearest(suspicions)].score;
  if (top <= threshold) return std::nullopt;
  // An event raises the statistics around it too: take one per run, and leave the weak for later.
  Trend changed = model;
  for (Index k = 0; k < model.size(); ++k) {
    if (suspicions[k].score <= threshold) continue;
    Index best = k;
    for (Index quiet = 0; k + 1 < model.size() && quiet < kQuietBlocks;) {
      quiet = suspicions[++k].score > threshold ? 0 : quiet + 1;
      if (suspicions[k].score > suspicions[best].score) best = k;
    }
    if (suspicions[best].score > top / 10) add_event(changed, best, suspicions[best]);
  }
  changed.apply_events();
  return changed;
}

std::optional<Trend> with_masked_step(const Trend& model) {
  if (length(model.events) > model.size() / 4) return std::nullopt;
  // Steps inflate the walk, which shrinks their statistics and those of all other blocks alike.
  const std::vector<Suspicion> suspicions = suspicions_of(model);
  const std::vector<Pull> pulls = find_pulls(model, model.strengths);
  std::vector<double> scores{kMedianScore};
  for (Index k = 1; k < model.size(); ++k) {
    const Suspicion step = suspect(pulls[k], &Event::rate_jump);
    if (step.kind != nullptr) scores.push_back(step.score);
  }
  const double usual = std::min(median(std::move(scores)) / kMedianScore, kKeepShare);
  const Index best = clearest(suspicions);
  if (suspicions[best].score <= 2 * usual * event_price(model)) return std::nullopt;
  Trend changed = model;
  add_event(changed, best, suspicions[best]);
  changed.apply_events();
  return changed;
}

std::optional<Trend> with_tidied_events(const Trend& model) {
  std::vector<Placed> placed;
  for (const auto& [k, event] : model.events) {
    for (const Kind kind : kKinds) {
      // Where the phase began afresh, only a certain count of cycles closes the jump.
      if (event.*kind > 0 && event.*kind < Trend::kUnknownJump) placed.push_back({k, kind});
    }
  }
  if (placed.empty()) return std::nullopt;
  const std::vector<Vector<3>> means = smoothed_means(model, model.strengths);
  const double step_cost = step_price(model);
  Trend tidied = model;
  bool changed = false;
  for (Index n = 0; n < length(placed); ++n) {
    const bool has_close =
        n + 1 < length(placed) && as_double(placed[n + 1].block - placed[n].block) <
                                      2 + time_constant_at(model, placed[n].block);
    if (has_close && replace(tidied, {placed[n], placed[n + 1]}, means, step_cost)) {
      ++n;
      changed = true;
    } else {
      changed = replace(tidied, {placed[n]}, means, step_cost) || changed;
    }
  }
  if (!changed) return std::nullopt;
  tidied.apply_events();
  return tidied;
}

Trend with_cycles_settled(Trend model) {
  const auto has_jump = [](const auto& entry) { return entry.second.level_jump > 0; };
  if (std::none_of(model.events.begin(), model.events.end(), has_jump)) return model;
  model = with_close_jumps_merged(std::move(model));
  // A jump's own variance is subtracted below, so a vast one would leave no digits.
  Trend open = model;
  for (auto& [k, event] : open.events) event.level_jump = std::min(event.level_jump, 1.0);
  open.apply_events();
  const std::vector<Pull> pulls = find_pulls(open, open.strengths);
  std::vector<double> shift(model.size());
  for (auto& [k, event] : model.events) {
    const double curvature = pulls[k].state.curvature(0, 0);
    if (event.level_jump == 0 || !(curvature > 0)) continue;
    const CycleCount count =
        count_cycles({pulls[k].state.gradient[0] / curvature,
                      std::max(1 / curvature - std::min(event.level_jump, 1.0), 0.0)});
    shift[k] = count.whole;
    event.lost = count.doubt;
    if (count.doubt == 0) event.level_jump = 0;
  }
  double total = 0;
  for (Index k = 0; k < model.size(); ++k) model.channels[0].value[k] -= total += shift[k];
  model.apply_events();
  return model;
}

}  // namespace spinsmooth
