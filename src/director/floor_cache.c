#include "director/floor_cache.h"

#include "game/rules/rules_file.h"
#include "level/formats/level_json.h"

#include <inttypes.h>

/* Takes the JSON. */
static uint64_t hash_json(uint64_t hash, cJSON *json)
{
    char *text = json_print_line(json);
    hash = hash_text(hash, text);
    free(text);
    cJSON_Delete(json);
    return hash;
}

static Path path_of(const char *folder, uint64_t key)
{
    char name[32];
    text_print(name, sizeof name, "%016" PRIx64 ".json", key);
    return path_join(folder, name);
}

static Level *fetch(const char *folder, uint64_t key)
{
    Path path = path_of(folder, key);
    return level_load(path.text, NULL);
}

/* Frees the level if it cannot be kept. */
static Level *keep(const char *folder, uint64_t key, Level *level, Error *error)
{
    Path path = path_of(folder, key);
    if (!level || level_save(level, path.text, error))
        return level;
    level_free(level);
    return NULL;
}

static uint64_t key_of_draft(const FloorSource *floor_source, FloorOrder order)
{
    const Recipe *recipe = candidate_recipe(floor_source, order);
    cJSON *stages = cJSON_CreateObject();
    recipe_write_stages(recipe, stages);
    uint64_t draft_key =
        hash_json(hash_text(hash_text(0, EVODELVE_VERSION), recipe_theme(recipe, order.depth)), stages);
    draft_key =
        hash_add(hash_add(draft_key, campaign_floor_seed(order.seed, order.depth, order.regenerations)),
                 (uint64_t)order.path);
    return hash_add(draft_key, (uint64_t)order.depth);
}

Level *floor_cache_draft(const char *folder, const FloorSource *floor_source, FloorOrder order,
                         const Observer *observer, Error *error)
{
    uint64_t key = folder ? key_of_draft(floor_source, order) : 0;
    Level *level = folder ? fetch(folder, key) : NULL;
    if (level)
        return level;
    level = candidate_draft(floor_source, order, observer, error);
    return folder ? keep(folder, key, level, error) : level;
}

Level *floor_cache_get(const char *folder, const FloorSource *floor_source, FloorOrder order, Error *error)
{
    if (!folder)
        return candidate_make(floor_source, order, NULL, error);
    uint64_t draft_key = key_of_draft(floor_source, order);

    /* Placing warbands takes no time, so only the draft is worth keeping. */
    if (rules_have_bands(&floor_source->rules, order.mode)) {
        Level *draft = floor_cache_draft(folder, floor_source, order, NULL, error);
        if (draft)
            candidate_tune(floor_source, order, draft, NULL, error);
        return draft;
    }

    /* Tuning knows nothing of breeding, or of a path's reward. */
    Rules relevant = floor_source->rules;
    relevant.litter = relevant.path_count = relevant.danger_count = 0;
    uint64_t tuned_key =
        order.path == NO_PATH
            ? draft_key
            : hash_json(hash_add(draft_key, (uint64_t)candidate_wanted_danger(&floor_source->rules, order)),
                        rules_to_json(&relevant));
    Level *level = fetch(folder, tuned_key);
    if (level)
        return level;
    level = floor_cache_draft(folder, floor_source, order, NULL, error);
    if (!level || order.path == NO_PATH)
        return level;
    candidate_tune(floor_source, order, level, NULL, error);
    return keep(folder, tuned_key, level, error);
}
