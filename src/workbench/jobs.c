#include "workbench/jobs.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "bot/bot_floor.h"
#include "game/game.h"

enum { RUNS_A_RESULT = 4 };

JobResult *job_result_new(JobResultKind kind)
{
    JobResult *result = memory_new(1, sizeof *result);
    result->kind = kind;
    return result;
}

void owned_preview_free(OwnedPreview *preview)
{
    level_free(preview->level);
    free(preview->front);
    *preview = (OwnedPreview){0};
}

void job_result_free(void *result)
{
    JobResult *self = result;
    shown_level_free(self->shown);
    owned_preview_free(&self->preview);
    free(self->tally.deaths_at);
    gallery_copy_free(&self->gallery_copy);
    free(self);
}

typedef struct {
    Rules rules;
    Recipe *recipe;
    uint64_t seed;
    int depth;
    Level *level;
    int *pinned;
    KeptParts kept_parts;

    bool is_watched;
    Persona persona;
    int axes[2];
} Task;

static Task *task_new(const JobRequest *request)
{
    Task *task = memory_new(1, sizeof *task);
    const KeptParts *kept_parts = &request->kept_parts;
    *task = (Task){
        *request->rules,
        recipe_clone(request->recipe),
        request->seed,
        request->depth,
        .level = kept_parts->level ? level_clone(kept_parts->level) : NULL,
        .pinned = memory_clone(kept_parts->pinned, kept_parts->pinned_count, sizeof *kept_parts->pinned)};
    task->kept_parts = (KeptParts){task->level, kept_parts->first, task->pinned, kept_parts->pinned_count};
    return task;
}

static void task_free(void *context)
{
    Task *task = context;
    recipe_free(task->recipe);
    level_free(task->level);
    free(task->pinned);
    free(task);
}

JobResult *job_result_of_preview(const StagePreview *preview)
{
    JobResult *result = job_result_new(RESULT_PREVIEW);
    OwnedPreview *copy = &result->preview;
    *copy = (OwnedPreview){preview->caption,          preview->measure,
                           (StageKind)preview->stage, preview->level ? level_clone(preview->level) : NULL,
                           preview->generation,       .value = preview->value};
    if (preview->front_count > 0 && preview->objective_count <= FRONT_MOST_OBJECTIVES) {
        copy->front_count = preview->front_count;
        copy->objective_count = preview->objective_count;
        copy->front =
            memory_clone(preview->front, preview->front_count * preview->objective_count, sizeof(double));
        for (int i = 0; i < preview->objective_count; i++)
            copy->objectives[i] = preview->objectives[i];
    }
    return result;
}

static bool post_preview(void *worker, const StagePreview *preview)
{
    return worker_post(worker, job_result_of_preview(preview));
}

static void run_generator(Worker *worker, void *context)
{
    const Task *task = context;
    Observer observer = {worker_report, worker, task->is_watched ? post_preview : NULL};
    JobResult *result = job_result_new(RESULT_FAILURE);
    Level *level = task->level ? generate_from(task->recipe, &task->kept_parts, task->seed, task->depth,
                                               &observer, &result->error)
                               : generate(task->recipe, task->seed, task->depth, &observer, &result->error);
    if (level) {
        result->kind = RESULT_LEVEL;
        result->shown = shown_level_new(level, &task->rules, task->seed, task->depth);
    }
    level_free(level);
    worker_post(worker, result);
}

Job job_generate(const JobRequest *request, bool is_watched)
{
    Task *task = task_new(request);
    task->is_watched = is_watched;
    return (Job){run_generator, task_free, task};
}

typedef struct {
    Worker *worker;
    Tally tally;
} JobObserver;

static bool note_deaths(void *context, const Game *game, Command command, const Events *events)
{
    JobObserver *job_observer = context;
    Tally *tally = &job_observer->tally;
    for (int i = 0; i < events->count; i++) {
        const Event *event = &events->items[i];
        if (event->kind != EVENT_DEATH || !game_is_hero(game, event->unit))
            continue;
        tally->deaths++;
        tally->deaths_at[game_tile(game, event->at)]++;
        if (event->other < game->hero_count)
            tally->kills_by_traps++;
        else
            tally->kills_by[game->units[event->other].species]++;
    }
    return command.kind != COMMAND_END_TURN ||
           worker_report(job_observer->worker,
                         &(Progress){"Bots are playing", 1000 * tally->runs / TRIAL_RUNS, 1});
}

static void run_bots(Worker *worker, void *context)
{
    const Task *task = context;
    int tiles = level_tile_count(task->level);
    FloorPlan *plan = floor_plan_new(task->level, NULL);
    JobObserver job_observer = {worker, {.deaths_at = memory_new(tiles, sizeof(int))}};
    Tally *tally = &job_observer.tally;
    View view = {0};
    for (bool goes_on = true; goes_on && tally->runs < TRIAL_RUNS;) {
        Campaign party =
            shown_level_party(&task->rules, task->level, task->seed, task->depth, tally->runs + 1);
        Game *game = game_new(&task->rules, task->level, plan, &party, NULL);
        if (!game)
            break;
        Bot *bot = bot_new(bot_style(task->persona), (uint64_t)tally->runs);
        tally->stalls += !bot_play_floor(bot, game, &view, (BotListener){note_deaths, &job_observer});
        bool is_won = game->outcome == OUTCOME_WON || game->outcome == OUTCOME_DESCENDING;
        tally->wins += is_won;
        tally->clean_wins += is_won && campaign_tally(&game->campaign)->deaths == 0;
        tally->turns += game->turn;
        tally->wounds += campaign_tally(&game->campaign)->wounds;
        bot_free(bot);
        game_free(game);
        if (++tally->runs % RUNS_A_RESULT != 0)
            continue;
        JobResult *result = job_result_new(RESULT_TALLY);
        result->tally = *tally;
        result->tally.deaths_at = memory_clone(tally->deaths_at, tiles, sizeof(int));
        goes_on = worker_post(worker, result);
    }
    view_free(&view);
    free(tally->deaths_at);
    floor_plan_free(plan);
}

Job job_try(const JobRequest *request, Persona persona)
{
    Task *task = task_new(request);
    task->persona = persona;
    return (Job){run_bots, task_free, task};
}

static void run_gallery(Worker *worker, void *context)
{
    const Task *task = context;
    Gallery *gallery =
        gallery_new(task->recipe, task->depth, task->seed, task->axes[0], task->axes[1], task->level);
    Observer observer = {.report = worker_report, .context = worker};
    int told[GALLERY_ROWS][GALLERY_COLUMNS] = {{0}};
    for (bool goes_on = true; goes_on;) {
        JobResult *result = job_result_new(RESULT_GALLERY);
        goes_on = gallery_step(gallery, &observer, &result->error);
        result->gallery_copy = gallery_copy_changes(gallery, told);
        if (result->gallery_copy.progress.state == GALLERY_FAILED)
            result->kind = RESULT_FAILURE;
        goes_on &= worker_post(worker, result);
    }
    gallery_free(gallery);
}

Job job_collect(const JobRequest *request, const int axes[2])
{
    Task *task = task_new(request);
    task->axes[0] = axes[0];
    task->axes[1] = axes[1];
    return (Job){run_gallery, task_free, task};
}
