/* Where the map lies on the screen. */
#pragma once

#include "base/grid.h"
#include "render/canvas.h"

typedef struct {
    Rect area;        /* the part of the screen that shows the map */
    SDL_Point origin; /* the top left pixel of tile (0, 0) */
    int tile;         /* the side of a tile, in pixels */
} Viewport;

static inline Rect viewport_tile(Viewport port, Point at)
{
    return (Rect){port.origin.x + at.x * port.tile, port.origin.y + at.y * port.tile, port.tile, port.tile};
}

/* The same for something that is between tiles. */
static inline Rect viewport_place(Viewport port, SDL_FPoint at)
{
    return (Rect){port.origin.x + (int)SDL_lroundf(at.x * (float)port.tile),
                  port.origin.y + (int)SDL_lroundf(at.y * (float)port.tile), port.tile, port.tile};
}

static inline Point viewport_tile_at(Viewport port, SDL_Point pixel)
{
    return (Point){(int)SDL_floor((double)(pixel.x - port.origin.x) / port.tile),
                   (int)SDL_floor((double)(pixel.y - port.origin.y) / port.tile)};
}

static inline bool viewport_shows(Viewport port, Rect place)
{
    Rect generous = rect_inset(place, -port.tile);
    return SDL_HasIntersection(&port.area, &generous);
}

/* A length given in 64ths of a tile, the grid on which the art is drawn. At least one pixel. */
static inline int viewport_length(Viewport port, int sixty_fourths)
{
    return SDL_max((port.tile * sixty_fourths + 32) / 64, 1);
}
