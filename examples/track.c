/* Usage: track RATE < samples.f64. Prints the mean frequency, then time, frequency and error. */
#include <math.h>
#include <spinsmooth/spinsmooth.h>
#include <stdio.h>
#include <stdlib.h>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

enum { kMostSamples = 1 << 23, kMostBlocks = 1 << 18 };
static double samples[kMostSamples], columns[3][kMostBlocks];

static void check(int32_t status) {
  if (status == SPINSMOOTH_OK) return;
  fprintf(stderr, "%s: %s\n", spinsmooth_status_text(status), spinsmooth_last_error());
  exit(status);
}

int main(int argc, char** argv) {
#ifdef _WIN32
  _setmode(_fileno(stdin), _O_BINARY); /* or a byte of 26 would end the input */
#endif
  const double rate = argc > 1 ? strtod(argv[1], NULL) : 0;
  const int64_t count = (int64_t)fread(samples, sizeof(double), kMostSamples, stdin);

  spinsmooth_options options;
  check(spinsmooth_default_options(&options, sizeof options));
  spinsmooth_result* result = NULL;
  check(spinsmooth_track(samples, count, SPINSMOOTH_FLOAT64, rate, &options, &result));
  fputs(spinsmooth_result_warnings(result), stderr);

  double mean = 0, uncertainty = 0;
  check(spinsmooth_mean_frequency(result, NAN, NAN, &mean, &uncertainty));
  printf("%.17g %.17g\n", mean, uncertainty);

  int64_t blocks = 0;
  check(spinsmooth_result_blocks(result, SPINSMOOTH_SMOOTHED, &blocks));
  for (int32_t n = SPINSMOOTH_TIME; n <= SPINSMOOTH_FREQUENCY_STD; ++n) {
    check(spinsmooth_result_column(result, SPINSMOOTH_SMOOTHED, n, columns[n], kMostBlocks));
  }
  for (int64_t k = 0; k < blocks; ++k) {
    printf("%.17g %.17g %.17g\n", columns[0][k], columns[1][k], columns[2][k]);
  }
  spinsmooth_result_free(result);
  return 0;
}
