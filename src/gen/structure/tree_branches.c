#include "gen/structure/tree_branches.h"

#include "gen/replay.h"
#include "gen/structure/locksmith.h"

typedef struct {
    Locking locking; /* first, for the offsets in LOCKING_PARAMETERS */
    int trees;
} Settings;

static const Parameter PARAMETERS[] = {
    LOCKING_PARAMETERS,
    {PARAMETER(Settings, trees), PARAMETER_WHOLE, 1, 10000, 100, "Spanning trees to choose from"},
    {0},
};

static bool run(const void *stage_settings, Draft *draft, Error *error)
{
    const Settings *settings = stage_settings;
    Locksmith *smith = locksmith_new(&settings->locking, draft, SHAPE_SUBTREES);
    bool built = locksmith_plant(smith, settings->trees, draft)
                     ? locksmith_build(smith, smith->best, draft, error)
                     : locksmith_refuse(smith, error);
    locksmith_free(smith);
    if (built)
        replay_structure(draft);
    return built;
}

const Stage TREE_BRANCHES = {
    .kind = STAGE_STRUCTURE,
    .name = "tree-branches",
    .about = "Subtrees of a spanning tree become the locked branches.",
    .activity = "Placing locks and keys",
    .parameters = PARAMETERS,
    .settings_size = sizeof(Settings),
    .check = locking_check,
    .run = run,
};
