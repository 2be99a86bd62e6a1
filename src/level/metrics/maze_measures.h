/* A grid of open tiles as a maze, and the measures of Sabanovic and Khodabakhshi on it. This is the plain
 * version, for any size and for walls that are edges; level/metrics/bit_maze.h has the fast one. */
#pragma once

#include "base/search.h"
#include "level/floor_plan.h"

/* The bit of a Maze cell that tells an open tile with no exit from rock. */
enum { MAZE_OPEN = 0x20 };

typedef struct {
    int path;        /* steps from the entrance to the exit; 0 if there is no way */
    int dead_ends;   /* reached tiles with no neighbour that lies farther from the entrance */
    int open;        /* tiles */
    int unreachable; /* open tiles with no way to the entrance */
} MazeMeasures;

/* Each fills `cells`, one for each tile, and returns a view of them. In a plan every door counts as open. */
Maze maze_of_tiles(const bool *open, int width, int height, MazeCell *cells);
Maze maze_of_plan(const FloorPlan *plan, MazeCell *cells);

/* The entrance is open. The search keeps the flood from it. */
MazeMeasures maze_measure(Search *search, Maze maze, Point entrance, Point exit);
