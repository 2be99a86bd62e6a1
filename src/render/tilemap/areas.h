/* How the kinds of terrain that join into pools and patches look, from assets/terrain/areas.json. A kind that
 * is not listed there is drawn from tiles/ID.svg. Lengths are in 64ths of a tile. */
#pragma once

#include "game/rules/effects.h"
#include "render/tilemap/theme.h"

enum { MOST_AREAS = 32, MOST_AREA_LAYERS = 10, LONGEST_DROP = 32 };

/* The shape of the area, filled with a colour or a picture. */
typedef struct {
    int inset; /* from the shore; below 0 it spreads onto the floor around */
    int drop;  /* how much further its north edge lies to the south, which makes a bank */
    char colour[sizeof "#rrggbb"];
    char picture[PICTURE_NAME_SIZE]; /* in areas/: repeats every two tiles */
    int opacity;                     /* percent */
} AreaLayer;

typedef struct {
    char id[RULES_ID_SIZE];
    int waviness, roughness;            /* how far the shore strays, in long and in short bends */
    AreaLayer layers[MOST_AREA_LAYERS]; /* from the bottom up */
    int layer_count;
    PictureList marks; /* in areas/: one on each tile */
} Area;

typedef struct {
    Area areas[MOST_AREAS];
    int count;
    /* Ornaments of the themes that would pass for terrain, in a level that has any. */
    PictureList hidden_ornaments, faint_ornaments;
} Areas;

/* Errors begin with the path. */
bool areas_load(const char *assets, Areas *areas, Error *error);
/* NULL if this kind of terrain is not an area. */
const Area *areas_find(const Areas *areas, const char *id);
