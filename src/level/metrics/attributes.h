/* The nine attributes by which Pech and others, as Thomasson reports them, tell the style of a layout. They
 * come from its open tiles and walls alone, whatever rooms a level says it has:
 *   a room      is a connected piece of the tiles that have no wall within one tile, with the tiles around;
 *   a corridor  is a connected piece of what remains, unless it is a nook of one or two tiles off one room,
 *               which belongs to that room. */
#pragma once

#include "level/metrics/maze_measures.h"

typedef enum {
    ATTRIBUTE_AREAS, /* connected pieces of open tiles */
    ATTRIBUTE_LARGEST_AREA,
    ATTRIBUTE_MEAN_AREA,
    ATTRIBUTE_DEAD_ENDS, /* tiles with one exit */
    ATTRIBUTE_ROOMS,
    ATTRIBUTE_MEAN_ROOM,
    ATTRIBUTE_CORRIDORS,
    ATTRIBUTE_MEAN_CORRIDOR,
    ATTRIBUTE_CULS_DE_SAC, /* rooms with one neighbour: a room, or a corridor that leads to one */
    ATTRIBUTE_COUNT
} Attribute;

/* Sizes are in tiles; the mean of nothing is 0. */
typedef struct {
    double values[ATTRIBUTE_COUNT];
    int tiles; /* of the whole grid, and one for each wall between open tiles, as if it were made of rock */
} Attributes;

/* Working memory for one thread. */
typedef struct Surveyor Surveyor;

Surveyor *surveyor_new(int most_tiles);
void surveyor_free(Surveyor *surveyor);
/* Allocates nothing. */
Attributes attributes_of_maze(Surveyor *surveyor, Maze maze);
/* The level is valid. */
Attributes attributes_of_level(const Level *level);

/* From 0, for alike, towards 1: a weighted mean over the nine of |a - b| / (a + b + 1). What grows with the
 * map is first scaled to a map of 1,000 tiles, so that layouts of any size compare. The mean area is first
 * multiplied by the number of areas, so that a pocket counts against one attribute and not two. */
double attributes_distance(const Attributes *a, const Attributes *b);
/* A new object. */
cJSON *attributes_to_json(const Attributes *attributes);
