/* Walking, and what the party sees as it walks. */
#include "support/check.h"

#include "game/fixture.h"

static void assert_refused(Trial *trial, int hero, int x, int y, const char *reason)
{
    assert_false(trial_submit(trial, command_move(hero, (Point){x, y})));
    assert_contains(trial->error.message, reason);
}

static TileView tile(const Trial *trial, int x, int y)
{
    return view_tile(&trial->view, (Point){x, y});
}

TEST(moves_may_be_split_and_mixed)
{
    Trial *trial = trial_new("3 2 1 . . . . . .+O");
    trial_move(trial, 0, 3, 0);
    trial_move(trial, 1, 2, 0);
    assert_refused(trial, 0, 7, 0, "out of reach");
    trial_move(trial, 0, 6, 0);
    assert_refused(trial, 0, 7, 0, "no moves left");
    trial_end_turn(trial);
    assert_int_equal(trial->view.turn, 2);
    assert_int_equal(trial->view.units[0].moves, 4);
    assert_int_equal(trial->view.units[1].moves, 4);
    trial_free(trial);
}

TEST(units_pass_over_each_other_but_never_share)
{
    Trial *trial = trial_new(". . .+1 2 r . . O");
    assert_refused(trial, 0, 4, 0, "A hero stands there");
    trial_move(trial, 0, 6, 0);
    assert_int_equal(trial_count(trial, EVENT_STRIKE), 0);
    assert_int_equal(trial_event(trial, EVENT_MOVE).step_count, 3);
    assert_int_equal(view_unit_at(&trial->view, (Point){4, 0})->id, 1);
    assert_int_equal(view_unit_at(&trial->view, (Point){5, 0})->id, 3);
    trial_free(trial);
}

TEST(nonsense_is_refused)
{
    Trial *trial = trial_new("1 2 3 .+O");
    Search search = {0};
    Route route;
    for (int hero = -1; hero < 100; hero += 4) {
        assert_refused(trial, hero, 3, 0, "not on the floor");
        assert_false(view_route(&trial->view, &search, hero, (Point){3, 0}, &route, NULL));
    }
    assert_refused(trial, 0, INT32_MIN, INT32_MAX, "out of reach");
    assert_false(trial_submit(trial, (Command){.kind = (CommandKind)7}));
    trial_move(trial, 2, 4, 0); /* stops short of the unseen orb */
    trial_move(trial, 2, 4, 0);
    assert_refused(trial, 0, 3, 0, "floor is over");
    assert_false(view_route(&trial->view, &search, 0, (Point){3, 0}, &route, NULL));
    search_free(&search);
    trial_free(trial);
}

TEST(a_command_leaves_the_events_of_earlier_ones_alone)
{
    Trial *trial = trial_new("3 2 1 . . .+O");
    trial_move(trial, 0, 3, 0);
    REQUIRE(run_submit(trial->run, command_move(0, (Point){5, 0}), &trial->events, NULL));
    assert_int_equal(trial->events.count, 2);
    assert_int_equal(trial->events.items[0].step_count, 1);
    assert_at(event_destination(&trial->events.items[1]), 5, 0);
    trial_free(trial);
}

TEST(a_move_passes_a_door_by_one_tile)
{
    Trial *trial = trial_new("3 2 1+. . p .+O");
    assert_int_equal(tile(trial, 2, 0).sides[EAST], SIDE_DOOR);
    assert_int_equal(tile(trial, 3, 0).sight, SIGHT_THRESHOLD);
    assert_int_equal(tile(trial, 3, 0).room, 0);
    assert_int_equal(tile(trial, 3, 0).sides[NORTH], SIDE_CLEAR);
    assert_int_equal(tile(trial, 4, 0).sight, SIGHT_UNKNOWN);
    assert_int_equal(trial->view.pickup_count, 0);
    assert_refused(trial, 0, 4, 0, "out of reach");
    trial_move(trial, 0, 3, 0);
    assert_int_equal(trial_event(trial, EVENT_REVEAL).amount, 1);
    assert_int_equal(tile(trial, 6, 0).sight, SIGHT_LIT);
    trial_move(trial, 1, 4, 0); /* the room is lit now */
    trial_free(trial);
}

TEST(a_room_left_keeps_its_outline_and_pickups_but_not_its_monsters)
{
    Trial *trial = trial_new("3 2 .+1 . p r O");
    assert_int_equal(view_enemy_count(&trial->view), 1);
    trial_move(trial, 0, 2, 0);
    assert_int_equal(tile(trial, 5, 0).sight, SIGHT_REMEMBERED);
    assert_int_equal(view_enemy_count(&trial->view), 0);
    assert_refused(trial, 0, 4, 0, "out of reach");
    trial_end_turn(trial); /* the rat gives chase, over the potion */
    assert_false(trial->game->pickups[0].present);
    assert_false(trial_event(trial, EVENT_ITEM).seen);
    assert_non_null(view_pickup_at(&trial->view, (Point){5, 0}));
    trial_move(trial, 0, 3, 0);
    assert_null(view_pickup_at(&trial->view, (Point){5, 0}));
    trial_free(trial);
}

