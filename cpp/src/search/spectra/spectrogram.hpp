// Power spectra of segments spread over a recording: the line search's view of it.
#pragma once

#include "base/numeric.hpp"
#include "base/work.hpp"

namespace spinsmooth {

// Series of one length and kind that hold the same lines: one record, some shots, or sensors.
using Rows = std::vector<const Samples*>;

struct Spectrogram {
  Index span = 0;     // samples over which the segments are spread
  Index window = 0;   // samples in a segment
  Index segment = 0;  // those and the zeros that fill them up to a power of two
  Index bins = 0;     // from 0 for real input, from -1/2 cycle per sample for complex
  bool is_complex = false;
  double terms = 1;             // independent powers in each value
  std::vector<double> centre;   // (segments), in samples; those without usable data are left out
  std::vector<double> level;    // (segments): broadband level, as a squared amplitude
  std::vector<float> relative;  // (segments, bins): power over the level, so a spike is no peak
  std::vector<double> mean, highest;  // (bins), of `relative`
  std::vector<double> group_floor;    // noise floor of `relative` in groups of bins
  Index group = 0;
  bool saw_number = false;  // some sample was finite
  // (segments): the squared distance of each one's mean from the usual one; empty if not known.
  std::vector<double> drift;
  // The usual squared bend of those means from one segment to the next. A line that is far too slow
  // for a segment shows there, and a smooth baseline does not.
  double swing = 0;

  [[nodiscard]] Index segments() const { return length(centre); }
  [[nodiscard]] double at(Index s, Index bin) const { return relative[s * bins + bin]; }
  [[nodiscard]] double squared_amplitude(Index s, Index bin) const { return at(s, bin) * level[s]; }
  // Cycles per sample.
  [[nodiscard]] double frequency(double bin) const {
    return bin / as_double(segment) - (is_complex ? 0.5 : 0);
  }
  [[nodiscard]] double resolution() const { return 1 / as_double(window); }
  // The bins in so many resolutions.
  [[nodiscard]] double bins_in(double widths) const {
    return widths * as_double(segment) / as_double(window);
  }
  // The highest floor nearby: coloured noise must not pass for a line.
  [[nodiscard]] double floor(Index bin) const;
  // Variance per sample (summed over I and Q) of white noise as dense as the noise at this bin.
  [[nodiscard]] double noise_variance(Index bin) const;
  [[nodiscard]] double variance_at_unit_floor() const;
};

// Collects the power spectra of segments under a Hann window, in order of time.
class SpectrogramMaker {
 public:
  SpectrogramMaker(Index span, Index window, bool is_complex, double terms);
  [[nodiscard]] Index bins() const { return spectra_.bins; }
  // `powers` are in the order of the bins, and `first` is the segment's first sample.
  void add(const double* powers, Index first);
  Spectrogram finish();

 private:
  Spectrogram spectra_;
  std::vector<double> bit_sum_;  // (bins): of a number that grows with each power's logarithm
};

// So many segments that overlap by at least half cover the samples.
inline Index segments_in(Index samples, Index window) {
  return (2 * (samples - window) + window - 1) / window + 1;
}

// At most `most` of them, spread over the first `span` samples. The rows' powers are averaged, each
// over its own level, so that no loud row drowns the others. `window` is a multiple of 4.
Spectrogram make_spectrogram(const Rows& rows, Index span, Index window, Index most,
                             const Monitor& monitor);

}  // namespace spinsmooth
