#include "gen/generate.h"

#include "base/seed.h"
#include "base/text.h"
#include "gen/structure/as_built.h"
#include "level/validate.h"

/* Where each stage begins on the progress bar, and where the last one ends. */
static const int STAGE_PERMILLE[STAGE_KIND_COUNT + 1] = {0, 850, 990, 1000};

static bool run_stages(const Recipe *recipe, uint64_t seed, Draft *draft, Error *error)
{
    for (StageKind kind = STAGE_LAYOUT; kind < STAGE_KIND_COUNT; kind++) {
        const Stage *stage = recipe_stage(recipe, kind);
        draft->random = random_split(seed, STAGE_KIND_NAMES[kind], draft->progress.attempt);
        draft->loaded = recipe_loaded(recipe, kind);
        draft->progress.activity = stage->activity;
        draft->first_permille = STAGE_PERMILLE[kind];
        draft->last_permille = STAGE_PERMILLE[kind + 1];
        if (kind == STAGE_STRUCTURE && stage != &AS_BUILT)
            as_built_discard(draft->level);
        if (!draft_report(draft, 0, 1) || !stage->run(recipe_settings(recipe, kind), draft, error))
            return false;
    }
    return draft_report(draft, 1, 1) && level_validate(draft->level, error);
}

static cJSON *describe_origin(const Recipe *recipe, uint64_t seed, const Draft *draft)
{
    cJSON *origin = cJSON_CreateObject();
    SeedText digits = seed_to_text(seed);
    cJSON_AddStringToObject(origin, "recipe", recipe_name(recipe));
    cJSON_AddStringToObject(origin, "seed", digits.digits);
    cJSON_AddNumberToObject(origin, "depth", draft->depth);
    cJSON_AddNumberToObject(origin, "attempts", draft->progress.attempt);
    recipe_write_stages(recipe, cJSON_AddObjectToObject(origin, "parameters"));
    return origin;
}

Level *generate(const Recipe *recipe, uint64_t seed, int depth, const Observer *observer, Error *error)
{
    if (depth < 1 || depth > GENERATE_DEEPEST) {
        error_set(error, "depth: expected a whole number from 1 to %d, found %d", GENERATE_DEEPEST, depth);
        return NULL;
    }
    if (!recipe_check(recipe, error))
        return NULL;
    for (int attempt = 1; attempt <= GENERATE_MOST_ATTEMPTS; attempt++) {
        Draft draft = {.depth = depth, .observer = observer, .progress.attempt = attempt};
        if (run_stages(recipe, hash_add(seed, depth), &draft, error)) {
            text_print(draft.level->theme, sizeof draft.level->theme, "%s", recipe_theme(recipe, depth));
            draft.level->origin = describe_origin(recipe, seed, &draft);
            return draft.level;
        }
        level_free(draft.level);
        if (draft.cancelled) {
            error_set(error, "cancelled");
            return NULL;
        }
    }
    error_locate(error, "gave up after %d attempts", GENERATE_MOST_ATTEMPTS);
    return NULL;
}
