#include "level/metrics/metrics.h"
#include "cli/cli.h"
#include "level/formats/level_json.h"

#include <limits.h>

static ExitStatus run_metrics(const Invocation *call)
{
    ExitStatus status = EXIT_DONE;
    for (int i = 0; i < call->operand_count; i++) {
        Error error;
        Level *level = level_load(call->operands[i], &error);
        if (!level) {
            status = cli_fail(&error);
            continue;
        }
        Metrics metrics = level_measure(level);
        cJSON *line = cJSON_CreateObject();
        cJSON_AddStringToObject(line, "file", call->operands[i]);
        metrics_write(&metrics, line);
        cli_print(line);
        cJSON_Delete(line);
        level_free(level);
    }
    return status;
}

const Subcommand METRICS_COMMAND = {
    "metrics", "FILE...", "Measure levels, one line of JSON for each.", 1, INT_MAX, NULL, run_metrics, NULL};
