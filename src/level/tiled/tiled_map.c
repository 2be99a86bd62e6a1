#include "level/tiled/tiled_map.h"

#include "base/base64.h"
#include "base/file.h"
#include "base/json.h"
#include "base/memory.h"
#include "base/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* The four bits above a gid say how the tile is flipped or turned. */
enum { GID_MASK = 0x0fffffff, MOST_TILESETS = 64, MOST_THINGS = 1 << 22, FARTHEST = 1 << 20 };
/* Of all the tileset files of one map together, since all are held at once. */
enum { MOST_TILESET_BYTES = 8 << 20 };

static const double DEGREE = 3.14159265358979323846 / 180;

/* A layer, with what it inherits from its groups. */
typedef struct {
    const char *name;
    double x, y; /* its offset, in pixels */
    int tile_width, tile_height;
} Frame;

static const char *text_of(const cJSON *object, const char *key)
{
    const char *text = cJSON_GetStringValue(cJSON_GetObjectItem(object, key));
    return text ? text : "";
}

static double number_of(const cJSON *object, const char *key)
{
    const cJSON *value = cJSON_GetObjectItem(object, key);
    return cJSON_IsNumber(value) ? value->valuedouble : 0;
}

static const cJSON *first_in(const cJSON *object, const char *key)
{
    const cJSON *list = cJSON_GetObjectItem(object, key);
    return cJSON_IsArray(list) ? list->child : NULL;
}

static bool read_int(const cJSON *object, const char *key, int low, int high, int *number, Error *error)
{
    return json_read_int(cJSON_GetObjectItem(object, key), low, high, number, error) ||
           error_locate(error, "%s", key);
}

const cJSON *tiled_property(const cJSON *owner, const char *name)
{
    for (const cJSON *property = first_in(owner, "properties"); property; property = property->next)
        if (text_same_name(text_of(property, "name"), name))
            return cJSON_GetObjectItem(property, "value");
    return NULL;
}

const char *tiled_class(const cJSON *owner)
{
    /* Tiled 1.9 alone writes "class". */
    return text_of(owner, text_of(owner, "class")[0] ? "class" : "type");
}

/* Tilesets */

static const cJSON *load_tileset(TiledMap *map, const char *source, const char *map_path, Error *error)
{
    const char *slash = strrchr(map_path, '/');
    Path path;
    text_print(path.text, sizeof path.text, "%.*s%s",
               slash && source[0] != '/' ? (int)(slash + 1 - map_path) : 0, map_path, source);
    if (!text_ends_with(source, ".tsj") && !text_ends_with(source, ".json")) {
        error_set(error,
                  "the tileset \"%.200s\" is not JSON; in Tiled, press Embed Tileset in the Tilesets "
                  "panel, or save the tileset as .tsj",
                  source);
        return NULL;
    }
    struct stat status;
    if (stat(path.text, &status) != 0) {
        error_set(error,
                  "the tileset %.400s is missing; put it back, or in Tiled press Embed Tileset in the "
                  "Tilesets panel",
                  path.text);
        return NULL;
    }
    if (status.st_size > MOST_TILESET_BYTES - map->loaded_bytes) {
        error_set(error, "with %.400s, the tileset files are over the limit of %d MiB together; remove some",
                  path.text, MOST_TILESET_BYTES >> 20);
        return NULL;
    }
    map->loaded_bytes += (int)status.st_size;
    cJSON *content = json_load(path.text, error);
    cJSON_AddItemToArray(map->loaded, content);
    return content;
}

static int compare_tiles(const void *a, const void *b)
{
    double first = number_of(*(const cJSON *const *)a, "id");
    double second = number_of(*(const cJSON *const *)b, "id");
    return (first > second) - (first < second);
}

static int compare_id_with_tile(const void *id, const void *tile)
{
    double other = number_of(*(const cJSON *const *)tile, "id");
    return (*(const double *)id > other) - (*(const double *)id < other);
}

static bool read_tilesets(TiledMap *map, const cJSON *document, const char *path, Error *error)
{
    map->tilesets = memory_new(MOST_TILESETS, sizeof *map->tilesets);
    map->loaded = cJSON_CreateArray();
    for (const cJSON *entry = first_in(document, "tilesets"); entry; entry = entry->next) {
        if (map->tileset_count == MOST_TILESETS)
            return error_set(error, "the map has more than %d tilesets; remove some", MOST_TILESETS);
        Tileset *tileset = &map->tilesets[map->tileset_count++];
        int first_gid = 0;
        if (!read_int(entry, "firstgid", 1, GID_MASK, &first_gid, error))
            return error_locate(error, "tileset %d", map->tileset_count);
        tileset->first_gid = (uint32_t)first_gid;
        const char *source = text_of(entry, "source");
        tileset->content = source[0] ? load_tileset(map, source, path, &tileset->trouble) : entry;
        tileset->tiles = memory_new(cJSON_GetArraySize(cJSON_GetObjectItem(tileset->content, "tiles")),
                                    sizeof(const cJSON *));
        for (const cJSON *tile = first_in(tileset->content, "tiles"); tile; tile = tile->next)
            tileset->tiles[tileset->tile_count++] = tile;
        qsort(tileset->tiles, tileset->tile_count, sizeof(const cJSON *), compare_tiles);
    }
    return true;
}

