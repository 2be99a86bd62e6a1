/* Where the data files are: the shipped folder, and optionally the user's laid over it file by file. */
#pragma once

#include "base/file.h"

/* The strings are borrowed. */
typedef struct {
    const char *shipped;
    const char *overlay; /* or NULL */
} DataFolders;

/* Like path_join, but finds a file whose name is written as on Windows: in other letter case, or with
 * backslashes. */
Path folder_find(const char *folder, const char *name);
/* The path of a file such as "recipes/warren.json": the overlay's if it has one, else the shipped one. */
Path data_find(DataFolders data, const char *name);
/* The .json files of a subfolder in both places: sorted names without the ending, ended by NULL. */
char **data_list(DataFolders data, const char *subfolder);
/* The same for any one folder and ending, which may be "". */
char **folder_list(Path folder, const char *ending);
void data_list_free(char **names);
