#include "workbench/document.h"

#include "base/memory.h"
#include "base/text.h"
#include "game/rules/rules_file.h"
#include "game/run.h"
#include "gen/experiment/layout_file.h"
#include "gen/mission/mission.h"
#include "gen/placement/model.h"
#include "gen/populate/volume_weights.h"
#include "gen/recipe.h"
#include "gen/templates/templates.h"
#include "level/formats/level_json.h"
#include "level/validate.h"
#include "record/progress.h"
#include "record/save.h"

#include <string.h>
#include <sys/stat.h>

static bool check_level(const cJSON *document, DataFolders data, Error *error)
{
    Level *level = level_from_json(document, error);
    Rules rules;
    bool sound = level && level_validate(level, error) && rules_load(data, &rules, error) &&
                 run_can_play(&rules, level, error);
    level_free(level);
    return sound;
}

static bool check_layout(const cJSON *document, DataFolders data, Error *error)
{
    (void)data;
    Level *layout = layout_from_json(document, error);
    bool sound = layout != NULL;
    level_free(layout);
    return sound;
}

/* Legal rules may still never finish, so one mission is grown as well. */
static bool check_grammar(const cJSON *document, DataFolders data, Error *error)
{
    (void)data;
    Grammar *grammar = grammar_from_json(document, error);
    Mission mission;
    bool sound = grammar && mission_grow(grammar, MOST_TASKS, &(Random){0}, &mission, error);
    free(grammar);
    return sound;
}

/* With and without its settings for the campaign. */
static bool can_be_met(const Recipe *recipe, Error *error)
{
    Recipe *campaign = recipe_for_campaign(recipe);
    bool sound =
        recipe_check(recipe, error) && (recipe_check(campaign, error) || error_locate(error, "campaign"));
    recipe_free(campaign);
    return sound;
}

static bool check_recipe(const cJSON *document, DataFolders data, Error *error)
{
    Recipe *recipe = recipe_from_json(document, data, error);
    bool sound = recipe && can_be_met(recipe, error);
    recipe_free(recipe);
    return sound;
}

static bool check_bestiary(const cJSON *document, DataFolders data, Error *error)
{
    (void)data;
    Bestiary bestiary = {0};
    return bestiary_from_json(document, &bestiary, error);
}

static bool check_progress(const cJSON *document, DataFolders data, Error *error)
{
    (void)data;
    PlayerProgress *progress = memory_new(1, sizeof *progress);
    bool sound = progress_from_json(document, progress, error);
    free(progress);
    return sound;
}

static bool check_deeds(const cJSON *document, DataFolders data, Error *error)
{
    Deeds deeds;
    Rules rules;
    return deeds_from_json(document, &deeds, error) && rules_load(data, &rules, error) &&
           deeds_cover_rules(&deeds, &rules, error);
}

/* `key` names a list of rows that has been found sound. */
static bool check_named_deeds(const cJSON *document, const char *key, DataFolders data, Error *error)
{
    const cJSON *list = cJSON_GetObjectItem(document, key);
    Deeds deeds;
    if (list && !deeds_load(data, &deeds, error))
        return false;
    int position = 1;
    for (const cJSON *row = list ? list->child : NULL; row; row = row->next, position++) {
        char id[RULES_ID_SIZE];
        if (json_read_text(cJSON_GetObjectItem(row, "deed"), id, sizeof id, NULL) &&
            !deeds_expect(&deeds, id, error))
            return error_locate(error, "%s: entry %d", key, position);
    }
    return true;
}

static bool check_save(const cJSON *document, DataFolders data, Error *error)
{
    (void)data;
    RunLabel label;
    Run *run = save_from_json(document, &label, error);
    bool sound = run != NULL;
    run_free(run);
    return sound;
}

static bool check_templates(const cJSON *document, DataFolders data, Error *error)
{
    (void)data;
    Templates *library = templates_from_json(document, error);
    bool sound = library != NULL;
    free(library);
    return sound;
}

static bool check_encounters(const cJSON *document, DataFolders data, Error *error)
{
    (void)data;
    EncounterWeights weights;
    return encounter_weights_from_json(document, &weights, error);
}

static bool check_placement(const cJSON *document, DataFolders data, Error *error)
{
    (void)data;
    PlacementWeights weights;
    return placement_weights_from_json(document, &weights, error);
}

static bool can_use_recipe(DataFolders data, const char *name_or_path, Error *error)
{
    Recipe *recipe = recipe_load(data, name_or_path, error);
    bool sound = recipe && (can_be_met(recipe, error) || error_locate(error, "%s", name_or_path));
    recipe_free(recipe);
    return sound;
}

