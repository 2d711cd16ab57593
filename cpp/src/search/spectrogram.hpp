// Power spectra of segments spread over a recording: the line search's view of it.
#pragma once

#include "base/numeric.hpp"
#include "base/work.hpp"

namespace spinsmooth {

struct Spectrogram {
  Index segment = 0;  // samples, a power of two
  Index bins = 0;     // from 0 for real input, from -1/2 cycle per sample for complex
  bool is_complex = false;
  std::vector<double> centre;   // (segments), in samples; those without usable data are left out
  std::vector<double> level;    // (segments): broadband level, as a squared amplitude
  std::vector<float> relative;  // (segments, bins): power over the level, so a spike is no peak
  std::vector<double> mean, highest;  // (bins), of `relative`
  std::vector<double> group_floor;    // noise floor of `relative` in groups of bins
  Index group = 0;
  bool saw_number = false;  // some sample was finite

  [[nodiscard]] Index segments() const { return length(centre); }
  [[nodiscard]] double at(Index s, Index bin) const { return relative[s * bins + bin]; }
  [[nodiscard]] double squared_amplitude(Index s, Index bin) const { return at(s, bin) * level[s]; }
  // Cycles per sample.
  [[nodiscard]] double frequency(double bin) const {
    return bin / as_double(segment) - (is_complex ? 0.5 : 0);
  }
  // The highest floor nearby: coloured noise must not pass for a line.
  [[nodiscard]] double floor(Index bin) const;
  // Variance per sample (summed over I and Q) of white noise as dense as the noise at this bin.
  [[nodiscard]] double noise_variance(Index bin) const;
};

// The most segments that overlap by at most half.
inline Index segments_in(const Samples& samples, Index segment) {
  return 2 * (samples.size() - segment) / segment + 1;
}

// At most `most` of them, under a Hann window.
Spectrogram make_spectrogram(const Samples& samples, Index segment, Index most,
                             const Monitor& monitor);

}  // namespace spinsmooth
