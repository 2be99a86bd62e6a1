/* Opens a level in any of its forms: the level file, a Tiled map or a share code. The content tells which,
 * whatever the file is called. Errors begin with the path. */
#pragma once

#include "base/error.h"
#include "level/level.h"

/* Checks the form alone, so an unfinished level opens. level_load validates as well. */
Level *level_read_any(const char *path, Error *error);
/* Any JSON file as it is, but a Tiled map or a share code as the level file that it stands for. */
cJSON *level_file_as_json(const char *path, Error *error);
