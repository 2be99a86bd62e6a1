#include "game/actions/abilities.h"

#include "base/numbers.h"
#include "game/actions/actions.h"

static bool check_occupant(const char *name, AbilityAim aim, unsigned cell, bool is_own_tile, Error *error)
{
    unsigned occupant = cell & (CHART_LIT | CHART_HERO | CHART_ENEMY);
    switch (aim) {
    case AIMS_AT_ENEMY:
    case AIMS_AT_UNKNOWN_ENEMY:
        return occupant == (CHART_LIT | CHART_ENEMY) || error_set(error, "%s needs an enemy.", name);
    case AIMS_AT_HERO:
        return occupant == (CHART_LIT | CHART_HERO) || error_set(error, "%s needs a hero.", name);
    case AIMS_AT_OTHER_HERO:
        return (occupant == (CHART_LIT | CHART_HERO) && !is_own_tile) ||
               error_set(error, "%s needs another hero.", name);
    case AIMS_AT_OTHER_UNIT:
        return ((occupant & (CHART_HERO | CHART_ENEMY)) && !is_own_tile) ||
               error_set(error, "%s needs another hero or a monster.", name);
    case AIMS_AT_TILE: return (cell & CHART_LIT) || error_set(error, "%s needs a tile in sight.", name);
    case AIMS_AT_SELF: return is_own_tile || error_set(error, "%s is used on the hero's own tile.", name);
    case AIMS_AT_FREE_TILE: break;
    }
    return (occupant == CHART_LIT && !(cell & CHART_SOLID)) ||
           error_set(error, "%s needs a free tile in sight.", name);
}

typedef struct {
    const char *name;
    AbilityAim aim;
    int range;
    Effects effects;
} Reach;

static bool check_aim(Reach reach, Maze chart, AbilityUse use, Error *error)
{
    unsigned cell =
        point_inside(use.to, chart.width, chart.height) ? chart.cells[point_index(use.to, chart.width)] : 0;
    int distance = point_distance(use.from, use.to);
    if (!check_occupant(reach.name, reach.aim, cell, distance == 0, error))
        return false;
    if (distance == 1 && reach.aim == AIMS_AT_ENEMY && !(cell >> point_direction(use.to, use.from) & 1U) &&
        effects_find(reach.effects, EFFECT_PUSH))
        return error_set(error, "A wall is in the way.");
    if (distance > reach.range)
        return error_set(error, "%s reaches %d %s.", reach.name, reach.range,
                         reach.range == 1 ? "tile" : "tiles");
    return reach.aim != AIMS_AT_UNKNOWN_ENEMY || type_set_size(use.suspects) > 1 ||
           error_set(error, "Its type is already known.");
}

bool ability_check(const Rules *rules, const Ability *ability, Maze chart, AbilityUse use, Error *error)
{
    if (ability->kind == NO_ABILITY)
        return error_set(error, "This hero has no ability.");
    if (use.cooldown > 0)
        return error_set(error, "%s is ready in %d %s%s.", ability->name, use.cooldown,
                         use.has_bands ? "blow" : "turn", use.cooldown == 1 ? "" : "s");
    if (use.is_spent)
        return error_set(error, "%s has been used this turn.", ability->name);
    if (use.has_bands && !use.in_fight)
        return error_set(error, "%s is for fights.", ability->name);
    const AbilityKind *kind = ability_kind(rules, ability);
    return check_aim((Reach){ability->name, kind->aim, ability->range, ability_effects(kind)}, chart, use,
                     error);
}

bool item_check(const Item *item, Maze chart, AbilityUse use, Error *error)
{
    if ((item->for_fights || item->range) && !use.in_fight)
        return error_set(error, "%s is for fights.", item->name);
    return check_aim((Reach){item->name,
                             item->range ? item->aim : AIMS_AT_SELF,
                             item->range,
                             {item->effects, item->effect_count}},
                     chart, use, error);
}

int ability_cooldown(const Ability *ability, const Modifiers *hero)
{
    return int_max(ability->cooldown - hero->of[MODIFIER_COOLDOWN], 1);
}

bool hero_use_ability(Game *game, int hero, Point to, Events *out, Error *error)
{
    Unit *unit = &game->units[hero];
    const Ability *ability = game_ability(game, hero);
    int target = floor_plan_room_at(game->plan, to) == NO_ROOM ? NOBODY : game->unit_at[game_tile(game, to)];
    AbilityUse use = {unit->at,
                      to,
                      unit->cooldown,
                      target == NOBODY ? 0 : game_suspects(game, target),
                      game->has_bands,
                      game_in_fight(game),
                      unit->has_used_ability};
    if (!ability_check(game->rules, ability, game_chart(game), use, error))
        return false;
    Modifiers modifiers = game_modifiers(game, hero);
    unit->cooldown = ability_cooldown(ability, &modifiers);
    unit->has_used_ability = game->has_bands;
    events_add(out, (Event){EVENT_ABILITY, .seen = true, .unit = hero, .other = target, .at = to,
                            .what = ability->kind});
    effects_apply(game, ability_effects(ability_kind(game->rules, ability)),
                  (Cause){hero, target, to, .amount = ability->power}, out);
    if (game->has_bands)
        unit_trigger_by(game, ON_ABILITY, (Cause){hero, target, .aim = to}, out);
    return true;
}
