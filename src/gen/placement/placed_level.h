/* Makes a playable level of a placed map with regions. The party starts at the origin. Each event room holds
 * the key to the next, and the last holds the orb. */
#pragma once

#include "gen/placement/fitness.h"

typedef struct {
    int secret_rooms, shops; /* each is added only where it fits */
} ExtraRooms;

/* NULL unless the placed map has all the placement limits's rooms and event rooms, each backed as it asks.
 * The placed map may not be built again afterwards. */
Level *placed_level_build(PlacedMap *placed_map, const PlacementModel *model,
                          const PlacementLimits *placement_limits, ExtraRooms extra_rooms, Random *random);
