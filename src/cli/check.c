#include "base/text.h"
#include "cli/cli.h"
#include "level/level_file.h"
#include "studio/document.h"
#include "ui/settings.h"

#include <limits.h>
#include <stdio.h>

static bool check_document(const cJSON *document, DataFolders data, Error *error)
{
    Settings settings;
    return text_same_name(json_format(document), SETTINGS_FORMAT)
               ? settings_from_json(document, &settings, error)
               : document_check(document, data, error);
}

static ExitStatus run_check(const Invocation *call)
{
    ExitStatus status = EXIT_DONE;
    for (int i = 0; i < call->operand_count; i++) {
        const char *path = call->operands[i];
        Error error;
        cJSON *document = level_file_as_json(path, &error);
        if (document && (check_document(document, call->data, &error) || error_locate(&error, "%s", path)))
            printf("%s: ok\n", path);
        else
            status = cli_fail(&error);
        cJSON_Delete(document);
    }
    return status;
}

const Subcommand CHECK_COMMAND = {
    "check", "FILE...", "Validate levels, recipes or data files.", 1, INT_MAX, NULL, run_check, NULL};
