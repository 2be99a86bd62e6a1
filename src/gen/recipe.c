#include "gen/recipe.h"

#include "base/memory.h"
#include "base/schema.h"
#include "base/text.h"
#include "gen/structure/as_built.h"
#include "gen/terrain/terrain_stages.h"

#include <stdatomic.h>
#include <string.h>

enum { MOST_THEMES = 32, ABOUT_SIZE = 256 };

/* What a stage loaded from files. Clones of a recipe share it, and the last one frees it. */
typedef struct {
    atomic_int users;
    void *value;
} Loaded;

struct Recipe {
    char name[LEVEL_NAME_SIZE];
    char about[ABOUT_SIZE];
    int depth;
    char themes[MOST_THEMES][LEVEL_NAME_SIZE];
    int theme_count;
    const Stage *stages[STAGE_KIND_COUNT];
    void *settings[STAGE_KIND_COUNT];
    Loaded *loaded[STAGE_KIND_COUNT];
    DataFolders data;
    /* The file's `campaign`, and the recipe that it gave when the file was read; or NULL. */
    cJSON *overrides;
    Recipe *campaign;
};

static const Field RECIPE_FIELDS[] = {
    {FIELD(Recipe, name), .kind = FIELD_TEXT},
    {FIELD(Recipe, about), .kind = FIELD_TEXT, .presence = FIELD_OPTIONAL},
    {FIELD(Recipe, depth), INT_FROM(1, LEVEL_DEEPEST), SPARSE},
    {FIELD_LIST(Recipe, themes, theme_count), .kind = FIELD_TEXT, .presence = FIELD_OPTIONAL},
    {0},
};
static const char *const OTHER_KEYS[] = {"format",   "version", "layout",   "structure",
                                         "populate", "terrain", "campaign", NULL};

static bool refuse_parameter(const Recipe *recipe, StageKind first, StageKind last, const char *name,
                             Error *error)
{
    const char *names[STAGE_KIND_COUNT * MOST_PARAMETERS + 1] = {0};
    int count = 0;
    for (StageKind kind = first; kind <= last; kind++)
        count += parameters_list(recipe->stages[kind]->parameters, &names[count]);
    return names_refuse(names, "parameter", name, error);
}

static void unload(Recipe *recipe, StageKind kind)
{
    Loaded *loaded = recipe->loaded[kind];
    if (loaded && atomic_fetch_sub(&loaded->users, 1) == 1) {
        recipe->stages[kind]->unload(loaded->value);
        free(loaded);
    }
    recipe->loaded[kind] = NULL;
}

/* On failure the recipe keeps what it had. */
static bool load(Recipe *recipe, StageKind kind, const void *settings, Error *error)
{
    if (!recipe->stages[kind]->load)
        return true;
    void *value = recipe->stages[kind]->load(settings, recipe->data, error);
    if (!value)
        return false;
    unload(recipe, kind);
    recipe->loaded[kind] = memory_new(1, sizeof(Loaded));
    atomic_init(&recipe->loaded[kind]->users, 1);
    recipe->loaded[kind]->value = value;
    return true;
}

/* At its defaults, and with nothing loaded. */
static void put_stage(Recipe *recipe, const Stage *stage)
{
    unload(recipe, stage->kind);
    free(recipe->settings[stage->kind]);
    recipe->stages[stage->kind] = stage;
    recipe->settings[stage->kind] = stage_new_settings(stage);
}

static bool names_a_file(const Stage *stage, const cJSON *object)
{
    for (const Parameter *parameter = stage->parameters; parameter->name; parameter++)
        if (parameter->type == PARAMETER_FILE && cJSON_HasObjectItem(object, parameter->name))
            return true;
    return false;
}

/* Where the recipe has a stage of this kind already, the object need not name it, and overrides its settings.
 */
static bool read_stage(Recipe *recipe, StageKind kind, const cJSON *object, Error *error)
{
    const Stage *stage = recipe->stages[kind];
    if (!object || !cJSON_IsObject(object))
        return json_refuse(
            object, stage ? "an object in braces" : "an object in braces that names a \"stage\"", error);
    if (!stage || cJSON_HasObjectItem(object, "stage")) {
        char name[LEVEL_NAME_SIZE];
        if (!json_read_text(cJSON_GetObjectItem(object, "stage"), name, sizeof name, error))
            return error_locate(error, "stage");
        stage = stage_find(kind, name, error);
        if (!stage)
            return false;
    }
    if (stage != recipe->stages[kind])
        put_stage(recipe, stage);
    for (const cJSON *member = object->child; member; member = member->next) {
        if (text_same_name(member->string, "stage"))
            continue;
        const Parameter *parameter = parameters_find(stage->parameters, member->string);
        if (!parameter)
            return refuse_parameter(recipe, kind, kind, member->string, error);
        if (!parameter_read(parameter, member, recipe->settings[kind], error))
            return error_locate(error, "%s", parameter->name);
    }
    return (recipe->loaded[kind] && !names_a_file(stage, object)) ||
           load(recipe, kind, recipe->settings[kind], error);
}

