/* The rooms of a valid level in the order in which a party meets them, and the part that each plays. */
#pragma once

#include "gen/stage.h"
#include "level/floor_plan.h"

typedef enum {
    ROLE_PLAIN,
    ROLE_START,
    ROLE_KEY,
    ROLE_LAIR,        /* holds the orb */
    ROLE_ANTECHAMBER, /* leads to the lair */
    ROLE_DEAD_END
} Role;

typedef struct {
    int room; /* of the plan */
    Role role;
    int round;            /* how many times keys must be fetched first */
    bool is_beside_start; /* one door or one corridor away from it, locked or not */
    bool is_corridor;     /* too narrow for monsters and loot */
    int space;            /* the tiles on which a fight can spread */
    bool sees_start;      /* through an archway or an open border */
    bool is_pinned;       /* by a designer: nothing is added to it, but a boss for a lair that has none */
} TourRoom;

/* One visit for each room: by the keys needed to reach it, then by distance, with a key's room after the
 * others that open with it, and the lair last. The caller frees the array. */
TourRoom *tour_new(const Level *level, const FloorPlan *plan);
void tour_mark_pinned(TourRoom *tour, const FloorPlan *plan, const Draft *draft);
/* The number of rooms by which monsters and loot are shared out. Three corridors count as one. */
int tour_estimate_rooms(const TourRoom *tour, int count);
