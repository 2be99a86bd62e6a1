/* Points and the four directions on a square grid. y grows downwards; tiles are stored row by row. */
#pragma once

#include <stdbool.h>
#include <stdlib.h>

typedef struct {
    int x, y;
} Point;

typedef enum { NORTH, EAST, SOUTH, WEST, DIRECTION_COUNT } Direction;

static inline Direction direction_opposite(Direction direction)
{
    return (Direction)((direction + 2) % DIRECTION_COUNT);
}

static inline Point point_step(Point point, Direction direction)
{
    return (Point){point.x + (direction == EAST) - (direction == WEST),
                   point.y + (direction == SOUTH) - (direction == NORTH)};
}

static inline bool point_equal(Point a, Point b)
{
    return a.x == b.x && a.y == b.y;
}

/* Steps between two points if nothing is in the way. */
static inline int point_distance(Point a, Point b)
{
    return abs(a.x - b.x) + abs(a.y - b.y);
}

/* The direction from a tile to its neighbour. */
static inline Direction point_direction(Point from, Point to)
{
    if (to.x != from.x)
        return to.x > from.x ? EAST : WEST;
    return to.y > from.y ? SOUTH : NORTH;
}

static inline bool point_inside(Point point, int width, int height)
{
    return point.x >= 0 && point.y >= 0 && point.x < width && point.y < height;
}

static inline int point_index(Point point, int width)
{
    return point.y * width + point.x;
}

static inline Point point_at_index(int index, int width)
{
    return (Point){index % width, index / width};
}
