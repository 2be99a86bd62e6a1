/* A recipe: one layout, one structure and one populate stage, with their parameters. */
#pragma once

#include "base/data_folders.h"
#include "base/json.h"

#define RECIPE_FORMAT "evodelve-recipe"

typedef struct Recipe Recipe;

/* `name_or_path` is a name in recipes/ of the data, or a file. Errors name the file and the key. */
Recipe *recipe_load(DataFolders data, const char *name_or_path, Error *error);
Recipe *recipe_from_json(const cJSON *document, DataFolders data, Error *error);
Recipe *recipe_clone(const Recipe *recipe);
/* Accepts NULL. */
void recipe_free(Recipe *recipe);

const char *recipe_name(const Recipe *recipe);
/* One sentence for a listing. */
const char *recipe_about(const Recipe *recipe);
/* Every parameter with its value, range and help, as lines of text. The caller frees it. */
char *recipe_describe(const Recipe *recipe);

/* Applies "KEY=VALUE". KEY is a parameter, as `rooms` or `layout.rooms`. On failure the recipe is unchanged. */
bool recipe_set(Recipe *recipe, const char *assignment, Error *error);
/* Refuses parameters that cannot be met together, naming them. `generate` makes this check too. */
bool recipe_check(const Recipe *recipe, Error *error);
