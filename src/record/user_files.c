#include "record/user_files.h"

#include "base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

Path user_file_path(const char *user_folder, const char *subfolder, const char *name, const char *ending)
{
    Path inner;
    text_print(inner.text, sizeof inner.text, "%s/%s%s", subfolder, name, ending);
    return path_join(user_folder, inner.text);
}

bool user_file_set_aside(const char *path, Error *error)
{
    Path aside;
    bool fits = text_print(aside.text, sizeof aside.text, "%s.damaged", path);
    for (int copy = 2; fits && file_exists(aside.text); copy++)
        fits = text_print(aside.text, sizeof aside.text, "%s.%d.damaged", path, copy);
    if (!fits || rename(path, aside.text) != 0)
        return false;
    if (error) {
        Error cause = *error;
        const char *slash = strrchr(aside.text, '/');
        error_set(error, "%s. It has been kept as %s", cause.message, slash ? slash + 1 : aside.text);
    }
    return true;
}

static int lock_file(int file, int manner)
{
    if (file < 0)
        return LOCK_UNAVAILABLE;
    if (flock(file, manner) == 0)
        return file;
    int outcome = errno == EWOULDBLOCK ? LOCK_TAKEN : LOCK_UNAVAILABLE;
    close(file);
    return outcome;
}

int user_file_try_lock(const char *path)
{
    return lock_file(open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0666), LOCK_EX | LOCK_NB);
}

int user_folder_lock(const char *user_folder)
{
    return lock_file(open(user_folder, O_RDONLY | O_CLOEXEC), LOCK_EX);
}

void user_lock_release(int lock)
{
    if (lock >= 0)
        close(lock);
}
