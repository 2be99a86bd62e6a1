/* Sight by room, and the two mazes that follow from it. Inside the game library only. */
#pragma once

#include "game/game.h"

/* A room sees itself, and its neighbours through archways and open borders. */
bool fog_room_sees(const FloorPlan *plan, int room, int other);

/* Lights the rooms that heroes see or have glimpsed, and darkens the rest. Returns how many are new. */
int fog_update(Game *game, Events *out);
/* Shows secret doors on or beside this tile. */
void fog_search(Game *game, Point at, Events *out);

bool fog_can_cross(const Game *game, int link);

/* Whether no wall, lock or seal of a fight stands on this edge. Terrain does not count. */
static inline bool fog_is_open(const Game *game, Point at, Direction way)
{
    int edge = game->plan->edges[game_tile(game, at)][way];
    if (edge < 0)
        return edge == EDGE_INSIDE;
    const int *rooms = game->plan->links[edge].rooms;
    return fog_can_cross(game, edge) && game->rooms[rooms[0]].in_arena == game->rooms[rooms[1]].in_arena;
}

/* Each brings the mazes up to date: after a change on one tile or in one room, after a door opened, and from
 * nothing. */
void fog_chart_tile(Game *game, Point at);
void fog_chart_room(Game *game, int index);
void fog_chart_all(Game *game);
void fog_rebuild(Game *game);
/* Quicker, when a unit has only come to the tile or left it. */
void fog_chart_body(Game *game, Point at);
