/* The chromosome of Valtchanov and Brown's "Evolving Dungeon Crawler Levels With Relative Placement", and its
 * operators. A node names a template and the door by which it meets its parent; it takes the parent's next
 * free door. The operators expect a tree that placed_map_build has pruned, and leave one that it must. */
#pragma once

#include "base/random.h"
#include "gen/placement/model.h"

/* Tiles that are not templates: one walls up a door, and the other is a deleted node, with all below it. */
enum { TILE_NOTHING = 254, TILE_DELETED = 255 };

typedef struct {
    uint16_t parent; /* comes earlier; siblings are in the order of their nodes */
    uint8_t tile, door;
    bool has_free_door;
} RoomNode;

enum { TREE_MOST_ROOMS = 1000, TREE_NODES_PER_ROOM = 4, TREE_SPARE_NODES = 32 };
enum { TREE_MOST_NODES = TREE_MOST_ROOMS * TREE_NODES_PER_ROOM + TREE_SPARE_NODES };

typedef struct {
    int count, capacity; /* nodes that do not fit are dropped */
    int frozen;          /* the first nodes, which are placed first and never change; the root is one */
    RoomNode nodes[];
} RoomTree;

size_t room_tree_bytes(int most_rooms);
/* Just an entrance. */
void room_tree_plant(RoomTree *tree, int most_rooms, const PlacementModel *model, Random *random);
/* Leaves the capacity of `tree` as that of `source`. */
void room_tree_copy(RoomTree *tree, const RoomTree *source);

/* The children, which arrive as copies of the parents, exchange a random subtree. */
void room_tree_cross(const RoomTree *const parents[2], RoomTree *const children[2], Random *random);
/* Gives three nodes with a free door four new children each. */
void room_tree_grow(RoomTree *tree, const PlacementModel *model, Random *random);
/* A random leaf becomes TILE_NOTHING, or is deleted if it was that. */
void room_tree_trim(RoomTree *tree, Random *random);
/* Gives two nodes a new tile and door. */
void room_tree_change(RoomTree *tree, const PlacementModel *model, Random *random);
