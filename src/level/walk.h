/* The order in which a floor opens to a party that starts in the start room and picks up every key. */
#pragma once

#include "level/floor_plan.h"

enum { NEVER_REACHED = -1 };

typedef enum { WITH_SECRET_DOORS, WITHOUT_SECRET_DOORS } SecretDoors;

/* Returns, for each room of the plan, how many rounds of fetching keys come before it can be entered, or
 * NEVER_REACHED. The caller frees the array. */
int *walk_rounds(const Level *level, const FloorPlan *plan, SecretDoors secrets);
