// From several sensors' samples to tracks, by way of the adaptive model.
#pragma once

#include "sensors/find/screening.hpp"

namespace spinsmooth::sensors {

SensorTrack track_array(const Array& array, const Options& options);
JointSensorTrack track_array_pair(const Array& array, double ratio, const Options& options);
// The array has two inputs, each with a line of its own.
JointTrack track_cells(const Array& array, const std::vector<SensorInput>& inputs,
                       const Options& options);

}  // namespace spinsmooth::sensors
