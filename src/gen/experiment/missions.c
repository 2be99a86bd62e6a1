#include "gen/experiment/missions.h"

#include "gen/mission/mission.h"

typedef struct {
    char grammar[PARAMETER_FILE_SIZE];
    int most_tasks;
} Settings;

static const Parameter PARAMETERS[] = {
    {PARAMETER(Settings, grammar), PARAMETER_FILE, .usual_file = USUAL_GRAMMAR,
     .help = "The alphabet and rules"},
    {PARAMETER(Settings, most_tasks), PARAMETER_WHOLE, 1, MOST_TASKS, MOST_TASKS,
     "No rule may grow the mission beyond this"},
    {0},
};

static bool run(const void *experiment_settings, ExperimentRun *experiment_run, Error *error)
{
    const Settings *settings = experiment_settings;
    Grammar *grammar = grammar_load(experiment_run->data, settings->grammar, error);
    if (!grammar)
        return error_locate(error, "grammar");
    Random random = random_split(experiment_run->seed, "mission", 0);
    Mission mission;
    bool grown = mission_grow(grammar, settings->most_tasks, &random, &mission, error);
    if (grown) {
        Findings *findings = experiment_run->findings;
        char *dot = mission_to_dot(grammar, &mission);
        findings->generations = mission.steps;
        cJSON_AddItemToObject(findings->results, "graph", mission_to_json(grammar, &mission));
        cJSON_AddStringToObject(findings->results, "dot", dot);
        findings_add_text(findings, "mission.dot", dot);
    }
    free(grammar);
    return grown;
}

const Experiment MISSION = {
    "mission", "Grow a graph of tasks from a mission grammar.", PARAMETERS, sizeof(Settings), NULL, run};
