/* The maze measures and the nine attributes, on cases worked out on paper. */
#include "support/check.h"

#include "base/random.h"
#include "level/metrics/attributes.h"
#include "level/metrics/bit_maze.h"

#include <string.h>

enum { MOST_CELLS = BIT_MAZE_SIDE * BIT_MAZE_SIDE };

/* A picture is its rows run together, with a dot for each open tile. */
static BitMaze drawn(int width, const char *picture)
{
    bool open[MOST_CELLS] = {0};
    for (int i = 0; picture[i]; i++)
        open[i] = picture[i] == '.';
    return bit_maze_pack(open, width, (int)strlen(picture) / width);
}

static Maze plain(const BitMaze *maze, MazeCell *cells)
{
    bool open[MOST_CELLS];
    bit_maze_unpack(maze, open);
    return maze_of_tiles(open, maze->width, maze->height, cells);
}

/* Every version must agree. */
static MazeMeasures measure(const BitMaze *maze, Point entrance, Point exit)
{
    MazeCell cells[MOST_CELLS];
    Search search = {0};
    MazeMeasures expected = maze_measure(&search, plain(maze, cells), entrance, exit);
    for (Kernel kernel = KERNEL_PORTABLE; kernel <= kernel_fastest(); kernel++) {
        BitMaze reached;
        MazeMeasures found = bit_maze_measure(maze, entrance, exit, kernel, &reached);
        assert_memory_equal(&found, &expected, sizeof found);
        for (int cell = 0; cell < maze->width * maze->height; cell++) {
            Point tile = point_at_index(cell, maze->width);
            REQUIRE(bit_maze_is_open(&reached, tile) == (search_steps(&search, tile) != SEARCH_UNREACHED));
        }
    }
    search_free(&search);
    return expected;
}

static void assert_measures(BitMaze maze, MazeMeasures expected)
{
    MazeMeasures found = measure(&maze, (Point){0, maze.height - 1}, (Point){maze.width - 1, 0});
    assert_memory_equal(&found, &expected, sizeof found);
}

TEST(dead_ends_are_tiles_with_no_farther_neighbour)
{
    /* The exit, the top of the left side and the end of the bottom row; one tile is walled in. */
    assert_measures(drawn(5, ".#..."
                             ".#.##"
                             "...#."
                             ".####"
                             "....#"),
                    (MazeMeasures){.path = 8, .dead_ends = 3, .open = 15, .unreachable = 1});
    /* A ring has no blind alley, but its far corner counts. */
    assert_measures(drawn(3, "..."
                             ".#."
                             "..."),
                    (MazeMeasures){.path = 4, .dead_ends = 1, .open = 8});
    /* A corner is no way through, and a maze with no path keeps its dead ends. */
    assert_measures(drawn(3, "#.."
                             ".##"
                             "..."),
                    (MazeMeasures){.dead_ends = 2, .open = 6, .unreachable = 2});
    assert_measures(drawn(2, "#."
                             ".#"),
                    (MazeMeasures){.dead_ends = 1, .open = 2, .unreachable = 1});
}

TEST(the_fast_searches_agree_with_the_plain_one)
{
    Random random = {1};
    int with_path = 0;
    for (int i = 0; i < 400; i++) {
        BitMaze maze = {BIT_MAZE_SIDE, BIT_MAZE_SIDE, {0}};
        if (i % 2) {
            maze.width = random_between(&random, 1, BIT_MAZE_SIDE);
            maze.height = random_between(&random, 1, BIT_MAZE_SIDE);
        }
        int cells = maze.width * maze.height;
        for (int cell = 0; cell < cells; cell++)
            if (random_below(&random, 100) < 55 + i % 40)
                bit_maze_open(&maze, point_at_index(cell, maze.width));
        Point entrance = point_at_index(random_below(&random, cells), maze.width);
        Point exit = point_at_index(random_below(&random, cells), maze.width);
        bit_maze_open(&maze, entrance);
        with_path += measure(&maze, entrance, exit).path > 0;
    }
    assert_in_range(with_path, 100, 350);
}

static Attributes survey(BitMaze maze)
{
    MazeCell cells[MOST_CELLS];
    Surveyor *surveyor = surveyor_new(maze.width * maze.height);
    Attributes found = attributes_of_maze(surveyor, plain(&maze, cells));
    surveyor_free(surveyor);
    return found;
}

TEST(the_nine_attributes_are_found)
{
    /* Rooms of 9, of 12 and a nook, and of 9. Corridors of 2 and 1 join them, a blind one of 3 leaves the
     * first, and one of 2 is walled in. */
    Attributes found = survey(drawn(13, "...##....#..."
                                        "............."
                                        "...##....#..."
                                        "#.####.######"
                                        "#..#######..#"));
    const double expected[ATTRIBUTE_COUNT] = {2, 37, 19.5, 4, 3, 31.0 / 3, 4, 2, 2};
    for (Attribute kind = ATTRIBUTE_AREAS; kind < ATTRIBUTE_COUNT; kind++)
        assert_float_equal(found.values[kind], expected[kind], 1e-6);
}

TEST(distance_allows_for_the_size_of_the_map)
{
    Attributes small = {{1, 500, 500, 10, 4, 20, 6, 5, 2}, 1000};
    Attributes large = {{1, 2000, 2000, 40, 16, 20, 24, 5, 8}, 4000};
    assert_true(attributes_distance(&small, &large) == 0);
    large.values[ATTRIBUTE_MEAN_ROOM] = 61;
    assert_float_equal(attributes_distance(&small, &large), 0.5 * 4 / 33, 1e-6); /* its weight is 4 of 33 */
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(dead_ends_are_tiles_with_no_farther_neighbour),
        cmocka_unit_test(the_fast_searches_agree_with_the_plain_one),
        cmocka_unit_test(the_nine_attributes_are_found),
        cmocka_unit_test(distance_allows_for_the_size_of_the_map),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
