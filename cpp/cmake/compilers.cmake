# What each compiler needs to build the core. docs/platforms.md says which of them have been run.
include(CheckCXXSourceCompiles)

if(MSVC)
  # Sources in UTF-8, large unity files, and standard rules, for lambdas too.
  target_compile_options(spinsmooth_core PUBLIC /utf-8 /bigobj /permissive-
                                                $<$<CXX_COMPILER_ID:MSVC>:/Zc:lambda>)
  target_compile_definitions(spinsmooth_core PUBLIC _CRT_SECURE_NO_WARNINGS NOMINMAX)
  set(avx2_flags /arch:AVX2)
else()
  # No contraction, so that every build gives the same numbers.
  target_compile_options(spinsmooth_core PUBLIC -Wall -Wextra -ffp-contract=off -fno-math-errno)
  set(avx2_flags -mavx2 -mfma)
endif()

if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # Complex products without the check for infinite parts, which the inputs never have.
  target_compile_options(spinsmooth_core PUBLIC -fcx-limited-range)
  # In a unity build GCC takes every source file for a header. Its notes on ARM's ABI are of 2020.
  target_compile_options(spinsmooth_core PUBLIC -Wno-subobject-linkage -Wno-psabi)
  if(MINGW)
    # GCC does not align Windows' stack for 32-byte vectors (its bug 54412).
    list(APPEND avx2_flags -Wa,-muse-unaligned-vector-move)
  endif()
endif()

# The compiler knows its target, where CMake may name the machine that builds.
check_cxx_source_compiles("
#if !(defined(__x86_64__) || defined(_M_X64)) || defined(_M_ARM64EC)
#error
#endif
int main() {}" SPINSMOOTH_TARGETS_X86_64)
if(SPINSMOOTH_TARGETS_X86_64)
  target_sources(spinsmooth_core PRIVATE cpp/src/dsp/kernels/avx2.cpp)
  set_source_files_properties(cpp/src/dsp/kernels/avx2.cpp PROPERTIES COMPILE_OPTIONS "${avx2_flags}"
                              SKIP_UNITY_BUILD_INCLUSION ON)
  target_compile_definitions(spinsmooth_core PRIVATE SPINSMOOTH_AVX2)
endif()
