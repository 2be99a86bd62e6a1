/* Our own search on a MazeTask: simulated annealing that flips one gene of the rule at a time.
 *  - At first rules treat turned and mirrored states alike, which leaves 102 genes and leads to far better
 *    patterns. Later each of the 512 bits flips alone.
 *  - Several chains start, and after each round the worse half is dropped.
 *  - A flip is tried on one start after another, and given up as soon as it lags too far behind. Most flips
 *    are bad, so this buys several times as many tries.
 *  - A maze with no path is scored by how near the exit it comes, which the paper's fitness does not reward.
 * The caller owns the loop, as in evolve/ga.h. */
#pragma once

#include "gen/automata/maze_task.h"

enum { ANNEALING_MOST_CHAINS = 64 };

typedef struct {
    int evaluations; /* the budget, which is never passed; at least `chains` for each start */
    int chains;
    double temperature; /* at first, in fitness for each start; it falls evenly to 0 */
    double lag;         /* how far a flip may lag behind after one start before it is given up */
} AnnealingPlan;

typedef struct MazeAnnealing MazeAnnealing;

/* Borrows the task. */
MazeAnnealing *annealing_new(const MazeTask *task, const AnnealingPlan *plan, Random random);
void annealing_free(MazeAnnealing *search);
/* Makes about a thousand evaluations. False, and none is made, once the budget is spent. */
bool annealing_step(MazeAnnealing *search);

int annealing_evaluations(const MazeAnnealing *search);
/* The best so far by the task's own fitness, among the rules that left the fewest mazes with no path. */
const AutomatonRule *annealing_rule(const MazeAnnealing *search);
double annealing_fitness(const MazeAnnealing *search);
