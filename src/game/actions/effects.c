/* Carries out the effects of game/rules/effects.h. */
#include "base/numbers.h"
#include "base/random.h"
#include "game/actions/actions.h"
#include "game/actions/fog.h"
#include "game/bands/bands.h"
#include "game/builds/builds.h"
#include "game/monsters/monster.h"

static void hurt(Game *game, int self, int unit, int amount, Events *out)
{
    bool is_dying = !unit_alive(&game->units[self]) && !(game->has_bands && game_is_hero(game, self));
    bool is_enemy = game_is_hero(game, self) != game_is_hero(game, unit);
    Event event = event_about(game, is_dying ? EVENT_SPORES : EVENT_HURT, unit);
    event.other = is_enemy ? self : NOBODY;
    event.species = game->units[game_is_hero(game, unit) ? self : unit].species;
    event.amount = amount;
    events_add(out, event);
    unit_wear_down(game, unit, amount, event.other, out);
}

/* Straight away from a tile, as far as the unit's own room allows. */
static void push(Game *game, int pusher, Point from, int unit, int tiles, Events *out)
{
    Point to = game->units[unit].at;
    Direction way = point_direction(from, to);
    if (game->has_bands) {
        band_push(game, unit, way, tiles + game_modifiers(game, pusher).of[MODIFIER_FORCE], pusher, out);
        return;
    }
    for (; tiles > 0 && game->plan->edges[game_tile(game, to)][way] == EDGE_INSIDE; tiles--) {
        if (game->unit_at[game_tile(game, point_step(to, way))] != NOBODY ||
            game_terrain(game, point_step(to, way))->walk == WALK_BLOCKED)
            break;
        to = point_step(to, way);
    }
    unit_lift(game, unit);
    unit_place(game, unit, to, out);
}

static void pull(Game *game, int puller, Point towards, int unit, int tiles, Events *out)
{
    Point at = game->units[unit].at;
    int gap = int_max(abs(at.x - towards.x), abs(at.y - towards.y));
    bool is_in_line = at.x == towards.x || at.y == towards.y;
    band_push(game, unit, point_direction(at, towards), int_min(tiles, gap - is_in_line), puller, out);
}

static void settle(Game *game, int unit, Events *out)
{
    terrain_enter(game, unit, NOBODY, out);
    if (!unit_alive(&game->units[unit]))
        return;
    if (game_is_hero(game, unit))
        fog_search(game, game->units[unit].at, out);
    unit_pick_up(game, unit, out);
}

static void jump(Game *game, int unit, Point to, Events *out)
{
    Point from = game->units[unit].at;
    int other = game->unit_at[game_tile(game, to)];
    unit_lift(game, unit);
    if (other != NOBODY) {
        unit_lift(game, other);
        unit_place(game, other, from, out);
    }
    unit_place(game, unit, to, out);
    party_look(game, out);
    settle(game, unit, out);
    if (other != NOBODY)
        settle(game, other, out);
}

static void rule_out(Game *game, int monster, int count, Events *out)
{
    int species = game->units[monster].species;
    TypeSet right = type_set_of(game->units[monster].type);
    TypeSet wrong = game_suspects(game, monster) & ~right;
    Random random = random_split(hash_add(game->seed, (uint64_t)game->turn), "scry", (uint64_t)species);
    for (; wrong && count > 0; count--)
        wrong &= ~type_set_of(type_set_member(wrong, random_below(&random, type_set_size(wrong))));
    if (game->has_bands)
        books_narrow(game, monster, wrong | right, out);
    else
        party_deduce(game, species, wrong | right, out);
}

/* The party learns the type of the toughest living monster that it is unsure of. */
static void give_party_insight(Game *game, Events *out)
{
    const Unit *toughest = NULL;
    for (int id = game->hero_count; id < game->unit_count; id++) {
        const Unit *monster = &game->units[id];
        if (unit_alive(monster) && type_set_size(game->species[monster->species].suspected) > 1 &&
            (!toughest || monster->stats.health > toughest->stats.health))
            toughest = monster;
    }
    if (toughest)
        party_deduce(game, toughest->species, type_set_of(toughest->type), out);
}

