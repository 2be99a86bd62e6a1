#include "cli/seed_sweep.h"

#include "base/jobs.h"
#include "base/memory.h"
#include "base/seed.h"
#include "game/rules/rules_file.h"

#include <stdio.h>

bool sweep_range(const Invocation *call, SeedRange *seeds, Error *error)
{
    const char *range = cli_option(call, "seeds");
    return seed_parse_range(range ? range : "1..1", &seeds->first, &seeds->last, error) ||
           error_locate(error, "--seeds");
}

bool sweep_rules(const Invocation *call, Rules *rules, Error *error)
{
    if (!rules_load(call->data, rules, error))
        return false;
    if (cli_option(call, "no-tuning"))
        rules->tuning_rounds = 0;
    if (cli_option(call, "no-breeding"))
        rules_stop_evolution(rules);
    return true;
}

FloorSource *sweep_floor_source(const Invocation *call, const Rules *rules, Error *error)
{
    const char *cache = cli_option(call, "cache");
    Recipe *recipe = !cache || file_make_folder(cache, error) ? cli_recipe(call, error) : NULL;
    FloorSource *floor_source =
        recipe ? floor_source_new(rules, recipe, cli_option(call, "recipe") != NULL, call->data, error)
               : NULL;
    recipe_free(recipe);
    return floor_source;
}

typedef struct {
    SeedRange seeds;
    SeedWork work;
    const void *context;
    bool failed;
} Sweep;

typedef struct {
    cJSON *line; /* or NULL */
    Error error;
} Result;

static void *work_on(void *context, uint64_t seed)
{
    const Sweep *sweep = context;
    Result *result = memory_new(1, sizeof *result);
    result->line = sweep->work(sweep->context, seed, &result->error);
    return result;
}

static bool deliver(void *context, uint64_t seed, void *product)
{
    Sweep *sweep = context;
    Result *result = product;
    cli_clear_progress();
    if (result->line && !sweep->failed) {
        cli_print(result->line);
        sweep->failed = fflush(stdout) != 0;
        if (seed != sweep->seeds.last)
            cli_show_progress("", (int)(1000 * ((double)(seed - sweep->seeds.first) + 1) /
                                        ((double)(sweep->seeds.last - sweep->seeds.first) + 1)));
    } else if (!sweep->failed) {
        SeedText digits = seed_to_text(seed);
        error_locate(&result->error, "seed %s", digits.digits);
        cli_fail(&result->error);
        sweep->failed = true;
    }
    cJSON_Delete(result->line);
    free(result);
    return !sweep->failed;
}

ExitStatus sweep_seeds(const Invocation *call, SeedRange seeds, SeedWork work, const void *context)
{
    Sweep sweep = {seeds, work, context, false};
    return jobs_run(&(Jobs){work_on, deliver, &sweep}, seeds.first, seeds.last, call->threads)
               ? EXIT_DONE
               : EXIT_BAD_INPUT;
}
