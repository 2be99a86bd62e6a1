#include "evolve/worker_pool.h"

#include "base/jobs.h"
#include "base/memory.h"
#include "base/numbers.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdlib.h>

enum { CACHE_LINE = 128, LOOKS_PER_YIELD = 4096, YIELDS_BEFORE_SLEEP = 200 };

/* Tasks are counted across batches, so that no counter is ever reset. The gaps give each counter a cache
 * line. */
struct WorkerPool {
    WorkerPoolTask task;
    void *context;
    int size; /* the threads wished for, with the caller */
    int helper_count;
    pthread_t helpers[JOBS_MOST_THREADS];
    atomic_int numbered; /* helpers that have taken a number */
    int64_t batch_start;
    pthread_mutex_t lock;
    pthread_cond_t roused;
    atomic_bool asleep, dismissed;
    struct {
        char gap[CACHE_LINE]; /* cppcheck-suppress unusedStructMember */
        _Atomic int64_t count;
    } offered, taken, done;
};

/* Takes its share of what waits, so that the threads seldom meet at the counters, and finish together. */
static bool take_tasks(WorkerPool *worker_pool, int worker)
{
    int64_t first = worker_pool->taken.count;
    int64_t count = (worker_pool->offered.count - first + worker_pool->size - 1) / worker_pool->size;
    if (count <= 0)
        return false;
    if (atomic_compare_exchange_strong(&worker_pool->taken.count, &first, first + count)) {
        for (int64_t task = first; task < first + count; task++)
            worker_pool->task(worker_pool->context, (int)(task - worker_pool->batch_start), worker);
        worker_pool->done.count += count;
    }
    return true;
}

/* Sleeping through a batch is harmless: the others do it all, and the next offer rouses this one. */
static void wait_idle(WorkerPool *worker_pool)
{
    pthread_mutex_lock(&worker_pool->lock);
    worker_pool->asleep = true;
    if (!worker_pool->dismissed)
        pthread_cond_wait(&worker_pool->roused, &worker_pool->lock);
    pthread_mutex_unlock(&worker_pool->lock);
}

static void wake(WorkerPool *worker_pool)
{
    pthread_mutex_lock(&worker_pool->lock);
    worker_pool->asleep = false;
    pthread_cond_broadcast(&worker_pool->roused);
    pthread_mutex_unlock(&worker_pool->lock);
}

static void *serve(void *argument)
{
    WorkerPool *worker_pool = argument;
    int worker = ++worker_pool->numbered;
    for (int looks = 0; !worker_pool->dismissed;) {
        if (take_tasks(worker_pool, worker)) {
            looks = 0;
        } else if (++looks == LOOKS_PER_YIELD * YIELDS_BEFORE_SLEEP) {
            wait_idle(worker_pool);
            looks = 0;
        } else if (looks % LOOKS_PER_YIELD == 0) {
            sched_yield();
        }
    }
    return NULL;
}

WorkerPool *worker_pool_new(int threads, WorkerPoolTask task, void *context)
{
    WorkerPool *worker_pool = memory_new(1, sizeof *worker_pool);
    worker_pool->task = task;
    worker_pool->context = context;
    worker_pool->size = int_clamp(threads, 1, JOBS_MOST_THREADS);
    pthread_mutex_init(&worker_pool->lock, NULL);
    pthread_cond_init(&worker_pool->roused, NULL);
    /* A thread that cannot be had only makes the work slower. */
    while (worker_pool->helper_count + 1 < worker_pool->size &&
           pthread_create(&worker_pool->helpers[worker_pool->helper_count], NULL, serve, worker_pool) == 0)
        worker_pool->helper_count++;
    return worker_pool;
}

void worker_pool_free(WorkerPool *worker_pool)
{
    if (!worker_pool)
        return;
    worker_pool->dismissed = true;
    wake(worker_pool);
    for (int i = 0; i < worker_pool->helper_count; i++)
        pthread_join(worker_pool->helpers[i], NULL);
    pthread_cond_destroy(&worker_pool->roused);
    pthread_mutex_destroy(&worker_pool->lock);
    free(worker_pool);
}

void worker_pool_offer(WorkerPool *worker_pool, int count)
{
    atomic_store_explicit(&worker_pool->offered.count, worker_pool->batch_start + count,
                          memory_order_release);
    if (worker_pool->asleep)
        wake(worker_pool);
}

void worker_pool_finish(WorkerPool *worker_pool)
{
    int64_t end = worker_pool->offered.count;
    for (unsigned looks = 1; worker_pool->done.count < end; looks++)
        if (!take_tasks(worker_pool, 0) && looks % (16 * LOOKS_PER_YIELD) == 0)
            sched_yield();
    worker_pool->batch_start = end;
}
