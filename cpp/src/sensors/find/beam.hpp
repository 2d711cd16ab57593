// A first combination of the sensors for one line, as a channel of its own.
#pragma once

#include "search/line_search.hpp"
#include "sensors/find/screening.hpp"

namespace spinsmooth::sensors {

// The vectors are (channels), in each channel's unit.
struct Beam {
  Phasors gains, weights;     // weights^H gains = 1; both are 0 for channels that took no part
  std::vector<double> noise;  // variance per sample beside the line; 1 where it is not known
};

// The beam that is this channel alone.
Beam beam_of_channel(const Array& array, Index channel);

// For real input, a second tap a quarter period later gives each weight its phase at the line.
class BeamSamples final : public Samples {
 public:
  // Where a channel is missing, the output has the others' sum, or a gap.
  enum class Gaps { skipped, kept };

  // The array must outlive it.
  BeamSamples(const Array& array, Phasors weights, const SeenLine& line, Gaps gaps = Gaps::skipped);
  // One channel in its own unit.
  BeamSamples(const Array& array, Index channel)
      : array_(array), weights_(beam_of_channel(array, channel).weights) {}

  [[nodiscard]] Index size() const override { return array_.samples - lag_; }
  [[nodiscard]] bool is_complex() const override { return array_.is_complex; }
  const double* read(Index first, Index count, double* scratch) const override;

 private:
  const Array& array_;
  Phasors weights_;
  Gaps gaps_ = Gaps::skipped;
  Index lag_ = 0;
  Complex turn_{0, 1};  // of the line in that lag
};

// The array's chosen line, as the search of one channel sees it in the beam's output.
Search search_beam(const BeamSamples& output, const Search& of_array, double sample_rate,
                   const Monitor& monitor);

}  // namespace spinsmooth::sensors
