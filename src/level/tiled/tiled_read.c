#include "level/tiled/tiled.h"

#include "base/json.h"
#include "base/memory.h"
#include "base/numbers.h"
#include "base/text.h"
#include "level/formats/level_json.h"
#include "level/tiled/tiled_map.h"

#include <limits.h>
#include <math.h>
#include <string.h>

enum { MOST_KINDS = 32, MOST_PIECES = 1 << 19 };

/* Properties that hold a number. Tiled makes a new property text unless it is told otherwise. */
static const char *const NUMBERS[] = {"difficulty", "number",    "party_size",       "menace", "depth",
                                      "start_room", "goal_room", "evodelve_version", NULL};

typedef enum { A_DOOR, AN_ENTITY, AN_OPENING } Family;

/* Something that gets an id. */
typedef struct {
    Family family;
    int id;    /* the one it asks for, or 0 */
    int order; /* in the file */
    int tiles[2], tile_count;
    cJSON *entry; /* for the legend, without the id; NULL if it has none */
} Piece;

typedef struct {
    const TiledMap *map;
    const char *kinds[MOST_KINDS];
    Point corner; /* where the level begins in the map */
    Level *level;
    cJSON *details; /* as level_read_details wants them */
    Piece *pieces;
    int piece_count, piece_capacity;
    const cJSON *terrain_tiles[LEVEL_MOST_TERRAIN_KINDS]; /* those in use, as the tileset describes them */
    int terrain_count;
    int start_room; /* under the start stamp */
} Reader;

bool tiled_is_author_of(const cJSON *document)
{
    const char *type = tiled_class(document);
    return !json_format(document)[0] &&
           (cJSON_HasObjectItem(document, "tilewidth") || text_same_name(type, "map"));
}

/* Properties */

static void set_member(cJSON *object, const char *key, cJSON *value)
{
    cJSON_DeleteItemFromObject(object, key);
    cJSON_AddItemToObject(object, key, value);
}

static bool gather_properties(cJSON *into, const cJSON *owner, Error *error)
{
    const cJSON *properties = cJSON_GetObjectItem(owner, "properties");
    if (cJSON_GetArraySize(properties) > JSON_MOST_KEYS / 4)
        return error_set(error, "it has more than %d properties; remove some", JSON_MOST_KEYS / 4);
    for (const cJSON *property = properties ? properties->child : NULL; property; property = property->next) {
        const char *name = cJSON_GetStringValue(cJSON_GetObjectItem(property, "name"));
        const cJSON *value = cJSON_GetObjectItem(property, "value");
        if (!name || !value)
            return error_set(error, "a property lacks its name or value; save the map again from Tiled");
        cJSON *number = names_find(NUMBERS, name) >= 0 && cJSON_IsString(value)
                            ? json_parse(value->valuestring, NULL)
                            : NULL;
        set_member(into, name, number ? number : cJSON_Duplicate(value, true));
    }
    return true;
}

/* Each of these removes the property that it reads, and leaves the result alone if there is none. */
static bool take_int(cJSON *properties, const char *name, int low, int high, int *number, Error *error)
{
    cJSON *value = cJSON_DetachItemFromObject(properties, name);
    bool sound = !value || json_read_int(value, low, high, number, error) || error_locate(error, "%s", name);
    cJSON_Delete(value);
    return sound;
}

static bool take_flag(cJSON *properties, const char *name)
{
    bool set = cJSON_IsTrue(cJSON_GetObjectItem(properties, name));
    cJSON_DeleteItemFromObject(properties, name);
    return set;
}

static bool take_json(cJSON *properties, const char *name, cJSON **result, Error *error)
{
    cJSON *value = cJSON_DetachItemFromObject(properties, name);
    const char *text = cJSON_GetStringValue(value);
    bool sound = !value || text || json_refuse(value, "JSON, as a string property", error);
    if (text && text[0]) {
        *result = json_parse(text, error);
        sound = *result != NULL;
    }
    cJSON_Delete(value);
    return sound || error_locate(error, "%s", name);
}

