/* Floors, props, terrain, walls, doors and fog: everything on the map that does not move. */
#pragma once

#include "game/view/view.h"
#include "render/viewport.h"

typedef struct Tilemap Tilemap;

/* Borrows the canvas. */
Tilemap *tilemap_new(Canvas *canvas, Error *error);
/* Accepts NULL. */
void tilemap_free(Tilemap *tilemap);
/* Call after the renderer has lost its textures. */
void tilemap_forget(Tilemap *tilemap);

/* Paints the whole of the viewport's area, from the view's tiles and theme alone. Call it once a frame. */
void tilemap_draw(Tilemap *tilemap, const View *view, Viewport port);
/* The same, but spends only about this long on parts that have changed, and leaves the rest as they were for
 * a frame or two. Returns whether all is up to date. */
bool tilemap_draw_promptly(Tilemap *tilemap, const View *view, Viewport port, int microseconds);
/* The same, but also leaves parts blank that it has not drawn at this size before. */
bool tilemap_draw_gradually(Tilemap *tilemap, const View *view, Viewport port, int microseconds);
