/* A valid level as a plain-text drawing with a legend. */
#pragma once

#include "level/level.h"

/* Tiles stand two characters apart, so that the walls and doors between them show. The caller frees it. */
char *level_to_text(const Level *level);
