/* Every change of mood, and where monsters may go. Monsters are rock; hero 2, paper, is their bad fight. */
#include "support/check.h"

#include "game/fixture.h"

static Mood mood(const Trial *trial)
{
    return trial_monster(trial, 0)->mood;
}

static void teach_fear(Trial *trial)
{
    trial_monster(trial, 0)->suspects[1] = type_set_of(TYPE_PAPER);
}

TEST(patrolling_to_attacking_on_sight)
{
    Trial *trial = trial_new("3 2 1+. . . . . . r O");
    trial_end_turn(trial);
    assert_int_equal(mood(trial), MOOD_PATROLLING);
    trial_move(trial, 0, 3, 0);
    assert_int_equal(trial_event(trial, EVENT_MOOD).mood, MOOD_ATTACKING);
    trial_end_turn(trial);
    assert_at(trial_monster(trial, 0)->at, 6, 0);
    assert_int_equal(trial_count(trial, EVENT_STRIKE), 0);
    trial_end_turn(trial);
    assert_int_equal(trial_event(trial, EVENT_STRIKE).other, 0);
    assert_at(trial_monster(trial, 0)->at, 4, 0);
    trial_free(trial);
}

TEST(patrolling_to_retreating_on_sight_of_a_bad_fight)
{
    Trial *trial = trial_new("3 1 2+. . r . . . . O");
    teach_fear(trial);
    trial_move(trial, 1, 3, 0);
    assert_int_equal(mood(trial), MOOD_RETREATING);
    trial_end_turn(trial);
    assert_at(trial_monster(trial, 0)->at, 8, 0);
    trial_free(trial);
}

TEST(patrolling_to_chasing_when_struck_through_a_door)
{
    Trial *trial = trial_new("3 2 . 1+r . O");
    trial_move(trial, 0, 4, 0); /* a preview */
    trial_move(trial, 0, 4, 0);
    assert_int_equal(trial_count(trial, EVENT_STRIKE), 1);
    trial_move(trial, 0, 2, 0);
    trial_end_turn(trial);
    assert_int_equal(trial_event(trial, EVENT_MOOD).mood, MOOD_CHASING);
    assert_at(trial_monster(trial, 0)->at, 3, 0);
    trial_free(trial);
}

TEST(attacking_to_retreating_and_back_when_a_fair_fight_shows)
{
    Trial *trial = trial_new("3 . 1+. 2 r . . . . O");
    trial_monster(trial, 0)->mood = MOOD_ATTACKING;
    trial_move(trial, 1, 5, 0);
    assert_int_equal(mood(trial), MOOD_RETREATING);
    trial_move(trial, 0, 3, 0);
    assert_int_equal(mood(trial), MOOD_ATTACKING);
    trial_move(trial, 1, 7, 0);
    trial_end_turn(trial);
    assert_int_equal(trial_event(trial, EVENT_STRIKE).other, 0); /* not the hero that it fears */
    trial_free(trial);
}

/* The hero shows itself at the door, and goes back through the next room to the first. */
static Trial *chase(void)
{
    Trial *trial = trial_new("3 . .+. .+2 . . . . r O");
    trial_move(trial, 1, 4, 0);
    trial_move(trial, 1, 2, 0);
    trial_end_turn(trial);
    assert_int_equal(mood(trial), MOOD_CHASING);
    assert_at(trial_monster(trial, 0)->at, 7, 0);
    return trial;
}

TEST(attacking_to_chasing_to_patrolling_when_the_trail_ends)
{
    Trial *trial = chase();
    trial_end_turn(trial);
    assert_at(trial_monster(trial, 0)->at, 4, 0); /* where it last saw the hero */
    assert_int_equal(mood(trial), MOOD_CHASING);
    trial_end_turn(trial);
    assert_int_equal(mood(trial), MOOD_PATROLLING);
    assert_at(trial_monster(trial, 0)->at, 7, 0); /* on its way home */
    trial_free(trial);
}

