/* Spreads numbered jobs over threads. Each job writes only its own result, so the outcome does not depend on
 * the number of threads. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum { JOBS_MOST_THREADS = 256 };

typedef struct {
    /* Runs on any thread. */
    void *(*work)(void *context, uint64_t job);
    /* Takes each result, in the order of the jobs, on the calling thread. Returning false starts no more
     * jobs; those under way still deliver. */
    bool (*deliver)(void *context, uint64_t job, void *result);
    void *context;
} Jobs;

int jobs_default_threads(void);
/* Runs the jobs `first` to `last`, holding only a few results at a time. False if any delivery was false. */
bool jobs_run(const Jobs *jobs, uint64_t first, uint64_t last, int threads);
