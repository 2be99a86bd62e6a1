#include "support/check.h"

#include "game/fixture.h"

enum { ROCK = 1, PAPER = 2, SCISSORS = 4, LIZARD = 8, SPOCK = 16 };

#define ARENA ". . .+1 2 3 r . . O"

TEST(all_25_pairings)
{
    static const int damage[TYPE_COUNT][TYPE_COUNT] = {
        /* against: rock, paper, scissors, lizard, Spock */
        {10, 5, 20, 20, 5}, /* rock */
        {20, 10, 5, 5, 20}, /* paper */
        {5, 20, 10, 20, 5}, /* scissors */
        {5, 20, 5, 10, 20}, /* lizard */
        {20, 5, 20, 5, 10}, /* Spock */
    };
    for (CombatType attacker = TYPE_ROCK; attacker < TYPE_COUNT; attacker++) {
        for (CombatType defender = TYPE_ROCK; defender < TYPE_COUNT; defender++) {
            assert_int_equal(combat_damage(10, attacker, defender), damage[attacker][defender]);
            assert_int_equal(type_set_has(types_that_beat(defender), attacker),
                             damage[attacker][defender] == 20);
        }
    }
}

TEST(half_damage_rounds_down_but_never_to_nothing)
{
    assert_int_equal(combat_damage(5, TYPE_ROCK, TYPE_PAPER), 2);
    assert_int_equal(combat_damage(1, TYPE_ROCK, TYPE_PAPER), 1);
}

TEST(a_blow_is_explained_by_the_types_that_would_cause_it)
{
    const Fighter unknown = {1, 4, .types = ANY_TYPE};
    assert_int_equal(combat_explain_target((Blow){&(Fighter){1, 4, .types = ROCK}, &unknown, false}, 8),
                     SCISSORS | LIZARD);
    assert_int_equal(combat_explain_target((Blow){&(Fighter){1, 4, .types = ROCK}, &unknown, false}, 4),
                     ROCK);
    assert_int_equal(combat_explain_target((Blow){&(Fighter){1, 1, .types = ROCK}, &unknown, false}, 1),
                     ROCK | PAPER | SPOCK);
    assert_int_equal(combat_explain_striker((Blow){&unknown, &(Fighter){1, 1, .types = ROCK}, false}, 8),
                     PAPER | SPOCK);
    assert_int_equal(combat_explain_striker((Blow){&unknown, &(Fighter){1, 1, .types = ROCK}, false}, 2),
                     SCISSORS | LIZARD);
}

TEST(a_forecast_spans_the_suspected_types)
{
    Forecast unsure = combat_forecast((Fighter){6, 4, .types = ROCK}, (Fighter){8, 3, .types = ANY_TYPE});
    REQUIRE(unsure.dealt.least == 2 && unsure.dealt.most == 8 && unsure.kills == MAYBE);
    REQUIRE(unsure.taken.least == 0 && unsure.taken.most == 6 && unsure.dies == MAYBE);
    Forecast good =
        combat_forecast((Fighter){1, 4, .types = ROCK}, (Fighter){8, 3, .types = SCISSORS | LIZARD});
    REQUIRE(good.kills == SURELY && good.taken.most == 0 && good.dies == NEVER);
    Forecast bad = combat_forecast((Fighter){6, 4, .types = ROCK}, (Fighter){8, 3, .types = PAPER});
    REQUIRE(bad.kills == NEVER && bad.dies == SURELY);
}

TEST(the_defender_strikes_back_and_the_attacker_falls_back)
{
    Trial *trial = trial_new(". . .+1 . . r . . O");
    trial_move(trial, 0, 6, 0);
    assert_int_equal(trial_monster(trial, 0)->health, 8);
    assert_int_equal(trial->game->units[0].health, 18);
    assert_at(trial->game->units[0].at, 5, 0);
    assert_int_equal(trial->game->units[0].moves, 1);
    trial_free(trial);
}

TEST(the_winner_takes_the_tile_unharmed)
{
    Trial *trial = trial_new(". . .+2 . . g . . O");
    trial_move(trial, 1, 6, 0);
    assert_int_equal(trial_count(trial, EVENT_COUNTER), 0);
    assert_int_equal(trial->game->units[1].health, 20);
    assert_int_equal(trial->game->units[1].kills, 1);
    assert_at(trial->game->units[1].at, 6, 0);
    assert_int_equal(view_enemy_count(&trial->view), 0);
    trial_free(trial);
}

TEST(both_sides_narrow_their_suspects)
{
    Trial *trial = trial_new(". . .+1 2 r . . . r O");
    trial_set_type(trial, SPECIES_RAT, TYPE_LIZARD);
    trial_move(trial, 1, 5, 0);
    assert_int_equal(trial_event(trial, EVENT_DEDUCE).types, SCISSORS | LIZARD);
    assert_int_equal(trial_monster(trial, 0)->suspects[1], PAPER | SPOCK);
    /* The party's knowledge holds for the species; a monster's is its own, and for that hero alone. */
    assert_int_equal(view_unit(&trial->view, 4)->types, SCISSORS | LIZARD);
    assert_int_equal(trial->view.suspected[SPECIES_GOBLIN], ANY_TYPE);
    assert_int_equal(trial_monster(trial, 1)->suspects[1], ANY_TYPE);
    assert_int_equal(trial_monster(trial, 0)->suspects[0], ANY_TYPE);
    trial_free(trial);
}

