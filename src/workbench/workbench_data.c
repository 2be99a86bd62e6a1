#include "base/numbers.h"
#include "base/text.h"
#include "game/rules/rules_file.h"
#include "gen/layout/embedded_mission.h"
#include "gen/structure/as_built.h"
#include "workbench/workbench.h"

#include <string.h>

static void follow_recipe_depth(Workbench *workbench)
{
    if (recipe_depth(workbench->recipe))
        workbench->depth = int_min(recipe_depth(workbench->recipe), workbench->rules.floors);
}

bool workbench_load_recipe(Workbench *workbench, const char *name_or_path, Error *error)
{
    Path file;
    Recipe *recipe = recipe_find(workbench->data, name_or_path, &file, error)
                         ? recipe_load(workbench->data, file.text, error)
                         : NULL;
    if (!recipe)
        return false;
    recipe_free(workbench->recipe);
    workbench->recipe = recipe;
    workbench->recipe_file = file;
    follow_recipe_depth(workbench);
    data_watch_add(&workbench->watch, workbench->data, file.text);
    return true;
}

bool workbench_use_grammar(Workbench *workbench, const char *file, Error *error)
{
    Recipe *recipe = recipe_clone(workbench->recipe);
    Text assignment = {0};
    text_append(&assignment, "layout.grammar=%s", file);
    bool is_usable = (recipe_stage(recipe, STAGE_LAYOUT) == &EMBEDDED_MISSION ||
                      (recipe_choose_stage(recipe, &EMBEDDED_MISSION, error) &&
                       recipe_choose_stage(recipe, &AS_BUILT, error))) &&
                     recipe_set(recipe, assignment.chars, error);
    free(assignment.chars);
    recipe_free(is_usable ? workbench->recipe : recipe);
    if (!is_usable)
        return false;
    workbench->recipe = recipe;
    HistoryEntry *entry = level_history_entry(&workbench->level_history);
    if (entry)
        entry->pinned_count = 0; /* a mission cannot be built around them */
    workbench_request(workbench, (PendingRequest){.first = STAGE_LAYOUT});
    return true;
}

static void reload_rules(Workbench *workbench)
{
    Rules rules;
    if (!rules_load(workbench->data, &rules, &workbench->unusable))
        return;
    workbench->rules = rules;
    workbench->depth = int_min(workbench->depth, rules.floors);
    if (workbench->work == WORK_TRIAL)
        workbench_cancel(workbench);
    if (workbench->shown)
        workbench_show(workbench, NULL);
}

/* The sliders stay where they are, unless it is the recipe's own file that was saved. */
static void reload_recipe(Workbench *workbench, bool is_own_file)
{
    cJSON *settings = recipe_to_json(workbench->recipe);
    Recipe *recipe = is_own_file
                         ? recipe_load(workbench->data, workbench->recipe_file.text, &workbench->unusable)
                         : recipe_from_json(settings, workbench->data, &workbench->unusable);
    cJSON_Delete(settings);
    if (!recipe)
        return;
    recipe_free(workbench->recipe);
    workbench->recipe = recipe;
    if (is_own_file)
        follow_recipe_depth(workbench);
    const HistoryEntry *entry = level_history_entry(&workbench->level_history);
    if (entry && entry->version == 0)
        workbench_request(workbench, (PendingRequest){.first = STAGE_LAYOUT});
}

bool workbench_reload(Workbench *workbench)
{
    if (!data_watch_look(&workbench->watch, workbench->data, workbench->recipe_file.text))
        return false;
    bool rules_changed = false;
    bool own_file_changed = false;
    bool parts_changed = false;
    for (int i = 0; i < workbench->watch.count; i++) {
        const WatchedFile *file = &workbench->watch.files[i];
        if (!file->is_news || file->fault)
            continue;
        rules_changed |= file->kind == FILE_OF_RULES;
        parts_changed |= file->kind == FILE_OF_PARTS;
        own_file_changed |= strcmp(file->path, workbench->recipe_file.text) == 0;
    }
    workbench->reloads++;
    workbench->unusable.message[0] = '\0';
    if (rules_changed)
        reload_rules(workbench);
    if (own_file_changed || parts_changed)
        reload_recipe(workbench, own_file_changed);
    return true;
}

const char *workbench_data_fault(const Workbench *workbench)
{
    const char *fault = data_watch_fault(&workbench->watch);
    return fault || !workbench->unusable.message[0] ? fault : workbench->unusable.message;
}
