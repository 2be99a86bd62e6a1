/* The finish of a layout: cut corners and pillars, which tell rooms apart and give fights some cover. */
#pragma once

#include "base/random.h"
#include "gen/parameter.h"
#include "level/level.h"

/* What the layout meets, and must still meet afterwards. */
typedef struct {
    int least_floor, smallest_room; /* in tiles */
    Decimal largest_room_share;     /* of the floor */
    int pinned_count;               /* the first rooms, which stay as they are */
} OrnamentLimits;

/* Turns a few floor tiles to rock, in a room with the given chance. Rooms stay whole, and in touch with their
 * neighbours. */
void ornaments_carve(Level *level, int room_count, Decimal chance, const OrnamentLimits *limits,
                     Random *random);
