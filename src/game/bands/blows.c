/* Blows, calls and pushes in a fight against a warband. */
#include "base/numbers.h"
#include "game/actions/abilities.h"
#include "game/actions/actions.h"
#include "game/actions/fog.h"
#include "game/bands/bands.h"

void unit_harm(Game *game, int unit, Harm harm, int damage, int by, Events *out)
{
    if (!unit_alive(&game->units[unit]) || game->outcome != OUTCOME_PLAYING)
        return;
    Event event = event_about(game, EVENT_HURT, unit);
    event.other = by;
    event.what = (int)harm;
    event.amount = damage;
    events_add(out, event);
    if (harm < HARM_BLAST)
        unit_wear_down(game, unit, damage, by, out);
    else
        unit_hurt(game, unit, damage, by, out);
}

static int gather_might(Game *game, int hero, int monster, Events *out)
{
    game->chain.might = 0;
    unit_trigger(game, hero, ON_BEFORE_BLOW, monster, out);
    int might = game->chain.might;
    game->chain.might = 0;
    return might;
}

/* Only what its size leaves no doubt of. */
static unsigned shown_by(Blow blow, int size)
{
    CombatType ours = type_set_member(blow.striker->types, 0);
    TypeSet theirs = combat_explain(blow, false, size);
    return (unsigned)!(theirs & ~types_beaten_by(ours)) << WHEN_ADVANTAGE |
           (unsigned)(theirs == type_set_of(ours)) << WHEN_EQUAL |
           (unsigned)!(theirs & ~types_that_beat(ours)) << WHEN_DISADVANTAGE;
}

int band_strike(Game *game, EventKind kind, int striker, int target, int percent, Events *out)
{
    bool by_hero = game_is_hero(game, striker);
    Unit *to = &game->units[target];
    bool is_attack = by_hero && kind == EVENT_STRIKE;
    int might = is_attack && unit_alive(to) ? gather_might(game, striker, target, out) : 0;
    if (!unit_alive(to) || game->outcome != OUTCOME_PLAYING)
        return BLOW_BLOCKED;
    Fighter fighters[] = {unit_fighter(game, striker), unit_fighter(game, target)};
    /* A hero strikes back with its riposte alone. */
    fighters[0].strength =
        by_hero && kind == EVENT_COUNTER ? 0 : strength_at(fighters[0].strength + might, percent);
    Blow blow = {&fighters[0], &fighters[1], kind == EVENT_COUNTER};
    int size = combat_blow(blow, game->units[striker].type, to->type);
    int damage = fighters[1].blocks_blow ? 0 : size;
    int edge = combat_edge(blow, size);
    events_add(out, (Event){kind, .seen = true, .unit = striker, .other = target,
                            .species = game->units[by_hero ? target : striker].species, .at = to->at,
                            .amount = damage, .what = size - damage, .edge = edge,
                            .types = is_attack ? to->suspected : 0});
    if (!damage)
        unit_use_up_block(game, target, out);
    if (by_hero)
        to->last_striker = (int)game->units[striker].type + 1;
    books_note_blow(game, striker, target, blow, size, out);
    if (edge > 0)
        unit_trigger(game, target, ON_STRUCK_WITH_ADVANTAGE, striker, out);
    if (damage)
        unit_trigger(game, striker, ON_HARMFUL_BLOW, target, out);
    unit_wear_down(game, target, damage, striker, out);
    if (is_attack && damage)
        unit_trigger_by(game, ON_BLOW, (Cause){striker, target, to->at, .shown = shown_by(blow, size)}, out);
    return damage ? edge : BLOW_BLOCKED;
}

static bool are_side_by_side(const Game *game, int one, int other)
{
    Point at = game->units[one].at;
    Point beside = game->units[other].at;
    return point_distance(at, beside) == 1 && fog_is_open(game, at, point_direction(at, beside));
}

void band_counter(Game *game, int defender, int attacker, Events *out)
{
    if (!unit_alive(&game->units[defender]) || !are_side_by_side(game, defender, attacker))
        return;
    Modifiers modifiers = game_modifiers(game, defender);
    if (!modifiers.of[MODIFIER_NO_COUNTER] &&
        (!game_is_hero(game, defender) || modifiers.of[MODIFIER_RIPOSTE]))
        band_strike(game, EVENT_COUNTER, defender, attacker, game->rules->warbands.counter, out);
}

