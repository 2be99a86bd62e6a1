/* Loops for an embedded mission: doors between rooms that touch, wherever they bypass no requirement.
 * A door that would bypass one may still be hung with a lock whose key lies beyond that requirement. */
#pragma once

#include "gen/mission/room_plan.h"
#include "gen/stage.h"

/* Adds up to `wanted` doors to both the room plan and its level, in which stop i is room i + 1, those that
 * spare the longest walks first. Returns how many rooms' walk they spare. Stops early if the draft is
 * cancelled, reporting `done` of `total` to find out. */
int shortcuts_add(RoomPlan *room_plan, Level *level, int wanted, Draft *draft, int done, int total);
