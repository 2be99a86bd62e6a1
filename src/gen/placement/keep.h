/* Makes a playable level of a compound with regions. The party starts at the origin. Each event room holds
 * the key to the next, and the last holds the orb. */
#pragma once

#include "gen/placement/appraisal.h"

typedef struct {
    int secret_rooms, shops; /* each is added only where it fits */
} Annexes;

/* NULL unless the compound has all the charter's rooms and event rooms, each backed as it asks.
 * The compound may not be built again afterwards. */
Level *keep_build(Compound *compound, const PlacementModel *model, const Charter *charter, Annexes annexes,
                  Random *random);
