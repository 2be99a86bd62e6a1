#include "workbench/design_files.h"

#include "base/text.h"
#include "level/formats/level_json.h"
#include "record/user_files.h"

#include <string.h>

bool design_file_path(const char *user_folder, const char *subfolder, const char *name, const char *ending,
                      Path *path, Error *error)
{
    if (!name[0] || name[0] == '.' || strpbrk(name, "/\\"))
        return error_set(
            error, "\"%s\" cannot name a file. Type a name with no slash, and no dot at the start.", name);
    Path folder = path_join(user_folder, subfolder);
    *path = user_file_path(user_folder, subfolder, name, ending);
    return file_make_folder(folder.text, error);
}

bool design_file_rescue(const char *user_folder, const LevelHistory *level_history, Error *error)
{
    int number = 0;
    for (int i = 0; i < level_history->count; i++) {
        if (!level_history->entries[i].is_unsaved)
            continue;
        Path path;
        do {
            char name[32];
            text_print(name, sizeof name, "unsaved-%d", ++number);
            if (!design_file_path(user_folder, LEVELS_FOLDER, name, ".json", &path, error))
                return false;
        } while (file_exists(path.text));
        if (!level_save(history_entry_level(&level_history->entries[i]), path.text, error))
            return false;
    }
    return true;
}
