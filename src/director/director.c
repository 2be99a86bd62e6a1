#include "director/director.h"

#include "base/memory.h"

#include <pthread.h>
#include <string.h>

enum { PERMILLE_WORTH_TELLING = 40 };

typedef struct {
    FloorOrder order;
    FloorResult floor_result;
    bool awaited; /* the game has asked for it, so its progress is news */
} Job;

struct Director {
    FloorSource *floor_source;
    WakeCallback wake_callback;
    pthread_t thread;

    pthread_mutex_t lock; /* guards all below */
    pthread_cond_t changed;
    Job jobs[DIRECTOR_MOST_ORDERS];
    int job_count;
    FloorOrder under_way;
    bool cancelled; /* the work under way was told to stop */
    bool closing;
};

static bool same_order(FloorOrder a, FloorOrder b)
{
    return a.seed == b.seed && a.depth == b.depth && a.regenerations == b.regenerations && a.path == b.path;
}

static Job *find_job(Director *director, FloorOrder order)
{
    for (int i = 0; i < director->job_count; i++)
        if (same_order(director->jobs[i].order, order))
            return &director->jobs[i];
    return NULL;
}

static Job *most_urgent(Director *director)
{
    for (int i = 0; i < director->job_count; i++)
        if (director->jobs[i].floor_result.status == FLOOR_COMING)
            return &director->jobs[i];
    return NULL;
}

static void ring(const Director *director)
{
    if (director->wake_callback.ring)
        director->wake_callback.ring(director->wake_callback.context);
}

static bool on_progress(void *context, const Progress *progress)
{
    Director *director = context;
    pthread_mutex_lock(&director->lock);
    Job *job = find_job(director, director->under_way);
    bool wanted = job && job == most_urgent(director) && !director->closing;
    bool news = false;
    director->cancelled |= !wanted;
    if (wanted) {
        Progress *told = &job->floor_result.progress;
        news = job->awaited &&
               progress->permille / PERMILLE_WORTH_TELLING != told->permille / PERMILLE_WORTH_TELLING;
        *told = *progress;
    }
    pthread_mutex_unlock(&director->lock);
    if (news)
        ring(director);
    return wanted;
}

/* Called with the lock held, and releases it while generating. */
static void work_on(Director *director, FloorOrder order)
{
    director->under_way = order;
    director->cancelled = false;
    pthread_mutex_unlock(&director->lock);
    FloorResult result = {0};
    result.level = candidate_make(director->floor_source, order,
                                  &(Observer){.report = on_progress, .context = director}, &result.error);
    result.status = result.level ? FLOOR_READY : FLOOR_FAILED;
    pthread_mutex_lock(&director->lock);

    Job *job = find_job(director, order);
    if (!job || director->cancelled) {
        level_free(result.level);
        return;
    }
    job->floor_result = result;
    if (job->awaited) {
        pthread_mutex_unlock(&director->lock);
        ring(director);
        pthread_mutex_lock(&director->lock);
    }
}

static void *serve(void *argument)
{
    Director *director = argument;
    pthread_mutex_lock(&director->lock);
    while (!director->closing) {
        const Job *job = most_urgent(director);
        if (job)
            work_on(director, job->order);
        else
            pthread_cond_wait(&director->changed, &director->lock);
    }
    pthread_mutex_unlock(&director->lock);
    return NULL;
}

static void release(Director *director)
{
    for (int i = 0; i < director->job_count; i++)
        level_free(director->jobs[i].floor_result.level);
    pthread_cond_destroy(&director->changed);
    pthread_mutex_destroy(&director->lock);
    floor_source_free(director->floor_source);
    free(director);
}

Director *director_new(FloorSource *floor_source, WakeCallback wake_callback, Error *error)
{
    Director *director = memory_new(1, sizeof *director);
    director->floor_source = floor_source;
    director->wake_callback = wake_callback;
    pthread_mutex_init(&director->lock, NULL);
    pthread_cond_init(&director->changed, NULL);
    int failure = pthread_create(&director->thread, NULL, serve, director);
    if (!failure)
        return director;
    error_set(error, "cannot start the generator thread: %s", strerror(failure));
    release(director);
    return NULL;
}

void director_free(Director *director)
{
    if (!director)
        return;
    pthread_mutex_lock(&director->lock);
    director->closing = true;
    pthread_cond_signal(&director->changed);
    pthread_mutex_unlock(&director->lock);
    pthread_join(director->thread, NULL);
    release(director);
}

void director_order(Director *director, const FloorOrder *orders, int count)
{
    Job wanted[DIRECTOR_MOST_ORDERS] = {0};
    count = count < DIRECTOR_MOST_ORDERS ? count : DIRECTOR_MOST_ORDERS;
    pthread_mutex_lock(&director->lock);
    for (int i = 0; i < count; i++) {
        Job *old = find_job(director, orders[i]);
        wanted[i] = old ? *old : (Job){.order = orders[i], .floor_result.progress = {"Getting ready", 0, 1}};
        if (old)
            old->floor_result.level = NULL;
    }
    for (int i = 0; i < director->job_count; i++)
        level_free(director->jobs[i].floor_result.level);
    memcpy(director->jobs, wanted, sizeof wanted);
    director->job_count = count;
    pthread_cond_signal(&director->changed);
    pthread_mutex_unlock(&director->lock);
}

FloorResult director_collect(Director *director, FloorOrder order)
{
    FloorResult floor_result = {.status = FLOOR_FAILED, .error = {"this floor was not ordered"}};
    pthread_mutex_lock(&director->lock);
    Job *job = find_job(director, order);
    if (job) {
        floor_result = job->floor_result;
        job->awaited = true;
    }
    if (job && floor_result.status == FLOOR_READY) {
        const Job *end = &director->jobs[--director->job_count];
        memmove(job, job + 1, (size_t)(end - job) * sizeof *job);
    }
    pthread_mutex_unlock(&director->lock);
    return floor_result;
}