TEST(chasing_to_attacking_or_retreating_on_sight)
{
    for (int fears = 0; fears < 2; fears++) {
        Trial *trial = chase();
        if (fears)
            teach_fear(trial);
        trial_move(trial, 1, 3, 0);
        trial_move(trial, 1, 5, 0);
        assert_int_equal(mood(trial), fears ? MOOD_RETREATING : MOOD_ATTACKING);
        trial_free(trial);
    }
}

TEST(attacking_to_chasing_when_the_hero_leaves)
{
    Trial *trial = trial_new("3 2 1+. . . . . . . r O");
    trial_move(trial, 0, 3, 0);
    assert_int_equal(mood(trial), MOOD_ATTACKING);
    trial_move(trial, 0, 2, 0);
    trial_end_turn(trial);
    assert_int_equal(mood(trial), MOOD_CHASING);
    assert_false(trial_event(trial, EVENT_MOOD).seen);
    trial_free(trial);
}

TEST(retreating_to_patrolling_out_of_sight)
{
    Trial *trial = trial_new("3 1 .+2 r . . . O");
    trial_move(trial, 1, 4, 0);
    assert_int_equal(mood(trial), MOOD_RETREATING);
    trial_move(trial, 1, 2, 0);
    trial_end_turn(trial);
    assert_int_equal(mood(trial), MOOD_PATROLLING);
    assert_at(trial_monster(trial, 0)->at, 4, 0);
    trial_free(trial);
}

TEST(a_cornered_monster_fights)
{
    Trial *trial = trial_new("3 1 .+O . . . 2 . . r");
    teach_fear(trial);
    trial_end_turn(trial);
    assert_int_equal(trial_event(trial, EVENT_MOOD).mood, MOOD_ATTACKING);
    assert_int_equal(trial_count(trial, EVENT_STRIKE), 1);
    trial_free(trial);
}

TEST(a_monster_that_has_fled_too_long_turns_round)
{
    Trial *trial = trial_new("3 1 .+. . . 2 r . . . . . . . . . . O");
    teach_fear(trial);
    const int columns[] = {10, 13, 10};
    for (int turn = 0; turn < 3; turn++) {
        trial_end_turn(trial);
        assert_at(trial_monster(trial, 0)->at, columns[turn], 0);
        assert_int_equal(mood(trial), turn == 0 ? MOOD_RETREATING : MOOD_ATTACKING);
    }
    trial_free(trial);
}

TEST(a_monster_goes_for_the_kill)
{
    Trial *trial = trial_new(". . .+1 r . 3 O");
    trial->game->units[2].health = 1;
    trial_end_turn(trial);
    assert_int_equal(trial_event(trial, EVENT_DEATH).unit, 2);
    assert_at(trial_monster(trial, 0)->at, 6, 0);
    trial_free(trial);
}

TEST(monsters_obey_locks)
{
    for (int has_key = 0; has_key < 2; has_key++) {
        Trial *trial = trial_new("3 2 1 k . .=. r O");
        if (has_key)
            trial_move(trial, 0, 3, 0);
        trial_monster(trial, 0)->has_lead = true;
        trial_monster(trial, 0)->lead = (Point){5, 0};
        trial_end_turn(trial);
        assert_at(trial_monster(trial, 0)->at, has_key ? 5 : 7, 0);
        trial_free(trial);
    }
}

TEST(a_boss_keeps_to_its_room)
{
    Trial *trial = trial_new("3 2 1'. B O");
    for (int turn = 0; turn < 3; turn++) {
        trial_end_turn(trial);
        assert_int_equal(trial_count(trial, EVENT_STRIKE), 0);
        assert_at(trial_monster(trial, 0)->at, 3, 0);
    }
    trial_free(trial);
}

TEST(a_boss_takes_the_long_way_round_its_own_room)
{
    Trial *trial = trial_new("# . . . #\n"
                             "  + - +\n"
                             "# B # 1 #\n"
                             "# . # . #\n"
                             "# . # . #\n"
                             "# . O . #\n");
    trial_end_turn(trial);
    assert_at(trial_monster(trial, 0)->at, 1, 4);
    trial_free(trial);
}

