// The sensors' spectra in short frames. One bin of one frame, across the sensors, is a snapshot.
#pragma once

#include "dsp/baseband.hpp"
#include "sensors/find/screening.hpp"

namespace spinsmooth::sensors {

// Frames are Hann-windowed. White noise of unit variance gives snapshots of unit variance.
struct Snapshots {
  Members members;  // channels
  Index frame = 0;  // its length, a power of two
  Index first_bin = 0, bins = 0;
  std::vector<Index> start;     // (frames)
  std::vector<bool> is_whole;   // (frames): no member lacks more of it than the others do
  std::vector<Complex> values;  // (frames, bins, members)

  [[nodiscard]] Index size() const { return length(members); }
  [[nodiscard]] Index frames() const { return length(start); }
  [[nodiscard]] const Complex* at(Index frame_number, Index bin) const {
    return &values[(frame_number * bins + bin) * size()];
  }
  // Cycles per sample of whatever was transformed.
  [[nodiscard]] double frequency(double bin) const {
    return (as_double(first_bin) + bin) / as_double(frame);
  }
};

// Hann frames that overlap by half hold each sample twice, so two snapshots count as one.
inline constexpr double kSnapshotsPerValue = 2;

// Whole spectra of at most `most` frames, spread over the first `span` samples. Channels that would
// leave too few whole frames are no members.
Snapshots snapshots_of(const Array& array, Index frame, Index most, Index span,
                       const Monitor& monitor);

// A span [first, last) of baseband values.
struct Stretch {
  Index first = 0, last = 0;
};

// The bins from `lowest` to `highest` cycles per value, in frames that tile the stretches. The
// baseband's taper is divided out.
Snapshots snapshots_of(const std::vector<Baseband>& bands, const Members& members,
                       const std::vector<Stretch>& stretches, Index frame, double lowest,
                       double highest, Index hop);

}  // namespace spinsmooth::sensors
