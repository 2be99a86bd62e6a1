#include "gen/templates/placement.h"

#include "base/text.h"

bool acreage_fits(const Acreage *acreage, const Placement *room)
{
    const Footprint *footprint = placement_footprint(room);
    Point corner = room->corner;
    if (corner.x < 1 || corner.y < 1 || corner.x + footprint->width >= ACREAGE_SIDE ||
        corner.y + footprint->height >= ACREAGE_SIDE)
        return false;
    const uint64_t *rows = &acreage->strips[corner.x / ACREAGE_STRIP][corner.y];
    uint64_t overlap = 0;
    for (int y = 0; y < footprint->height; y++)
        overlap |= (rows[y] >> (corner.x % ACREAGE_STRIP)) & footprint->rows[y];
    return !overlap;
}

void acreage_toggle(Acreage *acreage, const Placement *room)
{
    const Footprint *footprint = placement_footprint(room);
    int strip = room->corner.x / ACREAGE_STRIP;
    int shift = room->corner.x % ACREAGE_STRIP;
    bool spills = shift + footprint->width > ACREAGE_STRIP;
    for (int y = 0; y < footprint->height; y++) {
        uint64_t row = (uint64_t)footprint->rows[y] << shift;
        if (strip > 0)
            acreage->strips[strip - 1][room->corner.y + y] ^= row << ACREAGE_STRIP;
        acreage->strips[strip][room->corner.y + y] ^= row;
        if (spills)
            acreage->strips[strip + 1][room->corner.y + y] ^= row >> ACREAGE_STRIP;
    }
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
