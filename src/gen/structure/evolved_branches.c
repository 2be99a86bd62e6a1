#include "gen/structure/evolved_branches.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "gen/preview.h"
#include "gen/structure/lock_builder.h"

#include <string.h>

typedef struct {
    Locking locking; /* first, for the offsets in LOCKING_PARAMETERS */
    int population, evaluations_per_room;
} Settings;

static const Parameter PARAMETERS[] = {
    LOCKING_PARAMETERS,
    {PARAMETER(Settings, population), PARAMETER_WHOLE, 4, 200, 40, "Candidates in each generation"},
    {PARAMETER(Settings, evaluations_per_room), PARAMETER_WHOLE, 20, 20000, 1000, "The budget of the search"},
    {0},
};

enum { MOST_CHANGES = 12, MOST_TRIES = 32 };
/* An evaluation takes longer with every room, so beyond so many the budget shrinks again. */
enum { MOST_BUDGETED_ROOMS = 120 };
/* Subtrees are good from the first generation on, and get this fraction of the budget. */
enum { SUBTREE_THRIFT = 4 };

static const BranchOperator OPERATORS[] = {branches_extend,  branches_compress,    branches_replace,
                                           branches_reverse, branches_shift_start, branches_advance_lock};
static const int OPERATOR_WEIGHTS[COUNT_OF(OPERATORS)] = {5, 3, 2, 2, 2, 4};

/* The smith's best branches are known to be valid, and stand in for any that fail to be created. */
typedef struct {
    LockBuilder *builder;
    BranchScratch scratch;
} Breeder;

static void create_chains(void *context, void *genome, Random *random)
{
    Breeder *breeder = context;
    if (!branches_scatter(genome, breeder->builder->best->count, &breeder->scratch, random))
        memcpy(genome, breeder->builder->best, branches_bytes(breeder->scratch.graph));
}

/* Long runs of changes let a replanted branch grow before it is judged. */
static void mutate_chains(void *context, void *genome, Random *random)
{
    Breeder *breeder = context;
    int changes = 1;
    while (changes < MOST_CHANGES && random_below(random, 3) > 0)
        changes++;
    for (int i = 0; i < MOST_TRIES && changes > 0; i++) {
        BranchOperator change = OPERATORS[random_weighted(random, OPERATOR_WEIGHTS, COUNT_OF(OPERATORS))];
        changes -= change(genome, &breeder->scratch, random);
    }
}

static Fitness evaluate_chains(void *context, const void *genome)
{
    LockBuilder *builder = ((Breeder *)context)->builder;
    solution_path_trace(&builder->route, genome);
    return branch_fitness(genome, &builder->route, &builder->wishes);
}

static void create_subtrees(void *context, void *genome, Random *random)
{
    LockBuilder *builder = ((Breeder *)context)->builder;
    if (random_below(random, 8) == 0 ||
        !subtrees_plant(genome, builder->best->count, &builder->subtree_scratch, random))
        memcpy(genome, builder->best, branches_bytes(&builder->graph));
}

static void mutate_subtrees(void *context, void *genome, Random *random)
{
    LockBuilder *builder = ((Breeder *)context)->builder;
    memcpy(builder->trial, genome, branches_bytes(&builder->graph));
    for (int i = 0; i < MOST_CHANGES && (i == 0 || random_below(random, 3) > 0); i++)
        subtrees_change(builder->trial, &builder->subtree_scratch, random);
    if (subtrees_settle(builder->trial, &builder->subtree_scratch))
        memcpy(genome, builder->trial, branches_bytes(&builder->graph));
}

static Fitness evaluate_subtrees(void *context, const void *genome)
{
    LockBuilder *builder = ((Breeder *)context)->builder;
    solution_path_trace(&builder->route, genome);
    return subtree_fitness(genome, &builder->route, &builder->wishes);
}

/* Chains can always be built, but subtrees that break a constraint may have no place for a lock. */
static Level *sketch(void *context, Member member, const Draft *draft)
{
    LockBuilder *builder = ((Breeder *)context)->builder;
    bool can_be_built = builder->has_chains || member.fitness.violation == 0;
    return lock_builder_sketch(builder, can_be_built ? member.genome : builder->best, draft);
}

static const FrontPreview FRONT_PREVIEW = {
    "Evolving the locks and keys",
    {[OBJECTIVE_JOURNEY] = "Journey", [OBJECTIVE_BALANCE] = "Balance", [OBJECTIVE_CLIMAX] = "Climax"},
    BRANCH_OBJECTIVE_WEIGHTS,
    sketch,
};

static bool find_founder(const Settings *settings, Breeder *breeder, Draft *draft)
{
    LockBuilder *builder = breeder->builder;
    if (!builder->has_chains)
        return lock_builder_plant(builder, settings->population, draft);
    return builder->graph.is_connected &&
           branches_scatter(builder->best, settings->locking.branches, &breeder->scratch, &draft->random);
}

static bool evolve(const Settings *settings, Breeder *breeder, Draft *draft, Error *error)
{
    LockBuilder *builder = breeder->builder;
    if (!find_founder(settings, breeder, draft))
        return lock_builder_refuse(builder, error);
    int rooms = builder->graph.room_count;
    int budget = settings->evaluations_per_room *
                 int_clamp(MOST_BUDGETED_ROOMS * MOST_BUDGETED_ROOMS / rooms, 1, rooms);
    Problem problem = {branches_bytes(&builder->graph), create_chains, mutate_chains, evaluate_chains,
                       breeder};
    if (!builder->has_chains) {
        problem =
            (Problem){problem.genome_size, create_subtrees, mutate_subtrees, evaluate_subtrees, breeder};
        budget = int_max(budget / SUBTREE_THRIFT, settings->population);
    }
    Nsga2 *search = draft_evolve(draft, &problem, settings->population, budget, &FRONT_PREVIEW);
    if (!search)
        return false;
    Member chosen = nsga2_choose(search, BRANCH_OBJECTIVE_WEIGHTS);
    bool built = chosen.fitness.violation == 0 ? lock_builder_build(builder, chosen.genome, draft, error)
                                               : lock_builder_refuse(builder, error);
    nsga2_free(search);
    return built;
}

static bool run(const void *stage_settings, Draft *draft, Error *error)
{
    const Settings *settings = stage_settings;
    LockBuilder *builder = lock_builder_new(&settings->locking, draft, SHAPE_CHAINS_IF_THEY_FIT);
    Breeder breeder = {builder, branch_scratch_new(&builder->graph, builder->wishes.start_area)};
    bool built = evolve(settings, &breeder, draft, error);
    branch_scratch_free(&breeder.scratch);
    lock_builder_free(builder);
    if (built)
        preview_draft(draft, "Hanging the doors");
    return built;
}

const Stage EVOLVED_BRANCHES = {
    .kind = STAGE_STRUCTURE,
    .name = "evolved-branches",
    .about = "NSGA-II places the start, the locks, the keys and the orb.",
    .activity = "Evolving locks and keys",
    .parameters = PARAMETERS,
    .settings_size = sizeof(Settings),
    .check = locking_check,
    .run = run,
};
