/* The C interface of spinsmooth (C99).
 *
 * Functions that can fail return a status, and never throw. A track is read-only, so any number
 * of threads may share one; a live tracker belongs to one thread at a time; everything else may
 * be called from several threads at once.
 */
#ifndef SPINSMOOTH_H
#define SPINSMOOTH_H

#include <stdint.h>

#include "spinsmooth/export.h"

#ifdef __cplusplus
extern "C" {
#endif

/* All the numbers below keep their meaning in every release. */
enum {
  SPINSMOOTH_OK = 0,
  SPINSMOOTH_INVALID_ARGUMENT = 1,
  SPINSMOOTH_TOO_SHORT = 2,
  SPINSMOOTH_NO_SIGNAL = 3,
  SPINSMOOTH_CANCELLED = 4,
  SPINSMOOTH_OUT_OF_MEMORY = 5,
  SPINSMOOTH_INTERNAL_ERROR = 6
};

enum { SPINSMOOTH_ADAPTIVE = 0, SPINSMOOTH_PUBLISHED = 1 };

/* Sample types. A complex sample is I followed by Q, and counts as one. NaN marks a gap. */
enum {
  SPINSMOOTH_FLOAT64 = 0,
  SPINSMOOTH_FLOAT32 = 1,
  SPINSMOOTH_INT16 = 2,
  SPINSMOOTH_INT32 = 3,
  SPINSMOOTH_COMPLEX128 = 4,
  SPINSMOOTH_COMPLEX64 = 5
};

enum { SPINSMOOTH_SMOOTHED = 0, SPINSMOOTH_FILTERED = 1 };

/* Columns, with one value per block. */
enum {
  SPINSMOOTH_TIME = 0,          /* s from the first sample */
  SPINSMOOTH_FREQUENCY = 1,     /* Hz */
  SPINSMOOTH_FREQUENCY_STD = 2, /* Hz */
  SPINSMOOTH_AMPLITUDE = 3,     /* the signal's unit */
  SPINSMOOTH_AMPLITUDE_STD = 4,
  SPINSMOOTH_PHASE = 5,     /* rad, unwrapped */
  SPINSMOOTH_PHASE_STD = 6, /* rad */
  SPINSMOOTH_VALID = 7      /* 1 or 0 */
};

/* Fitted values of a batch track; NaN where there is none. */
enum {
  SPINSMOOTH_BLOCK_DURATION = 0,  /* s */
  SPINSMOOTH_NOISE_STD = 1,       /* the signal's unit */
  SPINSMOOTH_DIFFUSION = 2,       /* Hz^2/s */
  SPINSMOOTH_T2 = 3,              /* s */
  SPINSMOOTH_T2_STD = 4,          /* s */
  SPINSMOOTH_TIME_RESOLUTION = 5, /* s */
  SPINSMOOTH_CONVERGED = 6,       /* 1 or 0 */
  SPINSMOOTH_MODEL_FITS = 7       /* 1 or 0 */
};

/* Later releases add fields only at the end, and `size` tells which the caller knows. */
typedef struct spinsmooth_options {
  int32_t size;
  int32_t model;
  double frequency;      /* Hz: a hint, or NaN */
  double block_duration; /* s, or NaN */
  int32_t threads;       /* 0: one per core */
  int32_t max_iterations;
} spinsmooth_options;

typedef struct spinsmooth_result spinsmooth_result;
typedef struct spinsmooth_live spinsmooth_live;

SPINSMOOTH_API const char* spinsmooth_version(void);
/* A fixed text for a status. */
SPINSMOOTH_API const char* spinsmooth_status_text(int32_t status);
/* Cause and remedy of this thread's last failure; valid until its next one. */
SPINSMOOTH_API const char* spinsmooth_last_error(void);

/* Pass sizeof(spinsmooth_options) as the size. */
SPINSMOOTH_API int32_t spinsmooth_default_options(spinsmooth_options* options, int32_t size);

/* `options` may be null. On failure *result is null. */
SPINSMOOTH_API int32_t spinsmooth_track(const void* samples, int64_t count, int32_t type,
                                        double sample_rate, const spinsmooth_options* options,
                                        spinsmooth_result** result);
/* Null is allowed. */
SPINSMOOTH_API void spinsmooth_result_free(spinsmooth_result* result);

/* `pass` is SPINSMOOTH_SMOOTHED or SPINSMOOTH_FILTERED. */
SPINSMOOTH_API int32_t spinsmooth_result_blocks(const spinsmooth_result* result, int32_t pass,
                                                int64_t* blocks);
/* Copies a column into `values`, which has room for `capacity` of them. */
SPINSMOOTH_API int32_t spinsmooth_result_column(const spinsmooth_result* result, int32_t pass,
                                                int32_t column, double* values, int64_t capacity);
SPINSMOOTH_API int32_t spinsmooth_result_value(const spinsmooth_result* result, int32_t which,
                                               double* value);
/* One warning per line, or an empty text; valid as long as the result. */
SPINSMOOTH_API const char* spinsmooth_result_warnings(const spinsmooth_result* result);
/* In Hz, between two times in s. NaN for either end means that end of the valid span. */
SPINSMOOTH_API int32_t spinsmooth_mean_frequency(const spinsmooth_result* result, double start,
                                                 double stop, double* mean, double* uncertainty);

/* A live tracker with the tuning of an adaptive batch result, or one that tunes itself on the
 * first `warm_up` seconds. With `lag` > 0 it also smooths, that many blocks behind. */
SPINSMOOTH_API int32_t spinsmooth_live_from_result(const spinsmooth_result* tuned, int64_t lag,
                                                   spinsmooth_live** live);
SPINSMOOTH_API int32_t spinsmooth_live_from_warm_up(double sample_rate, double warm_up,
                                                    const spinsmooth_options* options, int64_t lag,
                                                    spinsmooth_live** live);
/* *result receives the blocks, perhaps none, that these samples finished. Free it. */
SPINSMOOTH_API int32_t spinsmooth_live_push(spinsmooth_live* live, const void* samples,
                                            int64_t count, int32_t type,
                                            spinsmooth_result** result);
/* Ends the stream; *result receives the blocks that were held back. */
SPINSMOOTH_API int32_t spinsmooth_live_finish(spinsmooth_live* live, spinsmooth_result** result);
/* Null is allowed. */
SPINSMOOTH_API void spinsmooth_live_free(spinsmooth_live* live);

#ifdef __cplusplus
}
#endif

#endif
