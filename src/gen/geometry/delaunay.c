#include "gen/geometry/delaunay.h"

#include "evolve/order.h"
#include "gen/geometry/disjoint_sets.h"

#include <stdint.h>

/* Bowyer and Watson's algorithm. Each side of the hull has an outer triangle, whose last corner is infinitely
 * far away: a large but finite first triangle would lose sides of the hull. */
enum { FAR_AWAY = -1 };

static int64_t cross(Point origin, Point a, Point b)
{
    return (int64_t)(a.x - origin.x) * (b.y - origin.y) - (int64_t)(a.y - origin.y) * (b.x - origin.x);
}

static int64_t dot(Point origin, Point a, Point b)
{
    return (int64_t)(a.x - origin.x) * (b.x - origin.x) + (int64_t)(a.y - origin.y) * (b.y - origin.y);
}

/* An outer triangle's circle is the half plane beyond its side, and the inside of that side. */
static bool circle_holds(const Point *points, Triangle triangle, Point point)
{
    Point a = points[triangle.corners[0]];
    Point b = points[triangle.corners[1]];
    if (triangle.corners[2] == FAR_AWAY)
        return cross(point, a, b) > 0 || (cross(point, a, b) == 0 && dot(point, a, b) < 0);
    Point c = points[triangle.corners[2]];
    return dot(point, a, a) * cross(point, b, c) + dot(point, b, b) * cross(point, c, a) +
               dot(point, c, c) * cross(point, a, b) >
           0;
}

static bool has_side(const Triangle *triangles, int count, int from, int to)
{
    for (int i = 0; i < count; i++)
        for (int side = 0; side < 3; side++)
            if (triangles[i].corners[side] == from && triangles[i].corners[(side + 1) % 3] == to)
                return true;
    return false;
}

static Triangle triangle_on(int from, int to, int point)
{
    if (from == FAR_AWAY)
        return (Triangle){{to, point, FAR_AWAY}};
    return to == FAR_AWAY ? (Triangle){{point, from, FAR_AWAY}} : (Triangle){{from, to, point}};
}

/* The triangles whose circles hold the point make way for a fan around it. */
static void insert(Triangles *mesh, const Point *points, int point, Triangle *hole)
{
    int removed = 0;
    for (int i = mesh->count - 1; i >= 0; i--) {
        if (circle_holds(points, mesh->items[i], points[point])) {
            hole[removed++] = mesh->items[i];
            mesh->items[i] = mesh->items[--mesh->count];
        }
    }
    for (int i = 0; i < removed; i++) {
        for (int side = 0; side < 3; side++) {
            int start = hole[i].corners[side];
            int end = hole[i].corners[(side + 1) % 3];
            if (!has_side(hole, removed, end, start))
                mesh->items[mesh->count++] = triangle_on(start, end, point);
        }
    }
}

/* With the outer triangles. */
static Triangles triangulate(const Point *points, int count)
{
    Triangles mesh = {memory_new((size_t)count * 2, sizeof(Triangle)), 0};
    int third = 2;
    while (third < count && cross(points[0], points[1], points[third]) == 0)
        third++;
    if (third >= count)
        return mesh;
    int first = cross(points[0], points[1], points[third]) > 0 ? 0 : 1;
    const int corners[] = {first, 1 - first, third};
    mesh.items[mesh.count++] = (Triangle){{corners[0], corners[1], corners[2]}};
    for (int side = 0; side < 3; side++)
        mesh.items[mesh.count++] = (Triangle){{corners[(side + 1) % 3], corners[side], FAR_AWAY}};
    Triangle *hole = memory_new((size_t)count * 2, sizeof *hole);
    for (int point = 2; point < count; point++)
        if (point != third)
            insert(&mesh, points, point, hole);
    free(hole);
    return mesh;
}

Triangles delaunay_triangles(const Point *points, int count)
{
    Triangles mesh = triangulate(points, count);
    for (int i = mesh.count - 1; i >= 0; i--)
        if (mesh.items[i].corners[2] == FAR_AWAY)
            mesh.items[i] = mesh.items[--mesh.count];
    return mesh;
}

static void add_edge(GraphEdges *edges, const Point *points, int a, int b)
{
    edges->items[edges->count++] = (GraphEdge){{a, b}, (int)dot(points[a], points[b], points[b]), false};
}

static void chain(GraphEdges *edges, const Point *points, int count)
{
    Keyed *order = memory_new(count, sizeof *order);
    for (int i = 0; i < count; i++)
        order[i] = (Keyed){(double)dot(points[0], points[1], points[i]), i};
    order_sort(order, count);
    for (int i = 1; i < count; i++)
        add_edge(edges, points, order[i - 1].index, order[i].index);
    free(order);
}

GraphEdges delaunay_edges(const Point *points, int count)
{
    GraphEdges edges = {memory_new((size_t)count * 3, sizeof(GraphEdge)), 0};
    Triangles mesh = triangulate(points, count);
    if (mesh.count == 0 && count > 1)
        chain(&edges, points, count);
    for (int i = 0; i < mesh.count; i++) {
        for (int side = 0; side < 3; side++) {
            int from = mesh.items[i].corners[side];
            int to = mesh.items[i].corners[(side + 1) % 3];
            if (from != FAR_AWAY && from < to)
                add_edge(&edges, points, from, to);
        }
    }
    free(mesh.items);
    return edges;
}

void spanning_tree_mark(GraphEdges edges, int point_count)
{
    int *sets = sets_new(point_count);
    Keyed *order = memory_new(edges.count, sizeof *order);
    for (int i = 0; i < edges.count; i++)
        order[i] = (Keyed){edges.items[i].weight, i};
    order_sort(order, edges.count);
    for (int i = 0; i < edges.count; i++) {
        GraphEdge *edge = &edges.items[order[i].index];
        edge->in_tree = sets_join(sets, edge->ends[0], edge->ends[1]);
    }
    free(order);
    free(sets);
}
