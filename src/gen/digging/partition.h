/* The one step from open tiles to a layout (see gen/stage.h), in time about linear in the map.
 *
 *     Ground ground = ground_new(width, height);
 *     ... ground_dig, ground_add_chamber; for a maze, ground_carve_chambers ...
 *     draft->level = partition_ground(&ground, &USUAL_PARTITION);
 *     ground_free(&ground);
 *
 * Open space is cut at its narrow places, with an open border along every cut. A chamber stays one room. */
#pragma once

#include "gen/digging/ground.h"
#include "level/level.h"

/* Sizes are in tiles. The two upper ones give way where a sliver has to join a room. */
typedef struct {
    int smallest_room;   /* holds for all but chambers, unless the whole floor is smaller */
    int largest_cavern;  /* larger ones are divided */
    int longest_passage; /* likewise */
    int smallest_pocket; /* smaller ones are filled, and the others joined */
    bool open_chambers;  /* whether chambers too get open borders, and not walls for doors to go in */
} Partition;

extern const Partition USUAL_PARTITION;

/* Joins the ground's pockets first, which changes it. Each chamber must be one piece; chambers keep their
 * numbers as rooms. Solid rock gives a level without rooms. The caller frees the level. */
Level *partition_ground(Ground *ground, const Partition *wishes);
