/* A terrain that draws into memory, and small views to give it. */
#pragma once

#include "render/tilemap/tilemap.h"

#define SHIPPED_ASSETS SHARE_DIR "/assets"

typedef struct {
    SDL_Surface *surface;
    SDL_Renderer *renderer;
    Canvas *canvas;
    Tilemap *tilemap;
} Offscreen;

Offscreen offscreen_new(int width, int height);
void offscreen_free(Offscreen *offscreen);
void offscreen_draw(Offscreen *offscreen, const View *view, Viewport port);

/* As 0xrrggbb. */
uint32_t offscreen_pixel(const Offscreen *offscreen, int x, int y);
/* From 0 to 255. */
int offscreen_grey(const Offscreen *offscreen, int x, int y);
/* How many pixels of `part` differ from those of the other offscreen that lie `shift` further on. */
int offscreen_differences(const Offscreen *offscreen, const Offscreen *other, Rect part, SDL_Point shift);

/* Loaded once, and never freed. */
const Rules *offscreen_rules(void);

/* All unknown. Release it with view_free. */
View shown_level_new(int width, int height);
/* A walled room. */
void sketch_room(View *view, Rect tiles, Sight sight, RoomRole role);
/* Sets an edge as both of its tiles see it. */
void sketch_side(View *view, Point at, Direction way, Side side);
/* Gives the view the shipped rules, which must have this kind. */
void sketch_terrain(View *view, Rect tiles, const char *id);
TileView *sketch_tile(View *view, Point at);
