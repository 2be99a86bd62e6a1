/* The populate stage `paced`: bosses, monsters and loot by the order in which rooms open, and by depth. */
#pragma once

#include "gen/stage.h"

extern const Stage PACED;
