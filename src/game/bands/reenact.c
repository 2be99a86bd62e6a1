#include "game/bands/reenact.h"

#include "base/numbers.h"
#include "game/actions/abilities.h"
#include "game/actions/actions.h"
#include "game/bands/bands.h"
#include "game/monsters/monster.h"

ReenactedCommand band_reenact_begin(Game *game, const Event *events, int count)
{
    bool ends_a_turn = false;
    for (int i = 0; i < count; i++)
        ends_a_turn |= game_in_fight(game) && events[i].kind == EVENT_TURN;
    for (int tile = 0; ends_a_turn && tile < game->plan->width * game->plan->height; tile++) {
        TileTerrain *terrain = &game->terrain[tile];
        if (terrain->age < rules_terrain(game->rules, terrain->kind)->lasts &&
            band_in_arena(game, point_at_index(tile, game->plan->width)))
            terrain->age++;
    }
    return (ReenactedCommand){.warded = 0};
}

static void refresh_party(Game *game)
{
    for (int hero = 0; hero < game->hero_count; hero++) {
        Unit *unit = &game->units[hero];
        unit->moves = unit->stats.speed;
        unit->has_attacked = unit->has_used_ability = false;
        unit->statuses = game_in_fight(game) ? unit->statuses : (Statuses){0};
    }
}

static void end_fight(Game *game, FightAim met)
{
    game->campaign.gold =
        int_min(game->campaign.gold + (met > AIM_SLAY_BOSS) * game->rules->warbands.bounty, TOP_STAT);
    game->fight = (Fight){.turn = 0};
    for (int room = 0; room < game->plan->room_count; room++)
        game->rooms[room].in_arena = false;
    for (int id = game->hero_count; id < game->unit_count; id++)
        game->units[id].is_awake = false;
    refresh_party(game);
}

static void lose_aim(Game *game)
{
    if (game->fight.aim == AIM_CATCH_THIEF)
        game->campaign.gold = int_max(game->campaign.gold - game->rules->warbands.bounty, 0);
    game->fight.aim = AIM_SLAY_ALL;
    game->fight.turns_left = 0;
}

/* If today's rules drew another type than the log shows, the monster leaves the books. */
static void narrow(Game *game, Unit *monster, TypeSet types)
{
    monster->suspected = monster->reasoned = types;
    if (!type_set_has(types, monster->type)) {
        monster->type = type_set_member(types, 0);
        monster->slot = 0;
    }
    if (monster->is_awake && monster->slot)
        game->fight.clues.slots[monster->slot - 1].by_blows = types;
}

static void rise(Game *game, Unit *hero, const Event *event)
{
    hero->falls++;
    hero->stats.health = int_max(hero->stats.health - game->rules->warbands.wound, 1);
    hero->health = int_clamp(event->amount, 1, hero->stats.health);
    hero->at = event->at;
}

static void call(Game *game, const Event *event, Events *out)
{
    Unit *hero = &game->units[event->unit];
    Modifiers modifiers = game_modifiers(game, event->unit);
    const Ability *ability = game_ability(game, event->unit);
    hero->has_attacked = true;
    hero->cooldown = event->amount ? 0 : ability_cooldown(ability, &modifiers);
    if (event->amount && game->rules->warbands.opening)
        unit_set_status(game, event->other, game->rules->warbands.opening - 1, 0, out);
    if (event->amount)
        unit_set_status(game, event->other, status_of_call(&game->rules->warbands, hero->type, event->types),
                        1, out);
    else
        unit_improve(&game->units[event->other], (Stats){.strength = 1});
}

static void act(Game *game, const Event *event, ReenactedCommand *command)
{
    Unit *unit = &game->units[event->unit];
    unit->has_attacked |= game_is_hero(game, event->unit);
    if (event->what == INTENT_WARD && unit->is_awake)
        command->warded |= 1U << game->units[unit->intent.target].slot;
    game->fight.turns_left -= event->what == INTENT_CHANT && game->fight.turns_left > 1;
}

