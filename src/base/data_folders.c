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

Path data_find(DataFolders data, const char *name)
{
    if (data.overlay) {
        Path laid_over = path_join(data.overlay, name);
        if (file_exists(laid_over.text))
            return laid_over;
    }
    return path_join(data.shipped, name);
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
        list_folder(&listing, path_join(data.overlay, subfolder), ".json");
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