/* Of the files of rules, only the campaign has any. */
static bool check_named_recipes(const cJSON *document, DataFolders data, Error *error)
{
    const cJSON *list = cJSON_GetObjectItem(document, "recipes");
    int position = 1;
    for (const cJSON *entry = list ? list->child : NULL; entry; entry = entry->next, position++) {
        Path name;
        if (!json_read_text(entry, name.text, sizeof name.text, error) ||
            !can_use_recipe(data, name.text, error))
            return error_locate(error, "recipes: entry %d", position);
    }
    return true;
}

static const struct {
    const char *format;
    bool (*check)(const cJSON *document, DataFolders data, Error *error);
} CHECKERS[] = {
    {LEVEL_FORMAT, check_level},         {RECIPE_FORMAT, check_recipe},
    {SAVE_FORMAT, check_save},           {BESTIARY_FORMAT, check_bestiary},
    {LAYOUT_FORMAT, check_layout},       {ENCOUNTERS_FORMAT, check_encounters},
    {TEMPLATES_FORMAT, check_templates}, {PLACEMENT_FORMAT, check_placement},
    {GRAMMAR_FORMAT, check_grammar},     {PROGRESS_FORMAT, check_progress},
    {DEEDS_FORMAT, check_deeds},
};

bool document_check(const cJSON *document, DataFolders data, Error *error)
{
    const char *formats[COUNT_OF(CHECKERS) + 1] = {0};
    for (int i = 0; i < COUNT_OF(CHECKERS); i++)
        formats[i] = CHECKERS[i].format;
    const char *format = json_format(document);
    if (names_find(RULES_FORMATS, format) >= 0)
        return rules_check_document(document, data, error) && check_named_recipes(document, data, error) &&
               check_named_deeds(document, "classes", data, error) &&
               check_named_deeds(document, "relics", data, error);
    /* With no format, the level reader says what is missing. */
    int index = names_find(formats, format[0] ? format : LEVEL_FORMAT);
    return index < 0 ? names_refuse(formats, "format", format, error)
                     : CHECKERS[index].check(document, data, error);
}

static bool is_same_file(const char *path, const char *other)
{
    struct stat a;
    struct stat b;
    return stat(path, &a) == 0 && stat(other, &b) == 0 && a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

/* From the recipe's text, since the file may be what keeps it from loading. */
static bool recipe_names_file(const cJSON *recipe, DataFolders data, const char *path)
{
    for (StageKind kind = STAGE_LAYOUT; kind < STAGE_KIND_COUNT; kind++) {
        const cJSON *values = cJSON_GetObjectItem(recipe, STAGE_KIND_NAMES[kind]);
        Path name;
        const Stage *stage =
            json_read_text(cJSON_GetObjectItem(values, "stage"), name.text, sizeof name.text, NULL)
                ? stage_find(kind, name.text, NULL)
                : NULL;
        for (const Parameter *parameter = stage ? stage->parameters : NULL; parameter && parameter->name;
             parameter++) {
            if (parameter->type != PARAMETER_FILE)
                continue;
            bool is_given = json_read_text(cJSON_GetObjectItem(values, parameter->name), name.text,
                                           sizeof name.text, NULL);
            Path file = parameter_find_file(data, is_given ? name.text : parameter->usual_file);
            if (is_same_file(file.text, path))
                return true;
        }
    }
    return false;
}

bool document_check_uses(const char *path, DataFolders data, Error *error)
{
    char **names = data_list(data, "recipes");
    bool sound = true;
    for (char **name = names; sound && *name; name++) {
        Path file;
        cJSON *recipe = recipe_find(data, *name, &file, NULL) ? json_load(file.text, NULL) : NULL;
        if (recipe && is_same_file(file.text, path)) {
            sound = json_expect_document(recipe, RECIPE_FORMAT, RECIPE_VERSION, error);
        } else if (recipe_names_file(recipe, data, path)) {
            sound = can_use_recipe(data, *name, error) || error_locate(error, "with the recipe %s", *name);
        }
        cJSON_Delete(recipe);
    }
    data_list_free(names);
    return sound;
}

bool document_data_folder(const cJSON *document, const char *path, Path *folder)
{
    static const char *const subfolders[] = {"recipes", "grammars", "placement", "goals", NULL};
    static const char *const parts[] = {
        RECIPE_FORMAT, GRAMMAR_FORMAT, TEMPLATES_FORMAT, ENCOUNTERS_FORMAT, PLACEMENT_FORMAT, DEEDS_FORMAT,
        NULL};
    const char *slash = strrchr(path, '/');
    text_print(folder->text, sizeof folder->text, "%.*s", slash ? (int)(slash + 1 - path) : 1,
               slash ? path : ".");
    const char *format = json_format(document);
    if (names_find(RULES_FORMATS, format) >= 0)
        return true;
    Path parent = path_join(folder->text, "..");
    for (int i = 0; subfolders[i]; i++) {
        Path subfolder = folder_find(parent.text, subfolders[i]);
        if (is_same_file(subfolder.text, folder->text)) {
            *folder = parent;
            return true;
        }
    }
    return names_find(parts, format) >= 0;
}
