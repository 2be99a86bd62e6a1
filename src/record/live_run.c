#include "record/live_run.h"

#include "base/memory.h"
#include "base/seed.h"
#include "director/run_start.h"
#include "game/game.h"
#include "game/rules/rules_file.h"
#include "level/formats/level_json.h"
#include "record/saves/catch_up.h"
#include "record/user_files.h"

#include <string.h>
#include <time.h>
#include <unistd.h>

static void note_trouble(LiveRun *live, const Error *error)
{
    if (!live->trouble_met)
        live->trouble = *error;
    live->trouble_met = true;
}

bool live_run_has_trouble(LiveRun *live, Error *trouble)
{
    if (live->log.failed)
        note_trouble(live, &live->log.error);
    Error unsaved;
    if (save_writer_has_failed(live->saves, &unsaved))
        note_trouble(live, &unsaved);
    if (!live->trouble_met || live->trouble_told)
        return false;
    *trouble = live->trouble;
    live->trouble_told = true;
    return true;
}

static void save(LiveRun *live)
{
    if (live->design || live->is_over)
        return;
    live->label.log_size = run_log_size(&live->log);
    save_writer_post(live->saves, live->run, &live->label);
}

void live_run_save_bestiary(LiveRun *live)
{
    Error error;
    if (live->design || (!live->news.bestiary.count && progress_includes(&live->filed, &live->news)))
        return;
    /* A damaged file has been set aside by the first try. */
    live->cannot_file = true;
    for (int tries = 0; tries < 2 && live->cannot_file; tries++) {
        live->cannot_file =
            !progress_merge_and_save(live->environment.user_folder, &live->news, &live->filed, &error);
        if (live->cannot_file)
            note_trouble(live, &error);
    }
}

/* `events` are those of the last command, seen or not. */
static void note_progress(LiveRun *live, const Events *events)
{
    const Game *game = live->run->game;
    if (live->design || !game)
        return;
    deed_tally_note(&live->label.deeds, game, events);
    for (int i = 0; i < live->deeds.count; i++) {
        const Deed *deed = &live->deeds.deeds[i];
        if (deed_is_done(deed, &live->label.deeds) && !progress_has_deed(&live->filed, deed->id) &&
            !progress_has_deed(&live->news, deed->id))
            live->untold_deeds |= UINT32_C(1) << i;
    }
    progress_note_deeds(&live->news, &live->deeds, &live->label.deeds, &game->campaign);
    progress_note_met(&live->news, game, events);
    if (game->outcome != OUTCOME_PLAYING ||
        (!live->cannot_file && !progress_includes(&live->filed, &live->news)))
        live_run_save_bestiary(live);
}

static void open_progress(LiveRun *live)
{
    Error error;
    if (live->design)
        return;
    if (!deeds_load(live->environment.data, &live->deeds, &error))
        note_trouble(live, &error);
    if (!progress_load(live->environment.user_folder, &live->filed, &error))
        note_trouble(live, &error);
    note_progress(live, &(Events){0});
}

const Deed *live_run_take_new_deed(LiveRun *live)
{
    if (!live->untold_deeds)
        return NULL;
    int first = __builtin_ctz(live->untold_deeds);
    live->untold_deeds &= live->untold_deeds - 1;
    return &live->deeds.deeds[first];
}

int live_run_deeds(const LiveRun *live, const Deed *done[MOST_DEEDS])
{
    int count = 0;
    for (int i = 0; i < live->deeds.count; i++)
        if (deed_is_done(&live->deeds.deeds[i], &live->label.deeds))
            done[count++] = &live->deeds.deeds[i];
    return count;
}

static FloorOrder way_down(const Run *run, int path)
{
    const Campaign *campaign = &run->arrival;
    return (FloorOrder){
        campaign->seed, campaign->depth + 1, 0,
        path,           MODE_CAMPAIGN,       rules_have_evolution(&run->rules, campaign->mode)};
}

