/* The genome of the structure phase, and its operators: the five of Vegricht 5.2.4, and one of ours.
 * They know nothing of fitness.
 *
 * A branch is a chain of rooms, entered through a lock at its head. The rooms outside all branches are the
 * commons. Branches are valid when the start room is in the commons and large enough, the commons are
 * connected, and every head touches them. So a lock hides its own branch and nothing else.
 *
 * An operator returns whether it changed the genome, which it leaves valid. None allocates. */
#pragma once

#include "base/random.h"
#include "gen/structure/room_graph.h"

enum { MOST_BRANCHES = 12, COMMONS = -1, CHAIN_END = -1 };

typedef struct {
    int16_t branch;   /* or COMMONS */
    int16_t previous; /* towards the head, or CHAIN_END; but see gen/structure/subtrees.h */
} ChainLink;

typedef struct {
    int head, tail, length;
} Branch;

/* Plain bytes, so it can be copied. */
typedef struct {
    int start;
    int count;
    Branch list[MOST_BRANCHES];
    ChainLink rooms[];
} Branches;

/* What the operators work on, with their working memory. Belongs to one thread. */
typedef struct {
    const RoomGraph *graph; /* borrowed */
    int start_area;         /* the fewest tiles of a start room */

    Branches *backup;
    int *queue;
    bool *seen;
} BranchScratch;

typedef bool (*BranchOperator)(Branches *branches, BranchScratch *scratch, Random *random);

size_t branches_bytes(const RoomGraph *graph);
BranchScratch branch_scratch_new(const RoomGraph *graph, int start_area);
void branch_scratch_free(BranchScratch *scratch);

/* Whether the commons hold the start, are connected and touch every head. The operators keep chains whole by
 * themselves; this is what a change can break from afar. The first works on sets of rooms if they fit a word.
 */
bool branches_in_reach(const Branches *branches, BranchScratch *scratch);
bool branches_in_reach_plain(const Branches *branches, BranchScratch *scratch);

/* A random start room, and `count` branches of one room. If they do not fit it returns false, and the genome
 * is not to be used. */
bool branches_scatter(Branches *branches, int count, BranchScratch *scratch, Random *random);

/* Adds a room of the commons to the tail of a branch. */
bool branches_extend(Branches *branches, BranchScratch *scratch, Random *random);
/* Gives the tail of a branch back to the commons. */
bool branches_compress(Branches *branches, BranchScratch *scratch, Random *random);
/* Removes a branch, and plants it anew with one room. */
bool branches_replace(Branches *branches, BranchScratch *scratch, Random *random);
/* Swaps the head and the tail of a branch. */
bool branches_reverse(Branches *branches, BranchScratch *scratch, Random *random);
/* Moves the start to a neighbouring room, and on from there until a room is large enough. */
bool branches_shift_start(Branches *branches, BranchScratch *scratch, Random *random);
/* Ours: adds a room of the commons before the head. A branch in a blind alley can grow in no other way. */
bool branches_advance_lock(Branches *branches, BranchScratch *scratch, Random *random);
