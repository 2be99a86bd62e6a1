#include "game/actions/abilities.h"

#include "base/numbers.h"
#include "base/random.h"
#include "game/actions/actions.h"
#include "game/actions/fog.h"
#include "game/monsters/monster.h"

bool ability_check(const Ability *ability, int cooldown, Maze chart, Point from, Point to, Error *error)
{
    static const struct {
        unsigned occupant;
        const char *wanted;
    } targets[] = {[ABILITY_SHOVE] = {CHART_ENEMY, "an enemy"},
                   [ABILITY_SCRY] = {CHART_ENEMY, "an enemy"},
                   [ABILITY_LEAP] = {0, "a free tile in sight"},
                   [ABILITY_SWAP] = {CHART_HERO, "another hero"},
                   [ABILITY_SHIELD] = {CHART_HERO, "a hero"}};
    if (ability->kind == ABILITY_NONE)
        return error_set(error, "This hero has no ability.");
    if (cooldown > 0)
        return error_set(error, "%s is ready in %d %s.", ability->name, cooldown,
                         cooldown == 1 ? "turn" : "turns");
    unsigned cell =
        point_inside(to, chart.width, chart.height) ? chart.cells[point_index(to, chart.width)] : 0;
    if (!(cell & CHART_LIT) || (cell & (CHART_HERO | CHART_ENEMY)) != targets[ability->kind].occupant ||
        (ability->kind == ABILITY_SWAP && point_equal(from, to)))
        return error_set(error, "%s needs %s.", ability->name, targets[ability->kind].wanted);
    if (ability->kind == ABILITY_SHOVE && point_distance(from, to) == 1 &&
        !(cell >> point_direction(to, from) & 1U))
        return error_set(error, "A wall is in the way.");
    if (point_distance(from, to) > ability->range)
        return error_set(error, "%s reaches %d %s.", ability->name, ability->range,
                         ability->range == 1 ? "tile" : "tiles");
    return true;
}

static void place(Game *game, int unit, Point to, Events *out)
{
    Point from = game->units[unit].at;
    unit_put_down(game, unit, to);
    events_add(out, event_about(game, EVENT_PLACE, unit));
    if (game_is_hero(game, unit) && game_room_at(game, from) != game_room_at(game, to))
        monsters_track(game, from, to);
}

/* Straight away from the hero, as far as the enemy's own room allows. */
static void shove(Game *game, int hero, int enemy, int tiles, Events *out)
{
    Unit *monster = &game->units[enemy];
    Direction way = point_direction(game->units[hero].at, monster->at);
    Point to = monster->at;
    for (; tiles > 0 && game->plan->edges[game_tile(game, to)][way] == EDGE_INSIDE; tiles--) {
        if (game->unit_at[game_tile(game, point_step(to, way))] != NOBODY)
            break;
        to = point_step(to, way);
    }
    monster->is_dazed = true;
    unit_lift(game, enemy);
    place(game, enemy, to, out);
}

static void scry(Game *game, int species, int ruled_out, Events *out)
{
    const SpeciesState *state = &game->species[species];
    TypeSet wrong = state->suspected & ~type_set_of(state->type);
    Random random = random_split(hash_add(game->seed, (uint64_t)game->turn), "scry", (uint64_t)species);
    for (; wrong && ruled_out > 0; ruled_out--)
        wrong &= ~type_set_of(type_set_member(wrong, random_below(&random, type_set_size(wrong))));
    party_deduce(game, species, wrong | type_set_of(state->type), out);
}

static void settle(Game *game, int hero, Events *out)
{
    fog_search(game, game->units[hero].at, out);
    unit_pick_up(game, hero, out);
}

/* `other` trades places with the hero, unless it is NOBODY. */
static void jump(Game *game, int hero, Point to, int other, Events *out)
{
    Point from = game->units[hero].at;
    unit_lift(game, hero);
    if (other != NOBODY) {
        unit_lift(game, other);
        place(game, other, from, out);
    }
    place(game, hero, to, out);
    party_look(game, out);
    settle(game, hero, out);
    if (other != NOBODY)
        settle(game, other, out);
}

bool hero_use_ability(Game *game, int hero, Point to, Events *out, Error *error)
{
    Unit *unit = &game->units[hero];
    const Ability *ability = campaign_ability(&game->campaign, game->rules, unit->type);
    if (!ability_check(ability, unit->cooldown, (Maze){game->plan->width, game->plan->height, game->chart},
                       unit->at, to, error))
        return false;
    int target = game->unit_at[game_tile(game, to)];
    if (ability->kind == ABILITY_SCRY &&
        type_set_size(game->species[game->units[target].species].suspected) == 1)
        return error_set(error, ALREADY_KNOWN);
    unit->cooldown = int_max(ability->cooldown - unit->traits.of[TRAIT_FOCUS], 1);
    events_add(out, (Event){EVENT_ABILITY, .seen = true, .unit = hero, .other = target, .at = to,
                            .what = (int)ability->kind});
    switch (ability->kind) {
    case ABILITY_SHOVE: shove(game, hero, target, ability->power, out); break;
    case ABILITY_SCRY: scry(game, game->units[target].species, ability->power, out); break;
    case ABILITY_LEAP:
        unit->has_attacked = false;
        unit->is_shielded = true;
        unit->moves = unit->stats.speed;
        jump(game, hero, to, NOBODY, out);
        break;
    case ABILITY_SWAP: jump(game, hero, to, target, out); break;
    case ABILITY_SHIELD: game->units[target].is_shielded = true; break;
    case ABILITY_NONE: break;
    }
    return true;
}
