/* The structure stage `evolved-branches`: NSGA-II over locked branches, after Vegricht 5.2. */
#pragma once

#include "gen/stage.h"

extern const Stage EVOLVED_BRANCHES;
