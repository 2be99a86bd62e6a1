/* The six rules of docs/formats.md that make a level sure to be finishable. */
#pragma once

#include "base/error.h"
#include "level/level.h"

/* The error describes the first fault, with its room, row and column. */
bool level_validate(const Level *level, Error *error);
