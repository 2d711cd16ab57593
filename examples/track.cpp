// Usage: track RATE < samples.f64. Prints the mean frequency, then time, frequency and error.
#include <cstdio>
#include <spinsmooth/track.hpp>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

int main(int argc, char** argv) try {
#ifdef _WIN32
  _setmode(_fileno(stdin), _O_BINARY);  // or a byte of 26 would end the input
#endif
  std::vector<double> signal;
  for (double sample = 0; std::fread(&sample, sizeof sample, 1, stdin) == 1;) {
    signal.push_back(sample);
  }
  const spinsmooth::ArraySamples samples(signal.data(), static_cast<std::int64_t>(signal.size()));
  const spinsmooth::Track track = spinsmooth::track(samples, argc > 1 ? std::stod(argv[1]) : 0);

  const spinsmooth::Measurement mean = spinsmooth::mean_frequency(track);
  std::printf("%.17g %.17g\n", mean.value, mean.uncertainty);
  const spinsmooth::Estimates& blocks = track.smoothed;
  for (std::size_t k = 0; k < blocks.time.size(); ++k) {
    std::printf("%.17g %.17g %.17g\n", blocks.time[k], blocks.frequency[k],
                blocks.frequency_std[k]);
  }
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
