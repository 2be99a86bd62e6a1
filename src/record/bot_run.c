#include "record/bot_run.h"

#include "base/seed.h"
#include "bot/bot_floor.h"
#include "director/floor_cache.h"
#include "record/run_log.h"

#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    const BotTerms *terms;
    Run *run;
    Bot *bot;
    View view;
    RunLog *log; /* or NULL */
    cJSON *floors;
    bool stalled;
} Expedition;

static bool write_down(void *context, const Game *game, Command command, const Events *events)
{
    run_log_command(context, game, command, events);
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
        count += !rules->species[i].boss;
        for (CombatType type = TYPE_ROCK; !rules->species[i].boss && type < TYPE_COUNT; type++)
            chances[type] += (double)weights[type] / total;
    }
    cJSON *object = cJSON_CreateObject();
    for (CombatType type = TYPE_ROCK; type < TYPE_COUNT; type++)
        cJSON_AddNumberToObject(object, TYPE_NAMES[type], round(1000 * chances[type] / count) / 1000);
    return object;
}

static void note_floor(Expedition *expedition)
{
    Run *run = expedition->run;
    const FloorStory *story = campaign_story(&run->game->campaign);
    const char *recipe = cJSON_GetStringValue(cJSON_GetObjectItem(run->level->origin, "recipe"));
    cJSON *floor = cJSON_CreateObject();
    cJSON_AddItemToArray(expedition->floors, floor);
    cJSON_AddStringToObject(floor, "recipe", recipe ? recipe : "");
    if (run->arrival.depth > 1)
        cJSON_AddStringToObject(floor, "path", run->rules.paths[run->arrival.path].name);
    cJSON_AddNumberToObject(floor, "turns", story->turns);
    cJSON_AddNumberToObject(floor, "kills", story->kills);
    cJSON_AddNumberToObject(floor, "deaths", story->deaths);
    cJSON_AddNumberToObject(floor, "wounds", story->wounds);
    cJSON_AddItemToObject(floor, "type_chances", type_chances(&run->rules, &run->arrival));
}

static bool play_floor(Expedition *expedition, Error *error)
{
    const BotTerms *terms = expedition->terms;
    Run *run = expedition->run;
    Level *level = terms->level && run->arrival.depth == 1
                       ? level_clone(terms->level)
                       : floor_cache_get(terms->cache, terms->workshop, floor_order_of(&run->arrival), error);
    if (!level || !run_begin_floor(run, level, error))
        return false;
    if (expedition->log)
        run_log_floor(expedition->log, run, false);
    expedition->stalled = !bot_play_floor(expedition->bot, run->game, &expedition->view,
                                          (Spectator){expedition->log ? write_down : NULL, expedition->log});
    note_floor(expedition);
    return true;
}

static bool play_out(Expedition *expedition, Error *error)
{
    Run *run = expedition->run;
    while (play_floor(expedition, error)) {
        if (expedition->stalled || run->game->outcome != OUTCOME_DESCENDING)
            return true;
        Descent descent = descent_offer(run->game);
        DescentChoice choice = bot_descend(expedition->bot, &expedition->view, &descent);
        if (expedition->log)
            run_log_descend(expedition->log, &choice, descent.hero_count);
        run_descend(run, &choice);
    }
    return false;
}

static cJSON *summarise(Expedition *expedition)
{
    const Game *game = expedition->run->game;
    const char *outcome = game->outcome == OUTCOME_WON ? "won" : "lost";
    outcome = expedition->stalled ? "stalled" : outcome;
    if (expedition->log)
        run_log_end(expedition->log, &game->campaign, outcome);
    SeedText seed = seed_to_text(game->campaign.seed);
    cJSON *result = cJSON_CreateObject();
    cJSON_AddStringToObject(result, "seed", seed.digits);
    cJSON_AddStringToObject(result, "persona", PERSONA_NAMES[expedition->terms->style.persona]);
    cJSON_AddStringToObject(result, "outcome", outcome);
    cJSON_AddNumberToObject(result, "depth", game->campaign.depth);
    cJSON_AddNumberToObject(result, "turns", campaign_totals(&game->campaign).turns);
    cJSON_AddNumberToObject(result, "lives", game->campaign.lives);
    cJSON_AddItemToObject(result, "floors", cJSON_Duplicate(expedition->floors, true));
    return result;
}

static Path log_path(const BotTerms *terms, uint64_t seed, const char *ending)
{
    SeedText digits = seed_to_text(seed);
    char name[128];
    text_print(name, sizeof name, "%s-%s-%s-%s.jsonl%s", PERSONA_NAMES[terms->style.persona],
               MODE_NAMES[terms->mode], DIFFICULTY_NAMES[terms->difficulty], digits.digits, ending);
    return path_join(terms->log_folder, name);
}

/* A log gets its name only once it is whole. */
static bool finish_log(const BotTerms *terms, uint64_t seed, RunLog *log, bool is_whole, Error *error)
{
    Path partial = log_path(terms, seed, ".part");
    Path final = log_path(terms, seed, "");
    if (is_whole && log->failed)
        is_whole = error_set(error, "%s: %s", final.text, log->error.message);
    run_log_close(log);
    if (is_whole && rename(partial.text, final.text) != 0)
        is_whole = error_set(error, "%s: cannot write: %s", final.text, strerror(errno));
    remove(partial.text);
    return is_whole;
}

cJSON *bot_run(const BotTerms *terms, uint64_t seed, Error *error)
{
    Campaign campaign = campaign_new(terms->rules, seed, terms->mode, terms->difficulty);
    Expedition expedition = {terms, run_new(terms->rules, &campaign), bot_new(terms->style, seed),
                             .floors = cJSON_CreateArray()};
    RunLog log = {0};
    if (terms->log_folder) {
        Path partial = log_path(terms, seed, ".part");
        remove(partial.text);
        run_log_open(&log, partial.text, expedition.run, recipe_name(terms->workshop->first),
                     PERSONA_NAMES[terms->style.persona]);
        expedition.log = &log;
    }
    cJSON *result = play_out(&expedition, error) ? summarise(&expedition) : NULL;
    if (expedition.log && !finish_log(terms, seed, &log, result != NULL, error)) {
        cJSON_Delete(result);
        result = NULL;
    }
    cJSON_Delete(expedition.floors);
    view_free(&expedition.view);
    bot_free(expedition.bot);
    run_free(expedition.run);
    return result;
}
