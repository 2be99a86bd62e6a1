/* A room as Wang's measures see it (he calls it a volume): the tiles that may hold an object, and what an
 * object is worth on each. All is worked out once, so that judging an arrangement takes a few additions. */
#pragma once

#include "base/grid.h"

#include <stdint.h>

enum {
    VOLUME_MOST_SLOTS = 160,
    VOLUME_MOST_EXITS = 8,
    VOLUME_MOST_PRIZES = 8,
    VOLUME_PATROL_RADIUS = 3,
    VOLUME_NEARNESS = 5040 /* stands for 1 in 1 / distance */
};

/* What is given of a room, whose floor is one piece. Distances are steps over that floor. */
typedef struct {
    int width, height;
    const bool *is_floor;
    Point entrance;
    Point exits[VOLUME_MOST_EXITS];
    int exit_count;
    Point prizes[VOLUME_MOST_PRIZES]; /* pinned things worth guarding */
    int prize_count;
    Point slots[VOLUME_MOST_SLOTS]; /* where objects may stand, in reading order: one gene each */
    bool takes_trap[VOLUME_MOST_SLOTS];
    int slot_count;
} Outline;

typedef enum { MEASURE_GUARD, MEASURE_BLOCK, MEASURE_PATROL, MEASURE_TRAP, MEASURE_COUNT } Measure;

typedef struct {
    Outline outline;
    /* Of an enemy on each slot, and of a trap for the last:
     *   guard   the sum of 1 / distance to the exits and prizes;
     *   block   how many main paths cross it; they run by A* from the entrance to each exit and prize;
     *   patrol  the floor tiles within the radius;
     *   trap    the main paths that cross it, and the steps that they would lose by going round. */
    int worth[MEASURE_COUNT][VOLUME_MOST_SLOTS];
    int steps_to_ward[VOLUME_MOST_SLOTS];                    /* to the nearest exit or prize */
    uint16_t nearness[VOLUME_MOST_SLOTS][VOLUME_MOST_SLOTS]; /* 1 / distance; 0 for slots far apart */
} Volume;

/* Borrows the outline's floor. The caller frees the result. */
Volume *volume_new(const Outline *outline);
