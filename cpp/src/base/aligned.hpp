// A vector that starts on a cache line, so that no vector load straddles two.
#pragma once

#include <new>
#include <vector>

namespace spinsmooth {

template <class Value>
struct LineAllocator {
  using value_type = Value;
  static constexpr std::align_val_t kCacheLine{64};

  LineAllocator() = default;
  template <class Other>
  LineAllocator(const LineAllocator<Other>& /*other*/) {}

  Value* allocate(std::size_t count) {
    return static_cast<Value*>(::operator new(count * sizeof(Value), kCacheLine));
  }
  void deallocate(Value* values, std::size_t /*count*/) { ::operator delete(values, kCacheLine); }
  bool operator==(const LineAllocator& /*other*/) const { return true; }
  bool operator!=(const LineAllocator& /*other*/) const { return false; }
};

template <class Value>
using AlignedVector = std::vector<Value, LineAllocator<Value>>;

}  // namespace spinsmooth
