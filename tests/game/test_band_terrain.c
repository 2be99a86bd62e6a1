/* Pushes, and terrain, in a fight against a warband. */
#include "support/check.h"

#include "base/text.h"
#include "game/arena.h"

#define OTHERS "2 3 . . . . . g\n"

static int trait_named(const Rules *rules, const char *id)
{
    Vocabulary names;
    rules_vocabulary(rules, &names);
    return names_find(names.lists[TRAIT_IDS], id);
}

static Trial *arena_with_trait(const char *drawing, const char *types, const char *trait)
{
    Rules rules = arena_rules();
    rules.species[SPECIES_RAT].campaign.traits.of[trait_named(&rules, trait)] = 1;
    return arena_with_rules(drawing, types, &rules);
}

TEST(a_blow_with_the_advantage_pushes_all_but_the_heavy_out_of_reach)
{
    const struct {
        const char *types, *trait;
        int column, dealt, taken;
    } cases[] = {{"SP", "fireproof", 2, 8, 0}, {"RP", "fireproof", 1, 4, 2}, {"SP", "heavy", 1, 8, 1}};
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        Trial *trial = arena_with_trait("1 r . . . . . .\n" OTHERS, cases[i].types, cases[i].trait);
        trial_move(trial, 0, 1, 1);
        assert_at(trial_monster(trial, 0)->at, cases[i].column, 1);
        assert_at(trial->game->units[0].at, 0, 1);
        assert_monster_lost(trial, 0, cases[i].dealt);
        assert_hero_lost(trial, 0, cases[i].taken);
        trial_free(trial);
    }
}

TEST(a_push_into_a_wall_a_pillar_or_a_body_is_a_crash)
{
    const struct {
        const char *drawing;
        int column, other;
    } cases[] = {{"1 r . . . . . .\n" OTHERS, 4, -1},
                 {"1 r . # . . . .\n" OTHERS, 2, 0},
                 {"1 r . I . . . .\n" OTHERS, 2, 0},
                 {"1 r . r . . . .\n" OTHERS, 2, CRASH}};
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        Trial *trial = arena_new(cases[i].drawing, "RP");
        arena_shove(trial, 1, 1);
        assert_at(trial_monster(trial, 0)->at, cases[i].column, 1);
        assert_monster_lost(trial, 0, cases[i].other < 0 ? 0 : CRASH);
        assert_monster_lost(trial, 1, cases[i].other < 0 ? 0 : cases[i].other);
        trial_free(trial);
    }
}

TEST(monsters_block_the_way_and_friends_do_not)
{
    Trial *trial = arena_new("1 2 . r . 3\n", "R");
    assert_false(trial_submit(trial, command_move(0, (Point){4, 1})));
    trial_move(trial, 0, 2, 1);
    trial_free(trial);
}

TEST(a_chasm_swallows_all_but_bosses_and_what_flies)
{
    Trial *trial = arena_new("1 r . C . . . .\n" OTHERS, "RP");
    arena_shove(trial, 1, 1);
    assert_int_equal(trial_event(trial, EVENT_HURT).what, HARM_PLUNGE);
    assert_false(unit_alive(trial_monster(trial, 0)));
    trial_free(trial);
    Trial *spared[] = {arena_new("1 B . C . . . .\n" OTHERS, "RP"),
                       arena_with_trait("1 r . C . . . .\n" OTHERS, "RP", "flying")};
    for (int i = 0; i < 2; i++) {
        arena_shove(spared[i], 1, 1);
        assert_at(trial_monster(spared[i], 0)->at, 2, 1);
        assert_monster_lost(spared[i], 0, 0);
        trial_free(spared[i]);
    }
}

TEST(ice_and_oil_carry_a_body_on_and_a_web_holds_it)
{
    const struct {
        const char *drawing;
        int column, damage;
    } cases[] = {{"1 r i i i i . .\n" OTHERS, 6, 0},
                 {"1 r o o o o o o\n" OTHERS, 7, 2 * CRASH},
                 {"1 r i x i i . .\n" OTHERS, 3, 0}};
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        Trial *trial = arena_new(cases[i].drawing, "RP");
        arena_shove(trial, 1, 1);
        assert_at(trial_monster(trial, 0)->at, cases[i].column, 1);
        assert_monster_lost(trial, 0, cases[i].damage);
        trial_free(trial);
    }
}

