#include "sensors/find/beam.hpp"

#include "search/search_report.hpp"

namespace spinsmooth::sensors {

Beam beam_of_channel(const Array& array, Index channel) {
  Beam beam{Phasors(array.size()), Phasors(array.size()), std::vector<double>(array.size(), 1)};
  beam.gains[channel] = beam.weights[channel] = 1;
  return beam;
}

BeamSamples::BeamSamples(const Array& array, Phasors weights, const SeenLine& line, Gaps gaps)
    : array_(array), weights_(std::move(weights)), gaps_(gaps) {
  if (array.is_complex) return;
  const double quarter = 0.25 / std::min(line.frequency, 0.5 - line.frequency);
  lag_ = std::clamp<Index>(nearest(quarter), 1, array.samples / 16);
  turn_ = phasor(line.frequency * as_double(lag_)) * std::exp(-line.decay * as_double(lag_));
}

const double* BeamSamples::read(Index first, Index count, double* scratch) const {
  const Index parts = is_complex() ? 2 : 1;
  std::fill_n(scratch, parts * count, 0);
  std::vector<double> own(parts * (count + lag_));
  std::vector<std::uint8_t> is_seen(count);
  for (Index c = 0; c < array_.size(); ++c) {
    if (weights_[c] == 0.0) continue;
    const Channel& channel = array_.channels[c];
    const double* values = channel.samples->read(first, count + lag_, own.data());
    const Complex factor = std::conj(weights_[c]) / channel.unit;
    const double later = is_complex() ? 0 : factor.imag() / turn_.imag();
    const double now = factor.real() - later * turn_.real(), offset = channel.offset.real();
    for (Index n = 0; n < count; ++n) {
      const Complex term = is_complex()
                               ? factor * Complex(values[2 * n], values[2 * n + 1])
                               : now * (values[n] - offset) + later * (values[n + lag_] - offset);
      if (!std::isfinite(term.real()) && gaps_ == Gaps::skipped) continue;
      scratch[parts * n] += term.real();
      if (is_complex()) scratch[2 * n + 1] += term.imag();
      is_seen[n] = 1;
    }
  }
  for (Index n = 0; n < count; ++n) {
    if (is_seen[n] == 0) scratch[parts * n] = kUnset;
  }
  return scratch;
}

Search search_beam(const BeamSamples& output, const Search& of_array, double sample_rate,
                   const Monitor& monitor) {
  const SeenLine& line = of_array.line();
  // The beam may resolve what the pooled spectra did not, so a hint keeps its say.
  const double hint = std::isnan(of_array.expected.hint) ? line.frequency : of_array.expected.hint;
  std::optional<Search> named = unless_no_signal(
      [&] { return search_lines(output, sample_rate, hint * sample_rate, 0, monitor); });
  Search search = named ? std::move(*named) : search_lines(output, sample_rate, kUnset, 0, monitor);
  // A line of a few cycles is broader than a hint's range.
  if (!named && !line.covers(search.line().frequency, 1)) {
    throw Error(
        ErrorCode::no_signal,
        text("what stands out at ", line.frequency * sample_rate,
             " Hz is lost when the sensors are combined; track one channel alone, or give a "
             "frequency hint if it is the wrong line"));
  }
  // Doubts about the choice are about what the user expected.
  search.expected = of_array.expected;
  return search;
}

}  // namespace spinsmooth::sensors
