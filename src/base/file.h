/* Reading and safely writing whole files. Errors name the path. */
#pragma once

#include "base/error.h"

#include <stddef.h>

enum { PATH_SIZE = 4096, FILE_LARGEST = 32 * 1024 * 1024 };

typedef struct {
    char text[PATH_SIZE];
} Path;

Path path_join(const char *folder, const char *name);
bool file_exists(const char *path);
bool file_is_folder(const char *path);
/* Makes the folder and its missing parents. */
bool file_make_folder(const char *path, Error *error);

/* The file as UTF-8, whichever way it was saved. The caller frees it. */
char *file_read_text(const char *path, Error *error);
/* All or nothing: whatever happens, the path holds either its old content or the whole of the new. */
bool file_write(const char *path, const void *bytes, size_t count, Error *error);

typedef struct {
    const char *path;
    const void *bytes;
    size_t count;
} FileContent;

/* For files that belong together: none is replaced until all are written. */
bool file_write_together(const FileContent *files, int count, Error *error);
