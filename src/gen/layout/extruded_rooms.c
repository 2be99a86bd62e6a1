#include "gen/layout/extruded_rooms.h"

#include "base/numbers.h"
#include "gen/geometry/rectangles.h"
#include "gen/preview.h"
#include "gen/room_map/ornaments.h"

typedef struct {
    int width, height, rooms;
    int smallest_room, halls;
    Decimal dropped_share, growth, slenderness, carved_share;
    int tries;
} Settings;

static const Parameter PARAMETERS[] = {
    {PARAMETER(Settings, width), PARAMETER_WHOLE, 10, 256, 38, "Of the map, in tiles"},
    {PARAMETER(Settings, height), PARAMETER_WHOLE, 10, 256, 26, "Of the map, in tiles"},
    {PARAMETER(Settings, rooms), PARAMETER_WHOLE, 5, 120, 20, "Exactly this many"},
    {PARAMETER(Settings, smallest_room), PARAMETER_WHOLE, 4, 1000, 6, "Fewest tiles in a room"},
    {PARAMETER(Settings, halls), PARAMETER_WHOLE, 0, 20, 4, "Rooms that are dropped first, and larger"},
    {PARAMETER(Settings, dropped_share), PARAMETER_DECIMAL, 100, 600, 340,
     "Of the map that ordinary rooms would cover before they are extruded"},
    {PARAMETER(Settings, growth), PARAMETER_DECIMAL, 1000, 20000, 2800,
     "Times the area of an ordinary drop, beyond which no room is extruded"},
    {PARAMETER(Settings, slenderness), PARAMETER_DECIMAL, 1000, 20000, 4000,
     "Length over breadth, beyond which no room is extruded"},
    {PARAMETER(Settings, carved_share), PARAMETER_DECIMAL, 0, 1000, 250,
     "Chance that a room with the space gets pillars or cut corners"},
    {PARAMETER(Settings, tries), PARAMETER_WHOLE, 10, 1000, 300,
     "To place a room, before it is made smaller"},
    {0},
};

/* A shared wall of two tiles leaves a choice of where the door goes. */
enum { NARROWEST_ROOM = 2, SHORTEST_SHARED_WALL = 2 };
/* Random drops jam when they cover about half of the map. */
enum { TILES_PER_LEAST_TILE = 2 };

/* The side of the smallest square of this area or more. */
static int side_for(int area)
{
    int side = 1;
    while (side * side < area)
        side++;
    return side;
}

static int ordinary_area(const Settings *settings)
{
    int dropped = decimal_times(settings->dropped_share, settings->width * settings->height);
    return int_max(dropped / settings->rooms, settings->smallest_room);
}

static Sides sides_for(const Settings *settings, bool is_hall)
{
    int side = side_for(ordinary_area(settings));
    if (is_hall)
        return (Sides){side + 1, int_max(side * 3 / 2, side + 1)};
    return (Sides){int_max(side * 3 / 5, NARROWEST_ROOM), side * 6 / 5};
}

/* Where the map is crowded, the room shrinks until it fits. */
static bool add_room(Rectangles *map, const Settings *settings, Sides sides, bool attached, Random *random)
{
    int least = settings->smallest_room;
    for (;;) {
        if (attached ? rectangles_attach(map, sides, least, SHORTEST_SHARED_WALL, settings->tries, random)
                     : rectangles_drop(map, sides, least, settings->tries, random))
            return true;
        Sides smaller = {int_max(sides.shortest * 3 / 4, NARROWEST_ROOM),
                         int_max(sides.longest * 3 / 4, side_for(least))};
        if (smaller.shortest == sides.shortest && smaller.longest == sides.longest)
            return false;
        sides = smaller;
    }
}

static Level *lay_tiles(const Rectangles *map)
{
    Level *level = level_new(map->width, map->height);
    for (int i = 0; i < map->count; i++)
        for (int y = map->rooms[i].top; y < map->rooms[i].bottom; y++)
            for (int x = map->rooms[i].left; x < map->rooms[i].right; x++)
                level->rooms[y * level->width + x] = i + 1;
    return level;
}