/* A run's first floor, and a regenerated one, have no floor above to be evolved on. */
static FloorOrder awaited_floor(const LiveRun *live)
{
    FloorOrder order = floor_order_of(&live->run->arrival);
    order.is_evolved = live->label.evidence.is_closed && live->label.evidence.depth == order.depth &&
                       !order.regenerations && order.path != NO_PATH;
    return order;
}

static bool has_floor_below(const LiveRun *live)
{
    const Campaign *campaign = &live->run->arrival;
    return !live->is_test_run && campaign->depth < campaign_last_depth(campaign, &live->run->rules);
}

static void begin_watching(LiveRun *live)
{
    evidence_begin_floor(&live->label.evidence, live->watcher, live->run->game);
    director_give_evidence(live->director, &live->label.evidence);
}

bool live_run_evolution(LiveRun *live, EvolutionStatus *status)
{
    *status = director_evolution_status(live->director);
    return live->run->game && live->label.evidence.depth && has_floor_below(live) && !live->is_over;
}

/* The awaited floor, if any, and the ways down from it. */
static void order_floors(LiveRun *live)
{
    FloorOrder orders[DIRECTOR_MOST_ORDERS];
    int count = 0;
    if (!live->run->game && !live->chosen)
        orders[count++] = awaited_floor(live);
    for (int path = 0; has_floor_below(live) && path < PATH_COUNT; path++)
        if (live->ways[path].status == FLOOR_COMING)
            orders[count++] = way_down(live->run, path);
    director_order(live->director, orders, count);
}

static void forget_ways(LiveRun *live)
{
    for (int path = 0; path < PATH_COUNT; path++) {
        level_free(live->ways[path].level);
        live->ways[path] = (FloorResult){.status = FLOOR_COMING};
    }
}

bool live_run_poll_ways(LiveRun *live)
{
    bool any_coming = false;
    for (int path = 0; path < PATH_COUNT; path++) {
        if (live->ways[path].status == FLOOR_COMING)
            live->ways[path] = director_collect(live->director, way_down(live->run, path));
        any_coming |= live->ways[path].status == FLOOR_COMING;
    }
    return any_coming;
}

static FloorSource *open_floor_source(const Run *run, const char *recipe_name, DataFolders data, Error *error)
{
    Recipe *recipe = recipe_load(data, recipe_name && recipe_name[0] ? recipe_name : DEFAULT_RECIPE, error);
    bool alone = (recipe_name && recipe_name[0]) || run->arrival.mode == MODE_CLASSIC;
    FloorSource *floor_source = recipe && recipe_check(recipe, error)
                                    ? floor_source_new(&run->rules, recipe, alone, data, error)
                                    : NULL;
    recipe_free(recipe);
    return floor_source;
}

static Path log_path(const char *user_folder, const RunLabel *label)
{
    return user_file_path(user_folder, "runs", label->name, ".jsonl");
}

/* Takes the run and the floor source, which may be NULL after a failure. */
static LiveRun *go_live(Run *run, const RunLabel *label, FloorSource *floor_source,
                        RunEnvironment environment, Error *error)
{
    Director *director = floor_source ? director_new(floor_source, environment.wake_callback, error) : NULL;
    if (!director) {
        run_free(run);
        return NULL;
    }
    LiveRun *live = memory_new(1, sizeof *live);
    live->run = run;
    live->label = *label;
    live->environment = environment;
    live->director = director;
    live->watcher = watcher_new();
    /* A run that is taken over from a replay has no evidence yet. */
    if (run->game && label->evidence.depth != run->arrival.depth + 1)
        begin_watching(live);
    else if (run->game)
        watcher_look(live->watcher, run->game);
    if (run->game && run->game->outcome == OUTCOME_DESCENDING)
        evidence_close(&live->label.evidence, run->game);
    director_give_evidence(director, &live->label.evidence);
    order_floors(live);
    Path folder = path_join(environment.user_folder, "runs");
    Path path = log_path(environment.user_folder, label);
    Error trouble;
    if (!file_make_folder(folder.text, &trouble))
        note_trouble(live, &trouble);
    live->saves = save_writer_new(environment.user_folder);
    live->lock = user_file_try_lock(path.text);
    run_log_open(&live->log, path.text, run, recipe_name(floor_source->first), "human");
    return live;
}

