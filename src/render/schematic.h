/* A level in flat colours: quick to draw, readable when small, and good for any level, finished or not. */
#pragma once

#include "level/level.h"
#include "render/viewport.h"

/* The same for a room as long as its id is. */
Colour schematic_room_colour(int room);
/* Shows the whole level in the middle of the area, with tiles of at least a pixel. */
Viewport schematic_fit(const Level *level, Rect area);
/* Rock is left as it is. */
void schematic_draw(Canvas *canvas, const Level *level, Viewport port);
/* Fits any area. The picture is cached under `key`, which must change when the level does. */
void schematic_draw_thumbnail(Canvas *canvas, const Level *level, uint64_t key, Rect area);
