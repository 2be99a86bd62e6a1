/* Describes a room of a level to Wang's measures, in the coordinates of the box around it. */
#pragma once

#include "gen/geometry/spots.h"
#include "gen/populate/volume.h"

typedef struct {
    Outline outline;
    Point corner;   /* of the box, on the level */
    bool *floor;    /* the outline's; the caller frees it */
    bool is_narrow; /* few of its tiles have floor on all four sides */
} RoomOutline;

/* The entrance faces the neighbour that is met first by `arrival`, which has a number for each room. The
 * slots are the tiles of entities with ids from `first_movable`, if monsters, and the free tiles that suit a
 * monster: a random sample of those in a very large room. */
RoomOutline room_outline(const Spots *spots, int room, const int *arrival, int first_movable);
