#include "record/bot_run.h"

#include "base/seed.h"
#include "bot/bot_floor.h"
#include "director/evolution/evolution.h"
#include "director/floor_cache.h"
#include "game/game.h"
#include "record/fight_tally.h"
#include "record/run_log.h"

#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    const BotOptions *options;
    Run *run;
    Bot *bot;
    View view;
    RunLog *log; /* or NULL */
    cJSON *floors;
    FightTally fights;
    Evidence evidence; /* empty unless the run goes on to an evolved floor */
    Watcher *watcher;
    bool stalled;
} BotRun;

static bool write_down(void *context, const Game *game, Command command, const Events *events)
{
    BotRun *bot_state = context;
    if (game->has_bands)
        fight_tally_add(&bot_state->fights, events, game->hero_count);
    evidence_note(&bot_state->evidence, bot_state->watcher, game, command, events);
    if (bot_state->log)
        run_log_command(bot_state->log, game, command, events);
    return true;
}

/* Over the species that are not bosses, the mean chance of each type. */
static cJSON *type_chances(const Rules *rules, const Campaign *campaign)
{
    double chances[TYPE_COUNT] = {0};
    int count = 0;
    for (int i = 0; i < rules->species_count; i++) {
        int weights[TYPE_COUNT];
        breed_type_weights(&rules->species[i], &campaign->strains[i], weights);
        int total = weights[0] + weights[1] + weights[2] + weights[3] + weights[4];
        bool counts = !rules->species[i].boss &&
                      (!rules->species[i].campaign_only || rules_have_bands(rules, campaign->mode));
        count += counts;
        for (CombatType type = TYPE_ROCK; counts && type < TYPE_COUNT; type++)
            chances[type] += (double)weights[type] / total;
    }
    cJSON *object = cJSON_CreateObject();
    for (CombatType type = TYPE_ROCK; type < TYPE_COUNT; type++)
        cJSON_AddNumberToObject(object, TYPE_NAMES[type], round(1000 * chances[type] / count) / 1000);
    return object;
}

static bool is_first_floor(const Campaign *campaign)
{
    return campaign->depth == 1 || campaign->depth == campaign->first_depth;
}

static void note_floor(BotRun *bot_state)
{
    Run *run = bot_state->run;
    const FloorTally *story = campaign_tally(&run->game->campaign);
    const char *recipe = cJSON_GetStringValue(cJSON_GetObjectItem(run->level->origin, "recipe"));
    cJSON *floor = cJSON_CreateObject();
    cJSON_AddItemToArray(bot_state->floors, floor);
    cJSON_AddStringToObject(floor, "recipe", recipe ? recipe : "");
    if (!is_first_floor(&run->arrival))
        cJSON_AddStringToObject(floor, "path", run->rules.paths[run->arrival.path].name);
    cJSON_AddNumberToObject(floor, "turns", story->turns);
    cJSON_AddNumberToObject(floor, "kills", story->kills);
    cJSON_AddNumberToObject(floor, "deaths", story->deaths);
    cJSON_AddNumberToObject(floor, "wounds", story->wounds);
    if (run->game->has_bands)
        fight_tally_write(&bot_state->fights, floor);
    cJSON_AddItemToObject(floor, "type_chances", type_chances(&run->rules, &run->arrival));
}

static Level *make_floor(const BotRun *bot_state, Error *error)
{
    const BotOptions *options = bot_state->options;
    const Campaign *arrival = &bot_state->run->arrival;
    if (options->level && is_first_floor(arrival))
        return level_clone(options->level);
    if (!bot_state->evidence.is_closed)
        return floor_cache_get(options->cache, options->floor_source, floor_order_of(arrival), error);
    Evolution *evolution =
        evolution_for_ways(options->floor_source, options->cache, &bot_state->evidence, NULL);
    Level *level = evolution_has_way(evolution, arrival->path, error)
                       ? evolution_finish(evolution, &bot_state->evidence, arrival->path, NULL)
                       : NULL;
    evolution_free(evolution);
    return level;
}

static bool play_floor(BotRun *bot_state, Error *error)
{
    Run *run = bot_state->run;
    Level *level = make_floor(bot_state, error);
    if (!level || !run_begin_floor(run, level, error))
        return false;
    if (bot_state->log)
        run_log_floor(bot_state->log, run, false);
    evidence_begin_floor(&bot_state->evidence, bot_state->watcher, run->game);
    if (run->arrival.depth == campaign_last_depth(&run->arrival, &run->rules))
        bot_state->evidence.depth = 0;
    bot_state->fights = (FightTally){.blows = 0};
    bot_state->stalled =
        !bot_play_floor(bot_state->bot, run->game, &bot_state->view, (BotListener){write_down, bot_state});
    note_floor(bot_state);
    return true;
}

