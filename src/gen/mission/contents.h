/* Puts the keys of an embedded mission, and whatever its symbols hold, into their rooms. */
#pragma once

#include "gen/mission/embedding.h"

/* The level has all its doors, and the embedding is in its coordinates. Sets the start and goal rooms too. */
bool mission_place_contents(const RoomPlan *room_plan, const Embedding *embedding, int boss_tier,
                            Random *random, Level *level, Error *error);
