/* Exports a level to Tiled, with a tileset in the game's art. */
#pragma once

#include "game/rules/rules.h"
#include "level/level.h"

/* Writes the map NAME.tmj and, beside it, its tileset NAME.tiles.png. The level need not be valid. The rules
 * give each species and item a stamp. */
bool tiled_save(const Level *level, const Rules *rules, const char *assets, const char *path, Error *error);
