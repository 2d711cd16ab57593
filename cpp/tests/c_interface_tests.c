/* The C interface from C99, against the installed library: every error number, and a stream. */
#include "c_checks.h"

enum { kCount = 60000, kMostBlocks = 20000 };
static double samples[kCount], noise[kCount], batch[kMostBlocks], streamed[kMostBlocks];
static const double kRate = 200, kFrequency = 31.7;

static void make_signal(void) {
  for (int n = 0; n < kCount; ++n) {
    noise[n] = next_noise();
    samples[n] = cos(kTwoPi * kFrequency * n / kRate) + noise[n];
  }
}

static void test_bad_tracking(void) {
  const int32_t type = SPINSMOOTH_FLOAT64;
  spinsmooth_result* result = (spinsmooth_result*)samples;
  REFUSED(spinsmooth_track(NULL, kCount, type, kRate, NULL, &result));
  CHECK(result == NULL && strstr(spinsmooth_last_error(), "null") != NULL);
  REFUSED(spinsmooth_track(samples, kCount, type, kRate, NULL, NULL));
  REFUSED(spinsmooth_track(samples, -1, type, kRate, NULL, &result));
  REFUSED(spinsmooth_track(samples, INT64_MAX, type, kRate, NULL, &result));
  REFUSED(spinsmooth_track(samples, kCount, 99, kRate, NULL, &result));
  REFUSED(spinsmooth_track(samples, kCount, type, NAN, NULL, &result));
  CHECK(spinsmooth_track(samples, 10, type, kRate, NULL, &result) == 2);
  CHECK(spinsmooth_track(noise, kCount, type, kRate, NULL, &result) == 3);
  CHECK(strcmp(spinsmooth_status_text(3), "no signal") == 0);
  CHECK(strcmp(spinsmooth_status_text(-7), "unknown status") == 0);

  spinsmooth_options options = {0};
  REFUSED(spinsmooth_track(samples, kCount, type, kRate, &options, &result));
  REFUSED(spinsmooth_default_options(NULL, sizeof options));
  REFUSED(spinsmooth_default_options(&options, 4));
  REFUSED(spinsmooth_default_options(&options, sizeof options + 8));
  WORKS(spinsmooth_default_options(&options, 32)); /* as a program of the first release calls it */
  options.model = 7;
  REFUSED(spinsmooth_track(samples, kCount, type, kRate, &options, &result));
  spinsmooth_result_free(NULL);
  spinsmooth_live_free(NULL);
}

static void test_bad_reading(const spinsmooth_result* result) {
  int64_t blocks = 0;
  double value = 0;
  REFUSED(spinsmooth_result_blocks(NULL, SPINSMOOTH_SMOOTHED, &blocks));
  REFUSED(spinsmooth_result_blocks(result, 2, &blocks));
  REFUSED(spinsmooth_result_blocks(result, SPINSMOOTH_SMOOTHED, NULL));
  REFUSED(spinsmooth_result_column(result, SPINSMOOTH_SMOOTHED, 8, batch, kMostBlocks));
  REFUSED(spinsmooth_result_column(result, SPINSMOOTH_SMOOTHED, SPINSMOOTH_TIME, batch, 1));
  REFUSED(
      spinsmooth_result_column(result, SPINSMOOTH_SMOOTHED, SPINSMOOTH_TIME, NULL, kMostBlocks));
  REFUSED(spinsmooth_result_value(result, -1, &value));
  REFUSED(spinsmooth_mean_frequency(result, 20, 10, &value, &value));
  REFUSED(spinsmooth_mean_frequency(result, 0, 1e9, &value, &value));
  REFUSED(spinsmooth_mean_frequency(result, NAN, NAN, NULL, &value));
  CHECK(strcmp(spinsmooth_result_warnings(NULL), "") == 0);
}

