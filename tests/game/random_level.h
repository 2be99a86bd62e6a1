/* Awkward little levels for property tests: ragged rooms, one-tile corridors, and every kind of door and
 * content. */
#pragma once

#include "level/level.h"

/* Valid, for a party of 3 to 8. */
Level *random_level(uint64_t seed, int monsters);
