#include "gen/experiment/resemblance.h"

#include "gen/automata/mimicry.h"

enum { FRESH_STARTS = 100, PICTURES = 3 };

static const Parameter PARAMETERS[] = {
    {PARAMETER(MimicrySettings, goal), PARAMETER_FILE, .usual_file = MIMICRY_USUAL_GOAL,
     .help = "The level file to resemble"},
    {PARAMETER(MimicrySettings, width), PARAMETER_WHOLE, 4, BIT_MAZE_SIDE, 30, "Of each grid, in cells"},
    {PARAMETER(MimicrySettings, height), PARAMETER_WHOLE, 4, BIT_MAZE_SIDE, 30, "Of each grid, in cells"},
    {PARAMETER(MimicrySettings, samples), PARAMETER_WHOLE, 1, MIMICRY_MOST_SAMPLES, 100,
     "Random starts that each rule is judged on"},
    {PARAMETER(MimicrySettings, iterations), PARAMETER_WHOLE, 1, 100, 5, "Times that the rule is applied"},
    {PARAMETER(MimicrySettings, symmetry), PARAMETER_CHOICE, .usual = SYMMETRY_FULL,
     .choices = SYMMETRY_NAMES, .help = "Which images of a state the rule treats alike"},
    {PARAMETER(MimicrySettings, population), PARAMETER_WHOLE, MIMICRY_ELITE + 1, GA_LARGEST_POPULATION, 50,
     "Rules in each generation"},
    {PARAMETER(MimicrySettings, generations), PARAMETER_WHOLE, 0, 100000, 5000,
     "The most to breed; 100 with no better rule end the search"},
    {0},
};

static void draw_grid(Findings *findings, const char *title, int number, const BitMaze *grid)
{
    char name[FINDINGS_NAME_SIZE];
    text_print(name, sizeof name, "%s-%d", title, number);
    DiagramCell *diagram = findings_add_diagram(findings, name, grid->width, grid->height);
    for (int cell = 0; cell < grid->width * grid->height; cell++)
        diagram[cell].region = bit_maze_is_open(grid, point_at_index(cell, grid->width));
}

/* A rule may have learnt its samples by heart, so it is also tried on starts that the search never saw. */
static void report_best(const MimicrySettings *settings, const Mimicry *mimicry, const char *title,
                        ExperimentRun *experiment_run)
{
    const AutomatonRule *rule = ga_genome(mimicry->search, 0);
    Random random = random_split(experiment_run->seed, "fresh", 0);
    Attributes mean = {0};
    double distance = 0;
    for (int i = 0; i < FRESH_STARTS; i++) {
        BitMaze start = mimicry_start(settings, &random);
        Attributes found = mimicry_survey(mimicry, rule, &start);
        distance += attributes_distance(&found, &mimicry->goal);
        for (Attribute kind = ATTRIBUTE_AREAS; kind < ATTRIBUTE_COUNT; kind++)
            mean.values[kind] += found.values[kind] / FRESH_STARTS;
        if (i < PICTURES) {
            BitMaze grown = automaton_run_small(rule, &start, mimicry->iterations, mimicry->kernel);
            draw_grid(experiment_run->findings, title, i + 1, &grown);
        }
    }
    experiment_run->findings->evaluations += FRESH_STARTS;
    cJSON *result = cJSON_AddObjectToObject(experiment_run->findings->results, title);
    cJSON_AddNumberToObject(result, "distance", 1 - ga_fitness(mimicry->search, 0));
    cJSON_AddNumberToObject(result, "fresh_distance", distance / FRESH_STARTS);
    cJSON_AddItemToObject(result, "attributes", attributes_to_json(&mean));
    cJSON_AddItemToObject(result, "rule", rule_to_json(rule));
}

static bool run(const void *experiment_settings, ExperimentRun *experiment_run, Error *error)
{
    const MimicrySettings *settings = experiment_settings;
    Attributes *goal = mimicry_load_goal(settings, experiment_run->data, error);
    if (!goal)
        return false;
    Findings *findings = experiment_run->findings;
    cJSON *wished = cJSON_AddObjectToObject(findings->results, "goal");
    cJSON_AddNumberToObject(wished, "tiles", goal->tiles);
    cJSON_AddItemToObject(wished, "attributes", attributes_to_json(goal));
    Random random = random_split(experiment_run->seed, "search", 0);
    Mimicry *mimicry = mimicry_new(settings, goal, &random);
    report_best(settings, mimicry, "first", experiment_run);
    do {
        findings_plot(findings, "best", ga_fitness(mimicry->search, 0));
        findings_plot(findings, "mean", ga_mean_fitness(mimicry->search));
        experiment_report(experiment_run, ga_generation(mimicry->search), settings->generations);
    } while (ga_step(mimicry->search));
    report_best(settings, mimicry, "last", experiment_run);
    findings->generations = ga_generation(mimicry->search);
    findings->evaluations += ga_evaluations(mimicry->search) * settings->samples;
    mimicry_free(mimicry);
    free(goal);
    return true;
}

const Experiment RESEMBLANCE = {"mimic",    "Evolve an automaton rule whose grids resemble a given level.",
                                PARAMETERS, sizeof(MimicrySettings),
                                NULL,       run};
