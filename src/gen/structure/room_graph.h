/* The rooms of a layout, numbered from 0, and the doors that could join them. A tile holds one door at most,
 * so the graph has only doors that all fit at once: any choice of its edges can be built. */
#pragma once

#include "level/level.h"

/* The place for a door, as near the middle of the longest wall between two rooms as can be. */
typedef struct {
    int rooms[2];
    Point tiles[2];
    int wall_length;
} Passage;

typedef struct {
    int room, passage;
} Exit;

typedef struct {
    int area;
    int open_area;             /* less, the less of its bounding box the room fills */
    Point middle, first, last; /* the last two are corners of that box */
    Exit *exits;
    int exit_count;
} Node;

typedef struct {
    Node *rooms;
    int room_count;
    Passage *passages; /* longest wall first */
    int passage_count;
    bool is_connected;

    Exit *exits;
} RoomGraph;

/* The level's rooms have the ids from 1 on, without a gap. */
RoomGraph room_graph_new(const Level *level);
void room_graph_free(RoomGraph *graph);
