/* Floors, props, walls, doors and fog: everything on the map that does not move. */
#pragma once

#include "game/view.h"
#include "render/viewport.h"

typedef struct Terrain Terrain;

/* Borrows the canvas. */
Terrain *terrain_new(Canvas *canvas, Error *error);
/* Accepts NULL. */
void terrain_free(Terrain *terrain);
/* Call after the renderer has lost its textures. */
void terrain_forget(Terrain *terrain);

/* Paints the whole of the viewport's area, from the view's tiles and theme alone. Call it once a frame. */
void terrain_draw(Terrain *terrain, const View *view, Viewport port);
/* The same, but spends only about this long on parts that have changed, and leaves the rest as they were for
 * a frame or two. Returns whether all is up to date. */
bool terrain_draw_promptly(Terrain *terrain, const View *view, Viewport port, int microseconds);
/* The same, but also leaves parts blank that it has not drawn at this size before. */
bool terrain_draw_gradually(Terrain *terrain, const View *view, Viewport port, int microseconds);
