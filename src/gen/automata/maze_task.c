#include "gen/automata/maze_task.h"

GrownMaze maze_task_grow(const MazeTask *task, const AutomatonRule *rule, int start)
{
    GrownMaze maze;
    maze.cells = automaton_run_small(rule, &task->starts[start], task->iterations, task->kernel);
    Point entrance = {0, maze.cells.height - 1};
    Point exit = {maze.cells.width - 1, 0};
    bit_maze_open(&maze.cells, entrance);
    bit_maze_open(&maze.cells, exit);
    maze.measures = bit_maze_measure(&maze.cells, entrance, exit, task->kernel, &maze.reached);
    return maze;
}

double maze_task_score(const MazeTask *task, MazeMeasures measures)
{
    return measures.path + task->dead_end_worth * measures.dead_ends;
}

double maze_task_fitness(const void *task, const AutomatonRule *rule)
{
    double fitness = 0;
    for (int start = 0; start < ((const MazeTask *)task)->start_count; start++)
        fitness += maze_task_score(task, maze_task_grow(task, rule, start).measures);
    return fitness;
}
