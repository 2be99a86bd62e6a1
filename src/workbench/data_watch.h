/* Notices when data files are saved, and keeps track of those that are broken. Start from a zeroed DataWatch.
 */
#pragma once

#include "base/data_folders.h"

#include <stdint.h>

/* Parts are what recipes name: templates, grammars, weights and goals. */
typedef enum { FILE_OF_RULES, FILE_OF_RECIPE, FILE_OF_PARTS } FileKind;

typedef struct {
    char *path;
    uint64_t stamp; /* of its time and size */
    char *fault;    /* or NULL */
    FileKind kind;
    bool is_news;
} WatchedFile;

typedef struct {
    WatchedFile *files;
    int count, capacity;
    bool has_looked;
} DataWatch;

void data_watch_free(DataWatch *watch);
/* Looks at every data file, and at `recipe_file` unless that is NULL. Those that have changed are checked,
 * and marked as news until the next look. Returns whether there is any. */
bool data_watch_look(DataWatch *watch, DataFolders data, const char *recipe_file);
/* Takes note of a file as it is now, so that the next look finds no news in it. */
void data_watch_add(DataWatch *watch, DataFolders data, const char *path);
/* The message about a broken file, or NULL if all are sound. */
const char *data_watch_fault(const DataWatch *watch);
