#include "base/memory.h"
#include "base/text.h"
#include "cli/cli.h"
#include "gen/recipe.h"
#include "level/formats/level_file.h"
#include "level/formats/level_json.h"
#include "render/tilemap/theme.h"
#include "ui/settings.h"
#include "workbench/document.h"

#include <limits.h>
#include <stdio.h>

static bool check_document(const cJSON *document, const char *path, DataFolders data, Error *error)
{
    Settings settings;
    if (text_same_name(json_format(document), SETTINGS_FORMAT))
        return settings_from_json(document, &settings, error);
    Path folder;
    bool is_data = document_data_folder(document, path, &folder);
    if (is_data && !data.overlay)
        data.overlay = folder.text;
    return document_check(document, data, error) && (!is_data || document_check_uses(path, data, error));
}

static void warn_of_keys(const char *path, const cJSON *document)
{
    if (!text_same_name(json_format(document), LEVEL_FORMAT))
        return;
    for (const cJSON *member = document->child; member; member = member->next) {
        int meant = names_nearest(LEVEL_ADDED_KEYS, member->string);
        if (meant >= 0 && !cJSON_HasObjectItem(document, LEVEL_ADDED_KEYS[meant]))
            fprintf(stderr, "evodelve: warning: %s: the game ignores the key \"%s\"; did you mean \"%s\"?\n",
                    path, member->string, LEVEL_ADDED_KEYS[meant]);
    }
}

static void warn_of_theme(const Themes *themes, const char *path, const char *key, const cJSON *value)
{
    const char *names[COUNT_OF(themes->themes) + 1] = {0};
    for (int i = 0; i < themes->count; i++)
        names[i] = themes->themes[i].name;
    int index = 0;
    Error warning;
    const char *name = cJSON_GetStringValue(value);
    if (name && name[0] && !json_read_choice(value, names, &index, &warning))
        fprintf(stderr, "evodelve: warning: %s: %s: %s (it is drawn as %s)\n", path, key, warning.message,
                names[0]);
}

/* Only a warning, since a level may come from a game with more themes. */
static void warn_of_themes(const Invocation *call, const char *path, const cJSON *document)
{
    Themes *themes = memory_new(1, sizeof *themes);
    if (themes_load(call->assets.text, themes, NULL)) {
        warn_of_theme(themes, path, "theme", cJSON_GetObjectItem(document, "theme"));
        const cJSON *list = cJSON_GetObjectItem(document, "themes");
        if (list && text_same_name(json_format(document), RECIPE_FORMAT))
            for (const cJSON *entry = list->child; entry; entry = entry->next)
                warn_of_theme(themes, path, "themes", entry);
    }
    free(themes);
}

static ExitStatus run_check(const Invocation *call)
{
    ExitStatus status = EXIT_DONE;
    for (int i = 0; i < call->operand_count; i++) {
        const char *path = call->operands[i];
        Error error;
        if (text_ends_with(path, ".jsonl")) {
            error_set(&error, "%s: check a run log with evodelve replay --verify", path);
            status = cli_fail(&error);
            continue;
        }
        cJSON *document = level_file_as_json(path, &error);
        if (document &&
            (check_document(document, path, call->data, &error) || error_locate(&error, "%s", path))) {
            warn_of_themes(call, path, document);
            warn_of_keys(path, document);
            printf("%s: ok\n", path);
        } else {
            status = cli_fail(&error);
        }
        cJSON_Delete(document);
    }
    return status;
}

const Subcommand CHECK_COMMAND = {
    "check", "FILE...", "Validate levels, recipes or data files.", 1, INT_MAX, NULL, run_check, NULL};
