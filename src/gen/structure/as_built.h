/* The structure stage `as-built`, for layouts that make their own doors, locks, keys and orb. */
#pragma once

#include "gen/stage.h"

extern const Stage AS_BUILT;

/* Refuses a layout that leaves nothing to keep. */
bool as_built_accepts(const Stage *layout, Error *error);
/* Takes out a layout's doors and content, if it has any, for another structure stage to make anew. */
void as_built_discard(Level *level);
