/* Where the workbench keeps levels and recipes: in two folders of the user's. */
#pragma once

#include "base/file.h"
#include "workbench/level_history.h"

#define LEVELS_FOLDER "levels"
#define RECIPES_FOLDER "recipes"

/* The path for a name as the designer typed it. Makes the folder, and refuses a name that is no plain file
 * name. */
bool design_file_path(const char *user_folder, const char *subfolder, const char *name, const char *ending,
                      Path *path, Error *error);
/* Writes every page with unsaved edits under a free name, unsaved-N.json. */
bool design_file_rescue(const char *user_folder, const LevelHistory *level_history, Error *error);
