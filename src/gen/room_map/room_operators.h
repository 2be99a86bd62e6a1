/* The operators of the room phase: the six of Vegricht 5.1.4, and one of ours. They know nothing of fitness.
 * Each keeps every room in one piece, allocates nothing, and returns whether it changed the map. */
#pragma once

#include "gen/room_map/room_map.h"

typedef bool (*RoomOperator)(RoomMap *map, RoomScratch *scratch, Random *random);

/* Digs a map of solid rock at random (Vegricht 5.1.2). Each cell stays rock with the given probability. */
void rooms_scatter(RoomMap *map, double rock_probability, Random *random);

/* Turns one cell from floor to rock, or from rock to floor. */
bool rooms_flip_cell(RoomMap *map, RoomScratch *scratch, Random *random);
/* Merges a room, more likely a small one, with a neighbour. */
bool rooms_join(RoomMap *map, RoomScratch *scratch, Random *random);
/* Halves a room, more likely a large one, by flooding it from both ends. */
bool rooms_split(RoomMap *map, RoomScratch *scratch, Random *random);
/* Turns a room, much more likely a small one, to rock. */
bool rooms_remove(RoomMap *map, RoomScratch *scratch, Random *random);
/* Gives a lone cell of rock, or a room of one cell, to a room beside it. */
bool rooms_fill_hole(RoomMap *map, RoomScratch *scratch, Random *random);
/* Grows a room into the rock along one of its straight edges. */
bool rooms_extend_edge(RoomMap *map, RoomScratch *scratch, Random *random);
/* Ours: a room gives up one straight edge to what lies beyond, so that walls can move in both directions. */
bool rooms_yield_edge(RoomMap *map, RoomScratch *scratch, Random *random);
