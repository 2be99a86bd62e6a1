/* Calls, intents, aims and bosses: the course of a fight against a warband. */
#include "support/check.h"

#include "base/text.h"
#include "game/arena.h"

#define OTHERS "2 3 . . . . . g\n"
#define FACE_TO_FACE "1 r . . . . . .\n" OTHERS

static bool call(Trial *trial, int x, int y, CombatType type)
{
    Command command = command_move(0, (Point){x, y});
    command.call = type_set_of(type);
    return trial_submit(trial, command);
}

static Rules rules_with_move(Move move)
{
    Rules rules = arena_rules();
    rules.species[SPECIES_RAT].campaign.moves[0] = move;
    return rules;
}

static Trial *arena_with_move(const char *drawing, const char *types, Move move)
{
    Rules rules = rules_with_move(move);
    return arena_with_rules(drawing, types, &rules);
}

static void give_spawn(BandForm *form, int count)
{
    text_print(form->spawn, sizeof form->spawn, "goblin");
    form->spawns = count;
}

TEST(the_party_steps_in_together_and_is_sealed_in)
{
    Rules rules = arena_rules();
    Trial *trial = trial_with_rules("1 2 3+. . . . r\n"
                                    "O . .|. . . . g\n",
                                    &rules);
    assert_int_equal(view_enemy_count(&trial->view), 0);
    assert_int_equal(view_hint_at(&trial->view, (Point){3, 0})->banner[TYPE_ROCK], 2);
    trial_move(trial, 2, 3, 0);
    assert_int_equal(trial_event(trial, EVENT_FIGHT_BEGINS).amount, 2);
    for (int hero = 0; hero < 3; hero++)
        assert_true(trial->game->units[hero].at.x >= 3 && trial->game->units[hero].moves == 4);
    assert_false(trial_submit(trial, (Command){.kind = COMMAND_UNDO}));
    assert_false(trial_submit(trial, command_move(0, (Point){2, 0})));
    trial_free(trial);
}

TEST(a_right_call_staggers_and_recharges_and_the_banner_gives_the_rest)
{
    Trial *trial = arena_with_move(FACE_TO_FACE, "RP", (Move){.kind = INTENT_HUNT});
    trial->game->units[0].cooldown = SHOVE_BLOWS;
    assert_false(call(trial, 1, 1, TYPE_SPOCK));
    assert_true(call(trial, 1, 1, TYPE_ROCK));
    assert_int_equal(trial_event(trial, EVENT_STRIKE).types,
                     type_set_of(TYPE_ROCK) | type_set_of(TYPE_PAPER));
    assert_int_equal(trial->game->units[0].cooldown, 0);
    assert_int_equal(trial_monster(trial, 1)->suspected, type_set_of(TYPE_PAPER));
    assert_monster_lost(trial, 0, STRENGTH);
    assert_hero_lost(trial, 0, 0);
    trial_end_turn(trial);
    assert_int_equal(trial_count(trial, EVENT_STRIKE), 0);
    assert_false(call(trial, 1, 1, TYPE_ROCK));
    trial_free(trial);
}

TEST(a_wrong_call_costs_the_blow_the_ability_and_a_hard_answer)
{
    Trial *trial = arena_new(FACE_TO_FACE, "RP");
    assert_true(call(trial, 1, 1, TYPE_PAPER));
    assert_monster_lost(trial, 0, 0);
    assert_int_equal(trial_monster(trial, 0)->stats.strength, STRENGTH + 1);
    assert_hero_lost(trial, 0, 2 * STRENGTH);
    assert_true(trial->game->units[0].has_attacked && trial->game->units[0].cooldown == SHOVE_BLOWS);
    assert_int_equal(trial_monster(trial, 0)->suspected, type_set_of(TYPE_ROCK));
    trial_free(trial);
}

TEST(leaving_a_monsters_side_costs_a_blow_from_each_and_is_final)
{
    Trial *trial = arena_new("r 1 r . . . . .\n"
                             ". . . . 2 3 . .\n",
                             "RP");
    trial_move(trial, 0, 3, 2);
    assert_hero_lost(trial, 0, 2 * PARTING);
    assert_int_equal(trial_event(trial, EVENT_HURT).what, HARM_PARTING);
    assert_false(trial_submit(trial, (Command){.kind = COMMAND_UNDO}));
    trial_move(trial, 1, 4, 1);
    assert_true(trial_submit(trial, (Command){.kind = COMMAND_UNDO}));
    trial_free(trial);
}

