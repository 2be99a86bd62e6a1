/* The level file. Reading checks the form alone; level/validate.h checks that the level can be played. */
#pragma once

#include "base/error.h"
#include "level/level.h"

#define LEVEL_FORMAT "evodelve-level"
enum { LEVEL_VERSION = 1 };

/* Keys that this version does not know are kept, unless they look like a misspelling of one that it does. */
Level *level_from_json(const cJSON *document, Error *error);
cJSON *level_to_json(const Level *level);

/* Reads and validates. Errors begin with the path. */
Level *level_load(const char *path, Error *error);
bool level_save(const Level *level, const char *path, Error *error);
