#include "support/check.h"

#include "director/floor_cache.h"
#include "game/rules/rules_file.h"
#include "level/formats/level_json.h"

static FloorSource *open_floor_source(int tuning_rounds)
{
    Error error;
    Rules rules;
    REQUIRE_OK(rules_load(shipped_data(), &rules, &error), error);
    rules.warbands.fury_turn = 0; /* only floors without warbands are tuned */
    rules.tuning_rounds = tuning_rounds;
    rules.runs_a_round = 3;
    Recipe *recipe = recipe_load(shipped_data(), TESTS_DIR "/recipes/quick.json", &error);
    REQUIRE_OK(recipe, error);
    FloorSource *floor_source = floor_source_new(&rules, recipe, true, shipped_data(), &error);
    recipe_free(recipe);
    return floor_source;
}

static int total_gap(int tuning_rounds)
{
    FloorSource *floor_source = open_floor_source(tuning_rounds);
    int gap = 0;
    for (int i = 0; i < 6; i++) {
        FloorOrder order = {(uint64_t)i, 2, 0, i % PATH_COUNT, .mode = MODE_CAMPAIGN};
        Level *level = candidate_make(floor_source, order, NULL, NULL);
        REQUIRE(level);
        gap += abs(candidate_audit(floor_source, order, level, 6) -
                   candidate_wanted_danger(&floor_source->rules, order));
        level_free(level);
    }
    floor_source_free(floor_source);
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
    FloorSource *floor_source = floor_source_new(&rules, first, false, shipped_data(), &error);
    REQUIRE_OK(floor_source, error);
    for (uint64_t seed = 0; seed < 20; seed++)
        for (int path = 0; path < PATH_COUNT; path++)
            assert_string_not_equal(
                recipe_name(
                    candidate_recipe(floor_source, (FloorOrder){seed, 2, 0, path, .mode = MODE_CAMPAIGN})),
                recipe_name(candidate_recipe(
                    floor_source, (FloorOrder){seed, 2, 0, (path + 1) % PATH_COUNT, .mode = MODE_CAMPAIGN})));
    floor_source_free(floor_source);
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
    FloorSource *floor_source = open_floor_source(1);
    FloorOrder order = {1, 3, 0, 2, .mode = MODE_CAMPAIGN};
    for (int round = 0; round < 3; round++) {
        floor_source->rules.growth.strength += round == 2;
        assert_true(same_level(floor_cache_get(folder.text, floor_source, order, NULL),
                               candidate_make(floor_source, order, NULL, NULL)));
    }
    floor_source_free(floor_source);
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
