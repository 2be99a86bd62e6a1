/* Rooms with no doors or content: what Vegricht's first phase hands to the second. */
#pragma once

#include "base/json.h"
#include "level/level.h"

#define LAYOUT_FORMAT "evodelve-layout"
enum { LAYOUT_VERSION = 1 };

/* The document for one map of the room experiments' results. */
cJSON *layout_to_json(const cJSON *map);
/* Takes a layout, or the rooms of a level. The result is as a layout stage would leave it: rooms numbered
 * without a gap, each whole, and all joined. A document with rooms in pieces or apart is refused. */
Level *layout_from_json(const cJSON *document, Error *error);
/* Errors begin with the path. */
Level *layout_load(const char *path, Error *error);
