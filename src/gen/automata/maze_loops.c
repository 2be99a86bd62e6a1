#include "gen/automata/maze_loops.h"

#include "base/memory.h"

enum { SQUARE_COST = 3, THICK_WALL_COST = 2, CORNER_COST = 3 };
enum { PILLAR_COST = 4, ISLAND_COST = 5, STUB_COST = 1, JUNCTION_COST = 2, BEND_WORTH = 1 };

/* Looks at every two by two cells. */
static int blur_of(const BitMaze *maze)
{
    uint32_t inside = UINT32_MAX >> (BIT_MAZE_SIDE - maze->width + 1);
    int cost = 0;
    for (int y = 0; y + 1 < maze->height; y++) {
        uint32_t top = maze->rows[y];
        uint32_t bottom = maze->rows[y + 1];
        uint32_t both = top & bottom;
        uint32_t neither = ~(top | bottom);
        uint32_t unlike = top ^ bottom;
        cost += SQUARE_COST * __builtin_popcount(both & both >> 1) +
                THICK_WALL_COST * __builtin_popcount(neither & neither >> 1 & inside) +
                CORNER_COST * __builtin_popcount(unlike & unlike >> 1 & (top ^ top >> 1));
    }
    return cost;
}

/* Looks at every cell and the four beside it. */
static int winding_of(const BitMaze *maze)
{
    int worth = 0;
    for (int y = 0; y < maze->height; y++) {
        uint32_t row = maze->rows[y];
        uint32_t north = y > 0 ? maze->rows[y - 1] : 0;
        uint32_t south = y + 1 < maze->height ? maze->rows[y + 1] : 0;
        uint32_t west = row << 1;
        uint32_t east = row >> 1;
        uint32_t three_ways = (north & south & (west | east)) | (west & east & (north | south));
        uint32_t two_ways = (north & south) | (west & east) | ((north | south) & (west | east));
        worth -= STUB_COST * __builtin_popcount(row & ~two_ways) +
                 ISLAND_COST * __builtin_popcount(row & ~(north | south | west | east));
        worth += BEND_WORTH * __builtin_popcount(row & (north ^ south) & (west ^ east)) -
                 JUNCTION_COST * __builtin_popcount(row & three_ways) -
                 PILLAR_COST * __builtin_popcount(~row & north & south & west & east);
    }
    return worth;
}

double maze_rule_fitness(const void *task, const AutomatonRule *rule)
{
    double fitness = 0;
    for (int start = 0; start < ((const MazeTask *)task)->start_count; start++) {
        GrownMaze maze = maze_task_grow(task, rule, start);
        int reached = maze.measures.open - maze.measures.unreachable;
        fitness += maze_task_score(task, maze.measures) + reached / 4.0 + winding_of(&maze.cells) -
                   blur_of(&maze.cells);
    }
    return fitness;
}

LoopCutter loop_cutter_new(bool *open, int width, int height)
{
    LoopCutter cutter = {open, width, height, .cells = memory_new((size_t)width * height, sizeof(MazeCell))};
    maze_of_tiles(open, width, height, cutter.cells);
    return cutter;
}

void loop_cutter_free(LoopCutter *cutter)
{
    search_free(&cutter->search);
    free(cutter->cells);
}

static bool is_open(const LoopCutter *cutter, Point cell)
{
    return point_inside(cell, cutter->width, cutter->height) &&
           cutter->open[point_index(cell, cutter->width)];
}

static void open_cell(LoopCutter *cutter, Point cell)
{
    int index = point_index(cell, cutter->width);
    cutter->open[index] = true;
    cutter->cells[index] = MAZE_OPEN;
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
        Point next = point_step(cell, way);
        if (!is_open(cutter, next))
            continue;
        cutter->cells[index] |= (MazeCell)(1U << way);
        cutter->cells[point_index(next, cutter->width)] |= (MazeCell)(1U << direction_opposite(way));
    }
}

void loop_cutter_try_gap(LoopCutter *cutter, Point cell, int detour)
{
    for (Direction way = NORTH; way <= EAST && !is_open(cutter, cell); way++) {
        Point near = point_step(cell, way);
        Point far = point_step(cell, direction_opposite(way));
        Direction side = way == NORTH ? EAST : NORTH;
        if (!is_open(cutter, near) || !is_open(cutter, far) || is_open(cutter, point_step(cell, side)) ||
            is_open(cutter, point_step(cell, direction_opposite(side))))
            continue;
        Maze maze = {cutter->width, cutter->height, .cells = cutter->cells};
        if (search_astar_within(&cutter->search, maze, near, far, detour) == SEARCH_UNREACHED)
            open_cell(cutter, cell);
    }
}
