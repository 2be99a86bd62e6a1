/* What those who make levels need of the data's terrain.json: which kinds there are, and how each is walked
 * on. The rest of that file belongs to the rules, which check it. */
#pragma once

#include "base/data_folders.h"
#include "level/level.h"

typedef struct {
    char id[LEVEL_NAME_SIZE];
    TerrainWalk walk;
} TerrainKind;

typedef struct {
    TerrainKind items[LEVEL_MOST_TERRAIN_KINDS]; /* in the file's order */
    int count;
} TerrainKinds;

/* The caller releases the result with free(). Errors begin with the path. */
TerrainKinds *terrain_kinds_load(DataFolders data, Error *error);
/* In any letter case; NULL if there is none. */
const TerrainKind *terrain_kinds_find(const TerrainKinds *kinds, const char *id);

/* How a kind is shown where it has no picture: in text, on plans and in Tiled. */
typedef struct {
    const char *id;
    TerrainWalk walk; /* in the shipped data */
    char mark;
    uint32_t colour; /* 0xRRGGBB */
} TerrainSymbol;

enum { TERRAIN_SYMBOL_COUNT = 18 };
extern const TerrainSymbol TERRAIN_SYMBOLS[TERRAIN_SYMBOL_COUNT];

/* A kind that is not among them is shown by its walk. */
const TerrainSymbol *terrain_symbol(const TerrainEntry *entry);
