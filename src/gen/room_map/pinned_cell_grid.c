#include "gen/room_map/pinned_cell_grid.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "evolve/order.h"
#include "gen/geometry/disjoint_sets.h"
#include "gen/regenerate/pinned_rooms.h"

#include <string.h>

/* A wall that faces the open counts for more than the inner side of a notch or a pillar. */
enum { OUTER_WALL_VOTES = 4, SIGHT = 4, FEWEST_VOTES = 3, MOST_CUTS_PER_LINE = 2 };
enum { MOST_FILLED_PERCENT = 85, LEAST_ROOM_PERCENT = 60, MOST_ROOM_PERCENT = 150, FEWEST_ROOMS = 2 };

static bool faces_the_open(const Draft *draft, Point tile, Direction way)
{
    int room = pinned_rooms_room_at(draft, tile);
    for (int step = 0; step < SIGHT; step++) {
        tile = point_step(tile, way);
        if (pinned_rooms_room_at(draft, tile) == room)
            return false;
    }
    return true;
}

/* For each line between tiles, how much wall of the pinned rooms lies on it. `onward` is EAST or SOUTH. */
static Keyed *poll_walls(const Draft *draft, int length, Direction onward)
{
    Keyed *lines = memory_new(length + 1, sizeof *lines);
    for (int line = 0; line <= length; line++)
        lines[line].index = line;
    for (int tile = 0; tile < level_tile_count(draft->pinned); tile++) {
        Point at = point_at_index(tile, draft->pinned->width);
        for (int side = 0; draft->pinned->rooms[tile] && side < 2; side++) {
            Direction way = side ? onward : direction_opposite(onward);
            if (!pinned_rooms_room_at(draft, point_step(at, way)))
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

static bool holds_pinned_tile(const CellGrid *cell_grid, const Draft *draft, Point cell)
{
    for (int y = cell_grid->tops[cell.y]; y < cell_grid->tops[cell.y + 1]; y++)
        for (int x = cell_grid->lefts[cell.x]; x < cell_grid->lefts[cell.x + 1]; x++)
            if (pinned_rooms_room_at(draft, (Point){x, y}))
                return true;
    return false;
}

static void add_pinned_edge(CellGrid *cell_grid, int *capacity, PinnedEdge pinned_edge)
{
    for (int i = cell_grid->pinned_edge_count - 1;
         i >= 0 && point_equal(cell_grid->pinned_edges[i].cell, pinned_edge.cell); i--)
        if (cell_grid->pinned_edges[i].room == pinned_edge.room)
            return;
    cell_grid->pinned_edges = memory_reserve(cell_grid->pinned_edges, capacity,
                                             cell_grid->pinned_edge_count + 1, sizeof pinned_edge);
    cell_grid->pinned_edges[cell_grid->pinned_edge_count++] = pinned_edge;
}

static void find_pinned_edges(CellGrid *cell_grid, const Draft *draft)
{
    int *groups = pinned_rooms_groups(draft);
    int *islands = memory_new(draft->pinned_count + 1, sizeof *islands); /* by group, counted from 1 */
    int capacity = 0;
    for (int index = 0; index < cell_grid->columns * cell_grid->rows; index++) {
        Point cell = point_at_index(index, cell_grid->columns);
        Point size = {cell_grid_column_width(cell_grid, cell.x), cell_grid_row_height(cell_grid, cell.y)};
        for (int i = 0; !cell_grid->is_pinned[index] && i < size.x * size.y * DIRECTION_COUNT; i++) {
            Point at = point_at_index(i / DIRECTION_COUNT, size.x);
            at = point_step((Point){cell_grid->lefts[cell.x] + at.x, cell_grid->tops[cell.y] + at.y},
                            (Direction)(i % DIRECTION_COUNT));
            if (!pinned_rooms_takes_door(draft, at))
                continue;
            int room = pinned_rooms_room_at(draft, at);
            int *island = &islands[sets_find(groups, room)];
            if (!*island && cell_grid->island_count < CELL_GRID_MOST_ISLANDS)
                *island = ++cell_grid->island_count;
            if (*island)
                add_pinned_edge(cell_grid, &capacity, (PinnedEdge){cell, room, *island - 1});
        }
    }
    free(islands);
    free(groups);
}

CellGrid pinned_cell_grid_new(Draft *draft, Point size, int rooms, int bedrock_tiles)
{
    CellGrid even = cell_grid_new(size.x, size.y, rooms, 0, &draft->random);
    CellGrid cell_grid = {.columns = even.columns, .rows = even.rows};
    cell_grid_free(&even);
    cell_grid.lefts = cut_along_walls(draft, size.x, EAST, &cell_grid.columns);
    cell_grid.tops = cut_along_walls(draft, size.y, SOUTH, &cell_grid.rows);
    cell_grid.is_pinned = memory_new(cell_grid.columns * cell_grid.rows, sizeof *cell_grid.is_pinned);
    for (int cell = 0; cell < cell_grid.columns * cell_grid.rows; cell++)
        cell_grid.is_pinned[cell] =
            holds_pinned_tile(&cell_grid, draft, point_at_index(cell, cell_grid.columns));
    cell_grid_raise_bedrock(&cell_grid, bedrock_tiles, &draft->random);
    find_pinned_edges(&cell_grid, draft);
    return cell_grid;
}

static int count_free_tiles(const CellGrid *cell_grid)
{
    int tiles = 0;
    for (int cell = 0; cell < cell_grid->columns * cell_grid->rows; cell++)
        if (!cell_grid->is_pinned[cell])
            tiles += cell_grid_column_width(cell_grid, cell % cell_grid->columns) *
                     cell_grid_row_height(cell_grid, cell / cell_grid->columns);
    return tiles;
}

/* Each pinned room fulfils the wish nearest its size, so a pinned great hall is not made a second time. */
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

void pinned_cell_grid_fit_wishes(const CellGrid *cell_grid, const Draft *draft, int floor, RoomWishes *wishes)
{
    int all_rooms = wishes->rooms;
    int mean = int_max(floor / all_rooms, wishes->smallest_room);
    int largest = decimal_times(wishes->largest_room_share, floor);
    int slack = (wishes->most_floor - wishes->least_floor) / 2;
    int *areas = pinned_rooms_areas(draft);
    for (int room = 1; room <= draft->pinned_count; room++) {
        floor -= areas[room];
        if (wishes->rooms > FEWEST_ROOMS)
            strike_off(wishes, areas[room]);
    }
    free(areas);
    int rooms = all_rooms - draft->pinned_count;
    floor = int_min(int_max(floor, rooms * mean * LEAST_ROOM_PERCENT / 100),
                    count_free_tiles(cell_grid) * MOST_FILLED_PERCENT / 100);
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

void pinned_cell_grid_fence(const CellGrid *cell_grid, RoomMap *map)
{
    for (int cell = 0; cell_grid->is_pinned && cell < cell_grid->columns * cell_grid->rows; cell++) {
        if (cell_grid->is_pinned[cell]) {
            map->cells[room_map_cell(map, cell % cell_grid->columns, cell / cell_grid->columns)] =
                CELL_OUTSIDE;
            map->sizes[CELL_ROCK]--;
        }
    }
}