static void change_phase(Game *game, const Event *event)
{
    Unit *boss = &game->units[event->unit];
    boss->leg = event->amount ? 0 : boss->leg;
    boss->phase = int_max(boss->phase, event->amount);
    if (band_form(game, event->unit)->shifts_each_turn == (event->amount > 0))
        return;
    /* The log's own clues follow. */
    Events unwanted = {0};
    tells_shift(game, event->unit, &unwanted);
    events_free(&unwanted);
}

static void note_blow(Game *game, const Event *event)
{
    Unit *striker = &game->units[event->unit];
    if (!game_is_hero(game, event->unit))
        return;
    game->units[event->other].last_striker = (int)striker->type + 1;
    striker->cooldown -= event->kind == EVENT_STRIKE && striker->cooldown > 0;
}

static void pass_turn(Game *game)
{
    Fight *fight = &game->fight;
    fight->turn = int_min(fight->turn + game_in_fight(game), TOP_STAT);
    fight->turns_left -= fight->aim != AIM_STOP_RITUAL && fight->turns_left > 1;
}

void band_reenact(Game *game, const Event *event, ReenactedCommand *command, Events *out)
{
    Unit *unit = &game->units[event->unit];
    bool is_monster = !game_is_hero(game, event->unit);
    EventKind kind = event->kind;
    if (kind == EVENT_FIGHT_BEGINS) {
        fight_wake_band(game, game_room_at(game, event->at), out);
        command->declares = true;
        refresh_party(game);
    } else if (kind == EVENT_FIGHT_ENDS) {
        end_fight(game, (FightAim)event->what);
    } else if (kind == EVENT_AIM_LOST) {
        lose_aim(game);
    } else if (kind == EVENT_CLUE) {
        narrow(game, unit, event->types);
    } else if (kind == EVENT_TILE) {
        const Terrain *terrain = rules_terrain(game->rules, event->what);
        game->terrain[game_tile(game, event->at)] =
            (TileTerrain){(uint8_t)event->what, terrain->walk == WALK_HURTS && !terrain->lasts};
    } else if (kind == EVENT_RISE) {
        rise(game, unit, event);
    } else if (kind == EVENT_INTENT) {
        unit->intent = event->intent;
        unit->leg += command->declares;
    } else if (kind == EVENT_CALL) {
        call(game, event, out);
    } else if (kind == EVENT_ACT) {
        act(game, event, command);
    } else if (kind == EVENT_PHASE) {
        change_phase(game, event);
    } else if (kind == EVENT_STRIKE || kind == EVENT_COUNTER) {
        note_blow(game, event);
    } else if (kind == EVENT_HURT && event->what == HARM_TERRAIN) {
        const Terrain *terrain = game_terrain(game, unit->at);
        if (terrain->status && game_in_fight(game))
            unit_set_status(game, event->unit, terrain->status - 1, terrain->amount, out);
    } else if (kind == EVENT_TURN) {
        pass_turn(game);
        command->declares = true;
    } else if (kind == EVENT_DEATH && is_monster && game_in_fight(game)) {
        game->fight.last_fallen = (int)unit->type + 1;
    } else if (kind == EVENT_SPAWN && is_monster && event->other != NOBODY && game_in_fight(game)) {
        unit->is_awake = true;
        tells_type_spawn(game, event->unit, event->other);
    }
    for (int id = game->hero_count; kind == EVENT_FURY && id < game->unit_count; id++)
        if (band_is_fighting(game, id))
            unit_improve(&game->units[id], (Stats){.strength = 1});
}

void band_reenact_rest(Game *game, const ReenactedCommand *command, Events *out)
{
    for (int id = game->hero_count; id < game->unit_count; id++)
        if (band_is_fighting(game, id) && game->units[id].slot &&
            command->warded >> game->units[id].slot & 1U)
            unit_set_status(game, id, STATUS_SHIELDED, 1, out);
    /* The strength of packs and of rage; the log has the news of it. */
    Events unwanted = {0};
    if (game->outcome == OUTCOME_PLAYING)
        monsters_transform(game, &unwanted);
    events_free(&unwanted);
}