TEST(a_charge_crosses_no_room_that_the_party_has_not_seen)
{
    /* From the middle room the goblin sees both the heroes and a short cut to them. */
    Trial *trial = trial_new(". 2 3 . .\n"
                             "+ - - - '\n"
                             ". O:g . .\n");
    trial->game->units[0].health = 0;
    trial_refresh(trial);
    bool threatened[10] = {0};
    Search search = {0};
    view_mark_threat(&trial->view, &search, view_unit(&trial->view, 3), threatened);
    search_free(&search);
    assert_true(threatened[3]);
    assert_false(threatened[2] || threatened[1] || threatened[0]);
    trial_end_turn(trial);
    assert_int_equal(trial_count(trial, EVENT_STRIKE), 0);
    trial_free(trial);
}

TEST(patrols_keep_to_their_room_off_doors_and_loot_and_rest_when_far_off)
{
    Trial *trial = trial_new("3 2 1+. . r . p .+. . r . O");
    trial->run->rules.patrol_steps = 2;
    unsigned visited = 0;
    for (int turn = 0; turn < 30; turn++) {
        trial_end_turn(trial);
        visited |= 1U << trial_monster(trial, 0)->at.x;
        assert_at(trial_monster(trial, 1)->at, 11, 0);
    }
    assert_int_equal(visited, 1U << 4 | 1U << 5 | 1U << 6);
    trial_free(trial);
}

TEST(a_guard_strikes_only_near_its_post_and_never_gives_chase)
{
    Trial *trial = trial_new("3 2 .+1 . . . . . . r O");
    Unit *guard = trial_monster(trial, 0);
    guard->duty = DUTY_GUARD;
    trial_end_turn(trial);
    assert_at(guard->at, 10, 0);
    trial_move(trial, 0, 7, 0);
    trial_end_turn(trial);
    assert_int_equal(trial_count(trial, EVENT_STRIKE), 1);
    trial_move(trial, 0, 3, 0);
    trial_end_turn(trial);
    assert_at(guard->at, 10, 0);
    trial_move(trial, 0, 2, 0);
    trial_end_turn(trial);
    assert_int_equal(guard->mood, MOOD_PATROLLING);
    assert_at(guard->at, 10, 0);
    trial_free(trial);
}

TEST(a_patrol_walks_from_door_to_door_and_stays_in_its_room)
{
    Trial *trial = trial_new("3 2 1+. . . . r . . . .+O");
    Unit *patrol = trial_monster(trial, 0);
    patrol->duty = DUTY_PATROL;
    unsigned columns = 0;
    for (int turn = 0; turn < 12; turn++) {
        trial_end_turn(trial);
        columns |= 1U << patrol->at.x;
    }
    assert_int_equal(columns & 0x1c1fU, 1U << 4 | 1U << 10);
    trial_free(trial);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_guard_strikes_only_near_its_post_and_never_gives_chase),
        cmocka_unit_test(a_patrol_walks_from_door_to_door_and_stays_in_its_room),
        cmocka_unit_test(patrolling_to_attacking_on_sight),
        cmocka_unit_test(patrolling_to_retreating_on_sight_of_a_bad_fight),
        cmocka_unit_test(patrolling_to_chasing_when_struck_through_a_door),
        cmocka_unit_test(attacking_to_retreating_and_back_when_a_fair_fight_shows),
        cmocka_unit_test(attacking_to_chasing_to_patrolling_when_the_trail_ends),
        cmocka_unit_test(chasing_to_attacking_or_retreating_on_sight),
        cmocka_unit_test(attacking_to_chasing_when_the_hero_leaves),
        cmocka_unit_test(retreating_to_patrolling_out_of_sight),
        cmocka_unit_test(a_cornered_monster_fights),
        cmocka_unit_test(a_monster_that_has_fled_too_long_turns_round),
        cmocka_unit_test(a_monster_goes_for_the_kill),
        cmocka_unit_test(monsters_obey_locks),
        cmocka_unit_test(a_boss_keeps_to_its_room),
        cmocka_unit_test(a_boss_takes_the_long_way_round_its_own_room),
        cmocka_unit_test(a_charge_crosses_no_room_that_the_party_has_not_seen),
        cmocka_unit_test(patrols_keep_to_their_room_off_doors_and_loot_and_rest_when_far_off),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
