/* The layout stage `mission`: a mission from a grammar, embedded in room templates, with its own doors,
 * locks, keys and orb (Wang, "Game Design Goal Oriented Approach for Procedural Content Generation"). The
 * level records the mission, and the room of each task, under the key "mission". */
#pragma once

#include "gen/stage.h"

extern const Stage EMBEDDED_MISSION;
