/* The monster that felled a hero and got away. The director brings it back until it is killed. */
#include "game/bands/bands.h"

static bool any_has_name(const Game *game)
{
    for (int id = game->hero_count; id < game->unit_count; id++)
        if (unit_alive(&game->units[id]) && game->units[id].name)
            return true;
    return game->campaign.survivor.name != 0;
}

static bool can_join_any_band(const Game *game, int monster)
{
    return !game_is_boss(game, monster) && band_form(game, monster)->tier > 0 &&
           species_is_common(game->rules, game->campaign.mode, game->units[monster].species);
}

void survivor_note_fall(Game *game, int hero, int killer)
{
    const Rules *rules = game->rules;
    if (killer == NOBODY || game_is_hero(game, killer) || game->is_guess || game->is_practice ||
        !rules_have_evolution(rules, game->campaign.mode) || !rules->evolution.name_count ||
        game->campaign.depth >= rules->floors || !can_join_any_band(game, killer))
        return;
    Unit *monster = &game->units[killer];
    if (!monster->name && any_has_name(game))
        return;
    Random random = random_split(game->seed, "survivor", (uint64_t)game->turn);
    if (!monster->name)
        monster->name = 1 + random_below(&random, rules->evolution.name_count);
    monster->victim = hero + 1;
}

void survivor_note_leaving(Game *game, int monster, bool has_fled)
{
    const Unit *unit = &game->units[monster];
    Survivor *survivor = &game->campaign.survivor;
    if (!unit->name)
        return;
    if (!has_fled)
        *survivor = (Survivor){.name = 0};
    else if (unit->victim)
        *survivor = (Survivor){unit->name, unit->species, unit->mutation, game->units[unit->victim - 1].name,
                               game->campaign.depth};
}
