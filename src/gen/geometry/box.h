/* A rectangle of tiles. */
#pragma once

#include "base/grid.h"

typedef struct {
    int left, top, width, height;
} Box;

static inline Point box_middle(Box box)
{
    return (Point){box.left + box.width / 2, box.top + box.height / 2};
}

static inline int squared_distance(Point a, Point b)
{
    return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
}
