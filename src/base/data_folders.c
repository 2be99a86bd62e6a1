#include "base/data_folders.h"

#include "base/memory.h"
#include "base/text.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    char **names;
    int count, capacity;
} Listing;

/* The entry of that name, or else the first that differs from it only in letter case. */
static Path find_entry(Path folder, const char *name)
{
    Path path = path_join(folder.text, name);
    if (file_exists(path.text))
        return path;
    char **names = folder_list(folder, "");
    int index = names_find((const char *const *)names, name);
    if (index >= 0)
        path = path_join(folder.text, names[index]);
    data_list_free(names);
    return path;
}

Path folder_find(const char *folder, const char *name)
{
    Path exact = path_join(folder, name);
    if (file_exists(exact.text))
        return exact;
    Path path = path_join(folder, "");
    char *parts = text_clone(name);
    char *rest = NULL;
    for (const char *part = strtok_r(parts, "/\\", &rest); part; part = strtok_r(NULL, "/\\", &rest))
        path = find_entry(path, part);
    free(parts);
    return file_exists(path.text) ? path : exact;
}

Path data_find(DataFolders data, const char *name)
{
    if (data.overlay) {
        Path laid_over = folder_find(data.overlay, name);
        if (file_exists(laid_over.text))
            return laid_over;
    }
    return folder_find(data.shipped, name);
}

/* Takes the name, and keeps the listing sorted and free of repeats. */
static void insert(Listing *listing, char *name)
{
    int place = 0;
    while (place < listing->count && strcmp(listing->names[place], name) < 0)
        place++;
    if (place < listing->count && strcmp(listing->names[place], name) == 0) {
        free(name);
        return;
    }
    listing->names = memory_reserve(listing->names, &listing->capacity, listing->count + 2, sizeof(char *));
    memmove(&listing->names[place + 1], &listing->names[place], (listing->count - place) * sizeof(char *));
    listing->names[place] = name;
    listing->count++;
}

static void list_folder(Listing *listing, Path path, const char *ending)
{
    DIR *folder = opendir(path.text);
    if (!folder)
        return;
    for (const struct dirent *entry = readdir(folder); entry; entry = readdir(folder)) {
        size_t length = strlen(entry->d_name);
        if (entry->d_name[0] == '.' || length < strlen(ending) ||
            strcmp(entry->d_name + length - strlen(ending), ending) != 0)
            continue;
        char *name = text_clone(entry->d_name);
        name[length - strlen(ending)] = '\0';
        insert(listing, name);
    }
    closedir(folder);
}

char **data_list(DataFolders data, const char *subfolder)
{
    Listing listing = {0};
    listing.names = memory_reserve(NULL, &listing.capacity, 1, sizeof(char *));
    list_folder(&listing, path_join(data.shipped, subfolder), ".json");
    if (data.overlay)
        list_folder(&listing, folder_find(data.overlay, subfolder), ".json");
    return listing.names;
}

char **folder_list(Path folder, const char *ending)
{
    Listing listing = {0};
    listing.names = memory_reserve(NULL, &listing.capacity, 1, sizeof(char *));
    list_folder(&listing, folder, ending);
    return listing.names;
}

void data_list_free(char **names)
{
    for (int i = 0; names[i]; i++)
        free(names[i]);
    free(names);
}
