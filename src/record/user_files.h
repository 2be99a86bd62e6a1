/* The player's own files: where they are, and how one that cannot be read is kept from harm. */
#pragma once

#include "base/file.h"

/* USER_FOLDER/SUBFOLDER/NAME and the ending. */
Path user_file_path(const char *user_folder, const char *subfolder, const char *name, const char *ending);
/* Renames the file to a free name ending in .damaged, and adds that name to the error that condemned it. */
bool user_file_set_aside(const char *path, Error *error);
