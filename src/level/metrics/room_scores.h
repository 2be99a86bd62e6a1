/* The five fitness functions of Vegricht, worked out for any valid level. Two rooms are neighbours if they
 * share an edge, with or without a door, and distances count steps between neighbours. */
#pragma once

#include "level/floor_plan.h"

/* A branch is a piece of the level that lies behind locks and has none inside it. */
typedef struct {
    double packing;     /* f1: the mean number of neighbours */
    double room_count;  /* f2: exp(-|rooms - wished rooms|) */
    double floor;       /* f3: tiles */
    double nearness;    /* f4: 1 over the mean distance from the start to where a branch begins; or NAN */
    double branch_size; /* f5: exp(-|share of rooms in branches - wished share|) */
} RoomScores;

/* The wishes are `rooms` and `branch_share` among the parameters in the level's origin, or else the paper's
 * 20 and 0.333. */
RoomScores room_scores_of(const Level *level, const FloorPlan *plan);
