#include "level/formats/level_json.h"

#include "base/file.h"
#include "base/json.h"
#include "base/memory.h"
#include "base/numbers.h"
#include "base/text.h"
#include "level/formats/level_file.h"
#include "level/validate.h"

#include <string.h>

static const char *const LEVEL_KEYS[] = {
    "format",    "version", "width", "height",  "party_size", "start_room",
    "goal_room", "rooms",   "doors", "content", "door_kinds", "open_borders",
    "entities",  "origin",  "theme", "menace",  NULL};
/* Levels that are older than these keys may have keys of their own that look alike, such as "game". */
const char *const LEVEL_ADDED_KEYS[] = {"name", "depth", "terrain", "terrain_kinds", NULL};
static const char *const DOOR_KEYS[] = {"id", "kind", "key", NULL};
static const char *const ENTITY_KEYS[] = {"id", "kind", "difficulty", "key", "species", "item", "duty", NULL};
static const char *const TERRAIN_KEYS[] = {"id", "kind", "walk", NULL};

typedef enum { REQUIRED, OPTIONAL } Need;
typedef bool (*EntryReader)(Level *level, const cJSON *entry, Error *error);

static bool keep_extra(const cJSON *object, const char *const *known, cJSON **extra, Error *error)
{
    for (const cJSON *member = object->child; member; member = member->next) {
        if (names_find(known, member->string) >= 0 ||
            (known == LEVEL_KEYS && names_find(LEVEL_ADDED_KEYS, member->string) >= 0))
            continue;
        if (names_nearest(known, member->string) >= 0)
            return names_refuse(known, "key", member->string, error);
        if (!*extra)
            *extra = cJSON_CreateObject();
        cJSON_AddItemToObject(*extra, member->string, cJSON_Duplicate(member, true));
    }
    return true;
}

static bool read_number(const cJSON *object, const char *key, Need need, int low, int high, int *number,
                        Error *error)
{
    const cJSON *value = cJSON_GetObjectItem(object, key);
    return (!value && need == OPTIONAL) || json_read_int(value, low, high, number, error) ||
           error_locate(error, "%s", key);
}

static bool read_name(const cJSON *object, const char *key, Need need, char *name, Error *error)
{
    const cJSON *value = cJSON_GetObjectItem(object, key);
    if (!value && need == OPTIONAL)
        return true;
    if (!json_read_text(value, name, LEVEL_NAME_SIZE, error))
        return error_locate(error, "%s", key);
    return need == OPTIONAL || name[0] || error_set(error, "%s: the name is empty", key);
}

static bool read_row(const Level *level, const cJSON *row, int highest, int32_t *ids, Error *error)
{
    if (!cJSON_IsArray(row))
        return json_refuse(row, "a list of numbers", error);
    if (cJSON_GetArraySize(row) != level->width)
        return error_set(error, "the row has %d tiles, but width is %d", cJSON_GetArraySize(row),
                         level->width);
    int x = 0;
    for (const cJSON *tile = row->child; tile; tile = tile->next, x++)
        if (!json_read_int(tile, 0, highest, &ids[x], error))
            return error_locate(error, "column %d", x + 1);
    return true;
}

static bool read_matrix(const Level *level, const cJSON *document, const char *key, int highest, int32_t *ids,
                        Error *error)
{
    const cJSON *rows = cJSON_GetObjectItem(document, key);
    if (!cJSON_IsArray(rows)) {
        json_refuse(rows, "a list of rows", error);
        return error_locate(error, "%s", key);
    }
    if (cJSON_GetArraySize(rows) != level->height)
        return error_set(error, "%s: there are %d rows, but height is %d", key, cJSON_GetArraySize(rows),
                         level->height);
    int y = 0;
    for (const cJSON *row = rows->child; row; row = row->next, y++)
        if (!read_row(level, row, highest, &ids[y * level->width], error))
            return error_locate(error, "%s: row %d", key, y + 1);
    return true;
}

static bool read_id_and_kind(const cJSON *entry, const char *const *kinds, int *id, int *kind, Error *error)
{
    if (!cJSON_IsObject(entry))
        return json_refuse(entry, "an object with an id and a kind", error);
    return read_number(entry, "id", REQUIRED, 1, INT32_MAX, id, error) &&
           (json_read_choice(cJSON_GetObjectItem(entry, "kind"), kinds, kind, error) ||
            error_locate(error, "kind"));
}

