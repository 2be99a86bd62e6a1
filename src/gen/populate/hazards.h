/* Traps and wares cost whoever steps on them, so there must always be a way round. */
#pragma once

#include "gen/geometry/spots.h"
#include "gen/populate/tour.h"

/* Whether no hazard touches the tile, and its neighbours in the room are joined by the ring around it.
 * Hazards on such tiles, if they do not touch each other, never cut a room in two. */
bool hazard_can_be_skirted(const Spots *spots, Point tile);
/* Lays out two wares in a quiet room, late in the tour. Does nothing if no such room has the space. */
void hazards_open_shop(const Spots *spots, const TourRoom *tour);