/* The keys in `extra` join the others; a property of the same name wins. */
static bool unfold_extra(cJSON *properties, Error *error)
{
    cJSON *extra = NULL;
    bool sound = take_json(properties, "extra", &extra, error);
    if (extra && !cJSON_IsObject(extra))
        sound = error_set(error, "extra: expected a JSON object in braces");
    for (const cJSON *member = sound && extra ? extra->child : NULL; member; member = member->next)
        if (!cJSON_HasObjectItem(properties, member->string))
            cJSON_AddItemToObject(properties, member->string, cJSON_Duplicate(member, true));
    cJSON_Delete(extra);
    return sound;
}

/* Places */

static Point tile_under(const Reader *reader, const TiledThing *thing)
{
    return (Point){(int)floor(thing->x) - reader->corner.x, (int)floor(thing->y) - reader->corner.y};
}

static bool is_inside(const Level *level, Point at)
{
    return point_inside(at, level->width, level->height);
}

static int32_t room_at(const Level *level, Point at)
{
    return is_inside(level, at) ? level->rooms[point_index(at, level->width)] : 0;
}

/* By the position that Tiled shows in its status bar, which counts from 0. */
static bool locate(const TiledThing *thing, Error *error)
{
    const cJSON *id = cJSON_GetObjectItem(thing->object, "id");
    char what[32] = "the tile";
    if (thing->object)
        text_print(what, sizeof what, "object %d", id ? id->valueint : 0);
    return error_locate(error, "layer \"%.60s\", %s at x %d, y %d", thing->layer, what, (int)floor(thing->x),
                        (int)floor(thing->y));
}

/* The edge that a thing stands squarely on, or else the nearest edge of its tile where two rooms meet. */
static bool find_edge(const Reader *reader, const TiledThing *thing, Piece *piece, Error *error)
{
    const Level *level = reader->level;
    Point at = tile_under(reader, thing);
    double across = thing->x - floor(thing->x) - 0.5;
    double down = thing->y - floor(thing->y) - 0.5;
    const double leans[DIRECTION_COUNT] = {-down, across, down, -across};
    double best = -1;
    int ties = 0;
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
        Point next = point_step(at, way);
        bool squarely = leans[way] > 0.45 && fabs(leans[(way + 1) % DIRECTION_COUNT]) < 0.05;
        bool rooms_meet =
            room_at(level, at) && room_at(level, next) && room_at(level, at) != room_at(level, next);
        if (!is_inside(level, next) || !(squarely || rooms_meet) || leans[way] < best)
            continue;
        ties = leans[way] > best ? 1 : ties + 1;
        best = leans[way];
        piece->tiles[0] = int_min(point_index(at, level->width), point_index(next, level->width));
        piece->tiles[1] = int_max(point_index(at, level->width), point_index(next, level->width));
    }
    piece->tile_count = 2;
    return ties == 1 || error_set(error, "%s; move it onto the line between two rooms",
                                  ties ? "it is equally near two walls" : "no two rooms meet here");
}

/* Rooms */

static bool measure(Reader *reader, Error *error)
{
    const TiledMap *map = reader->map;
    Point low = {0, 0};
    Point high = {int_max(map->width, 1), int_max(map->height, 1)};
    for (int i = 0; map->infinite && i < map->thing_count; i++) {
        Point at = tile_under(reader, &map->things[i]);
        if (!tiled_property(map->things[i].tile, "room"))
            continue;
        low = (Point){int_min(low.x, at.x), int_min(low.y, at.y)};
        high = (Point){int_max(high.x, at.x + 1), int_max(high.y, at.y + 1)};
    }
    if (high.x - low.x > LEVEL_LARGEST_SIDE || high.y - low.y > LEVEL_LARGEST_SIDE)
        return error_set(error,
                         "the map is %d by %d tiles, and the limit is %d each way; in Tiled, %suse Map > "
                         "Resize Map",
                         high.x - low.x, high.y - low.y, LEVEL_LARGEST_SIDE,
                         map->infinite ? "untick Map > Map Properties > Infinite, then " : "");
    reader->corner = low;
    reader->level = level_new(high.x - low.x, high.y - low.y);
    return true;
}

