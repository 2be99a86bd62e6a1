/* Threads that take up a batch's tasks as fast as the caller prepares them. Unlike base/jobs.h, a batch
 * starts no thread and allocates nothing, and no thread sleeps while there is work in sight. So a task may
 * last under a microsecond, and a batch may be one generation of a search. */
#pragma once

typedef struct Crew Crew;

/* No two tasks run at once with the same `worker`, which is below the crew's number of threads. */
typedef void (*CrewTask)(void *context, int task, int worker);

/* The calling thread counts as one of `threads`, and is worker 0. */
Crew *crew_new(int threads, CrewTask task, void *context);
/* Accepts NULL. */
void crew_free(Crew *crew);
/* The batch's tasks 0 to count - 1 are ready, and may begin at once. The count only rises within a batch. */
void crew_offer(Crew *crew, int count);
/* Helps with the tasks that were offered, and returns when all are done. The next offer begins a new batch.
 */
void crew_finish(Crew *crew);
