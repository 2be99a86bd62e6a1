#include "support/check.h"
#include "base/json.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

void check_fail(const char *condition, const char *detail, const char *file, int line)
{
    print_error("failed: %s %s\n", condition, detail);
    _fail(file, line);
    abort();
}

void check_contains(const char *text, const char *part, const char *file, int line)
{
    if (strstr(text, part))
        return;
    print_error("\"%s\" lacks \"%s\"\n", text, part);
    _fail(file, line);
}

DataFolders shipped_data(void)
{
    return (DataFolders){.shipped = SHARE_DIR "/data"};
}

Path scratch_folder(void)
{
    const char *parent = getenv("TMPDIR");
    Path folder = path_join(parent ? parent : "/tmp", "evodelve-test-XXXXXX");
    REQUIRE(mkdtemp(folder.text));
    return folder;
}

void scratch_remove(const char *folder)
{
    DIR *listing = opendir(folder);
    REQUIRE(listing);
    for (const struct dirent *entry = readdir(listing); entry; entry = readdir(listing)) {
        Path path = path_join(folder, entry->d_name);
        if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0 && remove(path.text) != 0)
            scratch_remove(path.text);
    }
    closedir(listing);
    REQUIRE(remove(folder) == 0);
}

void write_brief_evolution(const char *folder)
{
    Path shipped = data_find(shipped_data(), "evolution.json");
    Path path = path_join(folder, "evolution.json");
    cJSON *document = json_load(shipped.text, NULL);
    REQUIRE(document);
    cJSON_ReplaceItemInObject(document, "population", cJSON_CreateNumber(8));
    cJSON_ReplaceItemInObject(document, "generations", cJSON_CreateNumber(1));
    cJSON_ReplaceItemInObject(document, "trials", cJSON_CreateNumber(1));
    cJSON_ReplaceItemInObject(document, "tuning_trials", cJSON_CreateNumber(1));
    char *text = json_print_line(document);
    REQUIRE(file_write(path.text, text, strlen(text), NULL));
    free(text);
    cJSON_Delete(document);
}

void pause_briefly(void)
{
    nanosleep(&(struct timespec){.tv_nsec = 200000}, NULL);
}
