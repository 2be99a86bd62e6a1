/* Tells chambers, in which a party can spread out and fight, from corridors. Lone pillars count as floor. */
#pragma once

#include "level/level.h"

/* Whether the tile is in a square of two by two in its room. */
bool tile_has_space(const Level *level, Point tile);

/* Counts of one room's tiles. Start from a zeroed one. */
typedef struct {
    int area;
    int broad; /* in a square of two by two */
    int inner; /* in the middle of a square of three by three */
} Roominess;

void roominess_add(Roominess *room, const Level *level, Point tile);
/* The tiles that count for a fight. On a level with open borders a chamber is three tiles across. */
int roominess_space(Roominess room, const Level *level);
bool roominess_is_corridor(Roominess room, const Level *level);
