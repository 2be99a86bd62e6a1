/* Treasure and items: first in the dead ends, then before the lair, then in the lulls between fights. */
#pragma once

#include "gen/geometry/spots.h"
#include "gen/populate/tour.h"

/* Comes after the monsters. Places less only if the rooms run out of tiles. */
void loot_place(const Spots *spots, const TourRoom *tour, int treasures, int items);
