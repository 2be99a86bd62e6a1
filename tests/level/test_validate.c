#include "support/check.h"

#include "base/memory.h"
#include "level/formats/level_json.h"
#include "level/validate.h"

static Level *load(const char *name, Error *error)
{
    Path path = path_join(TESTS_DIR "/levels", name);
    return level_load(path.text, error);
}

static Level *two_keys(void)
{
    Error error;
    Level *level = load("ok-two-keys.json", &error);
    REQUIRE_OK(level, error);
    return level;
}

static void assert_refused(Level *level, const char *cause)
{
    Error error;
    assert_false(level_validate(level, &error));
    assert_contains(error.message, cause);
    level_free(level);
}

static int tile(int x, int y)
{
    return y * 9 + x;
}

TEST(good_files_are_accepted)
{
    const char *names[] = {"ok-five-rooms.json", "ok-open-cave.json", "ok-two-keys.json"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        Error error;
        Level *level = load(names[i], &error);
        REQUIRE_OK(level, error);
        level_free(level);
    }
}

TEST(bad_files_are_refused_for_their_cause)
{
    const char *cases[][2] = {
        {"bad-door-with-one-tile.json", "door 1 at row 2, column 3 stands on 1 tile"},
        {"bad-key-behind-its-own-lock.json", "needs the key \"red\", which is itself out of reach"},
        {"bad-monster-in-start-room.json", "a monster stands in the start room, at row 1, column 1"},
        {"bad-no-orb.json", "no orb"},
        {"bad-orb-needs-secret-door.json", "without a secret door"},
        {"bad-short-row.json", "rooms: row 5: the row has 8 tiles, but width is 9"},
        {"bad-split-room.json", "room 6 is split"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Error error;
        assert_null(load(cases[i][0], &error));
        assert_contains(error.message, cases[i][0]);
        assert_contains(error.message, cases[i][1]);
    }
}

TEST(doors_join_two_rooms_side_by_side)
{
    Level *level = two_keys();
    level->doors[tile(0, 0)] = level->doors[tile(1, 0)] = 9;
    assert_refused(level, "lies inside one room");
    level = two_keys();
    level->doors[tile(8, 0)] = level->doors[tile(0, 1)] = 9; /* neighbours in memory only */
    assert_refused(level, "not side by side");
    level = two_keys();
    level->rooms[tile(0, 0)] = 0;
    level->doors[tile(0, 0)] = level->doors[tile(1, 0)] = 9;
    assert_refused(level, "stands on rock");
    level = two_keys();
    level->doors[tile(0, 0)] = 1;
    assert_refused(level, "stands on 3 tiles");
}

TEST(open_borders_need_two_rooms_that_touch)
{
    const int pairs[][2] = {{1, 3}, {1, 1}, {1, 77}, {77, 78}, {1, 5}};
    for (int i = 0; i < COUNT_OF(pairs); i++) {
        Level *level = two_keys();
        level_add_open_border(level, 1, 2);
        level_add_open_border(level, pairs[i][0], pairs[i][1]);
        assert_refused(level, "not two rooms that touch");
    }
}

TEST(content_needs_floor_a_legend_and_one_orb)
{
    Level *level = two_keys();
    level->rooms[tile(4, 0)] = 0;
    assert_refused(level, "content 1 at row 1, column 5 stands on rock");
    level = two_keys();
    level->content[tile(3, 0)] = 99;
    assert_refused(level, "content 99 at row 1, column 4 has no entry");
    level = two_keys();
    level->content[tile(6, 5)] = 5;
    assert_refused(level, "a second orb");
    level = two_keys();
    level->goal_room = 5;
    assert_refused(level, "the goal room is 5");
}

TEST(the_start_room_holds_the_party)
{
    Level *level = two_keys();
    level->party_size = 8;
    level->content[tile(0, 0)] = 6;
    assert_true(level_validate(level, NULL));
    level->content[tile(1, 0)] = 6;
    assert_refused(level, "has room for 7 heroes, but party_size is 8");
    level = two_keys();
    level->start_room = 40;
    assert_refused(level, "start_room: no tile belongs to room 40");
}

TEST(every_room_is_reached)
{
    Level *level = two_keys();
    level->doors[tile(4, 2)] = level->doors[tile(4, 3)] = 0;
    assert_refused(level, "room 5 at row 4, column 4 cannot be reached");
    level = two_keys();
    level->content[tile(8, 0)] = 0;
    assert_refused(level, "the key \"blue\", which is not on the map");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(good_files_are_accepted),
        cmocka_unit_test(bad_files_are_refused_for_their_cause),
        cmocka_unit_test(doors_join_two_rooms_side_by_side),
        cmocka_unit_test(open_borders_need_two_rooms_that_touch),
        cmocka_unit_test(content_needs_floor_a_legend_and_one_orb),
        cmocka_unit_test(the_start_room_holds_the_party),
        cmocka_unit_test(every_room_is_reached),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
