/* The ground on which rooms evolve. The map is cut into columns and rows of uneven width, about eight cells
 * for each room: rooms made of such cells come out chunky, and a large map costs no more than a small one.
 * Some cells are bedrock, which rooms do well to avoid; that gives each seed an outline of its own. */
#pragma once

#include "base/random.h"

typedef struct {
    int columns, rows;
    int *lefts, *tops; /* the first tile of each column and row, and one more for the map's end */
    bool *bedrock;     /* for each cell, row by row */
} Site;

/* Sizes are in tiles. */
Site site_new(int width, int height, int rooms, int bedrock_tiles, Random *random);
void site_free(Site *site);

static inline int site_column_width(const Site *site, int column)
{
    return site->lefts[column + 1] - site->lefts[column];
}

static inline int site_row_height(const Site *site, int row)
{
    return site->tops[row + 1] - site->tops[row];
}
