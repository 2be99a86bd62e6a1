/* A terrain that draws into memory, and small views to give it. */
#pragma once

#include "render/terrain.h"

#define SHIPPED_ASSETS SHARE_DIR "/assets"

typedef struct {
    SDL_Surface *surface;
    SDL_Renderer *renderer;
    Canvas *canvas;
    Terrain *terrain;
} Easel;

Easel easel_new(int width, int height);
void easel_free(Easel *easel);
void easel_draw(Easel *easel, const View *view, Viewport port);

/* As 0xrrggbb. */
uint32_t easel_pixel(const Easel *easel, int x, int y);
/* From 0 to 255. */
int easel_grey(const Easel *easel, int x, int y);
/* How many pixels of `part` differ from those of the other easel that lie `shift` further on. */
int easel_differences(const Easel *easel, const Easel *other, Rect part, SDL_Point shift);

/* All unknown. Release it with view_free. */
View sketch_new(int width, int height);
/* A walled room. */
void sketch_room(View *view, Rect tiles, Sight sight, RoomRole role);
/* Sets an edge as both of its tiles see it. */
void sketch_side(View *view, Point at, Direction way, Side side);
TileView *sketch_tile(View *view, Point at);
