/* `evodelve phase`: one phase of Vegricht's generator alone, run several times, with its results in files. */
#include "base/jobs.h"
#include "base/memory.h"
#include "base/seed.h"
#include "cli/output_files.h"
#include "cli/phase_runs.h"
#include "gen/experiment/layout_file.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

typedef struct {
    const Invocation *call;
    Phase phase;
    PhaseConfig config;
    uint64_t seed; /* of the first run; each further run takes the next */
    Level *input;
    Path folder;
    Text table;
    Error *error;
    bool failed;
} Batch;

typedef struct {
    Findings findings;
    bool done;
    Error error;
} RunResult;

static const Option OPTIONS[] = {
    [PHASE_LE] = {"-le", NULL, "evolve rooms", false},
    [PHASE_LA] = {"-la", NULL, "make rooms from extruded rectangles", false},
    [PHASE_SE] = {"-se", NULL, "evolve branches on the layout at InputPath", false},
    [PHASE_SA] = {"-sa", NULL, "take its branches from a spanning tree", false},
    {"-config", "FILE", "a file of Name=value lines", false},
    {"seed", "S", "of the first run: a number, or any text (default: a fresh one)", false},
    {0},
};

static bool save_text(const char *folder, const char *name, const Text *text, Error *error)
{
    Path path = path_join(folder, name);
    return file_write(path.text, text->chars, (size_t)text->length, error);
}

/* Takes the first free name of le-1, le-2 and so on. Since mkdir decides, no two programs take the same. */
static bool open_folder(Batch *batch, Error *error)
{
    if (!file_make_folder(batch->config.run_path, error))
        return error_locate(error, "Runpath");
    for (int number = 1;; number++) {
        char name[FINDINGS_NAME_SIZE];
        text_print(name, sizeof name, "%s-%d", PHASE_NAMES[batch->phase], number);
        batch->folder = path_join(batch->config.run_path, name);
        if (mkdir(batch->folder.text, 0777) == 0)
            break;
        if (errno != EEXIST)
            return error_set(error, "Runpath: %s: cannot make this folder: %s", batch->folder.text,
                             strerror(errno));
    }
    SeedText seed = seed_to_text(batch->seed);
    Text text = {0};
    text_append(&text, "# evodelve phase -%s --seed %s\n", PHASE_NAMES[batch->phase], seed.digits);
    phase_config_write(batch->phase, &batch->config, &text);
    bool saved = save_text(batch->folder.text, "config.txt", &text, error);
    free(text.chars);
    return saved;
}

static bool save_layouts(const cJSON *maps, const char *folder, Error *error)
{
    bool saved = true;
    int number = 1;
    for (const cJSON *map = maps->child; saved && map; map = map->next) {
        char name[FINDINGS_NAME_SIZE];
        text_print(name, sizeof name, "layout-%d.json", number++);
        Path path = path_join(folder, name);
        cJSON *document = layout_to_json(map);
        saved = json_save(document, path.text, error);
        cJSON_Delete(document);
    }
    return saved;
}

static bool save_run(Batch *batch, int run, const Findings *findings, Error *error)
{
    char name[FINDINGS_NAME_SIZE];
    text_print(name, sizeof name, "run-%d", run);
    Path folder = path_join(batch->folder.text, name);
    Path result = path_join(folder.text, "result.json");
    SeedText seed = seed_to_text(batch->seed + (uint64_t)run - 1);
    const cJSON *maps =
        cJSON_GetObjectItem(findings->results, batch->phase == PHASE_LA ? "layouts" : "front");
    double volume = cJSON_GetNumberValue(cJSON_GetObjectItem(findings->results, "hypervolume"));
    text_append(&batch->table, "%d,%s,%d,%lld,%.10g\n", run, seed.digits, findings->generations,
                (long long)findings->evaluations, volume);
    if (!output_files_save(batch->call, findings, folder.text, error) ||
        !json_save(findings->results, result.text, error) ||
        (!batch->input && !save_layouts(maps, folder.text, error)) ||
        !save_text(batch->folder.text, "runs.csv", &batch->table, error))
        return false;
    cJSON *line = cJSON_CreateObject();
    cJSON_AddStringToObject(line, "phase", PHASE_NAMES[batch->phase]);
    cJSON_AddNumberToObject(line, "run", run);
    cJSON_AddStringToObject(line, "seed", seed.digits);
    cJSON_AddNumberToObject(line, "hypervolume", volume);
    cJSON_AddStringToObject(line, "folder", folder.text);
    cli_clear_progress();
    cli_print(line);
    cJSON_Delete(line);
    return true;
}

static void *work(void *context, uint64_t run)
{
    const Batch *batch = context;
    RunResult *outcome = memory_new(1, sizeof *outcome);
    outcome->findings = findings_new();
    ExperimentRun experiment_run = {batch->seed + run - 1, 1, batch->call->data,
                                    .findings = &outcome->findings};
    outcome->done = phase_run(batch->phase, &batch->config, batch->input, &experiment_run, &outcome->error);
    return outcome;
}

/* The folder is made only once a run has succeeded, so a refused request leaves nothing behind. */
static bool deliver(void *context, uint64_t run, void *result)
{
    Batch *batch = context;
    RunResult *outcome = result;
    if (!batch->failed && !outcome->done) {
        error_set(batch->error, "run %d: %s", (int)run, outcome->error.message);
        batch->failed = true;
    }
    batch->failed = batch->failed || (run == 1 && !open_folder(batch, batch->error)) ||
                    !save_run(batch, (int)run, &outcome->findings, batch->error);
    cli_show_progress("Running", (int)run * 1000 / batch->config.runs);
    findings_free(&outcome->findings);
    free(outcome);
    return !batch->failed;
}

static bool run_batch(Batch *batch, Error *error)
{
    if (!phase_config_load(batch->phase, cli_option(batch->call, "-config"), &batch->config, error))
        return false;
    if (batch->phase == PHASE_SE || batch->phase == PHASE_SA) {
        batch->input = layout_load(batch->config.input_path, error);
        if (!batch->input)
            return error_locate(error, "InputPath");
    }
    text_append(&batch->table, "run,seed,generations,evaluations,hypervolume\n");
    cli_show_progress("Running", 0);
    bool done =
        jobs_run(&(Jobs){work, deliver, batch}, 1, (uint64_t)batch->config.runs, batch->call->threads);
    cli_clear_progress();
    free(batch->table.chars);
    level_free(batch->input);
    return done;
}

static ExitStatus run_phase(const Invocation *call)
{
    Error error;
    const char *seed = cli_option(call, "seed");
    Batch batch = {.call = call, .seed = seed ? seed_from_text(seed) : seed_fresh(), .error = &error};
    int chosen = 0;
    for (Phase phase = PHASE_LE; phase < PHASE_COUNT; phase++) {
        if (cli_option(call, OPTIONS[phase].name)) {
            batch.phase = phase;
            chosen++;
        }
    }
    if (chosen != 1) {
        error_set(&error, "phase needs exactly one of -le, -la, -se and -sa");
        return cli_misuse(call, &error);
    }
    return run_batch(&batch, &error) ? EXIT_DONE : cli_fail(&error);
}

static void describe(const Invocation *call)
{
    (void)call;
    Text text = {0};
    text_append(&text, "\nVariables of the -config file, with their defaults and phases:\n");
    phase_config_describe(&text);
    fputs(text.chars, stdout);
    free(text.chars);
}

const Subcommand PHASE_COMMAND = {
    "phase",   "-le|-la|-se|-sa", "Run one phase of Vegricht's generator alone.", 0, 0, OPTIONS,
    run_phase, describe};
