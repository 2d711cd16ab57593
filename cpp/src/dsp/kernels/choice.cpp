#include "dsp/kernels/choice.hpp"

#include <array>
#include <cstdlib>
#include <cstring>

#if defined(SPINSMOOTH_AVX2) && defined(_MSC_VER)
#include <immintrin.h>
#include <intrin.h>
#elif defined(SPINSMOOTH_AVX2)
#include <cpuid.h>
#endif

#include "base/numeric.hpp"

namespace spinsmooth {
namespace {

#ifdef SPINSMOOTH_AVX2
// EAX, EBX, ECX and EDX.
std::array<int, 4> ask_processor(int leaf) {
  std::array<int, 4> answer{};
#ifdef _MSC_VER
  __cpuidex(answer.data(), leaf, 0);
#else
  __cpuid_count(leaf, 0, answer[0], answer[1], answer[2], answer[3]);
#endif
  return answer;
}

// One bit for each set of registers that the operating system saves.
unsigned saved_registers() {
#if defined(_MSC_VER) && !defined(__clang__)
  return static_cast<unsigned>(_xgetbv(0));
#else
  unsigned low = 0, high = 0;
  __asm__ volatile("xgetbv" : "=a"(low), "=d"(high) : "c"(0));
  return low;
#endif
}

// The test of Intel's Software Developer's Manual, volume 1, chapter 14.
bool runs_avx2() {
  constexpr int kFma = 1 << 12, kCanAskSystem = 1 << 27, kAvx = 1 << 28, kAvx2 = 1 << 5;
  constexpr int kNeeded = kFma | kCanAskSystem | kAvx;
  constexpr unsigned kVectorRegisters = 6;
  return ask_processor(0)[0] >= 7 && (ask_processor(1)[2] & kNeeded) == kNeeded &&
         (saved_registers() & kVectorRegisters) == kVectorRegisters &&
         (ask_processor(7)[1] & kAvx2) != 0;
}
#endif

}  // namespace

const std::vector<const Kernels*>& runnable_kernels() {
  static const auto runnable = [] {
    std::vector<const Kernels*> found;
#ifdef SPINSMOOTH_AVX2
    if (runs_avx2()) found.push_back(&kAvx2Kernels);
#endif
    found.push_back(&kPortableKernels);
    return found;
  }();
  return runnable;
}

const Kernels& active_kernels() {
  const char* forced = std::getenv("SPINSMOOTH_KERNEL");
  if (forced == nullptr || *forced == '\0') return *runnable_kernels().front();
  std::string names;
  for (const Kernels* kernels : runnable_kernels()) {
    if (std::strcmp(kernels->name, forced) == 0) return *kernels;
    names += text(" ", kernels->name);
  }
  throw Error(ErrorCode::invalid_argument,
              text("SPINSMOOTH_KERNEL is '", forced, "'; unset it or use one of:", names));
}

}  // namespace spinsmooth