/* Of this fight; or between fights, of the next. */
static void reveal_leader(Game *game, Events *out)
{
    game->campaign.insights += !game_in_fight(game);
    for (int id = game->hero_count; id < game->unit_count; id++)
        if (band_is_fighting(game, id) && game->units[id].is_leader)
            books_narrow(game, id, type_set_of(game->units[id].type), out);
}

static void give_insight(Game *game, int unit, Events *out)
{
    if (game->has_bands && game_is_hero(game, unit))
        reveal_leader(game, out);
    else if (game_is_hero(game, unit))
        give_party_insight(game, out);
    else
        for (int hero = 0; hero < game->hero_count; hero++)
            game->units[unit].suspects[hero] = type_set_of(game->units[hero].type);
}

static TypeSet other_types(const Game *game, const Unit *monster)
{
    return game->rules->species[monster->species].suspects & ~type_set_of(monster->type);
}

/* A species has one type, so all its members change together. */
static void shift_type(Game *game, int monster, Events *out)
{
    const Unit *self = &game->units[monster];
    SpeciesState *state = &game->species[self->species];
    TypeSet others = other_types(game, self);
    Random random = random_split(hash_add(game->seed, (uint64_t)game->campaign.trial), "shift",
                                 (uint64_t)monster << 8 | (uint64_t)self->shifts);
    state->type = type_set_member(others, random_below(&random, type_set_size(others)));
    state->suspected =
        type_set_size(state->suspected) == 1 ? others : game->rules->species[self->species].suspects;
    for (int id = game->hero_count; id < game->unit_count; id++)
        if (game->units[id].species == self->species)
            game->units[id].type = state->type;
    events_add(out, (Event){EVENT_DEDUCE, .seen = true, .species = self->species, .types = state->suspected});
}

static void weaken(Unit *unit, Stats loss)
{
    unit->stats.health = int_max(unit->stats.health - loss.health, 1);
    unit->stats.strength = int_max(unit->stats.strength - loss.strength, 1);
    unit->stats.speed = int_max(unit->stats.speed - loss.speed, int_min(unit->stats.speed, 2));
    unit->health = int_min(unit->health, unit->stats.health);
    unit->moves = int_min(unit->moves, unit->stats.speed);
}

/* Against warbands a weaker dose never replaces a stronger one. A limit is the stronger for being lower. */
static void give_status(Game *game, int unit, int status, int amount, Events *out)
{
    if (!game->has_bands || amount > game->units[unit].statuses.of[status] ||
        passive_modifies(&game->rules->statuses[status].passive, MODIFIER_MOVE_LIMIT))
        unit_set_status(game, unit, status, amount, out);
}

static void add_up_to(int *number, int amount, int most)
{
    *number = int_min(*number + amount, most);
}

/* A unit that is passing over another holds no tile, and cannot be moved. */
static bool holds_its_tile(const Game *game, int unit)
{
    return game->unit_at[game_tile(game, game->units[unit].at)] == unit;
}

