/* Evolution against the player: its speed, and how well the model predicts. */
#include "measure.h"

#include "base/memory.h"
#include "bot/bot_floor.h"
#include "director/evolution/evolution.h"
#include "director/evolution/trials.h"
#include "game/game.h"
#include "game/rules/rules_file.h"

#include <stdio.h>

enum { FIGHTS_A_ROOM = 40, HABIT_COUNT = 4 };
static const Persona HABITS[HABIT_COUNT] = {PERSONA_ZEALOT, PERSONA_CAMPER, PERSONA_HUDDLER, PERSONA_RUSHER};

typedef struct {
    Evidence evidence;
    Watcher *watcher;
    View view; /* before the command */
    Habits guesses[2];
    int guess_count, hits[2], commands;
    double slowest;
} Watch;

static FloorSource *open_source(const Trial *trial, Error *error)
{
    Rules *rules = memory_new(1, sizeof *rules);
    FloorSource *source = rules_load(trial->data, rules, error)
                              ? floor_source_new(rules, trial->recipe, false, trial->data, error)
                              : NULL;
    free(rules);
    return source;
}

static Level *plain_floor(const FloorSource *source, uint64_t seed, int depth)
{
    return candidate_make(source, (FloorOrder){seed, depth, 0, PATH_COUNT / 2, .mode = MODE_CAMPAIGN}, NULL,
                          NULL);
}

static bool note(void *context, const Game *game, Command command, const Events *events)
{
    Watch *watch = context;
    watch->commands += view_in_fight(&watch->view);
    for (int i = 0; i < watch->guess_count && view_in_fight(&watch->view); i++)
        watch->hits[i] += habits_predict(&watch->guesses[i], &watch->view, command);
    double start = measure_milliseconds();
    evidence_note(&watch->evidence, watch->watcher, game, command, events);
    double spent = measure_milliseconds() - start;
    watch->slowest = spent > watch->slowest ? spent : watch->slowest;
    view_update(&watch->view, game);
    return true;
}

/* With lives enough to play all of it. */
static void watch_floor(Watch *watch, const Rules *rules, const Level *level, Persona persona, uint64_t seed)
{
    FloorPlan *plan = floor_plan_new(level, NULL);
    Campaign party = descent_standard(rules, MODE_CAMPAIGN, seed, level_depth(level), level->party_size, 0);
    Game *game = game_new(rules, level, plan, &party, NULL);
    Bot *bot = bot_new(bot_style(persona), seed);
    View view = {0};
    watch->watcher = watcher_new();
    view_update(&watch->view, game);
    evidence_begin_floor(&watch->evidence, watch->watcher, game);
    bot_play_floor(bot, game, &view, (BotListener){note, watch});
    evidence_close(&watch->evidence, game);
    watcher_free(watch->watcher);
    view_free(&watch->view);
    view_free(&view);
    bot_free(bot);
    game_free(game);
    floor_plan_free(plan);
}

bool measure_fights(const Trial *trial, Error *error)
{
    FloorSource *source = open_source(trial, error);
    PlayerSample *player = memory_new(1, sizeof *player);
    double spent = 0;
    int fights = 0;
    for (uint64_t seed = 1; source && seed <= (uint64_t)trial->count; seed++) {
        Level *level = plain_floor(source, seed, 2);
        Trials trials;
        *player =
            (PlayerSample){habits_of(PERSONA_TACTICIAN),
                           descent_standard(&source->rules, MODE_CAMPAIGN, seed, 2, LEVEL_USUAL_PARTY, 0)};
        trials_open(&trials, &source->rules, &level, 1, seed, 2);
        trials_set_player(&trials, player);
        double start = measure_milliseconds();
        for (int i = 0; i < trials.room_count * FIGHTS_A_ROOM; i++) {
            const TrialRoom *room = &trials.rooms[i % trials.room_count];
            trials_fight_model(&trials, room, &room->cut.plain, (uint64_t)i);
            trials_fight_sound(&trials, room, &room->cut.plain, (uint64_t)i);
        }
        spent += measure_milliseconds() - start;
        fights += trials.fights;
        trials_close(&trials);
        level_free(level);
    }
    if (source)
        printf("%f\n", 1000 * fights / spent);
    free(player);
    floor_source_free(source);
    return fights > 0;
}