TEST(blows_and_kills_recharge_an_ability_and_waiting_does_not)
{
    Trial *trial = arena_new(FACE_TO_FACE, "RP");
    const Unit *hero = &trial->game->units[0];
    arena_shove(trial, 1, 1);
    trial_end_turn(trial);
    trial_end_turn(trial);
    assert_int_equal(hero->cooldown, SHOVE_BLOWS);
    trial_move(trial, 0, 4, 1);
    assert_int_equal(hero->cooldown, SHOVE_BLOWS - 1);
    trial_end_turn(trial);
    trial_monster(trial, 0)->health = 1;
    trial_move(trial, 0, 4, 1);
    assert_int_equal(hero->cooldown, SHOVE_BLOWS - 3);
    trial_free(trial);
}

TEST(a_fight_that_drags_brings_fury_and_then_a_collapse_that_ends_it)
{
    Trial *trial = arena_new(FACE_TO_FACE, "RP");
    for (int turn = 1; turn < COLLAPSE_TURN; turn++) {
        assert_int_equal(trial_monster(trial, 0)->stats.strength,
                         STRENGTH + (turn < FURY_TURN ? 0 : turn - FURY_TURN + 1));
        assert_hero_lost(trial, 0, 0);
        trial_end_turn(trial);
    }
    assert_hero_lost(trial, 0, CRASH);
    trial_end_turn(trial);
    assert_monster_lost(trial, 0, 3 * CRASH);
    for (int turn = 0; turn < 3; turn++)
        trial_end_turn(trial);
    assert_false(game_in_fight(trial->game));
    trial_free(trial);
}

TEST(a_fallen_hero_costs_a_life_and_rises_wounded_when_the_fight_ends)
{
    Trial *trial = arena_new("1 r 2 3 . . . .\n", "R");
    Unit *hero = &trial->game->units[0];
    hero->health = 1;
    hero->stats.strength = 1;
    trial_move(trial, 0, 1, 1);
    trial_end_turn(trial);
    assert_true(!unit_alive(hero) && trial->game->campaign.lives == ARENA_LIVES - 1);
    trial_monster(trial, 0)->health = 1;
    trial_move(trial, 1, 1, 1);
    assert_int_equal(trial_event(trial, EVENT_RISE).unit, 0);
    assert_true(hero->falls == 1 && hero->stats.strength == 1);
    assert_int_equal(hero->stats.health, HERO_HEALTH - WOUND);
    assert_int_equal(hero->health, (HERO_HEALTH - WOUND + 1) / 2);
    trial_free(trial);
}

TEST(the_run_is_lost_with_the_last_life_or_the_last_hero_standing)
{
    for (int lives = 1; lives <= ARENA_LIVES; lives += ARENA_LIVES - 1) {
        Trial *trial = arena_new("1 r 2 . . . . .\n"
                                 ". 3 . . . . . .\n",
                                 "R");
        trial->game->campaign.lives = lives;
        for (int hero = 0; hero < (lives == 1 ? 1 : 3); hero++) {
            trial->game->units[hero].health = 1;
            trial_monster(trial, 0)->at = (Point){1, 1};
            trial_monster(trial, 0)->type = trial->game->units[hero].type;
            trial_move(trial, hero, 1, 1);
        }
        assert_int_equal(trial->game->outcome, OUTCOME_LOST);
        trial_free(trial);
    }
}

static Trial *arena_with_aim(FightAim aim)
{
    Rules rules = rules_with_move((Move){.kind = aim == AIM_STOP_RITUAL ? INTENT_CHANT : INTENT_NONE});
    BandForm *form = &rules.species[SPECIES_RAT].campaign;
    form->role = aim == AIM_STOP_RITUAL ? ROLE_RITUALIST : ROLE_THIEF;
    give_spawn(form, 1);
    Trial *trial = arena_with_rules(aim == AIM_FREE_CAPTIVE ? "1 H 2 . . . . .\n. 3 . . . . . g\n"
                                    : aim == AIM_SLAY_BOSS  ? "1 B . . . . . .\n" OTHERS
                                                            : FACE_TO_FACE,
                                    "R", &rules);
    trial->game->campaign.gold = 2 * BOUNTY;
    assert_int_equal(trial->game->fight.aim, aim);
    return trial;
}

