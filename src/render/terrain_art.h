/* The terrain's pictures in one theme at one zoom, each rasterised when it is first needed. */
#pragma once

#include "render/terrain_sheet.h"
#include "render/terrain_theme.h"

typedef struct {
    uint64_t key;
    Sprite sprite;
} KeptSprite;

/* Start from one that is zeroed but for what it borrows. */
typedef struct {
    const char *assets;     /* borrowed */
    const Paints *drawn_in; /* borrowed */
    const Theme *theme;
    int tile; /* in pixels */
    KeptSprite *kept;
    int count, capacity;
} TerrainArt;

/* Drops the pictures if the theme or the zoom is new. */
void terrain_art_choose(TerrainArt *art, const Theme *theme, int tile);
void terrain_art_clear(TerrainArt *art);

/* The square picture FOLDER/NAMEENDING.svg of the assets, `span` 64ths of a tile wide. It is empty if the
 * file is missing or broken, and lasts until the pictures are dropped. */
Sprite terrain_art_sprite(TerrainArt *art, const char *folder, const char *name, const char *ending,
                          int span);
