#include "game/reenact.h"

#include "base/numbers.h"
#include "game/actions/abilities.h"
#include "game/actions/actions.h"
#include "game/bands/bands.h"
#include "game/bands/reenact.h"
#include "game/builds/reenact.h"

static bool is_floor(const Game *game, Point at)
{
    return floor_plan_room_at(game->plan, at) != NO_ROOM;
}

static bool walks_on_floor(const Game *game, const Event *move)
{
    Point at = move->at;
    for (int i = 0; i < move->step_count && is_floor(game, at); i++)
        at = point_step(at, move->steps[i]);
    return move->step_count > 0 && is_floor(game, at);
}

static bool holds_a_band(const Game *game, Point at)
{
    for (int id = game->hero_count; game->has_bands && id < game->unit_count; id++)
        if (unit_alive(&game->units[id]) &&
            game_room_at(game, game->units[id].post) == game_room_at(game, at))
            return true;
    return false;
}

static int room_with_id(const Game *game, int id)
{
    for (int room = 0; room < game->plan->room_count; room++)
        if (game->plan->rooms[room].id == id)
            return room;
    return NO_ROOM;
}

static bool fits(const Game *game, const Event *event)
{
    bool names_rows = event->kind == EVENT_CHOICE; /* in place of a unit and a species */
    if (event->unit >= game->unit_count || event->amount > INT32_MAX / 4 ||
        (!names_rows && (event->other >= game->unit_count || event->species >= game->species_count)))
        return false;
    bool is_hero = game_is_hero(game, event->unit);
    switch (event->kind) {
    case EVENT_CHOICE:
    case EVENT_OFFER:
    case EVENT_RELIC:
    case EVENT_STOW:
    case EVENT_UPGRADE:
    case EVENT_USE: return is_hero && build_event_fits(game, event);
    case EVENT_MOVE: return walks_on_floor(game, event);
    case EVENT_STRIKE:
    case EVENT_COUNTER: return event->other != NOBODY;
    case EVENT_DEDUCE: return event->types != 0;
    case EVENT_CLUE: return event->types != 0 && !is_hero;
    case EVENT_RISE: return is_hero && is_floor(game, event->at);
    case EVENT_TILE: return is_floor(game, event->at);
    case EVENT_FIGHT_BEGINS:
        return is_floor(game, event->at) && !game_in_fight(game) && holds_a_band(game, event->at);
    case EVENT_INTENT:
        return game->units[event->unit].is_awake && event->intent.target < game->unit_count &&
               point_inside(event->intent.at, game->plan->width, game->plan->height);
    case EVENT_PHASE:
        return game->units[event->unit].is_awake &&
               event->amount <= band_form(game, event->unit)->phase_count;
    case EVENT_CALL: return is_hero && event->other >= game->hero_count;
    case EVENT_ITEM:
    case EVENT_BUY: return event->what < game->rules->item_count && is_floor(game, event->at);
    case EVENT_KEY: return event->what < game->plan->key_count && is_floor(game, event->at);
    case EVENT_REVEAL: return room_with_id(game, event->what) != NO_ROOM;
    case EVENT_RECRUIT: return is_hero && event->what < game->rules->name_count && is_floor(game, event->at);
    case EVENT_ABILITY: return is_hero && event->what != NO_ABILITY && is_floor(game, event->at);
    case EVENT_UNDO:
    case EVENT_STATUS: return false;
    case EVENT_GOLD:
    case EVENT_TRAP:
    case EVENT_ORB:
    case EVENT_SECRET:
    case EVENT_PLACE:
    case EVENT_SPAWN: return is_floor(game, event->at);
    case EVENT_BLOCKED:
    case EVENT_DEATH:
    case EVENT_MOOD:
    case EVENT_HEAL:
    case EVENT_UNSEAL:
    case EVENT_TURN:
    case EVENT_DEFEAT:
    case EVENT_TRAIT:
    case EVENT_SPORES:
    case EVENT_HURT:
    case EVENT_FIGHT_ENDS:
    case EVENT_AIM_LOST:
    case EVENT_ACT:
    case EVENT_BURST:
    case EVENT_FLEE:
    case EVENT_HOLD_ON:
    case EVENT_FURY: break;
    }
    return true;
}