bool level_read_door_kind(Level *level, const cJSON *entry, Error *error)
{
    int id = 0;
    int kind = 0;
    if (!read_id_and_kind(entry, DOOR_KIND_NAMES, &id, &kind, error))
        return false;
    Door *door = level_add_door_kind(level, id, (DoorKind)kind);
    return keep_extra(entry, DOOR_KEYS, &door->extra, error) &&
           read_name(entry, "key", door_needs_key(door->kind) ? REQUIRED : OPTIONAL, door->key, error);
}

bool level_read_entity(Level *level, const cJSON *entry, Error *error)
{
    int id = 0;
    int kind = 0;
    if (!read_id_and_kind(entry, ENTITY_KIND_NAMES, &id, &kind, error))
        return false;
    Entity *entity = level_add_entity(level, id, (EntityKind)kind);
    const cJSON *duty = cJSON_GetObjectItem(entry, "duty");
    int chosen = DUTY_ROAMER;
    if (duty && !json_read_choice(duty, DUTY_NAMES, &chosen, error))
        return error_locate(error, "duty");
    entity->duty = (Duty)chosen;
    return keep_extra(entry, ENTITY_KEYS, &entity->extra, error) &&
           read_number(entry, "difficulty", OPTIONAL, 0, LEVEL_HARDEST, &entity->difficulty, error) &&
           read_name(entry, "key", entity->kind == ENTITY_KEY ? REQUIRED : OPTIONAL, entity->key, error) &&
           read_name(entry, "species", OPTIONAL, entity->species, error) &&
           read_name(entry, "item", OPTIONAL, entity->item, error);
}

bool level_read_terrain_kind(Level *level, const cJSON *entry, Error *error)
{
    if (!cJSON_IsObject(entry))
        return json_refuse(entry, "an object with an id, a kind and a walk", error);
    if (level->terrain_kind_count == LEVEL_MOST_TERRAIN_KINDS)
        return error_set(error, "there are more than %d kinds of terrain", LEVEL_MOST_TERRAIN_KINDS);
    level->terrain_kinds = memory_reserve(level->terrain_kinds, &level->terrain_kind_capacity,
                                          level->terrain_kind_count + 1, sizeof(TerrainEntry));
    TerrainEntry *terrain = &level->terrain_kinds[level->terrain_kind_count++];
    int walk = WALK_FREE;
    bool sound = keep_extra(entry, TERRAIN_KEYS, &terrain->extra, error) &&
                 read_number(entry, "id", REQUIRED, 1, INT32_MAX, &terrain->id, error) &&
                 read_name(entry, "kind", REQUIRED, terrain->kind, error) &&
                 (json_read_choice(cJSON_GetObjectItem(entry, "walk"), WALK_NAMES, &walk, error) ||
                  error_locate(error, "walk"));
    terrain->walk = (TerrainWalk)walk;
    return sound;
}

static bool read_open_border(Level *level, const cJSON *pair, Error *error)
{
    if (!cJSON_IsArray(pair) || cJSON_GetArraySize(pair) != 2)
        return json_refuse(pair, "two room ids, as [1, 2]", error);
    int room = 0;
    int other_room = 0;
    if (!json_read_int(pair->child, 1, UINT16_MAX, &room, error) ||
        !json_read_int(pair->child->next, 1, UINT16_MAX, &other_room, error))
        return false;
    level_add_open_border(level, room, other_room);
    return true;
}

static bool read_list(Level *level, const cJSON *document, const char *key, Need need, EntryReader read_entry,
                      Error *error)
{
    const cJSON *list = cJSON_GetObjectItem(document, key);
    if (!list && need == OPTIONAL)
        return true;
    if (!list || !cJSON_IsArray(list)) {
        json_refuse(list, "a list", error);
        return error_locate(error, "%s", key);
    }
    int position = 1;
    for (const cJSON *entry = list->child; entry; entry = entry->next, position++)
        if (!read_entry(level, entry, error))
            return error_locate(error, "%s: entry %d", key, position);
    return true;
}

/* Every kind of legend entry begins with its id. */
static int compare_entries(const void *a, const void *b)
{
    return int_order(*(const int *)a, *(const int *)b);
}

static bool sort_legend(void *entries, int count, size_t size, const char *key, Error *error)
{
    if (count > 1)
        qsort(entries, count, size, compare_entries);
    for (int i = 1; i < count; i++) {
        const char *entry = (const char *)entries + i * size;
        if (compare_entries(entry - size, entry) == 0)
            return error_set(error, "%s: id %d is listed twice; keep one entry", key, *(const int *)entry);
    }
    return true;
}

