#include "support/check.h"

#include "game/fixture.h"

TEST(items_are_consumed_in_passing)
{
    Scene *scene = scene_new("3 2 1 p w h f v .+O");
    Unit *hero = &scene->game->units[0];
    hero->health = 5;
    scene_move(scene, 0, 6, 0);
    assert_int_equal(scene_count(scene, EVENT_ITEM), 4);
    assert_int_equal(hero->health, 5 + 10 + 4);
    REQUIRE(hero->stats.health == 24 && hero->stats.strength == 6 && hero->stats.speed == 5);
    assert_int_equal(scene->view.pickup_count, 1);
    scene_end_turn(scene);
    scene_move(scene, 0, 7, 0);
    assert_int_equal(scene->view.campaign.lives, 4);
    scene_free(scene);
}

TEST(healing_stops_at_full_health)
{
    Scene *scene = scene_new("3 2 1 p+O");
    scene->game->units[0].health = 17;
    scene_move(scene, 0, 3, 0);
    assert_int_equal(scene_event(scene, EVENT_HEAL).amount, 3);
    assert_int_equal(scene->game->units[0].health, 20);
    scene_free(scene);
}

TEST(a_lens_shows_the_party_its_toughest_enemy)
{
    Scene *scene = scene_new("3 2 1 l+. r B O");
    scene_set_type(scene, SPECIES_BOSS, TYPE_SPOCK);
    scene_move(scene, 0, 3, 0);
    assert_int_equal(scene->view.suspected[SPECIES_BOSS], type_set_of(TYPE_SPOCK));
    assert_int_equal(scene->view.suspected[SPECIES_RAT], ANY_TYPE);
    scene_free(scene);
}

TEST(monsters_consume_items_and_leave_the_rest)
{
    Scene *scene = scene_new(". . .+1 . . . O S ^ $ k v l w g");
    scene->game->campaign.gold = 50;
    scene_end_turn(scene);
    scene_end_turn(scene);
    const Unit *goblin = scene_monster(scene, 0);
    assert_at(goblin->at, 7, 0);
    assert_int_equal(goblin->stats.strength, 6);
    assert_int_equal(goblin->health, 8);
    assert_int_equal(goblin->suspects[2], type_set_of(TYPE_SCISSORS));
    assert_int_equal(scene->view.pickup_count, 5);
    REQUIRE(scene->view.campaign.lives == 3 && scene->view.campaign.gold == 50);
    REQUIRE(scene->view.outcome == OUTCOME_PLAYING && !scene->view.keys[0].held);
    scene_free(scene);
}

TEST(a_key_opens_all_its_doors_and_no_others)
{
    Scene *scene = scene_new("3 2 1 k .=b\n"
                             "% - = - - -\n"
                             "O|# $ # # #\n");
    TileView door = view_tile(&scene->view, (Point){4, 0});
    assert_int_equal(door.sides[EAST], SIDE_LOCKED);
    assert_string_equal(scene->view.keys[door.key].name, "red");
    assert_false(scene_submit(scene, command_move(0, (Point){2, 1})));
    scene_move(scene, 0, 3, 0);
    assert_int_equal(view_tile(&scene->view, (Point){4, 0}).sides[EAST], SIDE_UNLOCKED);
    assert_int_equal(view_tile(&scene->view, (Point){0, 0}).sides[SOUTH], SIDE_CRACKED);
    assert_false(scene_submit(scene, command_move(2, (Point){0, 1})));
    scene_move(scene, 1, 2, 1);
    scene_move(scene, 0, 5, 0);
    assert_int_equal(view_tile(&scene->view, (Point){0, 0}).sides[SOUTH], SIDE_BREACHED);
    assert_true(scene->view.keys[view_tile(&scene->view, (Point){0, 0}).key].is_bomb);
    scene_move(scene, 2, 0, 1);
    scene_free(scene);
}

TEST(keys_and_the_orb_are_sealed_until_the_last_boss_of_the_room_dies)
{
    Scene *scene = scene_new(". . .+3 O k B 2 B 1");
    scene_monster(scene, 0)->health = scene_monster(scene, 1)->health = 1;
    scene_move(scene, 2, 5, 0); /* over the orb, onto the key */
    assert_int_equal(scene->view.outcome, OUTCOME_PLAYING);
    assert_true(view_pickup_at(&scene->view, (Point){5, 0})->sealed);
    scene_move(scene, 1, 6, 0);
    assert_false(scene->view.keys[0].held);
    scene_move(scene, 0, 8, 0);
    assert_int_equal(scene_count(scene, EVENT_UNSEAL), 2);
    assert_int_equal(scene_event(scene, EVENT_KEY).unit, 2);
    scene_move(scene, 2, 4, 0);
    assert_int_equal(scene->view.outcome, OUTCOME_DESCENDING);
    scene_free(scene);
}

TEST(a_trap_hurts_once_and_can_kill)
{
    Scene *scene = scene_new("3 2 1 ^ . ^ .+O");
    scene->game->units[0].health = 10;
    scene_move(scene, 0, 6, 0);
    assert_at(scene_event(scene, EVENT_DEATH).at, 5, 0);
    assert_int_equal(scene->view.campaign.fallen[0].killer, KILLED_BY_TRAP);
    scene_move(scene, 1, 5, 0);
    assert_int_equal(scene->game->units[1].health, 20);
    scene_free(scene);
}

TEST(treasure_pays_for_the_shop)
{
    Scene *scene = scene_new("3 2 1 $ S $ .+O");
    scene_move(scene, 0, 5, 0);
    assert_int_equal(scene_count(scene, EVENT_BUY), 0);
    assert_int_equal(scene->view.campaign.gold, 50);
    scene_move(scene, 0, 4, 0);
    assert_int_equal(scene_event(scene, EVENT_BUY).what, ITEM_WHETSTONE);
    assert_int_equal(scene->view.campaign.gold, 0);
    assert_int_equal(scene->game->units[0].stats.strength, 6);
    scene_free(scene);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(items_are_consumed_in_passing),
        cmocka_unit_test(healing_stops_at_full_health),
        cmocka_unit_test(a_lens_shows_the_party_its_toughest_enemy),
        cmocka_unit_test(monsters_consume_items_and_leave_the_rest),
        cmocka_unit_test(a_key_opens_all_its_doors_and_no_others),
        cmocka_unit_test(keys_and_the_orb_are_sealed_until_the_last_boss_of_the_room_dies),
        cmocka_unit_test(a_trap_hurts_once_and_can_kill),
        cmocka_unit_test(treasure_pays_for_the_shop),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
