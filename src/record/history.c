#include "record/history.h"

#include "base/file.h"
#include "base/schema.h"
#include "base/text.h"
#include "record/log_reader.h"
#include "record/report/consistency.h"

#include <dirent.h>
#include <stdio.h>
#include <string.h>

static const char *const ENDING_NAMES[] = {"won", "lost", "abandoned", NULL};

static const Field BEGINNING[] = {
    {FIELD(PastRun, seed), .kind = FIELD_U64},
    {FIELD(PastRun, mode), CHOICE_OF(MODE_NAMES)},
    {FIELD(PastRun, difficulty), CHOICE_OF(DIFFICULTY_NAMES)},
    {FIELD(PastRun, rank), INT_FROM(0, MOST_RANKS), SPARSE},
    {FIELD_LIST_NAMED("party", PastRun, classes, class_count), .kind = FIELD_TEXT, SPARSE},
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

static bool read_ending(const LogReader *reader, PastRun *run)
{
    cJSON *ending = json_parse(reader->text, NULL);
    bool is_read = ending && schema_read(ENDING, ending, ENDING_REST, run, NULL);
    cJSON_Delete(ending);
    return is_read;
}

/* Returns whether the run has ended. */
static bool read_lines(LogReader *reader, PastRun *run)
{
    Consistency story = {0};
    bool has_ended = false;
    while (log_reader_next(reader, NULL) == LOG_LINE) {
        Members line;
        Error error;
        skim_object((Span){reader->text, reader->length}, &line);
        if (!run->warning[0] && !consistency_follow(&story, &line, &error))
            text_print(run->warning, sizeof run->warning, "Line %d: %s.", reader->number, error.message);
        if (!has_ended && skim_is(skim_member(&line, "type"), "end"))
            has_ended = read_ending(reader, run);
    }
    if (run->warning[0])
        run->outcome = ENDING_UNRELIABLE;
    return has_ended;
}

static bool read_log(const char *path, PastRun *run)
{
    LogReader reader;
    bool is_read = log_reader_open(&reader, path, NULL) &&
                   schema_read(BEGINNING, reader.head, BEGINNING_REST, run, NULL) && read_lines(&reader, run);
    log_reader_close(&reader);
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
            *run = (PastRun){0};
            text_print(run->date, sizeof run->date, "%.4s-%.2s-%.2s", name, name + 4, name + 6);
            history->count += text_print(run->log, sizeof run->log, "%s", name) && read_log(path.text, run);
        }
        free(entries[i]);
    }
    free(entries);
}
