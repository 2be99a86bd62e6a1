#include "gen/layout/locked_site.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "evolve/order.h"
#include "gen/layout/disjoint_sets.h"
#include "gen/layout/surroundings.h"

#include <string.h>

/* A wall that faces the open counts for more than the inner side of a notch or a pillar. */
enum { OUTER_WALL_VOTES = 4, SIGHT = 4, FEWEST_VOTES = 3, MOST_CUTS_PER_LINE = 2 };
enum { MOST_FILLED_PERCENT = 85, LEAST_ROOM_PERCENT = 60, MOST_ROOM_PERCENT = 150, FEWEST_ROOMS = 2 };

static bool faces_the_open(const Draft *draft, Point tile, Direction way)
{
    int room = surroundings_room_at(draft, tile);
    for (int step = 0; step < SIGHT; step++) {
        tile = point_step(tile, way);
        if (surroundings_room_at(draft, tile) == room)
            return false;
    }
    return true;
}

/* For each line between tiles, how much wall of the locked rooms lies on it. `onward` is EAST or SOUTH. */
static Keyed *poll_walls(const Draft *draft, int length, Direction onward)
{
    Keyed *lines = memory_new(length + 1, sizeof *lines);
    for (int line = 0; line <= length; line++)
        lines[line].index = line;
    for (int tile = 0; tile < level_tile_count(draft->locked); tile++) {
        Point at = point_at_index(tile, draft->locked->width);
        for (int side = 0; draft->locked->rooms[tile] && side < 2; side++) {
            Direction way = side ? onward : direction_opposite(onward);
            if (!surroundings_room_at(draft, point_step(at, way)))
                lines[(onward == EAST ? at.x : at.y) + side].key -=
                    faces_the_open(draft, at, way) ? OUTER_WALL_VOTES : 1;
        }
    }
    order_sort(lines, length + 1);
    return lines;
}

/* Replaces `*count` even lines by about as many, among which are the best walls. */
static int *cut_along_walls(Draft *draft, int length, Direction onward, int *count)
{
    int narrowest = length >= 2 * *count ? 2 : 1;
    bool *is_cut = memory_new(length + 1, sizeof *is_cut);
    is_cut[0] = is_cut[length] = true;
    Keyed *walls = poll_walls(draft, length, onward);
    for (int i = 0, cuts = 0;
         i <= length && -walls[i].key >= FEWEST_VOTES && cuts < MOST_CUTS_PER_LINE * *count; i++) {
        int line = walls[i].index;
        if (!is_cut[line] && (narrowest == 1 || !(is_cut[line - 1] || is_cut[line + 1]))) {
            is_cut[line] = true;
            cuts++;
        }
    }
    int *starts = memory_new(length + 1, sizeof *starts);
    int made = 0;
    for (int end = 1; end <= length; end++) {
        if (!is_cut[end])
            continue;
        int first = starts[made];
        int gap = end - first;
        int parts = int_clamp((gap * *count + length / 2) / length, 1, int_max(1, gap / narrowest));
        int shift = random_below(&draft->random, parts);
        for (int part = 1; part <= parts; part++)
            starts[++made] = first + (gap * part + shift) / parts;
    }
    free(walls);
    free(is_cut);
    *count = made;
    return starts;
}

static bool holds_locked_tile(const Site *site, const Draft *draft, Point cell)
{
    for (int y = site->tops[cell.y]; y < site->tops[cell.y + 1]; y++)
        for (int x = site->lefts[cell.x]; x < site->lefts[cell.x + 1]; x++)
            if (surroundings_room_at(draft, (Point){x, y}))
                return true;
    return false;
}

static void add_shore(Site *site, int *capacity, Shore shore)
{
    for (int i = site->shore_count - 1; i >= 0 && point_equal(site->shores[i].cell, shore.cell); i--)
        if (site->shores[i].room == shore.room)
            return;
    site->shores = memory_reserve(site->shores, capacity, site->shore_count + 1, sizeof shore);
    site->shores[site->shore_count++] = shore;
}

static void find_shores(Site *site, const Draft *draft)
{
    int *groups = surroundings_groups(draft);
    int *islands = memory_new(draft->locked_count + 1, sizeof *islands); /* by group, counted from 1 */
    int capacity = 0;
    for (int index = 0; index < site->columns * site->rows; index++) {
        Point cell = point_at_index(index, site->columns);
        Point size = {site_column_width(site, cell.x), site_row_height(site, cell.y)};
        for (int i = 0; !site->is_locked[index] && i < size.x * size.y * DIRECTION_COUNT; i++) {
            Point at = point_at_index(i / DIRECTION_COUNT, size.x);
            at = point_step((Point){site->lefts[cell.x] + at.x, site->tops[cell.y] + at.y},
                            (Direction)(i % DIRECTION_COUNT));
            if (!surroundings_takes_door(draft, at))
                continue;
            int room = surroundings_room_at(draft, at);
            int *island = &islands[sets_find(groups, room)];
            if (!*island && site->island_count < SITE_MOST_ISLANDS)
                *island = ++site->island_count;
            if (*island)
                add_shore(site, &capacity, (Shore){cell, room, *island - 1});
        }
    }
    free(islands);
    free(groups);
}

