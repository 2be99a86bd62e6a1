#include "support/check.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "gen/geometry/disjoint_sets.h"
#include "gen/stage.h"

#include <string.h>

static const char *const LAYOUTS[] = {"cellular", "bsp", "digger", "drunkard", "scatter"};

static const Stage *layout_named(const char *name)
{
    Error error;
    const Stage *stage = stage_find(STAGE_LAYOUT, name, &error);
    REQUIRE_OK(stage, error);
    return stage;
}

static int count_joined_rooms(const Level *level)
{
    int *sets = sets_new(level_tile_count(level) + 1);
    int rooms = 0;
    int joins = 0;
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        int room = level->rooms[tile];
        int west = tile % level->width ? level->rooms[tile - 1] : 0;
        int north = tile >= level->width ? level->rooms[tile - level->width] : 0;
        rooms = int_max(rooms, room);
        joins += room && west && sets_join(sets, room, west);
        joins += room && north && sets_join(sets, room, north);
    }
    free(sets);
    assert_int_equal(joins, rooms - 1);
    return rooms;
}

/* Returns its rooms, or 0 after an error that starts with a parameter's name. */
static int lay_out(const Stage *stage, const void *settings, uint64_t seed, Error *error)
{
    LayoutSize layout_size;
    Draft draft = {.depth = 1, .random = random_split(seed, "layout", 0)};
    int rooms = 0;
    if (stage->check(settings, &layout_size, error) && stage->run(settings, &draft, error)) {
        rooms = count_joined_rooms(draft.level);
    } else {
        char name[LEVEL_NAME_SIZE];
        text_print(name, sizeof name, "%.*s", (int)strcspn(error->message, ":"), error->message);
        REQUIRE_OK(parameters_find(stage->parameters, name), *error);
    }
    level_free(draft.level);
    return rooms;
}

static int rooms_with(const char *name, const char *assignment, Error *error)
{
    const Stage *stage = layout_named(name);
    void *settings = stage_new_settings(stage);
    REQUIRE_OK(parameters_set(stage->parameters, settings, assignment, error), *error);
    int rooms = lay_out(stage, settings, 1, error);
    free(settings);
    return rooms;
}

TEST(any_settings_give_a_layout_or_name_a_parameter)
{
    for (int i = 0; i < COUNT_OF(LAYOUTS); i++) {
        const Stage *stage = layout_named(LAYOUTS[i]);
        int made = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = random_split(seed, LAYOUTS[i], 0);
            void *settings = stage_new_settings(stage);
            for (const Parameter *row = stage->parameters; row->name; row++) {
                int high = row->type == PARAMETER_WHOLE ? int_min(row->high, 50) : row->high;
                if (random_below(&random, 5) == 0)
                    parameter_put(row, settings,
                                  random_below(&random, 2) ? row->low
                                                           : random_between(&random, row->low, high));
            }
            Error error;
            made += lay_out(stage, settings, seed, &error) > 0;
            free(settings);
        }
        assert_in_range(made, 15, 60);
    }
}

TEST(the_ways_of_the_paper_work)
{
    Error error;
    assert_in_range(rooms_with("bsp", "split_depth=3", &error), 8, 12);
    REQUIRE_OK(rooms_with("drunkard", "den_tiles=0", &error), error);
    REQUIRE_OK(rooms_with("digger", "longest_gallery=0", &error), error);
    REQUIRE_OK(rooms_with("scatter", "joining=distance", &error), error);
}

TEST(impossible_settings_are_named)
{
    static const char *const CASES[][3] = {
        {"cellular", "death_limit=9", "death_limit"},  {"cellular", "alive_chance=0", "alive_chance"},
        {"bsp", "minimum_split=0.9", "minimum_split"}, {"bsp", "split_depth=1", "split_depth"},
        {"digger", "iterations=3", "iterations"},      {"drunkard", "least_rooms=900", "least_rooms"},
        {"scatter", "chambers=500", "chambers"},       {"scatter", "chambers=80", "chambers"},
    };
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        Error error;
        assert_int_equal(rooms_with(CASES[i][0], CASES[i][1], &error), 0);
        assert_contains(error.message, CASES[i][2]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_settings_give_a_layout_or_name_a_parameter),
        cmocka_unit_test(the_ways_of_the_paper_work),
        cmocka_unit_test(impossible_settings_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
