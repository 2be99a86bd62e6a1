#include "gen/experiment/layout_file.h"

#include "base/memory.h"
#include "base/text.h"
#include "gen/room_map/room_map.h"
#include "level/formats/level_json.h"

cJSON *layout_to_json(const cJSON *map)
{
    const cJSON *rows = cJSON_GetObjectItem(map, "rooms");
    cJSON *document = json_new_document(LAYOUT_FORMAT, LAYOUT_VERSION);
    cJSON_AddNumberToObject(document, "width", cJSON_GetArraySize(rows->child));
    cJSON_AddNumberToObject(document, "height", cJSON_GetArraySize(rows));
    for (const cJSON *member = map->child; member; member = member->next)
        cJSON_AddItemToObject(document, member->string, cJSON_Duplicate(member, true));
    return document;
}

static bool read_side(const cJSON *document, const char *key, int *side, Error *error)
{
    return json_read_int(cJSON_GetObjectItem(document, key), 1, LEVEL_LARGEST_SIDE, side, error) ||
           error_locate(error, "%s", key);
}

/* `ids` gets the document's id for each room of the map. */
static bool read_row(const cJSON *row, int y, RoomMap *map, int *ids, Error *error)
{
    if (!cJSON_IsArray(row) || cJSON_GetArraySize(row) != map->width)
        return error_set(error, "row %d: expected a list of %d numbers", y + 1, map->width);
    int x = 0;
    for (const cJSON *tile = row->child; tile; tile = tile->next, x++) {
        int id = 0;
        if (!json_read_int(tile, 0, UINT16_MAX, &id, error))
            return error_locate(error, "row %d, column %d", y + 1, x + 1);
        int room = 0;
        while (room <= map->room_count && ids[room] != id)
            room++;
        if (room > map->room_count && room_map_add_room(map) == CELL_ROCK)
            return error_set(error, "there are more than %d", ROOM_MAP_MOST_ROOMS);
        ids[room] = id;
        room_map_set(map, room_map_cell(map, x, y), room);
    }
    return true;
}

static bool check_rooms(RoomMap *map, const int *ids, Error *error)
{
    int rooms = map->room_count;
    int broken = 0;
    RoomScratch scratch = room_scratch_new(map->width, map->height);
    for (int room = 1; room <= rooms && !broken; room++) {
        int size = map->sizes[room];
        room_map_mend(map, room, &scratch);
        broken = map->sizes[room] < size ? room : 0;
    }
    room_scratch_free(&scratch);
    if (broken)
        return error_set(error, "room %d is in several pieces", ids[broken]);
    if (rooms == 0)
        return error_set(error, "there are none");
    Contacts contacts;
    room_map_find_contacts(map, &contacts);
    return contacts.clusters == 1 ||
           error_set(error, "they form %d groups that do not touch; take a layout whose \"joined\" is true",
                     contacts.clusters);
}

static bool read_rooms(const cJSON *rows, RoomMap *map, Error *error)
{
    if (!cJSON_IsArray(rows) || cJSON_GetArraySize(rows) != map->height)
        return error_set(error, "expected a list of %d rows", map->height);
    int ids[ROOM_MAP_MOST_ROOMS + 1] = {0};
    int y = 0;
    for (const cJSON *row = rows->child; row; row = row->next)
        if (!read_row(row, y++, map, ids, error))
            return false;
    return check_rooms(map, ids, error);
}

/* Other keys are only for the reader, but one that is nearly ours is a slip. */
static bool check_spelling(const cJSON *document, Error *error)
{
    static const char *const keys[] = {"format", "version", "width", "height", "rooms", NULL};
    for (const cJSON *member = document->child; member; member = member->next)
        if (names_find(keys, member->string) < 0 && names_nearest(keys, member->string) >= 0)
            return names_refuse(keys, "key", member->string, error);
    return true;
}

Level *layout_from_json(const cJSON *document, Error *error)
{
    bool is_level = text_same_name(json_format(document), LEVEL_FORMAT);
    int width = 0;
    int height = 0;
    if (!(is_level ? json_expect_document(document, LEVEL_FORMAT, LEVEL_VERSION, error)
                   : json_expect_document(document, LAYOUT_FORMAT, LAYOUT_VERSION, error)) ||
        !check_spelling(document, error) || !read_side(document, "width", &width, error) ||
        !read_side(document, "height", &height, error))
        return NULL;
    RoomMap *map = memory_new(1, room_map_bytes(width, height));
    room_map_clear(map, width, height);
    Level *level = NULL;
    if (read_rooms(cJSON_GetObjectItem(document, "rooms"), map, error)) {
        level = level_new(width, height);
        for (int tile = 0; tile < width * height; tile++)
            level->rooms[tile] = map->cells[room_map_cell(map, tile % width, tile / width)];
    } else {
        error_locate(error, "rooms");
    }
    free(map);
    return level;
}

Level *layout_load(const char *path, Error *error)
{
    cJSON *document = json_load(path, error);
    Level *level = document ? layout_from_json(document, error) : NULL;
    if (document && !level)
        error_locate(error, "%s", path);
    cJSON_Delete(document);
    return level;
}
