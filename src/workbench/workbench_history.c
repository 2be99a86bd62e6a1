#include "base/numbers.h"
#include "base/seed.h"
#include "base/text.h"
#include "workbench/workbench.h"

#include <string.h>

void workbench_show(Workbench *workbench, ShownLevel *shown)
{
    const HistoryEntry *entry = level_history_entry(&workbench->level_history);
    shown_level_free(workbench->shown);
    workbench->shown = shown ? shown
                             : shown_level_new(history_entry_level(entry), &workbench->rules,
                                               entry->origin.seed, entry->origin.depth);

    free(workbench->tally.deaths_at);
    workbench->tally = (Tally){0};
}

/* What is under way was meant for the level that is going. A gallery stands by itself. */
static void leave_level(Workbench *workbench)
{
    if (workbench->work != WORK_GALLERY)
        workbench_cancel(workbench);
    workbench->last_gesture = 0;
}

/* A recipe that can no longer be read leaves the present one. */
static void restore_recipe(Workbench *workbench, const cJSON *document)
{
    Recipe *recipe = recipe_from_json(document, workbench->data, NULL);
    if (!recipe)
        return;
    if (!text_same_name(recipe_name(recipe), recipe_name(workbench->recipe)))
        workbench_load_recipe(workbench, recipe_name(recipe), NULL); /* so that its file is the one watched */
    recipe_free(workbench->recipe);
    workbench->recipe = recipe;
}

static void follow_origin(Workbench *workbench, const cJSON *origin)
{
    const char *seed = cJSON_GetStringValue(cJSON_GetObjectItem(origin, "seed"));
    const char *name = cJSON_GetStringValue(cJSON_GetObjectItem(origin, "recipe"));
    if (seed)
        workbench->seed = seed_from_text(seed);
    if (name && !strchr(name, '/') && !text_same_name(name, recipe_name(workbench->recipe)))
        workbench_load_recipe(workbench, name, NULL);
    cJSON *document = recipe_to_json(workbench->recipe);
    const cJSON *parameters = cJSON_GetObjectItem(origin, "parameters");
    for (StageKind kind = STAGE_LAYOUT; parameters && kind < STAGE_KIND_COUNT; kind++) {
        const char *key = STAGE_KIND_NAMES[kind];
        const cJSON *stage = cJSON_GetObjectItem(parameters, key);
        if (!stage && kind != STAGE_TERRAIN)
            continue;
        /* The campaign's overrides were meant for the stage that goes. */
        if (!cJSON_Compare(cJSON_GetObjectItem(stage, "stage"),
                           cJSON_GetObjectItem(cJSON_GetObjectItem(document, key), "stage"), false))
            cJSON_DeleteItemFromObject(cJSON_GetObjectItem(document, "campaign"), key);
        cJSON_DeleteItemFromObject(document, key);
        if (stage)
            cJSON_AddItemToObject(document, key, cJSON_Duplicate(stage, true));
    }
    restore_recipe(workbench, document);
    cJSON_Delete(document);
}

void workbench_adopt(Workbench *workbench, Level *level)
{
    leave_level(workbench);
    follow_origin(workbench, level->origin);
    workbench->depth = int_min(level_depth(level), workbench->rules.floors);
    level_history_add(&workbench->level_history, level,
                      (LevelOrigin){recipe_to_json(workbench->recipe), workbench->seed, workbench->depth});
    workbench_show(workbench, NULL);
}

bool workbench_step_history(Workbench *workbench, int step)
{
    LevelHistory *level_history = &workbench->level_history;
    if (level_history->current + step < 0 || level_history->current + step >= level_history->count)
        return false;
    leave_level(workbench);
    level_history->current += step;
    const LevelOrigin *origin = &level_history_entry(level_history)->origin;
    restore_recipe(workbench, origin->recipe);
    workbench->seed = origin->seed;
    workbench->depth = origin->depth;
    workbench_show(workbench, NULL);
    return true;
}

bool workbench_undo(Workbench *workbench, int step)
{
    HistoryEntry *entry = level_history_entry(&workbench->level_history);
    if (!entry || !history_entry_step(entry, step))
        return false;
    leave_level(workbench);
    workbench_show(workbench, NULL);
    return true;
}

void workbench_revise(Workbench *workbench, Level *level, bool replaces_entry)
{
    HistoryEntry *entry = level_history_entry(&workbench->level_history);
    leave_level(workbench);
    if (level->origin && !cJSON_HasObjectItem(level->origin, "edited"))
        cJSON_AddTrueToObject(level->origin, "edited");
    if (replaces_entry)
        history_entry_step(entry, -1);
    history_entry_revise(entry, level);
    workbench_show(workbench, NULL);
}

bool workbench_can_play(const Workbench *workbench, Error *error)
{
    if (!workbench->shown)
        return error_set(error, "There is no level yet.");
    return workbench->shown->fault_count == 0 ||
           error_set(error, "Mend the level first: %s", workbench->shown->faults[0].why.message);
}
