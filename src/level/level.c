#include "level/level.h"

#include "base/json.h"
#include "base/memory.h"
#include "base/numbers.h"
#include "base/text.h"

#include <string.h>

const char *const DOOR_KIND_NAMES[] = {"plain", "open", "secret", "locked", "cracked", NULL};
const char *const ENTITY_KIND_NAMES[] = {"monster", "boss",     "key",  "orb", "item",
                                         "trap",    "treasure", "shop", NULL};

const char *const DUTY_NAMES[] = {"roamer", "guard", "patrol", NULL};
const char *const WALK_NAMES[] = {"free", "hurts", "blocked", NULL};

Level *level_new(int width, int height)
{
    Level *level = memory_new(1, sizeof *level);
    level->width = width;
    level->height = height;
    level->party_size = LEVEL_USUAL_PARTY;
    level->menace = LEVEL_USUAL_MENACE;
    level->rooms = memory_new(level_tile_count(level), sizeof *level->rooms);
    level->doors = memory_new(level_tile_count(level), sizeof *level->doors);
    level->content = memory_new(level_tile_count(level), sizeof *level->content);
    level->terrain = memory_new(level_tile_count(level), sizeof *level->terrain);
    return level;
}

Level *level_clone(const Level *level)
{
    Level *copy = memory_clone(level, 1, sizeof *level);
    copy->rooms = memory_clone(level->rooms, level_tile_count(level), sizeof *level->rooms);
    copy->doors = memory_clone(level->doors, level_tile_count(level), sizeof *level->doors);
    copy->content = memory_clone(level->content, level_tile_count(level), sizeof *level->content);
    copy->door_kinds = memory_clone(level->door_kinds, level->door_kind_count, sizeof *level->door_kinds);
    copy->terrain = memory_clone(level->terrain, level_tile_count(level), sizeof *level->terrain);
    copy->terrain_kinds = memory_clone(level->terrain_kinds, level->terrain_kind_count, sizeof(TerrainEntry));
    copy->terrain_kind_capacity = level->terrain_kind_count;
    for (int i = 0; i < level->terrain_kind_count; i++)
        copy->terrain_kinds[i].extra = cJSON_Duplicate(level->terrain_kinds[i].extra, true);
    copy->door_kind_capacity = level->door_kind_count;
    copy->entities = memory_clone(level->entities, level->entity_count, sizeof *level->entities);
    copy->entity_capacity = level->entity_count;
    copy->open_borders = memory_clone(level->open_borders, level->open_border_count, sizeof(OpenBorder));
    copy->open_border_capacity = level->open_border_count;
    for (int i = 0; i < level->door_kind_count; i++)
        copy->door_kinds[i].extra = cJSON_Duplicate(level->door_kinds[i].extra, true);
    for (int i = 0; i < level->entity_count; i++)
        copy->entities[i].extra = cJSON_Duplicate(level->entities[i].extra, true);
    copy->origin = cJSON_Duplicate(level->origin, true);
    copy->extra = cJSON_Duplicate(level->extra, true);
    return copy;
}

void level_free(Level *level)
{
    if (!level)
        return;
    for (int i = 0; i < level->door_kind_count; i++)
        cJSON_Delete(level->door_kinds[i].extra);
    for (int i = 0; i < level->entity_count; i++)
        cJSON_Delete(level->entities[i].extra);
    for (int i = 0; i < level->terrain_kind_count; i++)
        cJSON_Delete(level->terrain_kinds[i].extra);
    free(level->terrain_kinds);
    free(level->terrain);
    cJSON_Delete(level->origin);
    cJSON_Delete(level->extra);
    free(level->rooms);
    free(level->doors);
    free(level->content);
    free(level->door_kinds);
    free(level->entities);
    free(level->open_borders);
    free(level);
}

Door *level_add_door_kind(Level *level, int id, DoorKind kind)
{
    level->door_kinds = memory_reserve(level->door_kinds, &level->door_kind_capacity,
                                       level->door_kind_count + 1, sizeof(Door));
    Door *door = &level->door_kinds[level->door_kind_count++];
    *door = (Door){.id = id, .kind = kind};
    return door;
}

Entity *level_add_entity(Level *level, int id, EntityKind kind)
{
    level->entities =
        memory_reserve(level->entities, &level->entity_capacity, level->entity_count + 1, sizeof(Entity));
    Entity *entity = &level->entities[level->entity_count++];
    *entity = (Entity){.id = id, .kind = kind, .difficulty = entity_is_hostile(kind)};
    return entity;
}

void level_add_open_border(Level *level, int room, int other_room)
{
    level->open_borders = memory_reserve(level->open_borders, &level->open_border_capacity,
                                         level->open_border_count + 1, sizeof(OpenBorder));
    level->open_borders[level->open_border_count++] = (OpenBorder){{room, other_room}};
}

