/* The layout `placed-rooms`: a tree of room templates, evolved as Valtchanov and Brown do, whose event rooms
 * gate its regions. It makes its own doors, keys and orb, so it goes with the structure `as-built`. */
#pragma once

#include "gen/stage.h"

extern const Stage PLACED_ROOMS;
