#include "evolve/crew.h"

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
struct Crew {
    CrewTask task;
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
static bool take_tasks(Crew *crew, int worker)
{
    int64_t first = crew->taken.count;
    int64_t count = (crew->offered.count - first + crew->size - 1) / crew->size;
    if (count <= 0)
        return false;
    if (atomic_compare_exchange_strong(&crew->taken.count, &first, first + count)) {
        for (int64_t task = first; task < first + count; task++)
            crew->task(crew->context, (int)(task - crew->batch_start), worker);
        crew->done.count += count;
    }
    return true;
}

/* Sleeping through a batch is harmless: the others do it all, and the next offer rouses this one. */
static void doze(Crew *crew)
{
    pthread_mutex_lock(&crew->lock);
    crew->asleep = true;
    if (!crew->dismissed)
        pthread_cond_wait(&crew->roused, &crew->lock);
    pthread_mutex_unlock(&crew->lock);
}

static void rouse(Crew *crew)
{
    pthread_mutex_lock(&crew->lock);
    crew->asleep = false;
    pthread_cond_broadcast(&crew->roused);
    pthread_mutex_unlock(&crew->lock);
}

static void *serve(void *argument)
{
    Crew *crew = argument;
    int worker = ++crew->numbered;
    for (int looks = 0; !crew->dismissed;) {
        if (take_tasks(crew, worker)) {
            looks = 0;
        } else if (++looks == LOOKS_PER_YIELD * YIELDS_BEFORE_SLEEP) {
            doze(crew);
            looks = 0;
        } else if (looks % LOOKS_PER_YIELD == 0) {
            sched_yield();
        }
    }
    return NULL;
}

Crew *crew_new(int threads, CrewTask task, void *context)
{
    Crew *crew = memory_new(1, sizeof *crew);
    crew->task = task;
    crew->context = context;
    crew->size = int_clamp(threads, 1, JOBS_MOST_THREADS);
    pthread_mutex_init(&crew->lock, NULL);
    pthread_cond_init(&crew->roused, NULL);
    /* A thread that cannot be had only makes the work slower. */
    while (crew->helper_count + 1 < crew->size &&
           pthread_create(&crew->helpers[crew->helper_count], NULL, serve, crew) == 0)
        crew->helper_count++;
    return crew;
}

void crew_free(Crew *crew)
{
    if (!crew)
        return;
    crew->dismissed = true;
    rouse(crew);
    for (int i = 0; i < crew->helper_count; i++)
        pthread_join(crew->helpers[i], NULL);
    pthread_cond_destroy(&crew->roused);
    pthread_mutex_destroy(&crew->lock);
    free(crew);
}

void crew_offer(Crew *crew, int count)
{
    atomic_store_explicit(&crew->offered.count, crew->batch_start + count, memory_order_release);
    if (crew->asleep)
        rouse(crew);
}

void crew_finish(Crew *crew)
{
    int64_t end = crew->offered.count;
    for (unsigned looks = 1; crew->done.count < end; looks++)
        if (!take_tasks(crew, 0) && looks % (16 * LOOKS_PER_YIELD) == 0)
            sched_yield();
    crew->batch_start = end;
}