/* Returns whether the hero still strikes. */
static bool make_call(Game *game, int hero, int monster, TypeSet call, Events *out)
{
    Unit *caller = &game->units[hero];
    Unit *called = &game->units[monster];
    bool is_right = type_set_has(call, called->type);
    events_add(out, (Event){EVENT_CALL, .seen = true, .unit = hero, .other = monster,
                            .species = called->species, .at = called->at, .amount = is_right, .types = call});
    *(is_right ? &game->campaign.build.right_calls : &game->campaign.build.wrong_calls) += 1;
    if (is_right) {
        caller->cooldown = 0;
        unit_set_status(game, monster, status_of_call(&game->rules->warbands, caller->type, call), 1, out);
        if (game->rules->warbands.opening)
            unit_set_status(game, monster, game->rules->warbands.opening - 1, 0, out);
        return true;
    }
    Modifiers modifiers = game_modifiers(game, hero);
    caller->cooldown = ability_cooldown(game_ability(game, hero), &modifiers);
    int answer = 2 * called->stats.strength;
    unit_improve(called, (Stats){.strength = 1});
    books_narrow(game, monster, ANY_TYPE & ~call, out);
    unit_trigger(game, hero, ON_WRONG_CALL, monster, out);
    /* Whatever the types, so that a guess buys no more than the one type that it rules out. */
    if (game_modifiers(game, hero).of[MODIFIER_BLOCKS_BLOW])
        unit_use_up_block(game, hero, out);
    else
        unit_harm(game, hero, HARM_EFFECT, answer, monster, out);
    return false;
}

static int monster_beside(const Game *game, Point at, Direction way)
{
    int body = fog_is_open(game, at, way) ? game->unit_at[game_tile(game, point_step(at, way))] : NOBODY;
    return body != NOBODY && !game_is_hero(game, body) ? body : NOBODY;
}

void band_hero_attacks(Game *game, int hero, int monster, TypeSet call, Events *out)
{
    if (call && !make_call(game, hero, monster, call, out))
        return;
    Unit *attacker = &game->units[hero];
    const Unit *defender = &game->units[monster];
    Modifiers modifiers = game_modifiers(game, hero);
    Direction way = point_direction(attacker->at, defender->at);
    bool is_thrown = modifiers.of[MODIFIER_THROWS] && point_distance(attacker->at, defender->at) > 1;
    /* To one side, behind, and to the other side. */
    int others[DIRECTION_COUNT - 1];
    for (int i = 0; i < DIRECTION_COUNT - 1; i++)
        others[i] = monster_beside(game, defender->at,
                                   (Direction)((way + DIRECTION_COUNT - 1 + i) % DIRECTION_COUNT));
    int edge = band_strike(game, EVENT_STRIKE, hero, monster, 100, out);
    if (call)
        books_narrow(game, monster, call, out);
    for (int i = 0; i < DIRECTION_COUNT - 1; i++) {
        int percent = modifiers.of[i == 1 ? MODIFIER_PIERCES : MODIFIER_SWEEPS];
        if (percent && others[i] != NOBODY)
            band_strike(game, EVENT_STRIKE, hero, others[i], percent, out);
    }
    if (edge > 0 && !is_thrown &&
        (modifiers.of[MODIFIER_TOPPLES] || !game_modifiers(game, monster).of[MODIFIER_HEAVY]))
        band_push(game, monster, way, 1 + modifiers.of[MODIFIER_FORCE], hero, out);
    attacker->cooldown = int_max(attacker->cooldown - 1 - !unit_alive(defender), 0);
    if (call)
        unit_trigger(game, hero, ON_RIGHT_CALL, monster, out);
    unit_trigger(game, hero, ON_ATTACK, monster, out);
    band_counter(game, monster, hero, out);
    if (edge != BLOW_BLOCKED)
        unit_trigger(game, hero, ON_HARMFUL_ATTACK, monster, out);
}

