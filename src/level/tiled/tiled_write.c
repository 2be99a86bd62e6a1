#include "level/tiled/tiled.h"

#include "base/json.h"
#include "base/memory.h"
#include "base/numbers.h"
#include "base/text.h"
#include "level/formats/level_json.h"

#include <limits.h>
#include <string.h>

enum { FIRST_GID = 1, NOWHERE = -1 };

typedef struct {
    const Level *level;
    const TiledPalette *palette;
    cJSON *layers;
    cJSON *objects;  /* of the latest layer */
    cJSON *unplaced; /* what the legends list and no tile shows */
    int object_count;
} Writer;

/* A door or entity on a tile, or the edge between two tiles of two rooms. */
typedef struct {
    int64_t id;
    int tile, other_tile;
} Sighting;

static void add_property(cJSON *owner, const char *name, const char *type, cJSON *value)
{
    cJSON *properties = cJSON_GetObjectItem(owner, "properties");
    cJSON *property = cJSON_CreateObject();
    cJSON_AddItemToArray(properties ? properties : cJSON_AddArrayToObject(owner, "properties"), property);
    cJSON_AddStringToObject(property, "name", name);
    cJSON_AddStringToObject(property, "type", type);
    cJSON_AddItemToObject(property, "value", value);
}

static void add_int(cJSON *owner, const char *name, int value)
{
    add_property(owner, name, "int", cJSON_CreateNumber(value));
}

static void add_text(cJSON *owner, const char *name, const char *text)
{
    add_property(owner, name, "string", cJSON_CreateString(text));
}

static void add_flag(cJSON *owner, const char *name)
{
    add_property(owner, name, "bool", cJSON_CreateTrue());
}

static void add_json(cJSON *owner, const char *name, const cJSON *value)
{
    if (!value)
        return;
    char *line = json_print_line(value);
    add_text(owner, name, line);
    free(line);
}

static cJSON *append_object(cJSON *list)
{
    cJSON *object = cJSON_CreateObject();
    cJSON_AddItemToArray(list, object);
    return object;
}

/* The tileset */

/* Empty details are listed too, so that Tiled offers them to be filled in. */
static void describe_stamp(cJSON *tile, const Stamp *stamp)
{
    int entity = names_find(ENTITY_KIND_NAMES, stamp->kind);
    int door = names_find(DOOR_KIND_NAMES, stamp->kind);
    cJSON_AddStringToObject(tile, "type", stamp->kind);
    if (entity >= 0 && entity_is_hostile((EntityKind)entity)) {
        add_int(tile, "difficulty", stamp->difficulty);
        add_text(tile, "duty", DUTY_NAMES[DUTY_ROAMER]);
        add_text(tile, "species", stamp->species);
    }
    if (entity == ENTITY_ITEM || entity == ENTITY_SHOP)
        add_text(tile, "item", stamp->item);
    if (entity == ENTITY_KEY || (door >= 0 && door_needs_key((DoorKind)door)))
        add_text(tile, "key", stamp->key);
}

static void describe_tileset(cJSON *tileset, const TiledPalette *palette, const char *image)
{
    int rows = tiled_palette_rows(palette);
    cJSON_AddNumberToObject(tileset, "firstgid", FIRST_GID);
    cJSON_AddStringToObject(tileset, "name", "evodelve");
    cJSON_AddStringToObject(tileset, "image", image);
    cJSON_AddNumberToObject(tileset, "imagewidth", palette->columns * palette->tile_size);
    cJSON_AddNumberToObject(tileset, "imageheight", rows * palette->tile_size);
    cJSON_AddNumberToObject(tileset, "tilewidth", palette->tile_size);
    cJSON_AddNumberToObject(tileset, "tileheight", palette->tile_size);
    cJSON_AddNumberToObject(tileset, "columns", palette->columns);
    cJSON_AddNumberToObject(tileset, "tilecount", rows * palette->columns);
    cJSON_AddNumberToObject(tileset, "margin", 0);
    cJSON_AddNumberToObject(tileset, "spacing", 0);
    cJSON *tiles = cJSON_AddArrayToObject(tileset, "tiles");
    for (int i = 0; i < palette->stamp_count; i++) {
        cJSON *tile = append_object(tiles);
        cJSON_AddNumberToObject(tile, "id", i);
        describe_stamp(tile, &palette->stamps[i]);
    }
    for (int i = 0; i < palette->terrain_count; i++) {
        const TerrainEntry *entry = &palette->terrain[i];
        cJSON *tile = append_object(tiles);
        cJSON_AddNumberToObject(tile, "id", tiled_palette_tile_of_terrain(palette, i));
        add_text(tile, "terrain", entry->kind);
        add_text(tile, "walk", WALK_NAMES[entry->walk]);
        if (entry->id)
            add_int(tile, "number", entry->id);
        add_json(tile, "extra", entry->extra);
    }
    for (int i = 0; i < palette->room_count; i++) {
        cJSON *tile = append_object(tiles);
        cJSON_AddNumberToObject(tile, "id", tiled_palette_tile_of_room(palette, palette->rooms[i]));
        add_int(tile, "room", palette->rooms[i]);
    }
}

