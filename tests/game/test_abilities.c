#include "support/check.h"

#include "game/fixture.h"

#define PARTY "5 4 3 2 .+1 r . . . O"

static bool use(Trial *trial, CombatType hero, int x)
{
    return trial_submit(trial, command_ability((int)hero, (Point){x, 0}));
}

TEST(a_shove_moves_and_dazes_and_then_needs_its_cooldown)
{
    Trial *trial = trial_new(PARTY);
    assert_true(use(trial, TYPE_ROCK, 6));
    assert_at(trial_monster(trial, 0)->at, 8, 0);
    trial_move(trial, 0, 8, 0);
    assert_int_equal(trial_count(trial, EVENT_COUNTER), 0);
    trial_end_turn(trial);
    assert_int_equal(trial_count(trial, EVENT_STRIKE), 0);
    assert_false(use(trial, TYPE_ROCK, 8));
    assert_contains(trial->error.message, "ready in 2 turns");
    trial_free(trial);
}

TEST(a_dazed_boss_still_takes_its_turn_and_stays_in_its_lair)
{
    Trial *trial = trial_new("3 2 .+1 O B+.");
    trial_move(trial, 0, 4, 0);
    assert_true(use(trial, TYPE_ROCK, 5));
    assert_at(trial_monster(trial, 0)->at, 5, 0);
    trial_end_turn(trial);
    assert_int_equal(trial_count(trial, EVENT_STRIKE), 1);
    trial_free(trial);
}

TEST(scrying_rules_out_wrong_types_only)
{
    Trial *trial = trial_new(PARTY);
    assert_true(use(trial, TYPE_PAPER, 6));
    assert_int_equal(type_set_size(trial->view.suspected[SPECIES_RAT]), 3);
    trial->game->units[TYPE_PAPER].cooldown = 0;
    assert_true(use(trial, TYPE_PAPER, 6));
    assert_int_equal(trial->view.suspected[SPECIES_RAT], type_set_of(TYPE_ROCK));
    trial->game->units[TYPE_PAPER].cooldown = 0;
    assert_false(use(trial, TYPE_PAPER, 6));
    trial_free(trial);
}

TEST(a_leap_gives_back_the_moves_and_the_attack)
{
    Trial *trial = trial_new("5 4 1 2 .+3 B O");
    const UnitView *duelist = &trial->view.units[TYPE_SCISSORS];
    trial_move(trial, TYPE_SCISSORS, 6, 0);
    assert_true(!duelist->may_attack && duelist->moves < duelist->stats.speed);
    assert_true(use(trial, TYPE_SCISSORS, 7));
    assert_true(duelist->may_attack && duelist->statuses.of[STATUS_SHIELDED] &&
                duelist->moves == duelist->stats.speed);
    trial_free(trial);
}

TEST(a_leap_never_lands_out_of_sight)
{
    Trial *trial = trial_new("5 4 3 2 1 p+r O");
    assert_false(use(trial, TYPE_SCISSORS, 6));
    assert_true(use(trial, TYPE_SCISSORS, 5));
    assert_int_equal(trial_count(trial, EVENT_ITEM), 1);
    assert_int_equal(trial->view.units[TYPE_SCISSORS].moves, 4);
    assert_false(trial_submit(trial, (Command){.kind = COMMAND_UNDO}));
    trial_free(trial);
}

TEST(a_swap_trades_places)
{
    Trial *trial = trial_new(PARTY);
    assert_false(use(trial, TYPE_LIZARD, 1));
    assert_true(use(trial, TYPE_LIZARD, 5));
    assert_at(trial->view.units[TYPE_LIZARD].at, 5, 0);
    assert_at(trial->view.units[TYPE_ROCK].at, 1, 0);
    trial_free(trial);
}

TEST(a_shield_takes_one_blow_which_still_tells_the_type)
{
    Trial *trial = trial_new(PARTY);
    trial_move(trial, TYPE_SPOCK, 4, 0);
    assert_true(use(trial, TYPE_SPOCK, 5));
    trial_end_turn(trial);
    assert_int_equal(trial->view.units[0].health, 20);
    assert_int_equal(trial_event(trial, EVENT_DEDUCE).types, type_set_of(TYPE_ROCK));
    trial_end_turn(trial);
    assert_int_equal(trial->view.units[0].health, 18);
    trial_free(trial);
}

TEST(classic_has_no_abilities)
{
    Trial *trial = trial_new(PARTY);
    trial->game->campaign.mode = MODE_CLASSIC;
    assert_false(use(trial, TYPE_ROCK, 6));
    trial_free(trial);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_shove_moves_and_dazes_and_then_needs_its_cooldown),
        cmocka_unit_test(a_dazed_boss_still_takes_its_turn_and_stays_in_its_lair),
        cmocka_unit_test(scrying_rules_out_wrong_types_only),
        cmocka_unit_test(a_leap_gives_back_the_moves_and_the_attack),
        cmocka_unit_test(a_leap_never_lands_out_of_sight),
        cmocka_unit_test(a_swap_trades_places),
        cmocka_unit_test(a_shield_takes_one_blow_which_still_tells_the_type),
        cmocka_unit_test(classic_has_no_abilities),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
