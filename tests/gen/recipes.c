#include "recipes.h"

#include "base/memory.h"
#include "base/text.h"
#include "support/check.h"

#include <string.h>

static const char QUICK[] = "{\"format\": \"evodelve-recipe\", \"version\": 1, \"name\": \"quick\","
                            "\"themes\": [\"moss\", \"ice\"],"
                            "\"layout\": {\"stage\": \"evolved-rooms\", \"evaluations_per_room\": 400},"
                            "\"structure\": {\"stage\": \"evolved-branches\", \"evaluations_per_room\": 200},"
                            "\"populate\": {\"stage\": \"evolved-encounters\"}}";

Recipe *quick_recipe(const char *assignments)
{
    Error error;
    cJSON *document = json_parse(QUICK, &error);
    REQUIRE_OK(document, error);
    Recipe *recipe = recipe_from_json(document, shipped_data(), &error);
    REQUIRE_OK(recipe, error);
    cJSON_Delete(document);
    char *words = text_clone(assignments);
    char *rest = NULL;
    for (const char *word = strtok_r(words, " ", &rest); word; word = strtok_r(NULL, " ", &rest))
        REQUIRE_OK(recipe_set(recipe, word, &error), error);
    free(words);
    return recipe;
}

void recipe_hurry(Recipe *recipe)
{
    static const char *const budgets[] = {"evaluations_per_room", "generations", "layouts", "trees"};
    enum { THRIFT = 6 };
    for (StageKind kind = STAGE_LAYOUT; kind < STAGE_KIND_COUNT; kind++) {
        for (int i = 0; i < COUNT_OF(budgets); i++) {
            const Parameter *budget = parameters_find(recipe_stage(recipe, kind)->parameters, budgets[i]);
            if (budget)
                assert_true(recipe_put(recipe, kind, budget, budget->usual / THRIFT, NULL));
        }
    }
}

Recipe *hurried_recipe(const char *name)
{
    Error error;
    Recipe *recipe = recipe_load(shipped_data(), name, &error);
    REQUIRE_OK(recipe, error);
    recipe_hurry(recipe);
    return recipe;
}

Level *level_from(const Recipe *recipe, uint64_t seed, int depth)
{
    Error error;
    Level *level = generate(recipe, seed, depth, NULL, &error);
    REQUIRE_OK(level, error);
    return level;
}

Level *quick_level(const char *assignments, uint64_t seed, int depth)
{
    Recipe *recipe = quick_recipe(assignments);
    Level *level = level_from(recipe, seed, depth);
    recipe_free(recipe);
    return level;
}

uint64_t level_fingerprint(const Level *level)
{
    uint64_t hash = 0;
    for (int tile = 0; tile < level_tile_count(level); tile++)
        hash =
            hash_add(hash_add(hash_add(hash, level->rooms[tile]), level->doors[tile]), level->content[tile]);
    return hash;
}
