/* What terrain does to bodies, and to other terrain. */
#include "game/actions/actions.h"
#include "game/actions/fog.h"
#include "game/bands/bands.h"

/* The second bounds the recursion of fire and blasts that set each other off. */
enum { SPILL_LENGTH = 2, LONGEST_FLARE = 256 };

static TileTerrain *tile_at(Game *game, Point at)
{
    return &game->terrain[game_tile(game, at)];
}

/* A search breaks ties otherwise with costs than without, so this must follow from the terrain alone. */
static void recount_costs(Game *game)
{
    game->has_costs = false;
    for (int room = 0; room < game->plan->room_count; room++)
        if (game->rooms[room].in_arena)
            fog_chart_room(game, room);
}

void terrain_set(Game *game, Point at, int kind, Events *out)
{
    const Terrain *terrain = rules_terrain(game->rules, kind);
    bool was_costly = game_terrain(game, at)->cost > 1;
    *tile_at(game, at) = (TileTerrain){(uint8_t)kind, terrain->walk == WALK_HURTS && !terrain->lasts};
    if (was_costly)
        recount_costs(game);
    game->terrain_changes++;
    fog_chart_tile(game, at);
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++)
        if (game->plan->edges[game_tile(game, at)][way] != EDGE_WALL)
            fog_chart_tile(game, point_step(at, way));
    events_add(out, (Event){EVENT_TILE, .seen = game_is_lit(game, at), .at = at, .what = kind});
}

bool terrain_harms(const Terrain *terrain, const Modifiers *modifiers)
{
    return terrain->hurts && !modifiers->of[MODIFIER_FLIES] &&
           !(terrain_does(terrain, TERRAIN_IGNITES) &&
             (modifiers->of[MODIFIER_FIREPROOF] || modifiers->of[MODIFIER_FIRE_HEALS]));
}

/* A hazard with a type strikes a blow, which tells like any other. */
static void strike_with_hazard(Game *game, int unit, const Terrain *hazard, int by, Events *out)
{
    Fighter source = {.strength = hazard->hurts, .types = hazard->type};
    Fighter victim = unit_fighter(game, unit);
    Blow blow = {&source, &victim, false};
    int size = combat_blow(blow, type_set_member(hazard->type, 0), game->units[unit].type);
    unit_harm(game, unit, HARM_TERRAIN, size, by, out);
    books_note_blow(game, NOBODY, unit, blow, size, out);
}

void terrain_douse(Game *game, int unit, Events *out)
{
    if (!terrain_does(game_terrain(game, game->units[unit].at), TERRAIN_DOUSES))
        return;
    for (int i = 0; i < game->rules->terrain_count; i++) {
        const Terrain *fire = &game->rules->terrain[i];
        if (terrain_does(fire, TERRAIN_IGNITES) && fire->status)
            unit_set_status(game, unit, fire->status - 1, 0, out);
    }
}

void terrain_enter(Game *game, int unit, int by, Events *out)
{
    const Unit *body = &game->units[unit];
    if (tile_at(game, body->at)->kind == BARE_FLOOR || !unit_alive(body))
        return;
    const Terrain *terrain = game_terrain(game, body->at);
    Modifiers modifiers = game_modifiers(game, unit);
    terrain_douse(game, unit, out);
    if (terrain_does(terrain, TERRAIN_IGNITES) && modifiers.of[MODIFIER_FIRE_HEALS]) {
        unit_heal(game, unit, modifiers.of[MODIFIER_FIRE_HEALS], out);
        terrain_set(game, body->at, int_max(terrain->fades_into - 1, BARE_FLOOR), out);
    }
    if (terrain->hurts && !terrain_harms(terrain, &modifiers))
        return;
    if (terrain->type && game->has_bands)
        strike_with_hazard(game, unit, terrain, by, out);
    else if (terrain->hurts)
        unit_harm(game, unit, HARM_TERRAIN, terrain->hurts, by, out);
    if (terrain->status && unit_alive(body) && game_in_fight(game))
        unit_set_status(game, unit, terrain->status - 1, terrain->amount, out);
}

