#include "director/candidate.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "bot/bot_floor.h"
#include "director/warbands.h"
#include "game/game.h"

#include <math.h>

enum {
    MILDEST = 30, /* menace */
    FIERCEST = 400,
    DRAFT_PERMILLE = 400,
    FIRST_AUDIT_TRIAL = 1000000,
    CANCELLED = -1
};

FloorSource *floor_source_new(const Rules *rules, const Recipe *first, bool alone, DataFolders data,
                              Error *error)
{
    FloorSource *floor_source = memory_new(1, sizeof *floor_source);
    floor_source->rules = *rules;
    /* The same floors serve every difficulty, which then scales their monsters. */
    floor_source->rules.easy = floor_source->rules.normal = floor_source->rules.hard =
        floor_source->rules.warbands.normal = (Challenge){1, 100, 100};
    floor_source->first_for_bands = recipe_for_campaign(first);
    floor_source->first = recipe_clone(first);
    for (int i = 0; !alone && i < rules->recipe_count; i++) {
        floor_source->later[floor_source->later_count++] = recipe_load(data, rules->recipes[i], error);
        if (!floor_source->later[i] || !recipe_check(floor_source->later[i], error)) {
            error_locate(error, "campaign.json: recipes: %s", rules->recipes[i]);
            floor_source_free(floor_source);
            return NULL;
        }
        floor_source->later_for_bands[i] = recipe_for_campaign(floor_source->later[i]);
    }
    return floor_source;
}

void floor_source_free(FloorSource *floor_source)
{
    if (!floor_source)
        return;
    recipe_free(floor_source->first);
    recipe_free(floor_source->first_for_bands);
    for (int i = 0; i < floor_source->later_count; i++) {
        recipe_free(floor_source->later[i]);
        recipe_free(floor_source->later_for_bands[i]);
    }
    free(floor_source);
}

const Recipe *candidate_recipe(const FloorSource *floor_source, FloorOrder order)
{
    bool has_bands = rules_have_bands(&floor_source->rules, order.mode);
    if (order.path == NO_PATH || floor_source->later_count == 0)
        return has_bands ? floor_source->first_for_bands : floor_source->first;
    int shuffled[MOST_RECIPES];
    for (int i = 0; i < MOST_RECIPES; i++)
        shuffled[i] = i;
    Random random = random_split(order.seed, "recipes", (uint64_t)order.depth);
    random_shuffle(&random, shuffled, floor_source->later_count);
    return (has_bands ? floor_source->later_for_bands
                      : floor_source->later)[shuffled[order.path % floor_source->later_count]];
}

/* Drafting is only the first part of a tuned floor's progress. */
static bool report_draft(void *context, const Progress *progress)
{
    const Observer *observer = context;
    Progress part = *progress;
    part.permille = progress->permille * DRAFT_PERMILLE / 1000;
    return observer->report(observer->context, &part);
}

Level *candidate_draft(const FloorSource *floor_source, FloorOrder order, const Observer *observer,
                       Error *error)
{
    uint64_t seed = campaign_floor_seed(order.seed, order.depth, order.regenerations);
    if (order.path == NO_PATH)
        return generate(candidate_recipe(floor_source, order), seed, order.depth, observer, error);
    Observer whole = observer ? *observer : (Observer){0};
    Observer part = {.report = report_draft, .context = &whole};
    return generate(candidate_recipe(floor_source, order), hash_add(seed, (uint64_t)order.path), order.depth,
                    observer ? &part : NULL, error);
}

typedef struct {
    const Observer *observer;
    Progress progress;
    bool cancelled;
} Watch;

static bool goes_on(void *context, const Game *game, Command command, const Events *events)
{
    (void)game;
    (void)events;
    Watch *watch = context;
    if (watch->observer && command.kind == COMMAND_END_TURN)
        watch->cancelled = !watch->observer->report(watch->observer->context, &watch->progress);
    return !watch->cancelled;
}

