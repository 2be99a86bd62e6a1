/* The shortest way to the orb that a set of branches allows.
 *
 * Key i opens branch i. The first key lies far from the start in the commons, each other one in the tail of
 * the branch before, and the orb in the tail of the last. With shortcuts, the key found in a tail also opens
 * a back door from there to the commons, which spares the walk back and gives nothing away. */
#pragma once

#include "gen/structure/branches.h"

enum { UNLOCKED = -1, WALLED_UP = MOST_BRANCHES };

/* Working memory that holds the last result. Only solution_path_new allocates. */
typedef struct {
    int stops[MOST_BRANCHES + 1]; /* the room of each key, then that of the orb */
    int room_count;               /* different rooms on the way */
    int retraced;                 /* times that it enters a room again */
    int first_leg;                /* doors between the start and the first key */
    bool *rooms, *passages;       /* which of each it uses */

    const RoomGraph *graph; /* borrowed */
    bool shortcuts;
    int guard_area;
    int *needs; /* solution_path_key_for each passage */
    int *queue, *steps;
    Exit *way_back;
} SolutionPath;

/* The first key goes to a room of `guard_area` tiles or more, if the commons have one besides the start. */
SolutionPath solution_path_new(const RoomGraph *graph, bool shortcuts, int guard_area);
void solution_path_free(SolutionPath *route);
/* The branches must be valid. */
void solution_path_trace(SolutionPath *route, const Branches *branches);
/* The key that a passage would need, UNLOCKED, or WALLED_UP if it may have no door. An open border or a
 * corridor's mouth is never walled up: where it leaves a branch, it takes the later key of its two sides. */
int solution_path_key_for(const SolutionPath *route, const Branches *branches, const Passage *passage);