static spinsmooth_result* test_model(int32_t model) {
  spinsmooth_options options;
  WORKS(spinsmooth_default_options(&options, sizeof options));
  options.model = model;
  spinsmooth_result* result = NULL;
  WORKS(spinsmooth_track(samples, kCount, SPINSMOOTH_FLOAT64, kRate, &options, &result));
  double mean = 0, uncertainty = 0, noise_std = 0;
  WORKS(spinsmooth_mean_frequency(result, NAN, NAN, &mean, &uncertainty));
  CHECK(fabs(mean - kFrequency) < 5 * uncertainty && uncertainty < 2e-5);
  WORKS(spinsmooth_result_value(result, SPINSMOOTH_NOISE_STD, &noise_std));
  CHECK(fabs(noise_std * sqrt(12) - 1) < 0.15);
  return result;
}

static int64_t collect(spinsmooth_result* part, int64_t done) {
  int64_t blocks = 0;
  WORKS(spinsmooth_result_blocks(part, SPINSMOOTH_FILTERED, &blocks));
  WORKS(spinsmooth_result_column(part, SPINSMOOTH_FILTERED, SPINSMOOTH_FREQUENCY, streamed + done,
                                 kMostBlocks - done));
  spinsmooth_result_free(part);
  return done + blocks;
}

static void test_stream(spinsmooth_live* live, const spinsmooth_result* whole) {
  int64_t done = 0, blocks = 0;
  spinsmooth_result* part = NULL;
  for (int first = 0; first < kCount; first += 7500) {
    WORKS(spinsmooth_live_push(live, samples + first, 7500, SPINSMOOTH_FLOAT64, &part));
    done = collect(part, done);
  }
  REFUSED(spinsmooth_live_push(live, samples, 8, SPINSMOOTH_COMPLEX128, &part));
  WORKS(spinsmooth_live_finish(live, &part));
  done = collect(part, done);
  REFUSED(spinsmooth_live_push(live, samples, 8, SPINSMOOTH_FLOAT64, &part));
  spinsmooth_live_free(live);

  WORKS(spinsmooth_result_blocks(whole, SPINSMOOTH_FILTERED, &blocks));
  WORKS(spinsmooth_result_column(whole, SPINSMOOTH_FILTERED, SPINSMOOTH_FREQUENCY, batch,
                                 kMostBlocks));
  int64_t equal = 0;
  for (int64_t k = 0; k < blocks; ++k) equal += batch[k] == streamed[k];
  CHECK(done == blocks && equal == blocks && blocks > 0);
}

int main(void) {
  make_signal();
  test_bad_tracking();
  spinsmooth_result* adaptive = test_model(SPINSMOOTH_ADAPTIVE);
  spinsmooth_result* published = test_model(SPINSMOOTH_PUBLISHED);
  test_bad_reading(adaptive);

  spinsmooth_live* live = NULL;
  spinsmooth_result* part = NULL;
  REFUSED(spinsmooth_live_from_result(published, 0, &live));
  REFUSED(spinsmooth_live_from_result(NULL, 0, &live));
  REFUSED(spinsmooth_live_from_result(adaptive, -1, &live));
  REFUSED(spinsmooth_live_from_warm_up(kRate, 0, NULL, 0, &live));
  REFUSED(spinsmooth_live_push(NULL, samples, 1, SPINSMOOTH_FLOAT64, &part));
  WORKS(spinsmooth_live_from_result(adaptive, 5, &live));
  test_stream(live, adaptive);
  WORKS(spinsmooth_live_from_warm_up(kRate, kCount / kRate, NULL, 0, &live));
  test_stream(live, adaptive);
  REFUSED(spinsmooth_live_keep_tuning_fixed(NULL));
  WORKS(spinsmooth_live_from_result(adaptive, 0, &live));
  WORKS(spinsmooth_live_keep_tuning_fixed(live));
  test_stream(live, adaptive);

  spinsmooth_result_free(adaptive);
  spinsmooth_result_free(published);
  return report_checks();
}