static bool paint_room(Reader *reader, const TiledThing *thing, const cJSON *room, Error *error)
{
    Point at = tile_under(reader, thing);
    if (thing->object)
        return error_set(error,
                         "a room's tile is placed as an object; delete it, and paint on the layer \"rooms\"");
    if (!is_inside(reader->level, at))
        return error_set(error, "it lies outside the map; in Tiled, set the layer's Offset to 0");
    int id = 0;
    if (!json_read_int(room, 0, UINT16_MAX, &id, error))
        return error_locate(error, "room");
    reader->level->rooms[point_index(at, reader->level->width)] = id;
    return true;
}

static bool paint_rooms(Reader *reader, Error *error)
{
    for (int i = 0; i < reader->map->thing_count; i++) {
        const TiledThing *thing = &reader->map->things[i];
        const cJSON *room = tiled_property(thing->tile, "room");
        if (room && !paint_room(reader, thing, room, error))
            return locate(thing, error);
    }
    return true;
}

/* Terrain. Until the ids are known, a tile holds the place of its entry in `terrain_kinds`, from 1. */

static bool add_terrain_kind(Reader *reader, const cJSON *tile, Error *error)
{
    if (reader->terrain_count == LEVEL_MOST_TERRAIN_KINDS)
        return error_set(error, "the map has more than %d kinds of terrain; use fewer",
                         LEVEL_MOST_TERRAIN_KINDS);
    cJSON *entry = cJSON_CreateObject();
    cJSON_AddItemToArray(cJSON_GetObjectItem(reader->details, "terrain_kinds"), entry);
    reader->terrain_tiles[reader->terrain_count++] = tile;
    int id = 0;
    if (!gather_properties(entry, tile, error) || !take_int(entry, "number", 0, INT32_MAX, &id, error) ||
        !unfold_extra(entry, error))
        return false;
    set_member(entry, "kind", cJSON_DetachItemFromObject(entry, "terrain"));
    set_member(entry, "id", cJSON_CreateNumber(1));
    Level *scratch = level_new(1, 1);
    bool sound = level_read_terrain_kind(scratch, entry, error);
    level_free(scratch);
    set_member(entry, "id", cJSON_CreateNumber(id));
    return sound;
}

static bool paint_terrain(Reader *reader, const TiledThing *thing, Error *error)
{
    Point at = tile_under(reader, thing);
    if (!is_inside(reader->level, at))
        return error_set(error, "it lies outside the map; move it in, or delete it");
    int place = 0;
    while (place < reader->terrain_count && reader->terrain_tiles[place] != thing->tile)
        place++;
    reader->level->terrain[point_index(at, reader->level->width)] = place + 1;
    return place < reader->terrain_count || add_terrain_kind(reader, thing->tile, error);
}

static bool is_among(const int *ids, int count, int id)
{
    for (int i = 0; i < count; i++)
        if (ids[i] == id)
            return true;
    return false;
}

/* A kind keeps the id that it asks for, unless an earlier one has it. */
static void number_terrain(Reader *reader)
{
    int ids[LEVEL_MOST_TERRAIN_KINDS] = {0};
    cJSON *first = cJSON_GetObjectItem(reader->details, "terrain_kinds")->child;
    int place = 0;
    for (const cJSON *entry = first; entry; entry = entry->next, place++) {
        int wanted = cJSON_GetObjectItem(entry, "id")->valueint;
        ids[place] = is_among(ids, place, wanted) ? 0 : wanted;
    }
    place = 0;
    for (cJSON *entry = first; entry; entry = entry->next, place++) {
        for (int fresh = 1; !ids[place]; fresh++)
            ids[place] = is_among(ids, reader->terrain_count, fresh) ? 0 : fresh;
        set_member(entry, "id", cJSON_CreateNumber(ids[place]));
    }
    int32_t *terrain = reader->level->terrain;
    for (int tile = 0; tile < level_tile_count(reader->level); tile++)
        terrain[tile] = terrain[tile] ? ids[terrain[tile] - 1] : 0;
}

/* Pieces */

static Piece *add_piece(Reader *reader, const char *kind, cJSON *entry)
{
    reader->pieces =
        memory_reserve(reader->pieces, &reader->piece_capacity, reader->piece_count + 1, sizeof(Piece));
    Piece *piece = &reader->pieces[reader->piece_count];
    *piece = (Piece){.family = AN_ENTITY, .order = reader->piece_count++, .entry = entry};
    if (names_find(DOOR_KIND_NAMES, kind) >= 0)
        piece->family = A_DOOR;
    if (text_same_name(kind, TILED_OPENING))
        piece->family = AN_OPENING;
    return piece;
}

