// The beginning of some rows, narrowed to the few hundred values about 0 Hz or the Nyquist
// frequency.
#pragma once

#include <Eigen/Core>

#include "dsp/narrowed.hpp"
#include "search/spectra/spectrogram.hpp"

namespace spinsmooth {

// Recordings of at most so many samples are fitted as they are, at all frequencies.
inline constexpr Index kMostViewValues = 256;

// Only views of more samples than this skip any.
inline constexpr Index kLongestUnskipped = 256 * kMostViewValues;

// Cycles per value up to which a narrowed view is free of aliases.
inline constexpr double kViewPass = 0.1;

struct View {
  Band band;
  Index span = 0;          // samples
  Eigen::MatrixXd values;  // (parts * size, rows), none rougher than most
  Eigen::VectorXd root;    // (size): 0 in a gap, else 1
  double noise_gain = 1;   // of the filter, in variance
};

// `carrier` is 0 or 1/2. Unless it `reads_all`, the filter is short and skips the samples between.
View view_of(const Rows& rows, Index span, double carrier, bool reads_all);

}  // namespace spinsmooth
