#include "base/numbers.h"
#include "studio/studio.h"

#include <string.h>

bool studio_load_recipe(Studio *studio, const char *name_or_path, Error *error)
{
    Path file;
    Recipe *recipe = recipe_find(studio->data, name_or_path, &file, error)
                         ? recipe_load(studio->data, file.text, error)
                         : NULL;
    if (!recipe)
        return false;
    recipe_free(studio->recipe);
    studio->recipe = recipe;
    studio->recipe_file = file;
    data_watch_add(&studio->watch, studio->data, file.text);
    return true;
}

static void reload_rules(Studio *studio)
{
    Rules rules;
    if (!rules_load(studio->data, &rules, &studio->unusable))
        return;
    studio->rules = rules;
    studio->depth = int_min(studio->depth, rules.floors);
    if (studio->work == WORK_TRIAL)
        studio_cancel(studio);
    if (studio->sketch)
        studio_show(studio, NULL);
}

/* The sliders stay where they are, unless it is the recipe's own file that was saved. */
static void reload_recipe(Studio *studio, bool is_own_file)
{
    cJSON *settings = recipe_to_json(studio->recipe);
    Recipe *recipe = is_own_file ? recipe_load(studio->data, studio->recipe_file.text, &studio->unusable)
                                 : recipe_from_json(settings, studio->data, &studio->unusable);
    cJSON_Delete(settings);
    if (!recipe)
        return;
    recipe_free(studio->recipe);
    studio->recipe = recipe;
    const Page *page = album_page(&studio->album);
    if (page && page->version == 0)
        studio_wish(studio, (Wish){.first = STAGE_LAYOUT});
}

bool studio_reload(Studio *studio)
{
    if (!data_watch_look(&studio->watch, studio->data, studio->recipe_file.text))
        return false;
    bool rules_changed = false;
    bool own_file_changed = false;
    bool parts_changed = false;
    for (int i = 0; i < studio->watch.count; i++) {
        const WatchedFile *file = &studio->watch.files[i];
        if (!file->is_news || file->fault)
            continue;
        rules_changed |= file->kind == FILE_OF_RULES;
        parts_changed |= file->kind == FILE_OF_PARTS;
        own_file_changed |= strcmp(file->path, studio->recipe_file.text) == 0;
    }
    studio->reloads++;
    studio->unusable.message[0] = '\0';
    if (rules_changed)
        reload_rules(studio);
    if (own_file_changed || parts_changed)
        reload_recipe(studio, own_file_changed);
    return true;
}

const char *studio_data_fault(const Studio *studio)
{
    const char *fault = data_watch_fault(&studio->watch);
    return fault || !studio->unusable.message[0] ? fault : studio->unusable.message;
}
