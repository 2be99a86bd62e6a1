/* Dens and tunnels from a drunkard's walk (Thomasson 3.3). */
#pragma once

#include "gen/stage.h"

extern const Stage DRUNKARD;
