/* A gallery of good levels that differ in two metrics: MAP-Elites over a recipe. The caller owns the loop:
 *
 *     while (gallery_step(gallery, observer, &error)) { copy the cells whose `changes` moved }
 *
 * A gallery belongs to one thread at a time. It depends on its arguments alone, also if steps are cancelled.
 */
#pragma once

#include "gen/gallery/axes.h"
#include "gen/generate.h"

enum { GALLERY_COLUMNS = 5, GALLERY_ROWS = 4, GALLERY_BUDGET = 100 /* levels */ };

typedef struct Gallery Gallery;

/* The level and the recipe are the gallery's, and last as long as it does. Both are NULL in an empty cell. */
typedef struct {
    const Level *level;
    const Recipe *recipe; /* the parameters that made it; its origin says whether a seed repeats it */
    int x, y;             /* on the two axes */
    int quality;          /* see gallery_quality */
    int changes;          /* from 0; grows when the cell gets another level, or loses one as the bins move */
} GalleryCell;

/* Both ends included. */
typedef struct {
    int low, high;
} GalleryBin;

typedef enum {
    GALLERY_GROWING,
    GALLERY_CANCELLED, /* the last step was; the next repeats it */
    GALLERY_FINISHED,  /* the budget is spent */
    GALLERY_FAILED     /* no level can be made; the step's error says why */
} GalleryState;

typedef struct {
    GalleryState state;
    int steps, budget;
    int filled; /* cells */
} GalleryProgress;

/* The axes are indices of GALLERY_AXES. With `like`, which may be NULL, every level keeps all its rooms or
 * about half. Copies its arguments, and leaves all work to the steps. */
Gallery *gallery_new(const Recipe *recipe, int depth, uint64_t seed, int x_axis, int y_axis,
                     const Level *like);
/* Accepts NULL. */
void gallery_free(Gallery *gallery);
/* Makes one level. If false, the state says why. The observer may be NULL. */
bool gallery_step(Gallery *gallery, const Observer *observer, Error *error);

/* Column 0 and row 0 hold the lowest values. */
GalleryCell gallery_cell(const Gallery *gallery, int column, int row);
/* Bins follow the values that the recipe reaches, so they move; those of an empty gallery mean nothing. */
GalleryBin gallery_column_bin(const Gallery *gallery, int column);
GalleryBin gallery_row_bin(const Gallery *gallery, int row);
GalleryProgress gallery_progress(const Gallery *gallery);
