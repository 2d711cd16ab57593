// What the opaque handles of spinsmooth.h and terms.h hold.
#pragma once

#include <optional>

#include "api/c/support.hpp"
#include "api/ready_terms.hpp"
#include "spinsmooth/sensors.hpp"

struct spinsmooth_result {
  spinsmooth::Track track;
  std::string warnings;
  spinsmooth::SensorReport sensors{};
  spinsmooth::Measurement anomaly{};
  std::vector<double> difference{}, difference_std{};
};

struct spinsmooth_terms {
  struct Entry {
    spinsmooth::Term term;                                // of an envelope, only the name
    std::pair<double, double> span{-HUGE_VAL, HUGE_VAL};  // s
    std::optional<int32_t> envelope_line{};
    double exponent = 1;
  };

  std::vector<Entry> entries;
};

namespace spinsmooth::c_support {

// The caller's options, as many of them as its header knew.
struct CallerOptions {
  Options plain;  // without the terms
  const spinsmooth_terms* terms = nullptr;
};

CallerOptions read_options(const spinsmooth_options* options);

// The lines of a recording, tracked with these options.
using Analysis = std::function<std::vector<spinsmooth_result>(const Options&)>;

// Runs the analysis with the terms, after a pass without them if one is an envelope.
std::vector<spinsmooth_result> with_terms(const CallerOptions& options, double duration,
                                          Index lines, const Analysis& analysis);

}  // namespace spinsmooth::c_support