/* In tenths of a percent; or CANCELLED. */
static int measure(const FloorSource *floor_source, FloorOrder order, const Level *level, int first_trial,
                   int runs, Watch *watch)
{
    FloorPlan *plan = floor_plan_new(level, NULL);
    View view = {0};
    int64_t wounds = 0;
    int64_t health = 0;
    for (int trial = first_trial; trial < first_trial + runs && !watch->cancelled; trial++) {
        Campaign campaign = descent_standard(&floor_source->rules, order.mode, order.seed, order.depth,
                                             level->party_size, trial);
        campaign.regenerations = order.regenerations;
        Game *game = game_new(&floor_source->rules, level, plan, &campaign, NULL);
        if (!game)
            break; /* the level names what the rules lack, as starting the floor will say */
        Bot *bot = bot_new(bot_style(PERSONA_TACTICIAN), (uint64_t)trial);
        bot_play_floor(bot, game, &view, (BotListener){goes_on, watch});
        wounds += campaign_tally(&game->campaign)->wounds;
        for (int hero = 0; hero < campaign.party_count; hero++)
            health += campaign.party[hero].health;
        bot_free(bot);
        game_free(game);
    }
    view_free(&view);
    floor_plan_free(plan);
    return watch->cancelled ? CANCELLED : (int)(1000 * wounds / (health ? health : 1));
}

int candidate_wanted_danger(const Rules *rules, FloorOrder order)
{
    return rules->dangers[int_clamp(order.depth - 2, 0, rules->danger_count - 1)] *
           rules->paths[order.path].danger / 100;
}

/* Danger grows about as menace to the power 4/3. Square roots are exactly rounded, so this is the same
 * anywhere. */
static double menace_for(int menace, int danger, int wanted)
{
    double root = sqrt((double)wanted / int_max(danger, 1));
    return menace * root * sqrt(root);
}

void candidate_place_bands(Level *level, const Rules *rules, uint64_t seed, int depth, int danger)
{
    warbands_place(level, rules, seed, depth, danger);
    if (!level->origin)
        level->origin = cJSON_CreateObject();
    cJSON_AddTrueToObject(level->origin, "warbands");
}

bool candidate_tune(const FloorSource *floor_source, FloorOrder order, Level *level, const Observer *observer,
                    Error *error)
{
    const Rules *rules = &floor_source->rules;
    if (rules_have_bands(rules, order.mode)) {
        candidate_place_bands(level, rules, order.seed, order.depth,
                              order.path == NO_PATH ? 100 : rules->paths[order.path].danger);
        if (order.path != NO_PATH)
            cJSON_AddNumberToObject(level->origin, "danger", candidate_wanted_danger(rules, order));
        return true;
    }
    if (order.path == NO_PATH)
        return true;
    int wanted = 10 * candidate_wanted_danger(rules, order);
    Watch watch = {observer, {"Bots are trying it", DRAFT_PERMILLE, 1}, false};
    int danger = 0;
    double estimates = 0;
    int weights = 0;
    /* Each round but the last gives an estimate of the right menace; the later ones, made nearer, count more.
     */
    for (int round = 0; round <= rules->tuning_rounds; round++) {
        watch.progress.permille =
            DRAFT_PERMILLE + (1000 - DRAFT_PERMILLE) * round / (rules->tuning_rounds + 1);
        danger =
            measure(floor_source, order, level, 1 + round * rules->runs_a_round, rules->runs_a_round, &watch);
        if (danger == CANCELLED)
            return error_set(error, "cancelled");
        if (round == rules->tuning_rounds)
            break;
        int weight = 1 + 4 * round * round;
        estimates += weight * menace_for(level->menace, danger, wanted);
        weights += weight;
        level->menace = int_clamp((int)fmin(estimates / weights, FIERCEST), MILDEST, FIERCEST);
    }
    cJSON_AddNumberToObject(level->origin, "danger", int_max((danger + 5) / 10, 1));
    return true;
}

Level *candidate_make(const FloorSource *floor_source, FloorOrder order, const Observer *observer,
                      Error *error)
{
    Level *level = candidate_draft(floor_source, order, observer, error);
    if (!level || candidate_tune(floor_source, order, level, observer, error))
        return level;
    level_free(level);
    return NULL;
}

int candidate_danger(const Level *level)
{
    int danger = 0;
    json_read_int(cJSON_GetObjectItem(level->origin, "danger"), 0, INT32_MAX, &danger, NULL);
    return danger;
}

bool candidate_has_bands(const Level *level)
{
    return cJSON_IsTrue(cJSON_GetObjectItem(level->origin, "warbands"));
}

int candidate_audit(const FloorSource *floor_source, FloorOrder order, const Level *level, int runs)
{
    Watch watch = {.observer = NULL};
    return (measure(floor_source, order, level, FIRST_AUDIT_TRIAL, runs, &watch) + 5) / 10;
}
