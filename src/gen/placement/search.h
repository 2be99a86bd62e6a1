/* The search of relative placement, which the layout `placed-rooms` and the placement experiments share. */
#pragma once

#include "evolve/tournaments.h"
#include "gen/placement/fitness.h"

typedef struct {
    const PlacementModel *model;
    PlacementLimits placement_limits;
    RoomTree *founder; /* what every tree grows from */
    RoomTree *best;
    PlacedMap *placed_maps; /* one for each thread */
    Tournaments *search;    /* the caller steps it */
} PlacementSearch;

/* `core` is NULL, or a tree for no more rooms that is frozen into every map. The model is borrowed. */
PlacementSearch *placement_search_new(const PlacementModel *model, const PlacementLimits *placement_limits,
                                      const RoomTree *core, int population, int threads, Random random);
void placement_search_free(PlacementSearch *placement_search);
/* Builds the fittest tree, and leaves it in `best`. The map is valid until the next step. */
PlacedMap *placement_search_build_best(PlacementSearch *placement_search);
/* The bare rooms of that map, as a new level. */
Level *placement_search_sketch_best(PlacementSearch *placement_search);
