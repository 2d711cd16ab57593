// What the files of the C interface share: the exception barrier, and checks of raw arguments.
#pragma once

#include <array>
#include <cstdio>

#include "base/numeric.hpp"
#include "spinsmooth/spinsmooth.h"

namespace spinsmooth::c_support {

inline constexpr int64_t kMostSamples = int64_t{1} << 48;

// A fixed buffer, so that reporting an error cannot fail.
inline thread_local std::array<char, 1024> last_error{};

inline int32_t fail(int32_t status, const char* message) noexcept {
  std::snprintf(last_error.data(), last_error.size(), "%s", message);
  return status;
}

// The one exception barrier.
template <class Work>
int32_t guarded(Work work) noexcept {
  try {
    work();
    return SPINSMOOTH_OK;
  } catch (const Error& error) {
    return fail(static_cast<int32_t>(error.code()), error.what());
  } catch (const std::bad_alloc&) {
    return fail(SPINSMOOTH_OUT_OF_MEMORY, "out of memory; track the recording in parts");
  } catch (const std::exception& error) {
    return fail(SPINSMOOTH_INTERNAL_ERROR, error.what());
  } catch (...) {
    return fail(SPINSMOOTH_INTERNAL_ERROR, "unknown failure");
  }
}

template <class Value>
Value& given(Value* pointer, const char* name) {
  if (pointer == nullptr) {
    throw Error(ErrorCode::invalid_argument, std::string(name) + " is null");
  }
  return *pointer;
}

// Stores a new handle, or null if making it fails.
template <class Handle, class Make>
int32_t create(Handle** out, Make make) noexcept {
  return guarded([&] {
    given(out, "the place for the new handle") = nullptr;
    *out = new Handle(make());  // NOLINT(bugprone-unhandled-exception-at-new): guarded
  });
}

inline std::string one_per_line(const std::vector<std::string>& warnings) {
  std::string lines;
  for (const std::string& warning : warnings) lines += warning + "\n";
  return lines;
}

// Copies the values into the caller's room for them.
template <class Value>
void copy_out(const std::vector<Value>& values, double* room, int64_t capacity) {
  require(capacity >= length(values), "there are ", values.size(),
          " values, but there is room for ", capacity);
  if (values.empty()) return;
  std::transform(values.begin(), values.end(), &given(room, "values"),
                 [](Value value) { return static_cast<double>(value); });
}

// Without room, it gives only the length.
inline void list_out(const std::vector<double>& list, double* room, int64_t capacity,
                     int64_t* count) {
  given(count, "count") = length(list);
  if (room != nullptr) copy_out(list, room, capacity);
}

// `stride` is in bytes; 0 means packed.
inline ArraySamples view(const void* samples, int64_t count, int32_t type, Index stride = 0) {
  require(type >= SPINSMOOTH_FLOAT64 && type <= SPINSMOOTH_COMPLEX64,
          "there is no sample type number ", type);
  require(count <= kMostSamples, "the number of samples, ", count, ", is beyond 2^48");
  return {samples, count, static_cast<SampleType>(type), stride};
}

}  // namespace spinsmooth::c_support
