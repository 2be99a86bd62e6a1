#include "gen/generate.h"

#include "base/numbers.h"
#include "base/seed.h"
#include "base/text.h"
#include "gen/regenerate/kept_terrain.h"
#include "gen/regenerate/splice.h"
#include "gen/structure/as_built.h"
#include "gen/structure/evolved_branches.h"
#include "gen/structure/lock_builder.h"
#include "level/validate.h"

/* Where each stage begins on the progress bar, and where the last one ends. */
static const int STAGE_PERMILLE[STAGE_KIND_COUNT + 1] = {0, 850, 990, 998, 1000};

enum { STAND_IN_MOST_BRANCHES = 4, STAND_IN_ROOMS_PER_BRANCH = 4, ATTEMPTS_PER_BRANCH = 3 };

/* What is to be made. */
typedef struct {
    const Recipe *recipe;
    uint64_t seed;
    int depth;
    StageKind first;
    const Level *earlier; /* or NULL, and so is `kept` */
    Level *kept;
    bool *pinned_tiles; /* NULL unless all rooms are kept */
} Order;

static bool is_as_built(const Recipe *recipe)
{
    return recipe_stage(recipe, STAGE_STRUCTURE) == &AS_BUILT;
}

/* Makes about as many keys as the earlier level had, and fewer while they find no place. */
static bool run_stand_in(const Order *order, Draft *draft, Error *error)
{
    const Level *earlier = order->earlier;
    int keys = 0;
    for (int i = 0; i < earlier->entity_count; i++)
        keys += earlier->entities[i].kind == ENTITY_KEY;
    int most =
        int_min(STAND_IN_MOST_BRANCHES, kept_parts_count_rooms(draft->level) / STAND_IN_ROOMS_PER_BRANCH);
    Locking *settings = stage_new_settings(&EVOLVED_BRANCHES);
    settings->party_size = parameter_get(parameters_find(AS_BUILT.parameters, "party_size"),
                                         recipe_settings(order->recipe, STAGE_STRUCTURE));
    settings->branches = int_max(1, int_min(keys ? keys : settings->branches, most) -
                                        (draft->progress.attempt - 1) / ATTEMPTS_PER_BRANCH);
    bool built = EVOLVED_BRANCHES.run(settings, draft, error);
    free(settings);
    return built;
}

static bool run_stage(const Order *order, StageKind kind, Draft *draft, Error *error)
{
    const Stage *stage = recipe_stage(order->recipe, kind);
    const void *settings = recipe_settings(order->recipe, kind);
    if (kind == STAGE_LAYOUT && draft->pinned)
        return stage->run_around ? stage->run_around(settings, draft, error)
                                 : splice_build(stage, settings, draft, error);
    if (kind == STAGE_STRUCTURE && (order->kept || stage != &AS_BUILT))
        as_built_discard(draft->level);
    if (kind == STAGE_STRUCTURE && order->kept)
        kept_parts_copy_contents(draft->level, order->kept);
    if (kind == STAGE_STRUCTURE && draft->pinned)
        kept_terrain_copy(draft->level, draft->pinned);
    if (kind == STAGE_TERRAIN && order->kept)
        kept_terrain_give_way(draft->level);
    return order->kept && stage == &AS_BUILT ? run_stand_in(order, draft, error)
                                             : stage->run(settings, draft, error);
}

static bool run_stages(const Order *order, Draft *draft, Error *error)
{
    if (order->first > STAGE_LAYOUT) {
        draft->level = level_clone(order->kept);
        draft->pinned_tiles = order->pinned_tiles;
        draft->former = draft->progress.attempt <= GENERATE_MOST_ATTEMPTS / 2 ? order->earlier : NULL;
    } else if (order->kept) {
        draft->pinned = order->kept;
        draft->pinned_count = kept_parts_count_rooms(order->kept);
    }
    uint64_t seed = hash_add(order->seed, order->depth);
    for (StageKind kind = order->first; kind < STAGE_KIND_COUNT; kind++) {
        draft->kind = kind;
        draft->random = random_split(seed, STAGE_KIND_NAMES[kind], draft->progress.attempt);
        draft->loaded = recipe_loaded(order->recipe, kind);
        draft->progress.activity = recipe_stage(order->recipe, kind)->activity;
        draft->first_permille = kind == order->first ? 0 : STAGE_PERMILLE[kind];
        draft->last_permille = STAGE_PERMILLE[kind + 1];
        if (!draft_report(draft, 0, 1) || !run_stage(order, kind, draft, error))
            return false;
    }
    return draft_report(draft, 1, 1) && level_validate(draft->level, error);
}

