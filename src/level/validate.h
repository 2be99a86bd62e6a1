/* The seven rules of docs/formats.md that make a level sure to be finishable. */
#pragma once

#include "base/error.h"
#include "level/floor_plan.h"

typedef struct {
    Error why;
    Point at; /* off the map if the fault has no one place */
} Fault;

/* The error describes the first fault, with its room, row and column. */
bool level_validate(const Level *level, Error *error);
/* Lists up to `most` faults, and returns how many. A malformed door, border, start or goal hides the rest. */
int level_find_faults(const Level *level, Fault *faults, int most);
/* Whether one room, by its index in the plan, meets rule 7, in time linear in its tiles. The plan holds no
 * terrain or content, so one plan serves while those change. The error may be NULL. */
bool level_validate_room_terrain(const Level *level, const FloorPlan *plan, int room, Error *error);
