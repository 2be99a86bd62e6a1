/* How light falls on one tile. Each of these changes smoothly from a tile to the next of its kind. */
#pragma once

#include "render/tilemap/chunk_painter.h"

/* The tone of the room and of the tile, gloom along the walls, and pools of lamplight. */
Lighting light_on_floor(const ChunkPainter *painter, Point at);
/* Bright at the open side, and dark away from it. */
Lighting light_on_threshold(const ChunkPainter *painter, Point at);
/* Fades out from the known walls. Returns false if none is near, and the tile is all dark. */
bool light_on_rock(const ChunkPainter *painter, Point at, Lighting *lighting);
