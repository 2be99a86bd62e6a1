#include "game/random_play.h"

#include "base/text.h"
#include "game/autoplayer.h"
#include "game/random_level.h"
#include "support/check.h"

enum { MONSTERS = 9, MOST_COMMANDS = 160 };

Command random_command(const View *view, Random *random)
{
    if (random_below(random, 8) == 0)
        return (Command){.kind = COMMAND_END_TURN};
    int hero = random_below(random, view->hero_count);
    if (random_below(random, 4) == 0) {
        Point near = view->units[random_below(random, view->unit_count)].at;
        near.x += random_below(random, 4) == 0;
        return command_ability(hero, near);
    }
    if (view_enemy_count(view) > 0 && random_below(random, 2) == 0)
        return command_move(hero,
                            view->units[random_between(random, view->hero_count, view->unit_count - 1)].at);
    Point to = view->units[hero].at;
    to.x += random_between(random, -3, 3);
    to.y += random_between(random, -3, 3);
    return command_move(hero, to);
}

/* Two traits for each species, but only the first species is spawned, so it may have no spawn itself. */
static void deal_traits(Rules *rules, uint64_t seed)
{
    Random random = random_split(seed, "traits", 0);
    for (int i = 0; i < 2 * rules->species_count; i++) {
        Species *species = &rules->species[i / 2];
        FixedTrait trait = (FixedTrait)random_below(&random, TRAIT_COUNT);
        bool spawns = trait == TRAIT_SPLITTER || trait == TRAIT_SUMMONER;
        if (spawns && i / 2 == SPECIES_RAT)
            continue;
        species->traits.of[trait] = (uint8_t)(trait == TRAIT_CLEAVES ? 1 : random_between(&random, 1, 3));
        if (spawns)
            text_print(species->spawn, sizeof species->spawn, "%s", rules->species[SPECIES_RAT].id);
    }
    rules->items[ITEM_BOOTS].traits.of[TRAIT_ARMOURED] = 1;
    rules->items[ITEM_HEARTSTONE].traits.of[TRAIT_EDGE] = 2;
    rules->items[ITEM_FEATHER].heals_all = 3;
}

/* Heroes are frail on some levels, so that they die; and monsters patrol. */
static Trial *begin(uint64_t seed)
{
    Rules rules = fixture_rules();
    rules.patrol_steps = 2;
    if (seed % 4)
        deal_traits(&rules, seed);
    for (int i = 0; i < TYPE_COUNT; i++)
        rules.classes[i].stats = (Stats){seed % 5 < 2 ? 7 : 20, 1 + (i + (int)seed) % 4, 3 + i % 3};
    Campaign campaign = campaign_new(&rules, seed, MODE_CAMPAIGN, DIFFICULTY_NORMAL);
    campaign.gold = 25;
    Run *run = run_new(&rules, &campaign);
    Error error;
    REQUIRE_OK(run_begin_floor(run, random_level(seed, MONSTERS), &error), error);
    return trial_of_run(run);
}

void random_play(int levels, Property property)
{
    for (uint64_t seed = 0; seed < (uint64_t)levels; seed++) {
        Trial *trial = begin(seed);
        Autoplayer *player = autoplayer_new();
        Random random = random_split(seed, "play", 0);
        Random for_property = random_split(seed, "property", 0);
        Game *game = game_clone(trial->game);
        View view = {0};
        for (int i = 0; i < MOST_COMMANDS && trial->game->outcome == OUTCOME_PLAYING; i++) {
            game_copy(game, trial->game);
            view_copy(&view, &trial->view);
            bool is_sensible = random_below(&random, 4) > (int)(seed % 3);
            Moment before = {game, &view, .is_first = i == 0,
                             .command = is_sensible ? autoplayer_choose(player, &view)
                                                    : random_command(&view, &random)};
            before.was_legal = trial_submit(trial, before.command);
            REQUIRE_OK(before.was_legal || !is_sensible, trial->error);
            property(&before, trial, &for_property);
        }
        view_free(&view);
        game_free(game);
        autoplayer_free(player);
        trial_free(trial);
    }
}