TEST(archways_and_open_borders_show_the_next_room_only)
{
    const char *drawings[] = {"3 2 1'. r'. O", "3 2 1:. r:. O"};
    for (int i = 0; i < 2; i++) {
        Trial *trial = trial_new(drawings[i]);
        assert_int_equal(tile(trial, 2, 0).sides[EAST], i ? SIDE_CLEAR : SIDE_ARCH);
        assert_int_equal(tile(trial, 4, 0).sight, SIGHT_LIT);
        assert_int_equal(tile(trial, 5, 0).sight, SIGHT_THRESHOLD);
        assert_int_equal(tile(trial, 6, 0).sight, SIGHT_UNKNOWN);
        trial_end_turn(trial);
        assert_int_equal(trial_count(trial, EVENT_STRIKE), 1); /* the rat sees as far */
        trial_free(trial);
    }
}

TEST(a_new_room_heals_the_party_once)
{
    Trial *trial = trial_new("3 2 1+. O");
    trial->game->units[1].health = 10;
    trial_move(trial, 0, 3, 0);
    trial_move(trial, 0, 2, 0);
    trial_move(trial, 0, 3, 0);
    assert_int_equal(trial_event(trial, EVENT_REVEAL).amount, 0);
    assert_int_equal(trial->game->units[1].health, 11);
    assert_int_equal(trial->game->units[0].health, 20);
    trial_free(trial);
}

TEST(a_taken_tile_out_of_sight_stops_the_move_and_shows_the_room)
{
    Trial *trial = trial_new("3 1 . 2+r . O");
    trial_move(trial, 0, 4, 0);
    assert_at(trial_event(trial, EVENT_BLOCKED).at, 4, 0);
    assert_int_equal(trial_count(trial, EVENT_STRIKE), 0);
    assert_at(trial->game->units[0].at, 2, 0); /* the last free tile */
    assert_int_equal(trial->game->units[0].moves, 3);
    assert_true(trial->view.units[0].may_attack);
    assert_int_equal(tile(trial, 6, 0).sight, SIGHT_LIT);
    trial_end_turn(trial);
    assert_int_equal(tile(trial, 6, 0).sight, SIGHT_REMEMBERED);
    assert_int_equal(trial_count(trial, EVENT_STRIKE), 0); /* the rat saw nobody */
    trial_free(trial);
}

TEST(a_secret_door_is_a_wall_until_a_hero_is_beside_it)
{
    Trial *trial = trial_new("3 2 1 . . .*$\n"
                             "+ - - - - - -\n"
                             "O # # # # # #\n");
    trial_move(trial, 0, 3, 0);
    assert_int_equal(tile(trial, 5, 0).sides[EAST], SIDE_WALL);
    assert_int_equal(tile(trial, 6, 0).sight, SIGHT_UNKNOWN);
    assert_refused(trial, 0, 6, 0, "out of reach");
    trial_move(trial, 0, 4, 0);
    assert_at(trial_event(trial, EVENT_SECRET).at, 5, 0);
    assert_int_equal(tile(trial, 5, 0).sides[EAST], SIDE_SECRET);
    trial_move(trial, 0, 6, 0);
    trial_free(trial);
}

TEST(a_secret_door_is_not_found_through_a_wall)
{
    Trial *trial = trial_new("3 2 1|. .\n"
                             "+ - - * -\n"
                             ". . . . O\n");
    assert_false(trial->game->secrets_found[1]);
    trial_free(trial);
}

TEST(of_two_equal_ways_a_hero_takes_the_one_without_a_trap)
{
    const char *drawings[] = {"1 ^ 2 3+O\n. . . .", "1 . 2 3+O\n^ . . ."};
    for (int i = 0; i < 2; i++) {
        Trial *trial = trial_new(drawings[i]);
        trial_move(trial, 0, 1, 1);
        assert_int_equal(trial->game->units[0].health, 20);
        trial_free(trial);
    }
}

TEST(the_unfogged_view_shows_all_but_types)
{
    Trial *trial = trial_new("3 2 1+. r O*$");
    view_update_unfogged(&trial->view, trial->game);
    assert_int_equal(tile(trial, 5, 0).sides[EAST], SIDE_SECRET);
    assert_int_equal(trial->view.pickup_count, 2);
    assert_int_equal(view_unit(&trial->view, 3)->types, ANY_TYPE);
    assert_false(trial->game->rooms[1].known);
    trial_free(trial);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(moves_may_be_split_and_mixed),
        cmocka_unit_test(units_pass_over_each_other_but_never_share),
        cmocka_unit_test(nonsense_is_refused),
        cmocka_unit_test(a_command_leaves_the_events_of_earlier_ones_alone),
        cmocka_unit_test(a_move_passes_a_door_by_one_tile),
        cmocka_unit_test(a_room_left_keeps_its_outline_and_pickups_but_not_its_monsters),
        cmocka_unit_test(archways_and_open_borders_show_the_next_room_only),
        cmocka_unit_test(a_new_room_heals_the_party_once),
        cmocka_unit_test(a_taken_tile_out_of_sight_stops_the_move_and_shows_the_room),
        cmocka_unit_test(a_secret_door_is_a_wall_until_a_hero_is_beside_it),
        cmocka_unit_test(a_secret_door_is_not_found_through_a_wall),
        cmocka_unit_test(of_two_equal_ways_a_hero_takes_the_one_without_a_trap),
        cmocka_unit_test(the_unfogged_view_shows_all_but_types),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