static void take_pickup(Game *game, Point at)
{
    int index = game->pickup_at[game_tile(game, at)];
    if (index != NOTHING)
        game->pickups[index].present = game->pickups[index].believed = false;
}

/* A purse or a relic pays wherever its hero stands. */
static void gain_gold(Game *game, const Event *event)
{
    int index = game->pickup_at[game_tile(game, event->at)];
    if (index != NOTHING && game->pickups[index].kind == ENTITY_TREASURE)
        take_pickup(game, event->at);
    game->campaign.gold = int_min(game->campaign.gold + event->amount, TOP_STAT);
}

static void find_secret(Game *game, Point at)
{
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++)
        if (game->plan->edges[game_tile(game, at)][way] >= 0)
            game->secrets_found[game->plan->edges[game_tile(game, at)][way]] = true;
}

static void narrow(Game *game, int species, TypeSet types)
{
    SpeciesState *state = &game->species[species];
    state->suspected = types;
    if (type_set_has(types, state->type))
        return;
    state->type = type_set_member(types, 0);
    for (int id = game->hero_count; id < game->unit_count; id++)
        if (game->units[id].species == species)
            game->units[id].type = state->type;
}

/* Only a death event kills. */
static void wound(Unit *unit, int damage)
{
    unit->health = int_max(unit->health - damage, unit_alive(unit));
}

static void begin_turn(Game *game, int turn, Events *out)
{
    campaign_tally(&game->campaign)->turns = game->turn = int_max(turn, 1);
    for (int unit = 0; unit < game->unit_count; unit++) {
        if (game_is_hero(game, unit))
            hero_begin_turn(game, unit, out);
        StatusEnd last = game_is_hero(game, unit) ? ENDS_COUNTING_DOWN : ENDS_AFTER_ACTING;
        for (StatusEnd end = ENDS_AT_TURN; end <= last; end++)
            unit_end_statuses(game, unit, end, out);
    }
}

static void use_item(Game *game, const Event *event, Events *out)
{
    ItemEffects room;
    take_pickup(game, event->at);
    effects_apply_unlogged(game, item_effects(&game->rules->items[event->what], &room),
                           item_cause(game, event->unit), out);
    game->campaign.gold = int_max(game->campaign.gold - event->amount, 0);
}

static void use_ability(Game *game, const Event *event, Events *out)
{
    const Ability *ability = game_ability(game, event->unit);
    Modifiers modifiers = game_modifiers(game, event->unit);
    game->units[event->unit].cooldown = ability_cooldown(ability, &modifiers);
    effects_apply_unlogged(game, ability_effects(&game->rules->abilities[event->what - 1]),
                           (Cause){event->unit, event->other, event->at, .amount = ability->power}, out);
}