static bool play_out(BotRun *bot_state, Error *error)
{
    Run *run = bot_state->run;
    while (play_floor(bot_state, error)) {
        if (bot_state->stalled || run->game->outcome != OUTCOME_DESCENDING)
            return true;
        Descent descent = descent_offer(run->game);
        DescentChoice choice = bot_descend(bot_state->bot, &bot_state->view, &descent);
        if (bot_state->log)
            run_log_descend(bot_state->log, &choice, descent.hero_count);
        run_descend(run, &choice);
    }
    return false;
}

static void write_build(const Game *game, cJSON *result)
{
    const Build *build = &game->campaign.build;
    cJSON_AddNumberToObject(result, "rank", build->draft.rank);
    cJSON *party = cJSON_AddArrayToObject(result, "party");
    for (int hero = 0; hero < game->hero_count; hero++)
        if (game->units[hero].class)
            cJSON_AddItemToArray(
                party, cJSON_CreateString(game->rules->party_classes[game->units[hero].class - 1].id));
    cJSON *relics = cJSON_AddArrayToObject(result, "relics");
    for (int i = 0; i < build->relic_count; i++)
        cJSON_AddItemToArray(relics,
                             cJSON_CreateString(game->rules->relics[build->relics[i].relic].passive.id));
}

static cJSON *summarise(BotRun *bot_state)
{
    const Game *game = bot_state->run->game;
    const char *outcome = game->outcome == OUTCOME_WON ? "won" : "lost";
    outcome = bot_state->stalled ? "stalled" : outcome;
    if (bot_state->log)
        run_log_end(bot_state->log, &game->campaign, outcome);
    SeedText seed = seed_to_text(game->campaign.seed);
    cJSON *result = cJSON_CreateObject();
    cJSON_AddStringToObject(result, "seed", seed.digits);
    cJSON_AddStringToObject(result, "persona", PERSONA_NAMES[bot_state->options->style.persona]);
    cJSON_AddStringToObject(result, "outcome", outcome);
    cJSON_AddNumberToObject(result, "depth", game->campaign.depth);
    cJSON_AddNumberToObject(result, "turns", campaign_totals(&game->campaign).turns);
    cJSON_AddNumberToObject(result, "lives", game->campaign.lives);
    if (game->has_builds)
        write_build(game, result);
    cJSON_AddItemToObject(result, "floors", cJSON_Duplicate(bot_state->floors, true));
    return result;
}

static Path log_path(const BotOptions *options, uint64_t seed, const char *ending)
{
    SeedText digits = seed_to_text(seed);
    char name[128];
    text_print(name, sizeof name, "%s-%s-%s-%s.jsonl%s", PERSONA_NAMES[options->style.persona],
               MODE_NAMES[options->start.mode], DIFFICULTY_NAMES[options->start.difficulty], digits.digits,
               ending);
    return path_join(options->log_folder, name);
}

/* A log gets its name only once it is whole. */
static bool finish_log(const BotOptions *options, uint64_t seed, RunLog *log, bool is_whole, Error *error)
{
    Path partial = log_path(options, seed, ".part");
    Path final = log_path(options, seed, "");
    if (is_whole && log->failed)
        is_whole = error_set(error, "%s: %s", final.text, log->error.message);
    run_log_close(log);
    if (is_whole && rename(partial.text, final.text) != 0)
        is_whole = error_set(error, "%s: cannot write: %s", final.text, strerror(errno));
    remove(partial.text);
    return is_whole;
}

cJSON *bot_run(const BotOptions *options, uint64_t seed, Error *error)
{
    RunStart start = options->start;
    start.draft = bot_draft(options->rules, start.draft, seed);
    Campaign campaign =
        run_start_campaign(options->rules, start, seed, options->floor_source->first, options->level);
    BotRun bot_state = {options, run_new(options->rules, &campaign), bot_new(options->style, seed),
                        .floors = cJSON_CreateArray(), .watcher = watcher_new()};
    RunLog log = {0};
    if (options->log_folder) {
        Path partial = log_path(options, seed, ".part");
        remove(partial.text);
        run_log_open(&log, partial.text, bot_state.run, recipe_name(options->floor_source->first),
                     PERSONA_NAMES[options->style.persona]);
        bot_state.log = &log;
    }
    cJSON *result = play_out(&bot_state, error) ? summarise(&bot_state) : NULL;
    if (bot_state.log && !finish_log(options, seed, &log, result != NULL, error)) {
        cJSON_Delete(result);
        result = NULL;
    }
    cJSON_Delete(bot_state.floors);
    watcher_free(bot_state.watcher);
    view_free(&bot_state.view);
    bot_free(bot_state.bot);
    run_free(bot_state.run);
    return result;
}
