#include "gen/automata/maze_annealing.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "evolve/order.h"
#include "gen/automata/rule_breeding.h"

#include <math.h>

enum { STEP_EVALUATIONS = 1000, NO_PATH_COST = 20 };
/* The first parts of the budget: in which chains compete, and in which rules are symmetric. */
enum { CONTEST_PERCENT = 40, SYMMETRIC_PERCENT = 70 };

typedef struct {
    AutomatonRule rule;
    double scores[MAZE_MOST_STARTS]; /* that guide the search */
    double total;
    double fitness; /* the task's own */
    int pathless;
} Chain;

struct MazeAnnealing {
    const MazeTask *task;
    AnnealingPlan plan;
    Random random;
    RuleBreeder symmetric;
    Chain chains[ANNEALING_MOST_CHAINS];
    Keyed standing[ANNEALING_MOST_CHAINS]; /* the first `alive` are the chains still in the contest */
    int alive, rounds, rounds_done, turn;
    Chain best, trial;
    int evaluations;
};

/* The most steps towards the exit that a reached cell has made. */
static int progress_of(const BitMaze *reached)
{
    int progress = 0;
    for (int y = 0; y < reached->height; y++)
        if (reached->rows[y])
            progress = int_max(progress,
                               reached->height - 1 - y + BIT_MAZE_SIDE - 1 - __builtin_clz(reached->rows[y]));
    return progress;
}

static void begin_rating(Chain *chain, AutomatonRule rule)
{
    chain->rule = rule;
    chain->total = chain->fitness = 0;
    chain->pathless = 0;
}

static void rate(MazeAnnealing *search, Chain *chain, int start)
{
    GrownMaze maze = maze_task_grow(search->task, &chain->rule, start);
    search->evaluations++;
    double score = maze_task_score(search->task, maze.measures);
    chain->fitness += score;
    if (maze.measures.path == 0) {
        chain->pathless++;
        score += progress_of(&maze.reached) - NO_PATH_COST;
    }
    chain->scores[start] = score;
    chain->total += score;
}

static void keep_if_best(MazeAnnealing *search, const Chain *chain)
{
    const Chain *best = &search->best;
    if (chain->pathless < best->pathless ||
        (chain->pathless == best->pathless && chain->fitness > best->fitness))
        search->best = *chain;
}

MazeAnnealing *annealing_new(const MazeTask *task, const AnnealingPlan *plan, Random random)
{
    MazeAnnealing *search = memory_new(1, sizeof *search);
    search->task = task;
    search->plan = *plan;
    search->random = random;
    search->symmetric = rule_breeder(SYMMETRY_FULL, 0, NULL, NULL);
    search->alive = plan->chains;
    search->best.pathless = task->start_count + 1;
    while (1 << search->rounds < plan->chains)
        search->rounds++;
    for (int i = 0; i < plan->chains; i++) {
        search->standing[i].index = i;
        begin_rating(&search->chains[i], rule_create(&search->symmetric, &search->random));
        for (int start = 0; start < task->start_count; start++)
            rate(search, &search->chains[i], start);
        keep_if_best(search, &search->chains[i]);
    }
    return search;
}

void annealing_free(MazeAnnealing *search)
{
    free(search);
}

/* An exponential draw with mean 1.5, from coin tosses, since `log` may round differently elsewhere. */
static double draw_tolerance(Random *random)
{
    uint64_t bits = random_next(random);
    return __builtin_ctzll(bits | UINT64_C(1) << 32) + (double)(bits >> 40) * 0x1p-24;
}

static void try_flip(MazeAnnealing *search, Chain *chain)
{
    int count = search->task->start_count;
    double left = 1 - (double)search->evaluations / search->plan.evaluations;
    double tolerance = search->plan.temperature * count * left * draw_tolerance(&search->random);
    Chain *trial = &search->trial;
    begin_rating(trial, chain->rule);
    int state = random_below(&search->random, RULE_BITS);
    if (100 * left > 100 - SYMMETRIC_PERCENT)
        rule_flip_alike(&search->symmetric, &trial->rule, state);
    else
        rule_flip(&trial->rule, state);
    int first = random_below(&search->random, count);
    double gain = 0;
    for (int done = 1; done <= count; done++) {
        int start = (first + done) % count;
        rate(search, trial, start);
        gain += trial->scores[start] - chain->scores[start];
        /* What luck could still make up is greatest half way, and nothing at the end. */
        double luck = search->plan.lag * sqrt((double)done * (count - done) / int_max(1, count - 1));
        if (gain + luck + tolerance * done / count < 0)
            return;
    }
    *chain = *trial;
    keep_if_best(search, chain);
}

static void end_round_if_due(MazeAnnealing *search)
{
    int64_t contest = (int64_t)search->plan.evaluations * CONTEST_PERCENT / 100;
    if (search->alive == 1 || search->evaluations < contest * (search->rounds_done + 1) / search->rounds)
        return;
    for (int i = 0; i < search->alive; i++)
        search->standing[i].key = -search->chains[search->standing[i].index].total;
    order_sort(search->standing, search->alive);
    search->alive = (search->alive + 1) / 2;
    search->rounds_done++;
}

bool annealing_step(MazeAnnealing *search)
{
    int last = search->plan.evaluations - search->task->start_count; /* after which a try may not fit */
    if (search->evaluations > last)
        return false;
    end_round_if_due(search);
    last = int_min(last, search->evaluations + STEP_EVALUATIONS);
    while (search->evaluations <= last) {
        search->turn = (search->turn + 1) % search->alive;
        try_flip(search, &search->chains[search->standing[search->turn].index]);
    }
    return true;
}

int annealing_evaluations(const MazeAnnealing *search)
{
    return search->evaluations;
}

const AutomatonRule *annealing_rule(const MazeAnnealing *search)
{
    return &search->best.rule;
}

double annealing_fitness(const MazeAnnealing *search)
{
    return search->best.fitness;
}
