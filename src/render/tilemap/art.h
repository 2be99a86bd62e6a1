/* The terrain's pictures in one theme at one zoom, each rasterised when it is first needed. */
#pragma once

#include "render/tilemap/areas.h"
#include "render/tilemap/sheet.h"
#include "render/tilemap/theme.h"

typedef struct {
    uint64_t key;
    Sprite sprite;
} KeptSprite;

/* Start from one that is zeroed but for what it borrows. */
typedef struct {
    const char *assets;     /* borrowed */
    const Paints *drawn_in; /* borrowed */
    const Areas *areas;     /* borrowed */
    const Theme *theme;
    int tile; /* in pixels */
    KeptSprite *kept;
    int count, capacity;
} TilemapArt;

/* Drops the pictures if the theme or the zoom is new. */
void tilemap_art_choose(TilemapArt *art, const Theme *theme, int tile);
void tilemap_art_clear(TilemapArt *art);

/* The square picture FOLDER/NAMEENDING.svg of the assets, `span` 64ths of a tile wide. It is empty if the
 * file is missing or broken, and lasts until the pictures are dropped. */
Sprite tilemap_art_sprite(TilemapArt *art, const char *folder, const char *name, const char *ending,
                          int span);
