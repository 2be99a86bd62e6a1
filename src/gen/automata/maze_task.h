/* The task of Sabanovic and Khodabakhshi: find one rule that turns each of several random starts into a maze
 * with a long way from the bottom left to the top right, and many dead ends. */
#pragma once

#include "gen/automata/automaton.h"

enum { MAZE_MOST_STARTS = 100 };

typedef struct {
    BitMaze starts[MAZE_MOST_STARTS];
    int start_count;
    int iterations;
    double dead_end_worth; /* a step of the path is worth 1 */
    Kernel kernel;
} MazeTask;

typedef struct {
    BitMaze cells; /* with the two corners opened */
    BitMaze reached;
    MazeMeasures measures;
} GrownMaze;

/* One evaluation: one rule on one start. */
GrownMaze maze_task_grow(const MazeTask *task, const AutomatonRule *rule, int start);
double maze_task_score(const MazeTask *task, MazeMeasures measures);
/* The sum of the scores of all starts. It is a RuleJudge. */
double maze_task_fitness(const void *task, const AutomatonRule *rule);
