/* Pinned rooms for a layout that cannot build around them. It makes several maps of its own; the pinned rooms
 * are set into the one, or the mirror image, that they damage least, and the rooms about them are mended. */
#pragma once

#include "gen/stage.h"

/* The layout's maps must have the size that its settings name, and no structure worth keeping. */
bool splice_suits(const Stage *layout);
/* Stands in for `run_around`. */
bool splice_build(const Stage *layout, const void *settings, Draft *draft, Error *error);
