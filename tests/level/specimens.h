/* Levels that try a file form hard, and a way to compare what comes back. */
#pragma once

#include "level/level.h"

/* A file of tests/levels, valid or not. */
Level *specimen_load(const char *name);
/* Of sound form, but breaking every rule of validity, with extreme ids and awkward text. */
Level *specimen_scrambled(uint64_t seed);
void assert_same_level(const Level *level, const Level *other);
