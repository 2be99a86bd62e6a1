#include "game/actions/abilities.h"

#include "base/numbers.h"
#include "game/actions/actions.h"

static bool check_occupant(const Ability *ability, AbilityAim aim, unsigned cell, bool is_own_tile,
                           Error *error)
{
    unsigned occupant = cell & (CHART_LIT | CHART_HERO | CHART_ENEMY);
    switch (aim) {
    case AIMS_AT_ENEMY:
    case AIMS_AT_UNKNOWN_ENEMY:
        return occupant == (CHART_LIT | CHART_ENEMY) || error_set(error, "%s needs an enemy.", ability->name);
    case AIMS_AT_HERO:
        return occupant == (CHART_LIT | CHART_HERO) || error_set(error, "%s needs a hero.", ability->name);
    case AIMS_AT_OTHER_HERO:
        return (occupant == (CHART_LIT | CHART_HERO) && !is_own_tile) ||
               error_set(error, "%s needs another hero.", ability->name);
    case AIMS_AT_FREE_TILE: break;
    }
    return occupant == CHART_LIT || error_set(error, "%s needs a free tile in sight.", ability->name);
}

bool ability_check(const Rules *rules, const Ability *ability, Maze chart, AbilityUse use, Error *error)
{
    if (ability->kind == NO_ABILITY)
        return error_set(error, "This hero has no ability.");
    if (use.cooldown > 0)
        return error_set(error, "%s is ready in %d %s.", ability->name, use.cooldown,
                         use.cooldown == 1 ? "turn" : "turns");
    const AbilityKind *kind = ability_kind(rules, ability);
    unsigned cell =
        point_inside(use.to, chart.width, chart.height) ? chart.cells[point_index(use.to, chart.width)] : 0;
    int distance = point_distance(use.from, use.to);
    if (!check_occupant(ability, kind->aim, cell, distance == 0, error))
        return false;
    if (distance == 1 && !(cell >> point_direction(use.to, use.from) & 1U) &&
        effects_find(ability_effects(kind), EFFECT_PUSH))
        return error_set(error, "A wall is in the way.");
    if (distance > ability->range)
        return error_set(error, "%s reaches %d %s.", ability->name, ability->range,
                         ability->range == 1 ? "tile" : "tiles");
    return kind->aim != AIMS_AT_UNKNOWN_ENEMY || type_set_size(use.suspects) > 1 ||
           error_set(error, "Its type is already known.");
}

int ability_cooldown(const Ability *ability, const Modifiers *hero)
{
    return int_max(ability->cooldown - hero->of[MODIFIER_COOLDOWN], 1);
}

bool hero_use_ability(Game *game, int hero, Point to, Events *out, Error *error)
{
    Unit *unit = &game->units[hero];
    const Ability *ability =
        campaign_ability(game->campaign.mode, game->campaign.depth, game->rules, unit->type);
    int target = floor_plan_room_at(game->plan, to) == NO_ROOM ? NOBODY : game->unit_at[game_tile(game, to)];
    AbilityUse use = {unit->at, to, unit->cooldown,
                      target == NOBODY ? 0 : game->species[game->units[target].species].suspected};
    if (!ability_check(game->rules, ability, game_chart(game), use, error))
        return false;
    Modifiers modifiers = game_modifiers(game, hero);
    unit->cooldown = ability_cooldown(ability, &modifiers);
    events_add(out, (Event){EVENT_ABILITY, .seen = true, .unit = hero, .other = target, .at = to,
                            .what = ability->kind});
    effects_apply(game, ability_effects(ability_kind(game->rules, ability)),
                  (Cause){hero, target, to, .amount = ability->power}, out);
    return true;
}
