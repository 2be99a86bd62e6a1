/* Lives, floors and undo. */
#include "support/check.h"

#include "base/memory.h"
#include "base/text.h"
#include "game/compare.h"
#include "game/fixture.h"

#define HALL ". . . . . . . .+r . g B O"

static bool undo(Trial *trial)
{
    return trial_submit(trial, (Command){.kind = COMMAND_UNDO});
}

TEST(every_party_beats_all_five_types)
{
    for (int size = LEVEL_SMALLEST_PARTY; size <= LEVEL_LARGEST_PARTY; size++) {
        Level *level = fixture_level(HALL);
        level->party_size = size;
        Run *run = fixture_run(level, (uint64_t)size, MODE_CLASSIC);
        assert_int_equal(run->game->hero_count, size);
        TypeSet beaten = 0;
        unsigned names = 0;
        for (int hero = 0; hero < size; hero++) {
            beaten |= types_beaten_by(run->game->units[hero].type);
            names |= 1U << run->game->units[hero].name;
            assert_int_equal(game_room_at(run->game, run->game->units[hero].at), run->plan->start_room);
        }
        assert_int_equal(beaten, ANY_TYPE);
        assert_int_equal(__builtin_popcount(names), size);
        run_free(run);
    }
}

TEST(types_are_drawn_afresh_from_the_suspects)
{
    Rules rules = fixture_rules();
    rules.species[SPECIES_RAT].suspects = type_set_of(TYPE_PAPER) | type_set_of(TYPE_SPOCK);
    Campaign campaign = campaign_new(&rules, 5, MODE_CAMPAIGN, DIFFICULTY_HARD);
    Run *run = run_new(&rules, &campaign);
    TypeSet drawn = 0;
    for (int floor = 0; floor < 12; floor++) {
        REQUIRE(run_begin_floor(run, fixture_level(HALL), NULL));
        const Unit *rat = &run->game->units[3];
        drawn |= type_set_of(rat->type);
        REQUIRE(rat->health == 18 && rat->stats.strength == 4); /* 150 and 200 percent */
        run_regenerate(run);
    }
    assert_int_equal(drawn, rules.species[SPECIES_RAT].suspects);
    run_free(run);
}

TEST(a_level_names_its_species_or_gets_the_nearest_tier)
{
    Rules rules = fixture_rules();
    Level *level = fixture_level("1 2 3+r O");
    Entity *monster = &level->entities[0];
    Error error;
    text_print(monster->species, sizeof monster->species, "gobiln");
    assert_false(run_can_play(&rules, level, &error));
    assert_contains(error.message, "entities: id 4: unknown species \"gobiln\"; did you mean \"goblin\"?");
    text_print(monster->species, sizeof monster->species, "rat-king");
    assert_false(run_can_play(&rules, level, &error));
    assert_contains(error.message, "is a boss");
    monster->species[0] = '\0';
    monster->difficulty = LEVEL_HARDEST;
    Run *run = fixture_run(level, 1, MODE_CLASSIC);
    assert_int_equal(run->game->units[3].species, SPECIES_GOBLIN);
    run_free(run);
}

TEST(a_dead_hero_costs_a_life_and_is_replaced_next_turn)
{
    Trial *trial = trial_new("1 . . . 2+. 3 r O");
    Unit *hero = &trial->game->units[2];
    int name = hero->name;
    hero->health = 1;
    hero->stats.strength = 6;
    trial_move(trial, 2, 7, 0);
    assert_int_equal(trial->view.campaign.lives, 2);
    assert_int_equal(trial->view.campaign.fallen[0].name, name);
    assert_int_equal(view_enemy_count(&trial->view), 0);
    assert_false(trial_submit(trial, command_move(2, (Point){5, 0})));
    trial_end_turn(trial);
    assert_at(trial_event(trial, EVENT_RECRUIT).at, 2, 0);
    REQUIRE(hero->type == TYPE_SCISSORS && hero->name != name);
    REQUIRE(hero->health == 20 && hero->stats.strength == 4 && hero->moves == 4);
    assert_int_equal(trial_monster(trial, 0)->suspects[2], ANY_TYPE);
    trial_free(trial);
}

