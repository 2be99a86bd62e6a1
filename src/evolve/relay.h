/* A second thread that takes up tasks as fast as the first prepares them, for work whose preparation cannot
 * be shared. Tasks may last well under a microsecond, since neither thread sleeps while the other keeps pace.
 */
#pragma once

typedef struct Relay Relay;

/* May run on both threads at once. */
typedef void (*RelayTask)(void *context, int task);

/* NULL if no thread can be had. */
Relay *relay_new(RelayTask task, void *context);
/* Accepts NULL. */
void relay_free(Relay *relay);
/* The batch's tasks 0 to count - 1 are ready. The count only rises within a batch. */
void relay_offer(Relay *relay, int count);
/* Helps with the tasks that were offered, and returns when all are done. The next offer begins a new batch.
 */
void relay_finish(Relay *relay);
