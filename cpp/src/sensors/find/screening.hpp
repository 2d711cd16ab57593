// A first look at each sensor: is it dead, a copy of another, or saturated?
#pragma once

#include <memory>

#include "base/work.hpp"
#include "sensors/find/hermitian.hpp"
#include "spinsmooth/sensors.hpp"

namespace spinsmooth::sensors {

// A sensor that carries something of its own.
struct Channel {
  Index input = 0;                         // its place among the inputs
  std::shared_ptr<const Samples> samples;  // NaN where it is saturated
  Complex offset = 0;
  double unit = 1;  // its rms from sample to sample; all later stages divide by it
};

struct Finding {
  std::string name;
  SensorState state = SensorState::used;
  Index original = -1;  // of a duplicate
  bool saturates = false;
};

struct Array {
  std::vector<Channel> channels;
  std::vector<Finding> findings;  // (inputs)
  Index samples = 0;
  bool is_complex = false;
  double sample_rate = 0;  // Hz

  [[nodiscard]] Index size() const { return length(channels); }
};

// Reads stretches spread over the record. The inputs must outlive the result.
Array screen(const std::vector<SensorInput>& inputs, double sample_rate, const Monitor& monitor);

// Where piece `n` of `count` starts, if they are spread evenly and the last starts at `room`.
inline Index spread_start(Index n, Index count, Index room) {
  return count > 1 ? nearest(as_double(room) * as_double(n) / as_double(count - 1)) : 0;
}

}  // namespace spinsmooth::sensors
