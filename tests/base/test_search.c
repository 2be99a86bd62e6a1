#include "support/check.h"

#include "base/random.h"
#include "base/search.h"

enum { LARGEST_SIDE = 18, MOST_TILES = LARGEST_SIDE * LARGEST_SIDE, MAPS = 300 };

static void open_edge(MazeCell *cells, int width, Point at, Direction way)
{
    cells[point_index(at, width)] |= (MazeCell)(1U << way);
    cells[point_index(point_step(at, way), width)] |= (MazeCell)(1U << direction_opposite(way));
}

static Maze random_maze(Random *random, MazeCell *cells)
{
    Maze maze = {.cells = cells};
    maze.width = random_between(random, 1, LARGEST_SIDE);
    maze.height = random_between(random, 1, LARGEST_SIDE);
    int openness = random_between(random, 45, 100);
    for (int tile = 0; tile < MOST_TILES; tile++)
        cells[tile] = random_below(random, 4) == 0 ? MAZE_AVOID : 0;
    for (int tile = 0; tile < maze.width * maze.height; tile++) {
        Point at = point_at_index(tile, maze.width);
        for (Direction way = EAST; way <= SOUTH; way++)
            if (point_inside(point_step(at, way), maze.width, maze.height) &&
                random_below(random, 100) < openness)
                open_edge(cells, maze.width, at, way);
    }
    return maze;
}

typedef struct {
    int steps[MOST_TILES], avoided[MOST_TILES];
} Reference;

/* Breadth first, one ring at a time, and sharing no code with the searches under test. */
static void search_plainly(Maze maze, int start, Reference *result)
{
    const int offsets[] = {-maze.width, 1, maze.width, -1};
    for (int tile = 0; tile < MOST_TILES; tile++) {
        result->steps[tile] = tile == start ? 0 : -1;
        result->avoided[tile] = 0;
    }
    for (int ring = 0, grown = 1; grown; ring++) {
        grown = 0;
        for (int tile = 0; tile < maze.width * maze.height; tile++) {
            for (int way = 0; way < 4 && result->steps[tile] == ring; way++) {
                if (!(maze.cells[tile] >> way & 1))
                    continue;
                int next = tile + offsets[way];
                int avoided = result->avoided[tile] + !!(maze.cells[next] & MAZE_AVOID);
                if (result->steps[next] < 0 ||
                    (result->steps[next] > ring && avoided < result->avoided[next])) {
                    result->steps[next] = ring + 1;
                    result->avoided[next] = avoided;
                    grown = 1;
                }
            }
        }
    }
}

/* Returns how many tiles on the path are best avoided. */
static int assert_walkable(const Search *search, Maze maze, Point at, Point goal, int length)
{
    Point path[MOST_TILES];
    assert_int_equal(search_path(search, goal, path, MOST_TILES), length);
    int avoided = 0;
    for (int i = 0; i < length; at = path[i++]) {
        assert_int_equal(point_distance(at, path[i]), 1);
        assert_true(maze.cells[point_index(at, maze.width)] >> point_direction(at, path[i]) & 1U);
        avoided += !!(maze.cells[point_index(path[i], maze.width)] & MAZE_AVOID);
    }
    assert_true(point_equal(at, goal));
    return avoided;
}

TEST(astar_and_the_flood_agree_with_a_plain_search)
{
    Search search = {0};
    Random random = random_split(1, "mazes", 0);
    int detours = 0;
    int unreachable = 0;
    for (int map = 0; map < MAPS; map++) {
        MazeCell cells[MOST_TILES];
        Maze maze = random_maze(&random, cells);
        int first = random_below(&random, maze.width * maze.height);
        Point start = point_at_index(first, maze.width);
        Reference expected;
        search_plainly(maze, first, &expected);
        for (int tile = 0; tile < maze.width * maze.height; tile++) {
            Point goal = point_at_index(tile, maze.width);
            assert_int_equal(search_astar(&search, maze, start, goal), expected.steps[tile]);
            if (expected.steps[tile] >= 0)
                assert_walkable(&search, maze, start, goal, expected.steps[tile]);
            int most = random_below(&random, LARGEST_SIDE);
            assert_int_equal(search_astar_within(&search, maze, start, goal, most),
                             expected.steps[tile] <= most ? expected.steps[tile] : SEARCH_UNREACHED);
            detours += expected.steps[tile] > point_distance(start, goal);
            unreachable += expected.steps[tile] < 0;
        }
        search_flood(&search, maze, start, SEARCH_ANY_DISTANCE, NULL, NULL);
        for (int tile = 0; tile < maze.width * maze.height; tile++) {
            Point goal = point_at_index(tile, maze.width);
            assert_int_equal(search_steps(&search, goal), expected.steps[tile]);
            if (expected.steps[tile] < 0)
                continue;
            assert_int_equal(search_avoided(&search, goal), expected.avoided[tile]);
            assert_int_equal(assert_walkable(&search, maze, start, goal, expected.steps[tile]),
                             expected.avoided[tile]);
        }
    }
    REQUIRE(detours > 1000 && unreachable > 1000);
    search_free(&search);
}

