#include "gen/mission/task_graph.h"

int task_graph_inputs(const TaskGraph *graph, int task)
{
    int inputs = 0;
    for (int from = 0; from < graph->count; from++)
        inputs += graph->relations[from][task] != RELATION_NONE;
    return inputs;
}

int task_graph_roots(const TaskGraph *graph)
{
    int roots = 0;
    for (int task = 0; task < graph->count; task++)
        roots += task_graph_inputs(graph, task) == 0;
    return roots;
}

bool task_graph_order(const TaskGraph *graph, int order[MOST_TASKS])
{
    int waiting[MOST_TASKS] = {0};
    int ready[MOST_TASKS];
    int ready_count = 0;
    for (int task = 0; task < graph->count; task++) {
        waiting[task] = task_graph_inputs(graph, task);
        if (waiting[task] == 0)
            ready[ready_count++] = task;
    }
    int listed = 0;
    while (ready_count > 0) {
        int task = ready[--ready_count];
        order[listed++] = task;
        for (int next = 0; next < graph->count; next++)
            if (graph->relations[task][next] && --waiting[next] == 0)
                ready[ready_count++] = next;
    }
    return listed == graph->count;
}

void task_graph_sort(TaskGraph *graph)
{
    int order[MOST_TASKS] = {0};
    task_graph_order(graph, order);
    const TaskGraph old = *graph;
    for (int from = 0; from < old.count; from++) {
        graph->symbols[from] = old.symbols[order[from]];
        for (int to = 0; to < old.count; to++)
            graph->relations[from][to] = old.relations[order[from]][order[to]];
    }
}