TEST(an_aim_that_is_met_routs_the_band_and_all_but_a_boss_pay_a_bounty)
{
    for (FightAim aim = AIM_SLAY_BOSS; aim <= AIM_FREE_CAPTIVE; aim++) {
        Trial *trial = arena_with_aim(aim);
        trial_monster(trial, 0)->health = 1;
        trial->game->units[2].health = 1;
        for (int hero = 0; hero < 3; hero++) {
            trial_move(trial, hero, 1, 1);
            if (!game_in_fight(trial->game))
                break;
            /* A cage gives to one blow a turn. */
            assert_false(trial_submit(trial, command_move(hero + 1, (Point){1, 1})));
            trial_end_turn(trial);
        }
        assert_int_equal(trial_event(trial, EVENT_FIGHT_ENDS).what, aim);
        assert_int_equal(trial_count(trial, EVENT_FLEE), 1);
        assert_int_equal(trial->game->campaign.gold, (aim == AIM_SLAY_BOSS ? 2 : 3) * BOUNTY);
        assert_int_equal(trial->game->units[2].health, aim == AIM_FREE_CAPTIVE ? HERO_HEALTH : 1);
        trial_free(trial);
    }
}

TEST(an_aim_is_lost_when_its_turns_run_out)
{
    for (FightAim aim = AIM_STOP_RITUAL; aim <= AIM_FREE_CAPTIVE; aim++) {
        Trial *trial = arena_with_aim(aim);
        for (int left = AIM_TURNS + (aim == AIM_FREE_CAPTIVE); left > 0; left--) {
            assert_int_equal(trial->view.fight.turns_left, left);
            assert_int_equal(trial_monster(trial, 0)->intent.move.kind == INTENT_FLEE,
                             aim == AIM_CATCH_THIEF && left == 1);
            trial_end_turn(trial);
        }
        assert_int_equal(trial_event(trial, EVENT_AIM_LOST).what, aim);
        assert_int_equal(trial->game->fight.aim, AIM_SLAY_ALL);
        assert_int_equal(trial_count(trial, EVENT_SPAWN), aim == AIM_STOP_RITUAL);
        assert_int_equal(trial_count(trial, EVENT_FLEE), aim == AIM_CATCH_THIEF);
        assert_int_equal(trial->game->campaign.gold, aim == AIM_CATCH_THIEF ? BOUNTY : 2 * BOUNTY);
        assert_terrain(trial, 1, 1, "floor");
        trial_free(trial);
    }
}

static Rules rules_with_phase(Shift shift)
{
    Rules rules = arena_rules();
    BandForm *boss = &rules.species[SPECIES_BOSS].campaign;
    boss->shift = shift;
    boss->phases[0] =
        (BossPhase){90, "changes!", {{.kind = INTENT_HUNT}}, 1, 1, arena_kind(&rules, "oil") + 1};
    boss->phase_count = 1;
    give_spawn(boss, 1);
    return rules;
}

TEST(a_boss_enters_its_phase_with_a_new_type_spawn_terrain_and_moves)
{
    Rules rules = rules_with_phase(SHIFT_TO_NEXT);
    Trial *trial = arena_with_rules("1 B . . . . . .\n" OTHERS, "RP", &rules);
    const Unit *boss = trial_monster(trial, 0);
    trial_move(trial, 0, 1, 1);
    assert_int_equal(trial_event(trial, EVENT_PHASE).amount, 1);
    assert_true(boss->type == TYPE_PAPER && boss->suspected == ANY_TYPE);
    assert_int_equal(boss->reasoned, type_set_of(TYPE_PAPER));
    assert_int_equal(trial_count(trial, EVENT_SPAWN), 1);
    assert_terrain(trial, 3, 1, "oil");
    trial_end_turn(trial);
    assert_int_equal(boss->intent.move.kind, INTENT_HUNT);
    trial_move(trial, 0, 1, 1);
    assert_int_equal(trial_count(trial, EVENT_PHASE), 0);
    trial_free(trial);
}

