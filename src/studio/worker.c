#include "studio/worker.h"

#include "base/memory.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

struct Worker {
    pthread_t thread;
    void (*discard_parcel)(void *parcel);
    pthread_mutex_t lock; /* guards all below */
    pthread_cond_t changed;
    Chore next;
    void *parcel;
    Progress progress;
    bool is_wanted; /* the chore being run */
    bool is_closing;
};

static void *work(void *context)
{
    Worker *worker = context;
    pthread_mutex_lock(&worker->lock);
    while (!worker->is_closing) {
        Chore chore = worker->next;
        if (!chore.run) {
            pthread_cond_wait(&worker->changed, &worker->lock);
            continue;
        }
        worker->next = (Chore){0};
        worker->is_wanted = true;
        pthread_mutex_unlock(&worker->lock);
        chore.run(worker, chore.task);
        chore.discard(chore.task);
        pthread_mutex_lock(&worker->lock);
        worker->is_wanted = false;
    }
    pthread_mutex_unlock(&worker->lock);
    return NULL;
}

Worker *worker_new(void (*discard_parcel)(void *parcel), Error *error)
{
    Worker *worker = memory_new(1, sizeof *worker);
    worker->discard_parcel = discard_parcel;
    pthread_mutex_init(&worker->lock, NULL);
    pthread_cond_init(&worker->changed, NULL);
    int failure = pthread_create(&worker->thread, NULL, work, worker);
    if (!failure)
        return worker;
    error_set(error, "cannot start a thread: %s", strerror(failure));
    free(worker);
    return NULL;
}

void worker_free(Worker *worker)
{
    if (!worker)
        return;
    worker_assign(worker, (Chore){0});
    pthread_mutex_lock(&worker->lock);
    worker->is_closing = true;
    pthread_cond_signal(&worker->changed);
    pthread_mutex_unlock(&worker->lock);
    pthread_join(worker->thread, NULL);
    pthread_cond_destroy(&worker->changed);
    pthread_mutex_destroy(&worker->lock);
    free(worker);
}

void worker_assign(Worker *worker, Chore chore)
{
    pthread_mutex_lock(&worker->lock);
    Chore never_run = worker->next;
    void *stale = worker->parcel;
    worker->next = chore;
    worker->parcel = NULL;
    worker->progress = (Progress){0};
    worker->is_wanted = false;
    pthread_cond_signal(&worker->changed);
    pthread_mutex_unlock(&worker->lock);
    if (never_run.run)
        never_run.discard(never_run.task);
    if (stale)
        worker->discard_parcel(stale);
}

void *worker_collect(Worker *worker)
{
    pthread_mutex_lock(&worker->lock);
    void *parcel = worker->parcel;
    worker->parcel = NULL;
    pthread_cond_signal(&worker->changed);
    pthread_mutex_unlock(&worker->lock);
    return parcel;
}

bool worker_is_busy(Worker *worker, Progress *progress)
{
    pthread_mutex_lock(&worker->lock);
    bool is_busy = worker->next.run || worker->is_wanted || worker->parcel;
    if (progress)
        *progress = worker->progress;
    pthread_mutex_unlock(&worker->lock);
    return is_busy;
}

bool worker_post(Worker *worker, void *parcel)
{
    pthread_mutex_lock(&worker->lock);
    while (worker->is_wanted && worker->parcel)
        pthread_cond_wait(&worker->changed, &worker->lock);
    bool is_wanted = worker->is_wanted;
    if (is_wanted)
        worker->parcel = parcel;
    pthread_mutex_unlock(&worker->lock);
    if (!is_wanted)
        worker->discard_parcel(parcel);
    return is_wanted;
}

bool worker_report(void *worker, const Progress *progress)
{
    Worker *self = worker;
    pthread_mutex_lock(&self->lock);
    bool is_wanted = self->is_wanted;
    if (is_wanted)
        self->progress = *progress;
    pthread_mutex_unlock(&self->lock);
    return is_wanted;
}
