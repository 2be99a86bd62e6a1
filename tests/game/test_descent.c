#include "support/check.h"

#include "game/fixture.h"

/* A floor just won, on which rats hurt the party and its rock hero did all the work. */
static Trial *won_floor(uint64_t seed, int litter)
{
    Rules rules = fixture_rules();
    rules.litter = litter;
    rules.gifts.of[TRAIT_LEECH] = 2;
    rules.gift_cost = 25;
    rules.species[SPECIES_RAT].traits.of[TRAIT_LEECH] = 1;
    rules.species[SPECIES_GOBLIN].tier = 2;
    rules.perk_count = 4;
    for (int perk = 0; perk < rules.perk_count; perk++)
        rules.perks[perk].adds.health = 10 << perk;
    Trial *trial = trial_with_rules("3 2 1+O", &rules);
    trial_move(trial, 0, 3, 0);
    trial->game->seed = seed;
    trial->game->species[SPECIES_RAT].harm = 10;
    trial->game->dealt[TYPE_ROCK] = 100;
    return trial;
}

TEST(survivors_get_the_chosen_perk_and_all_get_the_reward)
{
    Trial *trial = won_floor(1, 0);
    trial->game->units[1].health = 0;
    trial->game->units[2].perks = 0x7;
    Descent offer = descent_offer(trial->game);
    assert_int_equal(
        type_set_size(1U << offer.offers[0][0] | 1U << offer.offers[0][1] | 1U << offer.offers[0][2]), 3);
    assert_int_equal(offer.offers[1][0], NO_PERK);
    assert_true(offer.offers[2][0] == 3 && offer.offers[2][1] == NO_PERK);

    Campaign next = descent_make(trial->game, &(DescentChoice){2, {1}});
    assert_int_equal(next.party[0].health, 20 + 2 + (10 << offer.offers[0][1]));
    assert_int_equal(next.party[0].stats.strength, 4 + 1 + 1);
    assert_int_equal(next.party[1].health, 20);
    assert_int_equal(next.party[1].stats.strength, 4 + 1);
    assert_int_equal(next.lives, 4);
    assert_int_equal(offer.news_count, 0);
    trial_free(trial);
}

TEST(breeding_stays_within_the_budget_and_leans_against_the_favourite)
{
    int leans[TYPE_COUNT] = {0};
    int gifts = 0;
    for (uint64_t seed = 0; seed < 60; seed++) {
        Trial *trial = won_floor(seed, 4);
        const Rules *rules = trial->game->rules;
        trial->game->species[SPECIES_RAT].type = (CombatType)(seed % TYPE_COUNT);
        Campaign next = descent_make(trial->game, &(DescentChoice){0});
        for (int i = 0; i < rules->species_count; i++) {
            Stats plain = rules->species[i].stats;
            Breed breed = breed_of(rules, MODE_CAMPAIGN, i, &next.strains[i]);
            int budget = plain.health * plain.strength * (next.strains[i].has_gift ? 75 : 100) / 100;
            assert_in_range(breed.stats.health * breed.stats.strength, budget - breed.stats.strength, budget);
            for (CombatType type = TYPE_ROCK; type < TYPE_COUNT; type++)
                leans[type] += next.strains[i].leans[type];
        }
        gifts += next.strains[SPECIES_GOBLIN].has_gift;
        assert_int_equal(next.strains[SPECIES_BOSS].build, 0);
        trial_free(trial);
    }
    assert_true(leans[TYPE_PAPER] + leans[TYPE_SPOCK] > 2 * (leans[TYPE_SCISSORS] + leans[TYPE_LIZARD]));
    assert_in_range(gifts, 10, 50);
}

TEST(nothing_breeds_if_nothing_hurt_the_party)
{
    Trial *trial = won_floor(1, 4);
    trial->game->species[SPECIES_RAT].harm = 0;
    trial->game->campaign.strains[SPECIES_RAT].leans[TYPE_PAPER] = 5;
    assert_int_equal(descent_offer(trial->game).news_count, 0);
    assert_int_equal(descent_make(trial->game, &(DescentChoice){0}).strains[SPECIES_RAT].leans[TYPE_PAPER],
                     5);

    trial_free(trial);
}

TEST(menace_scales_health_times_strength)
{
    Level *level = fixture_level("3 2 1+g O");
    level->menace = 225;
    Trial *trial = trial_of_run(fixture_run(level, 1, MODE_CLASSIC));
    assert_int_equal(trial_monster(trial, 0)->stats.strength, 6);
    assert_int_equal(trial_monster(trial, 0)->health, 12);
    trial_free(trial);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(survivors_get_the_chosen_perk_and_all_get_the_reward),
        cmocka_unit_test(breeding_stays_within_the_budget_and_leans_against_the_favourite),
        cmocka_unit_test(nothing_breeds_if_nothing_hurt_the_party),
        cmocka_unit_test(menace_scales_health_times_strength),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
