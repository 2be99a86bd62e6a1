/* Branches as subtrees of a spanning tree, after Vegricht's algorithm 5. Unlike chains they fit any layout.
 *
 * In such Branches every room's `previous` is its parent in a tree rooted at the start. A branch is what lies
 * under its head, less the branches further down, which must have later keys. Its tail is the chamber chosen
 * for its prize. The tree takes wide open borders first, so that its subtrees part at narrow places.
 *
 * Only subtree_scratch_new allocates. */
#pragma once

#include "gen/structure/branch_fitness.h"

/* What is known of the rooms under one room, itself included. */
typedef struct {
    int depth;
    int rooms, chambers, lairs; /* outside all branches so far */
    int lock_cost;              /* of the open borders that lead out */
    bool holds_branch;
} Subtree;

/* Working memory. Belongs to one thread. */
typedef struct {
    const RoomGraph *graph;     /* borrowed, and connected */
    const BranchWishes *wishes; /* borrowed */
    Subtree *under;
    int *order; /* parents before children */
    int *next;  /* links the queues of exits */
} SubtreeScratch;

SubtreeScratch subtree_scratch_new(const RoomGraph *graph, const BranchWishes *wishes);
void subtree_scratch_free(SubtreeScratch *subtree_scratch);

/* Grows a tree from a random start and cuts off `count` branches. False if they do not fit this tree. */
bool subtrees_plant(Branches *branches, int count, SubtreeScratch *subtree_scratch, Random *random);
/* Shifts the start, a lock or a room's parent, or swaps two keys. To be settled afterwards. */
void subtrees_change(Branches *branches, const SubtreeScratch *subtree_scratch, Random *random);
/* Works out each room's branch, and each branch's length and tail, from the tree and the heads. False if the
 * branches cannot be opened in order, or one has no chamber for its prize. */
bool subtrees_settle(Branches *branches, SubtreeScratch *subtree_scratch);
