/* The level file. Reading checks the form alone; level/validate.h checks that the level can be played. */
#pragma once

#include "base/error.h"
#include "level/level.h"

#define LEVEL_FORMAT "evodelve-level"
enum { LEVEL_VERSION = 1 };

/* Keys that this version does not know are kept, unless they look like a misspelling of one that it does. */
Level *level_from_json(const cJSON *document, Error *error);
cJSON *level_to_json(const Level *level);

/* For formats that hold the tiles in a way of their own: all but the format, version, size and matrices. The
 * level that is read into has its tiles and nothing else. */
cJSON *level_details_to_json(const Level *level);
bool level_read_details(Level *level, const cJSON *details, Error *error);
/* Each adds one entry to a legend. */
bool level_read_door_kind(Level *level, const cJSON *entry, Error *error);
bool level_read_entity(Level *level, const cJSON *entry, Error *error);
bool level_read_terrain_kind(Level *level, const cJSON *entry, Error *error);

/* Reads any form that level/formats/level_file.h does, and validates. Errors begin with the path. */
Level *level_load(const char *path, Error *error);
bool level_save(const Level *level, const char *path, Error *error);

/* The keys whose misspellings are kept as a level's own, not refused. Ends with NULL. */
extern const char *const LEVEL_ADDED_KEYS[];
