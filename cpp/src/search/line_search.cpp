#include "search/line_search.hpp"

#include <cstdio>
#include "search/clear_band.hpp"
#include "search/hum.hpp"
#include "search/path.hpp"
#include "search/search_report.hpp"
#include "search/slow_lines.hpp"

namespace spinsmooth {
namespace {

constexpr Index kShortestSegment = 64, kFirstSegment = 2048, kLongestSegment = Index{1} << 20;
constexpr Index kSparseSegments = 32;
constexpr Index kDenseSamples = Index{1} << 23;  // the most that one spectrogram reads
constexpr double kFieldReach = 0.1;  // of the frequency: a longer jump leads to another line
// Of its amplitude in short segments. A line that keeps this much in one long segment does not
// wander, so other peaks beside it are other lines. Two equal lines keep 0.7.
constexpr double kCoherentShare = 0.6;
constexpr double kPeaksApart = 3.5;  // resolutions: two main lobes of Hann's window, nearly
constexpr double kPeakPlace = 0.05;  // resolutions to which a clear peak is placed
// Of the chosen line. Anything slow that is stronger is looked into, as a rival or a neighbour.
constexpr double kNotableShare = 0.3;
// Of its drift. A random walk bends by about 0.5 of it from segment to segment.
constexpr double kSmoothSwing = 0.15;
constexpr double kOffsetTurns = 0.1;  // I and Q that neither fade nor turn further are an offset

// Of the noise in its band. A stretch of narrow noise can look like a brief decay, but is no louder
// than the rest of it.
constexpr double kBriefSnr = 50;

// It is over within so few segments that they cannot tell how fast it decays.
bool is_brief(const SeenLine& line) {
  return line.first == 0 && line.decays() && line.is_within(4.0 / kSparseSegments);
}

bool is_offset(const SeenLine& line) { return line.is_hum && line.covers(0, 1); }

// True if a narrow line is where a broad one peaks, and ends with it.
bool is_tail_of(const SeenLine& broad, const SeenLine& narrow) {
  constexpr double kPeakWidth = 0.3;  // resolutions
  constexpr double kLongestTail = 12;  // decay times, or 100 dB
  const double last =
      narrow.seen_at.empty() ? as_double(narrow.span) : narrow.seen_at.back() - 0.5 / narrow.resolution;
  return last * broad.decay < kLongestTail && narrow.covers(broad.frequency, 2 + kPeakWidth * broad.resolution / narrow.resolution);
}

// A glitch of a strong line, such as a jump of its phase, splatters peaks over the segments that hold
// it. They are at most the line's amplitude over their distance in resolutions.
std::vector<SeenLine> without_splatter(std::vector<SeenLine> lines, const Spectrogram& spectra) {
  const std::vector<SeenLine> all = lines;
  const auto is_splatter = [&](const SeenLine& line) {
    const bool is_brief = !line.seen_at.empty() && 4 * length(line.seen_at) <= spectra.segments();
    const auto makes_it = [&](const SeenLine& source) {
      const double away = outside(line.frequency, source.lowest, source.highest) / line.resolution;
      return source.rms > line.amplitude * std::max(away, kSameSize);
    };
    return is_brief && line.first > 0 && std::any_of(all.begin(), all.end(), makes_it);
  };
  lines.erase(std::remove_if(lines.begin(), lines.end(), is_splatter), lines.end());
  return lines;
}

// The lines that one look at the whole span shows in the place of a coarser look's line; none
// unless they are surely separate.
std::vector<SeenLine> parts_of(const SeenLine& old, const std::vector<SeenLine>& found) {
  std::vector<SeenLine> parts;
  for (SeenLine line : found) {
    const auto is_beside = [&](const SeenLine& part) {
      return part.covers(line.frequency, kPeaksApart);
    };
    if (!old.covers(line.frequency, 2) || std::any_of(parts.begin(), parts.end(), is_beside))
      continue;
    const bool sees_whole = 2 > as_double(old.span) * line.resolution && line.span == old.span;
    if (parts.empty() && !(sees_whole && line.middle > kCoherentShare * old.middle)) return {};
    // One window over the whole span hides how a line's amplitude changes.
    const double share = line.middle / old.middle;
    if (line.decays() == old.decays()) {
      line.amplitude = share * old.amplitude;
      line.rms = share * old.rms;
      line.mean = share * old.mean;
      line.energy = square(share) * old.energy;
      line.strength = share * old.strength;
    }
    parts.push_back(line);
  }
  return parts;
}

// A finer spectrum adds the lines that the coarser ones missed, blurred together or took for hum.
std::vector<SeenLine> merged(const std::vector<SeenLine>& coarser,
                             const std::vector<SeenLine>& found, double hint) {
  std::vector<SeenLine> known;
  const auto is_new = [&](const SeenLine& line) {
    return std::none_of(known.begin(), known.end(), [&](const SeenLine& old) {
      const bool is_meant = (old.is_hum && !line.is_hum) || (line.covers(hint, 1) && !old.covers(hint, 0.5));
      const bool hid_it = is_meant && line.resolution < old.resolution &&
                          std::abs(line.frequency - old.frequency) >
                              2 * kExactHint * std::abs(old.frequency) + 4 * line.resolution;
      return !hid_it && (old.covers(line.frequency, 2) || line.covers(old.frequency, 2));
    });
  };
  std::vector<SeenLine> finer;
  for (SeenLine old : coarser) {
    const std::vector<SeenLine> parts = parts_of(old, found);
    const auto decays = [](const SeenLine& line) { return line.decays(); };
    // A long window hides a fast decay among steady lines.
    const bool is_missed = old.decays() && std::none_of(parts.begin(), parts.end(), decays);
    if (parts.size() == 1 && !is_missed) old.is_hum = old.is_hum || parts.front().is_hum;
    if (parts.size() < 2 || is_missed) known.push_back(old);
    if (parts.size() >= 2) finer.insert(finer.end(), parts.begin(), parts.end());
  }
  std::copy_if(found.begin(), found.end(), std::back_inserter(finer), is_new);
  const Index kept = length(known);
  for (const SeenLine& line : finer) {
    const auto is_it = [&](const SeenLine& other) { return other.frequency == line.frequency; };
    if (std::none_of(known.begin() + kept, known.end(), is_it)) known.push_back(line);
  }
  return known;
}

// A fit tells a slow line's size and place better than a spectrum does, unless the line wanders.
std::vector<SeenLine> with_slow_lines(std::vector<SeenLine> known, std::vector<SeenLine> slow) {
  for (SeenLine& line : slow) line.is_hum = line.turns < kOffsetTurns && !line.decays();
  const auto is_same = [](const SeenLine& old, const SeenLine& line) {
    return old.covers(line.frequency, 2) || line.covers(old.frequency, 1);
  };
  for (auto old = known.begin(); old != known.end();) {
    const bool holds_offset = old->covers(0, 1) && std::any_of(slow.begin(), slow.end(), is_offset);
    const auto explains = [&](const SeenLine& line) {
      const bool wanders =
          old->highest - old->lowest > 2 * old->resolution + line.resolution && !holds_offset;
      const bool outlasts = line.span < old->span && !old->decays();
      return (is_tail_of(line, *old) || (holds_offset && old->covers(line.frequency, 1))) && !wanders && !outlasts &&
             kSameSize * line.amplitude > old->amplitude;
    };
    const auto better = std::find_if(slow.begin(), slow.end(), explains);
    if (better == slow.end()) {
      ++old;
      continue;
    }
    if (old->is_hum && !is_offset(*old)) better->is_hum = true;
    old = known.erase(old);
  }
  const std::vector<SeenLine> kept = known;
  for (const SeenLine& line : slow) {
    const auto holds_it = [&](const SeenLine& old) {
      return is_same(old, line) && kSameSize * old.amplitude > line.amplitude &&
             (line.is_hum || !is_offset(old));
    };
    if (std::none_of(kept.begin(), kept.end(), holds_it)) known.push_back(line);
  }
  return known;
}

class Searcher {
 public:
  Searcher(const Pool& pool, double sample_rate, const Expected& expected,
           const Monitor& monitor)
      : pool_(pool), sample_rate_(sample_rate), monitor_(monitor) {
    search_.expected = expected;
    search_.samples = pool.rows.front()->size();
    search_.is_complex = pool.rows.front()->is_complex();
  }

