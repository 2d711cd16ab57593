cmake_minimum_required(VERSION 3.20)

file(STRINGS pyproject.toml version_line REGEX "^version = ")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version_line}")
project(spinsmooth VERSION ${version} LANGUAGES CXX)

option(SPINSMOOTH_LIBRARY "Build the shared library for C and C++" ON)
option(SPINSMOOTH_PYTHON "Build the Python extension" OFF)
option(SPINSMOOTH_TESTS "Build the core's own tests" OFF)
option(SPINSMOOTH_UNITY "Compile many files as one: faster from scratch, slower after an edit" ON)
option(SPINSMOOTH_SANITIZE "Build with AddressSanitizer and UBSan" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
find_package(Threads REQUIRED)

if(SPINSMOOTH_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -g1
                      -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

# The C interface belongs to the shared library alone, and the AVX2 kernel needs flags of its own.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS cpp/src/*.cpp)
list(FILTER sources EXCLUDE REGEX "/(c_interface|c_shots|avx2)\\.cpp$")
add_library(spinsmooth_core OBJECT ${sources})

# Headers and their templates take most of the time, so a whole build compiles a few large units.
set_target_properties(spinsmooth_core PROPERTIES UNITY_BUILD ${SPINSMOOTH_UNITY}
                                                 UNITY_BUILD_MODE GROUP)
foreach(source IN LISTS sources)
  if(source MATCHES "/cpp/src/(kalman|published)/[^/]+$")
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP smoothers)
  elseif(source MATCHES "/cpp/src/shots/[^/]+$")
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP shots)
  elseif(source MATCHES "/cpp/src/(sensors/[^/]+|api/sensors.cpp)$")
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP sensors)
  else()
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP stages)
  endif()
endforeach()
target_include_directories(spinsmooth_core PUBLIC cpp/include cpp/src)
target_include_directories(spinsmooth_core SYSTEM PUBLIC cpp/third_party/eigen)
target_compile_definitions(spinsmooth_core PUBLIC SPINSMOOTH_VERSION="${PROJECT_VERSION}"
                           $<IF:$<BOOL:${SPINSMOOTH_LIBRARY}>,SPINSMOOTH_BUILDING,SPINSMOOTH_STATIC>)
target_link_libraries(spinsmooth_core PUBLIC Threads::Threads)

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  # No contraction, so that every build gives the same numbers.
  target_compile_options(spinsmooth_core PUBLIC -Wall -Wextra -ffp-contract=off -fno-math-errno)
  # Complex products without the check for infinite parts, which the inputs never have.
  target_compile_options(spinsmooth_core PUBLIC $<$<CXX_COMPILER_ID:GNU>:-fcx-limited-range>)
  # In a unity build GCC takes every source file for a header.
  target_compile_options(spinsmooth_core PUBLIC $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
  if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64" AND NOT CMAKE_OSX_ARCHITECTURES MATCHES "arm")
    target_sources(spinsmooth_core PRIVATE cpp/src/dsp/kernels/avx2.cpp)
    set_source_files_properties(cpp/src/dsp/kernels/avx2.cpp PROPERTIES COMPILE_OPTIONS "-mavx2;-mfma"
                                SKIP_UNITY_BUILD_INCLUSION ON)
    target_compile_definitions(spinsmooth_core PRIVATE SPINSMOOTH_AVX2)
  endif()
endif()

if(SPINSMOOTH_LIBRARY)
  include(cpp/cmake/library.cmake)
endif()

if(SPINSMOOTH_PYTHON)
  find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
  find_package(pybind11 CONFIG REQUIRED)
  pybind11_add_module(_core NO_EXTRAS cpp/bindings/module.cpp cpp/bindings/arguments.cpp
                      cpp/bindings/results.cpp cpp/bindings/tracking.cpp cpp/bindings/stages.cpp
                      cpp/bindings/shots.cpp cpp/bindings/sensors.cpp)
  target_link_libraries(_core PRIVATE spinsmooth_core)
  set_target_properties(_core PROPERTIES UNITY_BUILD ${SPINSMOOTH_UNITY})
  # The bindings hold no mathematics.
  target_compile_options(_core PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O1>)
  install(TARGETS _core LIBRARY DESTINATION spinsmooth COMPONENT python)
endif()

if(SPINSMOOTH_TESTS)
  enable_testing()
  add_executable(core_tests cpp/tests/core_tests.cpp)
  target_link_libraries(core_tests PRIVATE spinsmooth_core)
  add_test(NAME core COMMAND core_tests)
endif()
