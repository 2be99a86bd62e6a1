/* Where the workbench keeps levels and recipes: in two folders of the user's. */
#pragma once

#include "base/file.h"
#include "studio/album.h"

#define SHELF_OF_LEVELS "levels"
#define SHELF_OF_RECIPES "recipes"

/* The path for a name as the designer typed it. Makes the folder, and refuses a name that is no plain file
 * name. */
bool shelf_path(const char *user_folder, const char *shelf, const char *name, const char *ending, Path *path,
                Error *error);
/* Writes every page with unsaved edits under a free name, unsaved-N.json. */
bool shelf_rescue(const char *user_folder, const Album *album, Error *error);
