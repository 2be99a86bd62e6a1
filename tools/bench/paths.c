/* A* against libtcod's, between random tiles that have a way between them. Both move in four directions, keep
 * their working memory between queries, and hand over the whole path. Only tools/benchmark installs libtcod,
 * so this file must compile without it. */
#include "measure.h"

#ifdef WITH_LIBTCOD
#include "base/memory.h"
#include "base/random.h"
#include "level/metrics/maze_measures.h"

#include <libtcod/fov.h>
#include <libtcod/path.h>
#include <stdio.h>

enum { SIDE = 64, TILES = SIDE * SIDE, QUERIES = 500 };

typedef struct {
    bool open[TILES];
    MazeCell cells[TILES];
    Maze maze;
    Point starts[QUERIES], goals[QUERIES];
} Course;

static void lay_out(Course *course, Search *search, Random random)
{
    for (int tile = 0; tile < TILES; tile++)
        course->open[tile] = !random_chance(&random, 0.25);
    course->maze = maze_of_tiles(course->open, SIDE, SIDE, course->cells);
    for (int i = 0; i < QUERIES;) {
        course->starts[i] = point_at_index(random_below(&random, TILES), SIDE);
        search_flood(search, course->maze, course->starts[i], SEARCH_ANY_DISTANCE, NULL, NULL);
        if (search->reached_count > 1)
            course->goals[i++] = search->reached[random_between(&random, 1, search->reached_count - 1)];
    }
}

static double time_ours(const Course *course, Search *search, int *lengths)
{
    Point path[TILES];
    double start = measure_milliseconds();
    for (int i = 0; i < QUERIES; i++) {
        search_astar(search, course->maze, course->starts[i], course->goals[i]);
        lengths[i] = search_path(search, course->goals[i], path, TILES);
    }
    return 1000 * (measure_milliseconds() - start) / QUERIES;
}

static double time_libtcod(const Course *course, int *lengths)
{
    TCOD_Map *map = TCOD_map_new(SIDE, SIDE);
    for (int tile = 0; tile < TILES; tile++)
        TCOD_map_set_properties(map, tile % SIDE, tile / SIDE, true, course->open[tile]);
    TCOD_path_t path = TCOD_path_new_using_map(map, 0); /* a diagonal cost of 0 forbids diagonals */
    double start = measure_milliseconds();
    for (int i = 0; i < QUERIES; i++) {
        TCOD_path_compute(path, course->starts[i].x, course->starts[i].y, course->goals[i].x,
                          course->goals[i].y);
        lengths[i] = TCOD_path_size(path);
    }
    double time = 1000 * (measure_milliseconds() - start) / QUERIES;
    TCOD_path_delete(path);
    TCOD_map_delete(map);
    return time;
}

bool measure_paths(const Trial *trial, Error *error)
{
    (void)error;
    Course *course = memory_new(1, sizeof *course);
    double *ours = memory_new(trial->count, sizeof *ours);
    double *theirs = memory_new(trial->count, sizeof *theirs);
    Search search = {0};
    int longer = 0;
    for (int map = 0; map < trial->count; map++) {
        int our_lengths[QUERIES];
        int their_lengths[QUERIES];
        lay_out(course, &search, random_split(1, "course", map));
        ours[map] = time_ours(course, &search, our_lengths);
        theirs[map] = time_libtcod(course, their_lengths);
        for (int i = 0; i < QUERIES; i++)
            longer += our_lengths[i] == 0 || our_lengths[i] > their_lengths[i];
    }
    printf("%f %f %d\n", measure_percentile(ours, trial->count, 50),
           measure_percentile(theirs, trial->count, 50), longer);
    search_free(&search);
    free(theirs);
    free(ours);
    free(course);
    return true;
}
#else
bool measure_paths(const Trial *trial, Error *error)
{
    (void)trial;
    return error_set(error, "this build lacks libtcod; install libtcod-dev, and run CMake again");
}
#endif
