/* The terrain that a regenerated level keeps; gen/regenerate/kept_parts.h says which that is. */
#pragma once

#include "gen/regenerate/kept_parts.h"

/* Clears the rest from a clone of the earlier level. */
void kept_terrain_select(Level *kept, const KeptParts *kept_parts);
/* Copies it to the same tiles of a bare level that has its floor. */
void kept_terrain_copy(Level *level, const Level *kept);
/* Doors and content avoid kept terrain, but a new open border cannot, and painted terrain may break rule 7 by
 * itself. Such a room loses what hurts or blocks: at its doors, borders and content, or else all of it. */
void kept_terrain_give_way(Level *level);
