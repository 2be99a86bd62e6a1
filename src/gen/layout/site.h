/* The ground on which rooms evolve. The map is cut into columns and rows of uneven width, about eight cells
 * for each room: rooms made of such cells come out chunky, and a large map costs no more than a small one.
 * Some cells are bedrock, which rooms do well to avoid; that gives each seed an outline of its own. */
#pragma once

#include "base/grid.h"
#include "base/random.h"

enum { SITE_MOST_ISLANDS = 250 };

/* A cell beside a locked room. Locked rooms that touch each other make one island. */
typedef struct {
    Point cell;
    int room, island;
} Shore;

typedef struct {
    int columns, rows;
    int *lefts, *tops; /* the first tile of each column and row, and one more for the map's end */
    bool *bedrock;     /* for each cell, row by row */

    /* See gen/layout/locked_site.h. Without locked rooms all are zero. */
    bool *is_locked; /* for each cell */
    Shore *shores;
    int shore_count, island_count;
} Site;

/* Sizes are in tiles. */
Site site_new(int width, int height, int rooms, int bedrock_tiles, Random *random);
/* For a site that has its columns and rows. */
void site_raise_bedrock(Site *site, int tiles, Random *random);
void site_free(Site *site);

static inline int site_column_width(const Site *site, int column)
{
    return site->lefts[column + 1] - site->lefts[column];
}

static inline int site_row_height(const Site *site, int row)
{
    return site->tops[row + 1] - site->tops[row];
}