static bool takes_hold(const Game *game, const Effect *effect, const Cause *cause, int unit)
{
    const Unit *subject = &game->units[unit];
    bool is_hero = game_is_hero(game, unit);
    bool is_in_play = unit_alive(subject) && game->outcome == OUTCOME_PLAYING;
    if (effect->only &&
        !(is_hero && game_in_fight(game) &&
          stances_have(standing_stances(game, unit, subject->at), (Stance)(effect->only - 1))))
        return false;
    switch (effect->kind) {
    case EFFECT_HURT: return is_in_play;
    case EFFECT_STRIKE: return is_in_play && is_hero != game_is_hero(game, cause->self);
    case EFFECT_PUSH:
        return (!game->has_bands || game_in_fight(game)) && is_in_play && unit != cause->self &&
               holds_its_tile(game, unit);
    case EFFECT_JUMP:
        return is_in_play && is_hero && !point_equal(subject->at, cause->aim) && holds_its_tile(game, unit);
    case EFFECT_PULL:
        return game_in_fight(game) && is_in_play && unit != cause->self && holds_its_tile(game, unit);
    case EFFECT_RAISE:
        return is_hero && !unit_alive(subject) && game_in_fight(game) && game->outcome == OUTCOME_PLAYING;
    case EFFECT_RECHARGE: return is_hero && subject->cooldown > 0;
    case EFFECT_BLEED: return is_in_play && subject->health > 1;
    case EFFECT_MOVES:
    case EFFECT_REARM: return is_hero && is_in_play;
    case EFFECT_GOLD:
    case EFFECT_LOSE_LIFE:
    case EFFECT_CURSE:
    case EFFECT_OFFER_RELIC:
    case EFFECT_OFFER_UPGRADE:
    case EFFECT_OFFER_THING: return is_hero && game->has_builds;
    case EFFECT_REFRESH:
    case EFFECT_LIVES: return is_hero;
    case EFFECT_SPAWN: return !is_hero;
    case EFFECT_REVEAL: return !is_hero && (!game->has_bands || unit_alive(subject));
    case EFFECT_SHIFT_TYPE: return !is_hero && !game->has_bands && other_types(game, subject);
    case EFFECT_TRAIT:
        return unit_alive(subject) && (!is_hero || game->rules->traits[effect->trait - 1].heroes);
    case EFFECT_HEAL:
        return unit_alive(subject) &&
               (!(cause->relic || cause->upgrade) || subject->health < subject->stats.health);
    case EFFECT_LAY:
    case EFFECT_BLAST:
    case EFFECT_EMPOWER:
    case EFFECT_WEAKEN:
    case EFFECT_STATUS:
    case EFFECT_INSIGHT:
    case EFFECT_IMPROVE: break;
    }
    return unit_alive(subject);
}

static void apply_to(Game *game, const Effect *effect, Cause *cause, int unit, Events *out)
{
    if (unit == NOBODY || !takes_hold(game, effect, cause, unit))
        return;
    cause_announce(game, cause, out);
    Build *build = &game->campaign.build;
    Unit *subject = &game->units[unit];
    int amount = effect_amount(effect, cause->amount);
    switch (effect->kind) {
    case EFFECT_HURT: hurt(game, cause->self, unit, amount, out); break;
    case EFFECT_HEAL: unit_heal(game, unit, amount, out); break;
    case EFFECT_STRIKE: unit_strike(game, EVENT_STRIKE, cause->self, unit, out); break;
    case EFFECT_PUSH:
        push(game, cause->self,
             effect->to == TO_AROUND ? effect_centre(game, cause) : game->units[cause->self].at, unit, amount,
             out);
        break;
    case EFFECT_PULL:
        pull(game, cause->self,
             effect->to == TO_AROUND ? effect_centre(game, cause) : game->units[cause->self].at, unit, amount,
             out);
        break;
    case EFFECT_JUMP: jump(game, unit, cause->aim, out); break;
    case EFFECT_REFRESH:
        subject->has_attacked = false;
        subject->moves = subject->stats.speed;
        break;
    case EFFECT_STATUS:
        give_status(game, unit, effect->status - 1, amount, out);
        terrain_douse(game, unit, out);
        break;
    case EFFECT_SPAWN: monster_spawn(game, unit, amount, out); break;
    case EFFECT_REVEAL: rule_out(game, unit, amount, out); break;
    case EFFECT_INSIGHT: give_insight(game, unit, out); break;
    case EFFECT_SHIFT_TYPE: shift_type(game, unit, out); break;
    case EFFECT_IMPROVE: unit_improve(subject, effect->adds); break;
    case EFFECT_TRAIT: {
        uint8_t *has = &subject->traits.of[effect->trait - 1];
        *has = (uint8_t)int_min(*has + amount, game->rules->traits[effect->trait - 1].most);
        break;
    }
    case EFFECT_LIVES: add_up_to(&game->campaign.lives, amount, MOST_LIVES); break;
    case EFFECT_EMPOWER: add_up_to(&game->chain.might, amount, TOP_DATA_STAT); break;
    case EFFECT_RECHARGE: subject->cooldown = int_max(subject->cooldown - amount, 0); break;
    case EFFECT_MOVES: add_up_to(&subject->moves, amount, TOP_SPEED); break;
    case EFFECT_REARM: subject->has_attacked = false; break;
    case EFFECT_RAISE: hero_rise(game, unit, out); break;
    case EFFECT_GOLD: party_add_gold(game, unit, amount, out); break;
    case EFFECT_WEAKEN: weaken(subject, effect->adds); break;
    case EFFECT_BLEED:
        unit_harm(game, unit, HARM_EFFECT, int_min(amount, subject->health - 1), NOBODY, out);
        break;
    case EFFECT_LOSE_LIFE: game->campaign.lives = int_max(game->campaign.lives - amount, 1); break;
    case EFFECT_CURSE: add_up_to(&build->curse, amount, HIGHEST_AMOUNT); break;
    case EFFECT_OFFER_RELIC: add_up_to(&build->owed_relics, amount, HIGHEST_AMOUNT); break;
    case EFFECT_OFFER_UPGRADE: add_up_to(&build->owed_upgrades, amount, HIGHEST_AMOUNT); break;
    case EFFECT_OFFER_THING: add_up_to(&build->owed_things, amount, HIGHEST_AMOUNT); break;
    case EFFECT_LAY:
    case EFFECT_BLAST: break;
    }
}

