#include "support/check.h"

#include "base/memory.h"
#include "base/random.h"
#include "gen/geometry/delaunay.h"

enum { MOST_POINTS = 40 };

static int64_t twice_area(Point a, Point b, Point c)
{
    return (int64_t)(b.x - a.x) * (c.y - a.y) - (int64_t)(b.y - a.y) * (c.x - a.x);
}

/* By way of the circle's centre, scaled to whole numbers, and not by the determinant under test. */
static bool inside_circle(Point a, Point b, Point c, Point point)
{
    int64_t bx = b.x - a.x;
    int64_t by = b.y - a.y;
    int64_t cx = c.x - a.x;
    int64_t cy = c.y - a.y;
    int64_t scale = 2 * twice_area(a, b, c);
    int64_t centre_x = cy * (bx * bx + by * by) - by * (cx * cx + cy * cy);
    int64_t centre_y = bx * (cx * cx + cy * cy) - cx * (bx * bx + by * by);
    int64_t x = scale * (point.x - a.x) - centre_x;
    int64_t y = scale * (point.y - a.y) - centre_y;
    return x * x + y * y < centre_x * centre_x + centre_y * centre_y;
}

static bool on_hull(const Point *points, int count, int point)
{
    for (int other = 0; other < count; other++) {
        bool supports = other != point;
        for (int i = 0; i < count && supports; i++)
            supports = twice_area(points[point], points[other], points[i]) >= 0;
        if (supports)
            return true;
    }
    return false;
}

/* Euler's formula gives the counts, so that no triangle can be missing. */
static void check_triangulation(const Point *points, int count)
{
    int hull = 0;
    for (int i = 0; i < count; i++)
        hull += on_hull(points, count, i);
    Triangles mesh = delaunay_triangles(points, count);
    assert_int_equal(mesh.count, 2 * count - 2 - hull);
    bool has_side[MOST_POINTS][MOST_POINTS] = {0};
    for (int i = 0; i < mesh.count; i++) {
        const int *corners = mesh.items[i].corners;
        assert_true(twice_area(points[corners[0]], points[corners[1]], points[corners[2]]) > 0);
        for (int j = 0; j < count; j++)
            assert_false(
                inside_circle(points[corners[0]], points[corners[1]], points[corners[2]], points[j]));
        for (int side = 0; side < 3; side++) {
            assert_false(has_side[corners[side]][corners[(side + 1) % 3]]);
            has_side[corners[side]][corners[(side + 1) % 3]] = true;
        }
    }
    GraphEdges edges = delaunay_edges(points, count);
    assert_int_equal(edges.count, 3 * count - 3 - hull);
    for (int i = 0; i < edges.count; i++) {
        const int *ends = edges.items[i].ends;
        assert_true(has_side[ends[0]][ends[1]] || has_side[ends[1]][ends[0]]);
    }
    free(edges.items);
    free(mesh.items);
}

/* Small grids are full of collinear and cocircular points. */
TEST(circles_are_empty)
{
    for (int seed = 0; seed < 300; seed++) {
        Random random = random_split(seed, "points", 0);
        int side = seed % 3 ? random_between(&random, 2, 6) : 60;
        int *places = memory_new((size_t)side * side, sizeof *places);
        for (int i = 0; i < side * side; i++)
            places[i] = i;
        random_shuffle(&random, places, side * side);
        int count = side < 60 ? random_between(&random, side + 1, side * side) : MOST_POINTS;
        Point points[MOST_POINTS];
        for (int i = 0; i < count; i++)
            points[i] = point_at_index(places[i], side);
        check_triangulation(points, count);
        free(places);
    }
}

TEST(points_on_one_circle)
{
    const Point points[] = {{10, 5}, {0, 5}, {5, 10}, {5, 0}, {8, 9}, {2, 1}, {9, 8},
                            {1, 2},  {2, 9}, {8, 1},  {1, 8}, {9, 2}, {5, 5}};
    check_triangulation(points, COUNT_OF(points) - 1);
    check_triangulation(points, COUNT_OF(points));
}

TEST(points_on_one_line_make_a_chain)
{
    const Point points[] = {{4, 2}, {0, 0}, {8, 4}, {2, 1}, {6, 3}, {3, 7}};
    for (int count = 0; count < 6; count++) {
        Triangles mesh = delaunay_triangles(points, count);
        GraphEdges edges = delaunay_edges(points, count);
        assert_int_equal(mesh.count, 0);
        assert_int_equal(edges.count, count ? count - 1 : 0);
        for (int i = 0; i < edges.count && count == 5; i++)
            assert_int_equal(edges.items[i].weight, 5);
        free(mesh.items);
        free(edges.items);
    }
    check_triangulation(points, 6);
}

/* Of the edges whose bits are set, or -1 unless they join all the points. */
static int spanning_weight(GraphEdges edges, unsigned chosen, int count)
{
    unsigned reached = 1;
    int weight = 0;
    for (int round = 0; round < count; round++) {
        for (int i = 0; i < edges.count; i++) {
            unsigned ends = 1U << edges.items[i].ends[0] | 1U << edges.items[i].ends[1];
            reached |= chosen >> i & 1 && reached & ends ? ends : 0;
            weight += round == 0 && chosen >> i & 1 ? edges.items[i].weight : 0;
        }
    }
    return reached == (1U << count) - 1 ? weight : -1;
}

TEST(no_spanning_tree_is_lighter)
{
    enum { COUNT = 6 };
    for (int seed = 0; seed < 30; seed++) {
        Random random = random_split(seed, "weights", 0);
        GraphEdge items[COUNT * COUNT];
        GraphEdges edges = {items, 0};
        for (int a = 0; a < COUNT; a++)
            for (int b = 0; b < a; b++)
                items[edges.count++] = (GraphEdge){{a, b}, random_between(&random, 1, 3 + seed), false};
        spanning_tree_mark(edges, COUNT);
        unsigned tree = 0;
        for (int i = 0; i < edges.count; i++)
            tree |= (unsigned)items[i].in_tree << i;
        int lightest = INT32_MAX;
        for (unsigned chosen = 0; chosen < 1U << edges.count; chosen++) {
            int weight = __builtin_popcount(chosen) == COUNT - 1 ? spanning_weight(edges, chosen, COUNT) : -1;
            lightest = weight >= 0 && weight < lightest ? weight : lightest;
        }
        assert_int_equal(spanning_weight(edges, tree, COUNT), lightest);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(circles_are_empty),
        cmocka_unit_test(points_on_one_circle),
        cmocka_unit_test(points_on_one_line_make_a_chain),
        cmocka_unit_test(no_spanning_tree_is_lighter),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
