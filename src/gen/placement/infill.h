/* Relative placement around pinned rooms. One tree from one entrance cannot be made to meet rooms that stand
 * already, so here rooms grow from every pinned wall. A mutation pulls down a few neighbours and builds anew,
 * and NSGA-II joins the whole into one piece, with the model's variety, hallways, loops and compactness. */
#pragma once

#include "gen/placement/model.h"
#include "gen/stage.h"

enum { INFILL_MOST_ROOMS = 128 };

/* Both count the pinned rooms too. */
typedef struct {
    int rooms, great_halls;
    int evaluations;
} InfillWishes;

/* Gives the draft a level of bare rooms. */
bool infill_build(const PlacementModel *model, InfillWishes wishes, Draft *draft, Error *error);