static void drop_entry(Piece *piece)
{
    cJSON_Delete(piece->entry);
    piece->entry = NULL;
}

/* Checked here, where the message can still say which object is at fault. */
static bool check_entry(const Piece *piece, Error *error)
{
    Level *scratch = level_new(1, 1);
    set_member(piece->entry, "id", cJSON_CreateNumber(1));
    bool sound =
        (piece->family == A_DOOR ? level_read_door_kind : level_read_entity)(scratch, piece->entry, error);
    cJSON_DeleteItemFromObject(piece->entry, "id");
    level_free(scratch);
    return sound;
}

static bool read_opening(const Reader *reader, const TiledThing *thing, Piece *piece, Error *error)
{
    if (!find_edge(reader, thing, piece, error))
        return false;
    bool reversed = take_flag(piece->entry, "reversed");
    int rooms[2] = {reader->level->rooms[piece->tiles[reversed]],
                    reader->level->rooms[piece->tiles[!reversed]]};
    if (!rooms[0] || !rooms[1] || rooms[0] == rooms[1])
        return error_set(error,
                         "no two rooms meet here; move it onto the line between two rooms, or delete it");
    set_member(piece->entry, "rooms", cJSON_CreateIntArray(rooms, 2));
    return true;
}

static int32_t *matrix_of(const Reader *reader, const Piece *piece)
{
    return piece->family == A_DOOR ? reader->level->doors : reader->level->content;
}

/* The ids come later; until then a tile that is taken holds 1. */
static bool claim_tiles(const Reader *reader, const Piece *piece, Error *error)
{
    for (int i = 0; i < piece->tile_count; i++) {
        int32_t *id = &matrix_of(reader, piece)[piece->tiles[i]];
        if (*id)
            return error_set(error, "it shares a tile with another %s; move or delete one of them",
                             piece->family == A_DOOR ? "door" : "object");
        *id = 1;
    }
    return true;
}

static bool read_piece(Reader *reader, const TiledThing *thing, const char *kind, Error *error)
{
    if (reader->piece_count == MOST_PIECES)
        return error_set(error, "the map has more than %d objects; remove some", MOST_PIECES);
    Piece *piece = add_piece(reader, kind, cJSON_CreateObject());
    if (!gather_properties(piece->entry, thing->tile, error) ||
        !gather_properties(piece->entry, thing->object, error) ||
        !take_int(piece->entry, "number", 0, INT32_MAX, &piece->id, error))
        return false;
    if (piece->family == AN_OPENING)
        return read_opening(reader, thing, piece, error);
    piece->tiles[piece->tile_count++] = point_index(tile_under(reader, thing), reader->level->width);
    bool listed = take_flag(piece->entry, "listed");
    if (!take_flag(piece->entry, "half") && piece->family == A_DOOR &&
        !find_edge(reader, thing, piece, error))
        return false;
    set_member(piece->entry, "kind", cJSON_CreateString(kind));
    bool bare = cJSON_GetArraySize(piece->entry) == 1;
    if (text_same_name(kind, TILED_UNKNOWN) ||
        (text_same_name(kind, DOOR_KIND_NAMES[DOOR_PLAIN]) && bare && !listed))
        drop_entry(piece);
    else if (!unfold_extra(piece->entry, error) || !check_entry(piece, error))
        return false;
    return claim_tiles(reader, piece, error);
}

static bool read_start(Reader *reader, Point at, Error *error)
{
    if (reader->start_room)
        return error_set(error, "this is a second start; delete one");
    reader->start_room = room_at(reader->level, at);
    return reader->start_room || error_set(error, "the start stands on rock; move it into a room");
}

static const char *kind_of(const TiledThing *thing)
{
    const char *kind = cJSON_GetStringValue(tiled_property(thing->object, "kind"));
    if (kind && kind[0])
        return kind;
    return tiled_class(tiled_class(thing->object)[0] ? thing->object : thing->tile);
}

