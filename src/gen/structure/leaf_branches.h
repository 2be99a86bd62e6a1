/* Vegricht's algorithm 5: the start is the room with the most neighbours, and branches grow from the deepest
 * leaves of a breadth-first tree towards it. No chance is involved. */
#pragma once

#include "gen/structure/branches.h"

/* Makes `count` branches of about `wished_rooms` rooms in all. Each is a whole subtree, with its deepest room
 * as its tail, and `previous` holds the tree. The graph is connected. False if no room has `start_area`
 * tiles, or the tree has too few leaves. */
bool leaf_branches_make(Branches *branches, const RoomGraph *graph, int count, int wished_rooms,
                        int start_area);
