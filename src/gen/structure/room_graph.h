/* The rooms of a layout, numbered from 0, and the doors that could join them. A tile holds one door at most,
 * so the graph has only doors that all fit at once: any choice of its edges can be built. */
#pragma once

#include "level/level.h"

/* The place for a door, as near the middle of the longest wall between two rooms as can be.
 * An open border is a passage already, and needs its place only if it gets a lock. */
typedef struct {
    int rooms[2];
    Point tiles[2];
    int wall_length;
    int open_width; /* the edges of an open border; 0 for a wall */
    bool is_mouth;  /* of a corridor, which would otherwise end at a blank wall */
    bool has_tiles; /* false for a border on which no lock fits */
} Passage;

typedef struct {
    int room, passage;
} Exit;

enum { GRAPH_SET_ROOMS = 64 };

typedef struct {
    int area;
    int space; /* the tiles that count for a fight */
    bool is_corridor;
    bool bars_start, has_boss; /* false, unless the graph's owner says so */
    int key_cost, lair_cost;   /* to the fitness, of a key or the orb in it; likewise 0 */
    int open_area;             /* less, the less of its bounding box the room fills */
    Point middle, first, last; /* the last two are corners of that box */
    Exit *exits;
    int exit_count;
    uint64_t neighbours; /* bit r for an exit to room r; valid up to GRAPH_SET_ROOMS rooms */
} Node;

typedef struct {
    Node *rooms;
    int room_count;
    Passage *passages; /* doors, longest wall first; then open borders */
    int passage_count;
    bool is_connected;

    Exit *exits;
} RoomGraph;

/* The level's rooms have the ids from 1 on, without a gap. No door goes where something stands. */
RoomGraph room_graph_new(const Level *level);
/* With every door that the rooms allow, however cramped, as Vegricht has them. Small rooms come first. */
RoomGraph room_graph_new_dense(const Level *level);
void room_graph_free(RoomGraph *graph);