/* A designer's own layers may hold anything. In the level's layers, a stranger is more likely a mistake. */
static bool tolerate(const Reader *reader, const TiledThing *thing, const char *kind, Error *error)
{
    static const char *const LAYERS[] = {"rooms", "doors", "content", NULL};
    if (names_find(LAYERS, thing->layer) < 0 || cJSON_HasObjectItem(thing->object, "text"))
        return true;
    if (thing->tileset && !thing->tileset->content)
        return error_set(error, "%s", thing->tileset->trouble.message);
    if (kind[0])
        return names_refuse(reader->kinds, "class", kind, error);
    return error_set(error,
                     "it is neither a room nor a stamp; use a tile of the tileset \"evodelve\", or move "
                     "it to a layer of your own");
}

static bool read_thing(Reader *reader, const TiledThing *thing, Error *error)
{
    if (tiled_property(thing->tile, "terrain"))
        return paint_terrain(reader, thing, error);
    const char *kind = kind_of(thing);
    int known = names_find(reader->kinds, kind);
    if (known < 0)
        return tolerate(reader, thing, kind, error);
    Point at = tile_under(reader, thing);
    if (!is_inside(reader->level, at))
        return error_set(error, "it lies outside the map; move it in, or delete it");
    return text_same_name(kind, TILED_START) ? read_start(reader, at, error)
                                             : read_piece(reader, thing, reader->kinds[known], error);
}

static bool read_things(Reader *reader, Error *error)
{
    set_member(reader->details, "terrain_kinds", cJSON_CreateArray());
    for (int i = 0; i < reader->map->thing_count; i++) {
        const TiledThing *thing = &reader->map->things[i];
        if (!tiled_property(thing->tile, "room") && !read_thing(reader, thing, error))
            return locate(thing, error);
    }
    return true;
}

static bool read_unplaced(Reader *reader, Error *error)
{
    cJSON *list = NULL;
    bool sound = take_json(reader->details, "unplaced", &list, error);
    for (const cJSON *entry = list ? list->child : NULL; sound && entry; entry = entry->next) {
        const char *kind = cJSON_GetStringValue(cJSON_GetObjectItem(entry, "kind"));
        if (!kind) {
            sound = error_set(error, "unplaced: expected a list of objects, each with a kind");
            break;
        }
        Piece *piece = add_piece(reader, kind, cJSON_Duplicate(entry, true));
        sound =
            take_int(piece->entry, "id", 1, INT32_MAX, &piece->id, error) || error_locate(error, "unplaced");
    }
    cJSON_Delete(list);
    return sound;
}

/* Ids */

/* Those that ask for no id come last in their family. */
static int compare_pieces(const void *a, const void *b)
{
    const Piece *first = a;
    const Piece *second = b;
    if (first->family != second->family)
        return int_order((int)first->family, (int)second->family);
    if (first->id != second->id)
        return first->id && second->id ? int_order(first->id, second->id)
                                       : int_order(!first->id, !second->id);
    return int_order(first->order, second->order);
}

/* A copy keeps the id of its original while they are alike, except that a whole door is always its own. */
static bool may_share_id(const Piece *original, const Piece *copy)
{
    return original->tile_count == 1 && copy->tile_count == 1 &&
           (original->entry == copy->entry || cJSON_Compare(original->entry, copy->entry, false));
}

static void enter(Reader *reader, const Piece *piece, int id, bool is_first)
{
    static const char *const LEGENDS[] = {"door_kinds", "entities", "open_borders"};
    cJSON *legend = cJSON_GetObjectItem(reader->details, LEGENDS[piece->family]);
    if (piece->family == AN_OPENING) {
        cJSON_AddItemToArray(legend, cJSON_Duplicate(cJSON_GetObjectItem(piece->entry, "rooms"), true));
        return;
    }
    for (int i = 0; i < piece->tile_count; i++)
        matrix_of(reader, piece)[piece->tiles[i]] = id;
    if (!is_first || !piece->entry)
        return;
    cJSON *entry = cJSON_Duplicate(piece->entry, true);
    set_member(entry, "id", cJSON_CreateNumber(id));
    cJSON_AddItemToArray(legend, entry);
}