static bool read_origin(Level *level, const cJSON *origin, Error *error)
{
    if (!origin)
        return true;
    if (!cJSON_IsObject(origin))
        return json_refuse(origin, "an object in braces", error);
    const cJSON *seed = cJSON_GetObjectItem(origin, "seed");
    if (seed && !cJSON_IsString(seed))
        return json_refuse(seed, "the seed in quotes, which keeps all its digits", error);
    level->origin = cJSON_Duplicate(origin, true);
    return true;
}

static bool read_settings(Level *level, const cJSON *document, Error *error)
{
    const cJSON *name = cJSON_GetObjectItem(document, "name");
    if (name && !json_read_text(name, level->name, sizeof level->name, error))
        return error_locate(error, "name");
    return read_number(document, "depth", OPTIONAL, 1, LEVEL_DEEPEST, &level->depth, error) &&
           read_number(document, "party_size", OPTIONAL, LEVEL_SMALLEST_PARTY, LEVEL_LARGEST_PARTY,
                       &level->party_size, error) &&
           read_number(document, "start_room", REQUIRED, 1, UINT16_MAX, &level->start_room, error) &&
           read_number(document, "goal_room", REQUIRED, 1, UINT16_MAX, &level->goal_room, error) &&
           read_number(document, "menace", OPTIONAL, LEVEL_LEAST_MENACE, LEVEL_MOST_MENACE, &level->menace,
                       error) &&
           read_name(document, "theme", OPTIONAL, level->theme, error);
}

static bool read_matrices(Level *level, const cJSON *document, Error *error)
{
    return read_matrix(level, document, "rooms", UINT16_MAX, level->rooms, error) &&
           read_matrix(level, document, "doors", INT32_MAX, level->doors, error) &&
           read_matrix(level, document, "content", INT32_MAX, level->content, error) &&
           (!cJSON_HasObjectItem(document, "terrain") ||
            read_matrix(level, document, "terrain", INT32_MAX, level->terrain, error));
}

static bool read_legends(Level *level, const cJSON *document, Error *error)
{
    return read_list(level, document, "door_kinds", OPTIONAL, level_read_door_kind, error) &&
           read_list(level, document, "open_borders", OPTIONAL, read_open_border, error) &&
           read_list(level, document, "entities", REQUIRED, level_read_entity, error) &&
           read_list(level, document, "terrain_kinds", OPTIONAL, level_read_terrain_kind, error) &&
           sort_legend(level->terrain_kinds, level->terrain_kind_count, sizeof(TerrainEntry), "terrain_kinds",
                       error) &&
           sort_legend(level->door_kinds, level->door_kind_count, sizeof(Door), "door_kinds", error) &&
           sort_legend(level->entities, level->entity_count, sizeof(Entity), "entities", error) &&
           (read_origin(level, cJSON_GetObjectItem(document, "origin"), error) ||
            error_locate(error, "origin"));
}

Level *level_from_json(const cJSON *document, Error *error)
{
    int width = 0;
    int height = 0;
    cJSON *extra = NULL;
    if (!json_expect_document(document, LEVEL_FORMAT, LEVEL_VERSION, error) ||
        !keep_extra(document, LEVEL_KEYS, &extra, error) ||
        !read_number(document, "width", REQUIRED, 1, LEVEL_LARGEST_SIDE, &width, error) ||
        !read_number(document, "height", REQUIRED, 1, LEVEL_LARGEST_SIDE, &height, error)) {
        cJSON_Delete(extra);
        return NULL;
    }
    Level *level = level_new(width, height);
    level->extra = extra;
    if (read_settings(level, document, error) && read_matrices(level, document, error) &&
        read_legends(level, document, error))
        return level;
    level_free(level);
    return NULL;
}

bool level_read_details(Level *level, const cJSON *details, Error *error)
{
    if (!cJSON_IsObject(details))
        return json_refuse(details, "an object in braces", error);
    for (int i = 0; i < level_tile_count(level); i++)
        if (level->rooms[i] > UINT16_MAX)
            return error_set(error, "rooms: id %d is over the limit of %d", (int)level->rooms[i], UINT16_MAX);
    return keep_extra(details, LEVEL_KEYS, &level->extra, error) && read_settings(level, details, error) &&
           read_legends(level, details, error);
}

static void write_name(cJSON *object, const char *key, const char *name)
{
    if (name[0])
        cJSON_AddStringToObject(object, key, name);
}

static void write_extra(cJSON *object, const cJSON *extra)
{
    for (const cJSON *member = extra ? extra->child : NULL; member; member = member->next)
        cJSON_AddItemToObject(object, member->string, cJSON_Duplicate(member, true));
}

static void write_matrix(const Level *level, cJSON *document, const char *key, const int32_t *ids)
{
    cJSON *rows = cJSON_AddArrayToObject(document, key);
    for (int y = 0; y < level->height; y++)
        cJSON_AddItemToArray(rows, cJSON_CreateIntArray(&ids[y * level->width], level->width));
}

