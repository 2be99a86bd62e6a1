#include "evolve/crew.h"

#include "base/jobs.h"
#include "base/memory.h"
#include "base/numbers.h"

#include <pthread.h>
#include <stdlib.h>

struct Crew {
    CrewTask task;
    void *context;
    pthread_mutex_t lock;
    pthread_cond_t posted, finished;
    int count, started, done; /* tasks of this batch */
    bool dismissed;
    int numbered; /* workers that have taken a number */
    int thread_count;
    pthread_t threads[JOBS_MOST_THREADS];
};

/* The lock is held before and after. */
static void take_tasks(Crew *crew, int worker)
{
    while (crew->started < crew->count) {
        int task = crew->started++;
        pthread_mutex_unlock(&crew->lock);
        crew->task(crew->context, task, worker);
        pthread_mutex_lock(&crew->lock);
        if (++crew->done == crew->count)
            pthread_cond_signal(&crew->finished);
    }
}

static void *serve(void *argument)
{
    Crew *crew = argument;
    pthread_mutex_lock(&crew->lock);
    int worker = ++crew->numbered;
    while (!crew->dismissed) {
        if (crew->started < crew->count)
            take_tasks(crew, worker);
        else
            pthread_cond_wait(&crew->posted, &crew->lock);
    }
    pthread_mutex_unlock(&crew->lock);
    return NULL;
}

Crew *crew_new(int threads, CrewTask task, void *context)
{
    Crew *crew = memory_new(1, sizeof *crew);
    crew->task = task;
    crew->context = context;
    pthread_mutex_init(&crew->lock, NULL);
    pthread_cond_init(&crew->posted, NULL);
    pthread_cond_init(&crew->finished, NULL);
    /* A thread that cannot be had only makes the work slower. */
    while (crew->thread_count + 1 < int_min(threads, JOBS_MOST_THREADS) &&
           pthread_create(&crew->threads[crew->thread_count], NULL, serve, crew) == 0)
        crew->thread_count++;
    return crew;
}

void crew_free(Crew *crew)
{
    pthread_mutex_lock(&crew->lock);
    crew->dismissed = true;
    pthread_cond_broadcast(&crew->posted);
    pthread_mutex_unlock(&crew->lock);
    for (int i = 0; i < crew->thread_count; i++)
        pthread_join(crew->threads[i], NULL);
    pthread_cond_destroy(&crew->finished);
    pthread_cond_destroy(&crew->posted);
    pthread_mutex_destroy(&crew->lock);
    free(crew);
}

void crew_run(Crew *crew, int count)
{
    pthread_mutex_lock(&crew->lock);
    crew->count = count;
    crew->started = crew->done = 0;
    pthread_cond_broadcast(&crew->posted);
    take_tasks(crew, 0);
    while (crew->done < count)
        pthread_cond_wait(&crew->finished, &crew->lock);
    pthread_mutex_unlock(&crew->lock);
}