TEST(no_tell_is_left_false_by_a_bosss_new_type)
{
    Rules rules = rules_with_phase(SHIFT_TO_NEXT);
    rules.species[SPECIES_BOSS].campaign.tell = TELL_HUNTS_EQUAL;
    rules.species[SPECIES_BOSS].campaign.moves[0].kind = INTENT_HUNT;
    rules.species[SPECIES_RAT].campaign.tell = TELL_SHARES_LEADER;
    Trial *trial = arena_with_rules("1 B . . . . . r\n" OTHERS, "RRP", &rules);
    const View *view = &trial->view;
    assert_true(view->units[3].intent.target == 0 && view->units[4].tell == TELL_SHARES_LEADER);
    trial_move(trial, 0, 1, 1);
    assert_true(view->units[3].intent.target == 1 && view->units[4].tell == TELL_NONE);
    trial_free(trial);
}

TEST(a_hunter_follows_its_target_or_else_takes_the_weakest_in_reach)
{
    for (int column = 5; column <= 7; column += 2) {
        Trial *trial = arena_new("r . . 1 . . . .\n"
                                 ". . 2 3 . . . .\n",
                                 "R");
        trial_monster(trial, 0)->intent = (Intent){{.kind = INTENT_HUNT}, .target = 0};
        trial->game->units[1].health--;
        trial_move(trial, 0, column, 1);
        trial_end_turn(trial);
        assert_int_equal(trial_event(trial, EVENT_STRIKE).other, column == 5 ? 0 : 1);
        trial_free(trial);
    }
}

TEST(aimed_intents_hit_whoever_is_on_their_tiles)
{
    const struct {
        Move move;
        int losses[4]; /* of the heroes, then of the goblin */
    } cases[] = {
        {{INTENT_SHOOT, .range = 5}, {4, 0, 0, 0}},
        {{INTENT_SHOOT, .range = 5, .wide = true}, {4, 0, 0, 8}},
        {{INTENT_SMASH, .power = 150}, {6, 3, 0, 0}},
        {{INTENT_SMASH, .wide = true}, {4, 2, 8, 0}},
        {{INTENT_LOB, .range = 5}, {4, 0, 0, 8}},
        {{INTENT_LOB, .range = 5, .wide = true}, {4, 2, 0, 8}},
        {{INTENT_CHARGE, .range = 5, .push = 1}, {4 + CRASH, 0, 0, CRASH}},
    };
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        Trial *trial = arena_new(". r 1 g . .\n"
                                 "3 . 2 . . .\n",
                                 "RS");
        trial_monster(trial, 0)->intent = (Intent){cases[i].move, .way = EAST, .at = {3, 1}};
        trial_end_turn(trial);
        for (int hero = 0; hero < 3; hero++)
            assert_hero_lost(trial, hero, cases[i].losses[hero]);
        assert_monster_lost(trial, 1, cases[i].losses[3]);
        trial_free(trial);
    }
}

TEST(a_blow_between_two_monsters_tells_their_types)
{
    Trial *trial = arena_new("r g . 1 2 3\n", "RS");
    trial_monster(trial, 0)->intent = (Intent){{.kind = INTENT_SMASH}, .way = EAST};
    trial_end_turn(trial);
    assert_int_equal(trial_monster(trial, 0)->suspected, type_set_of(TYPE_ROCK));
    trial_free(trial);
}

TEST(a_dodged_shooter_jabs_and_a_dodged_charger_crashes)
{
    Trial *trial = arena_new("r . . . . .\n"
                             "1 . . . 2 3\n",
                             "R");
    trial_monster(trial, 0)->intent = (Intent){{INTENT_SHOOT, .range = 1, .jabs = true}, .way = EAST};
    trial_end_turn(trial);
    assert_hero_lost(trial, 0, STRENGTH / 2);
    trial_monster(trial, 0)->intent = (Intent){{INTENT_CHARGE, .range = 9}, .way = EAST};
    trial_end_turn(trial);
    assert_at(trial_monster(trial, 0)->at, 5, 1);
    assert_monster_lost(trial, 0, CRASH);
    trial_free(trial);
}

