#include "gen/structure/tree_branches.h"

#include "gen/preview_steps.h"
#include "gen/structure/lock_builder.h"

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
    LockBuilder *builder = lock_builder_new(&settings->locking, draft, SHAPE_SUBTREES);
    bool built = lock_builder_plant(builder, settings->trees, draft)
                     ? lock_builder_build(builder, builder->best, draft, error)
                     : lock_builder_refuse(builder, error);
    lock_builder_free(builder);
    if (built)
        preview_structure(draft);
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
