#include "game/actions/fog.h"

#include "game/route.h"

bool fog_room_sees(const FloorPlan *plan, int room, int other)
{
    const Room *here = &plan->rooms[room];
    for (int i = 0; room != other && i < here->link_count; i++) {
        const Link *link = &plan->links[here->links[i]];
        if (link->kind == DOOR_OPEN && link_other_room(link, room) == other)
            return true;
    }
    return room == other;
}

bool fog_can_cross(const Game *game, int link)
{
    const Link *door = &game->plan->links[link];
    if (door->kind == DOOR_SECRET)
        return game->secrets_found[link];
    return door->key == NO_KEY || game->keys_held[door->key];
}

/* What a path should not cross by accident. */
static bool is_best_avoided(const Game *game, const Pickup *pickup)
{
    return pickup->kind != ENTITY_KEY && pickup->kind != ENTITY_TREASURE &&
           !(pickup->kind == ENTITY_ITEM && game->has_builds);
}

static bool is_obstacle(const Game *game, const Pickup *pickup)
{
    return is_best_avoided(game, pickup) && pickup->kind != ENTITY_SHOP && !game_is_sealed(game, pickup);
}

/* Terrain slows nobody between fights, when walking takes no time. */
static unsigned terrain_bits(Game *game, Point at)
{
    if (game->terrain[game_tile(game, at)].kind == BARE_FLOOR)
        return 0;
    const Terrain *terrain = game_terrain(game, at);
    bool is_fought_on = game->rooms[game_room_at(game, at)].in_arena;
    if (terrain->walk == WALK_BLOCKED)
        return CHART_SOLID |
               (is_fought_on && terrain_can_be_struck(terrain) &&
                        !(terrain_does(terrain, TERRAIN_CAPTIVE) && game->fight.is_cage_struck)
                    ? CHART_TARGET
                    : 0) |
               (terrain_does(terrain, TERRAIN_STOPS_SHOTS) ? CHART_COVER : 0);
    if (terrain_does(terrain, TERRAIN_SHRINE))
        return MAZE_AVOID;
    unsigned extra = is_fought_on && terrain->cost > 1 ? (unsigned)terrain->cost - 1 : 0;
    game->has_costs |= extra > 0;
    return extra << MAZE_COST_SHIFT | (terrain->walk == WALK_HURTS ? MAZE_AVOID | CHART_OBSTACLE : 0);
}

void fog_chart_tile(Game *game, Point at)
{
    int tile = game_tile(game, at);
    const RoomState *room = &game->rooms[game->plan->room_of[tile]];
    unsigned exits = 0;
    unsigned known_exits = 0;
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
        if (!fog_is_open(game, at, way) || game_terrain(game, point_step(at, way))->walk == WALK_BLOCKED)
            continue;
        exits |= 1U << way;
        if (room->known || game->rooms[game_room_at(game, point_step(at, way))].known)
            known_exits |= 1U << way;
    }
    if (game->pickup_at[tile] != NOTHING) {
        Pickup *pickup = &game->pickups[game->pickup_at[tile]];
        if (room->lit)
            pickup->believed = pickup->present;
        exits |= pickup->present && is_best_avoided(game, pickup) ? MAZE_AVOID : 0;
        known_exits |= pickup->believed && is_best_avoided(game, pickup) ? MAZE_AVOID : 0;
        known_exits |= pickup->believed && is_obstacle(game, pickup) ? CHART_OBSTACLE : 0;
    }
    unsigned ground = terrain_bits(game, at);
    exits |= ground;
    known_exits |= room->known ? ground : 0;
    game->passages[tile] = (MazeCell)exits;
    game->chart[tile] = (MazeCell)(known_exits | room->lit * CHART_LIT);
    fog_chart_body(game, at);
}

