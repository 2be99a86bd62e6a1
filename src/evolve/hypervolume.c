#include "evolve/hypervolume.h"

#include "base/memory.h"
#include "evolve/order.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    double x, y;
} Corner;

/* The outline of a dominated area: x rises and y falls. */
typedef struct {
    Corner *corners;
    int count;
} Staircase;

static void staircase_add(Staircase *stairs, Corner added)
{
    Corner *corners = stairs->corners;
    int end = 0;
    while (end < stairs->count && corners[end].x < added.x)
        end++;
    if (end < stairs->count && corners[end].y >= added.y)
        return;
    int begin = end;
    while (begin > 0 && corners[begin - 1].y <= added.y)
        begin--;
    memmove(&corners[begin + 1], &corners[end], (stairs->count - end) * sizeof *corners);
    corners[begin] = added;
    stairs->count += begin + 1 - end;
}

static double staircase_area(const Staircase *stairs)
{
    double area = 0;
    for (int i = 0; i < stairs->count; i++)
        area += (stairs->corners[i].x - (i ? stairs->corners[i - 1].x : 0)) * stairs->corners[i].y;
    return area;
}

/* Sweeps down the third objective, adding up slabs. Two dimensions are one slab of height 1. */
double hypervolume(const Fitness *candidates, int count, int dimensions, const double *reference)
{
    Keyed *heights = memory_new(count, sizeof *heights);
    int kept = 0;
    for (int i = 0; i < count; i++) {
        bool counts = candidates[i].violation == 0;
        for (int axis = 0; axis < dimensions; axis++)
            counts = counts && candidates[i].objectives[axis] > reference[axis];
        if (counts)
            heights[kept++] = (Keyed){dimensions == 3 ? candidates[i].objectives[2] - reference[2] : 1, i};
    }
    order_sort(heights, kept);

    Staircase stairs = {memory_new(kept, sizeof(Corner)), 0};
    double volume = 0;
    for (int i = kept - 1; i >= 0; i--) {
        const double *point = candidates[heights[i].index].objectives;
        staircase_add(&stairs, (Corner){point[0] - reference[0], point[1] - reference[1]});
        double thickness = heights[i].key - (i ? heights[i - 1].key : 0);
        if (thickness > 0)
            volume += thickness * staircase_area(&stairs);
    }
    free(stairs.corners);
    free(heights);
    return volume;
}
