#include "director/evolution/evolution.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "director/evolution/floor_bands.h"
#include "director/floor_cache.h"

/* A floor with few fights is made up for at its end. */
enum { FEWEST_ROUNDS = 5, DRAFTS_PERMILLE = 150, GENERATIONS_PERMILLE = 750 };
enum { TESTS_OF_THE_BEST = 40 };

const char *const SEARCH_METHOD_NAMES[] = {"evolution", "random", "none", NULL};

struct Evolution {
    const Rules *rules;
    uint64_t seed;
    int depth, regenerations;
    SearchMethod method;
    Level *floors[PATH_COUNT]; /* NULL for one that could not be made */
    Error failures[PATH_COUNT];
    int floor_count;
    Trials trials;
    Population population;
    int sample; /* that the trials have, counted from 1 */
    int plain_danger;
};

static Evolution *new_evolution(const Rules *rules, const Evidence *evidence)
{
    Evolution *evolution = memory_new(1, sizeof *evolution);
    evolution->rules = rules;
    evolution->seed = evidence->seed;
    evolution->depth = evidence->depth;
    evolution->regenerations = evidence->regenerations;
    return evolution;
}

static Random stream(const Evolution *evolution, const char *purpose, int task)
{
    return random_split(hash_add(evolution->seed, (uint64_t)evolution->depth), purpose, (uint64_t)task);
}

static void add_floor(Evolution *evolution, Level *level)
{
    if (level && !candidate_has_bands(level))
        candidate_place_bands(level, evolution->rules, evolution->seed, evolution->depth, 100);
    evolution->floors[evolution->floor_count++] = level;
}

static Evolution *begin(Evolution *evolution, const Evidence *evidence)
{
    GenePool pool = {evolution->rules, evolution->depth};
    trials_open(&evolution->trials, evolution->rules, evolution->floors,
                gene_pool_has_species(pool) ? evolution->floor_count : 0, evolution->seed, evolution->depth);
    population_open(&evolution->population, pool, evidence->parents, evidence->parent_count,
                    stream(evolution, "bands", 0));
    evolution->plain_danger = -1;
    return evolution;
}

typedef struct {
    const Observer *observer;
    int path;
    bool is_cancelled;
} Drafting;

static bool report_draft(void *context, const Progress *progress)
{
    Drafting *drafting = context;
    Progress part = {progress->activity, DRAFTS_PERMILLE * drafting->path / PATH_COUNT, progress->attempt};
    drafting->is_cancelled |=
        drafting->observer && !drafting->observer->report(drafting->observer->context, &part);
    return !drafting->is_cancelled;
}

Evolution *evolution_for_ways(const FloorSource *floor_source, const char *cache, const Evidence *evidence,
                              const Observer *observer)
{
    Evolution *evolution = new_evolution(&floor_source->rules, evidence);
    Drafting drafting = {observer, .path = 0};
    for (; drafting.path < PATH_COUNT && !drafting.is_cancelled; drafting.path++) {
        FloorOrder order = {evidence->seed, evidence->depth, 0, drafting.path, .mode = MODE_CAMPAIGN};
        add_floor(evolution, floor_cache_draft(cache, floor_source, order,
                                               &(Observer){.report = report_draft, .context = &drafting},
                                               &evolution->failures[drafting.path]));
    }
    if (!drafting.is_cancelled)
        return begin(evolution, evidence);
    evolution_free(evolution);
    return NULL;
}

Evolution *evolution_for_level(const Rules *rules, const Level *level, const Evidence *evidence)
{
    Evolution *evolution = new_evolution(rules, evidence);
    add_floor(evolution, level_clone(level));
    return begin(evolution, evidence);
}

void evolution_free(Evolution *evolution)
{
    if (!evolution)
        return;
    trials_close(&evolution->trials);
    population_close(&evolution->population);
    for (int i = 0; i < evolution->floor_count; i++)
        level_free(evolution->floors[i]);
    free(evolution);
}

void evolution_set_method(Evolution *evolution, SearchMethod method)
{
    evolution->method = method;
}

bool evolution_is_for(const Evolution *evolution, const Evidence *evidence)
{
    return evolution->seed == evidence->seed && evolution->depth == evidence->depth &&
           evolution->regenerations == evidence->regenerations;
}

static int planned_generations(const Evolution *evolution, const Evidence *evidence)
{
    return int_max(evidence->sample_count + !evidence->is_closed, FEWEST_ROUNDS) *
           evolution->rules->evolution.generations;
}

static bool has_generation_due(const Evolution *evolution, const Evidence *evidence)
{
    int due = evidence->is_closed ? planned_generations(evolution, evidence)
                                  : evidence->sample_count * evolution->rules->evolution.generations;
    return evolution->method != SEARCH_NOT_AT_ALL && evolution->trials.room_count > 0 &&
           evolution->population.generation < due;
}

bool evolution_has_work(const Evolution *evolution, const Evidence *evidence)
{
    return evolution->plain_danger < 0 || has_generation_due(evolution, evidence);
}

static void take_sample(Evolution *evolution, const Evidence *evidence, int sample)
{
    sample = int_min(sample, evidence->sample_count);
    if (sample != evolution->sample)
        trials_set_player(&evolution->trials, &evidence->samples[sample - 1]);
    evolution->sample = sample;
}

