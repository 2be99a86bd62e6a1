/* Recipe and seed in, valid level out. */
#pragma once

#include "gen/observer.h"
#include "gen/recipe.h"
#include "level/level.h"

enum { GENERATE_DEEPEST = 1000, GENERATE_MOST_ATTEMPTS = 12 };

/* `depth` counts floors from 1; deeper ones are harder. The observer may be NULL. Reads no file, and may run
 * on several threads with one recipe. Returns NULL if cancelled, or if the recipe cannot be met. */
Level *generate(const Recipe *recipe, uint64_t seed, int depth, const Observer *observer, Error *error);
