/* Recipe and seed in, valid level out. */
#pragma once

#include "gen/observer.h"
#include "gen/recipe.h"
#include "gen/regenerate/kept_parts.h"
#include "level/level.h"

enum { GENERATE_DEEPEST = LEVEL_DEEPEST, GENERATE_MOST_ATTEMPTS = 12 };

/* `depth` counts floors from 1; deeper ones are harder. The observer may be NULL. Reads no file, and may run
 * on several threads with one recipe. Returns NULL if cancelled, or if the recipe cannot be met. */
Level *generate(const Recipe *recipe, uint64_t seed, int depth, const Observer *observer, Error *error);

/* The same, but keeps part of an earlier level, with its theme and menace. If that part cannot be built on,
 * the error says what to mend. Where the recipe's structure is `as-built` and its layout makes no doors,
 * `evolved-branches` stands in. The origin has `regenerated` in place of `seed`, which alone would give
 * another level. A kept parts that is NULL or keeps nothing makes this `generate`. */
Level *generate_from(const Recipe *recipe, const KeptParts *kept_parts, uint64_t seed, int depth,
                     const Observer *observer, Error *error);
/* Whether the recipe's layout can be made around pinned rooms. */
bool generate_can_pin(const Recipe *recipe);
