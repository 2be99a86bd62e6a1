#include "gen/room_map/ornaments.h"

#include "base/memory.h"
#include "base/numbers.h"

#include <string.h>

enum { MOST_STONES = 160, DEEPEST_CUT = 8, PILLAR_SPACING = 3 };

typedef struct {
    int id, area;
    int left, top, right, bottom; /* ends included */
} Chamber;

/* Tiles that turn to rock together or not at all, which keeps a room symmetric. */
typedef struct {
    Point stones[MOST_STONES];
    int count;
} Pattern;

typedef struct {
    Level *level;
    int room_count;
    int spare_floor, smallest_room;
    int *walls_before, *walls_after; /* for each neighbour */
} Carver;

static int room_at(const Level *level, Point tile)
{
    return point_inside(tile, level->width, level->height) ? level->rooms[point_index(tile, level->width)]
                                                           : 0;
}

static bool is_floor(const Level *level, const Chamber *room, int x, int y)
{
    return room_at(level, (Point){x, y}) == room->id;
}

static bool is_clear(const Level *level, const Chamber *room, int left, int top, int width, int height)
{
    for (int y = top; y < top + height; y++)
        for (int x = left; x < left + width; x++)
            if (!is_floor(level, room, x, y))
                return false;
    return true;
}

static void add_stone(Pattern *pattern, int x, int y)
{
    for (int i = 0; i < pattern->count; i++)
        if (point_equal(pattern->stones[i], (Point){x, y}))
            return;
    if (pattern->count < MOST_STONES)
        pattern->stones[pattern->count++] = (Point){x, y};
}

/* Cuts a triangle from each corner of the bounding box where the room is broad enough to lose it. */
static Pattern cut_corners(const Level *level, const Chamber *room, int depth)
{
    Pattern pattern = {0};
    int span = depth + 3;
    for (int corner = 0; corner < 4; corner++) {
        bool east = corner & 1;
        bool south = corner & 2;
        if (!is_clear(level, room, east ? room->right - span + 1 : room->left,
                      south ? room->bottom - span + 1 : room->top, span, span))
            continue;
        for (int y = 0; y < depth; y++)
            for (int x = 0; x + y < depth; x++)
                add_stone(&pattern, east ? room->right - x : room->left + x,
                          south ? room->bottom - y : room->top + y);
    }
    return pattern;
}

/* Two rows of pillars along the room, or one down the middle of a narrow room. Each has floor all round, and
 * if one cannot stand, none does. */
static Pattern raise_pillars(const Level *level, const Chamber *room)
{
    Pattern pattern = {0};
    int width = room->right - room->left + 1;
    int height = room->bottom - room->top + 1;
    int length = int_max(width, height);
    int breadth = int_min(width, height);
    int inset = int_max(2, breadth / 4);
    int spacing = int_max(PILLAR_SPACING, length / 6);
    if (breadth < 5)
        return pattern;
    int side = breadth == 5 ? 2 : breadth < 8 ? 1 : inset;
    for (int along = inset; length - 1 - 2 * along >= PILLAR_SPACING; along += spacing) {
        for (int mirror = 0; mirror < 4; mirror++) {
            int u = mirror & 1 ? length - 1 - along : along;
            int v = mirror & 2 ? breadth - 1 - side : side;
            int x = room->left + (width >= height ? u : v);
            int y = room->top + (width >= height ? v : u);
            if (!is_clear(level, room, x - 1, y - 1, 3, 3))
                return (Pattern){0};
            add_stone(&pattern, x, y);
        }
    }
    return pattern;
}

static void measure_walls(const Carver *carver, const Chamber *room, int *walls)
{
    memset(walls, 0, (carver->room_count + 1) * sizeof *walls);
    for (int y = room->top; y <= room->bottom; y++)
        for (int x = room->left; x <= room->right; x++)
            for (Direction way = NORTH; way < DIRECTION_COUNT && is_floor(carver->level, room, x, y); way++)
                walls[room_at(carver->level, point_step((Point){x, y}, way))]++;
}

static void paint(Level *level, const Pattern *pattern, int room)
{
    for (int i = 0; i < pattern->count; i++)
        level->rooms[point_index(pattern->stones[i], level->width)] = room;
}

static bool try_pattern(Carver *carver, Chamber *room, const Pattern *pattern)
{
    if (pattern->count == 0 || pattern->count > carver->spare_floor ||
        room->area - pattern->count < carver->smallest_room)
        return false;
    measure_walls(carver, room, carver->walls_before);
    paint(carver->level, pattern, 0);
    measure_walls(carver, room, carver->walls_after);
    for (int other = 1; other <= carver->room_count; other++) {
        if (carver->walls_before[other] > 0 && carver->walls_after[other] == 0) {
            paint(carver->level, pattern, room->id);
            return false;
        }
    }
    carver->spare_floor -= pattern->count;
    room->area -= pattern->count;
    return true;
}

/* Cut corners suit a plain rectangle, or the broad end of a T; on other shapes they look like damage. */
static void round_off(Carver *carver, Chamber *room)
{
    int breadth = int_min(room->right - room->left, room->bottom - room->top) + 1;
    for (int depth = int_clamp((breadth - 1) / 3, 1, DEEPEST_CUT); depth > 0; depth--) {
        Pattern corners = cut_corners(carver->level, room, depth);
        int cut = corners.count / (depth * (depth + 1) / 2);
        if (cut % 2 == 0 && try_pattern(carver, room, &corners))
            return;
    }
}

static void carve_room(Carver *carver, Chamber *room, Random *random)
{
    int breadth = int_min(room->right - room->left, room->bottom - room->top) + 1;
    Pattern pillars = raise_pillars(carver->level, room);
    if (random_below(random, 4) > 0 && try_pattern(carver, room, &pillars))
        return;
    if (breadth > 4 || (breadth == 4 && room->area > 20 && random_below(random, 3) == 0))
        round_off(carver, room);
}

static Chamber *find_chambers(const Level *level, int room_count)
{
    Chamber *rooms = memory_new(room_count + 1, sizeof *rooms);
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        Point at = point_at_index(tile, level->width);
        Chamber *room = &rooms[level->rooms[tile]];
        if (room->area++ == 0)
            *room = (Chamber){level->rooms[tile], 1, at.x, at.y, at.x, at.y};
        room->left = int_min(room->left, at.x);
        room->right = int_max(room->right, at.x);
        room->bottom = at.y;
    }
    return rooms;
}

void ornaments_carve(Level *level, int room_count, Decimal chance, const OrnamentLimits *limits,
                     Random *random)
{
    Chamber *rooms = find_chambers(level, room_count);
    int largest = 0;
    for (int id = 1; id <= room_count; id++)
        largest = int_max(largest, rooms[id].area);
    /* Less floor makes the largest room a greater share of it. */
    int least_floor = int_max(limits->least_floor, largest * DECIMAL_ONE / limits->largest_room_share + 1);
    Carver carver = {
        .level = level,
        .room_count = room_count,
        .spare_floor = level_tile_count(level) - rooms[0].area - least_floor,
        .smallest_room = limits->smallest_room,
        .walls_before = memory_new(room_count + 1, sizeof(int)),
        .walls_after = memory_new(room_count + 1, sizeof(int)),
    };
    for (int id = limits->pinned_count + 1; id <= room_count; id++)
        if (random_below(random, DECIMAL_ONE) < chance)
            carve_room(&carver, &rooms[id], random);
    free(carver.walls_before);
    free(carver.walls_after);
    free(rooms);
}