static void apply(Game *game, const Event *event, Events *out)
{
    Unit *unit = &game->units[event->unit];
    Campaign *campaign = &game->campaign;
    switch (event->kind) {
    case EVENT_MOVE:
        unit->at = event_destination(event);
        unit->moves = int_max(unit->moves - event->step_count, 0);
        break;
    case EVENT_STRIKE:
    case EVENT_COUNTER:
        unit->has_attacked |= event->kind == EVENT_STRIKE;
        wound(&game->units[event->other], event->amount);
        if (!event->amount)
            unit_use_up_block(game, event->other, out);
        break;
    case EVENT_TRAP:
        take_pickup(game, event->at);
        wound(unit, event->amount);
        break;
    case EVENT_SPORES:
    case EVENT_HURT: wound(unit, event->amount); break;
    case EVENT_DEATH:
        unit->health = 0;
        campaign->lives -= game_is_hero(game, event->unit) && campaign->lives > 0;
        break;
    case EVENT_DEDUCE: narrow(game, event->species, event->types); break;
    case EVENT_MOOD: unit->mood = event->mood; break;
    case EVENT_HEAL:
        unit->health = int_min(unit->health + event->amount * unit_alive(unit), unit->stats.health);
        break;
    case EVENT_ITEM:
    case EVENT_BUY: use_item(game, event, out); break;
    case EVENT_ABILITY: use_ability(game, event, out); break;
    case EVENT_GOLD: gain_gold(game, event); break;
    case EVENT_KEY:
        take_pickup(game, event->at);
        game->keys_held[event->what] = true;
        break;
    case EVENT_REVEAL: game->rooms[room_with_id(game, event->what)].known = true; break;
    case EVENT_SECRET: find_secret(game, event->at); break;
    case EVENT_RECRUIT:
        *unit = campaign_recruit(campaign, game->rules, event->unit);
        unit->name = event->what;
        unit->at = event->at;
        break;
    case EVENT_TURN: begin_turn(game, event->amount, out); break;
    case EVENT_ORB:
        take_pickup(game, event->at);
        game->outcome =
            campaign->depth < campaign_last_depth(campaign, game->rules) ? OUTCOME_DESCENDING : OUTCOME_WON;
        break;
    case EVENT_DEFEAT: game->outcome = OUTCOME_LOST; break;
    case EVENT_SPAWN:
        unit->health = unit->stats.health;
        unit->master = 0;
        unit->at = unit->post = event->at;
        break;
    case EVENT_PLACE: unit->at = event->at; break;
    case EVENT_FLEE: unit->health = 0; break;
    case EVENT_FIGHT_BEGINS:
    case EVENT_FIGHT_ENDS:
    case EVENT_AIM_LOST:
    case EVENT_CLUE:
    case EVENT_TILE:
    case EVENT_RISE:
    case EVENT_INTENT:
    case EVENT_ACT:
    case EVENT_CALL:
    case EVENT_BURST:
    case EVENT_PHASE:
    case EVENT_FURY:
    case EVENT_BLOCKED:
    case EVENT_UNSEAL:
    case EVENT_UNDO:
    case EVENT_TRAIT:
    case EVENT_CHOICE:
    case EVENT_OFFER:
    case EVENT_RELIC:
    case EVENT_STOW:
    case EVENT_UPGRADE:
    case EVENT_HOLD_ON:
    case EVENT_USE:
    case EVENT_STATUS: break;
    }
}

bool game_reenact(Game *game, const Event *events, int count, Events *out)
{
    ReenactedCommand command = band_reenact_begin(game, events, count);
    ReenactedBuild build = build_reenact_begin(game, events, count);
    for (int i = 0; i < count; i++) {
        Event event = events[i];
        if (!fits(game, &event))
            continue;
        const Unit *unit = &game->units[event.unit];
        bool is_placeless =
            event.kind == EVENT_MOOD || event.kind == EVENT_HEAL || event.kind == EVENT_TRAIT ||
            event.kind == EVENT_SPORES || event.kind == EVENT_HURT || event.kind == EVENT_CLUE ||
            event.kind == EVENT_INTENT || event.kind == EVENT_PHASE || event.kind == EVENT_RELIC ||
            event.kind == EVENT_UPGRADE || event.kind == EVENT_HOLD_ON;
        event.at = is_placeless ? unit->at : event.at;
        event.species = game_is_hero(game, event.unit) ? event.species : unit->species;
        events_add(out, event);
        apply(game, &event, out);
        if (game->has_bands || event.kind == EVENT_TILE)
            band_reenact(game, &event, &command, out);
        if (game->has_builds)
            build_reenact(game, &event, &build, out);
    }
    if (!game_rebuild(game, NULL))
        return false;
    if (game->has_bands)
        band_reenact_rest(game, &command, out);
    return true;
}
