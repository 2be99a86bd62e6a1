/* Making floors, playing them, and making them again. */
#include "measure.h"

#include "base/memory.h"
#include "bot/bot_floor.h"
#include "game/game.h"
#include "game/rules/rules_file.h"
#include "level/validate.h"
#include "record/live_run.h"
#include "workbench/level_history.h"

#include <stdio.h>
#include <time.h>
#include <unistd.h>

enum { DEPTHS = 6, SETTLING_REGENERATIONS = 10 };

bool measure_levels(const Trial *trial, Error *error)
{
    double *making = memory_new(trial->count, sizeof *making);
    double *validating = memory_new(trial->count, sizeof *validating);
    Level **levels = memory_new(trial->count, sizeof(Level *));
    bool done = true;
    for (int i = 0; done && i < trial->count; i++) {
        double start = measure_milliseconds();
        levels[i] = generate(trial->recipe, (uint64_t)i + 1, 1, NULL, error);
        making[i] = measure_milliseconds() - start;
        done = levels[i];
    }
    /* Not straight after making each, which validates it too: the processor would remember a small one. */
    for (int i = 0; i < trial->count; i++) {
        double start = measure_milliseconds();
        done = done && level_validate(levels[i], error);
        validating[i] = measure_milliseconds() - start;
        level_free(levels[i]);
    }
    free(levels);
    if (done) {
        printf("%f ", measure_percentile(making, trial->count, 50));
        printf("%f ", measure_percentile(making, trial->count, 99));
        printf("%f\n", measure_percentile(validating, trial->count, 50));
    }
    free(validating);
    free(making);
    return done;
}

/* From the level to the end of play, with the standard party of that depth. */
static bool play(const Rules *rules, const Level *level, uint64_t seed, int depth, Error *error)
{
    FloorPlan *plan = floor_plan_new(level, error);
    Campaign campaign = descent_standard(rules, MODE_CAMPAIGN, seed, depth, level->party_size, 0);
    Game *game = plan ? game_new(rules, level, plan, &campaign, error) : NULL;
    Bot *bot = bot_new(bot_style(PERSONA_TACTICIAN), seed);
    View view = {0};
    bool done = game && (bot_play_floor(bot, game, &view, (BotListener){0}) ||
                         error_set(error, "the bot stalled on seed %d", (int)seed));
    view_free(&view);
    bot_free(bot);
    game_free(game);
    floor_plan_free(plan);
    return done;
}

bool measure_bots(const Trial *trial, Error *error)
{
    Rules rules;
    bool done = rules_load(trial->data, &rules, error);
    double *times = memory_new(trial->count, sizeof *times);
    double total = 0;
    for (int i = 0; done && i < trial->count; i++) {
        int depth = 1 + i % DEPTHS;
        Level *level = generate(trial->recipe, (uint64_t)i + 1, depth, NULL, error);
        double start = measure_milliseconds();
        done = level && play(&rules, level, (uint64_t)i + 1, depth, error);
        times[i] = measure_milliseconds() - start;
        total += times[i];
        level_free(level);
    }
    if (done)
        printf("%f %f\n", measure_percentile(times, trial->count, 50), total / trial->count);
    free(times);
    return done;
}

static bool print_resident(Error *error)
{
    char line[128];
    FILE *file = fopen("/proc/self/statm", "r");
    char *rest = file ? fgets(line, sizeof line, file) : NULL;
    if (file)
        fclose(file);
    if (!rest)
        return error_set(error, "/proc/self/statm cannot be read; memory is measured on Linux only");
    strtol(line, &rest, 10); /* the resident pages come second */
    printf("%ld ", strtol(rest, NULL, 10) * sysconf(_SC_PAGESIZE) / 1024);
    return true;
}

static bool await_floor(LiveRun *live, Error *error)
{
    FloorResult floor_result = live_run_poll(live);
    for (; floor_result.status == FLOOR_COMING; floor_result = live_run_poll(live))
        nanosleep(&(struct timespec){.tv_nsec = 1000000}, NULL);
    return floor_result.status == FLOOR_READY || error_set(error, "%s", floor_result.error.message);
}

bool measure_regenerations(const Trial *trial, Error *error)
{
    RunOptions options = {1, MODE_CAMPAIGN, DIFFICULTY_NORMAL, .recipe = trial->recipe_name};
    LiveRun *live = live_run_start(&options, (RunEnvironment){trial->data, trial->user_folder, {0}}, error);
    bool done = live && await_floor(live, error);
    for (int i = 1; done && i <= trial->count; i++) {
        live_run_regenerate(live);
        done = await_floor(live, error);
        if (done && (i == SETTLING_REGENERATIONS || i == trial->count))
            done = print_resident(error);
    }
    putchar('\n');
    live_run_close(live);
    return done;
}

bool measure_level_history(const Trial *trial, Error *error)
{
    LevelHistory level_history = {0};
    bool done = true;
    for (int i = 1; done && i <= trial->count; i++) {
        Level *level = generate(trial->recipe, (uint64_t)i, 1, NULL, error);
        done = level && level_history_add(&level_history, level,
                                          (LevelOrigin){recipe_to_json(trial->recipe), (uint64_t)i, 1});
        if (done && (i == 1 || i == HISTORY_USUAL_ENTRIES || i == trial->count))
            done = print_resident(error);
    }
    putchar('\n');
    level_history_free(&level_history);
    return done;
}
