/* Threads that take up a batch's tasks as fast as the caller prepares them. Unlike base/jobs.h, a batch
 * starts no thread and allocates nothing, and no thread sleeps while there is work in sight. So a task may
 * last under a microsecond, and a batch may be one generation of a search. */
#pragma once

typedef struct WorkerPool WorkerPool;

/* No two tasks run at once with the same `worker`, which is below the worker pool's number of threads. */
typedef void (*WorkerPoolTask)(void *context, int task, int worker);

/* The calling thread counts as one of `threads`, and is worker 0. */
WorkerPool *worker_pool_new(int threads, WorkerPoolTask task, void *context);
/* Accepts NULL. */
void worker_pool_free(WorkerPool *worker_pool);
/* The batch's tasks 0 to count - 1 are ready, and may begin at once. The count only rises within a batch. */
void worker_pool_offer(WorkerPool *worker_pool, int count);
/* Helps with the tasks that were offered, and returns when all are done. The next offer begins a new batch.
 */
void worker_pool_finish(WorkerPool *worker_pool);
