/* The populate stage `evolved-encounters`, after Wang: `paced` plans the floor, and then a genetic algorithm
 * decides where each room's monsters and traps stand. What earlier stages placed stays, and is counted. */
#pragma once

#include "gen/stage.h"

extern const Stage EVOLVED_ENCOUNTERS;
