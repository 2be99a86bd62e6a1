/* A directed graph of tasks: a whole mission, or one side of a rule. It is a plain value. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum { MOST_TASKS = 100 };

/* A task is open once all its strong requirements are done, and one of its weak ones if it has any.
 * It closes again once an inhibitor is done. */
typedef enum { RELATION_NONE, RELATION_STRONG, RELATION_WEAK, RELATION_INHIBITS, RELATION_COUNT } Relation;
/* As written in a mission's JSON; ends with NULL. */
extern const char *const RELATION_NAMES[];

typedef struct {
    int count;
    uint8_t symbols[MOST_TASKS];               /* positions in a grammar's alphabet */
    uint8_t relations[MOST_TASKS][MOST_TASKS]; /* a Relation, by [from][to] */
} TaskGraph;

/* How many edges lead to the task. */
int task_graph_inputs(const TaskGraph *graph, int task);
/* How many tasks no edge leads to. */
int task_graph_roots(const TaskGraph *graph);
/* Lists the tasks so that every edge leads forwards, depth first. False if there is a cycle. */
bool task_graph_order(const TaskGraph *graph, int order[MOST_TASKS]);
/* Renumbers a graph without a cycle in that order. */
void task_graph_sort(TaskGraph *graph);
