#include "base/seed.h"
#include "cli/seed_sweep.h"
#include "director/floor_cache.h"

enum { USUAL_RUNS = 16, MOST_RUNS = 10000 };

typedef struct {
    const FloorSource *floor_source;
    const char *cache;
    int depth; /* 0 to go round the depths with the seed */
    int runs;
} Audit;

static cJSON *audit_seed(const void *context, uint64_t seed, Error *error)
{
    const Audit *audit = context;
    const Rules *rules = &audit->floor_source->rules;
    int depth =
        audit->depth ? audit->depth : 2 + (int)(seed % (uint64_t)(rules->floors > 1 ? rules->floors - 1 : 1));
    SeedText digits = seed_to_text(seed);
    cJSON *result = cJSON_CreateObject();
    cJSON_AddStringToObject(result, "seed", digits.digits);
    cJSON_AddNumberToObject(result, "depth", depth);
    cJSON *candidates = cJSON_AddArrayToObject(result, "candidates");
    for (FloorOrder order = {seed, depth, 0, 0, .mode = MODE_CAMPAIGN}; order.path < PATH_COUNT;
         order.path++) {
        Level *level = floor_cache_get(audit->cache, audit->floor_source, order, error);
        if (!level) {
            cJSON_Delete(result);
            return NULL;
        }
        cJSON *candidate = cJSON_CreateObject();
        cJSON_AddItemToArray(candidates, candidate);
        cJSON_AddStringToObject(candidate, "path", rules->paths[order.path].name);
        cJSON_AddStringToObject(candidate, "recipe",
                                recipe_name(candidate_recipe(audit->floor_source, order)));
        cJSON_AddNumberToObject(candidate, "menace", level->menace);
        cJSON_AddNumberToObject(candidate, "wanted", candidate_wanted_danger(rules, order));
        cJSON_AddNumberToObject(candidate, "shown", candidate_danger(level));
        cJSON_AddNumberToObject(candidate, "fresh",
                                candidate_audit(audit->floor_source, order, level, audit->runs));
        level_free(level);
    }
    return result;
}

static ExitStatus run_tune(const Invocation *call)
{
    Error error;
    Rules rules;
    SeedRange seeds;
    Audit audit = {.cache = cli_option(call, "cache"), .runs = USUAL_RUNS};
    if (!sweep_range(call, &seeds, &error) ||
        !cli_number(call, "depth", 2, MOST_FLOORS, &audit.depth, &error) ||
        !cli_number(call, "runs", 1, MOST_RUNS, &audit.runs, &error))
        return cli_misuse(call, &error);
    FloorSource *floor_source =
        sweep_rules(call, &rules, &error) ? sweep_floor_source(call, &rules, &error) : NULL;
    audit.floor_source = floor_source;
    ExitStatus status = floor_source ? sweep_seeds(call, seeds, audit_seed, &audit) : cli_fail(&error);
    floor_source_free(floor_source);
    return status;
}

static const Option OPTIONS[] = {
    {"seeds", "A..B", "the seeds of the runs (default: 1..1)", false},
    {"depth", "N", "of the floors (default: another for each seed in turn)", false},
    {"recipe", "R", "make all three with this recipe", false},
    {"runs", "N", "fresh bot runs on each (default: 16)", false},
    {"cache", "DIR", "keep the floors there, for later sweeps over the same seeds", false},
    {"no-tuning", NULL, "leave every floor as its recipe made it", false},
    {0},
};

const Subcommand TUNE_COMMAND = {
    "tune",   "",  "Tune a descent's three floors, and measure their danger afresh.", 0, 0, OPTIONS,
    run_tune, NULL};
