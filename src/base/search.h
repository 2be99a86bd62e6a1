/* Cheapest paths on a grid whose walls are edges: a flood and A*. "Steps" are counted by their cost.
 * A Search is reusable working memory that holds the last result. It allocates only when a maze is larger
 * than any before, and belongs to one thread at a time. Start from a zeroed one. */
#pragma once

#include "base/grid.h"

#include <stdint.h>

/* Bit d of a cell says that the tile can be left in Direction d; no exit may lead off the grid. A step onto
 * a tile costs 1, and as much more as its MAZE_EXTRA_COST bits say. The bits from MAZE_OWNERS up are free. */
typedef uint16_t MazeCell;
enum {
    MAZE_EXITS = 0x0f,
    MAZE_AVOID = 0x10,
    MAZE_EXTRA_COST = 0x60,
    MAZE_COST_SHIFT = 5,
    MAZE_OWNERS = 0x80
};

static inline int maze_cost(MazeCell cell)
{
    return 1 + ((cell & MAZE_EXTRA_COST) >> MAZE_COST_SHIFT);
}

typedef struct {
    int width, height;
    const MazeCell *cells;
    bool has_costs; /* otherwise every step costs 1, and the searches are quicker */
} Maze;

typedef struct {
    uint32_t round;   /* the search that reached this tile last, which spares clearing the grid */
    int32_t steps;    /* their cost, in a maze with costs */
    uint16_t avoided; /* MAZE_AVOID tiles on the way here */
    uint8_t entered_by;
} SearchMark;

/* The estimate, the row and the column, so that one comparison gives a total order. */
typedef uint64_t SearchEntry;

typedef struct {
    Point *reached; /* after a flood: its tiles, nearest first, the start included */
    int reached_count;

    SearchMark *marks;
    Point *deferred;
    SearchEntry *heap; /* only for mazes with costs */
    int heap_count, heap_capacity;
    int capacity, width, height;
    uint32_t round;
} Search;

/* Whether a flood goes on from a tile that it has reached. */
typedef bool (*SearchFilter)(const void *context, Point tile);

enum { SEARCH_UNREACHED = -1, SEARCH_ANY_DISTANCE = INT32_MAX };

void search_free(Search *search);
/* Among equally short paths, keeps one over the fewest MAZE_AVOID tiles. The filter may be NULL. */
void search_flood(Search *search, Maze maze, Point start, int most_steps, SearchFilter goes_on,
                  const void *context);
/* Returns the length of a shortest path, or SEARCH_UNREACHED. Only the goal's result is then meaningful. */
int search_astar(Search *search, Maze maze, Point start, Point goal);
/* The same, but a path of more steps counts as none. Far cheaper than a flood of that many steps. */
int search_astar_within(Search *search, Maze maze, Point start, Point goal, int most_steps);

/* SEARCH_UNREACHED also for a point off the grid. */
static inline int search_steps(const Search *search, Point tile)
{
    if (!point_inside(tile, search->width, search->height))
        return SEARCH_UNREACHED;
    const SearchMark *mark = &search->marks[point_index(tile, search->width)];
    return mark->round == search->round ? mark->steps : SEARCH_UNREACHED;
}
/* How many MAZE_AVOID tiles lie on the way to a tile that a flood reached, that tile included. */
int search_avoided(const Search *search, Point tile);
/* The tile before this one on the way to it, which must have been reached and not be the start. */
Point search_came_from(const Search *search, Point tile);
/* Writes the first steps of the way to a reached tile, the start left out, and returns how many it wrote. */
int search_path(const Search *search, Point goal, Point *path, int capacity);
