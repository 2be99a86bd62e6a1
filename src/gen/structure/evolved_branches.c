#include "gen/structure/evolved_branches.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "gen/structure/branch_fitness.h"
#include "gen/structure/doors.h"

#include <string.h>

typedef struct {
    int party_size, branches;
    Decimal branch_share, route_share, loops_per_room, archway_share;
    bool shortcuts;
    int population, evaluations_per_room;
} Settings;

static const Parameter PARAMETERS[] = {
    {PARAMETER(Settings, party_size), PARAMETER_WHOLE, LEVEL_SMALLEST_PARTY, LEVEL_LARGEST_PARTY,
     LEVEL_USUAL_PARTY, "Heroes that the start room holds"},
    {PARAMETER(Settings, branches), PARAMETER_WHOLE, 1, MOST_BRANCHES, 3, "Locked branches, and so keys"},
    {PARAMETER(Settings, branch_share), PARAMETER_DECIMAL, 100, 900, 500,
     "Of the rooms that should lie behind locks"},
    {PARAMETER(Settings, route_share), PARAMETER_DECIMAL, 100, 1000, 750,
     "Of the rooms that the way to the orb should cross"},
    {PARAMETER(Settings, loops_per_room), PARAMETER_DECIMAL, 0, 500, 100, "Extra doors that close loops"},
    {PARAMETER(Settings, archway_share), PARAMETER_DECIMAL, 0, 1000, 250,
     "Of the ordinary doors that are archways"},
    {PARAMETER(Settings, shortcuts), PARAMETER_SWITCH, false, true, true,
     "Whether the key at a branch's end may open a way out of it"},
    {PARAMETER(Settings, population), PARAMETER_WHOLE, 4, 200, 40, "Candidates in each generation"},
    {PARAMETER(Settings, evaluations_per_room), PARAMETER_WHOLE, 20, 20000, 1000, "The budget of the search"},
    {0},
};

/* Each branch has two rooms or more, and needs about one in the commons to lead to it. */
enum { ROOMS_PER_BRANCH = 3, OTHER_ROOMS = 2 };
enum { MOST_CHANGES = 12, MOST_TRIES = 32 };

static const BranchOperator OPERATORS[] = {branches_extend,  branches_compress,    branches_replace,
                                           branches_reverse, branches_shift_start, branches_advance_lock};
static const int OPERATOR_WEIGHTS[COUNT_OF(OPERATORS)] = {5, 3, 2, 2, 2, 4};
static const double OBJECTIVE_WEIGHTS[MOST_OBJECTIVES] = {
    [OBJECTIVE_JOURNEY] = 1, [OBJECTIVE_BALANCE] = 1.5, [OBJECTIVE_CLIMAX] = 1};

typedef struct {
    BranchWishes wishes;
    Grove grove;
    Route route;
    Branches *founder; /* known to be valid */
} Breeder;

static void create(void *context, void *genome, Random *random)
{
    Breeder *breeder = context;
    if (!branches_scatter(genome, breeder->founder->count, &breeder->grove, random))
        memcpy(genome, breeder->founder, branches_bytes(breeder->grove.graph));
}

/* Long runs of changes let a replanted branch grow before it is judged. */
static void mutate(void *context, void *genome, Random *random)
{
    Breeder *breeder = context;
    int changes = 1;
    while (changes < MOST_CHANGES && random_below(random, 3) > 0)
        changes++;
    for (int i = 0; i < MOST_TRIES && changes > 0; i++) {
        BranchOperator change = OPERATORS[random_weighted(random, OPERATOR_WEIGHTS, COUNT_OF(OPERATORS))];
        changes -= change(genome, &breeder->grove, random);
    }
}

static Fitness evaluate(void *context, const void *genome)
{
    Breeder *breeder = context;
    route_trace(&breeder->route, genome);
    return branch_fitness(genome, &breeder->route, &breeder->wishes);
}

static bool refuse(const Settings *settings, Error *error)
{
    return error_set(
        error,
        "branches: found no place for %d, with room for the party and the guards; lower branches "
        "or party_size, or raise rooms, width or height",
        settings->branches);
}

static bool build(const Settings *settings, Breeder *breeder, Member chosen, Draft *draft, Error *error)
{
    if (chosen.fitness.violation > 0)
        return refuse(settings, error);
    DoorWishes wishes = {decimal_times(settings->loops_per_room, breeder->grove.graph->room_count),
                         settings->archway_share};
    route_trace(&breeder->route, chosen.genome);
    draft->level->party_size = settings->party_size;
    return doors_build(draft->level, chosen.genome, &breeder->route, &wishes, &draft->random, error);
}

static bool evolve(const Settings *settings, Breeder *breeder, Draft *draft, Error *error)
{
    const RoomGraph *graph = breeder->grove.graph;
    if (!graph->is_connected ||
        !branches_scatter(breeder->founder, settings->branches, &breeder->grove, &draft->random))
        return refuse(settings, error);
    Problem problem = {branches_bytes(graph), create, mutate, evaluate, breeder};
    Nsga2 *search = draft_evolve(draft, &problem, settings->population,
                                 settings->evaluations_per_room * graph->room_count);
    bool built = search && build(settings, breeder, nsga2_choose(search, OBJECTIVE_WEIGHTS), draft, error);
    nsga2_free(search);
    return built;
}

static bool run(const void *stage_settings, Draft *draft, Error *error)
{
    const Settings *settings = stage_settings;
    RoomGraph graph = room_graph_new(draft->level);
    Breeder breeder = {
        .wishes = {.route_rooms = decimal_times(settings->route_share, graph.room_count),
                   .branch_rooms = decimal_times(settings->branch_share, graph.room_count),
                   .map_span = draft->level->width + draft->level->height},
        .founder = memory_new(1, branches_bytes(&graph)),
    };
    branch_wishes_fit_areas(&breeder.wishes, &graph, settings->party_size, settings->branches);
    breeder.grove = grove_new(&graph, breeder.wishes.start_area);
    breeder.route = route_new(&graph, settings->shortcuts, breeder.wishes.guard_area);
    bool built = evolve(settings, &breeder, draft, error);
    route_free(&breeder.route);
    grove_free(&breeder.grove);
    free(breeder.founder);
    room_graph_free(&graph);
    return built;
}

static bool check(const void *stage_settings, Promise *promise, Error *error)
{
    const Settings *settings = stage_settings;
    int needed = ROOMS_PER_BRANCH * settings->branches + OTHER_ROOMS;
    return promise->rooms >= needed ||
           error_set(error,
                     "branches: %d need at least %d rooms, but rooms is %d; lower branches or raise rooms",
                     settings->branches, needed, promise->rooms);
}

const Stage EVOLVED_BRANCHES = {
    .kind = STAGE_STRUCTURE,
    .name = "evolved-branches",
    .about = "NSGA-II places the start, the locks, the keys and the orb.",
    .activity = "Evolving locks and keys",
    .parameters = PARAMETERS,
    .settings_size = sizeof(Settings),
    .check = check,
    .run = run,
};
