/* The recipes labyrinth and mimic, with small budgets. */
#include "support/check.h"

#include "base/memory.h"
#include "gen/recipes.h"
#include "level/metrics/metrics.h"

static Recipe *shipped_recipe(const char *name, const char *const *assignments)
{
    Error error;
    Recipe *recipe = recipe_load(shipped_data(), name, &error);
    REQUIRE_OK(recipe, error);
    for (; *assignments; assignments++)
        REQUIRE_OK(recipe_set(recipe, *assignments, &error), error);
    return recipe;
}

static Metrics measure_one(const char *name, const char *const *assignments, uint64_t seed)
{
    Recipe *recipe = shipped_recipe(name, assignments);
    Level *level = level_from(recipe, seed, 1);
    Metrics metrics = level_measure(level);
    level_free(level);
    recipe_free(recipe);
    return metrics;
}

TEST(small_levels_differ_by_seed_and_repeat)
{
    const char *const names[] = {"labyrinth", "mimic"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        Recipe *recipe = shipped_recipe(
            names[i], (const char *[]){"width=20", "height=15", "layout.generations=10", NULL});
        Level *levels[] = {level_from(recipe, 1, 1), level_from(recipe, 2, 1), level_from(recipe, 1, 1)};
        assert_true(level_fingerprint(levels[0]) != level_fingerprint(levels[1]));
        assert_true(level_fingerprint(levels[0]) == level_fingerprint(levels[2]));
        for (int level = 0; level < COUNT_OF(levels); level++)
            level_free(levels[level]);
        recipe_free(recipe);
    }
}

TEST(a_labyrinth_is_mostly_passages_with_chambers_and_loops)
{
    for (uint64_t seed = 1; seed <= 3; seed++) {
        Metrics metrics = measure_one("labyrinth", (const char *[]){"layout.generations=100", NULL}, seed);
        const double *found = metrics.attributes.values;
        assert_true(metrics.unreachable == 0 && metrics.loops >= 1 && metrics.locks >= 1);
        assert_true(found[ATTRIBUTE_ROOMS] >= 4 && metrics.largest_room >= 64);
        assert_true(found[ATTRIBUTE_CORRIDORS] * found[ATTRIBUTE_MEAN_CORRIDOR] > 0.35 * metrics.floor_tiles);
    }
}

TEST(a_mimic_follows_its_goal)
{
    Metrics caverns = measure_one("mimic", (const char *[]){"layout.generations=10", NULL}, 1);
    Metrics maze = measure_one(
        "mimic", (const char *[]){"layout.generations=10", "goal=" TESTS_DIR "/levels/ok-maze.json", NULL},
        1);
    assert_true(maze.attributes.values[ATTRIBUTE_DEAD_ENDS] > caverns.attributes.values[ATTRIBUTE_DEAD_ENDS]);
    assert_true(maze.attributes.values[ATTRIBUTE_MEAN_CORRIDOR] >
                2 * caverns.attributes.values[ATTRIBUTE_MEAN_CORRIDOR]);
}

TEST(a_broken_goal_is_refused)
{
    Recipe *recipe = shipped_recipe("mimic", (const char *[]){NULL});
    Error error;
    assert_false(recipe_set(recipe, "goal=" TESTS_DIR "/levels/bad-short-row.json", &error));
    assert_contains(error.message, "goal");
    assert_contains(error.message, "bad-short-row.json");
    recipe_free(recipe);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(small_levels_differ_by_seed_and_repeat),
        cmocka_unit_test(a_labyrinth_is_mostly_passages_with_chambers_and_loops),
        cmocka_unit_test(a_mimic_follows_its_goal),
        cmocka_unit_test(a_broken_goal_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