/* Layers */

static cJSON *add_layer(Writer *writer, const char *name, const char *type)
{
    cJSON *layer = append_object(writer->layers);
    cJSON_AddNumberToObject(layer, "id", cJSON_GetArraySize(writer->layers));
    cJSON_AddStringToObject(layer, "name", name);
    cJSON_AddStringToObject(layer, "type", type);
    cJSON_AddNumberToObject(layer, "x", 0);
    cJSON_AddNumberToObject(layer, "y", 0);
    cJSON_AddNumberToObject(layer, "opacity", 1);
    cJSON_AddTrueToObject(layer, "visible");
    return layer;
}

/* Returns its list of tiles, to be filled. */
static cJSON *add_tile_layer(Writer *writer, const char *name)
{
    cJSON *layer = add_layer(writer, name, "tilelayer");
    cJSON_AddNumberToObject(layer, "width", writer->level->width);
    cJSON_AddNumberToObject(layer, "height", writer->level->height);
    return cJSON_AddArrayToObject(layer, "data");
}

/* It is there even if empty, to be painted on. */
static void write_terrain(Writer *writer)
{
    const Level *level = writer->level;
    cJSON *data = add_tile_layer(writer, "terrain");
    for (int i = 0; i < level_tile_count(level); i++) {
        const TerrainEntry *entry = level_terrain_kind(level, level->terrain[i]);
        int gid = entry ? FIRST_GID + tiled_palette_tile_of_terrain(writer->palette,
                                                                    (int)(entry - level->terrain_kinds))
                        : 0;
        cJSON_AddItemToArray(data, cJSON_CreateNumber(gid));
    }
}

static void write_rooms(Writer *writer)
{
    const Level *level = writer->level;
    cJSON *data = add_tile_layer(writer, "rooms");
    for (int i = 0; i < level_tile_count(level); i++) {
        int gid =
            level->rooms[i] ? FIRST_GID + tiled_palette_tile_of_room(writer->palette, level->rooms[i]) : 0;
        cJSON_AddItemToArray(data, cJSON_CreateNumber(gid));
    }
}

static void begin_objects(Writer *writer, const char *name)
{
    cJSON *layer = add_layer(writer, name, "objectgroup");
    cJSON_AddStringToObject(layer, "draworder", "topdown");
    writer->objects = cJSON_AddArrayToObject(layer, "objects");
}

/* Places a stamp midway between two tiles, which may be the same, with the details that the stamp lacks. */
static cJSON *place(Writer *writer, Stamp wanted, int tile, int other_tile)
{
    Point a = point_at_index(tile, writer->level->width);
    Point b = point_at_index(other_tile, writer->level->width);
    wanted.upright = a.x != b.x;
    int index = tiled_palette_find(writer->palette, &wanted);
    int size = writer->palette->tile_size;
    cJSON *object = append_object(writer->objects);
    cJSON_AddNumberToObject(object, "id", ++writer->object_count);
    cJSON_AddNumberToObject(object, "gid", FIRST_GID + index);
    cJSON_AddNumberToObject(object, "x", (a.x + b.x) * size / 2.0);
    cJSON_AddNumberToObject(object, "y", (a.y + b.y) * size / 2.0 + size); /* its lower edge */
    cJSON_AddNumberToObject(object, "width", size);
    cJSON_AddNumberToObject(object, "height", size);
    cJSON_AddTrueToObject(object, "visible");
    const Stamp *stamp = &writer->palette->stamps[index];
    if (wanted.difficulty != stamp->difficulty)
        add_int(object, "difficulty", wanted.difficulty);
    if (strcmp(wanted.key, stamp->key) != 0)
        add_text(object, "key", wanted.key);
    if (strcmp(wanted.species, stamp->species) != 0)
        add_text(object, "species", wanted.species);
    if (strcmp(wanted.item, stamp->item) != 0)
        add_text(object, "item", wanted.item);
    return object;
}

static int compare_ids(const void *a, const void *b)
{
    int64_t first = ((const Sighting *)a)->id;
    int64_t second = ((const Sighting *)b)->id;
    return (first > second) - (first < second);
}

static int compare_sightings(const void *a, const void *b)
{
    int order = compare_ids(a, b);
    order = order ? order : int_order(((const Sighting *)a)->tile, ((const Sighting *)b)->tile);
    return order ? order : int_order(((const Sighting *)a)->other_tile, ((const Sighting *)b)->other_tile);
}