void fog_chart_body(Game *game, Point at)
{
    int tile = game_tile(game, at);
    int body = game->unit_at[tile];
    if (!(game->chart[tile] & CHART_LIT))
        return;
    unsigned cell = (game->chart[tile] & ~(CHART_HERO | CHART_ENEMY | CHART_SOLID)) |
                    (game->passages[tile] & CHART_SOLID);
    if (body != NOBODY)
        cell |= game_is_hero(game, body) ? CHART_HERO : CHART_ENEMY | game->has_bands * CHART_SOLID;
    game->chart[tile] = (MazeCell)cell;
}

void fog_chart_room(Game *game, int index)
{
    const Room *room = &game->plan->rooms[index];
    for (int i = 0; i < room->tile_count; i++) {
        fog_chart_tile(game, room->tiles[i]);
        for (Direction way = NORTH; way < DIRECTION_COUNT; way++)
            if (game->plan->edges[game_tile(game, room->tiles[i])][way] >= 0)
                fog_chart_tile(game, point_step(room->tiles[i], way));
    }
}

void fog_chart_all(Game *game)
{
    for (int tile = 0; tile < game->plan->width * game->plan->height; tile++)
        if (game->plan->room_of[tile] != NO_ROOM)
            fog_chart_tile(game, point_at_index(tile, game->plan->width));
}

static void mark_seen_rooms(Game *game)
{
    const FloorPlan *plan = game->plan;
    for (int room = 0; room < plan->room_count; room++)
        game->rooms[room].is_seen = game->rooms[room].glimpsed || game->rooms[room].in_arena;
    for (int hero = 0; hero < game->hero_count && !game_in_fight(game); hero++) {
        if (!unit_alive(&game->units[hero]))
            continue;
        int room = game_room_at(game, game->units[hero].at);
        game->rooms[room].is_seen = true;
        for (int i = 0; i < plan->rooms[room].link_count; i++) {
            const Link *link = &plan->links[plan->rooms[room].links[i]];
            RoomState *beyond = &game->rooms[link_other_room(link, room)];
            beyond->is_seen |= link->kind == DOOR_OPEN && !beyond->has_band;
        }
    }
}

int fog_update(Game *game, Events *out)
{
    int discovered = 0;
    mark_seen_rooms(game);
    for (int index = 0; index < game->plan->room_count; index++) {
        RoomState *room = &game->rooms[index];
        if (room->lit == room->is_seen)
            continue;
        room->lit = !room->lit;
        if (room->lit) {
            events_add(out, (Event){EVENT_REVEAL, .seen = true, .what = game->plan->rooms[index].id,
                                    .amount = !room->known});
            discovered += !room->known;
            room->known = true;
        }
        fog_chart_room(game, index);
    }
    return discovered;
}

static void search_tile(Game *game, Point at, Events *out)
{
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
        int edge = game->plan->edges[game_tile(game, at)][way];
        if (edge < 0 || game->plan->links[edge].kind != DOOR_SECRET || game->secrets_found[edge])
            continue;
        game->secrets_found[edge] = true;
        fog_chart_tile(game, at);
        fog_chart_tile(game, point_step(at, way));
        if (out)
            events_add(out, (Event){EVENT_SECRET, .seen = true, .at = at});
    }
}

void fog_search(Game *game, Point at, Events *out)
{
    search_tile(game, at, out);
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
        int edge = game->plan->edges[game_tile(game, at)][way];
        if (edge == EDGE_INSIDE || (edge >= 0 && game->plan->links[edge].kind == DOOR_OPEN))
            search_tile(game, point_step(at, way), out);
    }
}

void fog_rebuild(Game *game)
{
    mark_seen_rooms(game);
    for (int index = 0; index < game->plan->room_count; index++) {
        game->rooms[index].lit = game->rooms[index].is_seen;
        game->rooms[index].known |= game->rooms[index].lit;
    }
    fog_chart_all(game);
    for (int hero = 0; hero < game->hero_count; hero++)
        if (unit_alive(&game->units[hero]))
            fog_search(game, game->units[hero].at, NULL);
}
