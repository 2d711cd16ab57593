/* What the C tests share: counted checks, and repeatable noise. */
#ifndef C_CHECKS_H
#define C_CHECKS_H

#include <math.h>
#include <spinsmooth/spinsmooth.h>
#include <stdio.h>
#include <string.h>

static const double kTwoPi = 6.283185307179586;
static int passed, failed;

static inline void check(int holds, const char* text, int line) {
  ++*(holds ? &passed : &failed);
  if (!holds) fprintf(stderr, "line %d: %s (%s)\n", line, text, spinsmooth_last_error());
}
#define CHECK(condition) check(condition, #condition, __LINE__)
#define REFUSED(call) CHECK((call) == SPINSMOOTH_INVALID_ARGUMENT)
#define WORKS(call) CHECK((call) == SPINSMOOTH_OK)

/* The exit status. */
static inline int report_checks(void) {
  printf("%d passed, %d failed\n", passed, failed);
  return failed != 0;
}

/* Uniform from -1/2 to 1/2. */
static inline double next_noise(void) {
  static uint64_t state = 1;
  state = state * 6364136223846793005U + 1442695040888963407U;
  return (double)(state >> 11) / 9007199254740992.0 - 0.5;
}

#endif
