// Tones in frames of the baseband, as states for the path search.
#pragma once

#include <map>

#include "adaptive/clean/envelope_beat.hpp"
#include "dsp/fft.hpp"
#include "search/spectra/path.hpp"

namespace spinsmooth {

inline constexpr Index kCell = 8;          // baseband values in the shortest frame
inline constexpr double kBandEdge = 0.42;  // cycles per value; beyond it lie aliases
inline constexpr double kClearSnr = 30;    // the phase is then good to 0.13 rad

// The weighted mean of the values [first, last), turned back at `frequency` about `position`.
Complex mean_tone(const Baseband& band, Index first, Index last, double frequency, double position);

class FrameSearch {
 public:
  explicit FrameSearch(Index hop) : hop_(hop) {}

  // The strongest few tones in the values [first, last), favouring the line's range. The caller
  // sets their cells.
  const std::vector<Sighting>& look(const Baseband& band, Index first, Index last,
                                    const KnownLine& line);

 private:
  Index hop_;
  // What all frames of one length share.
  struct Frame {
    Fft fft;
    Index edge;       // the last bin that is searched
    double handicap;  // far from the line, noise has that many more tries
  };

  Frame& frame_of(Index count);

  std::map<Index, Frame> frames_;
  std::vector<double> snr_;
  std::vector<Index> peaks_;
  std::vector<Complex> spectrum_;
  std::vector<std::pair<double, Index>> ranked_;
  std::vector<Sighting> found_;
};

// The line's path in frames of 1, 2, 4, ... cells: the shortest that show it clearly, or those in
// which it is likeliest. Its frames are given in values. Empty if the line is nowhere clear.
std::vector<Sighting> path_in_band(const Baseband& band, const KnownLine& line, Index hop,
                                   const Monitor& monitor);

}  // namespace spinsmooth
