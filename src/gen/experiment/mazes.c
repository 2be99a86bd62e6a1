#include "gen/experiment/mazes.h"

#include "base/memory.h"
#include "gen/automata/maze_annealing.h"
#include "gen/automata/rule_breeding.h"

enum { SHADE_UNREACHABLE = 1, SHADE_PATH = 2, MOST_CELLS = BIT_MAZE_SIDE * BIT_MAZE_SIDE };

typedef struct {
    int side, starts, iterations;
    Decimal open_share, dead_end_worth;
    int generations, patience, population, elite, tournament;
    Decimal crossover, flips;
    int evaluations, chains;
    Decimal temperature, lag;
} Settings;

/* clang-format off */
#define TASK_PARAMETERS \
    {PARAMETER(Settings, side), PARAMETER_WHOLE, 2, BIT_MAZE_SIDE, 30, "Of each grid, in cells"}, \
    {PARAMETER(Settings, starts), PARAMETER_WHOLE, 1, MAZE_MOST_STARTS, 10, "Random grids that a rule works on"}, \
    {PARAMETER(Settings, iterations), PARAMETER_WHOLE, 1, 100, 5, "Times that the rule is applied"}, \
    {PARAMETER(Settings, open_share), PARAMETER_DECIMAL, 0, 1000, 250, "Chance that a cell starts open"}, \
    {PARAMETER(Settings, dead_end_worth), PARAMETER_DECIMAL, 0, 10000, 1000, "A step of the path is worth 1"}
/* clang-format on */

static const Parameter PAPER_PARAMETERS[] = {
    TASK_PARAMETERS,
    {PARAMETER(Settings, generations), PARAMETER_WHOLE, 0, 100000, 1000, "The most to breed"},
    {PARAMETER(Settings, patience), PARAMETER_WHOLE, 0, 100000, 300,
     "Stop after this many generations with no better rule; 0 for never"},
    {PARAMETER(Settings, population), PARAMETER_WHOLE, GA_SMALLEST_POPULATION, GA_LARGEST_POPULATION, 50,
     "Rules in each generation"},
    {PARAMETER(Settings, elite), PARAMETER_WHOLE, 0, GA_LARGEST_POPULATION - 1, 6,
     "The best, who pass on unchanged"},
    {PARAMETER(Settings, tournament), PARAMETER_WHOLE, 1, GA_LARGEST_POPULATION, 2,
     "Rules that compete to be a parent"},
    {PARAMETER(Settings, crossover), PARAMETER_DECIMAL, 0, 1000, 600, "Chance that two parents are crossed"},
    {PARAMETER(Settings, flips), PARAMETER_DECIMAL, 0, 512000, 1000,
     "Bits that a mutation flips on average: 512 times the chance for each"},
    {0},
};

static const Parameter BEST_PARAMETERS[] = {
    TASK_PARAMETERS,
    {PARAMETER(Settings, evaluations), PARAMETER_WHOLE, 1, 1000000000, 500000,
     "The budget; one is one rule on one start"},
    {PARAMETER(Settings, chains), PARAMETER_WHOLE, 1, ANNEALING_MOST_CHAINS, 8, "Searches that start out"},
    {PARAMETER(Settings, temperature), PARAMETER_DECIMAL, 0, 100000, 1500,
     "At first, in fitness for each start"},
    {PARAMETER(Settings, lag), PARAMETER_DECIMAL, 0, 1000000, 30000,
     "How far a flip may lag after one start before it is given up"},
    {0},
};

/* The starts depend on the seed alone, so that maze-4 and maze-best meet the same ones. */
static MazeTask *task_new(const Settings *settings, uint64_t seed)
{
    MazeTask *task = memory_new(1, sizeof *task);
    task->start_count = settings->starts;
    task->iterations = settings->iterations;
    task->dead_end_worth = (double)settings->dead_end_worth / DECIMAL_ONE;
    task->kernel = kernel_fastest();
    for (int i = 0; i < settings->starts; i++) {
        Random random = random_split(seed, "start", i);
        task->starts[i] = automaton_scatter_small(settings->side, settings->side,
                                                  (double)settings->open_share / DECIMAL_ONE, &random);
    }
    return task;
}

