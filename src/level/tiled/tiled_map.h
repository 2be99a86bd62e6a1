/* Reads the many ways in which Tiled saves a map into one flat list of what stands where. It resolves groups,
 * chunks, encodings, flips and tilesets; level/tiled/tiled_read.c says what the things mean. */
#pragma once

#include "base/error.h"

#include <cJSON.h>
#include <stdint.h>

typedef struct {
    uint32_t first_gid;
    const cJSON *content; /* NULL if it could not be read */
    Error trouble;        /* why not. It matters only if the level needs one of its tiles */
    const cJSON **tiles;  /* those with a class or properties, in order of id */
    int tile_count;
} Tileset;

/* An object, or a painted tile. */
typedef struct {
    double x, y;            /* of its middle, in tiles */
    const char *layer;      /* the name */
    const cJSON *object;    /* NULL for a painted tile */
    const Tileset *tileset; /* NULL for a shape */
    const cJSON *tile;      /* what the tileset says of its tile, or NULL */
} TiledThing;

typedef struct {
    int width, height;
    bool infinite;
    TiledThing *things; /* from the lowest layer up, hidden ones too */
    int thing_count, thing_capacity;
    Tileset *tilesets;
    int tileset_count;
    cJSON *loaded; /* the external tilesets */
    int loaded_bytes;
} TiledMap;

/* Fills in a zeroed map, which borrows from the document. Free it even after a failure. */
bool tiled_map_read(TiledMap *map, const cJSON *document, const char *path, Error *error);
void tiled_map_free(TiledMap *map);

/* These take a map, an object or a tile, or NULL. The first gives NULL for none, and the second "". */
const cJSON *tiled_property(const cJSON *owner, const char *name);
const char *tiled_class(const cJSON *owner);
