#include "studio/chores.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "bot/bot_floor.h"

enum { RUNS_A_PARCEL = 4 };

static Parcel *parcel_new(ParcelKind kind)
{
    Parcel *parcel = memory_new(1, sizeof *parcel);
    parcel->kind = kind;
    return parcel;
}

void still_free(Still *still)
{
    level_free(still->level);
    free(still->front);
    *still = (Still){0};
}

void parcel_free(void *parcel)
{
    Parcel *self = parcel;
    sketch_free(self->sketch);
    still_free(&self->still);
    free(self->tally.deaths_at);
    showcase_free(&self->showcase);
    free(self);
}

typedef struct {
    Rules rules;
    Recipe *recipe;
    uint64_t seed;
    int depth;
    Level *level;
    int *locked;
    Heritage heritage;

    bool is_watched;
    Persona persona;
    int axes[2];
} Task;

static Task *task_new(const Commission *commission)
{
    Task *task = memory_new(1, sizeof *task);
    const Heritage *heritage = &commission->heritage;
    *task =
        (Task){*commission->rules,
               recipe_clone(commission->recipe),
               commission->seed,
               commission->depth,
               .level = heritage->level ? level_clone(heritage->level) : NULL,
               .locked = memory_clone(heritage->locked, heritage->locked_count, sizeof *heritage->locked)};
    task->heritage = (Heritage){task->level, heritage->first, task->locked, heritage->locked_count};
    return task;
}

static void task_free(void *context)
{
    Task *task = context;
    recipe_free(task->recipe);
    level_free(task->level);
    free(task->locked);
    free(task);
}

static bool post_still(void *worker, const Glimpse *glimpse)
{
    Parcel *parcel = parcel_new(PARCEL_STILL);
    Still *still = &parcel->still;
    *still = (Still){glimpse->caption,          glimpse->measure,
                     (StageKind)glimpse->stage, glimpse->level ? level_clone(glimpse->level) : NULL,
                     glimpse->generation,       .value = glimpse->value};
    if (glimpse->front_count > 0 && glimpse->objective_count <= FRONT_MOST_OBJECTIVES) {
        still->front_count = glimpse->front_count;
        still->objective_count = glimpse->objective_count;
        still->front =
            memory_clone(glimpse->front, still->front_count * still->objective_count, sizeof(double));
        for (int i = 0; i < still->objective_count; i++)
            still->objectives[i] = glimpse->objectives[i];
    }
    return worker_post(worker, parcel);
}

static void run_generator(Worker *worker, void *context)
{
    const Task *task = context;
    Observer observer = {worker_report, worker, task->is_watched ? post_still : NULL};
    Parcel *parcel = parcel_new(PARCEL_FAILURE);
    Level *level = task->level ? generate_from(task->recipe, &task->heritage, task->seed, task->depth,
                                               &observer, &parcel->error)
                               : generate(task->recipe, task->seed, task->depth, &observer, &parcel->error);
    if (level) {
        parcel->kind = PARCEL_LEVEL;
        parcel->sketch = sketch_new(level, &task->rules, task->seed, task->depth);
    }
    level_free(level);
    worker_post(worker, parcel);
}

Chore chore_generate(const Commission *commission, bool is_watched)
{
    Task *task = task_new(commission);
    task->is_watched = is_watched;
    return (Chore){run_generator, task_free, task};
}

typedef struct {
    Worker *worker;
    Tally tally;
} Onlooker;

static bool note_deaths(void *context, const Game *game, Command command, const Events *events)
{
    Onlooker *onlooker = context;
    Tally *tally = &onlooker->tally;
    for (int i = 0; i < events->count; i++) {
        const Event *event = &events->items[i];
        if (event->kind != EVENT_DEATH || !game_is_hero(game, event->unit))
            continue;
        tally->deaths++;
        tally->deaths_at[game_tile(game, event->at)]++;
        if (event->other == NOBODY)
            tally->kills_by_traps++;
        else
            tally->kills_by[game->units[event->other].species]++;
    }
    return command.kind != COMMAND_END_TURN ||
           worker_report(onlooker->worker,
                         &(Progress){"Bots are playing", 1000 * tally->runs / TRIAL_RUNS, 1});
}

static void run_bots(Worker *worker, void *context)
{
    const Task *task = context;
    int tiles = level_tile_count(task->level);
    FloorPlan *plan = floor_plan_new(task->level, NULL);
    Onlooker onlooker = {worker, {.deaths_at = memory_new(tiles, sizeof(int))}};
    Tally *tally = &onlooker.tally;
    View view = {0};
    for (bool goes_on = true; goes_on && tally->runs < TRIAL_RUNS;) {
        Campaign party = sketch_party(&task->rules, task->level, task->seed, task->depth, tally->runs + 1);
        Game *game = game_new(&task->rules, task->level, plan, &party, NULL);
        if (!game)
            break;
        Bot *bot = bot_new(bot_style(task->persona), (uint64_t)tally->runs);
        tally->stalls += !bot_play_floor(bot, game, &view, (Spectator){note_deaths, &onlooker});
        bool is_won = game->outcome == OUTCOME_WON || game->outcome == OUTCOME_DESCENDING;
        tally->wins += is_won;
        tally->clean_wins += is_won && campaign_story(&game->campaign)->deaths == 0;
        tally->turns += game->turn;
        tally->wounds += campaign_story(&game->campaign)->wounds;
        bot_free(bot);
        game_free(game);
        if (++tally->runs % RUNS_A_PARCEL != 0)
            continue;
        Parcel *parcel = parcel_new(PARCEL_TALLY);
        parcel->tally = *tally;
        parcel->tally.deaths_at = memory_clone(tally->deaths_at, tiles, sizeof(int));
        goes_on = worker_post(worker, parcel);
    }
    view_free(&view);
    free(tally->deaths_at);
    floor_plan_free(plan);
}

Chore chore_try(const Commission *commission, Persona persona)
{
    Task *task = task_new(commission);
    task->persona = persona;
    return (Chore){run_bots, task_free, task};
}

static void run_gallery(Worker *worker, void *context)
{
    const Task *task = context;
    Gallery *gallery =
        gallery_new(task->recipe, task->depth, task->seed, task->axes[0], task->axes[1], task->level);
    Observer observer = {.report = worker_report, .context = worker};
    int told[GALLERY_ROWS][GALLERY_COLUMNS] = {{0}};
    for (bool goes_on = true; goes_on;) {
        Parcel *parcel = parcel_new(PARCEL_SHOWCASE);
        goes_on = gallery_step(gallery, &observer, &parcel->error);
        parcel->showcase = showcase_news(gallery, told);
        if (parcel->showcase.progress.state == GALLERY_FAILED)
            parcel->kind = PARCEL_FAILURE;
        goes_on &= worker_post(worker, parcel);
    }
    gallery_free(gallery);
}

Chore chore_collect(const Commission *commission, const int axes[2])
{
    Task *task = task_new(commission);
    task->axes[0] = axes[0];
    task->axes[1] = axes[1];
    return (Chore){run_gallery, task_free, task};
}
