#include "base/memory.h"
#include "cli/seed_sweep.h"
#include "director/evolution/evolution.h"
#include "director/evolution/outcome.h"
#include "director/floor_cache.h"
#include "level/formats/level_json.h"
#include "record/evolution/log_evidence.h"

#include <stdio.h>

typedef struct {
    const char *folder, *cache;
    int depth, method;
    Recording *recording;
    FloorSource *floor_source;
    Evidence evidence;
    Campaign campaign;
} Request;

static bool read_options(const Invocation *call, Request *request, Error *error)
{
    request->folder = cli_option(call, "out");
    request->cache = cli_option(call, "cache");
    return cli_number(call, "depth", 2, MOST_FLOORS, &request->depth, error) &&
           cli_choice(call, "search", SEARCH_METHOD_NAMES, &request->method, error) &&
           (request->depth || error_set(error, "--depth is needed: the floor to evolve, from 2 on")) &&
           (request->folder || error_set(error, "--out is needed: the folder for the three floors"));
}

static bool read_log(const char *path, Request *request, Error *error)
{
    Recording *recording = request->recording = recording_load(path, error);
    if (!recording)
        return false;
    if (recording->has_warning)
        fprintf(stderr, "evodelve: warning: %s\n", recording->warning.message);
    Run *run = recording_open_segment(recording, 0);
    request->campaign = run->arrival;
    run_free(run);
    bool is_whole = false;
    if (request->campaign.mode != MODE_CAMPAIGN)
        return error_set(error, "%s: a classic run has no floors below", path);
    if (request->depth > recording->rules.floors)
        return error_set(error, "%s: its campaign has only %d floors", path, recording->rules.floors);
    if (!log_evidence(recording, request->depth - 1, &request->evidence, &is_whole, error))
        return error_locate(error, "%s: floor %d cannot be evolved", path, request->depth);
    if (!is_whole)
        fprintf(stderr,
                "evodelve: warning: %s: this run did not finish floor %d, so these floors come from the part "
                "that it played\n",
                path, request->depth - 1);
    if (!request->evidence.depth)
        fprintf(
            stderr,
            "evodelve: warning: %s: this run had no evolution, so these floors owe nothing to its commands\n",
            path);
    return true;
}

static cJSON *describe(const Request *request, int path, const Level *level, const char *file)
{
    EvolutionOutcome outcome;
    cJSON *line = cJSON_CreateObject();
    cJSON_AddStringToObject(line, "file", file);
    cJSON_AddStringToObject(line, "path", request->recording->rules.paths[path].name);
    cJSON_AddNumberToObject(line, "menace", level->menace);
    if (!outcome_read(level, &outcome))
        return line;
    cJSON_AddNumberToObject(line, "generations", outcome.generations);
    cJSON_AddNumberToObject(line, "fights", outcome.fights);
    cJSON_AddNumberToObject(line, "sound_wounds", outcome.danger / 10.0);
    cJSON_AddNumberToObject(line, "model_wounds", outcome.model_danger / 10.0);
    return line;
}

static bool write_way(const Request *request, Evolution *evolution, int path, Error *error)
{
    if (evolution && !evolution_has_way(evolution, path, error))
        return false;
    FloorOrder order = {request->campaign.seed, request->depth, 0, path, .mode = MODE_CAMPAIGN};
    Level *level = evolution ? evolution_finish(evolution, &request->evidence, path, &CLI_OBSERVER)
                             : floor_cache_get(request->cache, request->floor_source, order, error);
    cli_clear_progress();
    char name[16];
    text_print(name, sizeof name, "%d.json", path + 1);
    Path file = path_join(request->folder, name);
    bool is_written = level && level_save(level, file.text, error);
    if (is_written) {
        cJSON *line = describe(request, path, level, file.text);
        cli_print(line);
        cJSON_Delete(line);
    }
    level_free(level);
    return is_written;
}

static bool write_ways(const Invocation *call, Request *request, Error *error)
{
    request->floor_source = sweep_floor_source(call, &request->recording->rules, error);
    if (!request->floor_source || !file_make_folder(request->folder, error))
        return false;
    Evolution *evolution = NULL;
    if (request->evidence.depth) {
        evolution =
            evolution_for_ways(request->floor_source, request->cache, &request->evidence, &CLI_OBSERVER);
        evolution_set_method(evolution, (SearchMethod)request->method);
    }
    int path = 0;
    while (path < PATH_COUNT && write_way(request, evolution, path, error))
        path++;
    evolution_free(evolution);
    return path == PATH_COUNT;
}

static ExitStatus run_evolve(const Invocation *call)
{
    Error error;
    Request *request = memory_new(1, sizeof *request);
    ExitStatus status = EXIT_DONE;
    if (!read_options(call, request, &error))
        status = cli_misuse(call, &error);
    else if (!read_log(call->operands[0], request, &error) || !write_ways(call, request, &error))
        status = cli_fail(&error);
    floor_source_free(request->floor_source);
    recording_free(request->recording);
    free(request);
    return status;
}

static const Option OPTIONS[] = {
    {"depth", "N", "of the three floors", false},
    {"out", "DIR", "write them there, as 1.json to 3.json", false},
    {"recipe", "R", "the recipe that the run was told to make every floor with, if any", false},
    {"search", "HOW", "evolution (the default); or, to compare with, random or none", false},
    {"cache", "DIR", "keep the floors' rooms there, for later runs with the same seed", false},
    {0},
};

const Subcommand EVOLVE_COMMAND = {"evolve",   "LOG", "Evolve again the three floors that a run was offered.",
                                   1,          1,     OPTIONS,
                                   run_evolve, NULL};
