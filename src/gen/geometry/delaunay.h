/* Delaunay triangulation and minimum spanning trees, in exact integer arithmetic.
 * Points are all different, with coordinates from 0 to 16,383. The caller frees each `items`. */
#pragma once

#include "base/grid.h"

/* Indices of points, in the order in which the cross product of two sides is positive. */
typedef struct {
    int corners[3];
} Triangle;

typedef struct {
    Triangle *items;
    int count;
} Triangles;

typedef struct {
    int ends[2];
    int weight;
    bool in_tree;
} GraphEdge;

typedef struct {
    GraphEdge *items;
    int count;
} GraphEdges;

/* No point lies strictly inside the circle through a triangle's corners. Points on one line have no
 * triangles. Takes quadratic time. */
Triangles delaunay_triangles(const Point *points, int count);
/* Each side of those once, or for points on one line the chain along it. Weights are squared lengths. */
GraphEdges delaunay_edges(const Point *points, int count);
/* Kruskal's algorithm: sets `in_tree` on the edges of a lightest forest that joins all that the graph joins.
 */
void spanning_tree_mark(GraphEdges edges, int point_count);