static RunLabel new_label(const RunOptions *options, const char *user_folder)
{
    RunLabel label = {.log_size = 0};
    char here[PATH_SIZE];
    /* Continue may happen from another folder. */
    if (options->recipe && options->recipe[0] != '/' && file_exists(options->recipe) &&
        !file_is_folder(options->recipe) && getcwd(here, sizeof here))
        text_print(label.recipe, sizeof label.recipe, "%s/%s", here, options->recipe);
    else
        text_print(label.recipe, sizeof label.recipe, "%s", options->recipe ? options->recipe : "");

    char started[24];
    time_t now = time(NULL);
    struct tm calendar;
    strftime(started, sizeof started, "%Y%m%d-%H%M%S", gmtime_r(&now, &calendar));
    SeedText seed = seed_to_text(options->seed);
    text_print(label.name, sizeof label.name, "%s-%s", started, seed.digits);
    for (int copy = 2;; copy++) {
        Path path = log_path(user_folder, &label);
        if (!file_exists(path.text))
            return label;
        text_print(label.name, sizeof label.name, "%s-%s-%d", started, seed.digits, copy);
    }
}

static Run *first_run(const RunOptions *options, DataFolders data, Error *error)
{
    Rules rules;
    Deeds deeds;
    if (!rules_load(data, &rules, error) || !deeds_load(data, &deeds, error))
        return NULL;
    Recipe *recipe =
        recipe_load(data, options->recipe && options->recipe[0] ? options->recipe : DEFAULT_RECIPE, error);
    Level *level = recipe && options->level ? level_load(options->level, error) : NULL;
    if (!recipe || (options->level && !level)) {
        recipe_free(recipe);
        return NULL;
    }
    if (!level && options->first_floor)
        level = level_clone(options->first_floor);
    RunStart start = {options->mode, options->difficulty, options->depth, options->floors, options->draft};
    rules_apply_rank(&rules, options->draft.rank);
    if (options->without_evolution)
        rules_stop_evolution(&rules);
    Campaign campaign = run_start_campaign(&rules, start, options->seed, recipe, level);
    recipe_free(recipe);
    campaign.unranked |= options->design;
    Run *run = run_new(&rules, &campaign);
    if (!level || run_begin_floor(run, level, error) ||
        (options->level && error_locate(error, "%s", options->level)))
        return run;
    run_free(run);
    return NULL;
}

bool live_run_check(const RunOptions *options, DataFolders data, Error *error)
{
    Run *run = first_run(options, data, error);
    FloorSource *floor_source = run ? open_floor_source(run, options->recipe, data, error) : NULL;
    bool sound = floor_source != NULL;
    floor_source_free(floor_source);
    run_free(run);
    return sound;
}

LiveRun *live_run_start(const RunOptions *options, RunEnvironment environment, Error *error)
{
    Run *run = first_run(options, environment.data, error);
    RunLabel label = new_label(options, environment.user_folder);
    LiveRun *live =
        run ? go_live(run, &label, open_floor_source(run, options->recipe, environment.data, error),
                      environment, error)
            : NULL;
    if (!live)
        return NULL;
    live->design = options->design;
    live->level = options->level;
    live->first_floor = options->first_floor ? level_clone(options->first_floor) : NULL;
    if (live->run->game)
        run_log_floor(&live->log, live->run, false);
    open_progress(live);
    save(live);
    save_writer_wait(live->saves);
    return live;
}

LiveRun *live_run_try(const TestRun *test_run, RunEnvironment environment, Error *error)
{
    Run *run = run_new(test_run->rules, &test_run->party);
    RunLabel label = new_label(&(RunOptions){.seed = test_run->party.seed}, environment.user_folder);
    FloorSource *floor_source =
        run_begin_floor(run, level_clone(test_run->level), error)
            ? floor_source_new(test_run->rules, test_run->recipe, true, environment.data, error)
            : NULL;
    LiveRun *live = go_live(run, &label, floor_source, environment, error);
    if (!live)
        return NULL;
    live->design = live->is_test_run = true;
    order_floors(live);
    run_log_floor(&live->log, live->run, false);
    return live;
}

