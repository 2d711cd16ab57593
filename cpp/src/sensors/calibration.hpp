// The line's gain in each sensor and the covariance of the noise beside it, from the snapshots of
// their basebands.
//
// Snapshots that hold the line give the gains, and only the others give the covariance, so the
// weights have no reason to cancel the line. Where snapshots are few, the weights could fit the
// noise; each part of the record then gets weights from the other parts alone.
#pragma once

#include "sensors/find/snapshots.hpp"

namespace spinsmooth::sensors {

// Weights that are fitted to M independent snapshots of K sensors leave 2 K / M less noise in those
// than elsewhere. With this many snapshots per sensor, that is 1 % in an error bar.
inline constexpr double kAmpleSnapshots = 100 * kSnapshotsPerValue;

struct Fold {
  Index last = 0;    // it ends before this baseband value
  Scatter training;  // what its weights are to suppress
};

// Vectors and matrices are over the members. Variances are densities, as Tuning::noise.
struct Calibration {
  Members members;
  Phasors gains;
  Phasors weights;  // from the whole record
  Scatter noise;
  double loading = 0;
  std::vector<Fold> folds;
  double variance = 0;     // of the combination, in snapshots that the weights have not seen
  double energy = 0;       // the line's squared amplitude, summed over the values
  bool gains_hold = true;  // false if the line's snapshots hold more than one pattern of gains
};

// The line lies from `lowest` to `highest` cycles per value. `gains` is a first guess.
Calibration calibrate(const Snapshots& snapshots, double lowest, double highest, Phasors gains,
                      const Monitor& monitor);

}  // namespace spinsmooth::sensors
