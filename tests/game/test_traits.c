/* Each trait by example. The first hero is rock, like the monsters, with health 20 and strength 4; the rat
 * has health 12, strength 2 and speed 3. */
#include "support/check.h"

#include "base/text.h"
#include "game/fixture.h"

#define DUEL "3 2 . . . . . . .+1 r . . . O"

static Trial *with_trait(const char *drawing, int species, FixedTrait trait, int amount)
{
    Rules rules = fixture_rules();
    rules.species[species].traits.of[trait] = (uint8_t)amount;
    if (trait == TRAIT_SPLITTER || trait == TRAIT_SUMMONER)
        text_print(rules.species[species].spawn, sizeof rules.species[species].spawn, "goblin");
    return trial_with_rules(drawing, &rules);
}

static Trial *rat_with(FixedTrait trait, int amount)
{
    return with_trait(DUEL, SPECIES_RAT, trait, amount);
}

TEST(armour_softens_blows_and_may_hide_what_they_would_tell)
{
    Trial *trial = rat_with(TRAIT_ARMOURED, 3);
    trial_monster(trial, 0)->statuses.of[STATUS_DAZED] = 1;
    trial_move(trial, 0, 10, 0);
    assert_int_equal(trial_event(trial, EVENT_STRIKE).amount, 1);
    assert_int_equal(trial->view.suspected[SPECIES_RAT], type_set_of(TYPE_ROCK) | types_that_beat(TYPE_ROCK));
    trial_free(trial);
}

TEST(edge_adds_to_the_advantage_and_riposte_to_the_counterattack)
{
    Trial *trial = rat_with(TRAIT_RIPOSTE, 4);
    trial->game->units[0].traits.of[TRAIT_EDGE] = 3;
    trial_set_type(trial, SPECIES_RAT, TYPE_LIZARD);
    trial_move(trial, 0, 10, 0);
    assert_int_equal(trial_event(trial, EVENT_STRIKE).amount, 11);
    assert_int_equal(trial_event(trial, EVENT_COUNTER).amount, 3);
    trial_free(trial);
}

TEST(a_leech_heals_after_its_own_attack_only)
{
    Trial *trial = rat_with(TRAIT_LEECH, 3);
    trial_move(trial, 0, 10, 0);
    assert_int_equal(trial_monster(trial, 0)->health, 8);
    trial_end_turn(trial);
    assert_int_equal(trial_monster(trial, 0)->health, 7);
    trial_free(trial);
}

TEST(a_ranged_monster_backs_off_and_is_not_answered)
{
    Trial *trial = rat_with(TRAIT_RANGED, 3);
    trial_end_turn(trial);
    assert_at(trial_monster(trial, 0)->at, 12, 0);
    assert_int_equal(trial->view.units[0].health, 18);
    assert_int_equal(trial_count(trial, EVENT_COUNTER), 0);
    trial_free(trial);
}

TEST(a_swift_monster_darts_back)
{
    Trial *trial = rat_with(TRAIT_SWIFT, 2);
    trial_end_turn(trial);
    assert_int_equal(trial_count(trial, EVENT_COUNTER), 1);
    assert_at(trial_monster(trial, 0)->at, 12, 0);
    trial_free(trial);
}

TEST(a_healer_heals_another_and_never_itself)
{
    Trial *trial = with_trait("3 2 .+1 . . . . . . . . . r g O", SPECIES_RAT, TRAIT_HEALER, 5);
    trial_monster(trial, 0)->health = trial_monster(trial, 1)->health = 1;
    trial_end_turn(trial);
    assert_int_equal(trial_monster(trial, 0)->health, 1);
    assert_int_equal(trial_monster(trial, 1)->health, 6);
    trial_free(trial);
}

TEST(a_splitter_leaves_its_spawn_and_its_tile_to_the_killer)
{
    Trial *trial = rat_with(TRAIT_SPLITTER, 2);
    trial_monster(trial, 0)->health = 1;
    trial_move(trial, 0, 10, 0);
    assert_at(trial->view.units[0].at, 10, 0);
    assert_int_equal(view_enemy_count(&trial->view), 2);
    assert_int_equal(trial->view.units[3].species, SPECIES_GOBLIN);
    trial_free(trial);
}

TEST(a_summoner_calls_every_other_turn_until_it_has_no_more)
{
    Trial *trial = with_trait("3 2 .+1 . . . . . . . . . . . . . . . . . . . . . . . . B O", SPECIES_BOSS,
                              TRAIT_SUMMONER, 2);
    const int expected[] = {2, 2, 3, 3, 3};
    for (int turn = 0; turn < 5; turn++) {
        trial_end_turn(trial);
        assert_int_equal(view_enemy_count(&trial->view), expected[turn]);
    }
    trial_free(trial);
}