static bool read_campaign(Recipe *recipe, const cJSON *overrides, Error *error)
{
    if (!cJSON_IsObject(overrides))
        return json_refuse(overrides, "an object in braces, with overrides for each stage", error);
    recipe->campaign = recipe_clone(recipe);
    recipe->overrides = cJSON_Duplicate(overrides, true);
    for (const cJSON *member = overrides->child; member; member = member->next) {
        int kind = names_find(STAGE_KIND_NAMES, member->string);
        if (kind < 0)
            return names_refuse(STAGE_KIND_NAMES, "key", member->string, error);
        if (!read_stage(recipe->campaign, (StageKind)kind, member, error))
            return error_locate(error, "%s", STAGE_KIND_NAMES[kind]);
    }
    return true;
}

static bool read_recipe(Recipe *recipe, const cJSON *document, Error *error)
{
    if (!json_expect_document(document, RECIPE_FORMAT, RECIPE_VERSION, error) ||
        !schema_read(RECIPE_FIELDS, document, OTHER_KEYS, recipe, error))
        return false;
    for (StageKind kind = STAGE_LAYOUT; kind < STAGE_KIND_COUNT; kind++) {
        const cJSON *object = cJSON_GetObjectItem(document, STAGE_KIND_NAMES[kind]);
        if (!object && kind == STAGE_TERRAIN)
            put_stage(recipe, &TERRAIN_BARE);
        else if (!read_stage(recipe, kind, object, error))
            return error_locate(error, "%s", STAGE_KIND_NAMES[kind]);
    }
    const cJSON *overrides = cJSON_GetObjectItem(document, "campaign");
    return !overrides || read_campaign(recipe, overrides, error) || error_locate(error, "campaign");
}

Recipe *recipe_from_json(const cJSON *document, DataFolders data, Error *error)
{
    Recipe *recipe = memory_new(1, sizeof *recipe);
    recipe->data = data;
    if (read_recipe(recipe, document, error))
        return recipe;
    recipe_free(recipe);
    return NULL;
}

bool recipe_find(DataFolders data, const char *name_or_path, Path *path, Error *error)
{
    char **names = data_list(data, "recipes");
    const char *const *known = (const char *const *)names;
    int index = names_find(known, name_or_path);
    bool is_path = strchr(name_or_path, '/') || text_ends_with(name_or_path, ".json");
    bool found = index >= 0 || is_path || file_exists(name_or_path);
    if (index >= 0) {
        text_print(path->text, sizeof path->text, "recipes/%s.json", names[index]);
        *path = data_find(data, path->text);
    } else if (found) {
        text_print(path->text, sizeof path->text, "%s", name_or_path);
    } else {
        names_refuse(known, "recipe", name_or_path, error);
    }
    data_list_free(names);
    return found;
}

Recipe *recipe_load(DataFolders data, const char *name_or_path, Error *error)
{
    Path path;
    if (!recipe_find(data, name_or_path, &path, error))
        return NULL;
    cJSON *document = json_load(path.text, error);
    if (!document)
        return NULL;
    Recipe *recipe = recipe_from_json(document, data, error);
    if (!recipe)
        error_locate(error, "%s", path.text);
    cJSON_Delete(document);
    return recipe;
}

cJSON *recipe_to_json(const Recipe *recipe)
{
    cJSON *document = schema_write(RECIPE_FIELDS, recipe, json_new_document(RECIPE_FORMAT, RECIPE_VERSION));
    recipe_write_stages(recipe, document);
    if (recipe->overrides)
        cJSON_AddItemToObject(document, "campaign", cJSON_Duplicate(recipe->overrides, true));
    return document;
}

