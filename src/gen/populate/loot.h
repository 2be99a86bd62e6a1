/* Treasure and items: first in the dead ends, then before the lair, then in the lulls between fights. */
#pragma once

#include "gen/populate/tour.h"
#include "gen/spots.h"

/* Comes after the monsters. Places less only if the rooms run out of tiles. */
void loot_place(const Spots *spots, const Visit *tour, int treasures, int items);
