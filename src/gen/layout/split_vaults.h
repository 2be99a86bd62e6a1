/* Chambers in the leaves of a binary space partition (Thomasson 3.2). */
#pragma once

#include "gen/stage.h"

extern const Stage SPLIT_VAULTS;
