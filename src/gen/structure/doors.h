/* Turns branches into doors, locks, keys and the orb. Doors go along the route first; every other room then
 * gets one, which leaves dead ends; a few more close loops. An open border stays as it is, unless it leaves a
 * branch: then it becomes a wall with a locked door. */
#pragma once

#include "base/error.h"
#include "gen/parameter.h"
#include "gen/structure/solution_path.h"

typedef struct {
    int loops;             /* at most, besides those that the route makes */
    Decimal archway_share; /* of the doors that could be archways */
} DoorWishes;

/* The level is the bare layout of the route's graph, and the route has been traced for these branches.
 * Fails if a room has no tile left for its key or the orb. */
bool doors_build(Level *level, const Branches *branches, const SolutionPath *route, const DoorWishes *wishes,
                 Random *random, Error *error);
