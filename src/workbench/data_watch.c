#include "workbench/data_watch.h"

#include "base/hash.h"
#include "base/memory.h"
#include "base/text.h"
#include "game/rules/rules.h"
#include "game/rules/rules_file.h"
#include "gen/recipe.h"
#include "workbench/document.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static const char *const SUBFOLDERS[] = {".", "recipes", "grammars", "placement", "goals"};

void data_watch_free(DataWatch *watch)
{
    for (int i = 0; i < watch->count; i++) {
        free(watch->files[i].path);
        free(watch->files[i].fault);
    }
    free(watch->files);
}

static uint64_t stamp_of(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return 0;
    uint64_t time = hash_add((uint64_t)status.st_mtim.tv_sec, (uint64_t)status.st_mtim.tv_nsec);
    return hash_add(hash_add(time, (uint64_t)status.st_size), status.st_ino);
}

static void check(WatchedFile *file, DataFolders data)
{
    Error error;
    cJSON *document = json_load(file->path, &error);
    bool sound =
        document && (document_check(document, data, &error) || error_locate(&error, "%s", file->path));
    const char *format = json_format(document);
    file->kind = names_find(RULES_FORMATS, format) >= 0  ? FILE_OF_RULES
                 : text_same_name(format, RECIPE_FORMAT) ? FILE_OF_RECIPE
                                                         : FILE_OF_PARTS;
    file->fault = sound ? NULL : text_clone(error.message);
    cJSON_Delete(document);
}

/* Moves the file from the last look's list to the new one. */
static void look_at(DataWatch *now, DataWatch *before, const char *path, DataFolders data)
{
    for (int i = 0; i < now->count; i++)
        if (strcmp(now->files[i].path, path) == 0)
            return;
    now->files = memory_reserve(now->files, &now->capacity, now->count + 1, sizeof *now->files);
    WatchedFile *file = &now->files[now->count++];
    *file = (WatchedFile){text_clone(path), stamp_of(path), .is_news = before->has_looked};
    for (int i = 0; i < before->count; i++) {
        WatchedFile *old = &before->files[i];
        if (old->stamp != file->stamp || strcmp(old->path, path) != 0)
            continue;
        file->is_news = false;
        file->fault = old->fault;
        old->fault = NULL;
        return;
    }
    check(file, data);
}

void data_watch_add(DataWatch *watch, DataFolders data, const char *path)
{
    look_at(watch, &(DataWatch){0}, path, data);
}

bool data_watch_look(DataWatch *watch, DataFolders data, const char *recipe_file)
{
    DataWatch now = {.has_looked = true};
    for (int i = 0; i < COUNT_OF(SUBFOLDERS); i++) {
        char **names = data_list(data, SUBFOLDERS[i]);
        for (char **name = names; *name; name++) {
            Path file;
            text_print(file.text, sizeof file.text, "%s%s%s.json", i ? SUBFOLDERS[i] : "", i ? "/" : "",
                       *name);
            Path path = data_find(data, file.text);
            look_at(&now, watch, path.text, data);
        }
        data_list_free(names);
    }
    if (recipe_file)
        look_at(&now, watch, recipe_file, data);
    data_watch_free(watch);
    *watch = now;
    bool has_news = false;
    for (int i = 0; i < watch->count; i++)
        has_news |= watch->files[i].is_news;
    /* A recipe may have been broken only by a file that it names. */
    for (int i = 0; has_news && i < watch->count; i++) {
        WatchedFile *file = &watch->files[i];
        if (file->fault && !file->is_news) {
            free(file->fault);
            check(file, data);
        }
    }
    return has_news;
}

const char *data_watch_fault(const DataWatch *watch)
{
    const char *fault = NULL;
    for (int i = 0; i < watch->count; i++)
        if (watch->files[i].fault && (!fault || watch->files[i].is_news))
            fault = watch->files[i].fault;
    return fault;
}