/* The body that stands there meets the new terrain. */
static void change(Game *game, Point at, int kind, int by, Events *out)
{
    terrain_set(game, at, kind, out);
    int body = game->unit_at[game_tile(game, at)];
    if (body != NOBODY)
        terrain_enter(game, body, by, out);
}

static void ignite(Game *game, Point at, int by, Events *out)
{
    int kind = tile_at(game, at)->kind;
    const Terrain *terrain = game_terrain(game, at);
    if (terrain->bursts)
        terrain_smash(game, at, by, out);
    if (terrain->bursts || !terrain->burns_into || terrain->burns_into - 1 == kind)
        return;
    change(game, at, terrain->burns_into - 1, by, out);
    for (Direction way = NORTH; terrain_does(terrain, TERRAIN_FLARES) && way < DIRECTION_COUNT; way++)
        if (fog_is_open(game, at, way) && tile_at(game, point_step(at, way))->kind == kind &&
            game->chain.flare < LONGEST_FLARE) {
            game->chain.flare++;
            ignite(game, point_step(at, way), by, out);
            game->chain.flare--;
        }
}

void terrain_lay(Game *game, Point at, int kind, int by, Events *out)
{
    if (!band_in_arena(game, at) || tile_at(game, at)->kind == kind)
        return;
    const Terrain *there = game_terrain(game, at);
    if (terrain_does(there, TERRAIN_SHRINE))
        return;
    bool is_fire = terrain_does(rules_terrain(game->rules, kind), TERRAIN_IGNITES);
    if (is_fire && (there->burns_into || there->bursts))
        ignite(game, at, by, out);
    else if (there->freezes_into - 1 == kind || there->lasts ||
             (there->walk == WALK_FREE && !terrain_does(there, TERRAIN_DOUSES)))
        change(game, at, kind, by, out);
}

void terrain_blast(Game *game, Point centre, int damage, int by, Events *out)
{
    events_add(out, (Event){EVENT_BURST, .seen = true, .at = centre});
    for (int y = centre.y - 1; y <= centre.y + 1; y++) {
        for (Point at = {centre.x - 1, y}; at.x <= centre.x + 1; at.x++) {
            if (!band_in_arena(game, at) ||
                !fog_room_sees(game->plan, game_room_at(game, centre), game_room_at(game, at)))
                continue;
            int body = game->unit_at[game_tile(game, at)];
            if (body != NOBODY)
                unit_harm(game, body, HARM_BLAST, damage, by, out);
            terrain_smash(game, at, by, out);
            ignite(game, at, by, out);
        }
    }
}

void terrain_smash(Game *game, Point at, int by, Events *out)
{
    const Terrain *terrain = game_terrain(game, at);
    if (!terrain->smashed_into || game->chain.flare >= LONGEST_FLARE)
        return;
    change(game, at, terrain->smashed_into - 1, by, out);
    game->chain.flare++;
    if (terrain->bursts)
        terrain_blast(game, at, terrain->bursts, by, out);
    game->chain.flare--;
}

static void spill(Game *game, Point at, Direction way, int by, Events *out)
{
    int kind = game_terrain(game, at)->smashed_into - 1;
    terrain_smash(game, at, by, out);
    for (int i = 0; i < SPILL_LENGTH && fog_is_open(game, at, way); i++) {
        at = point_step(at, way);
        terrain_lay(game, at, kind, by, out);
        for (Direction side = (way + 1) % 2; i == 0 && side < DIRECTION_COUNT; side += 2)
            if (fog_is_open(game, at, side))
                terrain_lay(game, point_step(at, side), kind, by, out);
    }
}

/* It always ends in a blast or a chasm, so it never comes to rest where it could cut a way. */
static void roll(Game *game, Point from, Direction way, int by, Events *out)
{
    const Terrain *barrel = game_terrain(game, from);
    Point at = from;
    bool is_swallowed = false;
    for (int i = 0; i < LONGEST_LINE && fog_is_open(game, at, way) && !is_swallowed; i++) {
        Point next = point_step(at, way);
        const Terrain *ahead = game_terrain(game, next);
        is_swallowed = terrain_does(ahead, TERRAIN_SWALLOWS);
        if (!is_swallowed && (ahead->walk == WALK_BLOCKED || game->unit_at[game_tile(game, next)] != NOBODY))
            break;
        at = next;
        if (terrain_does(ahead, TERRAIN_IGNITES))
            break;
    }
    terrain_set(game, from, BARE_FLOOR, out);
    if (is_swallowed || !barrel->bursts)
        return;
    terrain_lay(game, at, barrel->smashed_into - 1, by, out);
    terrain_blast(game, at, barrel->bursts, by, out);
}

