/* What a tile layout digs in: rock, open tiles and built chambers. gen/digging/partition.h makes rooms of it.
 */
#pragma once

#include "base/grid.h"
#include "base/random.h"
#include "gen/geometry/box.h"
#include "level/level.h"

/* Any other tile holds the number of its chamber, from 1. */
enum { GROUND_OPEN = -1, GROUND_ROCK = 0 };

typedef struct {
    int width, height;
    int *tiles; /* row by row */
    int chamber_count;
} Ground;

/* Solid rock. */
Ground ground_new(int width, int height);
void ground_free(Ground *ground);

/* Rock also off the map. */
static inline int ground_at(const Ground *ground, Point tile)
{
    bool inside = point_inside(tile, ground->width, ground->height);
    return inside ? ground->tiles[point_index(tile, ground->width)] : GROUND_ROCK;
}

/* A new level to look at, in which all open tiles are room 1 and the chambers follow. */
Level *ground_sketch(const Ground *ground);
/* Tiles that are not rock. */
int ground_floor(const Ground *ground);
/* Opens a tile if it is rock on the map, and says whether it did. */
bool ground_dig(Ground *ground, Point tile);
/* Whether the box lies on the map with at least `gap` tiles between it and any chamber. */
bool ground_has_space(const Ground *ground, Box box, int gap);
/* The box must have space. */
void ground_add_chamber(Ground *ground, Box box);
/* Spreads up to `count` chambers evenly over whatever is there, and returns how many found space. */
int ground_carve_chambers(Ground *ground, int count, int shortest_side, int longest_side, Random *random);
/* Makes the floor one piece: fills pockets under `smallest_pocket` tiles, unless they are the largest or hold
 * a chamber, and joins the others by the shortest tunnels. */
void ground_join_pockets(Ground *ground, int smallest_pocket);