static Recipe *clone_without_campaign(const Recipe *recipe)
{
    Recipe *copy = memory_clone(recipe, 1, sizeof *recipe);
    copy->overrides = NULL;
    copy->campaign = NULL;
    for (StageKind kind = STAGE_LAYOUT; kind < STAGE_KIND_COUNT; kind++) {
        copy->settings[kind] = memory_clone(recipe->settings[kind], 1, recipe->stages[kind]->settings_size);
        if (copy->loaded[kind])
            atomic_fetch_add(&copy->loaded[kind]->users, 1);
    }
    return copy;
}

Recipe *recipe_clone(const Recipe *recipe)
{
    Recipe *copy = clone_without_campaign(recipe);
    copy->overrides = cJSON_Duplicate(recipe->overrides, true);
    copy->campaign = recipe->campaign ? clone_without_campaign(recipe->campaign) : NULL;
    return copy;
}

static void copy_stage(Recipe *recipe, const Recipe *source, StageKind kind)
{
    put_stage(recipe, source->stages[kind]);
    memcpy(recipe->settings[kind], source->settings[kind], source->stages[kind]->settings_size);
    recipe->loaded[kind] = source->loaded[kind];
    if (recipe->loaded[kind])
        atomic_fetch_add(&recipe->loaded[kind]->users, 1);
}

Recipe *recipe_for_campaign(const Recipe *recipe)
{
    Recipe *copy = clone_without_campaign(recipe);
    for (StageKind kind = STAGE_LAYOUT; kind < STAGE_KIND_COUNT; kind++) {
        const cJSON *object = cJSON_GetObjectItem(recipe->overrides, STAGE_KIND_NAMES[kind]);
        if (!object)
            continue;
        const Stage *stage = recipe->campaign->stages[kind];
        if (stage != copy->stages[kind] || names_a_file(stage, object))
            copy_stage(copy, recipe->campaign, kind);
        else
            read_stage(copy, kind, object, NULL); /* it did not fail when the file was read */
    }
    return copy;
}

void recipe_free(Recipe *recipe)
{
    if (!recipe)
        return;
    for (StageKind kind = STAGE_LAYOUT; kind < STAGE_KIND_COUNT; kind++) {
        unload(recipe, kind);
        free(recipe->settings[kind]);
    }
    cJSON_Delete(recipe->overrides);
    recipe_free(recipe->campaign);
    free(recipe);
}

const char *recipe_name(const Recipe *recipe)
{
    return recipe->name;
}

const char *recipe_about(const Recipe *recipe)
{
    return recipe->about;
}

int recipe_depth(const Recipe *recipe)
{
    return recipe->depth;
}

const Stage *recipe_stage(const Recipe *recipe, StageKind kind)
{
    return recipe->stages[kind];
}

const void *recipe_settings(const Recipe *recipe, StageKind kind)
{
    return recipe->settings[kind];
}

const void *recipe_loaded(const Recipe *recipe, StageKind kind)
{
    return recipe->loaded[kind] ? recipe->loaded[kind]->value : NULL;
}

const char *recipe_theme(const Recipe *recipe, int depth)
{
    return recipe->theme_count ? recipe->themes[(depth - 1) % recipe->theme_count] : "";
}

char *recipe_describe(const Recipe *recipe)
{
    Text text = {0};
    for (StageKind kind = STAGE_LAYOUT; kind < STAGE_KIND_COUNT; kind++) {
        const Stage *stage = recipe->stages[kind];
        text_append(&text, "%s: %s. %s\n", STAGE_KIND_NAMES[kind], stage->name, stage->about);
        parameters_describe(stage->parameters, recipe->settings[kind], &text);
    }
    return text.chars;
}

void recipe_write_stages(const Recipe *recipe, cJSON *object)
{
    for (StageKind kind = STAGE_LAYOUT; kind < STAGE_KIND_COUNT; kind++) {
        if (recipe->stages[kind] == &TERRAIN_BARE)
            continue;
        cJSON *values = cJSON_AddObjectToObject(object, STAGE_KIND_NAMES[kind]);
        cJSON_AddStringToObject(values, "stage", recipe->stages[kind]->name);
        parameters_write(recipe->stages[kind]->parameters, recipe->settings[kind], values);
    }
}

