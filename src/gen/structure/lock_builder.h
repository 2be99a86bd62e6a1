/* What the stages `evolved-branches` and `tree-branches` share: their parameters, the survey of the layout,
 * the search for subtrees that fit, and the building of the result. */
#pragma once

#include "gen/stage.h"
#include "gen/structure/subtrees.h"

typedef struct {
    int party_size, branches;
    Decimal branch_share, route_share, loops_per_room, archway_share;
    bool shortcuts;
} Locking;

/* Its rows, for a stage whose settings begin with a Locking. */
/* clang-format off */
#define LOCKING_PARAMETERS                                                                                   \
    {PARAMETER(Locking, party_size), PARAMETER_WHOLE, LEVEL_SMALLEST_PARTY, LEVEL_LARGEST_PARTY,             \
     LEVEL_USUAL_PARTY, "Heroes that the start room holds"},                                                 \
    {PARAMETER(Locking, branches), PARAMETER_WHOLE, 1, MOST_BRANCHES, 3, "Locked branches, and so keys"},    \
    {PARAMETER(Locking, branch_share), PARAMETER_DECIMAL, 100, 900, 500,                                     \
     "Of the rooms that should lie behind locks"},                                                           \
    {PARAMETER(Locking, route_share), PARAMETER_DECIMAL, 100, 1000, 750,                                     \
     "Of the rooms that the way to the orb should cross"},                                                   \
    {PARAMETER(Locking, loops_per_room), PARAMETER_DECIMAL, 0, 500, 100, "Extra doors that close loops"},    \
    {PARAMETER(Locking, archway_share), PARAMETER_DECIMAL, 0, 1000, 250,                                     \
     "Of the ordinary doors that are archways"},                                                             \
    {PARAMETER(Locking, shortcuts), PARAMETER_SWITCH, false, true, true,                                     \
     "Whether the key at a branch's end may open a way out of it"}
/* clang-format on */

typedef enum { SHAPE_CHAINS_IF_THEY_FIT, SHAPE_SUBTREES } BranchShape;

typedef struct {
    const Locking *settings; /* borrowed */
    RoomGraph graph;
    bool has_chains; /* or else subtrees */
    BranchWishes wishes;
    SolutionPath route;
    SubtreeScratch subtree_scratch;
    Branches *best, *trial;
} LockBuilder;

/* Chains fit a layout of enough chambers, close-packed and with walls between them. The caller frees the
 * result. */
LockBuilder *lock_builder_new(const Locking *settings, Draft *draft, BranchShape shape);
void lock_builder_free(LockBuilder *builder);

/* Leaves in `best` the fittest of so many trees, and tries more while none is sound. False if none was, or if
 * the draft was cancelled. */
bool lock_builder_plant(LockBuilder *builder, int trees, Draft *draft);
/* Gives the draft's level its doors, keys and orb. */
bool lock_builder_build(LockBuilder *builder, const Branches *branches, Draft *draft, Error *error);
/* The same on a copy of the level, for a preview. */
Level *lock_builder_sketch(LockBuilder *builder, const Branches *branches, const Draft *draft);
/* Says that the branches found no place, and returns false. */
bool lock_builder_refuse(const LockBuilder *builder, Error *error);
/* The `check` of both stages. */
bool locking_check(const void *stage_settings, LayoutSize *layout_size, Error *error);
