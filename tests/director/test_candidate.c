#include "support/check.h"

#include "director/floor_cache.h"
#include "level/level_json.h"

static Workshop *open_workshop(int tuning_rounds)
{
    Error error;
    Rules rules;
    REQUIRE_OK(rules_load(shipped_data(), &rules, &error), error);
    rules.tuning_rounds = tuning_rounds;
    rules.runs_a_round = 3;
    Recipe *recipe = recipe_load(shipped_data(), TESTS_DIR "/recipes/quick.json", &error);
    REQUIRE_OK(recipe, error);
    Workshop *workshop = workshop_new(&rules, recipe, true, shipped_data(), &error);
    recipe_free(recipe);
    return workshop;
}

static int total_gap(int tuning_rounds)
{
    Workshop *workshop = open_workshop(tuning_rounds);
    int gap = 0;
    for (int i = 0; i < 6; i++) {
        FloorOrder order = {(uint64_t)i, 2, 0, i % PATH_COUNT};
        Level *level = candidate_make(workshop, order, NULL, NULL);
        REQUIRE(level);
        gap += abs(candidate_audit(workshop, order, level, 6) -
                   candidate_wanted_danger(&workshop->rules, order));
        level_free(level);
    }
    workshop_free(workshop);
    return gap;
}

TEST(tuning_at_least_halves_the_gap_to_the_wanted_danger)
{
    assert_true(2 * total_gap(3) <= total_gap(0));
}

TEST(the_three_ways_come_from_different_recipes)
{
    Error error;
    Rules rules;
    REQUIRE_OK(rules_load(shipped_data(), &rules, &error), error);
    Recipe *first = recipe_load(shipped_data(), DEFAULT_RECIPE, &error);
    Workshop *workshop = workshop_new(&rules, first, false, shipped_data(), &error);
    REQUIRE_OK(workshop, error);
    for (uint64_t seed = 0; seed < 20; seed++)
        for (int path = 0; path < PATH_COUNT; path++)
            assert_string_not_equal(
                recipe_name(candidate_recipe(workshop, (FloorOrder){seed, 2, 0, path})),
                recipe_name(candidate_recipe(workshop, (FloorOrder){seed, 2, 0, (path + 1) % PATH_COUNT})));
    workshop_free(workshop);
    recipe_free(first);
}

static bool same_level(Level *one, Level *other)
{
    REQUIRE(one && other);
    cJSON *documents[] = {level_to_json(one), level_to_json(other)};
    bool same = cJSON_Compare(documents[0], documents[1], true);
    cJSON_Delete(documents[0]);
    cJSON_Delete(documents[1]);
    level_free(one);
    level_free(other);
    return same;
}

TEST(the_cache_gives_what_making_would_even_after_the_rules_change)
{
    Path folder = scratch_folder();
    Workshop *workshop = open_workshop(1);
    FloorOrder order = {1, 3, 0, 2};
    for (int round = 0; round < 3; round++) {
        workshop->rules.growth.strength += round == 2;
        assert_true(same_level(floor_cache_get(folder.text, workshop, order, NULL),
                               candidate_make(workshop, order, NULL, NULL)));
    }
    workshop_free(workshop);
    scratch_remove(folder.text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tuning_at_least_halves_the_gap_to_the_wanted_danger),
        cmocka_unit_test(the_three_ways_come_from_different_recipes),
        cmocka_unit_test(the_cache_gives_what_making_would_even_after_the_rules_change),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
