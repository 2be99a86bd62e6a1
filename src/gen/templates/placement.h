/* Templates on a map: setting one against another's door, testing for collisions, and stamping a Level.
 *
 *     Placement next = placement_against(placement_door(&room, exit), template, entry);
 *     if (occupancy_fits(occupancy, &next))
 *         occupancy_toggle(occupancy, &next);
 */
#pragma once

#include "base/numbers.h"
#include "gen/templates/templates.h"
#include "level/level.h"

typedef struct {
    const Template *template;
    int turn;     /* quarter turns clockwise */
    Point corner; /* the top left of its footprint */
} Placement;

static inline const Footprint *placement_footprint(const Placement *room)
{
    return &room->template->turns[room->turn];
}

/* These two answer in the map's coordinates. */
static inline Doorway placement_door(const Placement *room, int door)
{
    Doorway own = placement_footprint(room)->doors[door];
    return (Doorway){{room->corner.x + own.tile.x, room->corner.y + own.tile.y}, own.facing};
}

static inline Point placement_spot(const Placement *room)
{
    Point spot = placement_footprint(room)->spot;
    return (Point){room->corner.x + spot.x, room->corner.y + spot.y};
}

/* As point_step, but by a table, which is quicker for a direction that cannot be predicted. */
static inline Point doorway_faces(Doorway doorway)
{
    static const Point STEPS[DIRECTION_COUNT] = {
        [NORTH] = {0, -1}, [EAST] = {1, 0}, [SOUTH] = {0, 1}, [WEST] = {-1, 0}};
    return (Point){doorway.tile.x + STEPS[doorway.facing].x, doorway.tile.y + STEPS[doorway.facing].y};
}

/* The template, turned and moved so that its door of that index meets `host`. */
static inline Placement placement_against(Doorway host, const Template *template, int door)
{
    int turn = (int)((host.facing + 6U - template->turns[0].doors[door].facing) % DIRECTION_COUNT);
    Point tile = doorway_faces(host);
    Point own = template->turns[turn].doors[door].tile;
    return (Placement){template, turn, {tile.x - own.x, tile.y - own.y}};
}

/* A rectangle of tiles; `end` is just outside it. */
typedef struct {
    Point start, end;
} Bounds;

static inline Bounds placement_bounds(const Placement *room)
{
    const Footprint *footprint = placement_footprint(room);
    return (Bounds){room->corner, {room->corner.x + footprint->width, room->corner.y + footprint->height}};
}

static inline Bounds bounds_join(Bounds a, Bounds b)
{
    return (Bounds){{int_min(a.start.x, b.start.x), int_min(a.start.y, b.start.y)},
                    {int_max(a.end.x, b.end.x), int_max(a.end.y, b.end.y)}};
}

Bounds placements_bounds(const Placement *rooms, int count);

/* Which tiles of a square map are floor. A zeroed one is empty; begin near OCCUPANCY_MIDDLE. */
enum {
    OCCUPANCY_SIDE = LEVEL_LARGEST_SIDE,
    OCCUPANCY_MIDDLE = OCCUPANCY_SIDE / 2,
    OCCUPANCY_STRIP = TEMPLATE_LARGEST_SIDE
};
typedef struct {
    /* By strips of 16 columns. With the margins, every footprint can be treated as 16 rows of two strips. */
    uint16_t strips[OCCUPANCY_SIDE / OCCUPANCY_STRIP + 1][OCCUPANCY_SIDE + TEMPLATE_LARGEST_SIDE];
} Occupancy;

static inline bool occupancy_has_floor(const Occupancy *occupancy, Point tile)
{
    return (occupancy->strips[(unsigned)tile.x / OCCUPANCY_STRIP][tile.y] >>
            (unsigned)tile.x % OCCUPANCY_STRIP) &
           1U;
}

/* Whether the room lies inside the map's outermost tiles, and on no floor. */
bool occupancy_fits(const Occupancy *occupancy, const Placement *room);
/* Adds a room that fits, or takes away one that was added. */
void occupancy_toggle(Occupancy *occupancy, const Placement *room);
/* Adds the room if it fits, and returns whether it did. */
bool occupancy_claim(Occupancy *occupancy, const Placement *room);
/* Takes away all floor, which must lie within the bounds. */
void occupancy_clear(Occupancy *occupancy, Bounds bounds);

/* A level just large enough, in which rooms[i] is room i + 1. Moves the rooms into its coordinates. */
Level *placements_stamp(Placement *rooms, int count);
/* Makes a door of the doorway's tile and the one that it faces. `key` is NULL unless the kind needs one. */
void stamp_door(Level *level, Doorway doorway, DoorKind kind, const char *key);
/* Returns the new entity, valid until the next is added. */
Entity *stamp_entity(Level *level, Point tile, EntityKind kind);
