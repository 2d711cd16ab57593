// Tones that keep one frequency, and at most decay, through the whole baseband.
#pragma once

#include <optional>

#include "adaptive/clean/envelope_beat.hpp"

namespace spinsmooth {

struct SharpPeak {
  double frequency = 0;         // cycles per value
  double power = 0, floor = 0;  // squared amplitudes
  bool is_tooth = false;        // of a comb about the line: a sideband, or a harmonic of pulses
};

// From the periodogram of the whole baseband; strongest first.
std::vector<SharpPeak> find_sharp_peaks(const Baseband& band, const std::vector<double>& window,
                                        const KnownLine& line);

// True if the line's range holds most of the power in `band`.
bool dominates(const KnownLine& line, const Baseband& band);

// Means over runs of values about one frequency: enough for the tones near it, and far quicker.
class NarrowBand {
 public:
  NarrowBand(const Baseband& band, double centre);
  [[nodiscard]] bool holds(const SharpPeak& peak) const;
  // The amplitude that fit_steady_tone would give a peak that it holds, within 2 %.
  [[nodiscard]] std::optional<double> tone_size(const SharpPeak& peak) const;

 private:
  double centre_;
  Index run_;
  Baseband means_;
  std::vector<double> window_;
};

// One damped exponential, unless parts of the record disagree with it.
std::optional<Suspect> fit_steady_tone(const Baseband& band, const std::vector<double>& window,
                                       const SharpPeak& peak);

}  // namespace spinsmooth
