/* How light falls on one tile. Each of these changes smoothly from a tile to the next of its kind. */
#pragma once

#include "render/terrain_plot.h"

/* The tone of the room and of the tile, gloom along the walls, and pools of lamplight. */
Lighting light_on_floor(const Plot *plot, Point at);
/* Bright at the open side, and dark away from it. */
Lighting light_on_threshold(const Plot *plot, Point at);
/* Fades out from the known walls. Returns false if none is near, and the tile is all dark. */
bool light_on_rock(const Plot *plot, Point at, Lighting *lighting);
