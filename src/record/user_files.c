#include "record/user_files.h"

#include "base/text.h"

#include <stdio.h>
#include <string.h>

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
