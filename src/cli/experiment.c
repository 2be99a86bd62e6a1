#include "gen/experiment/experiment.h"
#include "base/seed.h"
#include "cli/output_files.h"

#include <SDL.h>
#include <stdio.h>
#include <string.h>

static cJSON *summarise(const Experiment *experiment, const void *settings,
                        const ExperimentRun *experiment_run, double milliseconds)
{
    SeedText seed = seed_to_text(experiment_run->seed);
    cJSON *summary = cJSON_CreateObject();
    cJSON_AddStringToObject(summary, "experiment", experiment->name);
    cJSON_AddStringToObject(summary, "seed", seed.digits);
    cJSON_AddNumberToObject(summary, "generations", experiment_run->findings->generations);
    cJSON_AddNumberToObject(summary, "evaluations", (double)experiment_run->findings->evaluations);
    cJSON_AddNumberToObject(summary, "ms", SDL_round(milliseconds * 1000) / 1000);
    if (experiment_run->findings->search_ms > 0)
        cJSON_AddNumberToObject(summary, "search_ms",
                                SDL_round(experiment_run->findings->search_ms * 1000) / 1000);
    parameters_write(experiment->parameters, settings, cJSON_AddObjectToObject(summary, "parameters"));
    for (const cJSON *result = experiment_run->findings->results->child; result; result = result->next)
        cJSON_AddItemToObject(summary, result->string, cJSON_Duplicate(result, true));
    return summary;
}

static bool conduct(const Invocation *call, const Experiment *experiment, const void *settings, Error *error)
{
    const char *seed = cli_option(call, "seed");
    const char *folder = cli_option(call, "out");
    if (folder && !file_make_folder(folder, error))
        return false;
    Findings findings = findings_new();
    ExperimentRun experiment_run = {seed ? seed_from_text(seed) : seed_fresh(), call->threads, call->data,
                                    &CLI_OBSERVER, .findings = &findings};
    Uint64 start = SDL_GetPerformanceCounter();
    bool done = experiment->run(settings, &experiment_run, error);
    double milliseconds =
        1000.0 * (double)(SDL_GetPerformanceCounter() - start) / (double)SDL_GetPerformanceFrequency();
    cli_clear_progress();
    if (done) {
        cJSON *summary = summarise(experiment, settings, &experiment_run, milliseconds);
        cli_print(summary);
        if (folder) {
            Path path = path_join(folder, "result.json");
            done = json_save(summary, path.text, error) && output_files_save(call, &findings, folder, error);
        }
        cJSON_Delete(summary);
    }
    findings_free(&findings);
    return done;
}

static ExitStatus run_experiment(const Invocation *call)
{
    Error error;
    const Experiment *experiment = experiment_find(call->operands[0], &error);
    if (!experiment)
        return cli_misuse(call, &error);
    void *settings = experiment_new_settings(experiment);
    bool done = true;
    for (int i = 0; done && i < call->option_count; i++)
        if (strcmp(call->options[i].name, "set") == 0)
            done = parameters_set(experiment->parameters, settings, call->options[i].value, &error) ||
                   error_locate(&error, "--set");
    done = done && conduct(call, experiment, settings, &error);
    free(settings);
    return done ? EXIT_DONE : cli_fail(&error);
}

static void describe(const Invocation *call)
{
    const Experiment *experiment = call->operand_count ? experiment_find(call->operands[0], NULL) : NULL;
    if (!experiment) {
        puts("\nExperiments (name one with --help to see its parameters):");
        for (int i = 0; EXPERIMENTS[i]; i++)
            printf("  %-20s %s\n", EXPERIMENTS[i]->name, EXPERIMENTS[i]->about);
        return;
    }
    void *settings = experiment_new_settings(experiment);
    Text text = {0};
    text_append(&text, "\n%s: %s\n", experiment->name, experiment->about);
    parameters_describe(experiment->parameters, settings, &text);
    fputs(text.chars, stdout);
    free(text.chars);
    free(settings);
}

static const Option OPTIONS[] = {
    {"seed", "S", "a number, or any text (default: a fresh one)", false},
    {"set", "KEY=VALUE", "change a parameter; may be repeated", true},
    {"out", "DIR", "also write the result, pictures and a convergence plot there", false},
    {0},
};

const Subcommand EXPERIMENT_COMMAND = {
    "experiment",   "NAME",  "Run a paper's experiment at the paper's settings.", 1, 1, OPTIONS,
    run_experiment, describe};
