/* One evaluation of maze-4. Evolved rules make longer mazes than random ones, which take longer to measure,
 * so the rules are taken from all through a search at the paper's settings. */
#include "measure.h"

#include "base/memory.h"
#include "gen/automata/maze_task.h"
#include "gen/automata/rule_breeding.h"

#include <stdio.h>

enum { SIDE = 30, STARTS = 10, GENERATIONS = 1000, SAMPLE_EVERY = 5, SAMPLES = GENERATIONS / SAMPLE_EVERY };
enum { PLAIN, PORTABLE, FASTEST, VERSIONS };

static void sample_rules(MazeTask *task, uint64_t seed, AutomatonRule *rules)
{
    *task =
        (MazeTask){.start_count = STARTS, .iterations = 5, .dead_end_worth = 1, .kernel = kernel_fastest()};
    for (int i = 0; i < STARTS; i++) {
        Random random = random_split(seed, "start", i);
        task->starts[i] = automaton_scatter_small(SIDE, SIDE, 0.25, &random);
    }
    RuleBreeder breeder = rule_breeder(SYMMETRY_NONE, 1, maze_task_fitness, task);
    GaProblem problem = rule_problem(&breeder);
    GaPlan plan = {.population = 50,
                   .elite = 6,
                   .tournament = 2,
                   .crossover = 0.6,
                   .generations = GENERATIONS,
                   .threads = 1};
    Ga *search = ga_new(&problem, &plan, random_split(seed, "search", 0));
    for (int i = 0; i < SAMPLES; i++) {
        rules[i] = *(const AutomatonRule *)ga_genome(search, i % plan.population);
        for (int step = 0; step < SAMPLE_EVERY; step++)
            ga_step(search);
    }
    ga_free(search);
}

static double rate_plainly(const MazeTask *task, const AutomatonRule *rule, Search *search)
{
    Point entrance = {0, SIDE - 1};
    Point exit = {SIDE - 1, 0};
    double fitness = 0;
    for (int start = 0; start < STARTS; start++) {
        bool open[SIDE * SIDE];
        MazeCell cells[SIDE * SIDE];
        bit_maze_unpack(&task->starts[start], open);
        automaton_run(rule, open, SIDE, SIDE, task->iterations);
        open[point_index(entrance, SIDE)] = open[point_index(exit, SIDE)] = true;
        Maze maze = maze_of_tiles(open, SIDE, SIDE, cells);
        fitness += maze_task_score(task, maze_measure(search, maze, entrance, exit));
    }
    return fitness;
}

bool measure_mazes(const Trial *trial, Error *error)
{
    MazeTask *task = memory_new(1, sizeof *task);
    double *times = memory_new(VERSIONS * trial->count, sizeof *times);
    Search search = {0};
    int disagreements = 0;
    for (int run = 0; run < trial->count; run++) {
        AutomatonRule rules[SAMPLES];
        double expected[SAMPLES];
        sample_rules(task, (uint64_t)run + 1, rules);
        for (int version = PLAIN; version < VERSIONS; version++) {
            task->kernel = version == FASTEST ? kernel_fastest() : KERNEL_PORTABLE;
            double start = measure_milliseconds();
            for (int i = 0; i < SAMPLES; i++) {
                if (version == PLAIN)
                    expected[i] = rate_plainly(task, &rules[i], &search);
                else
                    disagreements += maze_task_fitness(task, &rules[i]) != expected[i];
            }
            times[version * trial->count + run] =
                1000 * (measure_milliseconds() - start) / (SAMPLES * STARTS);
        }
    }
    for (int version = PLAIN; version < VERSIONS; version++)
        printf("%f ", measure_percentile(&times[version * trial->count], trial->count, 50));
    putchar('\n');
    search_free(&search);
    free(times);
    free(task);
    return !disagreements || error_set(error, "the versions disagree on %d rules", disagreements);
}