/* Bellman and Ford's way. */
static void cost_plainly(Maze maze, int start, int *costs)
{
    const int offsets[] = {-maze.width, 1, maze.width, -1};
    for (int tile = 0; tile < MOST_TILES; tile++)
        costs[tile] = tile == start ? 0 : SEARCH_UNREACHED;
    for (bool changed = true; changed;) {
        changed = false;
        for (int tile = 0; tile < maze.width * maze.height; tile++) {
            for (int way = 0; way < 4 && costs[tile] >= 0; way++) {
                if (!(maze.cells[tile] >> way & 1))
                    continue;
                int next = tile + offsets[way];
                int cost = costs[tile] + maze_cost(maze.cells[next]);
                if (costs[next] < 0 || cost < costs[next]) {
                    costs[next] = cost;
                    changed = true;
                }
            }
        }
    }
}

static int cost_of_path(const Search *search, Maze maze, Point goal)
{
    Point path[MOST_TILES];
    int cost = 0;
    for (int i = search_path(search, goal, path, MOST_TILES) - 1; i >= 0; i--)
        cost += maze_cost(maze.cells[point_index(path[i], maze.width)]);
    return cost;
}

TEST(both_searches_find_the_cheapest_way_where_steps_differ_in_cost)
{
    Search search = {0};
    Random random = random_split(2, "mazes", 0);
    for (int map = 0; map < MAPS / 4; map++) {
        MazeCell cells[MOST_TILES];
        Maze maze = random_maze(&random, cells);
        maze.has_costs = true;
        int tiles = maze.width * maze.height;
        for (int tile = 0; tile < tiles; tile++)
            cells[tile] |= (MazeCell)(random_below(&random, 4) << MAZE_COST_SHIFT);
        Point start = point_at_index(random_below(&random, tiles), maze.width);
        int most = random_between(&random, 1, 3 * LARGEST_SIDE);
        int costs[MOST_TILES];
        cost_plainly(maze, point_index(start, maze.width), costs);
        for (int tile = 0; tile < tiles; tile++) {
            Point goal = point_at_index(tile, maze.width);
            assert_int_equal(search_astar(&search, maze, start, goal), costs[tile]);
            assert_true(costs[tile] < 0 || cost_of_path(&search, maze, goal) == costs[tile]);
        }
        search_flood(&search, maze, start, most, NULL, NULL);
        for (int tile = 0; tile < tiles; tile++)
            assert_int_equal(search_steps(&search, point_at_index(tile, maze.width)),
                             costs[tile] <= most ? costs[tile] : SEARCH_UNREACHED);
        for (int i = 1; i < search.reached_count; i++)
            assert_true(search_steps(&search, search.reached[i - 1]) <=
                        cost_of_path(&search, maze, search.reached[i]));
    }
    search_free(&search);
}

static bool is_left_of(const void *column, Point tile)
{
    return tile.x < *(const int *)column;
}

TEST(a_flood_ends_at_its_limit_or_on_the_first_tile_filtered_out)
{
    MazeCell cells[6] = {0};
    for (int x = 0; x < 5; x++)
        open_edge(cells, 6, (Point){x, 0}, EAST);
    Maze maze = {6, 1, .cells = cells};
    Search search = {0};
    search_flood(&search, maze, (Point){0, 0}, 4, NULL, NULL);
    assert_int_equal(search.reached_count, 5);
    Point path[2];
    assert_int_equal(search_path(&search, (Point){4, 0}, path, 2), 2);
    assert_int_equal(path[1].x, 2);
    int column = 2;
    search_flood(&search, maze, (Point){0, 0}, 4, is_left_of, &column);
    assert_int_equal(search_steps(&search, (Point){2, 0}), 2);
    assert_int_equal(search_steps(&search, (Point){3, 0}), SEARCH_UNREACHED);
    assert_int_equal(search_steps(&search, (Point){-1, 0}), SEARCH_UNREACHED);

    search.round = UINT32_MAX; /* the counter runs out */
    search_flood(&search, maze, (Point){5, 0}, 1, NULL, NULL);
    assert_int_equal(search_steps(&search, (Point){4, 0}), 1);
    assert_int_equal(search_steps(&search, (Point){3, 0}), SEARCH_UNREACHED);
    search_free(&search);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(astar_and_the_flood_agree_with_a_plain_search),
        cmocka_unit_test(both_searches_find_the_cheapest_way_where_steps_differ_in_cost),
        cmocka_unit_test(a_flood_ends_at_its_limit_or_on_the_first_tile_filtered_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
