/* Algorithm 4 of Vegricht: rectangular rooms are dropped at random, and then their edges are pushed out until
 * they meet. Rooms never overlap. Nothing here allocates. */
#pragma once

#include "base/grid.h"
#include "base/random.h"

enum { MOST_RECTANGLES = 254 };

/* `right` and `bottom` are the first column and row beyond it. */
typedef struct {
    int left, top, right, bottom;
} Rectangle;

typedef struct {
    int width, height; /* of the map */
    int count;
    Rectangle rooms[MOST_RECTANGLES];
} Rectangles;

/* Each side is drawn evenly from this range, and cut to the map. */
typedef struct {
    int shortest, longest;
} Sides;

/* An extrusion that would pass one of these is cancelled. */
typedef struct {
    int area;
    int slenderness; /* the long side, in percent of the short one */
} ExtrusionLimits;

/* Adds a room of `least_area` tiles or more on free ground. False if `tries` draws found none. */
bool rectangles_drop(Rectangles *map, Sides sides, int least_area, int tries, Random *random);
/* The same, but the new room shares `wall` tiles of wall or more with one that is there already. */
bool rectangles_attach(Rectangles *map, Sides sides, int least_area, int wall, int tries, Random *random);
/* Pushes one edge out to the next room. Does nothing if only the map's border would stop it. `limits` may be
 * NULL. */
void rectangles_extrude(Rectangles *map, int room, Direction way, const ExtrusionLimits *limits);
/* Keeps only the largest group of rooms that are joined by shared walls of `wall` tiles or more. */
void rectangles_remove_strays(Rectangles *map, int wall);

static inline int rectangle_area(Rectangle room)
{
    return (room.right - room.left) * (room.bottom - room.top);
}
