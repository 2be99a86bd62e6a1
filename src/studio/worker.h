/* A background thread that does one chore at a time, and hands over what it makes one parcel at a time. A new
 * chore cancels the old one, so work never piles up; and a chore waits until its last parcel is collected,
 * which is all that pausing and stepping need. No call from the owner's side waits for a chore. */
#pragma once

#include "base/error.h"
#include "gen/observer.h"

typedef struct Worker Worker;

typedef struct {
    void (*run)(Worker *worker, void *task);
    void (*discard)(void *task); /* on either thread, also if it never ran */
    void *task;
} Chore;

Worker *worker_new(void (*discard_parcel)(void *parcel), Error *error);
/* Accepts NULL. */
void worker_free(Worker *worker);

/* A chore without `run` just cancels. Nothing of the old chore is delivered afterwards. */
void worker_assign(Worker *worker, Chore chore);
/* The waiting parcel, which is then the caller's; or NULL. */
void *worker_collect(Worker *worker);
/* Until the chore has ended and its last parcel is collected. `progress` may be NULL. */
bool worker_is_busy(Worker *worker, Progress *progress);

/* For chores. Both return false once it is cancelled. The first takes the parcel; the second suits an
 * Observer. */
bool worker_post(Worker *worker, void *parcel);
bool worker_report(void *worker, const Progress *progress);
