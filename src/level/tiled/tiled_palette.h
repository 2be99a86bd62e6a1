/* The tileset of a level's Tiled map: stamps to place as objects, then, from a new row, tiles to paint
 * terrain with, and from another a tile for each room. The map says what each tile means, so no reader
 * depends on this order. */
#pragma once

#include "level/terrain_kinds.h"

enum { TILED_VERSION = 1, TILED_MOST_STAMPS = 192 };

/* Kinds of object, besides those of doors and entities. */
#define TILED_START "start"
#define TILED_OPENING "opening" /* of the whole border between two rooms */
#define TILED_UNKNOWN "unknown" /* content that the legend lacks */

/* An object has the details of its stamp unless it says otherwise. */
typedef struct {
    const char *kind;
    char key[LEVEL_NAME_SIZE], species[LEVEL_NAME_SIZE], item[LEVEL_NAME_SIZE];
    int difficulty;
    bool upright; /* drawn for a wall that runs north and south */
} Stamp;

typedef struct {
    Stamp stamps[TILED_MOST_STAMPS];
    int stamp_count;
    int32_t *rooms; /* the level's ids and some spare ones, in order */
    int room_count;
    /* The level's legend in its order, and then, with the id 0, the usual kinds that it lacks. Each `extra`
     * is borrowed from the level. */
    TerrainEntry terrain[TERRAIN_SYMBOL_COUNT + LEVEL_MOST_TERRAIN_KINDS];
    int terrain_count;
    int tile_size, columns;
} TiledPalette;

/* The colours that keys are named for, in the order of their pictures. Ends with NULL. */
extern const char *const TILED_KEY_COLOURS[];

TiledPalette *tiled_palette_new(const Level *level);
void tiled_palette_free(TiledPalette *palette);
/* For species and items, which a level knows nothing of. Does nothing if the palette is full. */
void tiled_palette_add(TiledPalette *palette, const Stamp *stamp);

/* Tiles count from 0, and a stamp's tile is its index. This gives the closest stamp of the wanted kind. */
int tiled_palette_find(const TiledPalette *palette, const Stamp *wanted);
int tiled_palette_tile_of_room(const TiledPalette *palette, int32_t room);
int tiled_palette_tile_of_terrain(const TiledPalette *palette, int index);
int tiled_palette_rows(const TiledPalette *palette);
