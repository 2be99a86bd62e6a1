/* What makes an automaton's grid a maze that is good to walk: a judge of rules, and a step that adds loops.
 */
#pragma once

#include "gen/automata/maze_task.h"

/* A RuleJudge over a MazeTask. To the task's score it adds bends and the cells that can be reached. It takes
 * away junctions and lone pillars, which turn a maze into a hall, and what blurs the pattern: stubs, lone
 * cells, open squares, thick walls, and cells that touch only at a corner. */
double maze_rule_fitness(const void *task, const AutomatonRule *rule);

/* A maze that gains gaps. It borrows `open`, and keeps it up to date. */
typedef struct {
    bool *open;
    int width, height;
    MazeCell *cells;
    Search search;
} LoopCutter;

LoopCutter loop_cutter_new(bool *open, int width, int height);
void loop_cutter_free(LoopCutter *cutter);
/* Opens a closed cell that parts two open ones, if the way between them is longer than `detour` steps or
 * there is none. Tried on every cell, this joins pockets and leaves no long walk back. */
void loop_cutter_try_gap(LoopCutter *cutter, Point cell, int detour);
