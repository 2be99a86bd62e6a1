/* The cell grid and the wishes of `evolved-rooms`, when some rooms are pinned. The columns and rows are cut
 * along the walls of those, and every cell that holds a tile of one is out of bounds. */
#pragma once

#include "gen/room_map/room_fitness.h"
#include "gen/stage.h"

/* As cell_grid_new; the size is one that holds the pinned rooms. */
CellGrid pinned_cell_grid_new(Draft *draft, Point size, int rooms, int bedrock_tiles);
/* Turns the wishes for a whole map with this much floor into those for the rooms that are left to make.
 * There may be none. */
void pinned_cell_grid_fit_wishes(const CellGrid *cell_grid, const Draft *draft, int floor,
                                 RoomWishes *wishes);
/* Puts the pinned cells of a map of solid rock out of bounds. */
void pinned_cell_grid_fence(const CellGrid *cell_grid, RoomMap *map);
