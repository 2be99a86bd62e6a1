/* Bosses and monsters, paced along a tour: danger rises, with quiet rooms between the fights. */
#pragma once

#include "base/error.h"
#include "gen/geometry/spots.h"
#include "gen/populate/tour.h"

typedef struct {
    int monsters; /* fewer, if the rooms cannot hold them */
    int fights;   /* rooms with monsters; more, if the monsters need them */
    int largest_group;
    int easiest_tier, hardest_tier;
    int boss_tier, boss_escort;
    int lesser_boss_tier; /* of the last key's guard, or 0 for none */
} EncounterPlan;

/* The lair or a key's room, if it has no tile for the guard that it needs; else NULL. */
const Room *encounters_find_cramped_room(const Spots *spots, const TourRoom *tour);
/* Fails if the lair or a key's room has no tile for a guard. */
bool encounters_place(const Spots *spots, const TourRoom *tour, const EncounterPlan *encounter_plan,
                      Error *error);