/* Takes the run. */
static LiveRun *carry_on(Run *run, const RunLabel *label, RunEnvironment environment, Error *error)
{
    /* The floor in hand outlives the recipe files that made it. */
    FloorSource *floor_source = open_floor_source(run, label->recipe, environment.data, error);
    Error lost_recipe = {""};
    if (!floor_source) {
        error_set(&lost_recipe,
                  "this run's recipes cannot all be read, so new floors come from " DEFAULT_RECIPE);
        floor_source = open_floor_source(run, DEFAULT_RECIPE, environment.data, error);
    }
    LiveRun *live = go_live(run, label, floor_source, environment, error);
    if (live && lost_recipe.message[0])
        note_trouble(live, &lost_recipe);
    if (live && live->run->game) {
        live->is_resumed = true;
        run_log_floor(&live->log, live->run, true);
    }
    if (live) {
        open_progress(live);
        save(live);
    }
    return live;
}

/* The game was killed as the run ended. */
static void finish_log(const Run *run, const char *path)
{
    RunLog log;
    run_log_open(&log, path, run, "", "human");
    run_log_end(&log, &run->game->campaign, run->game->outcome == OUTCOME_WON ? "won" : "lost");
    run_log_close(&log);
}

/* Its last command may not have reached progress.json either. */
static void file_last_deeds(const Run *run, const RunLabel *label, RunEnvironment environment)
{
    Deeds deeds;
    PlayerProgress *news = memory_new(1, sizeof *news);
    deeds_load(environment.data, &deeds, NULL);
    progress_note_deeds(news, &deeds, &label->deeds, &run->arrival);
    if (news->deeds.count || news->has_won_hard)
        progress_merge_and_save(environment.user_folder, news, NULL, NULL);
    free(news);
}

static Run *read_up_to_date(RunEnvironment environment, RunLabel *label, const char *log, Error *error)
{
    const char *user_folder = environment.user_folder;
    Run *run = save_read(user_folder, label, error);
    if (!run)
        return NULL;
    bool has_ended = catch_up_with_log(&run, label, log);
    if (!has_ended && (!run->game || run_can_go_on(run)))
        return run;
    if (!has_ended)
        finish_log(run, log);
    file_last_deeds(run, label, environment);
    save_delete(user_folder, label);
    run_free(run);
    error_set(error, "This run has already ended. It is under Past runs.");
    return NULL;
}

LiveRun *live_run_resume(const char *save_name, RunEnvironment environment, Error *error)
{
    RunLabel label = {.log_size = 0};
    text_print(label.name, sizeof label.name, "%s", save_name);
    Path log = log_path(environment.user_folder, &label);
    int lock = user_file_try_lock(log.text);
    if (lock == LOCK_TAKEN) {
        error_set(error, "This run is open in another window. Leave it there first.");
        return NULL;
    }
    Run *run = read_up_to_date(environment, &label, log.text, error);
    LiveRun *live = run ? carry_on(run, &label, environment, error) : NULL;
    /* A live run tries for the lock itself, and finds it taken by this one. */
    if (live && lock >= 0)
        live->lock = lock;
    else
        user_lock_release(lock);
    return live;
}

Recording *live_run_recording(const LiveRun *live, Error *error)
{
    Path path = log_path(live->environment.user_folder, &live->label);
    return recording_load(path.text, error);
}

LiveRun *live_run_take_over(Run *run, RunEnvironment environment, Error *error)
{
    RunLabel label = new_label(&(RunOptions){.seed = run->arrival.seed}, environment.user_folder);
    label.deeds.is_barred = true;
    return carry_on(run, &label, environment, error);
}

