/* A background thread that does one job at a time, and hands over what it makes one job result at a time. A
 * new job cancels the old one, so work never piles up; and a job waits until its last job result is
 * collected, which is all that pausing and stepping need. No call from the owner's side waits for a job. */
#pragma once

#include "base/error.h"
#include "gen/observer.h"

typedef struct Worker Worker;

typedef struct {
    void (*run)(Worker *worker, void *task);
    void (*discard)(void *task); /* on either thread, also if it never ran */
    void *task;
} Job;

Worker *worker_new(void (*discard_job_result)(void *result), Error *error);
/* Accepts NULL. */
void worker_free(Worker *worker);

/* A job without `run` just cancels. Nothing of the old job is delivered afterwards. */
void worker_assign(Worker *worker, Job job);
/* The waiting job result, which is then the caller's; or NULL. */
void *worker_collect(Worker *worker);
/* Until the job has ended and its last job result is collected. `progress` may be NULL. */
bool worker_is_busy(Worker *worker, Progress *progress);

/* For jobs. Both return false once it is cancelled. The first takes the job result; the second suits an
 * Observer. */
bool worker_post(Worker *worker, void *result);
bool worker_report(void *worker, const Progress *progress);
