/* Tells the floor on which a party can spread out from passages one tile wide. */
#pragma once

#include "level/level.h"

/* Whether the tile is in a square of two by two in its room. A lone pillar does not spoil the square. */
bool tile_has_elbow_room(const Level *level, Point tile);

/* `space` counts the room's tiles that have elbow room. Any room that is no corridor is a chamber. */
static inline bool room_is_corridor(int area, int space)
{
    enum { AMPLE_SPACE = 9 };
    return space < AMPLE_SPACE && 3 * space < 2 * area;
}

/* The tiles of a room that count for a fight. In a built hall, the gaps between pillars count too. */
static inline int room_fighting_space(const Level *level, int area, int space)
{
    return level->open_border_count == 0 && 3 * space >= 2 * area ? area : space;
}