TEST(a_full_start_room_sends_the_recruit_to_the_nearest_free_tile)
{
    Trial *trial = trial_new("1 2 3+p . . r O");
    trial->game->units[2].health = 0;
    trial_monster(trial, 0)->at = (Point){2, 0};
    trial_refresh(trial);
    trial_end_turn(trial);
    assert_at(trial->game->units[2].at, 4, 0);
    assert_int_equal(view_tile(&trial->view, (Point){4, 0}).sight, SIGHT_LIT);
    trial_free(trial);
}

TEST(the_last_life_ends_the_run_with_the_scene_lit)
{
    Trial *trial = trial_new("1 2 .+3 r O");
    trial->game->campaign.lives = trial->game->units[2].health = 1;
    trial_end_turn(trial);
    assert_int_equal(trial->view.outcome, OUTCOME_LOST);
    assert_int_equal(trial_count(trial, EVENT_DEFEAT), 1);
    assert_int_equal(trial_count(trial, EVENT_RECRUIT), 0);
    assert_false(trial_submit(trial, (Command){.kind = COMMAND_END_TURN}));
    trial_refresh(trial);
    assert_int_equal(view_enemy_count(&trial->view), 1);
    trial_free(trial);
}

TEST(the_orb_wins_classic_at_once_and_a_campaign_on_its_last_floor)
{
    for (Mode mode = MODE_CAMPAIGN; mode <= MODE_CLASSIC; mode++) {
        Run *run = fixture_run(fixture_level(". . .+O"), 1, mode);
        Events events = {0};
        for (;;) {
            for (int i = 0; i < 2; i++) /* the first stops short of the unseen orb */
                REQUIRE(run_submit(run, command_move(0, (Point){3, 0}), &events, NULL));
            if (run->game->outcome != OUTCOME_DESCENDING)
                break;
            run_descend(run, &(DescentChoice){0});
            assert_false(run_submit(run, (Command){.kind = COMMAND_END_TURN}, &events, NULL));
            REQUIRE(run_begin_floor(run, fixture_level(". . .+O"), NULL));
        }
        assert_int_equal(run->game->outcome, OUTCOME_WON);
        assert_int_equal(run->game->campaign.depth, mode == MODE_CLASSIC ? 1 : 6);
        events_free(&events);
        run_free(run);
    }
}

TEST(survivors_heal_and_grow_and_the_dead_start_green)
{
    Trial *trial = trial_new("^ 3 2 1 w $+O");
    trial->game->units[0].health = trial->game->units[2].health = 3;
    trial_move(trial, 2, 0, 0);
    trial_move(trial, 0, 6, 0);
    run_descend(trial->run, &(DescentChoice){0});
    REQUIRE(run_begin_floor(trial->run, fixture_level(HALL), NULL));
    trial_refresh(trial);
    const UnitView *heroes = trial->view.units;
    REQUIRE(heroes[0].health == 22 && heroes[0].stats.strength == 7 && heroes[0].moves == 4);
    REQUIRE(heroes[2].health == 20 && heroes[2].stats.strength == 4);
    const CampaignView *campaign = &trial->view.campaign;
    REQUIRE(campaign->depth == 2 && campaign->lives == 2 && campaign->gold == 25 && !campaign->unranked);
    assert_int_equal(campaign->floors[0].deaths, 1);
    trial_free(trial);
}