TEST(a_pack_weakens_as_it_thins)
{
    Trial *trial = with_trait("3 2 .+1 r r r r O", SPECIES_RAT, TRAIT_PACK, 2);
    trial_move(trial, 1, 2, 0);
    assert_int_equal(trial_monster(trial, 3)->stats.strength, 2 + 2 * LARGEST_PACK);
    trial_monster(trial, 0)->health = trial_monster(trial, 1)->health = 0;
    trial_refresh(trial);
    trial_move(trial, 1, 1, 0);
    assert_int_equal(trial_monster(trial, 3)->stats.strength, 4);
    trial_free(trial);
}

TEST(spores_hurt_the_killer)
{
    Trial *trial = rat_with(TRAIT_SPORES, 4);
    trial_monster(trial, 0)->health = 1;
    trial_move(trial, 0, 10, 0);
    assert_int_equal(trial->view.units[0].health, 16);
    trial_free(trial);
}

TEST(a_snare_holds_for_one_turn)
{
    Trial *trial = rat_with(TRAIT_SNARES, 1);
    trial_end_turn(trial);
    assert_int_equal(trial->view.units[0].moves, 1);
    trial_monster(trial, 0)->statuses.of[STATUS_DAZED] = 1;
    trial_end_turn(trial);
    assert_int_equal(trial->view.units[0].moves, 4);
    trial_free(trial);
}

TEST(regrowth_stops_for_a_turn_after_a_blow_with_the_advantage)
{
    for (int scorches = 0; scorches < 2; scorches++) {
        Trial *trial = rat_with(TRAIT_REGROWS, 3);
        trial_set_type(trial, SPECIES_RAT, scorches ? TYPE_LIZARD : TYPE_ROCK);
        trial_move(trial, 0, 10, 0);
        trial_end_turn(trial);
        assert_int_equal(trial_count(trial, EVENT_HEAL), !scorches);
        trial_free(trial);
    }
}

TEST(a_cleave_hits_every_hero_beside_it_and_only_one_answers)
{
    Trial *trial = with_trait("3 . .+1 B 2 O", SPECIES_BOSS, TRAIT_CLEAVES, 1);
    trial_end_turn(trial);
    assert_int_equal(trial_count(trial, EVENT_STRIKE), 2);
    assert_int_equal(trial_count(trial, EVENT_COUNTER), 1);
    trial_free(trial);
}

TEST(at_half_health_a_monster_rages_or_shifts)
{
    Trial *trial = rat_with(TRAIT_RAGE, 3);
    trial_monster(trial, 0)->health = 10;
    trial_move(trial, 0, 10, 0);
    assert_int_equal(trial_event(trial, EVENT_COUNTER).amount, 2);
    assert_int_equal(trial->view.units[3].stats.strength, 5);
    trial_free(trial);

    trial = rat_with(TRAIT_SHIFTS, 1);
    trial_monster(trial, 0)->health = 10;
    trial_move(trial, 0, 10, 0);
    assert_int_not_equal(trial_monster(trial, 0)->type, TYPE_ROCK);
    assert_int_equal(trial->view.units[3].types, ANY_TYPE & ~type_set_of(TYPE_ROCK));
    trial_free(trial);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(armour_softens_blows_and_may_hide_what_they_would_tell),
        cmocka_unit_test(edge_adds_to_the_advantage_and_riposte_to_the_counterattack),
        cmocka_unit_test(a_leech_heals_after_its_own_attack_only),
        cmocka_unit_test(a_ranged_monster_backs_off_and_is_not_answered),
        cmocka_unit_test(a_swift_monster_darts_back),
        cmocka_unit_test(a_healer_heals_another_and_never_itself),
        cmocka_unit_test(a_splitter_leaves_its_spawn_and_its_tile_to_the_killer),
        cmocka_unit_test(a_summoner_calls_every_other_turn_until_it_has_no_more),
        cmocka_unit_test(a_pack_weakens_as_it_thins),
        cmocka_unit_test(spores_hurt_the_killer),
        cmocka_unit_test(a_snare_holds_for_one_turn),
        cmocka_unit_test(regrowth_stops_for_a_turn_after_a_blow_with_the_advantage),
        cmocka_unit_test(a_cleave_hits_every_hero_beside_it_and_only_one_answers),
        cmocka_unit_test(at_half_health_a_monster_rages_or_shifts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
