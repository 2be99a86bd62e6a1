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
#include "record/bestiary.h"
#include "record/save.h"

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

static bool check_recipe(const cJSON *document, DataFolders data, Error *error)
{
    Recipe *recipe = recipe_from_json(document, data, error);
    bool sound = recipe && recipe_check(recipe, error);
    recipe_free(recipe);
    return sound;
}

static bool check_bestiary(const cJSON *document, DataFolders data, Error *error)
{
    (void)data;
    Bestiary bestiary = {0};
    return bestiary_from_json(document, &bestiary, error);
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

static const struct {
    const char *format;
    bool (*check)(const cJSON *document, DataFolders data, Error *error);
} CHECKERS[] = {
    {LEVEL_FORMAT, check_level},         {RECIPE_FORMAT, check_recipe},
    {SAVE_FORMAT, check_save},           {BESTIARY_FORMAT, check_bestiary},
    {LAYOUT_FORMAT, check_layout},       {ENCOUNTERS_FORMAT, check_encounters},
    {TEMPLATES_FORMAT, check_templates}, {PLACEMENT_FORMAT, check_placement},
    {GRAMMAR_FORMAT, check_grammar},
};

bool document_check(const cJSON *document, DataFolders data, Error *error)
{
    const char *formats[COUNT_OF(CHECKERS) + 1] = {0};
    for (int i = 0; i < COUNT_OF(CHECKERS); i++)
        formats[i] = CHECKERS[i].format;
    const char *format = json_format(document);
    if (names_find(RULES_FORMATS, format) >= 0)
        return rules_check_document(document, data, error);
    /* With no format, the level reader says what is missing. */
    int index = names_find(formats, format[0] ? format : LEVEL_FORMAT);
    return index < 0 ? names_refuse(formats, "format", format, error)
                     : CHECKERS[index].check(document, data, error);
}
