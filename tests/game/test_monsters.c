/* Every change of mood, and where monsters may go. Monsters are rock; hero 2, paper, is their bad fight. */
#include "support/check.h"

#include "game/fixture.h"

static Mood mood(const Scene *scene)
{
    return scene_monster(scene, 0)->mood;
}

static void teach_fear(Scene *scene)
{
    scene_monster(scene, 0)->suspects[1] = type_set_of(TYPE_PAPER);
}

TEST(patrolling_to_attacking_on_sight)
{
    Scene *scene = scene_new("3 2 1+. . . . . . r O");
    scene_end_turn(scene);
    assert_int_equal(mood(scene), MOOD_PATROLLING);
    scene_move(scene, 0, 3, 0);
    assert_int_equal(scene_event(scene, EVENT_MOOD).mood, MOOD_ATTACKING);
    scene_end_turn(scene);
    assert_at(scene_monster(scene, 0)->at, 6, 0);
    assert_int_equal(scene_count(scene, EVENT_STRIKE), 0);
    scene_end_turn(scene);
    assert_int_equal(scene_event(scene, EVENT_STRIKE).other, 0);
    assert_at(scene_monster(scene, 0)->at, 4, 0);
    scene_free(scene);
}

TEST(patrolling_to_retreating_on_sight_of_a_bad_fight)
{
    Scene *scene = scene_new("3 1 2+. . r . . . . O");
    teach_fear(scene);
    scene_move(scene, 1, 3, 0);
    assert_int_equal(mood(scene), MOOD_RETREATING);
    scene_end_turn(scene);
    assert_at(scene_monster(scene, 0)->at, 8, 0);
    scene_free(scene);
}

TEST(patrolling_to_chasing_when_struck_through_a_door)
{
    Scene *scene = scene_new("3 2 . 1+r . O");
    scene_move(scene, 0, 4, 0); /* a glimpse */
    scene_move(scene, 0, 4, 0);
    assert_int_equal(scene_count(scene, EVENT_STRIKE), 1);
    scene_move(scene, 0, 2, 0);
    scene_end_turn(scene);
    assert_int_equal(scene_event(scene, EVENT_MOOD).mood, MOOD_CHASING);
    assert_at(scene_monster(scene, 0)->at, 3, 0);
    scene_free(scene);
}

TEST(attacking_to_retreating_and_back_when_a_fair_fight_shows)
{
    Scene *scene = scene_new("3 . 1+. 2 r . . . . O");
    scene_monster(scene, 0)->mood = MOOD_ATTACKING;
    scene_move(scene, 1, 5, 0);
    assert_int_equal(mood(scene), MOOD_RETREATING);
    scene_move(scene, 0, 3, 0);
    assert_int_equal(mood(scene), MOOD_ATTACKING);
    scene_move(scene, 1, 7, 0);
    scene_end_turn(scene);
    assert_int_equal(scene_event(scene, EVENT_STRIKE).other, 0); /* not the hero that it fears */
    scene_free(scene);
}

/* The hero shows itself at the door, and goes back through the next room to the first. */
static Scene *chase(void)
{
    Scene *scene = scene_new("3 . .+. .+2 . . . . r O");
    scene_move(scene, 1, 4, 0);
    scene_move(scene, 1, 2, 0);
    scene_end_turn(scene);
    assert_int_equal(mood(scene), MOOD_CHASING);
    assert_at(scene_monster(scene, 0)->at, 7, 0);
    return scene;
}

TEST(attacking_to_chasing_to_patrolling_when_the_trail_ends)
{
    Scene *scene = chase();
    scene_end_turn(scene);
    assert_at(scene_monster(scene, 0)->at, 4, 0); /* where it last saw the hero */
    assert_int_equal(mood(scene), MOOD_CHASING);
    scene_end_turn(scene);
    assert_int_equal(mood(scene), MOOD_PATROLLING);
    assert_at(scene_monster(scene, 0)->at, 7, 0); /* on its way home */
    scene_free(scene);
}

TEST(chasing_to_attacking_or_retreating_on_sight)
{
    for (int fears = 0; fears < 2; fears++) {
        Scene *scene = chase();
        if (fears)
            teach_fear(scene);
        scene_move(scene, 1, 3, 0);
        scene_move(scene, 1, 5, 0);
        assert_int_equal(mood(scene), fears ? MOOD_RETREATING : MOOD_ATTACKING);
        scene_free(scene);
    }
}

TEST(attacking_to_chasing_when_the_hero_leaves)
{
    Scene *scene = scene_new("3 2 1+. . . . . . . r O");
    scene_move(scene, 0, 3, 0);
    assert_int_equal(mood(scene), MOOD_ATTACKING);
    scene_move(scene, 0, 2, 0);
    scene_end_turn(scene);
    assert_int_equal(mood(scene), MOOD_CHASING);
    assert_false(scene_event(scene, EVENT_MOOD).seen);
    scene_free(scene);
}

