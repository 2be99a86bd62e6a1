/* The terrain stages. `places` gives each room that is large enough for a fight a place or two, and leaves
 * alone the start room, pinned rooms and those that have terrain already. A recipe that names none has
 * `bare`. */
#pragma once

#include "gen/stage.h"

extern const Stage TERRAIN_PLACES;
extern const Stage TERRAIN_BARE;