/* Both kinds of legend entry begin with their id. */
static int compare_ids(const void *id, const void *entry)
{
    return int_order(*(const int *)id, *(const int *)entry);
}

const Door *level_door_kind(const Level *level, int id)
{
    if (!level->door_kind_count)
        return NULL;
    return bsearch(&id, level->door_kinds, level->door_kind_count, sizeof(Door), compare_ids);
}

const Entity *level_entity(const Level *level, int id)
{
    if (!level->entity_count)
        return NULL;
    return bsearch(&id, level->entities, level->entity_count, sizeof(Entity), compare_ids);
}

int level_room_of_orb(const Level *level)
{
    for (int i = 0; i < level_tile_count(level); i++) {
        const Entity *entity = level->content[i] ? level_entity(level, level->content[i]) : NULL;
        if (entity && entity->kind == ENTITY_ORB)
            return level->rooms[i];
    }
    return 0;
}

const TerrainEntry *level_terrain_kind(const Level *level, int id)
{
    for (int i = 0; id && i < level->terrain_kind_count; i++)
        if (level->terrain_kinds[i].id == id)
            return &level->terrain_kinds[i];
    return NULL;
}

bool terrain_is_by_hand(const TerrainEntry *entry)
{
    return cJSON_IsTrue(cJSON_GetObjectItem(entry->extra, "by_hand"));
}

static int terrain_id(Level *level, const char *kind, TerrainWalk walk, bool is_by_hand)
{
    for (int i = 0; i < level->terrain_kind_count; i++) {
        const TerrainEntry *entry = &level->terrain_kinds[i];
        if (text_same_name(entry->kind, kind) && entry->walk == walk &&
            terrain_is_by_hand(entry) == is_by_hand)
            return entry->id;
    }
    if (level->terrain_kind_count == LEVEL_MOST_TERRAIN_KINDS)
        return 0;
    /* The lowest id that is not in use, since a file may hold the highest. */
    int place = 0;
    while (place < level->terrain_kind_count && level->terrain_kinds[place].id == place + 1)
        place++;
    level->terrain_kinds = memory_reserve(level->terrain_kinds, &level->terrain_kind_capacity,
                                          level->terrain_kind_count + 1, sizeof(TerrainEntry));
    TerrainEntry *entry = &level->terrain_kinds[place];
    memmove(entry + 1, entry, (size_t)(level->terrain_kind_count++ - place) * sizeof *entry);
    *entry = (TerrainEntry){place + 1, .walk = walk};
    text_print(entry->kind, sizeof entry->kind, "%s", kind);
    if (is_by_hand) {
        entry->extra = cJSON_CreateObject();
        cJSON_AddTrueToObject(entry->extra, "by_hand");
    }
    return entry->id;
}

int level_terrain_id(Level *level, const char *kind, TerrainWalk walk)
{
    return terrain_id(level, kind, walk, false);
}

int level_terrain_id_by_hand(Level *level, const char *kind, TerrainWalk walk)
{
    return terrain_id(level, kind, walk, true);
}

TerrainWalk level_walk_at(const Level *level, int tile)
{
    const TerrainEntry *entry = level_terrain_kind(level, level->terrain[tile]);
    return entry ? entry->walk : WALK_FREE;
}

int level_depth(const Level *level)
{
    int depth = level->depth;
    if (!depth)
        json_read_int(cJSON_GetObjectItem(level->origin, "depth"), 1, LEVEL_DEEPEST, &depth, NULL);
    return int_max(depth, 1);
}

bool entity_is_by_hand(const Entity *entity)
{
    const cJSON *mark = cJSON_GetObjectItem(entity->extra, "by_hand");
    return cJSON_IsBool(mark) ? cJSON_IsTrue(mark) : entity->species[0] || entity->item[0];
}

void entity_set_by_hand(Entity *entity, bool is_by_hand)
{
    if (entity_is_by_hand(entity) == is_by_hand)
        return;
    if (!entity->extra)
        entity->extra = cJSON_CreateObject();
    cJSON_DeleteItemFromObject(entity->extra, "by_hand");
    cJSON_AddBoolToObject(entity->extra, "by_hand", is_by_hand);
}

bool level_has_terrain(const Level *level)
{
    for (int tile = 0; tile < level_tile_count(level); tile++)
        if (level->terrain[tile])
            return true;
    return false;
}

void level_prune_terrain_kinds(Level *level)
{
    int kept = 0;
    for (int i = 0; i < level->terrain_kind_count; i++) {
        int tile = 0;
        while (tile < level_tile_count(level) && level->terrain[tile] != level->terrain_kinds[i].id)
            tile++;
        if (tile < level_tile_count(level))
            level->terrain_kinds[kept++] = level->terrain_kinds[i];
        else
            cJSON_Delete(level->terrain_kinds[i].extra);
    }
    level->terrain_kind_count = kept;
}