bool evolution_step(Evolution *evolution, const Evidence *evidence, const Observer *observer)
{
    Trials *trials = &evolution->trials;
    int generation = evolution->population.generation;
    trials->observer = observer;
    trials->progress = (Progress){"Breeding bands against you",
                                  DRAFTS_PERMILLE + GENERATIONS_PERMILLE * generation /
                                                        int_max(planned_generations(evolution, evidence), 1),
                                  1};
    if (evolution->plain_danger < 0) {
        evolution->plain_danger = floor_bands_plain_danger(trials, stream(evolution, "plain danger", 0));
    } else {
        take_sample(evolution, evidence, 1 + generation / evolution->rules->evolution.generations);
        population_step(&evolution->population, trials, evolution->method == SEARCH_AT_RANDOM);
    }
    trials->observer = NULL;
    return !trials->is_cancelled;
}

EvolutionStatus evolution_status(const Evolution *evolution, const Evidence *evidence)
{
    const Population *population = &evolution->population;
    return (EvolutionStatus){population->generation, planned_generations(evolution, evidence),
                             evolution->trials.fights,

                             population->members[0].genome};
}

/* Each way keeps to its own third of the gap to a milder one and to a fiercer one. */
static DangerRange range_of(const Evolution *evolution, int path)
{
    const Way *ways = evolution->rules->paths;
    int plain = int_max(evolution->plain_danger, 10);
    DangerRange range = {plain * ways[path].danger / 100, 1, INT32_MAX / 1000};
    for (int other = 0; other < PATH_COUNT; other++) {
        int limit = plain * (2 * ways[path].danger + ways[other].danger) / 300;
        range.least = ways[other].danger < ways[path].danger ? int_max(range.least, limit) : range.least;
        range.most = ways[other].danger > ways[path].danger ? int_min(range.most, limit) : range.most;
    }
    return range;
}

static int floor_of(const Evolution *evolution, int path)
{
    return evolution->floor_count == 1 ? 0 : path;
}

bool evolution_has_way(const Evolution *evolution, int path, Error *error)
{
    int floor = floor_of(evolution, path);
    return evolution->floors[floor] || error_set(error, "%s", evolution->failures[floor].message);
}

Level *evolution_finish(Evolution *evolution, const Evidence *evidence, int path, const Observer *observer)
{
    while (evolution_has_work(evolution, evidence))
        if (!evolution_step(evolution, evidence, observer))
            return NULL;
    Trials *trials = &evolution->trials;
    take_sample(evolution, evidence, evidence->sample_count);
    trials->observer = observer;
    trials->progress = (Progress){"Weighing its danger", DRAFTS_PERMILLE + GENERATIONS_PERMILLE, 1};
    int fights = trials->fights;
    EvolutionOutcome outcome = {evolution->population.generation, fights, .noticed = evidence->tally};
    Level *level = level_clone(evolution->floors[floor_of(evolution, path)]);
    floor_bands_place(level, trials, &evolution->population,
                      (FloorBandsOrder){floor_of(evolution, path), range_of(evolution, path),
                                        evidence->samples[evidence->sample_count - 1].party.survivor,
                                        stream(evolution, "floor bands", path)},
                      &outcome);
    outcome_write(&outcome, level);
    trials->fights = fights;
    trials->observer = NULL;
    if (!trials->is_cancelled)
        return level;
    level_free(level);
    return NULL;
}

Level *evolution_sketch(const Evolution *evolution, int path)
{
    const Trials *trials = &evolution->trials;
    Level *level = level_clone(evolution->floors[floor_of(evolution, path)]);
    FloorPlan *plan = floor_plan_new(level, NULL);
    const Contender *next = evolution->population.members;
    for (const TrialRoom *room = trials->rooms; room < trials->rooms + trials->room_count; room++) {
        if (room->floor != floor_of(evolution, path))
            continue;
        BandLayout band;
        fight_room_lay_out(&room->cut, evolution->rules, &next++->genome, 0, &band);
        fight_room_write(&room->cut, evolution->rules, &band, plan, level);
    }
    floor_plan_free(plan);
    return level;
}

int evolution_list_bands(const Evolution *evolution, double points[2 * LARGEST_BROOD])
{
    const Population *population = &evolution->population;
    for (const Contender *member = population->members; member < population->members + population->count;
         member++) {
        *points++ =
            (double)(population->model_wounds - population->sound_wounds + member->regret) / ONE_WOUND;
        *points++ = (double)(population->sound_wounds + member->danger) / ONE_WOUND;
    }
    return population->count;
}

double evolution_test_best(Evolution *evolution)
{
    Trials *trials = &evolution->trials;
    Random random = stream(evolution, "tests", 0);
    int fights = trials->fights;
    int regret = 0;
    for (int test = 0; test < TESTS_OF_THE_BEST && trials->room_count > 0; test++) {
        const TrialRoom *room = &trials->rooms[test % trials->room_count];
        uint64_t trial = random_next(&random);
        BandLayout band;
        fight_room_lay_out(&room->cut, evolution->rules, &evolution->population.members[0].genome, 0, &band);
        regret += trials_fight_model(trials, room, &band, trial);
        regret -= trials_fight_sound(trials, room, &band, trial);
    }
    trials->fights = fights;
    return (double)regret / TESTS_OF_THE_BEST;
}
