#include "evolve/relay.h"

#include "base/memory.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

enum { CACHE_LINE = 128, LOOKS_PER_YIELD = 4096, YIELDS_BEFORE_SLEEP = 200 };

/* Tasks are counted across batches, so that no counter is ever reset. The gaps give each counter a cache
 * line. */
struct Relay {
    RelayTask task;
    void *context;
    int64_t batch_start;
    pthread_t thread;
    pthread_mutex_t lock;
    pthread_cond_t roused;
    atomic_bool asleep, dismissed;
    struct {
        char gap[CACHE_LINE]; /* cppcheck-suppress unusedStructMember */
        _Atomic int64_t count;
    } offered, taken, done;
};

/* Takes half of what waits, so that the threads seldom meet at the counters, and finish together. */
static bool take_tasks(Relay *relay)
{
    int64_t first = relay->taken.count;
    int64_t count = (relay->offered.count - first + 1) / 2;
    if (count <= 0)
        return false;
    if (atomic_compare_exchange_strong(&relay->taken.count, &first, first + count)) {
        for (int64_t task = first; task < first + count; task++)
            relay->task(relay->context, (int)(task - relay->batch_start));
        relay->done.count += count;
    }
    return true;
}

/* Sleeping through a batch is harmless: the first thread then does it all, and rouses this one. */
static void doze(Relay *relay)
{
    pthread_mutex_lock(&relay->lock);
    relay->asleep = true;
    while (relay->asleep && !relay->dismissed)
        pthread_cond_wait(&relay->roused, &relay->lock);
    pthread_mutex_unlock(&relay->lock);
}

static void rouse(Relay *relay)
{
    pthread_mutex_lock(&relay->lock);
    relay->asleep = false;
    pthread_cond_signal(&relay->roused);
    pthread_mutex_unlock(&relay->lock);
}

static void *serve(void *argument)
{
    Relay *relay = argument;
    for (int looks = 0; !relay->dismissed;) {
        if (take_tasks(relay)) {
            looks = 0;
        } else if (++looks == LOOKS_PER_YIELD * YIELDS_BEFORE_SLEEP) {
            doze(relay);
            looks = 0;
        } else if (looks % LOOKS_PER_YIELD == 0) {
            sched_yield();
        }
    }
    return NULL;
}

Relay *relay_new(RelayTask task, void *context)
{
    Relay *relay = memory_new(1, sizeof *relay);
    relay->task = task;
    relay->context = context;
    pthread_mutex_init(&relay->lock, NULL);
    pthread_cond_init(&relay->roused, NULL);
    if (pthread_create(&relay->thread, NULL, serve, relay) == 0)
        return relay;
    pthread_cond_destroy(&relay->roused);
    pthread_mutex_destroy(&relay->lock);
    free(relay);
    return NULL;
}

void relay_free(Relay *relay)
{
    if (!relay)
        return;
    relay->dismissed = true;
    rouse(relay);
    pthread_join(relay->thread, NULL);
    pthread_cond_destroy(&relay->roused);
    pthread_mutex_destroy(&relay->lock);
    free(relay);
}

void relay_offer(Relay *relay, int count)
{
    atomic_store_explicit(&relay->offered.count, relay->batch_start + count, memory_order_release);
    if (relay->asleep)
        rouse(relay);
}

void relay_finish(Relay *relay)
{
    int64_t end = relay->offered.count;
    for (unsigned looks = 1; relay->done.count < end; looks++)
        if (!take_tasks(relay) && looks % (16 * LOOKS_PER_YIELD) == 0)
            sched_yield();
    relay->batch_start = end;
}