TEST(retreating_to_patrolling_out_of_sight)
{
    Scene *scene = scene_new("3 1 .+2 r . . . O");
    scene_move(scene, 1, 4, 0);
    assert_int_equal(mood(scene), MOOD_RETREATING);
    scene_move(scene, 1, 2, 0);
    scene_end_turn(scene);
    assert_int_equal(mood(scene), MOOD_PATROLLING);
    assert_at(scene_monster(scene, 0)->at, 4, 0);
    scene_free(scene);
}

TEST(a_cornered_monster_fights)
{
    Scene *scene = scene_new("3 1 .+O . . . 2 . . r");
    teach_fear(scene);
    scene_end_turn(scene);
    assert_int_equal(scene_event(scene, EVENT_MOOD).mood, MOOD_ATTACKING);
    assert_int_equal(scene_count(scene, EVENT_STRIKE), 1);
    scene_free(scene);
}

TEST(a_monster_that_has_fled_too_long_turns_round)
{
    Scene *scene = scene_new("3 1 .+. . . 2 r . . . . . . . . . . O");
    teach_fear(scene);
    const int columns[] = {10, 13, 10};
    for (int turn = 0; turn < 3; turn++) {
        scene_end_turn(scene);
        assert_at(scene_monster(scene, 0)->at, columns[turn], 0);
        assert_int_equal(mood(scene), turn == 0 ? MOOD_RETREATING : MOOD_ATTACKING);
    }
    scene_free(scene);
}

TEST(a_monster_goes_for_the_kill)
{
    Scene *scene = scene_new(". . .+1 r . 3 O");
    scene->game->units[2].health = 1;
    scene_end_turn(scene);
    assert_int_equal(scene_event(scene, EVENT_DEATH).unit, 2);
    assert_at(scene_monster(scene, 0)->at, 6, 0);
    scene_free(scene);
}

TEST(monsters_obey_locks)
{
    for (int has_key = 0; has_key < 2; has_key++) {
        Scene *scene = scene_new("3 2 1 k . .=. r O");
        if (has_key)
            scene_move(scene, 0, 3, 0);
        scene_monster(scene, 0)->has_lead = true;
        scene_monster(scene, 0)->lead = (Point){5, 0};
        scene_end_turn(scene);
        assert_at(scene_monster(scene, 0)->at, has_key ? 5 : 7, 0);
        scene_free(scene);
    }
}

TEST(a_boss_keeps_to_its_room)
{
    Scene *scene = scene_new("3 2 1'. B O");
    for (int turn = 0; turn < 3; turn++) {
        scene_end_turn(scene);
        assert_int_equal(scene_count(scene, EVENT_STRIKE), 0);
        assert_at(scene_monster(scene, 0)->at, 3, 0);
    }
    scene_free(scene);
}

TEST(a_boss_takes_the_long_way_round_its_own_room)
{
    Scene *scene = scene_new("# . . . #\n"
                             "  + - +\n"
                             "# B # 1 #\n"
                             "# . # . #\n"
                             "# . # . #\n"
                             "# . O . #\n");
    scene_end_turn(scene);
    assert_at(scene_monster(scene, 0)->at, 1, 4);
    scene_free(scene);
}

TEST(a_charge_crosses_no_room_that_the_party_has_not_seen)
{
    /* From the middle room the goblin sees both the heroes and a short cut to them. */
    Scene *scene = scene_new(". 2 3 . .\n"
                             "+ - - - '\n"
                             ". O:g . .\n");
    scene->game->units[0].health = 0;
    scene_refresh(scene);
    bool threatened[10] = {0};
    Search search = {0};
    view_mark_threat(&scene->view, &search, view_unit(&scene->view, 3), threatened);
    search_free(&search);
    assert_true(threatened[3]);
    assert_false(threatened[2] || threatened[1] || threatened[0]);
    scene_end_turn(scene);
    assert_int_equal(scene_count(scene, EVENT_STRIKE), 0);
    scene_free(scene);
}

TEST(patrols_keep_to_their_room_off_doors_and_loot_and_rest_when_far_off)
{
    Scene *scene = scene_new("3 2 1+. . r . p .+. . r . O");
    scene->run->rules.patrol_steps = 2;
    unsigned visited = 0;
    for (int turn = 0; turn < 30; turn++) {
        scene_end_turn(scene);
        visited |= 1U << scene_monster(scene, 0)->at.x;
        assert_at(scene_monster(scene, 1)->at, 11, 0);
    }
    assert_int_equal(visited, 1U << 4 | 1U << 5 | 1U << 6);
    scene_free(scene);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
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
