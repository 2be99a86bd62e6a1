/* What mutants and survivors do in a fight, and how a level holds them. */
#include "support/check.h"

#include "director/band_play.h"
#include "director/stances.h"
#include "game/arena.h"

#define OTHERS "2 3 . . . . . g\n"

static int punished[STANCE_COUNT];

/* Only the first mutant to act finds the heroes as they ended their turn, and only until one of them falls.
 */
static void punishes_exactly_its_stance(const Moment *before, Trial *after, Random *random)
{
    (void)random;
    const Game *game = before->game;
    if (!before->was_legal || before->command.kind != COMMAND_END_TURN || !game_in_fight(game))
        return;
    const Unit *mutant = game->units + game->hero_count;
    for (; mutant < game->units + game->unit_count; mutant++)
        if (unit_alive(mutant) && mutant->is_awake && mutant->mutation &&
            !mutant->statuses.of[STATUS_DAZED] &&
            mutation_trait(game->rules, mutant->mutation)->passive.reactions[0].on == ON_ROUND)
            break;
    if (mutant == game->units + game->unit_count)
        return;
    Stance stance = mutation_answers(game->rules, mutant->mutation);
    unsigned wanted = 0;
    for (int hero = 0; hero < game->hero_count; hero++)
        wanted |= (unsigned)(unit_alive(&game->units[hero]) && hero_has_stance(game, hero, stance)) << hero;
    unsigned hurt = 0;
    for (int i = 0; i < after->events.count; i++) {
        const Event *event = &after->events.items[i];
        if (event->kind == EVENT_DEATH)
            return;
        if (event->kind != EVENT_HURT || event->other != mutant - game->units || event->what != HARM_EFFECT)
            continue;
        EXPECT(event->amount ==
               mutant->traits.of[game->rules->evolution.mutations[mutant->mutation - 1].trait - 1]);
        hurt |= 1U << event->unit;
    }
    EXPECT(hurt == wanted);
    punished[stance] += hurt != 0;
}

TEST(a_mutant_hurts_the_heroes_in_its_stance_and_no_others)
{
    band_play(QUICK_BAND_FLOORS, punishes_exactly_its_stance);
    for (Stance stance = STANCE_PACKED; stance < STANCE_COUNT; stance++)
        assert_in_range(punished[stance], 1, INT32_MAX);
}

static Trial *rat_fells_a_hero(int generations)
{
    Rules rules = arena_rules();
    rules.floors = 2;
    rules.evolution = band_rules()->evolution;
    rules.evolution.generations = generations;
    rules.species[SPECIES_RAT].campaign.tier = 1;
    rules.species[SPECIES_RAT].campaign.moves[0] = (Move){.kind = INTENT_HUNT};
    Trial *trial = arena_with_rules("1 r . . . . . .\n" OTHERS, "RP", &rules);
    trial->game->units[trial_monster(trial, 0)->intent.target].health = 1;
    REQUIRE(trial_submit(trial, (Command){.kind = COMMAND_END_TURN}));
    REQUIRE(trial->game->campaign.fallen_count == 1);
    return trial;
}

TEST(a_monster_that_fells_a_hero_takes_a_name_and_flees)
{
    Trial *trial = rat_fells_a_hero(1);
    const Unit *rat = trial_monster(trial, 0);
    assert_true(rat->name && rat->intent.move.kind == INTENT_FLEE);
    assert_int_equal(trial->game->campaign.survivor.name, 0);
    REQUIRE(trial_submit(trial, (Command){.kind = COMMAND_END_TURN}));
    const Survivor *survivor = &trial->game->campaign.survivor;
    assert_true(!unit_alive(rat) && survivor->name == rat->name && survivor->species == SPECIES_RAT);
    assert_int_equal(survivor->victim, trial->game->campaign.fallen[0].name);
    trial_free(trial);
}

TEST(a_survivor_that_is_slain_does_not_return)
{
    Trial *trial = rat_fells_a_hero(1);
    Unit *rat = trial_monster(trial, 0);
    trial->game->campaign.survivor = (Survivor){rat->name, .species = SPECIES_RAT};
    rat->health = 1;
    REQUIRE(trial_submit(trial, command_move(unit_alive(&trial->game->units[1]) ? 1 : 2, rat->at)));
    assert_true(!unit_alive(rat) && trial->game->campaign.survivor.name == 0);
    trial_free(trial);
}

TEST(without_evolution_no_monster_takes_a_name)
{
    Trial *trial = rat_fells_a_hero(0);
    assert_true(!trial_monster(trial, 0)->name && trial_monster(trial, 0)->intent.move.kind == INTENT_HUNT);
    trial_free(trial);
}

static Entity *first_mutant(Level *level)
{
    Entity *entity = level->entities;
    while (!cJSON_HasObjectItem(entity->extra, "bred"))
        entity++;
    return entity;
}

TEST(a_mutation_that_the_rules_lack_is_refused_by_name)
{
    Level *level = level_clone(band_floor(1));
    cJSON_ReplaceItemInObject(cJSON_GetObjectItem(first_mutant(level)->extra, "bred"), "mutation",
                              cJSON_CreateString("quakng"));
    Campaign campaign = campaign_new(band_rules(), 1, MODE_CAMPAIGN, DIFFICULTY_NORMAL);
    Run *run = run_new(band_rules(), &campaign);
    Error error;
    assert_false(run_begin_floor(run, level, &error));
    assert_contains(error.message, "entities: id ");
    assert_contains(error.message, "did you mean \"quaking\"?");
    run_free(run);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_mutant_hurts_the_heroes_in_its_stance_and_no_others),
        cmocka_unit_test(a_monster_that_fells_a_hero_takes_a_name_and_flees),
        cmocka_unit_test(a_survivor_that_is_slain_does_not_return),
        cmocka_unit_test(without_evolution_no_monster_takes_a_name),
        cmocka_unit_test(a_mutation_that_the_rules_lack_is_refused_by_name),
    };
    int failures = cmocka_run_group_tests(tests, NULL, NULL);
    band_floors_free();
    return failures;
}