Site locked_site_new(Draft *draft, Point size, int rooms, int bedrock_tiles)
{
    Site even = site_new(size.x, size.y, rooms, 0, &draft->random);
    Site site = {.columns = even.columns, .rows = even.rows};
    site_free(&even);
    site.lefts = cut_along_walls(draft, size.x, EAST, &site.columns);
    site.tops = cut_along_walls(draft, size.y, SOUTH, &site.rows);
    site.is_locked = memory_new(site.columns * site.rows, sizeof *site.is_locked);
    for (int cell = 0; cell < site.columns * site.rows; cell++)
        site.is_locked[cell] = holds_locked_tile(&site, draft, point_at_index(cell, site.columns));
    site_raise_bedrock(&site, bedrock_tiles, &draft->random);
    find_shores(&site, draft);
    return site;
}

static int count_free_tiles(const Site *site)
{
    int tiles = 0;
    for (int cell = 0; cell < site->columns * site->rows; cell++)
        if (!site->is_locked[cell])
            tiles +=
                site_column_width(site, cell % site->columns) * site_row_height(site, cell / site->columns);
    return tiles;
}

/* Each locked room fulfils the wish nearest its size, so a locked great hall is not made a second time. */
static void strike_off(RoomWishes *wishes, int area)
{
    int nearest = 0;
    for (int i = 1; i < wishes->rooms; i++)
        if (abs(wishes->areas[i] - area) < abs(wishes->areas[nearest] - area))
            nearest = i;
    wishes->rooms--;
    memmove(&wishes->areas[nearest], &wishes->areas[nearest + 1], (wishes->rooms - nearest) * sizeof(int));
}

static void rescale(RoomWishes *wishes, int rooms, int floor)
{
    RoomWishes old = *wishes;
    int total = 0;
    for (int i = 0; i < rooms; i++)
        total += wishes->areas[i] = old.areas[(2 * i + 1) * old.rooms / (2 * rooms)];
    for (int i = 0; i < rooms; i++)
        wishes->areas[i] =
            int_max(wishes->smallest_room, (int)((int64_t)wishes->areas[i] * floor / int_max(total, 1)));
    wishes->rooms = rooms;
}

void locked_site_fit_wishes(const Site *site, const Draft *draft, int floor, RoomWishes *wishes)
{
    int all_rooms = wishes->rooms;
    int mean = int_max(floor / all_rooms, wishes->smallest_room);
    int largest = decimal_times(wishes->largest_room_share, floor);
    int slack = (wishes->most_floor - wishes->least_floor) / 2;
    int *areas = surroundings_areas(draft);
    for (int room = 1; room <= draft->locked_count; room++) {
        floor -= areas[room];
        if (wishes->rooms > FEWEST_ROOMS)
            strike_off(wishes, areas[room]);
    }
    free(areas);
    int rooms = all_rooms - draft->locked_count;
    floor = int_min(int_max(floor, rooms * mean * LEAST_ROOM_PERCENT / 100),
                    count_free_tiles(site) * MOST_FILLED_PERCENT / 100);
    rooms = int_max(rooms, floor * 100 / (mean * MOST_ROOM_PERCENT));
    rooms = int_min(rooms, floor * 100 / int_max(mean * LEAST_ROOM_PERCENT, 100 * wishes->smallest_room));
    rescale(wishes, int_clamp(rooms, 0, all_rooms), floor);
    if (wishes->rooms == 0)
        return;
    largest = int_max(largest, wishes->areas[wishes->rooms - 1] * MOST_ROOM_PERCENT / 100);
    wishes->largest_room_share = int_min(DECIMAL_ONE, DECIMAL_ONE * largest / int_max(floor, 1));
    wishes->least_floor = floor - int_min(slack, floor / 2);
    wishes->most_floor = floor + slack;
    wishes->shaped_rooms = wishes->shaped_rooms * wishes->rooms / all_rooms;
}

void locked_site_fence(const Site *site, RoomMap *map)
{
    for (int cell = 0; site->is_locked && cell < site->columns * site->rows; cell++) {
        if (site->is_locked[cell]) {
            map->cells[room_map_cell(map, cell % site->columns, cell / site->columns)] = CELL_OUTSIDE;
            map->sizes[CELL_ROCK]--;
        }
    }
}
