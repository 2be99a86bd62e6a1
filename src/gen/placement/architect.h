/* The search of relative placement, which the layout `placed-rooms` and the placement experiments share. */
#pragma once

#include "evolve/tournaments.h"
#include "gen/placement/appraisal.h"

typedef struct {
    const PlacementModel *model;
    Charter charter;
    RoomTree *founder; /* what every tree grows from */
    RoomTree *best;
    Compound *compounds; /* one for each thread */
    Tournaments *search; /* the caller steps it */
} Architect;

/* `core` is NULL, or a tree for no more rooms that is frozen into every map. The model is borrowed. */
Architect *architect_new(const PlacementModel *model, const Charter *charter, const RoomTree *core,
                         int population, int threads, Random random);
void architect_free(Architect *architect);
/* Builds the fittest tree, and leaves it in `best`. The map is valid until the next step. */
Compound *architect_build_best(Architect *architect);
/* The bare rooms of that map, as a new level. */
Level *architect_sketch_best(Architect *architect);
