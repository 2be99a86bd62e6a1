/* Threads that wait between batches of small tasks. Unlike base/jobs.h, a batch starts no thread and
 * allocates nothing, which matters when it is one generation of a search and lasts a millisecond. */
#pragma once

typedef struct Crew Crew;

/* No two tasks run at once with the same `worker`, which is below the crew's number of threads. */
typedef void (*CrewTask)(void *context, int task, int worker);

/* The calling thread counts as one of `threads`. */
Crew *crew_new(int threads, CrewTask task, void *context);
void crew_free(Crew *crew);
/* Runs the tasks 0 to count - 1, and returns when all are done. */
void crew_run(Crew *crew, int count);