RunOptions live_run_options(const LiveRun *live)
{
    const Campaign *campaign = &live->run->arrival;
    /* A continued run has forgotten where its floor came from, but a classic one still has that floor. */
    bool is_on_only_floor = campaign->mode == MODE_CLASSIC && campaign->regenerations == 0;
    const Level *first_floor = !live->first_floor && is_on_only_floor ? live->run->level : live->first_floor;
    RunStart start = run_start_of(campaign);
    return (RunOptions){campaign->seed,
                        start.mode,
                        start.difficulty,
                        live->label.recipe,
                        live->level,
                        live->design,
                        start.depth,
                        start.floors,
                        first_floor,
                        start.draft,
                        .without_evolution = false};
}

void live_run_close(LiveRun *live)
{
    if (!live)
        return;
    director_free(live->director);
    watcher_free(live->watcher);
    forget_ways(live);
    level_free(live->chosen);
    level_free(live->first_floor);
    live_run_save_bestiary(live);
    save(live);
    save_writer_free(live->saves);
    run_log_close(&live->log);
    user_lock_release(live->lock);
    run_free(live->run);
    free(live);
}

FloorResult live_run_poll(LiveRun *live)
{
    if (live->run->game)
        return (FloorResult){.status = FLOOR_READY};
    FloorResult floor_result = {FLOOR_READY, .level = live->chosen};
    live->chosen = NULL;
    if (!floor_result.level)
        floor_result = director_collect(live->director, awaited_floor(live));
    if (floor_result.status != FLOOR_READY)
        return floor_result;
    if (run_begin_floor(live->run, floor_result.level, &floor_result.error)) {
        live->is_resumed = false;
        begin_watching(live);
        run_log_floor(&live->log, live->run, false);
        note_progress(live, &(Events){0});
        save(live);
    } else {
        floor_result.status = FLOOR_FAILED;
    }
    floor_result.level = NULL;
    return floor_result;
}

static void end(LiveRun *live, const char *outcome)
{
    run_log_end(&live->log, live->run->game ? &live->run->game->campaign : &live->run->arrival, outcome);
    save_writer_wait(live->saves);
    save_delete(live->environment.user_folder, &live->label);
    director_order(live->director, NULL, 0);
    live->is_over = true;
}

bool live_run_submit(LiveRun *live, Command command, Events *seen, Error *error)
{
    seen->count = 0;
    if (!run_submit(live->run, command, seen, error))
        return false;
    const Game *game = live->run->game;
    run_log_command(&live->log, game, command, seen);
    note_progress(live, seen);
    Evidence *evidence = &live->label.evidence;
    int samples = evidence->sample_count;
    evidence_note(evidence, live->watcher, game, command, seen);
    if (evidence->sample_count != samples)
        director_give_evidence(live->director, evidence);
    events_keep_seen(seen);
    if (game->outcome == OUTCOME_WON || game->outcome == OUTCOME_LOST)
        end(live, game->outcome == OUTCOME_WON ? "won" : "lost");
    else if (command.kind != COMMAND_UNDO && live->run->undoable_count == 0)
        save(live);
    return true;
}

void live_run_descend(LiveRun *live, const DescentChoice *choice)
{
    run_log_descend(&live->log, choice, live->run->game->hero_count);
    run_descend(live->run, choice);
    live->chosen = live->ways[live->run->arrival.path].level;
    live->ways[live->run->arrival.path].level = NULL;
    forget_ways(live);
    order_floors(live);
    save(live);
}

void live_run_regenerate(LiveRun *live)
{
    run_log_regenerate(&live->log);
    run_regenerate(live->run);
    if (live->label.evidence.depth)
        forget_ways(live);
    level_free(live->chosen);
    live->chosen = NULL;
    order_floors(live);
    save(live);
}

void live_run_abandon(LiveRun *live)
{
    if (!live->is_over)
        end(live, "abandoned");
}

void live_run_note(LiveRun *live, Point at, const char *text, const Text *picture)
{
    run_log_note(&live->log, live->run->game, at, text, picture);
}

void live_run_rate(LiveRun *live, Rating rating)
{
    run_log_rating(&live->log, live->run->arrival.depth, rating);
}