  // True if the line chosen so far leaves no reason to look further.
  bool look(Index window, Index most) {
    const Spectrogram spectra = spectra_of(search_.samples, window, most);
    saw_number_ = saw_number_ || spectra.saw_number;
    if (spectra.segments() == 0) return false;
    const bool is_first = search_.spectrum.empty();
    const Unresolved unresolved = unresolved_in(spectra);
    search_.lines = merged(search_.lines, with_hum_marked(without_splatter(find_peaks(spectra, kFieldReach), spectra),
                                                          sample_rate_, search_.is_complex), search_.expected.hint);
    if (is_first) {
      unresolved_ = unresolved;
      search_.baseline = std::max(unresolved.drift, unresolved.slow);
      search_.is_baseline_smooth = std::sqrt(spectra.swing) < kSmoothSwing * unresolved.drift;
      add_fast_decays(spectra.window, spectra.window / 8);
    }
    choose();
    if (is_first || (has_line() && search_.line().resolution == spectra.resolution()))
      keep_spectrum(spectra);
    if (length(spectra.group_floor) > length(search_.noise)) keep_noise(spectra);
    if (!has_line()) return false;

    const SeenLine& line = search_.line();
    const double hint = search_.expected.hint;
    if (std::isnan(hint)) {
      return !line.is_hum && unresolved.usual < line.strength && !search_.expected.decays;
    }
    // The line that the hint names may hide in the main lobe of a stronger one.
    const bool may_hide = spectra.resolution() > kExactHint * std::abs(hint) &&
                          line.covers(hint, kPeaksApart) &&
                          std::abs(line.usual - hint) > kPeakPlace * spectra.resolution();
    return (!line.is_hum || line.covers(hint, 1)) && !may_hide && !search_.expected.decays;
  }