static cJSON *describe_origin(const Order *order, const Draft *draft)
{
    cJSON *origin = cJSON_CreateObject();
    SeedText digits = seed_to_text(order->seed);
    cJSON_AddStringToObject(origin, "recipe", recipe_name(order->recipe));
    cJSON *seeded = order->kept ? cJSON_AddObjectToObject(origin, "regenerated") : origin;
    cJSON_AddStringToObject(seeded, "seed", digits.digits);
    if (order->kept)
        cJSON_AddStringToObject(seeded, "from", STAGE_KIND_NAMES[order->first]);
    if (draft->pinned)
        cJSON_AddNumberToObject(seeded, "locked_rooms", draft->pinned_count);
    cJSON_AddNumberToObject(origin, "depth", draft->depth);
    cJSON_AddNumberToObject(origin, "attempts", draft->progress.attempt);
    recipe_write_stages(order->recipe, cJSON_AddObjectToObject(origin, "parameters"));
    return origin;
}

static Level *finish(const Order *order, const Draft *draft)
{
    Level *level = draft->level;
    const Level *kept = order->kept;
    text_print(level->theme, sizeof level->theme, "%s",
               kept && kept->theme[0] ? kept->theme : recipe_theme(order->recipe, order->depth));
    if (kept)
        level->menace = kept->menace;
    level->depth = order->depth > 1 ? order->depth : 0;
    level->origin = describe_origin(order, draft);
    return level;
}

static Level *make_attempts(const Order *order, const Observer *observer, Error *error)
{
    for (int attempt = 1; attempt <= GENERATE_MOST_ATTEMPTS; attempt++) {
        Draft draft = {.depth = order->depth, .observer = observer, .progress.attempt = attempt};
        if (run_stages(order, &draft, error))
            return finish(order, &draft);
        level_free(draft.level);
        if (draft.cancelled) {
            error_set(error, "cancelled");
            return NULL;
        }
    }
    if (order->kept && order->first == STAGE_LAYOUT)
        error_locate(error, "nothing fits around the pinned rooms (unpin some)");
    else if (order->first == STAGE_STRUCTURE)
        error_locate(error, "no locks and keys fit these rooms (paint more, or larger ones)");
    else
        error_locate(error, "gave up after %d attempts", GENERATE_MOST_ATTEMPTS);
    return NULL;
}

bool generate_can_pin(const Recipe *recipe)
{
    const Stage *layout = recipe_stage(recipe, STAGE_LAYOUT);
    return layout->run_around || splice_suits(layout);
}

/* The stages that will not run may have any settings. */
static bool check_later_stages(const Order *order, Error *error)
{
    LayoutSize layout_size = {.rooms = kept_parts_count_rooms(order->kept)};
    for (int tile = 0; tile < level_tile_count(order->kept); tile++)
        layout_size.floor_tiles += order->kept->rooms[tile] != 0;
    for (StageKind kind = order->first; kind < STAGE_KIND_COUNT; kind++)
        if (!recipe_stage(order->recipe, kind)
                 ->check(recipe_settings(order->recipe, kind), &layout_size, error))
            return false;
    return true;
}

Level *generate_from(const Recipe *recipe, const KeptParts *kept_parts, uint64_t seed, int depth,
                     const Observer *observer, Error *error)
{
    if (depth < 1 || depth > GENERATE_DEEPEST) {
        error_set(error, "depth: expected a whole number from 1 to %d, found %d", GENERATE_DEEPEST, depth);
        return NULL;
    }
    Order order = {.recipe = recipe, .seed = seed, .depth = depth};
    if (kept_parts && kept_parts->level &&
        (kept_parts->first > STAGE_LAYOUT || kept_parts->pinned_count > 0)) {
        if (kept_parts->first == STAGE_LAYOUT && !generate_can_pin(recipe)) {
            error_set(error,
                      "the layout %s cannot keep pinned rooms; unpin them, or use a recipe with any other "
                      "layout, such as warren, citadel or vaults",
                      recipe_stage(recipe, STAGE_LAYOUT)->name);
            return NULL;
        }
        order.first = kept_parts->first;
        order.earlier = kept_parts->level;
        order.kept = kept_parts_extract(kept_parts, is_as_built(recipe), error);
        if (!order.kept)
            return NULL;
        order.pinned_tiles = order.first > STAGE_LAYOUT ? kept_parts_pinned_tiles(kept_parts) : NULL;
    }
    bool may_fit =
        order.first == STAGE_LAYOUT ? recipe_check(recipe, error) : check_later_stages(&order, error);
    Level *level = may_fit ? make_attempts(&order, observer, error) : NULL;
    free(order.pinned_tiles);
    level_free(order.kept);
    return level;
}

Level *generate(const Recipe *recipe, uint64_t seed, int depth, const Observer *observer, Error *error)
{
    return generate_from(recipe, NULL, seed, depth, observer, error);
}
