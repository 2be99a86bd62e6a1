/* The player's own files: where they are, and how one that cannot be read is kept from harm. */
#pragma once

#include "base/file.h"

/* USER_FOLDER/SUBFOLDER/NAME and the ending. */
Path user_file_path(const char *user_folder, const char *subfolder, const char *name, const char *ending);
/* Renames the file to a free name ending in .damaged, and adds that name to the error that condemned it. */
bool user_file_set_aside(const char *path, Error *error);

enum { LOCK_UNAVAILABLE = -1, LOCK_TAKEN = -2 };
/* Keeps other windows from a file, which is made if need be, until it is released or this process ends in any
 * way. Returns the lock; LOCK_TAKEN; or LOCK_UNAVAILABLE where the file cannot be opened or locked at all. */
int user_file_try_lock(const char *path);
/* Waits until no other window is changing the files that all share. */
int user_folder_lock(const char *user_folder);
void user_lock_release(int lock);
