#include "record/history.h"

#include "base/file.h"
#include "base/schema.h"
#include "base/text.h"
#include "record/log_reader.h"

#include <dirent.h>
#include <stdio.h>
#include <string.h>

enum { LONGEST_LAST_LINE = 512 };

static const char *const ENDING_NAMES[] = {"won", "lost", "abandoned", NULL};

static const Field BEGINNING[] = {
    {FIELD(PastRun, seed), .kind = FIELD_U64},
    {FIELD(PastRun, mode), CHOICE_OF(MODE_NAMES)},
    {FIELD(PastRun, difficulty), CHOICE_OF(DIFFICULTY_NAMES)},
    {0},
};
static const char *const BEGINNING_REST[] = {"type",   "format", "version", "build",
                                             "player", "recipe", "rules",   NULL};

static const Field ENDING[] = {
    {FIELD(PastRun, outcome), CHOICE_OF(ENDING_NAMES)},
    {FIELD(PastRun, depth), INT_FROM(1, MOST_FLOORS)},
    {FIELD(PastRun, turns), INT_FROM(0, INT32_MAX)},
    {FIELD(PastRun, ranked), .kind = FIELD_BOOL},
    {0},
};
static const char *const ENDING_REST[] = {"type", NULL};

static bool read_ends(const char *path, PastRun *run)
{
    LogReader reader;
    char tail[LONGEST_LAST_LINE + 1] = "";
    bool is_read = log_reader_open(&reader, path, NULL) &&
                   schema_read(BEGINNING, reader.head, BEGINNING_REST, run, NULL) &&
                   fseek(reader.file, -LONGEST_LAST_LINE, SEEK_END) == 0 &&
                   fread(tail, 1, LONGEST_LAST_LINE, reader.file) == LONGEST_LAST_LINE;
    log_reader_close(&reader);
    const char *last = strrchr(text_trim(tail), '\n');
    cJSON *ending = is_read && last ? json_parse(last, NULL) : NULL;
    is_read = ending && schema_read(ENDING, ending, ENDING_REST, run, NULL);
    cJSON_Delete(ending);
    return is_read;
}

/* The game names a log by the day and time at which its run began. */
static int is_log(const struct dirent *entry)
{
    return strspn(entry->d_name, "0123456789") == sizeof "20000101" - 1 &&
           text_ends_with(entry->d_name, ".jsonl");
}

void history_load(const char *user_folder, History *history)
{
    Path folder = path_join(user_folder, "runs");
    struct dirent **entries = NULL;
    history->count = 0;
    for (int i = scandir(folder.text, &entries, is_log, alphasort) - 1; i >= 0; i--) {
        const char *name = entries[i]->d_name;
        Path path = path_join(folder.text, name);
        if (history->count < MOST_PAST_RUNS) {
            PastRun *run = &history->runs[history->count];
            text_print(run->date, sizeof run->date, "%.4s-%.2s-%.2s", name, name + 4, name + 6);
            history->count += text_print(run->log, sizeof run->log, "%s", name) && read_ends(path.text, run);
        }
        free(entries[i]);
    }
    free(entries);
}