static void apply_to_ground(Game *game, const Effect *effect, Cause *cause, Events *out)
{
    if (!game_in_fight(game) || game->outcome != OUTCOME_PLAYING)
        return;
    cause_announce(game, cause, out);
    if (effect->kind == EFFECT_BLAST) {
        terrain_blast(game, effect_centre(game, cause), effect_amount(effect, cause->amount), cause->self,
                      out);
        return;
    }
    Point tiles[MOST_AFFECTED];
    int count = effect_find_tiles(game, effect, cause, tiles);
    for (int i = 0; i < count && rules_terrain(game->rules, effect->terrain - 1)->walk != WALK_BLOCKED; i++)
        terrain_lay(game, tiles[i], effect->terrain - 1, cause->self, out);
}

static void apply(Game *game, const Effect *effect, Cause *cause, Events *out)
{
    if (!effect_conditions_hold(game, effect, cause))
        return;
    if (effect->kind == EFFECT_LAY || effect->kind == EFFECT_BLAST) {
        apply_to_ground(game, effect, cause, out);
        return;
    }
    int units[MOST_AFFECTED];
    int count = effect_find_units(game, effect, cause, units);
    for (int i = 0; i < count; i++)
        apply_to(game, effect, cause, units[i], out);
}

void effects_apply(Game *game, Effects effects, Cause cause, Events *out)
{
    for (int i = 0; i < effects.count; i++)
        apply(game, &effects.list[i], &cause, out);
}

static bool leaves_logged_event(EffectKind kind)
{
    switch (kind) {
    case EFFECT_REFRESH:
    case EFFECT_STATUS:
    case EFFECT_IMPROVE:
    case EFFECT_TRAIT:
    case EFFECT_RECHARGE:
    case EFFECT_MOVES:
    case EFFECT_REARM:
    case EFFECT_WEAKEN:
    case EFFECT_LOSE_LIFE:
    case EFFECT_CURSE:
    case EFFECT_LIVES: return false;
    case EFFECT_PULL:
    case EFFECT_LAY:
    case EFFECT_BLAST:
    case EFFECT_EMPOWER:
    case EFFECT_RAISE:
    case EFFECT_GOLD:
    case EFFECT_BLEED:
    case EFFECT_OFFER_RELIC:
    case EFFECT_OFFER_UPGRADE:
    case EFFECT_OFFER_THING:
    case EFFECT_HURT:
    case EFFECT_HEAL:
    case EFFECT_STRIKE:
    case EFFECT_PUSH:
    case EFFECT_JUMP:
    case EFFECT_SPAWN:
    case EFFECT_REVEAL:
    case EFFECT_INSIGHT:
    case EFFECT_SHIFT_TYPE: break;
    }
    return true;
}

void effects_apply_unlogged(Game *game, Effects effects, Cause cause, Events *out)
{
    for (int i = 0; i < effects.count; i++)
        if (!leaves_logged_event(effects.list[i].kind))
            apply(game, &effects.list[i], &cause, out);
}
