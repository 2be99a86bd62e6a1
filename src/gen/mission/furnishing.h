/* Puts the keys of an embedded mission, and whatever its symbols hold, into their rooms. */
#pragma once

#include "gen/mission/embedding.h"

/* The level has all its doors, and the embedding is in its coordinates. Sets the start and goal rooms too. */
bool furnish_mission(const Itinerary *itinerary, const Embedding *embedding, int boss_tier, Random *random,
                     Level *level, Error *error);
