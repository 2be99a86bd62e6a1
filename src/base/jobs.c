#include "base/jobs.h"

#include "base/memory.h"
#include "base/numbers.h"

#include <pthread.h>
#include <unistd.h>

#include <stdlib.h>

enum { SLOTS_PER_THREAD = 4 };

typedef struct {
    void *result;
    bool ready;
} Slot;

typedef struct {
    const Jobs *jobs;
    uint64_t first, last;
    pthread_mutex_t lock;
    pthread_cond_t changed;
    Slot *slots; /* a ring, which keeps workers from running far ahead of delivery */
    uint64_t slot_count, started, delivered;
    bool closed; /* no further job may start */
} Pool;

int jobs_default_threads(void)
{
    return int_clamp((int)sysconf(_SC_NPROCESSORS_ONLN), 1, JOBS_MOST_THREADS);
}

static void *worker(void *argument)
{
    Pool *pool = argument;
    pthread_mutex_lock(&pool->lock);
    while (!pool->closed) {
        if (pool->started - pool->delivered == pool->slot_count) {
            pthread_cond_wait(&pool->changed, &pool->lock);
            continue;
        }
        uint64_t turn = pool->started++;
        pool->closed = pool->first + turn == pool->last;
        pthread_mutex_unlock(&pool->lock);
        void *result = pool->jobs->work(pool->jobs->context, pool->first + turn);
        pthread_mutex_lock(&pool->lock);
        pool->slots[turn % pool->slot_count] = (Slot){result, true};
        pthread_cond_broadcast(&pool->changed);
    }
    pthread_mutex_unlock(&pool->lock);
    return NULL;
}

static bool deliver_all(Pool *pool)
{
    bool wanted = true;
    pthread_mutex_lock(&pool->lock);
    while (!pool->closed || pool->delivered < pool->started) {
        uint64_t turn = pool->delivered;
        Slot slot = pool->slots[turn % pool->slot_count];
        if (!slot.ready) {
            pthread_cond_wait(&pool->changed, &pool->lock);
            continue;
        }
        pthread_mutex_unlock(&pool->lock);
        wanted &= pool->jobs->deliver(pool->jobs->context, pool->first + turn, slot.result);
        pthread_mutex_lock(&pool->lock);
        pool->slots[turn % pool->slot_count].ready = false;
        pool->delivered++;
        pool->closed |= !wanted;
        pthread_cond_broadcast(&pool->changed);
    }
    pthread_mutex_unlock(&pool->lock);
    return wanted;
}

static bool run_here(const Jobs *jobs, uint64_t first, uint64_t last)
{
    for (uint64_t job = first;; job++) {
        if (!jobs->deliver(jobs->context, job, jobs->work(jobs->context, job)))
            return false;
        if (job == last)
            return true;
    }
}

bool jobs_run(const Jobs *jobs, uint64_t first, uint64_t last, int threads)
{
    threads = int_min(threads, JOBS_MOST_THREADS);
    if (threads <= 1 || first == last)
        return run_here(jobs, first, last);

    Pool pool = {
        .jobs = jobs, .first = first, .last = last, .slot_count = (uint64_t)threads * SLOTS_PER_THREAD};
    pool.slots = memory_new(pool.slot_count, sizeof *pool.slots);
    pthread_mutex_init(&pool.lock, NULL);
    pthread_cond_init(&pool.changed, NULL);
    pthread_t workers[JOBS_MOST_THREADS];
    int running = 0;
    while (running < threads && pthread_create(&workers[running], NULL, worker, &pool) == 0)
        running++;
    bool delivered = running ? deliver_all(&pool) : run_here(jobs, first, last);
    for (int i = 0; i < running; i++)
        pthread_join(workers[i], NULL);
    pthread_cond_destroy(&pool.changed);
    pthread_mutex_destroy(&pool.lock);
    free(pool.slots);
    return delivered;
}
