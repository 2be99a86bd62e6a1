#include "gen/populate/volume.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "base/search.h"

enum { FARTHEST_NEARNESS = 12 };

typedef struct {
    Volume *volume;
    MazeCell *cells;
    Maze maze;
    Search search;
} Survey;

static MazeCell *cells_of(const Outline *outline)
{
    MazeCell *cells = memory_new((size_t)outline->width * outline->height, sizeof *cells);
    for (int tile = 0; tile < outline->width * outline->height; tile++) {
        for (Direction way = NORTH; outline->is_floor[tile] && way < DIRECTION_COUNT; way++) {
            Point next = point_step(point_at_index(tile, outline->width), way);
            if (point_inside(next, outline->width, outline->height) &&
                outline->is_floor[point_index(next, outline->width)])
                cells[tile] |= (MazeCell)(1 << way);
        }
    }
    return cells;
}

static void survey_ward(Survey *survey, Point ward)
{
    Volume *volume = survey->volume;
    search_flood(&survey->search, survey->maze, ward, SEARCH_ANY_DISTANCE, NULL, NULL);
    for (int slot = 0; slot < volume->outline.slot_count; slot++) {
        int steps = int_max(1, search_steps(&survey->search, volume->outline.slots[slot]));
        volume->worth[MEASURE_GUARD][slot] += VOLUME_NEARNESS / steps;
        volume->steps_to_ward[slot] = int_min(volume->steps_to_ward[slot], steps);
    }
}

static int length_without(Survey *survey, Point goal, Point closed)
{
    MazeCell *cell = &survey->cells[point_index(closed, survey->maze.width)];
    MazeCell exits = *cell;
    *cell = 0;
    int length = search_astar(&survey->search, survey->maze, survey->volume->outline.entrance, goal);
    *cell = exits;
    return length;
}

static void survey_main_path(Survey *survey, Point goal)
{
    Volume *volume = survey->volume;
    const Outline *outline = &volume->outline;
    int length = search_astar(&survey->search, survey->maze, outline->entrance, goal);
    if (length <= 0)
        return;
    Point *path = memory_new(length, sizeof *path);
    search_path(&survey->search, goal, path, length);
    for (int slot = 0; slot < outline->slot_count; slot++) {
        for (int step = 0; step < length; step++) {
            if (!point_equal(path[step], outline->slots[slot]))
                continue;
            volume->worth[MEASURE_BLOCK][slot]++;
            if (outline->takes_trap[slot])
                volume->worth[MEASURE_TRAP][slot] +=
                    1 + int_max(0, length_without(survey, goal, path[step]) - length);
        }
    }
    free(path);
}

static void survey_pinned_rooms(Survey *survey, int slot)
{
    Volume *volume = survey->volume;
    const Outline *outline = &volume->outline;
    Search *search = &survey->search;
    search_flood(search, survey->maze, outline->slots[slot], FARTHEST_NEARNESS, NULL, NULL);
    for (int i = 1; i < search->reached_count; i++) {
        if (search_steps(search, search->reached[i]) > VOLUME_PATROL_RADIUS)
            break;
        volume->worth[MEASURE_PATROL][slot]++;
    }
    for (int other = 0; other < outline->slot_count; other++) {
        int steps = search_steps(search, outline->slots[other]);
        volume->nearness[slot][other] = (uint16_t)(steps > 0 ? VOLUME_NEARNESS / steps : 0);
    }
}

Volume *volume_new(const Outline *outline)
{
    Volume *volume = memory_new(1, sizeof *volume);
    volume->outline = *outline;
    Survey survey = {.volume = volume, .cells = cells_of(outline)};
    survey.maze = (Maze){outline->width, outline->height, .cells = survey.cells};
    for (int slot = 0; slot < outline->slot_count; slot++) {
        volume->steps_to_ward[slot] = outline->width * outline->height;
        survey_pinned_rooms(&survey, slot);
    }
    for (int i = 0; i < outline->exit_count + outline->prize_count; i++) {
        Point ward = i < outline->exit_count ? outline->exits[i] : outline->prizes[i - outline->exit_count];
        survey_ward(&survey, ward);
        survey_main_path(&survey, ward);
    }
    search_free(&survey.search);
    free(survey.cells);
    return volume;
}
