#include "director/director.h"

#include "base/memory.h"

#include <pthread.h>
#include <string.h>
#include <sys/resource.h>

enum { PERMILLE_WORTH_TELLING = 40, NICENESS = 10 };

typedef struct {
    FloorOrder order;
    FloorResult floor_result;
    bool awaited; /* the game has asked for it, so its progress is news */
} Job;

struct Director {
    FloorSource *floor_source;
    WakeCallback wake_callback;
    pthread_t thread;
    Evolution *evolution; /* these two are the thread's own */
    Evidence evidence_in_use;

    pthread_mutex_t lock; /* guards all below */
    pthread_cond_t changed;
    Job jobs[DIRECTOR_MOST_ORDERS];
    int job_count;
    FloorOrder under_way;
    Evidence evidence;
    EvolutionStatus status;
    bool cancelled; /* the work under way was told to stop */
    bool closing;
};

static const FloorResult JUST_ORDERED = {.progress = {"Getting ready", 0, 1}};

static bool same_order(FloorOrder a, FloorOrder b)
{
    return a.seed == b.seed && a.depth == b.depth && a.regenerations == b.regenerations && a.path == b.path &&
           a.is_evolved == b.is_evolved;
}

static Job *find_job(Director *director, FloorOrder order)
{
    for (int i = 0; i < director->job_count; i++)
        if (same_order(director->jobs[i].order, order))
            return &director->jobs[i];
    return NULL;
}

static bool is_same_floor(const Evidence *one, const Evidence *other)
{
    return one->seed == other->seed && one->depth == other->depth &&
           one->regenerations == other->regenerations;
}

static bool is_coming(const Director *director, const Job *job)
{
    return job->floor_result.status == FLOOR_COMING &&
           (!job->order.is_evolved || job->order.depth == director->evidence.depth);
}

static Job *most_urgent(Director *director)
{
    for (int i = 0; i < director->job_count; i++)
        if (is_coming(director, &director->jobs[i]))
            return &director->jobs[i];
    return NULL;
}

/* The ways down share one evolution, so it goes on for as long as any of them is wanted. */
static bool serves(const Director *director, const Job *job)
{
    return job->order.is_evolved ? director->under_way.is_evolved &&
                                       is_same_floor(&director->evidence, &director->evidence_in_use)
                                 : same_order(job->order, director->under_way);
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
    const Job *urgent = most_urgent(director);
    bool wanted = urgent && serves(director, urgent) && !director->closing;
    bool news = false;
    director->cancelled |= !wanted;
    for (Job *job = director->jobs; wanted && job < director->jobs + director->job_count; job++) {
        Progress *told = &job->floor_result.progress;
        if (!is_coming(director, job) || !serves(director, job))
            continue;
        news |= job->awaited &&
                progress->permille / PERMILLE_WORTH_TELLING != told->permille / PERMILLE_WORTH_TELLING;
        *told = *progress;
    }
    pthread_mutex_unlock(&director->lock);
    if (news)
        ring(director);
    return wanted;
}

/* Called with the lock held, and releases it while generating. */
static bool is_evolving(const Director *director, const Evidence *evidence)
{
    return director->evolution && evolution_is_for(director->evolution, evidence);
}

/* The next piece of work: the drafts, one generation, or the floor. */
static FloorResult evolve(Director *director, FloorOrder order, const Observer *observer)
{
    const Evidence *evidence = &director->evidence_in_use;
    FloorResult result = {FLOOR_COMING, .level = NULL};
    bool goes_on = true;
    if (!is_evolving(director, evidence)) {
        evolution_free(director->evolution);
        director->evolution = evolution_for_ways(director->floor_source, NULL, evidence, observer);
        goes_on = director->evolution != NULL;
    } else if (!evolution_has_way(director->evolution, order.path, &result.error)) {
        result.status = FLOOR_FAILED;
    } else if (evolution_has_work(director->evolution, evidence)) {
        goes_on = evolution_step(director->evolution, evidence, observer);
    } else {
        result.level = evolution_finish(director->evolution, evidence, order.path, observer);
        result.status = FLOOR_READY;
        goes_on = result.level != NULL;
    }
    if (goes_on)
        return result;
    evolution_free(director->evolution);
    director->evolution = NULL;
    result.status = FLOOR_FAILED;
    return result;
}

static FloorResult make(Director *director, FloorOrder order)
{
    Observer observer = {.report = on_progress, .context = director};
    if (order.is_evolved)
        return evolve(director, order, &observer);
    FloorResult result = {0};
    result.level = candidate_make(director->floor_source, order, &observer, &result.error);
    result.status = result.level ? FLOOR_READY : FLOOR_FAILED;
    return result;
}

/* Called with the lock held, and releases it while generating. */
static void work_on(Director *director, FloorOrder order)
{
    director->under_way = order;
    director->cancelled = false;
    if (order.is_evolved)
        director->evidence_in_use = director->evidence;
    pthread_mutex_unlock(&director->lock);
    FloorResult result = make(director, order);
    pthread_mutex_lock(&director->lock);

    Job *job = find_job(director, order);
    if (!job || director->cancelled || !serves(director, job)) {
        level_free(result.level);
        return;
    }
    if (order.is_evolved && director->evolution)
        director->status = evolution_status(director->evolution, &director->evidence_in_use);
    if (result.status != FLOOR_COMING)
        job->floor_result = result;
    if (job->awaited || order.is_evolved) {
        pthread_mutex_unlock(&director->lock);
        ring(director);
        pthread_mutex_lock(&director->lock);
    }
}

static bool has_work(const Director *director, const Job *job)
{
    const Evidence *evidence = &director->evidence;
    return !job->order.is_evolved || evidence->is_closed || !is_evolving(director, evidence) ||
           evolution_has_work(director->evolution, evidence);
}

/* Only on Linux does a thread have a priority of its own; elsewhere this would slow the window too. */
static void lower_priority(void)
{
#ifdef __linux__
    setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + NICENESS);
#endif
}

static void *serve(void *argument)
{
    Director *director = argument;
    lower_priority();
    pthread_mutex_lock(&director->lock);
    while (!director->closing) {
        const Job *job = most_urgent(director);
        if (job && has_work(director, job))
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
    evolution_free(director->evolution);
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
        wanted[i] = old ? *old : (Job){.order = orders[i], .floor_result = JUST_ORDERED};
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

void director_give_evidence(Director *director, const Evidence *evidence)
{
    pthread_mutex_lock(&director->lock);
    bool is_new = !is_same_floor(&director->evidence, evidence);
    for (Job *job = director->jobs; is_new && job < director->jobs + director->job_count; job++) {
        if (!job->order.is_evolved)
            continue;
        level_free(job->floor_result.level);
        job->floor_result = JUST_ORDERED;
    }
    if (is_new)
        director->status = (EvolutionStatus){.generation = 0};
    director->evidence = *evidence;
    pthread_cond_signal(&director->changed);
    pthread_mutex_unlock(&director->lock);
}

EvolutionStatus director_evolution_status(Director *director)
{
    pthread_mutex_lock(&director->lock);
    EvolutionStatus status = director->status;
    pthread_mutex_unlock(&director->lock);
    return status;
}
