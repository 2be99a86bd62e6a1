/* A recipe: one stage of each kind, with their parameters. Where its file names no terrain stage it has
 * `bare`. */
#pragma once

#include "base/data_folders.h"
#include "base/json.h"
#include "gen/stage.h"

#define DEFAULT_RECIPE "warren"
#define RECIPE_FORMAT "evodelve-recipe"
enum { RECIPE_VERSION = 1 };

typedef struct Recipe Recipe;

/* `name_or_path` is a name in recipes/ of the data, or a file. Errors name the file and the key. The recipe
 * borrows the strings of `data`. */
Recipe *recipe_load(DataFolders data, const char *name_or_path, Error *error);
/* The file that recipe_load would read. */
bool recipe_find(DataFolders data, const char *name_or_path, Path *path, Error *error);
Recipe *recipe_from_json(const cJSON *document, DataFolders data, Error *error);
/* A whole recipe file, with every parameter. The caller deletes it. */
cJSON *recipe_to_json(const Recipe *recipe);
Recipe *recipe_clone(const Recipe *recipe);
/* A clone with the overrides of the file's `campaign` applied, and none left. Reads no file and cannot fail.
 * A stage whose files are overridden, or which is replaced, comes as the file had it, without later changes.
 */
Recipe *recipe_for_campaign(const Recipe *recipe);
/* Accepts NULL. */
void recipe_free(Recipe *recipe);

const char *recipe_name(const Recipe *recipe);
/* One sentence for a listing. */
const char *recipe_about(const Recipe *recipe);
/* The floor that it makes unless another is asked for; 0 if it names none. */
int recipe_depth(const Recipe *recipe);
/* Every parameter with its value, range and help, as lines of text. The caller frees it. */
char *recipe_describe(const Recipe *recipe);

/* Applies "KEY=VALUE". KEY is a parameter, as `rooms` or `layout.rooms`. On failure the recipe is unchanged.
 */
bool recipe_set(Recipe *recipe, const char *assignment, Error *error);
/* Swaps in the stage for its kind, at its defaults, and loads its files. On failure the recipe is unchanged.
 */
bool recipe_choose_stage(Recipe *recipe, const Stage *stage, Error *error);
/* Sets a parameter of the recipe's stage of that kind, to a value as `parameter_get` gives it. Refuses a file
 * parameter, one of another stage, and a value out of range. Reads no file. */
bool recipe_put(Recipe *recipe, StageKind kind, const Parameter *parameter, int value, Error *error);
/* The name is trimmed, and cut to fit LEVEL_NAME_SIZE. */
void recipe_rename(Recipe *recipe, const char *name);
void recipe_set_about(Recipe *recipe, const char *about);
void recipe_set_depth(Recipe *recipe, int depth);
/* Refuses stages or parameters that cannot be met together, naming them. `generate` makes this check too. */
bool recipe_check(const Recipe *recipe, Error *error);

const Stage *recipe_stage(const Recipe *recipe, StageKind kind);
const void *recipe_settings(const Recipe *recipe, StageKind kind);
/* What the stage loaded from files, or NULL. */
const void *recipe_loaded(const Recipe *recipe, StageKind kind);
/* The recipe's themes repeat with depth, which counts from 1. "" if it names none. */
const char *recipe_theme(const Recipe *recipe, int depth);
/* Adds the stages but `bare`, each with all its parameters, to the object, as a recipe file has them. */
void recipe_write_stages(const Recipe *recipe, cJSON *object);
