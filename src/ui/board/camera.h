/* Which part of the map the window shows. Positions are in tiles; the middle of tile (0, 0) is (0.5, 0.5). */
#pragma once

#include "render/viewport.h"

typedef struct {
    SDL_FPoint centre, target;
    Rect window;     /* pixels */
    Rect clear;      /* the pixels that no panel covers; the centre shows in their middle */
    int covered_top; /* pixels of that, for the moment */
    int tile;        /* pixels */
} Camera;

/* The side of a tile at a zoom level, in units of the interface. */
int camera_tile_size(int zoom);
Viewport camera_viewport(const Camera *camera);

/* Returns whether it is still on its way. */
bool camera_advance(Camera *camera, float seconds, bool glides);
void camera_centre_on(Camera *camera, Rect tiles);
/* Moves as little as it takes to show these tiles; if they are too many, to be filled by them. */
void camera_include(Camera *camera, Rect tiles);
/* Moves only if the tile is not wholly in view, and then shows its neighbours too. */
void camera_bring_into_view(Camera *camera, Point tile);
void camera_drag(Camera *camera, SDL_Point pixels);
/* Keeps the map still under this pixel. */
void camera_zoom(Camera *camera, int tile, SDL_Point anchor);
/* Keeps the centre within these tiles, so that the map cannot be lost. */
void camera_confine(Camera *camera, Rect tiles);