TEST(fire_spreads_a_tile_a_turn_through_grass_and_dies)
{
    Trial *trial = arena_new("1 F G G G . i .\n" OTHERS, "R");
    trial_end_turn(trial);
    assert_terrain(trial, 2, 1, "fire");
    assert_terrain(trial, 3, 1, "grass");
    for (int turn = 1; turn < arena_row(trial, "fire")->lasts; turn++) {
        assert_terrain(trial, 1, 1, "fire");
        trial_end_turn(trial);
    }
    assert_terrain(trial, 1, 1, "ash");
    assert_terrain(trial, 3, 1, "fire");
    assert_terrain(trial, 6, 1, "ice");
    trial_free(trial);
}

TEST(fire_takes_a_whole_pool_of_oil_at_once_and_melts_ice)
{
    Trial *trial = arena_new("1 i F o o r . o\n" OTHERS, "RP");
    arena_lay(trial, 5, 1, "oil");
    trial_end_turn(trial);
    assert_terrain(trial, 1, 1, "water");
    assert_terrain(trial, 5, 1, "fire");
    assert_terrain(trial, 7, 1, "oil");
    assert_monster_lost(trial, 0, arena_row(trial, "fire")->hurts);
    trial_free(trial);
}

TEST(fire_sets_alight_and_water_slows_and_puts_out)
{
    Trial *trial = arena_new("1 F W . . . . .\n" OTHERS, "R");
    const Unit *hero = &trial->game->units[0];
    const Terrain *fire = arena_row(trial, "fire");
    trial_move(trial, 0, 1, 1);
    assert_hero_lost(trial, 0, fire->hurts);
    assert_int_equal(hero->statuses.of[fire->status - 1], fire->amount);
    assert_false(trial_submit(trial, (Command){.kind = COMMAND_UNDO}));
    trial_move(trial, 0, 2, 1);
    assert_int_equal(hero->statuses.of[fire->status - 1], 0);
    assert_int_equal(hero->moves, 3 - arena_row(trial, "water")->cost);
    trial_free(trial);
}

TEST(a_struck_barrel_rolls_to_a_body_and_sets_off_the_next)
{
    Trial *trial = arena_new("1 0 . . . r . .\n"
                             "2 3 . I . 0 . g\n",
                             "RP");
    trial_move(trial, 0, 1, 1);
    assert_int_equal(trial_count(trial, EVENT_BURST), 2);
    assert_monster_lost(trial, 0, 2 * arena_row(trial, "barrel")->bursts);
    assert_monster_lost(trial, 1, 0);
    assert_hero_lost(trial, 0, 0);
    assert_terrain(trial, 1, 1, "floor");
    assert_terrain(trial, 4, 1, "fire");
    assert_terrain(trial, 3, 2, "rubble");
    assert_true(trial->game->units[0].has_attacked);
    trial_free(trial);
}

TEST(a_chasm_takes_a_barrel_and_a_crash_bursts_one)
{
    Trial *trial = arena_new("1 0 . C r . . .\n" OTHERS, "RP");
    trial_move(trial, 0, 1, 1);
    assert_int_equal(trial_count(trial, EVENT_BURST), 0);
    assert_terrain(trial, 1, 1, "floor");
    trial_free(trial);
    trial = arena_new("1 r . . 0 . . .\n" OTHERS, "RP");
    arena_shove(trial, 1, 1);
    assert_monster_lost(trial, 0, CRASH + arena_row(trial, "barrel")->bursts);
    trial_free(trial);
}

