// One band of a recording, as a recording of its own at a lower rate.
//
// The filter has a finite length and sees no sample beyond the recording's ends, so a damped line
// stays exactly a damped line. Only its amplitude changes, by a known factor.
#pragma once

#include "base/numeric.hpp"

namespace spinsmooth {

// The rejection of a band's filter. It costs a length of 7.8 over the width of its edge.
inline constexpr double kBandDecibels = 120;
// Where that edge begins, as a share of where it ends.
inline constexpr double kFlatShare = 0.375;

// A low-pass filter of unit gain, by Kaiser's window. It is flat to `pass` and rejects `decibels`
// from `stop` on; both are in cycles per sample.
std::vector<double> low_pass(double pass, double stop, double decibels);
// The number of its taps.
Index low_pass_length(double pass, double stop, double decibels);

// Value j is the kernel's sum over the samples from j * hop on, each turned back by the carrier.
struct Band {
  double carrier = 0;  // cycles per sample; a real signal stays real about 0 and 1/2
  Index hop = 1;
  std::vector<double> kernel{1};

  [[nodiscard]] bool is_whole() const { return kernel.size() == 1; }
  [[nodiscard]] bool is_complex(bool from_complex) const {
    return from_complex || (carrier != 0 && carrier != 0.5);
  }
  [[nodiscard]] Index values_in(Index samples) const {
    return std::max<Index>(samples - length(kernel) + hop, 0) / hop;
  }
  // The centre of value j, in samples.
  [[nodiscard]] double centre(double j) const {
    return j * as_double(hop) + as_double(length(kernel) - 1) / 2;
  }
  // The kernel's sum over exp(exponent * n), with n counted from its centre.
  [[nodiscard]] Complex gain(Complex exponent) const;
};

// A line keeps its amplitude. Spikes and brief gaps are bridged; a longer gap spoils each value
// whose kernel touches it.
class Narrowed final : public Samples {
 public:
  // The samples and the band must outlive it.
  Narrowed(const Samples& whole, const Band& band);
  [[nodiscard]] Index size() const override { return band_.values_in(whole_.size()); }
  [[nodiscard]] bool is_complex() const override { return band_.is_complex(whole_.is_complex()); }
  const double* read(Index first, Index count, double* scratch) const override;

 private:
  [[nodiscard]] Complex sum_from(const double* samples) const;

  const Samples& whole_;
  const Band& band_;
  std::vector<double> real_, imaginary_;  // the turned kernel, laid out as the samples are
};

// All values, with I and Q interleaved if they are complex.
std::vector<double> read_all(const Samples& samples);

}  // namespace spinsmooth
