#include "workbench/worker.h"

#include "base/memory.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

struct Worker {
    pthread_t thread;
    void (*discard_job_result)(void *result);
    pthread_mutex_t lock; /* guards all below */
    pthread_cond_t changed;
    Job next;
    void *result;
    Progress progress;
    bool is_wanted; /* the job being run */
    bool is_closing;
};

static void *work(void *context)
{
    Worker *worker = context;
    pthread_mutex_lock(&worker->lock);
    while (!worker->is_closing) {
        Job job = worker->next;
        if (!job.run) {
            pthread_cond_wait(&worker->changed, &worker->lock);
            continue;
        }
        worker->next = (Job){0};
        worker->is_wanted = true;
        pthread_mutex_unlock(&worker->lock);
        job.run(worker, job.task);
        job.discard(job.task);
        pthread_mutex_lock(&worker->lock);
        worker->is_wanted = false;
    }
    pthread_mutex_unlock(&worker->lock);
    return NULL;
}

Worker *worker_new(void (*discard_job_result)(void *result), Error *error)
{
    Worker *worker = memory_new(1, sizeof *worker);
    worker->discard_job_result = discard_job_result;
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
    worker_assign(worker, (Job){0});
    pthread_mutex_lock(&worker->lock);
    worker->is_closing = true;
    pthread_cond_signal(&worker->changed);
    pthread_mutex_unlock(&worker->lock);
    pthread_join(worker->thread, NULL);
    pthread_cond_destroy(&worker->changed);
    pthread_mutex_destroy(&worker->lock);
    free(worker);
}

void worker_assign(Worker *worker, Job job)
{
    pthread_mutex_lock(&worker->lock);
    Job never_run = worker->next;
    void *stale = worker->result;
    worker->next = job;
    worker->result = NULL;
    worker->progress = (Progress){0};
    worker->is_wanted = false;
    pthread_cond_signal(&worker->changed);
    pthread_mutex_unlock(&worker->lock);
    if (never_run.run)
        never_run.discard(never_run.task);
    if (stale)
        worker->discard_job_result(stale);
}

void *worker_collect(Worker *worker)
{
    pthread_mutex_lock(&worker->lock);
    void *result = worker->result;
    worker->result = NULL;
    pthread_cond_signal(&worker->changed);
    pthread_mutex_unlock(&worker->lock);
    return result;
}

bool worker_is_busy(Worker *worker, Progress *progress)
{
    pthread_mutex_lock(&worker->lock);
    bool is_busy = worker->next.run || worker->is_wanted || worker->result;
    if (progress)
        *progress = worker->progress;
    pthread_mutex_unlock(&worker->lock);
    return is_busy;
}

bool worker_post(Worker *worker, void *result)
{
    pthread_mutex_lock(&worker->lock);
    while (worker->is_wanted && worker->result)
        pthread_cond_wait(&worker->changed, &worker->lock);
    bool is_wanted = worker->is_wanted;
    if (is_wanted)
        worker->result = result;
    pthread_mutex_unlock(&worker->lock);
    if (!is_wanted)
        worker->discard_job_result(result);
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
