/* Where in a room a thing stands. Nothing stands in a doorway, on an open border or in a passage one tile
 * wide, and no monster next to a door. Only a key or the orb does, in a room that has no other tile. */
#pragma once

#include "base/random.h"
#include "level/floor_plan.h"

/* The plan is the level's. */
typedef struct {
    Level *level;
    const FloorPlan *plan;
    Random *random;
} Spots;

/* How many tiles hold an entity of this kind, in a room and on the whole level. */
int spots_count(const Spots *spots, int room, EntityKind kind);
int spots_count_all(const Spots *spots, EntityKind kind);
/* Whether a monster could be put on this floor tile. */
bool spots_suits_monster(const Spots *spots, Point tile);
/* How many more monsters the room's tiles could take. */
int spots_for_monsters(const Spots *spots, int room);

/* Each puts the entity on a free tile of the room and returns true, unless there is none.
 * A prize stands in the open, far from the doors; loot lies by a wall. */
bool spots_put_prize(const Spots *spots, int room, int entity);
bool spots_put_loot(const Spots *spots, int room, int entity);
/* A monster stands in front of the room's key or orb if it has one, and else near the room's middle. */
bool spots_put_monster(const Spots *spots, int room, int entity);
