#include "gen/stage.h"

#include "base/memory.h"
#include "base/text.h"
#include "gen/layout/cellular_caves.h"
#include "gen/layout/drunkard.h"
#include "gen/layout/dug_mines.h"
#include "gen/layout/embedded_mission.h"
#include "gen/layout/evolved_rooms.h"
#include "gen/layout/extruded_rooms.h"
#include "gen/layout/labyrinth.h"
#include "gen/layout/mimic.h"
#include "gen/layout/placed_rooms.h"
#include "gen/layout/scattered_rooms.h"
#include "gen/layout/split_vaults.h"
#include "gen/populate/evolved_encounters.h"
#include "gen/populate/paced.h"
#include "gen/preview.h"
#include "gen/structure/as_built.h"
#include "gen/structure/evolved_branches.h"
#include "gen/structure/tree_branches.h"
#include "gen/terrain/terrain_stages.h"

enum { EVALUATIONS_BETWEEN_REPORTS = 128 };

const char *const STAGE_KIND_NAMES[] = {"layout", "structure", "populate", "terrain", NULL};

const Stage *const STAGES[] = {
    &EVOLVED_ROOMS,
    &EVOLVED_MAZE,
    &EVOLVED_LIKENESS,
    &EXTRUDED_ROOMS,
    &CELLULAR_CAVES,
    &SPLIT_VAULTS,
    &DUG_MINES,
    &DRUNKARD,
    &SCATTERED_ROOMS,
    &PLACED_ROOMS,
    &EMBEDDED_MISSION,
    &EVOLVED_BRANCHES,
    &TREE_BRANCHES,
    &AS_BUILT,
    &PACED,
    &EVOLVED_ENCOUNTERS,
    &TERRAIN_PLACES,
    &TERRAIN_BARE,
    NULL,
};

const Stage *stage_find(StageKind kind, const char *name, Error *error)
{
    const char *names[COUNT_OF(STAGES)] = {0};
    int count = 0;
    for (int i = 0; STAGES[i]; i++) {
        if (STAGES[i]->kind != kind)
            continue;
        if (text_same_name(STAGES[i]->name, name))
            return STAGES[i];
        names[count++] = STAGES[i]->name;
    }
    names_refuse(names, "stage", name, error);
    return NULL;
}

void *stage_new_settings(const Stage *stage)
{
    return parameters_new_settings(stage->parameters, stage->settings_size);
}

bool draft_report(Draft *draft, int done, int total)
{
    if (draft->observer && !draft->cancelled) {
        long long span = draft->last_permille - draft->first_permille;
        draft->progress.permille = draft->first_permille + (int)(span * done / total);
        draft->cancelled = !draft->observer->report(draft->observer->context, &draft->progress);
    }
    return !draft->cancelled;
}

Nsga2 *draft_evolve(Draft *draft, const Problem *problem, int population, int budget,
                    const FrontPreview *front_preview)
{
    Random stream = {random_next(&draft->random)};
    Nsga2 *search = nsga2_new(problem, population, budget, stream);
    Baseline baseline = {0};
    int generation = 0;
    int reported = 0;
    do {
        if (preview_generation_due(draft, generation, (budget - 1) / population))
            preview_front(draft, search, population, generation, front_preview, problem->context, &baseline);
        generation++;
        if (nsga2_evaluations(search) - reported >= EVALUATIONS_BETWEEN_REPORTS) {
            reported = nsga2_evaluations(search);
            draft_report(draft, reported, budget);
        }
    } while (!draft->cancelled && nsga2_step(search));
    if (!draft->cancelled)
        return search;
    nsga2_free(search);
    return NULL;
}

bool draft_is_pinned(const Draft *draft, Point tile)
{
    int index = point_index(tile, draft->level->width);
    return draft->pinned_tiles ? draft->pinned_tiles[index]
                               : draft->level->rooms[index] <= draft->pinned_count;
}
