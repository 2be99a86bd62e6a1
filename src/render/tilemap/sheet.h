/* Painting opaque pixels on the CPU. Places are in map pixels, counted from the corner of tile (0, 0), and no
 * result depends on which part of the map a sheet holds, so sheets join without a seam. */
#pragma once

#include "render/canvas.h"

/* A cheap value that borrows its pixels. */
typedef struct {
    SDL_Surface *surface; /* RGB888 */
    SDL_Point corner;     /* where the surface lies on the map */
    Rect clip;
    int dimness; /* of whatever is painted, from 0 to FULLY_DIM */
} Sheet;

enum { FULLY_DIM = 256 };

/* A picture without its empty margins. */
typedef struct {
    uint32_t *pixels; /* ARGB */
    Rect box;         /* measured from the middle of the whole picture */
} Sprite;

/* How much of a paint reaches each pixel of a rectangle, row by row, from 0 to 255. */
typedef struct {
    Rect rect;
    const uint8_t *alphas;
} Mask;

/* How much of each colour is kept: 1 leaves a pixel as it is, and 0 makes it COLOUR_VOID. */
typedef struct {
    float red, green, blue;
} Light;

enum { LIGHT_STEPS = 4 };

/* Light at evenly spaced points of a square, its edges included, row by row. */
typedef struct {
    Light at[LIGHT_STEPS + 1][LIGHT_STEPS + 1];
} Lighting;

/* The same sheet, of which only a part may be painted. */
Sheet sheet_within(Sheet sheet, Rect part);

static inline Sheet sheet_dimmed(Sheet sheet, int dimness)
{
    sheet.dimness = dimness;
    return sheet;
}

void sheet_fill(Sheet sheet, Rect rect, Colour colour);
void sheet_stamp(Sheet sheet, Sprite sprite, SDL_Point middle);
/* The opacity runs from 0 to 255. */
void sheet_stamp_faintly(Sheet sheet, Sprite sprite, SDL_Point middle, int opacity);
/* The colour's own alpha is ignored. */
void sheet_fill_masked(Sheet sheet, Mask mask, Colour colour);
void sheet_stamp_masked(Sheet sheet, Mask mask, Sprite sprite, SDL_Point middle);
/* The square must lie wholly within the clip. */
void sheet_light(Sheet sheet, Rect square, const Lighting *lighting);
