#include "base/text.h"
#include "cli/cli.h"
#include "game/run.h"
#include "level/level_json.h"
#include "level/validate.h"

#include <limits.h>
#include <stdio.h>

static bool check_level(const cJSON *document, DataFolders data, Error *error)
{
    Level *level = level_from_json(document, error);
    Rules rules;
    bool sound = level && level_validate(level, error) && rules_load(data, &rules, error) &&
                 run_can_play(&rules, level, error);
    level_free(level);
    return sound;
}

static bool check_recipe(const cJSON *document, DataFolders data, Error *error)
{
    Recipe *recipe = recipe_from_json(document, data, error);
    bool sound = recipe && recipe_check(recipe, error);
    recipe_free(recipe);
    return sound;
}

static bool check_document(const cJSON *document, DataFolders data, Error *error)
{
    static const char *const formats[] = {
        LEVEL_FORMAT,     RECIPE_FORMAT, "evodelve-rules", "evodelve-heroes", "evodelve-monsters",
        "evodelve-items", NULL};
    const char *format = json_format(document);
    if (text_same_name(format, RECIPE_FORMAT))
        return check_recipe(document, data, error);
    if (rules_has_format(format))
        return rules_check_document(document, error);
    if (format[0] && !text_same_name(format, LEVEL_FORMAT))
        return names_refuse(formats, "format", format, error);
    return check_level(document, data, error);
}

static ExitStatus run_check(const Invocation *call)
{
    ExitStatus status = EXIT_DONE;
    for (int i = 0; i < call->operand_count; i++) {
        const char *path = call->operands[i];
        Error error;
        cJSON *document = json_load(path, &error);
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