/* Returns the time in all; `at_the_end` is the part that cannot begin before the boss has fallen. */
static double time_evolution(const FloorSource *source, const Evidence *evidence, double *at_the_end)
{
    Evidence *open = memory_clone(evidence, 1, sizeof *evidence);
    open->is_closed = false;
    open->sample_count--;
    double start = measure_milliseconds();
    Evolution *evolution = evolution_for_ways(source, NULL, open, NULL);
    while (evolution_has_work(evolution, open))
        evolution_step(evolution, open, NULL);
    double closed = measure_milliseconds();
    for (int path = 0; path < PATH_COUNT; path++)
        level_free(evolution_finish(evolution, evidence, path, NULL));
    *at_the_end = measure_milliseconds() - closed;
    evolution_free(evolution);
    free(open);
    return *at_the_end + closed - start;
}

bool measure_evolution(const Trial *trial, Error *error)
{
    FloorSource *source = open_source(trial, error);
    if (!source)
        return false;
    double *whole = memory_new(trial->count, sizeof *whole);
    double *last = memory_new(trial->count, sizeof *last);
    Watch *watch = memory_new(1, sizeof *watch);
    for (int i = 0; i < trial->count; i++) {
        Level *level = plain_floor(source, (uint64_t)i + 1, 1 + i % (source->rules.floors - 1));
        watch_floor(watch, &source->rules, level, PERSONA_PLANNER, (uint64_t)i + 1);
        whole[i] = time_evolution(source, &watch->evidence, &last[i]);
        level_free(level);
    }
    printf("%f %f %f %f %f\n", measure_percentile(whole, trial->count, 50),
           measure_percentile(whole, trial->count, 100), measure_percentile(last, trial->count, 50),
           measure_percentile(last, trial->count, 100), watch->slowest);
    free(watch);
    free(last);
    free(whole);
    floor_source_free(source);
    return true;
}

/* The model sees the next bot in the list for a floor, and then, if it `follows`, this bot for another. */
static Habits fit(const Rules *rules, Level *const *levels, int habit, bool follows, uint64_t seed)
{
    Watch *watch = memory_new(1, sizeof *watch);
    if (follows)
        watch_floor(watch, rules, levels[0], HABITS[(habit + 1) % HABIT_COUNT], seed);
    watch_floor(watch, rules, levels[1], HABITS[habit], seed);
    Habits habits = player_model_habits(&watch->evidence.model);
    free(watch);
    return habits;
}

bool measure_predictions(const Trial *trial, Error *error)
{
    FloorSource *source = open_source(trial, error);
    if (!source)
        return false;
    Watch *tests = memory_new((size_t)2 * HABIT_COUNT, sizeof *tests);
    for (uint64_t seed = 1; seed <= (uint64_t)trial->count; seed++) {
        Level *levels[] = {plain_floor(source, seed + 1000, 1), plain_floor(source, seed, 1),
                           plain_floor(source, seed, 2)};
        for (int i = 0; i < 2 * HABIT_COUNT; i++) {
            tests[i].guesses[0] = player_model_habits(&(PlayerModel){.calls = 0});
            tests[i].guesses[1] = fit(&source->rules, levels, i / 2, i % 2, seed);
            tests[i].guess_count = 2;
            watch_floor(&tests[i], &source->rules, levels[2], HABITS[i / 2], seed);
        }
        for (int i = 0; i < COUNT_OF(levels); i++)
            level_free(levels[i]);
    }
    for (int habit = 0; habit < HABIT_COUNT; habit++) {
        const Watch *test = &tests[(size_t)2 * habit];
        printf("%.1f %.1f %.1f ", 100.0 * test->hits[0] / test->commands,
               100.0 * test->hits[1] / test->commands, 100.0 * test[1].hits[1] / test[1].commands);
    }
    printf("\n");
    free(tests);
    floor_source_free(source);
    return true;
}
