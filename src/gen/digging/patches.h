/* The first half of gen/digging/partition.h: open ground is cut into small patches that end at narrow places.
 */
#pragma once

#include "gen/digging/ground.h"

/* A passage is one tile wide; every tile of a cavern lies in an open square of four. */
typedef enum { PATCH_ROCK, PATCH_CHAMBER, PATCH_CAVERN, PATCH_PASSAGE } PatchKind;

typedef struct {
    PatchKind kind;
    int area;
} Patch;

/* Patch 0 is the rock, and the chambers follow under their own numbers. Each other patch is one piece. */
typedef struct {
    int *of_tile;
    Patch *items;
    int count;
} Patches;

/* A patch reaches about `radius` steps from its middle. */
Patches patches_new(const Ground *ground, int radius);
void patches_free(Patches *patches);
