#include "gen/templates/placement.h"

#include "base/text.h"

#include <string.h>

/* A footprint's rows, as they fall on a strip and on the next. */
typedef struct {
    uint16_t left[TEMPLATE_LARGEST_SIDE], right[TEMPLATE_LARGEST_SIDE];
} TileMask;

/* Loops of a fixed length leave no branch to mispredict, and a product shifts many rows at once. */
static inline TileMask mask_of(const Placement *room)
{
    static const uint16_t FACTORS[OCCUPANCY_STRIP] = {1,   2,   4,    8,    16,   32,   64,    128,
                                                      256, 512, 1024, 2048, 4096, 8192, 16384, 32768};
    const uint16_t *rows = placement_footprint(room)->rows;
    uint16_t factor = FACTORS[(unsigned)room->corner.x % OCCUPANCY_STRIP];
    TileMask mask;
    for (int y = 0; y < TEMPLATE_LARGEST_SIDE; y++) {
        mask.left[y] = (uint16_t)((uint32_t)rows[y] * factor);
        mask.right[y] = (uint16_t)((uint32_t)rows[y] * factor >> OCCUPANCY_STRIP);
    }
    return mask;
}

static inline bool fits(const Occupancy *occupancy, const Placement *room)
{
    const Footprint *footprint = placement_footprint(room);
    Point corner = room->corner;
    if (corner.x < 1 || corner.y < 1 || corner.x + footprint->width >= OCCUPANCY_SIDE ||
        corner.y + footprint->height >= OCCUPANCY_SIDE)
        return false;
    TileMask mask = mask_of(room);
    const uint16_t *left = &occupancy->strips[corner.x / OCCUPANCY_STRIP][corner.y];
    const uint16_t *right = &occupancy->strips[corner.x / OCCUPANCY_STRIP + 1][corner.y];
    uint16_t overlap = 0;
#pragma GCC unroll 1
    for (int y = 0; y < TEMPLATE_LARGEST_SIDE; y++)
        overlap |= (uint16_t)((left[y] & mask.left[y]) | (right[y] & mask.right[y]));
    return !overlap;
}

static inline void toggle(Occupancy *occupancy, const Placement *room)
{
    TileMask mask = mask_of(room);
    uint16_t *left = &occupancy->strips[room->corner.x / OCCUPANCY_STRIP][room->corner.y];
    uint16_t *right = &occupancy->strips[room->corner.x / OCCUPANCY_STRIP + 1][room->corner.y];
    for (int y = 0; y < TEMPLATE_LARGEST_SIDE; y++)
        left[y] ^= mask.left[y];
    for (int y = 0; y < TEMPLATE_LARGEST_SIDE; y++)
        right[y] ^= mask.right[y];
}

bool occupancy_fits(const Occupancy *occupancy, const Placement *room)
{
    return fits(occupancy, room);
}

void occupancy_toggle(Occupancy *occupancy, const Placement *room)
{
    toggle(occupancy, room);
}

bool occupancy_claim(Occupancy *occupancy, const Placement *room)
{
    if (!fits(occupancy, room))
        return false;
    toggle(occupancy, room);
    return true;
}

void occupancy_clear(Occupancy *occupancy, Bounds bounds)
{
    for (int strip = bounds.start.x / OCCUPANCY_STRIP; strip * OCCUPANCY_STRIP < bounds.end.x; strip++)
        memset(&occupancy->strips[strip][bounds.start.y], 0,
               (bounds.end.y - bounds.start.y) * sizeof(uint16_t));
}

static void stamp_room(Level *level, const Placement *room, int id)
{
    const Footprint *footprint = placement_footprint(room);
    for (int y = 0; y < footprint->height; y++)
        for (int x = 0; x < footprint->width; x++)
            if (footprint_has_floor(footprint, (Point){x, y}))
                level->rooms[point_index((Point){room->corner.x + x, room->corner.y + y}, level->width)] = id;
}

Bounds placements_bounds(const Placement *rooms, int count)
{
    Bounds bounds = placement_bounds(&rooms[0]);
    for (int i = 1; i < count; i++)
        bounds = bounds_join(bounds, placement_bounds(&rooms[i]));
    return bounds;
}

Level *placements_stamp(Placement *rooms, int count)
{
    Bounds bounds = placements_bounds(rooms, count);
    Point low = bounds.start;
    Level *level = level_new(bounds.end.x - low.x, bounds.end.y - low.y);
    for (int i = 0; i < count; i++) {
        rooms[i].corner = (Point){rooms[i].corner.x - low.x, rooms[i].corner.y - low.y};
        stamp_room(level, &rooms[i], i + 1);
    }
    return level;
}

void stamp_door(Level *level, Doorway doorway, DoorKind kind, const char *key)
{
    int id = level->door_kind_count ? level->door_kinds[level->door_kind_count - 1].id + 1 : 1;
    Door *door = level_add_door_kind(level, id, kind);
    if (key)
        text_print(door->key, sizeof door->key, "%s", key);
    level->doors[point_index(doorway.tile, level->width)] = id;
    level->doors[point_index(point_step(doorway.tile, doorway.facing), level->width)] = id;
}

Entity *stamp_entity(Level *level, Point tile, EntityKind kind)
{
    int id = level->entity_count ? level->entities[level->entity_count - 1].id + 1 : 1;
    level->content[point_index(tile, level->width)] = id;
    return level_add_entity(level, id, kind);
}
