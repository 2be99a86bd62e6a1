/* Corridors between the rectangular chambers of a Ground, and the ornaments that tell chambers apart. */
#pragma once

#include "gen/digging/ground.h"

/* Tiles of rock that a corridor between the two would cross, at least. */
int chambers_gap(Box a, Box b);
/* Straight where the two face each other, and otherwise with one bend. Chambers in the way stay whole. */
void chambers_join(Ground *ground, Box a, Box b, Random *random);

/* Both come after the corridors. They leave the chamber whole with all its ways out, and a small one alone.
 */
void chamber_raise_pillars(Ground *ground, Box box);
void chamber_cut_corners(Ground *ground, Box box);