  // Looks at ever shorter beginnings, for as long as the chosen line is over too soon for them.
  void look_at_beginnings(Index window) {
    constexpr Index kShrink = 8;
    for (Index span = search_.samples / kShrink; span > window; span /= kShrink) {
      if (!has_line() || !is_brief(search_.line()) || search_.line().decay * as_double(span) < 1) return;
      add_fast_decays(span, std::min(window, power_of_two_below(span / 8)));
      choose();
    }
  }

  // Fits what the spectra could not resolve, if that may be the line or disturb it.
  void look_at_slow_lines() {
    if (search_.spectrum.empty()) return;
    SlowSearch wanted;
    const bool is_short = search_.samples <= kMostViewValues;
    if (has_line() && !is_short) {
      const SeenLine& line = search_.line();
      wanted.least_strength = kNotableShare * evidence_of(line);
      // Hum is only chosen for want of a better line, and a hint may mean a far weaker one.
      if (std::isnan(search_.expected.hint))
        wanted.least_strength *= odds_of(line, search_.expected) / evidence_of(line);
    }
    wanted.reads_all = unresolved_.slow >= wanted.least_strength;
    wanted.at_nyquist = unresolved_.at_nyquist >= wanted.least_strength;
    // An offset of I and Q and a line beside it pass for one line that wanders.
    const bool is_blurred = has_line() && (is_brief(search_.line()) ||
                                           (search_.is_complex && search_.line().covers(0, kPeaksApart)));
    if (!wanted.reads_all && !wanted.at_nyquist && !is_blurred &&
        std::max(unresolved_.drift, fastest_) < wanted.least_strength)
      return;
    std::vector<SeenLine> slow = find_slow_lines(pool_.rows, wanted, monitor_);
    // What shows between skipped samples may be the alias of a faster line.
    const auto may_be_alias = [](const SeenLine& line) { return line.span > kLongestUnskipped; };
    if (!wanted.reads_all && std::any_of(slow.begin(), slow.end(), may_be_alias)) {
      wanted.reads_all = true;
      slow = find_slow_lines(pool_.rows, wanted, monitor_);
    }
    const auto is_noise = [&](const SeenLine& line) {
      // The lowest groups also hold the baseline.
      const Index group = noise_group(search_, line.frequency);
      return line.span < search_.samples && group != noise_group(search_, 0) &&
             line.energy < kBriefSnr * search_.noise[group] * (search_.is_complex ? 1 : 4);
    };
    slow.erase(std::remove_if(slow.begin(), slow.end(), is_noise), slow.end());
    search_.lines = with_slow_lines(std::move(search_.lines), std::move(slow));
    choose();
  }

  [[nodiscard]] bool has_line() const { return search_.chosen >= 0; }
  [[nodiscard]] bool has_more_than_hum() const { return has_line() && !search_.line().is_hum; }

  Search finish() {
    if (getenv("DBG")) for (auto& l : search_.lines) fprintf(stderr, "  L f=%.6f [%.6f %.6f] res=%.2g amp=%.3g rms=%.3g str=%.3g fall=%.3g tau=%.4g turns=%.3g span=%ld hum=%d odds=%.3g\n", l.frequency, l.lowest, l.highest, l.resolution, l.amplitude, l.rms, l.strength, l.fall, 1/l.decay, l.turns, l.span, l.is_hum, odds_of(l, search_.expected));
    if (!has_line()) throw_no_line(search_, saw_number_, sample_rate_);
    return std::move(search_);
  }