/* The index of the first sighting whose id is at least this. */
static int first_from(const Sighting *sightings, int count, int64_t id)
{
    int low = 0;
    while (low < count) {
        int middle = (low + count) / 2;
        if (sightings[middle].id < id)
            low = middle + 1;
        else
            count = middle;
    }
    return low;
}

static Sighting *sight_ids(const Level *level, const int32_t *ids, int *count)
{
    Sighting *sightings = memory_new(level_tile_count(level), sizeof *sightings);
    *count = 0;
    for (int i = 0; i < level_tile_count(level); i++)
        if (ids[i])
            sightings[(*count)++] = (Sighting){ids[i], i, i};
    qsort(sightings, *count, sizeof *sightings, compare_sightings);
    return sightings;
}

static void keep_unplaced(Writer *writer, const cJSON *legend, const Sighting *sightings, int count)
{
    for (const cJSON *entry = legend ? legend->child : NULL; entry; entry = entry->next) {
        Sighting wanted = {.id = cJSON_GetObjectItem(entry, "id")->valueint};
        if (!bsearch(&wanted, sightings, count, sizeof wanted, compare_ids))
            cJSON_AddItemToArray(writer->unplaced, cJSON_Duplicate(entry, true));
    }
}

static void place_door(Writer *writer, int id, int tile, int other_tile)
{
    const Door *door = level_door_kind(writer->level, id);
    Stamp stamp = {.kind = DOOR_KIND_NAMES[door ? door->kind : DOOR_PLAIN]};
    if (door)
        memcpy(stamp.key, door->key, sizeof stamp.key);
    cJSON *object = place(writer, stamp, tile, other_tile);
    add_int(object, "number", id);
    if (tile == other_tile)
        add_flag(object, "half");
    if (door && door->kind == DOOR_PLAIN)
        add_flag(object, "listed");
    add_json(object, "extra", door ? door->extra : NULL);
}

static void write_doors(Writer *writer, const cJSON *legend)
{
    int width = writer->level->width;
    int count = 0;
    Sighting *halves = sight_ids(writer->level, writer->level->doors, &count);
    for (int first = 0, end = 0; first < count; first = end) {
        int id = (int)halves[first].id;
        end = first_from(halves, count, halves[first].id + 1);
        int last_tile = halves[end - 1].tile;
        if (end - first == 2 &&
            point_distance(point_at_index(halves[first].tile, width), point_at_index(last_tile, width)) == 1)
            place_door(writer, id, halves[first].tile, last_tile);
        else
            for (int i = first; i < end; i++)
                place_door(writer, id, halves[i].tile, halves[i].tile);
    }
    keep_unplaced(writer, legend, halves, count);
    free(halves);
}

static int64_t pair_id(int room, int other_room)
{
    return (int64_t)int_min(room, other_room) << 16 | int_max(room, other_room);
}

static Sighting *sight_edges(const Level *level, int *count)
{
    Sighting *edges = memory_new(2 * (size_t)level_tile_count(level), sizeof *edges);
    *count = 0;
    for (int i = 0; i < level_tile_count(level); i++) {
        for (Direction way = EAST; way <= SOUTH; way++) {
            Point next = point_step(point_at_index(i, level->width), way);
            int other = point_inside(next, level->width, level->height) ? point_index(next, level->width) : i;
            if (level->rooms[i] != level->rooms[other])
                edges[(*count)++] = (Sighting){pair_id(level->rooms[i], level->rooms[other]), i, other};
        }
    }
    qsort(edges, *count, sizeof *edges, compare_sightings);
    return edges;
}

static void write_openings(Writer *writer)
{
    const Level *level = writer->level;
    int count = 0;
    Sighting *edges = sight_edges(level, &count);
    for (int i = 0; i < level->open_border_count; i++) {
        const int *rooms = level->open_borders[i].rooms;
        int first = first_from(edges, count, pair_id(rooms[0], rooms[1]));
        int end = first_from(edges, count, pair_id(rooms[0], rooms[1]) + 1);
        if (first == end) {
            cJSON *entry = append_object(writer->unplaced);
            cJSON_AddNumberToObject(entry, "id", i + 1);
            cJSON_AddStringToObject(entry, "kind", TILED_OPENING);
            cJSON_AddItemToObject(entry, "rooms", cJSON_CreateIntArray(rooms, 2));
            continue;
        }
        const Sighting *middle = &edges[(first + end) / 2];
        cJSON *object = place(writer, (Stamp){.kind = TILED_OPENING}, middle->tile, middle->other_tile);
        add_int(object, "number", i + 1);
        if (level->rooms[middle->tile] != rooms[0])
            add_flag(object, "reversed");
    }
    free(edges);
}

