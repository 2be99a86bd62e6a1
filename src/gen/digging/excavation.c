#include "gen/digging/excavation.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "base/search.h"
#include "gen/preview.h"
#include "gen/preview_steps.h"

enum { SEARCHES_BETWEEN_REPORTS = 64 };

bool excavation_check(const Excavation *excavation, int floor_tiles, LayoutSize *layout_size, Error *error)
{
    const Partition *sizes = &excavation->partition;
    if (sizes->smallest_room > sizes->largest_cavern)
        return error_set(error, "smallest_room: %d is above largest_cavern, which is %d",
                         sizes->smallest_room, sizes->largest_cavern);
    if (excavation->least_rooms * sizes->smallest_room > floor_tiles)
        return error_set(error,
                         "least_rooms: %d do not fit in about %d tiles of floor; lower least_rooms or "
                         "smallest_room, or raise width or height",
                         excavation->least_rooms, floor_tiles);
    *layout_size =
        (LayoutSize){int_max(excavation->least_rooms, floor_tiles / sizes->largest_cavern), floor_tiles};
    return true;
}

bool excavation_check_sides(const Excavation *excavation, int shortest, int longest, Error *error)
{
    if (shortest > longest)
        return error_set(error, "minimum_room_size: %d is above maximum_room_size, which is %d", shortest,
                         longest);
    return shortest <= int_min(excavation->width, excavation->height) ||
           error_set(error, "minimum_room_size: %d does not fit in %dx%d", shortest, excavation->width,
                     excavation->height);
}

int excavation_longest_side(const Excavation *excavation, int floor_tiles, int shortest, int longest)
{
    longest = int_min(longest, int_min(excavation->width, excavation->height));
    while (longest > shortest &&
           (shortest + longest) * (shortest + longest) / 4 * excavation->least_rooms > floor_tiles)
        longest--;
    return longest;
}

void excavation_show(const Ground *ground, const char *caption, Draft *draft)
{
    if (preview_wanted(draft))
        preview_sketch(draft, caption, ground_sketch(ground));
}

static MazeCell exits_of(const Ground *ground, Point tile)
{
    MazeCell exits = 0;
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++)
        if (ground_at(ground, point_step(tile, way)) != GROUND_ROCK)
            exits |= (MazeCell)(1U << way);
    return exits;
}

/* Returns whether there were any. */
static bool fill_blind_corridors(Ground *ground)
{
    bool filled = false;
    for (int start = 0; start < ground->width * ground->height; start++) {
        Point tile = point_at_index(start, ground->width);
        while (ground_at(ground, tile) == GROUND_OPEN && __builtin_popcount(exits_of(ground, tile)) == 1) {
            ground->tiles[point_index(tile, ground->width)] = GROUND_ROCK;
            tile = point_step(tile, (Direction)__builtin_ctz(exits_of(ground, tile)));
            filled = true;
        }
    }
    return filled;
}

/* Whether exactly `length` tiles of rock, with rock on both sides, lie between `from` and more floor. */
static bool find_far_end(const Ground *ground, Point from, Direction way, int length, Point *end)
{
    Direction side = way == EAST ? SOUTH : EAST;
    *end = point_step(from, way);
    for (int i = 0; i < length; i++, *end = point_step(*end, way))
        if (ground_at(ground, *end) != GROUND_ROCK ||
            ground_at(ground, point_step(*end, side)) != GROUND_ROCK ||
            ground_at(ground, point_step(*end, direction_opposite(side))) != GROUND_ROCK)
            return false;
    return ground_at(ground, *end) != GROUND_ROCK;
}

static void dig_shortcut(Ground *ground, MazeCell *exits, Point from, Direction way, Point end)
{
    for (Point tile = from; !point_equal(tile, end);) {
        exits[point_index(tile, ground->width)] |= (MazeCell)(1U << way);
        tile = point_step(tile, way);
        exits[point_index(tile, ground->width)] |= (MazeCell)(1U << direction_opposite(way));
        ground_dig(ground, tile);
    }
}

/* The shortest go first, and each spares the need for others near it. */
static void dig_shortcuts(const Excavation *excavation, Ground *ground, Draft *draft)
{
    MazeCell *exits = memory_new(excavation_tiles(excavation), sizeof *exits);
    int *floor = memory_new(excavation_tiles(excavation), sizeof *floor);
    int count = 0;
    for (int tile = 0; tile < excavation_tiles(excavation); tile++) {
        if (ground->tiles[tile] == GROUND_ROCK)
            continue;
        exits[tile] = exits_of(ground, point_at_index(tile, ground->width));
        if (!(exits[tile] & 1U << EAST) || !(exits[tile] & 1U << SOUTH))
            floor[count++] = tile;
    }
    random_shuffle(&draft->random, floor, count);
    Search search = {0};
    int searches = 0;
    int dug = 0;
    for (int length = 1; length <= excavation->longest_shortcut; length++) {
        for (int i = 0; i < 2 * count && !draft->cancelled; i++) {
            Point from = point_at_index(floor[i / 2], ground->width);
            Direction way = i % 2 ? SOUTH : EAST;
            Point end;
            if (!find_far_end(ground, from, way, length, &end))
                continue;
            Maze maze = {ground->width, ground->height, .cells = exits};
            if (search_astar_within(&search, maze, from, end, excavation->detour) == SEARCH_UNREACHED) {
                dig_shortcut(ground, exits, from, way, end);
                if (preview_open_due(draft, dug++))
                    excavation_show(ground, "Digging a shortcut", draft);
            }
            if (++searches % SEARCHES_BETWEEN_REPORTS == 0)
                draft_report(draft, excavation->longest_shortcut + length, 2 * excavation->longest_shortcut);
        }
    }
    search_free(&search);
    free(floor);
    free(exits);
}

void excavation_connect(const Excavation *excavation, Ground *ground, Draft *draft)
{
    if (draft->cancelled)
        return;
    ground_join_pockets(ground, excavation->partition.smallest_pocket);
    excavation_show(ground, "Joining or filling what is cut off", draft);
    if (fill_blind_corridors(ground))
        excavation_show(ground, "Filling blind corridors", draft);
    dig_shortcuts(excavation, ground, draft);
}

static int count_rooms(const Level *level)
{
    int count = 0;
    for (int tile = 0; tile < level_tile_count(level); tile++)
        count = int_max(count, level->rooms[tile]);
    return count;
}

bool excavation_finish(const Excavation *excavation, Ground *ground, const char *advice, Draft *draft,
                       Error *error)
{
    Partition sizes = excavation->partition;
    int rooms = 0;
    while (rooms < excavation->least_rooms && sizes.largest_cavern >= sizes.smallest_room &&
           draft_report(draft, 1, 1)) {
        level_free(draft->level);
        draft->level = partition_ground(ground, &sizes);
        rooms = count_rooms(draft->level);
        sizes.largest_cavern = sizes.largest_cavern * 3 / 4;
    }
    if (rooms > 0)
        preview_partition(draft, ground->chamber_count);
    ground_free(ground);
    return rooms >= excavation->least_rooms ||
           error_set(error, "least_rooms: found only %d of %d; lower it, raise width or height, or %s", rooms,
                     excavation->least_rooms, advice);
}
