// Where samples come from. The estimator pulls them in chunks and never holds them all.
#pragma once

#include <cstdint>

#include "spinsmooth/export.h"

namespace spinsmooth {

using Index = std::int64_t;

// Derive from this to feed the estimator from a file reader.
class SPINSMOOTH_API Samples {
 public:
  virtual ~Samples() = default;
  [[nodiscard]] virtual Index size() const = 0;
  [[nodiscard]] virtual bool is_complex() const = 0;
  // Samples [first, first + count) as doubles, I and Q interleaved if complex; NaN is a gap.
  // Returns either `scratch`, which has room for them, or a pointer into the source's own memory.
  virtual const double* read(Index first, Index count, double* scratch) const = 0;
  // True if small reads are cheap and several threads may read at once.
  [[nodiscard]] virtual bool in_memory() const { return false; }
};

enum class SampleType { float64, float32, int16, int32, complex128, complex64 };

// A view of an array, which must outlive it.
class SPINSMOOTH_API ArraySamples final : public Samples {
 public:
  // `stride` is in bytes and may be negative; 0 means packed.
  ArraySamples(const void* data, Index size, SampleType type = SampleType::float64,
               Index stride = 0);
  [[nodiscard]] Index size() const override { return size_; }
  [[nodiscard]] bool is_complex() const override;
  const double* read(Index first, Index count, double* scratch) const override;
  [[nodiscard]] bool in_memory() const override { return true; }

 private:
  friend class Batch;

  const char* data_;
  Index size_;
  SampleType type_;
  Index stride_;
};

}  // namespace spinsmooth
