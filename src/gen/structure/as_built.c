#include "gen/structure/as_built.h"

#include "gen/preview_steps.h"

typedef struct {
    int party_size;
} Settings;

static const Parameter PARAMETERS[] = {
    {PARAMETER(Settings, party_size), PARAMETER_WHOLE, LEVEL_SMALLEST_PARTY, LEVEL_LARGEST_PARTY,
     LEVEL_USUAL_PARTY, "Heroes that the start room holds"},
    {0},
};

bool as_built_accepts(const Stage *layout, Error *error)
{
    return layout->builds_structure ||
           error_set(error,
                     "structure: as-built needs a layout that makes its own doors, keys and orb, and %s "
                     "does not; use evolved-branches or tree-branches",
                     layout->name);
}

void as_built_discard(Level *level)
{
    for (int tile = 0; tile < level_tile_count(level); tile++)
        level->doors[tile] = level->content[tile] = 0;
    while (level->door_kind_count > 0)
        cJSON_Delete(level->door_kinds[--level->door_kind_count].extra);
    while (level->entity_count > 0)
        cJSON_Delete(level->entities[--level->entity_count].extra);
}

static bool run(const void *stage_settings, Draft *draft, Error *error)
{
    const Settings *settings = stage_settings;
    (void)error;
    draft->level->party_size = settings->party_size;
    preview_structure(draft);
    return true;
}

static bool check(const void *stage_settings, LayoutSize *layout_size, Error *error)
{
    (void)stage_settings;
    (void)layout_size;
    (void)error;
    return true;
}

const Stage AS_BUILT = {
    .kind = STAGE_STRUCTURE,
    .name = "as-built",
    .about = "Keeps the doors, locks, keys and orb that the layout made.",
    .activity = "Hanging the doors",
    .parameters = PARAMETERS,
    .settings_size = sizeof(Settings),
    .check = check,
    .run = run,
};
