#include "support/check.h"

#include "game/fixture.h"

TEST(items_are_consumed_in_passing)
{
    Trial *trial = trial_new("3 2 1 p w h f v .+O");
    Unit *hero = &trial->game->units[0];
    hero->health = 5;
    trial_move(trial, 0, 6, 0);
    assert_int_equal(trial_count(trial, EVENT_ITEM), 4);
    assert_int_equal(hero->health, 5 + 10 + 4);
    REQUIRE(hero->stats.health == 24 && hero->stats.strength == 6 && hero->stats.speed == 5);
    assert_int_equal(trial->view.pickup_count, 1);
    trial_end_turn(trial);
    trial_move(trial, 0, 7, 0);
    assert_int_equal(trial->view.campaign.lives, 4);
    trial_free(trial);
}

TEST(healing_stops_at_full_health)
{
    Trial *trial = trial_new("3 2 1 p+O");
    trial->game->units[0].health = 17;
    trial_move(trial, 0, 3, 0);
    assert_int_equal(trial_event(trial, EVENT_HEAL).amount, 3);
    assert_int_equal(trial->game->units[0].health, 20);
    trial_free(trial);
}

TEST(a_lens_shows_the_party_its_toughest_enemy)
{
    Trial *trial = trial_new("3 2 1 l+. r B O");
    trial_set_type(trial, SPECIES_BOSS, TYPE_SPOCK);
    trial_move(trial, 0, 3, 0);
    assert_int_equal(trial->view.suspected[SPECIES_BOSS], type_set_of(TYPE_SPOCK));
    assert_int_equal(trial->view.suspected[SPECIES_RAT], ANY_TYPE);
    trial_free(trial);
}

TEST(monsters_consume_items_and_leave_the_rest)
{
    Trial *trial = trial_new(". . .+1 . . . O S ^ $ k v l w g");
    trial->game->campaign.gold = 50;
    trial_end_turn(trial);
    trial_end_turn(trial);
    const Unit *goblin = trial_monster(trial, 0);
    assert_at(goblin->at, 7, 0);
    assert_int_equal(goblin->stats.strength, 6);
    assert_int_equal(goblin->health, 8);
    assert_int_equal(goblin->suspects[2], type_set_of(TYPE_SCISSORS));
    assert_int_equal(trial->view.pickup_count, 5);
    REQUIRE(trial->view.campaign.lives == 3 && trial->view.campaign.gold == 50);
    REQUIRE(trial->view.outcome == OUTCOME_PLAYING && !trial->view.keys[0].held);
    trial_free(trial);
}

TEST(a_key_opens_all_its_doors_and_no_others)
{
    Trial *trial = trial_new("3 2 1 k .=b\n"
                             "% - = - - -\n"
                             "O|# $ # # #\n");
    TileView door = view_tile(&trial->view, (Point){4, 0});
    assert_int_equal(door.sides[EAST], SIDE_LOCKED);
    assert_string_equal(trial->view.keys[door.key].name, "red");
    assert_false(trial_submit(trial, command_move(0, (Point){2, 1})));
    trial_move(trial, 0, 3, 0);
    assert_int_equal(view_tile(&trial->view, (Point){4, 0}).sides[EAST], SIDE_UNLOCKED);
    assert_int_equal(view_tile(&trial->view, (Point){0, 0}).sides[SOUTH], SIDE_CRACKED);
    assert_false(trial_submit(trial, command_move(2, (Point){0, 1})));
    trial_move(trial, 1, 2, 1);
    trial_move(trial, 0, 5, 0);
    assert_int_equal(view_tile(&trial->view, (Point){0, 0}).sides[SOUTH], SIDE_BREACHED);
    assert_true(trial->view.keys[view_tile(&trial->view, (Point){0, 0}).key].is_bomb);
    trial_move(trial, 2, 0, 1);
    trial_free(trial);
}

TEST(keys_and_the_orb_are_sealed_until_the_last_boss_of_the_room_dies)
{
    Trial *trial = trial_new(". . .+3 O k B 2 B 1");
    trial_monster(trial, 0)->health = trial_monster(trial, 1)->health = 1;
    trial_move(trial, 2, 5, 0); /* over the orb, onto the key */
    assert_int_equal(trial->view.outcome, OUTCOME_PLAYING);
    assert_true(view_pickup_at(&trial->view, (Point){5, 0})->sealed);
    trial_move(trial, 1, 6, 0);
    assert_false(trial->view.keys[0].held);
    trial_move(trial, 0, 8, 0);
    assert_int_equal(trial_count(trial, EVENT_UNSEAL), 2);
    assert_int_equal(trial_event(trial, EVENT_KEY).unit, 2);
    trial_move(trial, 2, 4, 0);
    assert_int_equal(trial->view.outcome, OUTCOME_DESCENDING);
    trial_free(trial);
}

TEST(a_trap_hurts_once_and_can_kill)
{
    Trial *trial = trial_new("3 2 1 ^ . ^ .+O");
    trial->game->units[0].health = 10;
    trial_move(trial, 0, 6, 0);
    assert_at(trial_event(trial, EVENT_DEATH).at, 5, 0);
    assert_int_equal(trial->view.campaign.fallen[0].killer, KILLED_BY_TRAP);
    trial_move(trial, 1, 5, 0);
    assert_int_equal(trial->game->units[1].health, 20);
    trial_free(trial);
}

TEST(treasure_pays_for_the_shop)
{
    Trial *trial = trial_new("3 2 1 $ S $ .+O");
    trial_move(trial, 0, 5, 0);
    assert_int_equal(trial_count(trial, EVENT_BUY), 0);
    assert_int_equal(trial->view.campaign.gold, 50);
    trial_move(trial, 0, 4, 0);
    assert_int_equal(trial_event(trial, EVENT_BUY).what, ITEM_WHETSTONE);
    assert_int_equal(trial->view.campaign.gold, 0);
    assert_int_equal(trial->game->units[0].stats.strength, 6);
    trial_free(trial);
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