static void place_entity(Writer *writer, int id, int tile)
{
    const Entity *entity = level_entity(writer->level, id);
    Stamp stamp = {.kind = entity ? ENTITY_KIND_NAMES[entity->kind] : TILED_UNKNOWN};
    if (entity) {
        stamp.difficulty = entity->difficulty;
        memcpy(stamp.key, entity->key, sizeof stamp.key);
        memcpy(stamp.species, entity->species, sizeof stamp.species);
        memcpy(stamp.item, entity->item, sizeof stamp.item);
    }
    cJSON *object = place(writer, stamp, tile, tile);
    add_int(object, "number", id);
    if (entity && entity->duty != DUTY_ROAMER)
        add_text(object, "duty", DUTY_NAMES[entity->duty]);
    add_json(object, "extra", entity ? entity->extra : NULL);
}

static void write_content(Writer *writer, const cJSON *legend)
{
    int count = 0;
    Sighting *things = sight_ids(writer->level, writer->level->content, &count);
    for (int i = 0; i < count; i++)
        place_entity(writer, (int)things[i].id, things[i].tile);
    keep_unplaced(writer, legend, things, count);
    free(things);
}

/* The tile of the start room that is nearest its middle, and free if any is. */
static int start_tile(const Level *level)
{
    Point sum = {0, 0};
    int count = 0;
    for (int i = 0; i < level_tile_count(level); i++) {
        if (level->rooms[i] != level->start_room)
            continue;
        sum = (Point){sum.x + i % level->width, sum.y + i / level->width};
        count++;
    }
    int best = NOWHERE;
    int least = INT_MAX;
    for (int i = 0; count && i < level_tile_count(level); i++) {
        int cost = point_distance(point_at_index(i, level->width), (Point){sum.x / count, sum.y / count}) +
                   (level->content[i] || level->doors[i] ? 2 * LEVEL_LARGEST_SIDE : 0);
        if (level->rooms[i] == level->start_room && cost < least) {
            best = i;
            least = cost;
        }
    }
    return best;
}

static void write_layers(Writer *writer, cJSON *map)
{
    const Level *level = writer->level;
    cJSON *details = level_details_to_json(level);
    write_rooms(writer);
    write_terrain(writer);
    begin_objects(writer, "doors");
    write_doors(writer, cJSON_GetObjectItem(details, "door_kinds"));
    write_openings(writer);
    begin_objects(writer, "content");
    write_content(writer, cJSON_GetObjectItem(details, "entities"));
    cJSON_Delete(details);

    /* The start stamp and the orb mark these rooms, wherever they can. */
    int start = start_tile(level);
    if (start == NOWHERE)
        add_int(map, "start_room", level->start_room);
    else
        place(writer, (Stamp){.kind = TILED_START}, start, start);
    if (level_room_of_orb(level) != level->goal_room)
        add_int(map, "goal_room", level->goal_room);
}

cJSON *level_to_tiled(const Level *level, const TiledPalette *palette, const char *image)
{
    cJSON *map = cJSON_CreateObject();
    cJSON_AddStringToObject(map, "type", "map");
    cJSON_AddStringToObject(map, "version", "1.8");
    cJSON_AddStringToObject(map, "orientation", "orthogonal");
    cJSON_AddStringToObject(map, "renderorder", "right-down");
    cJSON_AddFalseToObject(map, "infinite");
    cJSON_AddNumberToObject(map, "width", level->width);
    cJSON_AddNumberToObject(map, "height", level->height);
    cJSON_AddNumberToObject(map, "tilewidth", palette->tile_size);
    cJSON_AddNumberToObject(map, "tileheight", palette->tile_size);
    cJSON_AddStringToObject(map, "backgroundcolor", "#0c0b12");
    add_int(map, "evodelve_version", TILED_VERSION);
    add_int(map, "party_size", level->party_size);
    add_int(map, "menace", level->menace);
    add_text(map, "theme", level->theme);
    if (level->name[0])
        add_text(map, "name", level->name);
    if (level->depth)
        add_int(map, "depth", level->depth);
    add_json(map, "origin", level->origin);
    add_json(map, "extra", level->extra);

    Writer writer = {.level = level,
                     .palette = palette,
                     .layers = cJSON_AddArrayToObject(map, "layers"),
                     .unplaced = cJSON_CreateArray()};
    write_layers(&writer, map);
    add_json(map, "unplaced", writer.unplaced->child ? writer.unplaced : NULL);
    cJSON_Delete(writer.unplaced);
    cJSON_AddNumberToObject(map, "nextlayerid", cJSON_GetArraySize(writer.layers) + 1);
    cJSON_AddNumberToObject(map, "nextobjectid", writer.object_count + 1);
    describe_tileset(append_object(cJSON_AddArrayToObject(map, "tilesets")), palette, image);
    return map;
}
