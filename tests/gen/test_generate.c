#include "support/check.h"

#include "base/memory.h"
#include "level/metrics/metrics.h"
#include "recipes.h"

typedef struct {
    int reports, cancel_at;
    Progress last;
} Watch;

static bool watch(void *context, const Progress *progress)
{
    Watch *seen = context;
    assert_non_null(progress->activity);
    assert_in_range(progress->permille, progress->attempt == seen->last.attempt ? seen->last.permille : 0,
                    1000);
    seen->last = *progress;
    return ++seen->reports != seen->cancel_at;
}

TEST(progress_rises_to_the_end_and_changes_nothing)
{
    Recipe *recipe = quick_recipe("");
    Watch seen = {0};
    Level *watched = generate(recipe, 3, 1, &(Observer){.report = watch, .context = &seen}, NULL);
    Level *unwatched = level_from(recipe, 3, 1);
    REQUIRE(watched);
    assert_int_equal(seen.last.permille, 1000);
    assert_int_equal(level_fingerprint(watched), level_fingerprint(unwatched));
    level_free(watched);
    level_free(unwatched);
    recipe_free(recipe);
}

TEST(cancelling_stops_every_stage_at_once)
{
    Recipe *recipe = quick_recipe("");
    Watch whole = {0};
    level_free(generate(recipe, 3, 1, &(Observer){.report = watch, .context = &whole}, NULL));
    const int moments[] = {1, 2, whole.reports - 10, whole.reports - 2, whole.reports - 1, whole.reports};
    for (int i = 0; i < COUNT_OF(moments); i++) {
        Watch seen = {.cancel_at = moments[i]};
        Error error;
        assert_null(generate(recipe, 3, 1, &(Observer){.report = watch, .context = &seen}, &error));
        assert_contains(error.message, "cancelled");
        assert_int_equal(seen.reports, moments[i]);
    }
    recipe_free(recipe);
}

TEST(retries_are_bounded_and_end_by_naming_a_parameter)
{
    Recipe *recipe =
        quick_recipe("width=10 height=10 floor_share=0.5 rooms=5 largest_room_share=0.23 branches=1 "
                     "party_size=8 layout.evaluations_per_room=100 layout.population=200");
    Watch seen = {0};
    Error error;
    assert_null(generate(recipe, 1, 1, &(Observer){.report = watch, .context = &seen}, &error));
    assert_int_equal(seen.last.attempt, GENERATE_MOST_ATTEMPTS);
    assert_contains(error.message, "gave up after 12 attempts: rooms: ");
    assert_null(generate(recipe, 1, 0, NULL, &error));
    assert_contains(error.message, "depth");
    recipe_free(recipe);
}

TEST(the_origin_is_enough_to_make_the_level_again)
{
    Level *level = quick_level("rooms=14 floor_share=0.625 shortcuts=no", UINT64_MAX, 4);
    assert_string_equal(level->theme, "ice");
    assert_string_equal(cJSON_GetStringValue(cJSON_GetObjectItem(level->origin, "recipe")), "quick");
    assert_string_equal(cJSON_GetStringValue(cJSON_GetObjectItem(level->origin, "seed")),
                        "18446744073709551615");
    assert_int_equal(cJSON_GetObjectItem(level->origin, "depth")->valueint, 4);
    cJSON *document = cJSON_Duplicate(cJSON_GetObjectItem(level->origin, "parameters"), true);
    cJSON_AddStringToObject(document, "format", RECIPE_FORMAT);
    cJSON_AddNumberToObject(document, "version", RECIPE_VERSION);
    cJSON_AddStringToObject(document, "name", "again");
    Error error;
    Recipe *recipe = recipe_from_json(document, shipped_data(), &error);
    REQUIRE_OK(recipe, error);
    Level *again = level_from(recipe, UINT64_MAX, 4);
    assert_int_equal(level_fingerprint(again), level_fingerprint(level));
    level_free(again);
    level_free(level);
    recipe_free(recipe);
    cJSON_Delete(document);
}

/* Holds every compiler and build type to one result. A change to a stage or its defaults changes the number.
 */
TEST(a_seed_gives_the_same_level_everywhere)
{
    Level *level = quick_level("", 2024, 3);
    assert_int_equal(level_fingerprint(level), UINT64_C(0x8379eb50800bf767));
    level_free(level);
}

TEST(other_sizes_work)
{
    const struct {
        const char *assignments;
        int width, rooms, keys;
    } cases[] = {
        {"width=20 height=15", 20, 20, 3},
        {"width=200 height=200 rooms=12 branches=1 party_size=8", 200, 12, 1},
        {"width=10 height=256 rooms=8 branches=1", 10, 8, 1},
        {"width=60 height=40 rooms=36 branches=7", 60, 36, 7},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Level *level = quick_level(cases[i].assignments, 1, GENERATE_DEEPEST);
        Metrics metrics = level_measure(level);
        assert_int_equal(metrics.width, cases[i].width);
        assert_int_equal(metrics.rooms, cases[i].rooms);
        assert_int_equal(metrics.key_rounds, cases[i].keys);
        level_free(level);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(progress_rises_to_the_end_and_changes_nothing),
        cmocka_unit_test(cancelling_stops_every_stage_at_once),
        cmocka_unit_test(retries_are_bounded_and_end_by_naming_a_parameter),
        cmocka_unit_test(the_origin_is_enough_to_make_the_level_again),
        cmocka_unit_test(a_seed_gives_the_same_level_everywhere),
        cmocka_unit_test(other_sizes_work),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