static cJSON *grid_to_json(const BitMaze *grid)
{
    cJSON *rows = cJSON_CreateArray();
    for (int y = 0; y < grid->height; y++) {
        char row[BIT_MAZE_SIDE + 1] = {0};
        for (int x = 0; x < grid->width; x++)
            row[x] = bit_maze_is_open(grid, (Point){x, y}) ? '1' : '0';
        cJSON_AddItemToArray(rows, cJSON_CreateString(row));
    }
    return rows;
}

static void draw_maze(Findings *findings, const GrownMaze *maze, int number)
{
    int side = maze->cells.width;
    char name[FINDINGS_NAME_SIZE];
    text_print(name, sizeof name, "maze-%02d", number);
    DiagramCell *diagram = findings_add_diagram(findings, name, side, side);
    bool open[MOST_CELLS];
    bit_maze_unpack(&maze->cells, open);
    for (int cell = 0; cell < side * side; cell++) {
        bool cut_off = open[cell] && !bit_maze_is_open(&maze->reached, point_at_index(cell, side));
        diagram[cell] = (DiagramCell){.region = open[cell], .shade = cut_off ? SHADE_UNREACHABLE : 0};
    }
    Point entrance = {0, side - 1};
    Point exit = {side - 1, 0};
    MazeCell cells[MOST_CELLS];
    Search search = {0};
    if (search_astar(&search, maze_of_tiles(open, side, side, cells), entrance, exit) > 0) {
        Point path[MOST_CELLS];
        for (int i = search_path(&search, exit, path, MOST_CELLS) - 1; i >= 0; i--)
            diagram[point_index(path[i], side)].shade = SHADE_PATH;
    }
    search_free(&search);
    diagram[point_index(entrance, side)].mark = 'S';
    diagram[point_index(exit, side)].mark = 'E';
}

/* Growing the mazes once more counts as evaluations too. */
static void report_rule(Findings *findings, const MazeTask *task, const AutomatonRule *rule, double fitness)
{
    cJSON_AddNumberToObject(findings->results, "fitness", fitness);
    cJSON_AddNumberToObject(findings->results, "iterations", task->iterations);
    cJSON_AddItemToObject(findings->results, "rule", rule_to_json(rule));
    cJSON *levels = cJSON_AddArrayToObject(findings->results, "levels");
    for (int i = 0; i < task->start_count; i++) {
        GrownMaze maze = maze_task_grow(task, rule, i);
        findings->evaluations++;
        cJSON *level = cJSON_CreateObject();
        cJSON_AddItemToObject(level, "start", grid_to_json(&task->starts[i]));
        cJSON_AddItemToObject(level, "cells", grid_to_json(&maze.cells));
        cJSON_AddNumberToObject(level, "path", maze.measures.path);
        cJSON_AddNumberToObject(level, "dead_ends", maze.measures.dead_ends);
        cJSON_AddNumberToObject(level, "unreachable", maze.measures.unreachable);
        cJSON_AddNumberToObject(level, "open", maze.measures.open);
        cJSON_AddItemToArray(levels, level);
        draw_maze(findings, &maze, i + 1);
    }
}

