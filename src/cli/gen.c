#include "base/jobs.h"
#include "base/memory.h"
#include "base/numbers.h"
#include "base/seed.h"
#include "base/text.h"
#include "cli/cli.h"
#include "gen/generate.h"
#include "level/formats/level_json.h"

#include <stdio.h>

typedef struct {
    const Recipe *recipe;
    int depth;
    uint64_t first, last;
    const char *out; /* or NULL for stdout */
    bool out_is_folder;

    bool stopped; /* the output failed, so there is no use in going on */
    uint64_t failures;
} Batch;

typedef struct {
    Level *level; /* or NULL */
    Error error;
} Product;

static void *make_level(void *context, uint64_t seed)
{
    const Batch *batch = context;
    Product *product = memory_new(1, sizeof *product);
    product->level = generate(batch->recipe, seed, batch->depth, NULL, &product->error);
    return product;
}

static bool write_level(const Batch *batch, uint64_t seed, const Level *level, Error *error)
{
    if (batch->out_is_folder) {
        SeedText digits = seed_to_text(seed);
        char name[sizeof digits + sizeof ".json"];
        text_print(name, sizeof name, "%s.json", digits.digits);
        Path path = path_join(batch->out, name);
        return level_save(level, path.text, error);
    }
    if (batch->out)
        return level_save(level, batch->out, error);
    cJSON *document = level_to_json(level);
    cli_print(document);
    cJSON_Delete(document);
    return fflush(stdout) == 0 || error_set(error, "the levels from this seed on were not written");
}

static bool deliver_level(void *context, uint64_t seed, void *result)
{
    Batch *batch = context;
    Product *product = result;
    cli_clear_progress();
    if (!batch->stopped) {
        batch->stopped = product->level && !write_level(batch, seed, product->level, &product->error);
        if (batch->stopped || !product->level) {
            SeedText digits = seed_to_text(seed);
            error_locate(&product->error, "seed %s", digits.digits);
            cli_fail(&product->error);
            batch->failures++;
        }
    }
    if (!batch->stopped && seed != batch->last)
        cli_show_progress("", (int)(1000 * ((double)(seed - batch->first) + 1) /
                                    ((double)(batch->last - batch->first) + 1)));
    level_free(product->level);
    free(product);
    return !batch->stopped;
}

static bool list_recipe(const Invocation *call, const char *name)
{
    Error error;
    Path found;
    Recipe *recipe =
        cli_find_recipe(call, name, &found, &error) ? recipe_load(call->data, found.text, &error) : NULL;
    if (!recipe) {
        cli_fail(&error);
        return false;
    }
    printf("%-12s %s\n", name, recipe_about(recipe));
    recipe_free(recipe);
    return true;
}

static ExitStatus list_recipes(const Invocation *call)
{
    bool sound = true;
    char **names = data_list(call->data, "recipes");
    for (int i = 0; names[i]; i++)
        sound &= list_recipe(call, names[i]);
    Path user = cli_user_folder(call);
    char **own = data_list((DataFolders){.shipped = user.text}, "recipes");
    for (int i = 0; user.text[0] && own[i]; i++)
        if (names_find((const char *const *)names, own[i]) < 0)
            sound &= list_recipe(call, own[i]);
    data_list_free(own);
    data_list_free(names);
    return sound ? EXIT_DONE : EXIT_BAD_INPUT;
}

static ExitStatus list_stages(void)
{
    for (int i = 0; STAGES[i]; i++) {
        cJSON *line = cJSON_CreateObject();
        cJSON_AddStringToObject(line, "stage", STAGES[i]->name);
        cJSON_AddStringToObject(line, "kind", STAGE_KIND_NAMES[STAGES[i]->kind]);
        cJSON_AddStringToObject(line, "about", STAGES[i]->about);
        void *settings = stage_new_settings(STAGES[i]);
        cJSON_AddItemToObject(line, "parameters", parameters_reference(STAGES[i]->parameters, settings));
        cli_print(line);
        cJSON_Delete(line);
        free(settings);
    }
    return EXIT_DONE;
}

static bool read_options(const Invocation *call, Batch *batch, Error *error)
{
    const char *seed = cli_option(call, "seed");
    const char *range = cli_option(call, "seeds");
    if (seed && range)
        return error_set(error, "give either --seed or --seeds");
    batch->first = batch->last = seed ? seed_from_text(seed) : seed_fresh();
    if (range && !seed_parse_range(range, &batch->first, &batch->last, error))
        return error_locate(error, "--seeds");
    batch->out = cli_option(call, "out");
    batch->out_is_folder =
        batch->out && (range || file_is_folder(batch->out) || text_ends_with(batch->out, "/"));

    if (batch->out && !batch->out_is_folder &&
        (text_ends_with(batch->out, ".png") || text_ends_with(batch->out, ".txt")))
        return error_set(error, "--out: gen writes JSON; name a .json file, then use evodelve convert");
    return cli_number(call, "depth", 1, GENERATE_DEEPEST, &batch->depth, error);
}

static ExitStatus run_gen(const Invocation *call)
{
    if (cli_option(call, "list"))
        return list_recipes(call);
    if (cli_option(call, "stages"))
        return list_stages();
    Error error;
    Batch batch = {0};
    if (!read_options(call, &batch, &error))
        return cli_misuse(call, &error);
    Recipe *recipe = cli_recipe(call, &error);
    if (!recipe || (batch.out_is_folder && !file_make_folder(batch.out, &error))) {
        recipe_free(recipe);
        return cli_fail(&error);
    }
    batch.recipe = recipe;
    batch.depth = batch.depth ? batch.depth : int_max(recipe_depth(recipe), 1);
    jobs_run(&(Jobs){make_level, deliver_level, &batch}, batch.first, batch.last, call->threads);
    recipe_free(recipe);
    return batch.failures ? EXIT_BAD_INPUT : EXIT_DONE;
}

static void describe_recipe(const Invocation *call)
{
    Recipe *recipe = cli_recipe(call, NULL);
    if (!recipe)
        return;
    char *description = recipe_describe(recipe);
    printf("\nParameters of %s:\n%s", recipe_name(recipe), description);
    free(description);
    recipe_free(recipe);
}

static const Option OPTIONS[] = {
    {"recipe", "R", "a recipe's name or file (default: " DEFAULT_RECIPE ")", false},
    {"seed", "S", "a number, or any text (default: a fresh one, kept in the level's origin)", false},
    {"seeds", "A..B", "a level for each seed from A to B", false},
    {"campaign", NULL, "apply the recipe's settings for the campaign, before any --set", false},
    {"set", "KEY=VALUE", "change a parameter of the recipe; may be repeated", true},
    {"depth", "N", "populate as floor N of a campaign (default: the recipe's floor, or 1)", false},
    {"out", "PATH", "a file for one seed, a folder for a range (default: stdout, one level a line)", false},
    {"list", NULL, "name the recipes", false},
    {"stages", NULL, "describe every stage and its parameters, one line of JSON for each", false},
    {0},
};

const Subcommand GEN_COMMAND = {"gen", "", "Generate levels.", 0, 0, OPTIONS, run_gen, describe_recipe};