void terrain_bump(Game *game, Point at, Direction way, int by, Events *out)
{
    if (terrain_does(game_terrain(game, at), TERRAIN_SPILLS))
        spill(game, at, way, by, out);
    else if (game_terrain(game, at)->bursts)
        terrain_smash(game, at, by, out);
}

void terrain_strike(Game *game, Point at, Direction way, int by, Events *out)
{
    const Terrain *terrain = game_terrain(game, at);
    game->fight.is_cage_struck |= terrain_does(terrain, TERRAIN_CAPTIVE);
    if (terrain_does(terrain, TERRAIN_ROLLS))
        roll(game, at, way, by, out);
    else if (!terrain->struck_into)
        terrain_bump(game, at, way, by, out);
    else
        terrain_set(game, at, terrain->struck_into - 1, out);
    game->fight.is_won |= game->fight.aim == AIM_FREE_CAPTIVE && terrain_does(terrain, TERRAIN_CAPTIVE) &&
                          !terrain_does(game_terrain(game, at), TERRAIN_CAPTIVE);
}

bool terrain_has_lit(const Game *game, const Unit *body)
{
    for (int i = 0; i < game->rules->terrain_count; i++) {
        const Terrain *fire = &game->rules->terrain[i];
        if (terrain_does(fire, TERRAIN_IGNITES) && fire->status && body->statuses.of[fire->status - 1])
            return true;
    }
    return false;
}

typedef void (*TileVisit)(Game *game, Point at, Events *out);

static void visit_arena(Game *game, TileVisit visit, Events *out)
{
    for (int room = 0; room < game->plan->room_count; room++)
        for (int i = 0; game->rooms[room].in_arena && i < game->plan->rooms[room].tile_count; i++)
            if (tile_at(game, game->plan->rooms[room].tiles[i])->kind != BARE_FLOOR)
                visit(game, game->plan->rooms[room].tiles[i], out);
}

static void grow_older(Game *game, Point at, Events *out)
{
    (void)out;
    if (!game_terrain(game, at)->lasts)
        return;
    tile_at(game, at)->age++;
    game->terrain_changes++;
}

/* What has caught fire this turn has an age of 0, and waits for the next. */
static void spread(Game *game, Point at, Events *out)
{
    const Terrain *terrain = game_terrain(game, at);
    int age = tile_at(game, at)->age;
    for (Direction way = NORTH; age > 0 && terrain_does(terrain, TERRAIN_IGNITES) && way < DIRECTION_COUNT;
         way++)
        if (fog_is_open(game, at, way))
            ignite(game, point_step(at, way), NOBODY, out);
    if (terrain->lasts && age >= terrain->lasts)
        terrain_set(game, at, terrain->fades_into - 1, out);
}

void terrain_pass_turn(Game *game, Events *out)
{
    if (game->fight.is_cage_struck) {
        game->fight.is_cage_struck = false;
        fog_chart_all(game);
    }
    visit_arena(game, grow_older, out);
    visit_arena(game, spread, out);
    for (int id = 0; id < game->unit_count; id++)
        if (band_is_fighting(game, id) && game_terrain(game, game->units[id].at)->burns_into &&
            terrain_has_lit(game, &game->units[id]))
            ignite(game, game->units[id].at, NOBODY, out);
}

static void fade(Game *game, Point at, Events *out)
{
    const Terrain *terrain = game_terrain(game, at);
    if (terrain->lasts || tile_at(game, at)->age)
        terrain_set(game, at, terrain->lasts ? terrain->fades_into - 1 : BARE_FLOOR, out);
}

void terrain_burn_out(Game *game, Events *out)
{
    visit_arena(game, fade, out);
}
