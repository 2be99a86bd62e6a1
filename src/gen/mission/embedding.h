/* Gives each stop of an room plan a room template and a place, entrance against an exit of its parent.
 * Exits that stay unused are capped with wall. Where a room does not fit, earlier choices are taken back. */
#pragma once

#include "base/random.h"
#include "gen/mission/room_plan.h"
#include "gen/templates/placement.h"

typedef struct {
    Placement rooms[MOST_PLANNED_ROOMS];
    int entrances[MOST_PLANNED_ROOMS]; /* which of each room's doors leads to its parent */
} Embedding;

/* Refuses a grammar with a terminal that has no room in the library, or with an inhibition. */
bool embedding_accepts(const Grammar *grammar, const Templates *library, Error *error);
/* Gives up after a few milliseconds' worth of steps. */
bool embedding_find(const RoomPlan *room_plan, const Templates *library, Random *random, Embedding *embedding,
                    Error *error);
