#include "studio/shelf.h"

#include "base/text.h"
#include "level/level_json.h"
#include "record/user_files.h"

#include <string.h>

bool shelf_path(const char *user_folder, const char *shelf, const char *name, const char *ending, Path *path,
                Error *error)
{
    if (!name[0] || name[0] == '.' || strpbrk(name, "/\\"))
        return error_set(
            error, "\"%s\" cannot name a file. Type a name with no slash, and no dot at the start.", name);
    Path folder = path_join(user_folder, shelf);
    *path = user_file_path(user_folder, shelf, name, ending);
    return file_make_folder(folder.text, error);
}

bool shelf_rescue(const char *user_folder, const Album *album, Error *error)
{
    int number = 0;
    for (int i = 0; i < album->count; i++) {
        if (!album->pages[i].is_unsaved)
            continue;
        Path path;
        do {
            char name[32];
            text_print(name, sizeof name, "unsaved-%d", ++number);
            if (!shelf_path(user_folder, SHELF_OF_LEVELS, name, ".json", &path, error))
                return false;
        } while (file_exists(path.text));
        if (!level_save(page_level(&album->pages[i]), path.text, error))
            return false;
    }
    return true;
}
