#include "record/history.h"

#include "base/memory.h"
#include "base/text.h"
#include "record/run_log.h"

#include <dirent.h>
#include <stdio.h>
#include <string.h>

enum { LONGEST_LAST_LINE = 512, LONGEST_FIRST_LINE = 256 * 1024 };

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

static bool read_line(const char *line, const Field *fields, const char *const *rest, PastRun *run)
{
    cJSON *object = json_parse(line, NULL);
    bool read = object && schema_read(fields, object, rest, run, NULL);
    cJSON_Delete(object);
    return read;
}

static bool read_ends(FILE *log, PastRun *run)
{
    char tail[LONGEST_LAST_LINE + 1] = "";
    if (fseek(log, -LONGEST_LAST_LINE, SEEK_END) != 0 ||
        fread(tail, 1, LONGEST_LAST_LINE, log) != LONGEST_LAST_LINE)
        return false;
    const char *last = strrchr(text_trim(tail), '\n');
    if (!last || !read_line(last, ENDING, ENDING_REST, run) || fseek(log, 0, SEEK_SET) != 0)
        return false;
    char *first = memory_new(LONGEST_FIRST_LINE, 1);
    bool read = fgets(first, LONGEST_FIRST_LINE, log) && read_line(first, BEGINNING, BEGINNING_REST, run);
    free(first);
    return read;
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
        FILE *log = history->count < MOST_PAST_RUNS ? fopen(path.text, "rb") : NULL;
        if (log) {
            PastRun *run = &history->runs[history->count];
            text_print(run->date, sizeof run->date, "%.4s-%.2s-%.2s", name, name + 4, name + 6);
            history->count += text_print(run->log, sizeof run->log, "%s", name) && read_ends(log, run);
            fclose(log);
        }
        free(entries[i]);
    }
    free(entries);
}