static bool run_paper(const void *experiment_settings, ExperimentRun *experiment_run, Error *error)
{
    const Settings *settings = experiment_settings;
    if (settings->elite >= settings->population)
        return error_set(error, "elite: %d leave no place for children; lower elite, or raise population",
                         settings->elite);
    if (settings->tournament > settings->population)
        return error_set(error, "tournament: %d are more than the population of %d", settings->tournament,
                         settings->population);
    MazeTask *task = task_new(settings, experiment_run->seed);
    RuleBreeder breeder =
        rule_breeder(SYMMETRY_NONE, (double)settings->flips / DECIMAL_ONE, maze_task_fitness, task);
    GaProblem problem = rule_problem(&breeder);
    GaPlan plan = {.population = settings->population,
                   .elite = settings->elite,
                   .tournament = settings->tournament,
                   .crossover = (double)settings->crossover / DECIMAL_ONE,
                   .generations = settings->generations,
                   .patience = settings->patience,
                   .threads = experiment_run->threads};
    Ga *search = ga_new(&problem, &plan, random_split(experiment_run->seed, "search", 0));
    Findings *findings = experiment_run->findings;
    do {
        findings_plot(findings, "best", ga_fitness(search, 0));
        findings_plot(findings, "mean", ga_mean_fitness(search));
        experiment_report(experiment_run, ga_generation(search), settings->generations);
    } while (ga_step(search));
    findings->generations = ga_generation(search);
    findings->evaluations = ga_evaluations(search) * task->start_count;
    cJSON_AddNumberToObject(findings->results, "last_improvement", ga_last_improvement(search));
    report_rule(findings, task, ga_genome(search, 0), ga_fitness(search, 0));
    ga_free(search);
    free(task);
    return true;
}

static bool run_best(const void *experiment_settings, ExperimentRun *experiment_run, Error *error)
{
    const Settings *settings = experiment_settings;
    int least = (settings->chains + 1) * settings->starts;
    if (settings->evaluations < least)
        return error_set(error, "evaluations: %d are too few; raise them to %d, or lower chains or starts",
                         settings->evaluations, least);
    MazeTask *task = task_new(settings, experiment_run->seed);
    AnnealingPlan plan = {settings->evaluations - settings->starts, settings->chains,
                          (double)settings->temperature / DECIMAL_ONE, (double)settings->lag / DECIMAL_ONE};
    MazeAnnealing *search = annealing_new(task, &plan, random_split(experiment_run->seed, "search", 0));
    Findings *findings = experiment_run->findings;
    findings_plot(findings, "best", annealing_fitness(search));
    for (; annealing_step(search); findings->generations++) {
        findings_plot(findings, "best", annealing_fitness(search));
        experiment_report(experiment_run, annealing_evaluations(search), plan.evaluations);
    }
    findings->evaluations = annealing_evaluations(search);
    report_rule(findings, task, annealing_rule(search), annealing_fitness(search));
    annealing_free(search);
    free(task);
    return true;
}

/* Table 36. The defaults are those of the fourth experiment. */
static const char *const FIRST[] = {"open_share=0.5", "patience=200", NULL};
static const char *const SECOND[] = {"open_share=0.5", "patience=200", "flips=25.6", NULL};
static const char *const THIRD[] = {"open_share=0.5", "iterations=10", NULL};
static const char *const FIFTH[] = {"dead_end_worth=0.5", NULL};
static const char *const SIXTH[] = {"open_share=0.75", NULL};

#define PAPER_EXPERIMENT(name, about, presets)                                                               \
    {                                                                                                        \
        name, about, PAPER_PARAMETERS, sizeof(Settings), presets, run_paper                                  \
    }

const Experiment MAZE_1 =
    PAPER_EXPERIMENT("maze-1", "Evolve a maze rule on starts that are half open.", FIRST);
const Experiment MAZE_2 = PAPER_EXPERIMENT("maze-2", "As maze-1, with 5% of the bits mutated.", SECOND);
const Experiment MAZE_3 =
    PAPER_EXPERIMENT("maze-3", "As maze-1, with ten iterations and more patience.", THIRD);
const Experiment MAZE_4 =
    PAPER_EXPERIMENT("maze-4", "Evolve a maze rule on starts that are a quarter open.", NULL);
const Experiment MAZE_5 = PAPER_EXPERIMENT("maze-5", "As maze-4, with dead ends worth half.", FIFTH);
const Experiment MAZE_6 =
    PAPER_EXPERIMENT("maze-6", "As maze-4, on starts that are three quarters open.", SIXTH);
const Experiment MAZE_BEST = {"maze-best",
                              "The task of maze-4, by our own simulated annealing.",
                              BEST_PARAMETERS,
                              sizeof(Settings),
                              NULL,
                              run_best};
