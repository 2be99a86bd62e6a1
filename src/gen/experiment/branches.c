#include "gen/experiment/branches.h"

#include "evolve/nsga2.h"
#include "gen/experiment/branch_phase.h"
#include "gen/experiment/layout_file.h"
#include "gen/experiment/rooms.h"
#include "gen/structure/branches.h"

typedef enum { SOURCE_EVOLVED, SOURCE_RECTANGLES } Source;
static const char *const SOURCE_NAMES[] = {"evolved", "rectangles", NULL};

typedef struct {
    BranchPhase phase; /* first, for the offsets of its parameters */
    char layout[PARAMETER_FILE_SIZE];
    Source source;
    int width, height, rooms, layout_generations;
} Settings;

/* clang-format off */
#define SHARED_PARAMETERS                                                                                    \
    {PARAMETER(Settings, layout), PARAMETER_FILE, .usual_file = "",                                          \
     .help = "A layout or level file; without one, the seed makes the layout"},                              \
    {PARAMETER(Settings, source), PARAMETER_CHOICE, SOURCE_EVOLVED, SOURCE_RECTANGLES, SOURCE_EVOLVED,       \
     "The first phase that makes the layout", SOURCE_NAMES},                                                 \
    {PARAMETER(Settings, width), PARAMETER_WHOLE, 4, 128, 30, "Of that layout, in tiles"},                   \
    {PARAMETER(Settings, height), PARAMETER_WHOLE, 4, 128, 20, "Of that layout, in tiles"},                  \
    {PARAMETER(Settings, rooms), PARAMETER_WHOLE, 2, 120, 20, "That it aims for"},                           \
    {PARAMETER(Settings, layout_generations), PARAMETER_WHOLE, 1, 100000, 1500, "For an evolved layout"},    \
    {PARAMETER(BranchPhase, branches), PARAMETER_WHOLE, 1, MOST_BRANCHES, 3, "Locked branches"},             \
    {PARAMETER(BranchPhase, branch_share), PARAMETER_DECIMAL, 0, 1000, 333,                                  \
     "Of the rooms that should lie in branches"},                                                            \
    {PARAMETER(BranchPhase, party_size), PARAMETER_WHOLE, LEVEL_SMALLEST_PARTY, LEVEL_LARGEST_PARTY,         \
     LEVEL_USUAL_PARTY, "Fewest tiles in the start room"}
/* clang-format on */

static const Parameter TREE_PARAMETERS[] = {SHARED_PARAMETERS, {0}};

static const Parameter EVOLVED_PARAMETERS[] = {
    SHARED_PARAMETERS,
    {PARAMETER(BranchPhase, population), PARAMETER_WHOLE, NSGA2_SMALLEST_POPULATION, NSGA2_LARGEST_POPULATION,
     50, "Candidates in each generation"},
    {PARAMETER(BranchPhase, generations), PARAMETER_WHOLE, 1, 10000, 20, "The first included"},
    {PARAMETER(BranchPhase, extend_chance), PARAMETER_DECIMAL, 0, 1000, 400, "Of extending a branch"},
    {PARAMETER(BranchPhase, compress_chance), PARAMETER_DECIMAL, 0, 1000, 300, "Of compressing a branch"},
    {PARAMETER(BranchPhase, replace_chance), PARAMETER_DECIMAL, 0, 1000, 200, "Of replacing a branch"},
    {PARAMETER(BranchPhase, reverse_chance), PARAMETER_DECIMAL, 0, 1000, 300, "Of reversing a branch"},
    {PARAMETER(BranchPhase, shift_chance), PARAMETER_DECIMAL, 0, 1000, 300, "Of moving the start"},
    {0},
};

/* The first map of the first phase's list. */
static Level *make_layout(const Settings *settings, const ExperimentRun *experiment_run, Error *error)
{
    bool evolves = settings->source == SOURCE_EVOLVED;
    const Experiment *first_phase = evolves ? &ROOMS : &ROOMS_RECTANGLES;
    RoomPhase *wishes = experiment_new_settings(first_phase);
    wishes->width = settings->width;
    wishes->height = settings->height;
    wishes->rooms = settings->rooms;
    wishes->generations = settings->layout_generations;
    wishes->party_size = settings->phase.party_size;
    Findings findings = findings_new();
    ExperimentRun first = {.seed = experiment_run->seed,
                           .threads = experiment_run->threads,
                           .data = experiment_run->data,
                           .findings = &findings};
    Level *layout = NULL;
    if (first_phase->run(wishes, &first, error)) {
        cJSON *document =
            layout_to_json(cJSON_GetObjectItem(findings.results, evolves ? "front" : "layouts")->child);
        layout = layout_from_json(document, error);
        if (!layout)
            error_set(error, "rooms: the first phase left them apart; raise %s",
                      evolves ? "layout_generations" : "rooms, or lower width or height");
        cJSON_Delete(document);
    }
    findings_free(&findings);
    free(wishes);
    return layout;
}

static Level *find_layout(const Settings *settings, const ExperimentRun *experiment_run, Error *error)
{
    if (!settings->layout[0])
        return make_layout(settings, experiment_run, error);
    Path path = parameter_find_file(experiment_run->data, settings->layout);
    Level *layout = layout_load(path.text, error);
    if (!layout)
        error_locate(error, "layout");
    return layout;
}

static bool run_evolved(const void *settings, ExperimentRun *experiment_run, Error *error)
{
    Level *layout = find_layout(settings, experiment_run, error);
    bool done =
        layout && branch_phase_evolve(&((const Settings *)settings)->phase, layout, experiment_run, error);
    level_free(layout);
    return done;
}

static bool run_tree(const void *settings, ExperimentRun *experiment_run, Error *error)
{
    Level *layout = find_layout(settings, experiment_run, error);
    bool done =
        layout && branch_phase_tree(&((const Settings *)settings)->phase, layout, experiment_run, error);
    level_free(layout);
    return done;
}

const Experiment BRANCHES_EVOLVED = {
    .name = "branches",
    .about = "Vegricht 5.2: NSGA-II places the start and the locked branches.",
    .parameters = EVOLVED_PARAMETERS,
    .settings_size = sizeof(Settings),
    .run = run_evolved,
};

const Experiment BRANCHES_TREE = {
    .name = "branches-tree",
    .about = "Vegricht 6.2: branches grow from the leaves of a spanning tree.",
    .parameters = TREE_PARAMETERS,
    .settings_size = sizeof(Settings),
    .run = run_tree,
};
