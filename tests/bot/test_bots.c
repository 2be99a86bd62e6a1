#include "support/check.h"

#include "bot/bot_floor.h"
#include "game/random_level.h"
#include "game/random_play.h"
#include "game/rules/rules_file.h"

TEST(every_persona_finishes_awkward_levels_with_legal_commands)
{
    Rules rules;
    Error error;
    REQUIRE_OK(rules_load(shipped_data(), &rules, &error), error);
    View view = {0};
    for (uint64_t seed = 0; seed < 100; seed++) {
        Level *level = random_level(seed, 9);
        for (int i = 0; i < level->entity_count; i++)
            level->entities[i].difficulty = 1 + (int)((seed + (uint64_t)i) % 6);
        Campaign campaign = descent_standard(&rules, MODE_CAMPAIGN, seed, 5, level->party_size, 0);
        campaign.lives = 20;
        Run *run = run_new(&rules, &campaign);
        REQUIRE_OK(run_begin_floor(run, level, &error), error);
        Bot *bot = bot_new(bot_style((Persona)(seed % (PERSONA_RUSHER + 1))), seed);
        error_set(&error, "seed %d", (int)seed);
        REQUIRE_OK(bot_play_floor(bot, run->game, &view, (BotListener){0}), error);
        bot_free(bot);
        run_free(run);
    }
    view_free(&view);
}

static Command first_choice(Persona persona, const View *view)
{
    Bot *bot = bot_new(bot_style(persona), 1);
    Command command = bot_choose(bot, view);
    bot_free(bot);
    return command;
}

static void assert_same_choice(Persona persona, const View *one, const View *other)
{
    Command first = first_choice(persona, one);
    Command second = first_choice(persona, other);
    REQUIRE(first.kind == second.kind && first.hero == second.hero && point_equal(first.to, second.to));
}

static int fights_compared;

static void twins_decide_alike(const Moment *before, Trial *after, Random *random)
{
    (void)before;
    if (after->game->outcome != OUTCOME_PLAYING || random_below(random, 4))
        return;
    Game *twin = game_clone(after->game);
    for (int i = 0; i < twin->species_count; i++) {
        TypeSet suspects = twin->species[i].suspected;
        twin->species[i].type = type_set_member(suspects, random_below(random, type_set_size(suspects)));
        twin->campaign.strains[i].leans[twin->species[i].type] = STRONGEST_LEAN;
    }
    for (int id = twin->hero_count; id < twin->unit_count; id++) {
        Unit *monster = &twin->units[id];
        monster->type = twin->species[monster->species].type;
        if (!game_is_lit(twin, monster->at) && !game_is_boss(twin, id))
            monster->health = random_below(random, monster->health + 1);
    }
    for (int i = 0; i < twin->pickup_count; i++)
        twin->pickups[i].present &= game_is_lit(twin, twin->pickups[i].at);
    twin->seed++;
    REQUIRE_OK(game_rebuild(twin, &after->error), after->error);
    View view = {0};
    view_update(&view, twin);
    for (Persona persona = PERSONA_RANDOM; persona <= PERSONA_ZEALOT; persona++)
        assert_same_choice(persona, &after->view, &view);

    /* The brawler does not even use what the party has deduced. */
    for (int i = view.hero_count; i < view.unit_count; i++)
        view.units[i].types = type_set_of((CombatType)random_below(random, TYPE_COUNT));
    assert_same_choice(PERSONA_BRAWLER, &after->view, &view);
    fights_compared += view_enemy_count(&view) > 0;
    view_free(&view);
    game_free(twin);
}

TEST(bots_decide_the_same_when_only_hidden_state_differs)
{
    random_play(30, twins_decide_alike);
    assert_true(fights_compared > 200);
}

TEST(the_tactician_sends_the_hero_with_the_advantage)
{
    Trial *trial = trial_new("1 3 2 .:r O");
    trial->game->campaign.mode = MODE_CLASSIC;
    trial_monster(trial, 0)->health = 8;
    trial->game->species[SPECIES_RAT].suspected = type_set_of(TYPE_ROCK);
    trial_refresh(trial);
    Command command = first_choice(PERSONA_TACTICIAN, &trial->view);
    assert_int_equal(command.hero, TYPE_PAPER);
    assert_at(command.to, 4, 0);
    trial_free(trial);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_persona_finishes_awkward_levels_with_legal_commands),
        cmocka_unit_test(bots_decide_the_same_when_only_hidden_state_differs),
        cmocka_unit_test(the_tactician_sends_the_hero_with_the_advantage),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
