/* A level as a map for the Tiled editor, in its JSON format, as docs/formats.md describes it. A level that
 * has the form that level_from_json asks for comes back the same, valid or not. render/tiled_save.h writes
 * the map together with its picture. */
#pragma once

#include "base/error.h"
#include "level/tiled/tiled_palette.h"

/* The palette is this level's, and `image` names its picture, from the map's folder. */
cJSON *level_to_tiled(const Level *level, const TiledPalette *palette, const char *image);
/* Checks the form alone. External tilesets are looked for from `path`, which is the map's own. */
Level *level_from_tiled(const cJSON *map, const char *path, Error *error);
/* Whether the document is a map or a tileset. */
bool tiled_is_author_of(const cJSON *document);