/* Looks for the parameter in the stages from `first` to `last`; just one of them must have it. */
static bool set_among(Recipe *recipe, StageKind first, StageKind last, const char *name, const char *value,
                      Error *error)
{
    const Parameter *found = NULL;
    StageKind owner = first;
    for (StageKind kind = first; kind <= last; kind++) {
        const Parameter *parameter = parameters_find(recipe->stages[kind]->parameters, name);
        if (parameter && found)
            return error_set(error, "two stages have \"%s\"; write %s.%s or %s.%s", found->name,
                             STAGE_KIND_NAMES[owner], found->name, STAGE_KIND_NAMES[kind], found->name);
        if (parameter) {
            found = parameter;
            owner = kind;
        }
    }
    if (!found)
        return refuse_parameter(recipe, first, last, name, error);
    size_t size = recipe->stages[owner]->settings_size;
    void *changed = memory_clone(recipe->settings[owner], 1, size);
    bool done = parameter_parse(found, value, changed, error) &&
                (found->type != PARAMETER_FILE || load(recipe, owner, changed, error));
    if (done)
        memcpy(recipe->settings[owner], changed, size);
    free(changed);
    return done || error_locate(error, "%s", found->name);
}

static bool set_key(Recipe *recipe, char *key, const char *value, Error *error)
{
    char *dot = strchr(key, '.');
    if (!dot)
        return set_among(recipe, STAGE_LAYOUT, STAGE_TERRAIN, key, value, error);
    *dot = '\0';
    int kind = names_find(STAGE_KIND_NAMES, key);
    if (kind < 0)
        return names_refuse(STAGE_KIND_NAMES, "stage", key, error);
    return set_among(recipe, (StageKind)kind, (StageKind)kind, dot + 1, value, error);
}

bool recipe_set(Recipe *recipe, const char *assignment, Error *error)
{
    const char *equals = strchr(assignment, '=');
    if (!equals)
        return error_set(error, "expected KEY=VALUE, found \"%.60s\"", assignment);
    char *key = text_clone(assignment);
    char *value = key + (equals - assignment);
    *value++ = '\0';
    bool done = set_key(recipe, text_trim(key), text_trim(value), error);
    free(key);
    return done;
}

bool recipe_choose_stage(Recipe *recipe, const Stage *stage, Error *error)
{
    StageKind kind = stage->kind;
    Recipe chosen = {.data = recipe->data};
    chosen.stages[kind] = stage;
    void *settings = stage_new_settings(stage);
    if (!load(&chosen, kind, settings, error)) {
        free(settings);
        return error_locate(error, "%s", stage->name);
    }
    /* Overrides that name no stage were meant for the one that goes. */
    const cJSON *object = cJSON_GetObjectItem(recipe->overrides, STAGE_KIND_NAMES[kind]);
    if (stage != recipe->stages[kind] && !cJSON_HasObjectItem(object, "stage"))
        cJSON_DeleteItemFromObject(recipe->overrides, STAGE_KIND_NAMES[kind]);
    unload(recipe, kind);
    free(recipe->settings[kind]);
    recipe->stages[kind] = stage;
    recipe->settings[kind] = settings;
    recipe->loaded[kind] = chosen.loaded[kind];
    return true;
}

bool recipe_put(Recipe *recipe, StageKind kind, const Parameter *parameter, int value, Error *error)
{
    const Stage *stage = recipe->stages[kind];
    if (parameters_find(stage->parameters, parameter->name) != parameter)
        return error_set(error, "%s: the stage %s has no such parameter", parameter->name, stage->name);
    if (!parameter_accepts(parameter, value, error))
        return error_locate(error, "%s", parameter->name);
    parameter_put(parameter, recipe->settings[kind], value);
    return true;
}

/* Trimmed after the cut too, since reading a file would. */
static void copy_trimmed(char *buffer, size_t size, const char *text)
{
    char *copy = text_clone(text);
    text_print(buffer, size, "%s", text_trim(copy));
    text_trim(buffer);
    free(copy);
}

void recipe_rename(Recipe *recipe, const char *name)
{
    copy_trimmed(recipe->name, sizeof recipe->name, name);
}

void recipe_set_about(Recipe *recipe, const char *about)
{
    copy_trimmed(recipe->about, sizeof recipe->about, about);
}

void recipe_set_depth(Recipe *recipe, int depth)
{
    recipe->depth = depth;
}

bool recipe_check(const Recipe *recipe, Error *error)
{
    if (recipe->stages[STAGE_STRUCTURE] == &AS_BUILT &&
        !as_built_accepts(recipe->stages[STAGE_LAYOUT], error))
        return false;
    LayoutSize layout_size = {0};
    for (StageKind kind = STAGE_LAYOUT; kind < STAGE_KIND_COUNT; kind++)
        if (!recipe->stages[kind]->check(recipe->settings[kind], &layout_size, error))
            return false;
    return true;
}
