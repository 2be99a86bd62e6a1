#include "base/numbers.h"
#include "game/actions/actions.h"
#include "game/actions/fog.h"
#include "game/bands/bands.h"
#include "game/builds/builds.h"
#include "game/monsters/monster.h"

void unit_put_down(Game *game, int unit, Point at)
{
    game->units[unit].at = at;
    game->unit_at[game_tile(game, at)] = unit;
    fog_chart_body(game, at);
}

void unit_lift(Game *game, int unit)
{
    Point at = game->units[unit].at;
    if (game->unit_at[game_tile(game, at)] != unit)
        return; /* it is passing over another */
    game->unit_at[game_tile(game, at)] = NOBODY;
    fog_chart_body(game, at);
}

void unit_place(Game *game, int unit, Point to, Events *out)
{
    Point from = game->units[unit].at;
    unit_put_down(game, unit, to);
    events_add(out, event_about(game, EVENT_PLACE, unit));
    if (game_is_hero(game, unit) && game_room_at(game, from) != game_room_at(game, to))
        monsters_track(game, from, to);
}

void party_look(Game *game, Events *out)
{
    int discovered = fog_update(game, out);
    for (int hero = 0; discovered && !game->has_bands && hero < game->hero_count; hero++)
        unit_heal(game, hero, discovered * game->rules->discovery_heals, out);
}

static bool is_free(const Game *game, Point at)
{
    return game->unit_at[game_tile(game, at)] == NOBODY;
}

static bool can_go_on(const Game *game, int unit)
{
    return unit_alive(&game->units[unit]) && game->outcome == OUTCOME_PLAYING;
}

static const Pickup *pickup_on(const Game *game, Point at)
{
    int index = game->pickup_at[game_tile(game, at)];
    return index != NOTHING && game->pickups[index].present ? &game->pickups[index] : NULL;
}

/* The first step opens a new event, since the last one in `out` may belong to an earlier command. */
void unit_step(Game *game, int unit, Point to, bool is_first, bool buys, Events *out)
{
    Point from = game->units[unit].at;
    Event move = event_about(game, EVENT_MOVE, unit);
    move.seen |= game_is_lit(game, to);
    move.steps[move.step_count++] = point_direction(from, to);
    if (is_first)
        events_add(out, move);
    else
        events_add_step(out, move);

    unit_lift(game, unit);
    game->units[unit].at = to;
    bool touches_floor = is_free(game, to);
    if (touches_floor)
        unit_put_down(game, unit, to);
    if (game_is_hero(game, unit)) {
        if (game_room_at(game, from) != game_room_at(game, to)) {
            monsters_track(game, from, to);
            party_look(game, out);
        }
        fog_search(game, to, out);
    }
    if (touches_floor)
        terrain_enter(game, unit, NOBODY, out);
    const Pickup *pickup = pickup_on(game, to);
    if (touches_floor && pickup && unit_alive(&game->units[unit]) && (buys || pickup->kind != ENTITY_SHOP))
        unit_pick_up(game, unit, out);
    if (!touches_floor || !buys || !game->has_builds || game_in_fight(game) ||
        !unit_alive(&game->units[unit]))
        return;
    if (pickup && pickup->kind == ENTITY_SHOP)
        offers_open(game, cards_draw_shop(game, pickup), out);
    else if (terrain_does(game_terrain(game, to), TERRAIN_SHRINE))
        offers_open(game, cards_draw_shrine(game, unit), out);
}

static void walk(Game *game, int unit, const Route *route, int count, Events *out)
{
    const Point *steps = route->steps;
    bool is_slowed = game_in_fight(game) && !game_modifiers(game, unit).of[MODIFIER_SURE_FOOTED];
    if (count > 0 && game_in_fight(game) && game_is_hero(game, unit))
        band_parting_blows(game, unit, out);
    for (int i = 0; i < count && can_go_on(game, unit); i++) {
        int cost = is_slowed ? maze_cost(game->chart[game_tile(game, steps[i])]) : 1;
        game->units[unit].moves = int_max(game->units[unit].moves - game_is_hero(game, unit) * cost, 0);
        unit_step(game, unit, steps[i], i == 0,
                  (!route->is_careful && !game->has_builds) || i == route->length - 1, out);
    }
}

/* The tile was out of sight, and turns out to be taken. */
static void stop_short(Game *game, int hero, const Route *route, Events *out)
{
    Point taken = route->steps[route->length - 1];
    int count = route->length - 1;
    while (count > 0 && !is_free(game, route->steps[count - 1]))
        count--;
    walk(game, hero, route, count, out);
    if (!can_go_on(game, hero))
        return;
    events_add(out, (Event){EVENT_BLOCKED, .seen = true, .unit = hero, .at = taken});
    game->rooms[game_room_at(game, taken)].glimpsed = true;
    party_look(game, out);
}

static void attack_in_band_fight(Game *game, int hero, Point target, TypeSet call, Events *out)
{
    int monster = game->unit_at[game_tile(game, target)];
    if (monster != NOBODY) {
        band_hero_attacks(game, hero, monster, call, out);
        return;
    }
    events_add(out, (Event){EVENT_ACT, .seen = true, .unit = hero, .at = target, .what = INTENT_SMASH});
    terrain_strike(game, target, point_direction(game->units[hero].at, target), hero, out);
}

/* The whole party comes in, so the hero's own way there no longer matters. */
static bool wakes_a_band(const Game *game, int unit, const Route *route)
{
    return game_is_hero(game, unit) && route->length > 0 &&
           game->rooms[game_room_at(game, route->steps[route->length - 1])].has_band;
}

/* The attacker goes as far as the tile that it would fall back on, and takes the last step only if it wins.
 */
static void charge(Game *game, int unit, const Route *route, Events *out)
{
    Point target = route->steps[route->length - 1];
    int defender = game->unit_at[game_tile(game, target)];
    walk(game, unit, route, route->length - 1, out);
    if (!can_go_on(game, unit) || game->unit_at[game_tile(game, target)] != defender)
        return; /* an item on the way may have done away with either */
    Point beside = game->units[unit].at;
    if (game_is_hero(game, unit)) {
        game->units[unit].moves = int_max(game->units[unit].moves - !game->has_bands, 0);
        game->units[unit].has_attacked = true;
    }
    if (game->has_bands) {
        attack_in_band_fight(game, unit, target, route->call, out);
        return;
    }
    unit_fight(game, unit, defender, out);
    if (can_go_on(game, unit) && is_free(game, target) && point_equal(game->units[unit].at, beside))
        unit_step(game, unit, target, true, !route->is_careful, out);
}

static bool turns_out_taken(const Game *game, const Route *route)
{
    Point end = route->steps[route->length - 1];
    const Pickup *pickup = pickup_on(game, end);
    bool is_surprise = pickup && !pickup->believed && (game->passages[game_tile(game, end)] & MAZE_AVOID);
    return !is_free(game, end) || (route->is_careful && is_surprise);
}

void unit_follow(Game *game, int unit, const Route *route, Events *out)
{
    if (wakes_a_band(game, unit, route))
        fight_begin(game, route->steps[route->length - 1], out);
    else if (route->is_attack)
        charge(game, unit, route, out);
    else if (route->length > 0 && turns_out_taken(game, route))
        stop_short(game, unit, route, out);
    else
        walk(game, unit, route, route->length, out);
}
