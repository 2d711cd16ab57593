/* A program of the first release: its headers, and every function that it had. */
#include "c_checks.h"

enum { kCount = 40000, kRoom = 20000 };
static double samples[kCount], column[kRoom];
static const double kRate = 200, kFrequency = 31.7;

static void expect_the_line(spinsmooth_result* result, int32_t pass) {
  int64_t blocks = 0;
  WORKS(spinsmooth_result_blocks(result, pass, &blocks));
  WORKS(spinsmooth_result_column(result, pass, SPINSMOOTH_FREQUENCY, column, kRoom));
  CHECK(blocks > 0 && fabs(column[blocks - 1] - kFrequency) < 1e-3);
  CHECK(strcmp(spinsmooth_result_warnings(result), "") == 0);
  spinsmooth_result_free(result);
}

static void stream_through(spinsmooth_live* live) {
  spinsmooth_result* part = NULL;
  WORKS(spinsmooth_live_push(live, samples, kCount, SPINSMOOTH_FLOAT64, &part));
  expect_the_line(part, SPINSMOOTH_FILTERED);
  WORKS(spinsmooth_live_finish(live, &part));
  expect_the_line(part, SPINSMOOTH_SMOOTHED);
  spinsmooth_live_free(live);
}

int main(void) {
  for (int n = 0; n < kCount; ++n) samples[n] = cos(kTwoPi * kFrequency * n / kRate) + next_noise();
  /* A library that took the options for today's would overwrite `beyond`, or follow it. */
  struct {
    spinsmooth_options options;
    int64_t beyond;
  } old = {.beyond = 1};
  CHECK(sizeof old.options == 32);
  WORKS(spinsmooth_default_options(&old.options, sizeof old.options));
  CHECK(old.beyond == 1);
  old.options.frequency = 32;

  spinsmooth_result* result = NULL;
  CHECK(spinsmooth_track(samples, 9, SPINSMOOTH_FLOAT64, kRate, &old.options, &result) == 2);
  CHECK(strstr(spinsmooth_last_error(), "too short") && strstr(spinsmooth_status_text(2), "short"));
  CHECK(spinsmooth_version()[0] != 0);
  WORKS(spinsmooth_track(samples, kCount, SPINSMOOTH_FLOAT64, kRate, &old.options, &result));
  double mean = 0, uncertainty = 0, fits = 0;
  WORKS(spinsmooth_mean_frequency(result, NAN, NAN, &mean, &uncertainty));
  CHECK(fabs(mean - kFrequency) < 5 * uncertainty && uncertainty < 1e-4);
  WORKS(spinsmooth_result_value(result, SPINSMOOTH_MODEL_FITS, &fits));
  CHECK(fits == 1);

  spinsmooth_live* live = NULL;
  WORKS(spinsmooth_live_from_result(result, 3, &live));
  stream_through(live);
  WORKS(spinsmooth_live_from_warm_up(kRate, 100, &old.options, 3, &live));
  stream_through(live);
  expect_the_line(result, SPINSMOOTH_SMOOTHED);
  return report_checks();
}
