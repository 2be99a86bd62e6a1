/* What makes locks and keys good to play, as objectives and constraints. docs/generators.md has the reasons.
 */
#pragma once

#include "evolve/fitness.h"
#include "gen/structure/route.h"

typedef enum { OBJECTIVE_JOURNEY, OBJECTIVE_BALANCE, OBJECTIVE_CLIMAX } BranchObjective;

/* Areas are in tiles, and follow from the rooms that the layout has. */
typedef struct {
    int route_rooms, branch_rooms;
    int start_area, guard_area, lair_area; /* the least for the start, a key's room and the orb's */
    int largest_area;
    int map_span; /* width plus height */
} BranchWishes;

/* Fills in the areas. */
void branch_wishes_fit_areas(BranchWishes *wishes, const RoomGraph *graph, int party_size, int keys);
/* The route has been traced for these branches. */
Fitness branch_fitness(const Branches *branches, const Route *route, const BranchWishes *wishes);
