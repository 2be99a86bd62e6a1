/* What makes locks and keys good to play, as objectives and constraints. docs/generators.md has the reasons.
 */
#pragma once

#include "evolve/fitness.h"
#include "gen/structure/solution_path.h"

typedef enum { OBJECTIVE_JOURNEY, OBJECTIVE_BALANCE, OBJECTIVE_CLIMAX } BranchObjective;

/* For choosing one of a front. */
extern const double BRANCH_OBJECTIVE_WEIGHTS[MOST_OBJECTIVES];

/* Areas are in tiles, and follow from the rooms that the layout has. */
typedef struct {
    int route_rooms, branch_rooms;
    int start_area, guard_area, lair_area; /* the least for the start, a key's room and the orb's */
    int largest_area;
    int map_span; /* width plus height */
} BranchWishes;

/* Fills in the areas. */
void branch_wishes_fit_areas(BranchWishes *wishes, const RoomGraph *graph, int party_size, int keys);
/* Raises them to what the party needs to fight in, however poor the layout is in chambers. */
void branch_wishes_demand_chambers(BranchWishes *wishes, int party_size);
/* What it costs a level to have this open border locked: the wider, the more. */
int branch_lock_cost(const Passage *border);
/* The route has been traced for these branches. */
Fitness branch_fitness(const Branches *branches, const SolutionPath *route, const BranchWishes *wishes);
/* The same for settled subtrees, on maps of any size, less the cost of their locks. */
Fitness subtree_fitness(const Branches *branches, const SolutionPath *route, const BranchWishes *wishes);
