/* A report over any number of run logs, as docs/reports.md describes it. Start from a zeroed one, add logs,
 * read them, and then write it in either form. It is the same for any number of threads. */
#pragma once

#include "base/text.h"
#include "record/report/played_run.h"

typedef struct {
    char *path;
    const char *name; /* the end of the path, which is all that a report may show */
    uint64_t device, inode;
    PlayedRun *run; /* NULL if it is not yet read, or is no log */
    char *trouble;  /* why it was not read, or not to its end; or NULL */
} ReportedLog;

typedef struct {
    ReportedLog *logs;
    int log_count, log_capacity;
    int run_count, floor_count;
    size_t picture_bytes;
} Report;

/* Adds a file, or each *.jsonl in a folder and its subfolders, in order of name. A file counts once, however
 * often it is added. Fails only if the path names nothing. */
bool report_add(Report *report, const char *path, Error *error);
/* `progress`, which may be NULL, is called on this thread. */
void report_read(Report *report, int threads, void (*progress)(const char *activity, int permille));
void report_free(Report *report);

/* The caller frees the text. The page reads the logs of its maps once more. */
Text report_page(const Report *report, int threads);
Text report_sheet(const Report *report);