/* The pieces are sorted, and of one family. */
static void enter_family(Reader *reader, const Piece *pieces, int count)
{
    int fresh = 0;
    int passed = 0;
    for (int i = 0, original = 0; i < count; i++) {
        if (pieces[i].id != pieces[original].id)
            original = i;
        if (pieces[i].id && (i == original || may_share_id(&pieces[original], &pieces[i]))) {
            enter(reader, &pieces[i], pieces[i].id, i == original);
            continue;
        }
        for (fresh++; passed < count && pieces[passed].id && pieces[passed].id <= fresh; passed++)
            fresh += pieces[passed].id == fresh;
        enter(reader, &pieces[i], fresh, true);
    }
}

static void enter_pieces(Reader *reader)
{
    set_member(reader->details, "door_kinds", cJSON_CreateArray());
    set_member(reader->details, "entities", cJSON_CreateArray());
    set_member(reader->details, "open_borders", cJSON_CreateArray());
    if (reader->piece_count > 1)
        qsort(reader->pieces, reader->piece_count, sizeof(Piece), compare_pieces);
    for (int first = 0, end = 0; first < reader->piece_count; first = end) {
        while (end < reader->piece_count && reader->pieces[end].family == reader->pieces[first].family)
            end++;
        enter_family(reader, &reader->pieces[first], end - first);
    }
}

/* The map */

static bool read_map_properties(Reader *reader, const cJSON *map, Error *error)
{
    int version = TILED_VERSION;
    if (!gather_properties(reader->details, map, error) ||
        !take_int(reader->details, "evodelve_version", 1, INT_MAX, &version, error))
        return false;
    if (version > TILED_VERSION)
        return error_set(error, "evodelve_version: %d is newer than this program reads (%d); update Evodelve",
                         version, TILED_VERSION);
    cJSON *origin = NULL;
    if (!take_json(reader->details, "origin", &origin, error))
        return false;
    if (origin)
        set_member(reader->details, "origin", origin);
    return read_unplaced(reader, error) && unfold_extra(reader->details, error);
}

static bool refuse_startless(const TiledMap *map, Error *error)
{
    for (int i = 0; i < map->tileset_count; i++)
        if (!map->tilesets[i].content)
            return error_set(error, "no start was found, and %s", map->tilesets[i].trouble.message);
    return error_set(error, "the map has no start; place the start stamp, the hero, in a room");
}

static bool finish(Reader *reader, Error *error)
{
    if (reader->start_room)
        set_member(reader->details, "start_room", cJSON_CreateNumber(reader->start_room));
    if (!cJSON_HasObjectItem(reader->details, "start_room"))
        return refuse_startless(reader->map, error);
    bool goal_is_named = cJSON_HasObjectItem(reader->details, "goal_room");
    if (!goal_is_named)
        cJSON_AddNumberToObject(reader->details, "goal_room", 1);
    enter_pieces(reader);
    number_terrain(reader);
    if (!level_read_details(reader->level, reader->details, error))
        return error_locate(error, "map properties");
    int orb_room = level_room_of_orb(reader->level);
    if (!goal_is_named)
        reader->level->goal_room = orb_room ? orb_room : reader->level->start_room;
    return true;
}

static void list_kinds(const char **kinds)
{
    static const char *const OTHERS[] = {TILED_START, TILED_OPENING, TILED_UNKNOWN, NULL};
    const char *const *lists[] = {DOOR_KIND_NAMES, ENTITY_KIND_NAMES, OTHERS};
    for (int i = 0; i < COUNT_OF(lists); i++)
        for (const char *const *name = lists[i]; *name; name++)
            *kinds++ = *name;
}

Level *level_from_tiled(const cJSON *map, const char *path, Error *error)
{
    TiledMap flat = {0};
    Reader reader = {.map = &flat, .details = cJSON_CreateObject()};
    list_kinds(reader.kinds);
    bool sound = tiled_map_read(&flat, map, path, error) &&
                 (read_map_properties(&reader, map, error) || error_locate(error, "map properties")) &&
                 measure(&reader, error) && paint_rooms(&reader, error) && read_things(&reader, error) &&
                 finish(&reader, error);
    for (int i = 0; i < reader.piece_count; i++)
        cJSON_Delete(reader.pieces[i].entry);
    free(reader.pieces);
    cJSON_Delete(reader.details);
    tiled_map_free(&flat);
    if (sound)
        return reader.level;
    level_free(reader.level);
    return NULL;
}
