#include "gen/geometry/rectangles.h"

#include "base/numbers.h"

/* How many columns, or rows, two rooms have in common: 0 if they abut, and minus the gap if they are apart.
 */
static int shared_columns(Rectangle a, Rectangle b)
{
    return int_min(a.right, b.right) - int_max(a.left, b.left);
}

static int shared_rows(Rectangle a, Rectangle b)
{
    return int_min(a.bottom, b.bottom) - int_max(a.top, b.top);
}

static int shared_wall(Rectangle a, Rectangle b)
{
    int columns = shared_columns(a, b);
    int rows = shared_rows(a, b);
    return int_min(columns, rows) == 0 ? columns + rows : 0;
}

static Point draw_size(const Rectangles *map, Sides sides, Random *random)
{
    int width = random_between(random, sides.shortest, sides.longest);
    int height = random_between(random, sides.shortest, sides.longest);
    return (Point){int_min(width, map->width), int_min(height, map->height)};
}

static bool try_room(Rectangles *map, Point corner, Point size, int least_area)
{
    Rectangle room = {corner.x, corner.y, corner.x + size.x, corner.y + size.y};
    if (map->count == MOST_RECTANGLES || rectangle_area(room) < least_area || room.left < 0 || room.top < 0 ||
        room.right > map->width || room.bottom > map->height)
        return false;
    for (int i = 0; i < map->count; i++)
        if (shared_columns(room, map->rooms[i]) > 0 && shared_rows(room, map->rooms[i]) > 0)
            return false;
    map->rooms[map->count++] = room;
    return true;
}

bool rectangles_drop(Rectangles *map, Sides sides, int least_area, int tries, Random *random)
{
    for (int i = 0; i < tries; i++) {
        Point size = draw_size(map, sides, random);
        int x = random_between(random, 0, map->width - size.x);
        int y = random_between(random, 0, map->height - size.y);
        if (try_room(map, (Point){x, y}, size, least_area))
            return true;
    }
    return false;
}

bool rectangles_attach(Rectangles *map, Sides sides, int least_area, int wall, int tries, Random *random)
{
    for (int i = 0; i < tries && map->count > 0; i++) {
        Point size = draw_size(map, sides, random);
        Rectangle host = map->rooms[random_below(random, map->count)];
        Direction way = (Direction)random_below(random, DIRECTION_COUNT);
        Point corner = {way == EAST ? host.right : host.left - size.x,
                        way == SOUTH ? host.bottom : host.top - size.y};
        if (way == NORTH || way == SOUTH)
            corner.x = random_between(random, corner.x + 1, host.right - 1);
        else
            corner.y = random_between(random, corner.y + 1, host.bottom - 1);
        Rectangle room = {corner.x, corner.y, corner.x + size.x, corner.y + size.y};
        if (shared_wall(room, host) >= wall && try_room(map, corner, size, least_area))
            return true;
    }
    return false;
}

/* The free tiles from one room's edge to another room, or a negative number if that is not in the way. */
static int gap_towards(Rectangle room, Direction way, Rectangle other)
{
    if (way == NORTH || way == SOUTH) {
        int gap = way == NORTH ? room.top - other.bottom : other.top - room.bottom;
        return shared_columns(room, other) > 0 ? gap : -1;
    }
    int gap = way == WEST ? room.left - other.right : other.left - room.right;
    return shared_rows(room, other) > 0 ? gap : -1;
}

static bool is_within(Rectangle room, const ExtrusionLimits *limits)
{
    int width = room.right - room.left;
    int height = room.bottom - room.top;
    return width * height <= limits->area &&
           100 * int_max(width, height) <= limits->slenderness * int_min(width, height);
}

void rectangles_extrude(Rectangles *map, int room, Direction way, const ExtrusionLimits *limits)
{
    Rectangle grown = map->rooms[room];
    int reach = -1;
    for (int i = 0; i < map->count; i++) {
        int gap = gap_towards(grown, way, map->rooms[i]);
        if (gap >= 0 && (reach < 0 || gap < reach))
            reach = gap;
    }
    if (reach < 0)
        return;
    grown.left -= way == WEST ? reach : 0;
    grown.top -= way == NORTH ? reach : 0;
    grown.right += way == EAST ? reach : 0;
    grown.bottom += way == SOUTH ? reach : 0;
    if (!limits || is_within(grown, limits))
        map->rooms[room] = grown;
}

/* Gives `first`, and every room that it reaches, the group first + 1. Returns how many they are. */
static int mark_group(const Rectangles *map, int first, int wall, int *groups)
{
    int queue[MOST_RECTANGLES] = {first};
    int count = 1;
    groups[first] = first + 1;
    for (int i = 0; i < count; i++) {
        for (int other = 0; other < map->count; other++) {
            if (!groups[other] && shared_wall(map->rooms[queue[i]], map->rooms[other]) >= wall) {
                groups[other] = first + 1;
                queue[count++] = other;
            }
        }
    }
    return count;
}

void rectangles_remove_strays(Rectangles *map, int wall)
{
    int groups[MOST_RECTANGLES] = {0};
    int largest = 0;
    int largest_size = 0;
    for (int i = 0; i < map->count; i++) {
        int size = groups[i] ? 0 : mark_group(map, i, wall, groups);
        if (size > largest_size) {
            largest = groups[i];
            largest_size = size;
        }
    }
    for (int i = 0, kept = 0; i < map->count; i++)
        if (groups[i] == largest)
            map->rooms[kept++] = map->rooms[i];
    map->count = largest_size;
}
