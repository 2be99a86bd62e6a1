#include "gen/templates/placement.h"

#include "base/text.h"

#include <string.h>

/* A footprint's rows, as they fall on a strip and on the next. */
typedef struct {
    uint16_t left[TEMPLATE_LARGEST_SIDE], right[TEMPLATE_LARGEST_SIDE];
} Imprint;

/* Loops of a fixed length leave no branch to mispredict, and a product shifts many rows at once. */
static inline Imprint imprint_of(const Placement *room)
{
    static const uint16_t FACTORS[ACREAGE_STRIP] = {1,   2,   4,    8,    16,   32,   64,    128,
                                                    256, 512, 1024, 2048, 4096, 8192, 16384, 32768};
    const uint16_t *rows = placement_footprint(room)->rows;
    uint16_t factor = FACTORS[(unsigned)room->corner.x % ACREAGE_STRIP];
    Imprint imprint;
    for (int y = 0; y < TEMPLATE_LARGEST_SIDE; y++) {
        imprint.left[y] = (uint16_t)((uint32_t)rows[y] * factor);
        imprint.right[y] = (uint16_t)((uint32_t)rows[y] * factor >> ACREAGE_STRIP);
    }
    return imprint;
}

static inline bool fits(const Acreage *acreage, const Placement *room)
{
    const Footprint *footprint = placement_footprint(room);
    Point corner = room->corner;
    if (corner.x < 1 || corner.y < 1 || corner.x + footprint->width >= ACREAGE_SIDE ||
        corner.y + footprint->height >= ACREAGE_SIDE)
        return false;
    Imprint imprint = imprint_of(room);
    const uint16_t *left = &acreage->strips[corner.x / ACREAGE_STRIP][corner.y];
    const uint16_t *right = &acreage->strips[corner.x / ACREAGE_STRIP + 1][corner.y];
    uint16_t overlap = 0;
#pragma GCC unroll 1
    for (int y = 0; y < TEMPLATE_LARGEST_SIDE; y++)
        overlap |= (uint16_t)((left[y] & imprint.left[y]) | (right[y] & imprint.right[y]));
    return !overlap;
}

static inline void toggle(Acreage *acreage, const Placement *room)
{
    Imprint imprint = imprint_of(room);
    uint16_t *left = &acreage->strips[room->corner.x / ACREAGE_STRIP][room->corner.y];
    uint16_t *right = &acreage->strips[room->corner.x / ACREAGE_STRIP + 1][room->corner.y];
    for (int y = 0; y < TEMPLATE_LARGEST_SIDE; y++)
        left[y] ^= imprint.left[y];
    for (int y = 0; y < TEMPLATE_LARGEST_SIDE; y++)
        right[y] ^= imprint.right[y];
}

bool acreage_fits(const Acreage *acreage, const Placement *room)
{
    return fits(acreage, room);
}

void acreage_toggle(Acreage *acreage, const Placement *room)
{
    toggle(acreage, room);
}

bool acreage_claim(Acreage *acreage, const Placement *room)
{
    if (!fits(acreage, room))
        return false;
    toggle(acreage, room);
    return true;
}

void acreage_clear(Acreage *acreage, Bounds bounds)
{
    for (int strip = bounds.start.x / ACREAGE_STRIP; strip * ACREAGE_STRIP < bounds.end.x; strip++)
        memset(&acreage->strips[strip][bounds.start.y], 0,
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
