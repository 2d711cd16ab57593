#include "sensors/find/beam_search.hpp"

#include "search/search_report.hpp"
#include "sensors/find/whitening.hpp"

namespace spinsmooth::sensors {
namespace {

constexpr double kRatioError = 0.01;     // the joint model's limit
constexpr Index kSamplesPerSensor = 32;  // with fewer, the noise's covariance is mostly guessed

Search search_pool(const Array& array, double hint, const Monitor& monitor) {
  std::vector<BeamSamples> channels;
  channels.reserve(array.size());
  Pool pool{{}, [&](Index span, Index window, Index most) {
              return whitened_spectra(array, span, window, most, monitor);
            }};
  for (Index c = 0; c < array.size(); ++c) pool.rows.push_back(&channels.emplace_back(array, c));
  return search_lines(pool, array.sample_rate, {hint / array.sample_rate}, 0, monitor);
}

// `thorough` adds the search of each channel, which reads more of a long record than their pool
// can hold, and takes long if there is nothing.
std::optional<ArraySearch> find_line(const Array& array, double hint, bool thorough,
                                     const Monitor& monitor) {
  const auto is_wanted = [&](const std::optional<Search>& search) {
    return search && (!search->line().is_hum || search->line().covers(hint / array.sample_rate, 1));
  };
  std::optional<Search> pooled =
      unless_no_signal([&] { return search_pool(array, hint, monitor); });
  for (Index c = 0; c < array.size() && thorough && !is_wanted(pooled); ++c) {
    std::optional<Search> alone = unless_no_signal(
        [&] { return search_lines(BeamSamples(array, c), array.sample_rate, hint, 0, monitor); });
    if (alone && is_wanted(alone)) return ArraySearch{std::move(*alone), c};
  }
  if (!pooled) return std::nullopt;
  return ArraySearch{std::move(*pooled)};
}

}  // namespace

ArraySearch search_array(const Array& array, double hint, const Monitor& monitor) {
  if (std::optional<ArraySearch> found = find_line(array, hint, true, monitor)) {
    return std::move(*found);
  }
  throw Error(ErrorCode::no_signal,
              text("no line stands out of the noise in any sensor or combination of them",
                   std::isnan(hint) ? "" : text(" within 6 % of ", hint, " Hz"),
                   array.samples < kSamplesPerSensor * array.size()
                       ? "; the recording is too short to cancel noise that the sensors share"
                       : "",
                   "; check the channels, the sample rate and any hint, or cut the recording to "
                   "the part that holds the signal"));
}

BeamSearch through_beam(const Array& array, const ArraySearch& found, const Monitor& monitor) {
  if (found.channel >= 0) return {found.search, beam_of_channel(array, found.channel)};
  Beam beam = beam_for(array, found.search.line(), monitor);
  const BeamSamples output(array, beam.weights, found.search.line());
  return {search_beam(output, found.search, array.sample_rate, monitor), std::move(beam)};
}

std::vector<BeamSearch> search_array_pair(const Array& array, double ratio, double hint,
                                          const Monitor& monitor) {
  const BeamSearch known = through_beam(array, search_array(array, hint, monitor), monitor);
  const double frequency = known.search.line().frequency;
  for (const bool thorough : {false, true}) {
    // Without a hint the strongest line may be either of the two.
    for (const bool is_second : {false, true}) {
      const double place = is_second ? frequency * ratio : frequency / ratio;
      if (std::abs(place) >= 0.5 || (is_second && !std::isnan(hint))) continue;
      const auto found = find_line(array, place * array.sample_rate, thorough, monitor);
      const auto partner =
          found ? unless_no_signal([&] { return through_beam(array, *found, monitor); })
                : std::nullopt;
      if (!partner) continue;
      const SeenLine& line = partner->search.line();
      const double allowed = kRatioError * std::abs(place) + line.resolution / 2;
      if (outside(place, line.lowest, line.highest) > allowed || line.covers(frequency, 1))
        continue;
      return is_second ? std::vector{*partner, known} : std::vector{known, *partner};
    }
  }
  throw Error(ErrorCode::no_signal,
              text("no combination of the sensors shows a partner at the ratio ", ratio,
                   " for the line at ", frequency * array.sample_rate,
                   " Hz; check the nuclei, and give the first one's frequency as a hint"));
}

}  // namespace spinsmooth::sensors
