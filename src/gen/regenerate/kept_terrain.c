#include "gen/regenerate/kept_terrain.h"

#include "base/memory.h"
#include "level/validate.h"

void kept_terrain_select(Level *kept, const KeptParts *kept_parts)
{
    bool *is_pinned = kept_parts_pinned_tiles(kept_parts);
    bool *is_painted = memory_new(kept_parts_count_rooms(kept) + 1, sizeof *is_painted);
    for (int tile = 0; kept_parts->first > STAGE_LAYOUT && tile < level_tile_count(kept); tile++) {
        const TerrainEntry *entry = level_terrain_kind(kept, kept->terrain[tile]);
        is_painted[kept->rooms[tile]] |= entry && terrain_is_by_hand(entry);
    }
    for (int tile = 0; tile < level_tile_count(kept); tile++) {
        bool stays = kept->rooms[tile] && (is_pinned[tile] || is_painted[kept->rooms[tile]]);
        if (!stays || !level_terrain_kind(kept, kept->terrain[tile]))
            kept->terrain[tile] = 0;
    }
    level_prune_terrain_kinds(kept);
    free(is_painted);
    free(is_pinned);
}

void kept_terrain_copy(Level *level, const Level *kept)
{
    for (int tile = 0; tile < level_tile_count(kept); tile++) {
        const TerrainEntry *entry = level_terrain_kind(kept, kept->terrain[tile]);
        if (entry)
            level->terrain[point_index(point_at_index(tile, kept->width), level->width)] =
                terrain_is_by_hand(entry) ? level_terrain_id_by_hand(level, entry->kind, entry->walk)
                                          : level_terrain_id(level, entry->kind, entry->walk);
    }
}

static void clear_obstacles(Level *level, const FloorPlan *plan, const Room *room, bool everywhere)
{
    for (int i = 0; i < room->tile_count; i++) {
        int tile = point_index(room->tiles[i], level->width);
        bool is_needed = level->content[tile] || level->doors[tile];
        for (Direction way = NORTH; way < DIRECTION_COUNT; way++)
            is_needed |= plan->edges[tile][way] >= 0;
        if ((everywhere || is_needed) && level_walk_at(level, tile) != WALK_FREE)
            level->terrain[tile] = 0;
    }
}

void kept_terrain_give_way(Level *level)
{
    FloorPlan *plan = level_has_terrain(level) ? floor_plan_new(level, NULL) : NULL;
    for (int pass = 0; plan && pass < 2; pass++)
        for (int room = 0; room < plan->room_count; room++)
            if (!level_validate_room_terrain(level, plan, room, NULL))
                clear_obstacles(level, plan, &plan->rooms[room], pass == 1);
    level_prune_terrain_kinds(level);
    floor_plan_free(plan);
}