TEST(regeneration_brings_back_the_party_as_it_arrived)
{
    Trial *trial = trial_new("3 2 1 w $ v+O");
    uint64_t seed = trial->game->seed;
    int name = trial->game->units[0].name;
    trial_move(trial, 0, 5, 0);
    run_regenerate(trial->run);
    REQUIRE(run_begin_floor(trial->run, fixture_level(HALL), NULL));
    trial_refresh(trial);
    const CampaignView *campaign = &trial->view.campaign;
    REQUIRE(campaign->depth == 1 && campaign->lives == 3 && campaign->gold == 0 && campaign->unranked);
    REQUIRE(trial->view.units[0].stats.strength == 4 && trial->view.units[0].name == name);
    assert_int_not_equal(trial->game->seed, seed);
    assert_false(undo(trial));
    trial_free(trial);
}

TEST(undo_takes_back_moves_one_by_one_with_their_loot)
{
    Trial *trial = trial_new("3 2 1 w k ^ .=O");
    Game *start = game_clone(trial->game);
    trial_move(trial, 0, 4, 0);
    Game *middle = game_clone(trial->game);
    trial_move(trial, 1, 5, 0);
    assert_false(trial_submit(trial, command_move(1, (Point){6, 0})));
    assert_true(undo(trial));
    assert_int_equal(trial_event(trial, EVENT_UNDO).unit, 1);
    assert_same_game(trial->game, middle);
    assert_true(undo(trial));
    assert_same_game(trial->game, start);
    assert_false(undo(trial));
    game_free(start);
    game_free(middle);
    trial_free(trial);
}

TEST(what_reveals_or_fights_is_final)
{
    const char *drawings[] = {"2 . 3 1+. O", "2 . 3 1+r O", "2 . 3 1'r O",
                              "2 . 3 1 l+O", "2 . 3 1+O",   "2 . 3 1 . .*$\n+\nO"};
    for (int i = 0; i < COUNT_OF(drawings); i++) {
        Trial *trial = trial_new(drawings[i]);
        trial_move(trial, 1, 1, 0);
        trial_move(trial, 0, 4, 0);
        assert_false(undo(trial));
        trial_free(trial);
    }
}

TEST(the_end_of_a_turn_is_final)
{
    Trial *trial = trial_new("3 2 1 .+O");
    trial_move(trial, 0, 3, 0);
    trial_end_turn(trial);
    assert_false(undo(trial));
    trial_free(trial);
}

TEST(rebuilding_refuses_impossible_states)
{
    Trial *trial = trial_new("1 2 3+r O #");
    for (int fault = 0; fault < 5; fault++) {
        Game *game = game_clone(trial->game);
        switch (fault) {
        case 0: game->units[0].at = game->units[1].at; break;
        case 1: game->units[0].at = (Point){5, 0}; break;
        case 2: game->units[0].health = 21; break;
        case 3: game->units[3].species = game->species_count; break;
        default: game->species[SPECIES_RAT].suspected = type_set_of(TYPE_PAPER); break;
        }
        assert_false(game_rebuild(game, NULL));
        game_free(game);
    }
    trial_free(trial);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_party_beats_all_five_types),
        cmocka_unit_test(types_are_drawn_afresh_from_the_suspects),
        cmocka_unit_test(a_level_names_its_species_or_gets_the_nearest_tier),
        cmocka_unit_test(a_dead_hero_costs_a_life_and_is_replaced_next_turn),
        cmocka_unit_test(a_full_start_room_sends_the_recruit_to_the_nearest_free_tile),
        cmocka_unit_test(the_last_life_ends_the_run_with_the_scene_lit),
        cmocka_unit_test(the_orb_wins_classic_at_once_and_a_campaign_on_its_last_floor),
        cmocka_unit_test(survivors_heal_and_grow_and_the_dead_start_green),
        cmocka_unit_test(regeneration_brings_back_the_party_as_it_arrived),
        cmocka_unit_test(undo_takes_back_moves_one_by_one_with_their_loot),
        cmocka_unit_test(what_reveals_or_fights_is_final),
        cmocka_unit_test(the_end_of_a_turn_is_final),
        cmocka_unit_test(rebuilding_refuses_impossible_states),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