TEST(a_second_probe_settles_the_type)
{
    Trial *trial = trial_new(". . .+2 r 3 O");
    trial_set_type(trial, SPECIES_RAT, TYPE_LIZARD);
    trial_move(trial, 1, 4, 0);
    trial_move(trial, 2, 4, 0);
    assert_int_equal(trial->view.suspected[SPECIES_RAT], LIZARD);
    trial_free(trial);
}

TEST(a_monsters_own_attack_teaches_both_sides_too)
{
    Trial *trial = trial_new(". . .+3 . r O");
    trial_end_turn(trial);
    assert_int_equal(trial->game->units[2].health, 16);
    assert_int_equal(trial->view.suspected[SPECIES_RAT], ROCK | SPOCK);
    assert_int_equal(trial_monster(trial, 0)->suspects[2], SCISSORS | LIZARD);
    trial_free(trial);
}

TEST(an_attack_needs_a_free_tile_to_fall_back_on)
{
    Trial *trial = trial_new(ARENA);
    assert_false(trial_submit(trial, command_move(0, (Point){6, 0})));
    assert_contains(trial->error.message, "Every tile beside it");
    trial_move(trial, 2, 6, 0); /* its own tile will do */
    assert_at(trial->game->units[2].at, 5, 0);
    trial_move(trial, 1, 6, 0); /* over friend and foe, to strike from behind */
    assert_at(trial->game->units[1].at, 7, 0);
    assert_int_equal(trial->game->units[1].moves, 0);
    trial_free(trial);
}

TEST(a_hero_attacks_once_a_turn_and_may_walk_on)
{
    Trial *trial = trial_new(ARENA);
    trial_move(trial, 2, 6, 0);
    assert_false(trial_submit(trial, command_move(2, (Point){6, 0})));
    assert_contains(trial->error.message, "already attacked");
    trial_move(trial, 2, 8, 0);
    trial_end_turn(trial);
    assert_true(trial->view.units[2].may_attack);
    trial_free(trial);
}

static Forecast forecast_of(const Trial *trial, Point enemy)
{
    Search search = {0};
    Route route;
    REQUIRE(view_route(&trial->view, &search, 0, enemy, &route, NULL));
    search_free(&search);
    return view_forecast(&trial->view, 0, &route);
}

TEST(the_forecast_counts_what_lies_on_the_way)
{
    Trial *trial = trial_new(". . .+r . w 1 ^ . r O");
    trial->game->species[SPECIES_RAT].suspected = ROCK;
    trial->game->units[0].health = 7;
    trial_refresh(trial);
    Forecast sharpened = forecast_of(trial, (Point){3, 0});
    REQUIRE(sharpened.dealt.least == 6 && sharpened.dealt.most == 6 && sharpened.dies == NEVER);
    Forecast trapped = forecast_of(trial, (Point){9, 0});
    REQUIRE(trapped.dealt.most == 4 && trapped.dies == SURELY);
    trial_free(trial);
}

TEST(the_forecast_allows_for_healing_by_discovery)
{
    Trial *trial = trial_new(". . .+1 .'. r'. O");
    trial->game->species[SPECIES_RAT].suspected = ROCK;
    trial->game->units[0].health = 2;
    trial_refresh(trial);
    assert_int_equal(forecast_of(trial, (Point){6, 0}).dies, MAYBE);
    trial_move(trial, 0, 6, 0);
    assert_int_equal(trial->game->units[0].health, 1);
    trial_free(trial);
}

TEST(a_kill_is_seen_even_if_the_charge_left_its_room_dark)
{
    Trial *trial = trial_new(". . .+. 2:.\n"
                             "- - - - : +\n"
                             "# # # O r g\n");
    trial_move(trial, 1, 5, 1);
    assert_true(trial_event(trial, EVENT_DEATH).seen);
    trial_free(trial);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(all_25_pairings),
        cmocka_unit_test(half_damage_rounds_down_but_never_to_nothing),
        cmocka_unit_test(a_blow_is_explained_by_the_types_that_would_cause_it),
        cmocka_unit_test(a_forecast_spans_the_suspected_types),
        cmocka_unit_test(the_defender_strikes_back_and_the_attacker_falls_back),
        cmocka_unit_test(the_winner_takes_the_tile_unharmed),
        cmocka_unit_test(both_sides_narrow_their_suspects),
        cmocka_unit_test(a_second_probe_settles_the_type),
        cmocka_unit_test(a_monsters_own_attack_teaches_both_sides_too),
        cmocka_unit_test(an_attack_needs_a_free_tile_to_fall_back_on),
        cmocka_unit_test(a_hero_attacks_once_a_turn_and_may_walk_on),
        cmocka_unit_test(the_forecast_counts_what_lies_on_the_way),
        cmocka_unit_test(the_forecast_allows_for_healing_by_discovery),
        cmocka_unit_test(a_kill_is_seen_even_if_the_charge_left_its_room_dark),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
