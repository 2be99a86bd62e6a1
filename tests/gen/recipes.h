/* Recipes and levels for tests. Each function fails the test rather than return NULL. */
#pragma once

#include "gen/generate.h"

/* The stages of `warren` at their defaults, whatever its file says, with small budgets. `assignments` is
 * KEY=VALUE pairs with spaces between. */
Recipe *quick_recipe(const char *assignments);
/* Cuts the budget of every search. */
void recipe_hurry(Recipe *recipe);
/* A shipped recipe, hurried. */
Recipe *hurried_recipe(const char *name);
Level *quick_level(const char *assignments, uint64_t seed, int depth);
Level *level_from(const Recipe *recipe, uint64_t seed, int depth);
/* Of the three matrices. */
uint64_t level_fingerprint(const Level *level);
