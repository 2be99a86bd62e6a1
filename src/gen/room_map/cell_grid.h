/* The ground on which rooms evolve. The map is cut into columns and rows of uneven width, about eight cells
 * for each room: rooms made of such cells come out chunky, and a large map costs no more than a small one.
 * Some cells are bedrock, which rooms do well to avoid; that gives each seed an outline of its own. */
#pragma once

#include "base/grid.h"
#include "base/random.h"

enum { CELL_GRID_MOST_ISLANDS = 250 };

/* A cell beside a pinned room. Pinned rooms that touch each other make one island. */
typedef struct {
    Point cell;
    int room, island;
} PinnedEdge;

typedef struct {
    int columns, rows;
    int *lefts, *tops; /* the first tile of each column and row, and one more for the map's end */
    bool *bedrock;     /* for each cell, row by row */

    /* See gen/room_map/pinned_cell_grid.h. Without pinned rooms all are zero. */
    bool *is_pinned; /* for each cell */
    PinnedEdge *pinned_edges;
    int pinned_edge_count, island_count;
} CellGrid;

/* Sizes are in tiles. */
CellGrid cell_grid_new(int width, int height, int rooms, int bedrock_tiles, Random *random);
/* For a cell grid that has its columns and rows. */
void cell_grid_raise_bedrock(CellGrid *cell_grid, int tiles, Random *random);
void cell_grid_free(CellGrid *cell_grid);

static inline int cell_grid_column_width(const CellGrid *cell_grid, int column)
{
    return cell_grid->lefts[column + 1] - cell_grid->lefts[column];
}

static inline int cell_grid_row_height(const CellGrid *cell_grid, int row)
{
    return cell_grid->tops[row + 1] - cell_grid->tops[row];
}