/* The paper extrudes to the right and down only, which leaves many rooms apart. */
static void extrude_all(Rectangles *map, const Settings *settings, Draft *draft)
{
    ExtrusionLimits limits = {decimal_times(settings->growth, ordinary_area(settings)),
                              decimal_times(settings->slenderness, 100)};
    int first_way = random_below(&draft->random, DIRECTION_COUNT);
    for (int turn = 0; turn < DIRECTION_COUNT; turn++) {
        for (int room = 0; room < map->count; room++) {
            rectangles_extrude(map, room, (Direction)((first_way + turn + room) % DIRECTION_COUNT), &limits);
            if (preview_due(draft, turn * map->count + room, DIRECTION_COUNT * map->count))
                preview_sketch(draft, "Pushing walls out until they meet", lay_tiles(map));
        }
    }
}

static bool fill_up(Rectangles *map, const Settings *settings, bool attached, Draft *draft)
{
    while (map->count < settings->rooms) {
        Sides sides = sides_for(settings, !attached && map->count < settings->halls);
        if (!add_room(map, settings, sides, attached, &draft->random))
            break;
        if (preview_due(draft, map->count - 1, settings->rooms))
            preview_sketch(draft, attached ? "Attaching a room" : "Dropping a room", lay_tiles(map));
    }
    extrude_all(map, settings, draft);
    return map->count == settings->rooms;
}

static bool run(const void *stage_settings, Draft *draft, Error *error)
{
    const Settings *settings = stage_settings;
    Rectangles map = {.width = settings->width, .height = settings->height};
    fill_up(&map, settings, false, draft);
    if (!draft_report(draft, 1, 2))
        return false;
    rectangles_remove_strays(&map, SHORTEST_SHARED_WALL);
    if (preview_wanted(draft))
        preview_sketch(draft, "Removing rooms that are cut off", lay_tiles(&map));
    if (!fill_up(&map, settings, true, draft))
        return error_set(
            error,
            "rooms: found space for only %d of %d in %dx%d; lower rooms, halls, smallest_room or "
            "dropped_share, or raise width, height or tries",
            map.count, settings->rooms, settings->width, settings->height);
    draft->level = lay_tiles(&map);
    OrnamentLimits limits = {.smallest_room = settings->smallest_room, .largest_room_share = DECIMAL_ONE};
    ornaments_carve(draft->level, map.count, settings->carved_share, &limits, &draft->random);
    preview_draft(draft, "Carving pillars and corners");
    return true;
}

static bool check(const void *stage_settings, LayoutSize *layout_size, Error *error)
{
    const Settings *settings = stage_settings;
    int tiles = settings->width * settings->height;
    int most_rooms = tiles / (TILES_PER_LEAST_TILE * settings->smallest_room);
    if (settings->rooms > most_rooms)
        return error_set(
            error,
            "rooms: %d do not fit in %dx%d, which holds %d at most; lower rooms or smallest_room, "
            "or raise width or height",
            settings->rooms, settings->width, settings->height, most_rooms);
    if (settings->halls > settings->rooms)
        return error_set(error, "halls: %d are more than the %d rooms", settings->halls, settings->rooms);
    /* Extrusion adds about half as much again. */
    *layout_size =
        (LayoutSize){settings->rooms, int_max(decimal_times(settings->dropped_share, tiles) * 3 / 2,
                                              settings->rooms * settings->smallest_room)};
    return true;
}

const Stage EXTRUDED_ROOMS = {
    .kind = STAGE_LAYOUT,
    .name = "rectangles",
    .about = "Rectangles are dropped at random and extruded until they meet.",
    .activity = "Extruding rooms",
    .parameters = PARAMETERS,
    .settings_size = sizeof(Settings),
    .check = check,
    .run = run,
};