TEST(a_brazier_spills_fire_beyond_it_which_is_gone_with_the_fight)
{
    Trial *trial = arena_new("1 Z . r . . . .\n"
                             ". . . 2 . 3 . .\n",
                             "R");
    trial_move(trial, 0, 1, 1);
    for (int x = 1; x <= 3; x++)
        assert_terrain(trial, x, 1, "fire");
    assert_terrain(trial, 2, 2, "fire");
    assert_terrain(trial, 4, 1, "floor");
    assert_monster_lost(trial, 0, arena_row(trial, "fire")->hurts);
    trial_monster(trial, 0)->health = 1;
    trial_move(trial, 1, 3, 1);
    assert_false(game_in_fight(trial->game));
    assert_terrain(trial, 2, 1, "ash");
    trial_free(trial);
}

TEST(a_pillar_stops_a_shot_and_a_chasm_does_not)
{
    const char *drawings[] = {"r . I 1 . . . .\n" OTHERS, "r . C 1 . . . .\n" OTHERS};
    for (int i = 0; i < 2; i++) {
        Trial *trial = arena_new(drawings[i], "RP");
        trial_monster(trial, 0)->intent = (Intent){{INTENT_SHOOT, .range = 6}, .way = EAST};
        trial_end_turn(trial);
        assert_hero_lost(trial, 0, i * STRENGTH);
        trial_free(trial);
    }
}

TEST(each_typed_hazard_strikes_as_its_type_and_so_probes)
{
    static const char *const hazards[TYPE_COUNT] = {"rockfall", "rune", "blades", "venom", "beam"};
    static const char *const bands[TYPE_COUNT] = {"RPSLK", "PSLKR", "SLKRP", "LKRPS", "KRPSL"};
    for (int i = 0; i < TYPE_COUNT * TYPE_COUNT; i++) {
        CombatType hazard = (CombatType)(i / TYPE_COUNT);
        CombatType type = (CombatType)(i % TYPE_COUNT);
        Trial *trial = arena_new("1 r . . . . . .\n"
                                 "2 3 . . g g g g\n",
                                 bands[type]);
        arena_lay(trial, 3, 1, hazards[hazard]);
        int strength = arena_row(trial, hazards[hazard])->hurts;
        arena_shove(trial, 1, 1);
        assert_at(trial_monster(trial, 0)->at, 3, 1);
        bool is_beaten = type_set_has(types_beaten_by(hazard), type);
        assert_monster_lost(trial, 0, type == hazard ? strength : is_beaten ? 2 * strength : strength / 2);
        assert_int_equal(trial_monster(trial, 0)->suspected, type == hazard ? type_set_of(type)
                                                             : is_beaten    ? types_beaten_by(hazard)
                                                                            : types_that_beat(hazard));
        trial_free(trial);
    }
}

TEST(steps_cost_nothing_more_once_the_last_web_has_burnt)
{
    Trial *trial = arena_new("1 . F x . . . .\n" OTHERS, "R");
    assert_true(trial->game->has_costs);
    trial_end_turn(trial);
    assert_false(trial->game->has_costs);
    trial_free(trial);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_blow_with_the_advantage_pushes_all_but_the_heavy_out_of_reach),
        cmocka_unit_test(a_push_into_a_wall_a_pillar_or_a_body_is_a_crash),
        cmocka_unit_test(monsters_block_the_way_and_friends_do_not),
        cmocka_unit_test(a_chasm_swallows_all_but_bosses_and_what_flies),
        cmocka_unit_test(ice_and_oil_carry_a_body_on_and_a_web_holds_it),
        cmocka_unit_test(fire_spreads_a_tile_a_turn_through_grass_and_dies),
        cmocka_unit_test(fire_takes_a_whole_pool_of_oil_at_once_and_melts_ice),
        cmocka_unit_test(fire_sets_alight_and_water_slows_and_puts_out),
        cmocka_unit_test(a_struck_barrel_rolls_to_a_body_and_sets_off_the_next),
        cmocka_unit_test(a_chasm_takes_a_barrel_and_a_crash_bursts_one),
        cmocka_unit_test(a_brazier_spills_fire_beyond_it_which_is_gone_with_the_fight),
        cmocka_unit_test(a_pillar_stops_a_shot_and_a_chasm_does_not),
        cmocka_unit_test(each_typed_hazard_strikes_as_its_type_and_so_probes),
        cmocka_unit_test(steps_cost_nothing_more_once_the_last_web_has_burnt),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
