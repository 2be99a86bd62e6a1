/* Recipe and seed in, valid level out. */
#pragma once

#include "gen/recipe.h"
#include "level/level.h"

typedef struct {
    const char *activity; /* a constant phrase for the player, such as "Evolving rooms" */
    int permille;         /* of this attempt */
    int attempt;          /* 1, unless a stage had to start again */
} Progress;

/* Called on the generating thread every few milliseconds. Returning false cancels the work. */
typedef struct {
    bool (*report)(void *context, const Progress *progress);
    void *context;
} Observer;

/* `depth` counts floors from 1; deeper ones are harder. The observer may be NULL. Reads no file, and may run
 * on several threads with one recipe. Returns NULL if cancelled, or if the recipe cannot be met. */
Level *generate(const Recipe *recipe, uint64_t seed, int depth, const Observer *observer, Error *error);
