#include "decay/decay_band.hpp"

#include "search/clear_band.hpp"

namespace spinsmooth::decay {
namespace {

// The filter is 16 values long, so with this many it costs 0.8 % of the line's span.
constexpr double kValuesInSpan = 2048;
constexpr Index kShortestUsefulHop = 4;
// Cycles per value. Aliases then fill up what the edge takes from white noise.
constexpr double kBandStop = 0.8, kBandPass = kFlatShare * kBandStop;
// Cycles per value. A line this near to 0 Hz shares its band with the baseline.
constexpr double kSlowLine = 0.2;
constexpr double kNotableBaseline = 0.1;  // of the line; less cannot draw a first fit away

}  // namespace

DecayBand::DecayBand(const Search& search) : from_complex_(search.is_complex) {
  const SeenLine& line = search.line();
  const double span = span_of_line(search);
  double wanted = std::min(span / kValuesInSpan, kBandPass / (line.highest - line.lowest + 1e-300));
  if (wanted < kShortestUsefulHop) wanted = 1;
  // The ends of a fit of the frequency weigh about ten times as much as those of a plain sum.
  const double reach = clear_reach(search, span / 10, [](double) { return 1; });
  wanted = std::max(wanted, std::ceil(kBandStop / reach));

  const double centre = line.centre();
  const double edge = from_complex_ || centre < 0.25 ? 0 : 0.5, from_edge = std::abs(centre - edge);
  const bool is_slow = from_edge * wanted < kBandStop;
  if (is_slow) wanted = std::min(wanted, kSlowLine / (from_edge + 1e-300));
  const auto hop = static_cast<Index>(wanted);
  if (hop < 2) return;
  const double step = 1 / as_double(hop);
  const Band band{is_slow ? edge : centre, hop,
                  low_pass(kBandPass * step, kBandStop * step, kBandDecibels)};
  if (band.values_in(search.samples) >= 2 * kShortestShot) band_ = band;
}

Shot DecayBand::narrowed(const Samples& shot) const {
  return is_whole() ? read_all(shot) : read_all(Narrowed(shot, band_));
}

Complex DecayBand::exponent_of(const SeenLine& line) const {
  return Complex(-line.decay, sense() * kTwoPi * wrap(line.usual - band_.carrier)) * hop();
}

DecayModel DecayBand::first_model(const Search& search, Index first) const {
  const SeenLine& line = search.line();
  DecayModel model;
  model.is_complex = band_.is_complex(from_complex_);
  model.first = first;
  model.last = std::min(band_.values_in(search.samples),
                        first + std::max(nearest(span_of_line(search) / hop()), 2 * kShortestShot));
  model.exponent = exponent_of(line);
  model.expects_baseline = search.baseline > kNotableBaseline * line.strength;
  if (band_.carrier != 0) model.offset = 0;  // the filter has taken it out

  // Those that disturb the line most come first.
  for (const SeenLine& other : search.lines) {
    const Complex exponent = exponent_of(other);
    if (&other == &line || other.is_offset() || std::abs(exponent.imag()) > kPi) continue;
    const double away = std::abs(other.usual - line.usual) + line.resolution;
    model.others.push_back({exponent, other.strength / away, other.decays()});
  }
  std::stable_sort(model.others.begin(), model.others.end(),
                   [](const Tone& a, const Tone& b) { return a.strength > b.strength; });

  // A real line stays clear of the baseline's wander and of its own second harmonic.
  const double centre = model.exponent.imag();
  double reach = model.is_complex ? kPi : centre / 2;
  if (!std::isnan(search.expected.hint)) {
    reach = std::min(reach, std::max(kHintRange * kTwoPi * std::abs(line.usual) * hop(),
                                     kResolvedWidths / model.lifetime()));
  }
  const double widest = is_whole() ? (model.is_complex ? kTwoPi : kPi) : kTwoPi * 0.4;
  model.lowest = std::max(centre - reach, -widest);
  model.highest = std::min(centre + reach, widest);
  return model;
}

double DecayBand::frequency_of(const Tone& tone, const Search& search) const {
  const double radians = tone.exponent.imag();
  for (const double place :
       {frequency(radians), frequency(radians - std::copysign(kTwoPi, radians))}) {
    const double seen = from_complex_ ? place : std::abs(place);
    const auto is_it = [&](const SeenLine& line) { return line.covers(seen, 1); };
    if (std::any_of(search.lines.begin(), search.lines.end(), is_it)) return seen;
  }
  return frequency(radians);
}

Complex DecayBand::line_at(double value, Complex line, Complex exponent) const {
  if (is_whole()) return line;
  line /= band_.gain(exponent / hop());
  return (sense() < 0 ? std::conj(line) : line) * phasor(band_.carrier * sample_at(value));
}

}  // namespace spinsmooth::decay