static bool find_tile(const TiledMap *map, uint32_t gid, TiledThing *thing, Error *error)
{
    const Tileset *found = NULL;
    for (int i = 0; i < map->tileset_count; i++)
        if (map->tilesets[i].first_gid <= gid && (!found || map->tilesets[i].first_gid > found->first_gid))
            found = &map->tilesets[i];
    if (!found)
        return error_set(error, "tile %u belongs to none of the map's tilesets", (unsigned)gid);
    double id = gid - found->first_gid;
    const cJSON *const *tile =
        bsearch(&id, found->tiles, found->tile_count, sizeof(const cJSON *), compare_id_with_tile);
    thing->tileset = found;
    thing->tile = tile ? *tile : NULL;
    return true;
}

/* Layers */

static bool add_thing(TiledMap *map, TiledThing thing, Error *error)
{
    if (!(fabs(thing.x) < FARTHEST && fabs(thing.y) < FARTHEST))
        return error_set(error, "it lies far outside the map; move it back");
    if (map->thing_count == MOST_THINGS)
        return error_set(error, "the map has more than %d tiles and objects; remove some layers",
                         MOST_THINGS);
    map->things = memory_reserve(map->things, &map->thing_capacity, map->thing_count + 1, sizeof thing);
    map->things[map->thing_count++] = thing;
    return true;
}

static bool read_gid(const cJSON *value, uint32_t *gid, Error *error)
{
    if (!cJSON_IsNumber(value) || value->valuedouble < 0 || value->valuedouble > UINT32_MAX)
        return json_refuse(value, "the number of a tile", error);
    *gid = (uint32_t)value->valuedouble & GID_MASK;
    return true;
}

/* A whole layer, or a chunk of an infinite one, while its tiles are read. */
typedef struct {
    Frame frame;
    double x, y; /* in tiles */
    int width, count;
} Patch;

static bool paint(TiledMap *map, Patch *patch, uint32_t gid, Error *error)
{
    int column = patch->count % patch->width;
    int row = patch->count++ / patch->width;
    TiledThing thing = {.x = patch->x + column + 0.5, .y = patch->y + row + 0.5, .layer = patch->frame.name};
    return !gid || (find_tile(map, gid, &thing, error) && add_thing(map, thing, error));
}

static bool paint_base64(TiledMap *map, Patch *patch, const char *text, Error *error)
{
    Text bytes = {0};
    bool is_sound = base64_decode(text, &bytes) ||
                    error_set(error, "its data is not base64; save the map again from Tiled");
    uint32_t gid = 0;
    for (int i = 0; is_sound && i < bytes.length; i++) {
        gid = gid >> 8 | (uint32_t)(uint8_t)bytes.chars[i] << 24; /* the lowest byte comes first */
        is_sound = i % 4 < 3 || paint(map, patch, gid & GID_MASK, error);
    }
    free(bytes.chars);
    return is_sound;
}

static bool read_patch(TiledMap *map, const cJSON *source, Frame frame, Error *error)
{
    Patch patch = {.frame = frame,
                   .x = number_of(source, "x") + round(frame.x / frame.tile_width),
                   .y = number_of(source, "y") + round(frame.y / frame.tile_height)};
    int height = 0;
    if (!read_int(source, "width", 1, FARTHEST, &patch.width, error) ||
        !read_int(source, "height", 1, FARTHEST, &height, error) ||
        !paint_base64(map, &patch, text_of(source, "data"), error))
        return false;
    for (const cJSON *value = first_in(source, "data"); value; value = value->next) {
        uint32_t gid = 0;
        if (!read_gid(value, &gid, error) || !paint(map, &patch, gid, error))
            return false;
    }
    return patch.count == (int64_t)patch.width * height ||
           error_set(error, "it has %d tiles, but is %d by %d; save the map again from Tiled", patch.count,
                     patch.width, height);
}