static cJSON *add_entry(cJSON *legend, int id, const char *kind)
{
    cJSON *entry = cJSON_CreateObject();
    cJSON_AddItemToArray(legend, entry);
    cJSON_AddNumberToObject(entry, "id", id);
    cJSON_AddStringToObject(entry, "kind", kind);
    return entry;
}

static void write_legends(const Level *level, cJSON *document)
{
    cJSON *doors = level->door_kind_count ? cJSON_AddArrayToObject(document, "door_kinds") : NULL;
    for (int i = 0; i < level->door_kind_count; i++) {
        const Door *door = &level->door_kinds[i];
        cJSON *entry = add_entry(doors, door->id, DOOR_KIND_NAMES[door->kind]);
        write_name(entry, "key", door->key);
        write_extra(entry, door->extra);
    }
    cJSON *borders = level->open_border_count ? cJSON_AddArrayToObject(document, "open_borders") : NULL;
    for (int i = 0; i < level->open_border_count; i++)
        cJSON_AddItemToArray(borders, cJSON_CreateIntArray(level->open_borders[i].rooms, 2));
    cJSON *entities = cJSON_AddArrayToObject(document, "entities");
    for (int i = 0; i < level->entity_count; i++) {
        const Entity *entity = &level->entities[i];
        cJSON *entry = add_entry(entities, entity->id, ENTITY_KIND_NAMES[entity->kind]);
        if (entity_is_hostile(entity->kind) || entity->difficulty)
            cJSON_AddNumberToObject(entry, "difficulty", entity->difficulty);
        write_name(entry, "key", entity->key);
        write_name(entry, "species", entity->species);
        write_name(entry, "item", entity->item);
        write_name(entry, "duty", entity->duty == DUTY_ROAMER ? "" : DUTY_NAMES[entity->duty]);
        write_extra(entry, entity->extra);
    }
    cJSON *terrain = level_has_terrain(level) ? cJSON_AddArrayToObject(document, "terrain_kinds") : NULL;
    for (int i = 0; terrain && i < level->terrain_kind_count; i++) {
        const TerrainEntry *kind = &level->terrain_kinds[i];
        cJSON *entry = add_entry(terrain, kind->id, kind->kind);
        write_name(entry, "walk", WALK_NAMES[kind->walk]);
        write_extra(entry, kind->extra);
    }
    if (level->origin)
        cJSON_AddItemToObject(document, "origin", cJSON_Duplicate(level->origin, true));
    write_extra(document, level->extra);
}

static void write_settings(const Level *level, cJSON *document)
{
    cJSON_AddNumberToObject(document, "party_size", level->party_size);
    cJSON_AddNumberToObject(document, "start_room", level->start_room);
    cJSON_AddNumberToObject(document, "goal_room", level->goal_room);
    if (level->menace != LEVEL_USUAL_MENACE)
        cJSON_AddNumberToObject(document, "menace", level->menace);
    write_name(document, "theme", level->theme);
    write_name(document, "name", level->name);
    if (level->depth)
        cJSON_AddNumberToObject(document, "depth", level->depth);
}

cJSON *level_to_json(const Level *level)
{
    cJSON *document = json_new_document(LEVEL_FORMAT, LEVEL_VERSION);
    cJSON_AddNumberToObject(document, "width", level->width);
    cJSON_AddNumberToObject(document, "height", level->height);
    write_settings(level, document);
    write_matrix(level, document, "rooms", level->rooms);
    write_matrix(level, document, "doors", level->doors);
    write_matrix(level, document, "content", level->content);
    if (level_has_terrain(level))
        write_matrix(level, document, "terrain", level->terrain);
    write_legends(level, document);
    return document;
}

cJSON *level_details_to_json(const Level *level)
{
    cJSON *details = cJSON_CreateObject();
    write_settings(level, details);
    write_legends(level, details);
    return details;
}

Level *level_load(const char *path, Error *error)
{
    Level *level = level_read_any(path, error);
    if (!level || level_validate(level, error))
        return level;
    level_free(level);
    error_locate(error, "%s", path);
    return NULL;
}

bool level_save(const Level *level, const char *path, Error *error)
{
    cJSON *document = level_to_json(level);
    char *page = json_print_page(document);
    bool saved =
        (json_is_within_limits(page, error) ||
         error_locate(error, "%s: the level could not be opened again, so it is not written", path)) &&
        file_write(path, page, strlen(page), error);
    free(page);
    cJSON_Delete(document);
    return saved;
}