TEST(a_line_moves_with_a_pushed_shooter)
{
    Trial *trial = arena_new("1 r . . . . . .\n"
                             ". 2 . . 3 . . .\n",
                             "R");
    trial_monster(trial, 0)->intent = (Intent){{INTENT_SHOOT, .range = 5}, .way = SOUTH};
    arena_shove(trial, 1, 1);
    assert_at(trial->view.units[3].marked[0], 4, 2);
    trial_end_turn(trial);
    assert_int_equal(trial_event(trial, EVENT_STRIKE).other, 2);
    trial_free(trial);
}

TEST(helpers_heal_ward_and_summon)
{
    for (IntentKind kind = INTENT_HEAL; kind <= INTENT_SUMMON; kind++) {
        Rules rules = rules_with_move((Move){.kind = kind});
        give_spawn(&rules.species[SPECIES_RAT].campaign, 1);
        Trial *trial = arena_with_rules("r . . . . . 1 g 2 3\n", "RR", &rules);
        trial_monster(trial, 0)->intent = (Intent){{.kind = kind}, .target = 4};
        trial_monster(trial, 1)->health -= 10;
        trial_end_turn(trial);
        assert_int_equal(trial_count(trial, EVENT_SPAWN), kind == INTENT_SUMMON);
        trial_move(trial, 0, 7, 1);
        assert_monster_lost(trial, 1, kind == INTENT_SUMMON ? 10 + STRENGTH : 10);
        assert_int_equal(trial_event(trial, EVENT_STRIKE).amount, kind == INTENT_WARD ? 0 : STRENGTH);
        trial_free(trial);
    }
}

TEST(a_monster_has_its_opening_status_until_it_acts_or_is_called)
{
    for (int calls = 0; calls < 2; calls++) {
        Rules rules = arena_rules();
        rules.warbands.opening = STATUS_SCORCHED + 1;
        rules.warbands.opening_amount = 1;
        Trial *trial = arena_with_rules(FACE_TO_FACE, "RP", &rules);
        assert_int_equal(trial_monster(trial, 0)->statuses.of[STATUS_SCORCHED], 1);
        assert_true(calls ? call(trial, 1, 1, TYPE_ROCK)
                          : trial_submit(trial, (Command){.kind = COMMAND_END_TURN}));
        assert_int_equal(trial_monster(trial, 0)->statuses.of[STATUS_SCORCHED], 0);
        trial_free(trial);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_party_steps_in_together_and_is_sealed_in),
        cmocka_unit_test(a_right_call_staggers_and_recharges_and_the_banner_gives_the_rest),
        cmocka_unit_test(a_wrong_call_costs_the_blow_the_ability_and_a_hard_answer),
        cmocka_unit_test(leaving_a_monsters_side_costs_a_blow_from_each_and_is_final),
        cmocka_unit_test(blows_and_kills_recharge_an_ability_and_waiting_does_not),
        cmocka_unit_test(a_fight_that_drags_brings_fury_and_then_a_collapse_that_ends_it),
        cmocka_unit_test(a_fallen_hero_costs_a_life_and_rises_wounded_when_the_fight_ends),
        cmocka_unit_test(the_run_is_lost_with_the_last_life_or_the_last_hero_standing),
        cmocka_unit_test(an_aim_that_is_met_routs_the_band_and_all_but_a_boss_pay_a_bounty),
        cmocka_unit_test(an_aim_is_lost_when_its_turns_run_out),
        cmocka_unit_test(a_boss_enters_its_phase_with_a_new_type_spawn_terrain_and_moves),
        cmocka_unit_test(no_tell_is_left_false_by_a_bosss_new_type),
        cmocka_unit_test(a_hunter_follows_its_target_or_else_takes_the_weakest_in_reach),
        cmocka_unit_test(aimed_intents_hit_whoever_is_on_their_tiles),
        cmocka_unit_test(a_blow_between_two_monsters_tells_their_types),
        cmocka_unit_test(a_dodged_shooter_jabs_and_a_dodged_charger_crashes),
        cmocka_unit_test(a_line_moves_with_a_pushed_shooter),
        cmocka_unit_test(helpers_heal_ward_and_summon),
        cmocka_unit_test(a_monster_has_its_opening_status_until_it_acts_or_is_called),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