 private:
  [[nodiscard]] Spectrogram spectra_of(Index span, Index window, Index most) const {
    return pool_.spectra ? pool_.spectra(span, window, most)
                         : make_spectrogram(pool_.rows, span, window, most, monitor_);
  }

  void choose() {
    search_.candidates = ranked(search_.lines, search_.expected);
    search_.chosen = search_.candidates.empty() ? -1 : search_.candidates.front();
  }

  // Most decays begin with the recording, where the window of a long segment hides a fast one.
  void add_fast_decays(Index span, Index window) {
    if (window < kShortestSegment) return;
    std::vector<SeenLine>& known = search_.lines;
    const double duty = as_double(span) / as_double(search_.samples);
    for (SeenLine line : find_peaks(spectra_of(span, window, kSparseSegments), kFieldReach)) {
      const auto is_same = [&](const SeenLine& old) { return line.covers(old.frequency, 2); };
      const auto is_enough = [&](const SeenLine& old) {
        return is_same(old) && kSameSize * old.amplitude > line.amplitude &&
               !(is_brief(old) && line.decay > 2 * old.decay);
      };
      if (!line.decays() || std::any_of(known.begin(), known.end(), is_enough)) continue;
      line.rms *= std::sqrt(duty);
      line.mean *= duty;
      line.strength = std::sqrt(line.amplitude * line.rms);
      const auto is_tail = [&](const SeenLine& old) { return is_tail_of(line, old); };
      known.erase(std::remove_if(known.begin(), known.end(), is_tail), known.end());
      known.push_back(line);
      fastest_ = std::max(fastest_, line.strength);
    }
  }

  void keep_spectrum(const Spectrogram& spectra) {
    const Index pooled = std::max<Index>(1, spectra.bins / 4096);
    search_.spectrum.assign(spectra.bins / pooled, 0);
    const double level = median(spectra.level);
    for (Index bin = 0; bin < spectra.bins; ++bin) {
      double& value = search_.spectrum[bin / pooled];
      value = std::max(value, std::sqrt(spectra.mean[bin] * level));
    }
    search_.spectrum_start = spectra.frequency(as_double(pooled - 1) / 2);
    search_.spectrum_step = as_double(pooled) / as_double(spectra.segment);
  }

  void keep_noise(const Spectrogram& spectra) {
    search_.noise = spectra.group_floor;
    const double unit = spectra.variance_at_unit_floor();
    for (double& floor : search_.noise) floor *= unit;
  }

  const Pool& pool_;
  double sample_rate_;
  const Monitor& monitor_;
  Search search_;
  Unresolved unresolved_;  // in the first spectra
  double fastest_ = 0;  // the strength of decays that only the shortest segments showed
  bool saw_number_ = false;
};

}  // namespace

Search search_lines(const Pool& pool, double sample_rate, const Expected& expected,
                    Index shortest, const Monitor& monitor) {
  keep_freed_memory();
  const Index samples = pool.rows.front()->size();
  // Two of the longest segments lie far enough apart to show whether a line decays.
  const Index longest = std::min(kLongestSegment, samples * 7 / 32 * 4);
  Index wanted = std::max(kFirstSegment, shortest);
  if (std::abs(expected.hint) > 0) {  // resolve what lies beside the hint
    wanted = std::max(
        wanted, nearest(std::min(1 / (kExactHint * std::abs(expected.hint)), as_double(longest))));
  }
  const Index first = std::clamp<Index>(power_of_two_below(std::min(wanted, samples / 6)),
                                        std::min(kShortestSegment, longest), longest);
  std::vector<Index> ladder{first};
  while (ladder.back() < longest) ladder.push_back(std::min(16 * ladder.back(), longest));
  const auto sparse = [](Index window) {
    return std::clamp<Index>(kLongestSegment / window, 2, kSparseSegments);
  };

  Searcher searcher(pool, sample_rate, expected, monitor);
  const bool is_settled = std::any_of(ladder.begin(), ladder.end(), [&](Index window) {
    return searcher.look(window, sparse(window));
  });
  // Weak lines need all the samples, and brief ones short segments too.
  if (first >= 256) ladder.insert(ladder.begin() + 1, first / 8);
  for (const Index window : ladder) {
    if (is_settled || searcher.has_more_than_hum()) break;
    const bool was_whole = window >= first && segments_in(samples, window) <= sparse(window);
    if (!was_whole) searcher.look(window, kDenseSamples / window);
  }
  searcher.look_at_beginnings(first);
  searcher.look_at_slow_lines();
  return searcher.finish();
}

}  // namespace spinsmooth
