#include "record/save.h"

#include "base/memory.h"
#include "base/text.h"
#include "game/rules/rules_file.h"
#include "level/formats/level_json.h"
#include "level/validate.h"
#include "record/evolution/evidence_json.h"
#include "record/snapshot.h"
#include "record/user_files.h"

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

static Path save_path(const char *user_folder, const char *name)
{
    return user_file_path(user_folder, "saves", name, ".json");
}

cJSON *save_to_json(const Run *run, const RunLabel *label)
{
    cJSON *document = json_new_document(SAVE_FORMAT, SAVE_VERSION);
    cJSON_AddStringToObject(document, "recipe", label->recipe);
    if (label->log_size)
        cJSON_AddNumberToObject(document, "log_size", (double)label->log_size);
    cJSON_AddItemToObject(document, "deeds",
                          schema_write(DEED_TALLY_FIELDS, &label->deeds, cJSON_CreateObject()));
    if (label->evidence.depth)
        cJSON_AddItemToObject(document, "evidence", evidence_to_json(&label->evidence, &run->rules));
    cJSON_AddItemToObject(document, "rules", rules_to_json(&run->rules));
    cJSON_AddItemToObject(document, "arrival", campaign_to_json(&run->arrival, &run->rules));
    if (run->game) {
        cJSON_AddItemToObject(document, "level", level_to_json(run->level));
        cJSON_AddItemToObject(document, "state", snapshot_take(run->game));
    }
    return document;
}

/* Without a `level` and a `state`, the run has no game. */
static Run *read_floor(const Rules *rules, const cJSON *document, Error *error)
{
    Campaign arrival;
    if (!campaign_from_json(cJSON_GetObjectItem(document, "arrival"), rules, &arrival, error)) {
        error_locate(error, "arrival");
        return NULL;
    }
    Run *run = run_new(rules, &arrival);
    const cJSON *stored = cJSON_GetObjectItem(document, "level");
    const cJSON *state = cJSON_GetObjectItem(document, "state");
    if (!stored && !state)
        return run; /* saved between floors */
    Level *level = level_from_json(stored, error);
    bool is_valid = level && level_validate(level, error);
    if (!is_valid)
        level_free(level);
    else if (run_begin_floor(run, level, error) && snapshot_restore(run->game, state, error))
        return run;
    error_locate(error, is_valid ? "state" : "level");
    run_free(run);
    return NULL;
}

Run *save_read_logged_floor(const Rules *rules, const cJSON *line, Error *error)
{
    if (cJSON_HasObjectItem(line, "level"))
        return read_floor(rules, line, error);
    error_set(error, "the level is missing");
    return NULL;
}

static bool read_deeds(const cJSON *document, DeedTally *tally, Error *error)
{
    const cJSON *stored = cJSON_GetObjectItem(document, "deeds");
    *tally = (DeedTally){.monsters = 0};
    return !stored || schema_read(DEED_TALLY_FIELDS, stored, NULL, tally, error) ||
           error_locate(error, "deeds");
}

Run *save_from_json(const cJSON *document, RunLabel *label, Error *error)
{
    Rules rules;
    if (!json_expect_document(document, SAVE_FORMAT, SAVE_VERSION, error) ||
        !(json_read_text(cJSON_GetObjectItem(document, "recipe"), label->recipe, sizeof label->recipe,
                         error) ||
          error_locate(error, "recipe")) ||
        !read_deeds(document, &label->deeds, error) ||
        !rules_from_json(cJSON_GetObjectItem(document, "rules"), &rules, error) ||
        !(evidence_from_json(cJSON_GetObjectItem(document, "evidence"), &rules, &label->evidence, error) ||
          error_locate(error, "evidence")))
        return NULL;
    double log_size = cJSON_GetNumberValue(cJSON_GetObjectItem(document, "log_size"));
    label->log_size = log_size > 0 && log_size < 1e15 ? (int64_t)log_size : 0;
    Run *run = read_floor(&rules, document, error);
    if (!run || !run->game || run_can_go_on(run))
        return run;
    error_set(error, "state: this run is already over");
    run_free(run);
    return NULL;
}

char *save_to_text(const Run *run, const RunLabel *label)
{
    cJSON *document = save_to_json(run, label);
    char *text = json_print_line(document);
    cJSON_Delete(document);
    return text;
}

bool save_write_text(const char *user_folder, const RunLabel *label, const char *text, Error *error)
{
    Path folder = path_join(user_folder, "saves");
    Path path = save_path(user_folder, label->name);
    return (file_is_folder(folder.text) || file_make_folder(folder.text, error)) &&
           file_write(path.text, text, strlen(text), error);
}

bool save_write(const char *user_folder, const Run *run, const RunLabel *label, Error *error)
{
    char *text = save_to_text(run, label);
    bool written = save_write_text(user_folder, label, text, error);
    free(text);
    return written;
}

Run *save_read(const char *user_folder, RunLabel *label, Error *error)
{
    Path path = save_path(user_folder, label->name);
    cJSON *document = json_load(path.text, error);
    Run *run = document ? save_from_json(document, label, error) : NULL;
    if (document && !run)
        error_locate(error, "%s", path.text);
    cJSON_Delete(document);
    if (!run)
        user_file_set_aside(path.text, error);
    return run;
}

void save_delete(const char *user_folder, const RunLabel *label)
{
    Path path = save_path(user_folder, label->name);
    remove(path.text);
}

static int64_t last_played(const char *user_folder, const char *name)
{
    Path path = save_path(user_folder, name);
    struct stat status;
    return stat(path.text, &status) == 0
               ? (int64_t)status.st_mtim.tv_sec * 1000 + status.st_mtim.tv_nsec / 1000000
               : 0;
}

bool save_list(const char *user_folder, SaveList *list, Error *error)
{
    char **names = data_list((DataFolders){.shipped = user_folder}, "saves");
    int count = 0;
    while (names[count])
        count++;
    int64_t *times = memory_new(count, sizeof *times);
    for (int i = 0; i < count; i++)
        times[i] = last_played(user_folder, names[i]);

    bool all_sound = true;
    list->count = 0;
    for (int tried = 0; tried < count && list->count < MOST_LISTED_SAVES; tried++) {
        int latest = 0;
        for (int i = 1; i < count; i++)
            latest = times[i] >= times[latest] ? i : latest;
        times[latest] = INT64_MIN;
        RunLabel label;
        if (!text_print(label.name, sizeof label.name, "%s", names[latest]))
            continue;
        Run *run = save_read(user_folder, &label, error);
        all_sound = all_sound && run;
        if (run) {
            SaveSummary *summary = &list->saves[list->count++];
            memcpy(summary->name, label.name, sizeof summary->name);
            summary->campaign = run->game ? run->game->campaign : run->arrival;
        }
        run_free(run);
    }
    free(times);
    data_list_free(names);
    return all_sound;
}
