#include "level/metrics/maze_measures.h"

#include "base/numbers.h"

Maze maze_of_tiles(const bool *open, int width, int height, MazeCell *cells)
{
    for (int y = 0, tile = 0; y < height; y++) {
        for (int x = 0; x < width; x++, tile++) {
            int exits = (y > 0 && open[tile - width]) << NORTH | (x + 1 < width && open[tile + 1]) << EAST |
                        (y + 1 < height && open[tile + width]) << SOUTH | (x > 0 && open[tile - 1]) << WEST;
            cells[tile] = (MazeCell)(open[tile] * (MAZE_OPEN | exits));
        }
    }
    return (Maze){width, height, .cells = cells};
}

Maze maze_of_plan(const FloorPlan *plan, MazeCell *cells)
{
    for (int tile = 0; tile < plan->width * plan->height; tile++) {
        cells[tile] = plan->room_of[tile] == NO_ROOM ? 0 : MAZE_OPEN;
        for (Direction way = NORTH; cells[tile] && way < DIRECTION_COUNT; way++)
            cells[tile] |= (MazeCell)((plan->edges[tile][way] != EDGE_WALL) << way);
    }
    return (Maze){plan->width, plan->height, .cells = cells};
}

static bool is_dead_end(const Search *flood, Maze maze, Point tile)
{
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++)
        if (maze.cells[point_index(tile, maze.width)] >> way & 1 &&
            search_steps(flood, point_step(tile, way)) > search_steps(flood, tile))
            return false;
    return true;
}

MazeMeasures maze_measure(Search *search, Maze maze, Point entrance, Point exit)
{
    search_flood(search, maze, entrance, SEARCH_ANY_DISTANCE, NULL, NULL);
    MazeMeasures measures = {.path = int_max(0, search_steps(search, exit))};
    for (int i = 0; i < search->reached_count; i++)
        measures.dead_ends += is_dead_end(search, maze, search->reached[i]);
    for (int tile = 0; tile < maze.width * maze.height; tile++)
        measures.open += (maze.cells[tile] & MAZE_OPEN) != 0;
    measures.unreachable = measures.open - search->reached_count;
    return measures;
}
