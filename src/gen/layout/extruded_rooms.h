/* The layout stage `rectangles`: algorithm 4 of Vegricht, with limits that keep its rooms good to play. */
#pragma once

#include "gen/stage.h"

extern const Stage EXTRUDED_ROOMS;