static bool read_tile_layer(TiledMap *map, const cJSON *layer, Frame frame, Error *error)
{
    const char *compression = text_of(layer, "compression");
    if (compression[0])
        return error_set(error,
                         "it is compressed with %.20s; in Tiled, set Map > Map Properties > Tile Layer "
                         "Format to CSV, and save again",
                         compression);
    if (!cJSON_HasObjectItem(layer, "chunks"))
        return read_patch(map, layer, frame, error);
    for (const cJSON *chunk = first_in(layer, "chunks"); chunk; chunk = chunk->next)
        if (!read_patch(map, chunk, frame, error))
            return false;
    return true;
}

/* From an object's position to its middle, in shares of its size. */
static void find_middle(const Tileset *tileset, double *across, double *down)
{
    const char *alignment = tileset ? text_of(tileset->content, "objectalignment") : "topleft";
    if (!alignment[0] || strcmp(alignment, "unspecified") == 0)
        alignment = "bottomleft";
    *across = 0.5 * ((strstr(alignment, "left") != NULL) - (strstr(alignment, "right") != NULL));
    *down = 0.5 * ((strstr(alignment, "top") != NULL) - (strstr(alignment, "bottom") != NULL));
}

static bool read_object(TiledMap *map, const cJSON *object, Frame frame, Error *error)
{
    if (cJSON_HasObjectItem(object, "template"))
        return error_set(error, "it comes from a template; in Tiled, right-click it and choose Detach");
    TiledThing thing = {.layer = frame.name, .object = object};
    const cJSON *tile = cJSON_GetObjectItem(object, "gid");
    uint32_t gid = 0;
    if (tile && (!read_gid(tile, &gid, error) || (gid && !find_tile(map, gid, &thing, error))))
        return false;
    double across = 0;
    double down = 0;
    find_middle(thing.tileset, &across, &down);
    across *= number_of(object, "width");
    down *= number_of(object, "height");
    double angle = number_of(object, "rotation") * DEGREE;
    /* Rounding to pixels keeps the last bit of a sine from choosing the tile. */
    thing.x =
        round(frame.x + number_of(object, "x") + across * cos(angle) - down * sin(angle)) / frame.tile_width;
    thing.y =
        round(frame.y + number_of(object, "y") + across * sin(angle) + down * cos(angle)) / frame.tile_height;
    return add_thing(map, thing, error);
}

static bool read_layers(TiledMap *map, const cJSON *group, Frame outer, Error *error)
{
    for (const cJSON *layer = first_in(group, "layers"); layer; layer = layer->next) {
        Frame frame = outer;
        frame.name = text_of(layer, "name");
        frame.x += number_of(layer, "offsetx");
        frame.y += number_of(layer, "offsety");
        if (text_same_name(text_of(layer, "type"), "tilelayer") && !read_tile_layer(map, layer, frame, error))
            return error_locate(error, "layer \"%.60s\"", frame.name);
        for (const cJSON *object = first_in(layer, "objects"); object; object = object->next)
            if (!read_object(map, object, frame, error))
                return error_locate(error, "layer \"%.60s\", object %.0f", frame.name,
                                    number_of(object, "id"));
        if (!read_layers(map, layer, frame, error))
            return false;
    }
    return true;
}

bool tiled_map_read(TiledMap *map, const cJSON *document, const char *path, Error *error)
{
    if (!cJSON_IsArray(cJSON_GetObjectItem(document, "layers")))
        return error_set(error, "it has no layers; open a map, not a tileset");
    if (!text_same_name(text_of(document, "orientation"), "orthogonal"))
        return error_set(error,
                         "the map is not a square grid; in Tiled, set Map > Map Properties > Orientation "
                         "to Orthogonal");
    if (cJSON_IsObject(cJSON_GetObjectItem(document, "properties")))
        return error_set(
            error, "it is in the JSON format of Tiled 1.1; save it again as \"JSON map files (*.tmj)\"");
    map->infinite = cJSON_IsTrue(cJSON_GetObjectItem(document, "infinite"));
    Frame frame = {.name = ""};
    return read_int(document, "width", !map->infinite, FARTHEST, &map->width, error) &&
           read_int(document, "height", !map->infinite, FARTHEST, &map->height, error) &&
           read_int(document, "tilewidth", 1, FARTHEST, &frame.tile_width, error) &&
           read_int(document, "tileheight", 1, FARTHEST, &frame.tile_height, error) &&
           read_tilesets(map, document, path, error) && read_layers(map, document, frame, error);
}

void tiled_map_free(TiledMap *map)
{
    for (int i = 0; i < map->tileset_count; i++)
        free(map->tilesets[i].tiles);
    free(map->tilesets);
    free(map->things);
    cJSON_Delete(map->loaded);
}