void band_parting_blows(Game *game, int hero, Events *out)
{
    if (game_modifiers(game, hero).of[MODIFIER_NIMBLE])
        return;
    for (int id = game->hero_count; game->rules->warbands.parting && id < game->unit_count; id++)
        if (band_is_fighting(game, id) && are_side_by_side(game, hero, id) &&
            !game_modifiers(game, id).of[MODIFIER_NO_COUNTER])
            unit_harm(game, hero, HARM_PARTING, game->rules->warbands.parting, id, out);
}

typedef enum { STOPS_BY_ITSELF, STOPS_AT_WALL, STOPS_AT_BODY, STOPS_AT_TERRAIN, IS_SWALLOWED } PushEnd;

/* Moves `at` along, and doubles the crash of a body that has slid. */
static PushEnd trace_push(const Game *game, int unit, Direction way, int tiles, Point *at, int *crash)
{
    Modifiers modifiers = game_modifiers(game, unit);
    bool flies = modifiers.of[MODIFIER_FLIES];
    for (; tiles > 0; tiles--) {
        if (!fog_is_open(game, *at, way))
            return STOPS_AT_WALL;
        Point next = point_step(*at, way);
        const Terrain *terrain = game_terrain(game, next);
        if (game->unit_at[game_tile(game, next)] != NOBODY)
            return STOPS_AT_BODY;
        if (terrain_does(terrain, TERRAIN_SWALLOWS))
            return flies || game_is_boss(game, unit) ? STOPS_BY_ITSELF : IS_SWALLOWED;
        if (terrain->walk == WALK_BLOCKED)
            return STOPS_AT_TERRAIN;
        *at = next;
        if (terrain_harms(terrain, &modifiers) ||
            (terrain_does(terrain, TERRAIN_HOLDS) && !flies && !modifiers.of[MODIFIER_SURE_FOOTED]))
            break;
        if (terrain_does(terrain, TERRAIN_SLIDES) && !flies) {
            tiles = int_max(tiles, 2);
            *crash = 2 * game->rules->warbands.crash;
        }
    }
    return STOPS_BY_ITSELF;
}

void band_push(Game *game, int unit, Direction way, int tiles, int by, Events *out)
{
    Unit *body = &game->units[unit];
    if (!unit_alive(body) || game->outcome != OUTCOME_PLAYING)
        return;
    Point at = body->at;
    int crash = game->rules->warbands.crash;
    PushEnd end = trace_push(game, unit, way, tiles, &at, &crash);
    Point beyond = point_step(at, way);
    bool has_moved = !point_equal(at, body->at);
    if (has_moved || end == IS_SWALLOWED) {
        unit_lift(game, unit);
        unit_put_down(game, unit, end == IS_SWALLOWED ? beyond : at);
        Event pushed = event_about(game, EVENT_PLACE, unit);
        pushed.what = 1;
        events_add(out, pushed);
    }
    bool is_heros_doing = by != NOBODY && game_is_hero(game, by) && !game_is_hero(game, unit);
    int crush = is_heros_doing ? game_modifiers(game, by).of[MODIFIER_CRUSH] : 0;
    int other = end == STOPS_AT_BODY ? game->unit_at[game_tile(game, beyond)] : NOBODY;
    if (has_moved && end != IS_SWALLOWED)
        terrain_enter(game, unit, by, out);
    if (end != STOPS_BY_ITSELF)
        unit_harm(game, unit, end == IS_SWALLOWED ? HARM_PLUNGE : HARM_CRASH,
                  end == IS_SWALLOWED ? body->health : crash + crush, by, out);
    if (other != NOBODY)
        unit_harm(game, other, HARM_CRASH, crash + crush * !game_is_hero(game, other), by, out);
    if (end == STOPS_AT_TERRAIN)
        terrain_bump(game, beyond, way, by, out);
    if (is_heros_doing && has_moved && end != IS_SWALLOWED)
        unit_trigger(game, by, ON_PUSH, unit, out);
    if (is_heros_doing && end != STOPS_BY_ITSELF && end != IS_SWALLOWED)
        unit_trigger(game, by, ON_CRASH, unit, out);
}
