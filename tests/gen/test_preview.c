#include "support/check.h"

#include "base/json.h"
#include "base/memory.h"
#include "evolve/fitness.h"
#include "level/formats/level_json.h"
#include "recipes.h"

#include <math.h>
#include <string.h>

enum { FEWEST_PREVIEWS = 10, MOST_PREVIEWS = 220, MOST_CAPTIONS = 64 };

typedef struct {
    int counts[STAGE_KIND_COUNT]; /* in the last attempt */
    int stage, attempt;
    int fronts;
    double first_volume, last_volume;
    uint64_t last_fingerprint;
    const char *captions[MOST_CAPTIONS];
    int caption_count;
    const char *cancel_at; /* a caption, or NULL */
    bool has_cancelled;
} Seen;

static bool on_progress(void *context, const Progress *progress)
{
    Seen *seen = context;
    assert_false(seen->has_cancelled);
    if (progress->attempt != seen->attempt) {
        memset(seen->counts, 0, sizeof seen->counts);
        seen->stage = STAGE_LAYOUT;
    }
    seen->attempt = progress->attempt;
    return true;
}

static void check_front(Seen *seen, const StagePreview *preview)
{
    assert_string_equal(preview->measure, "Hypervolume");
    assert_int_equal(preview->objective_count, MOST_OBJECTIVES);
    for (int i = 0; i < MOST_OBJECTIVES; i++)
        assert_true(preview->objectives[i][0]);
    for (size_t a = 0; a < (size_t)preview->front_count; a++) {
        for (size_t b = 0; b < a; b++) {
            Fitness pair[2] = {0};
            memcpy(pair[0].objectives, &preview->front[a * MOST_OBJECTIVES], sizeof pair[0].objectives);
            memcpy(pair[1].objectives, &preview->front[b * MOST_OBJECTIVES], sizeof pair[1].objectives);
            assert_int_equal(fitness_compare(&pair[0], &pair[1]), NEITHER_DOMINATES);
        }
    }
    if (preview->stage == STAGE_LAYOUT && seen->fronts++ == 0)
        seen->first_volume = preview->value;
    if (preview->stage == STAGE_LAYOUT)
        seen->last_volume = preview->value;
}

static bool on_preview(void *context, const StagePreview *preview)
{
    Seen *seen = context;
    assert_false(seen->has_cancelled);
    assert_in_range(preview->stage, seen->stage, STAGE_TERRAIN);
    seen->stage = preview->stage;
    seen->counts[preview->stage]++;
    const Level *level = preview->level;
    assert_non_null(level);
    assert_non_null(preview->caption);
    seen->last_fingerprint = level_fingerprint(level);
    for (int tile = 0; tile < level_tile_count(level); tile++)
        assert_true(!level->content[tile] || level_entity(level, level->content[tile]));
    assert_true(isfinite(preview->value));
    if (preview->front_count > 0)
        check_front(seen, preview);
    if (names_find(seen->captions, preview->caption) < 0 && seen->caption_count < MOST_CAPTIONS - 1)
        seen->captions[seen->caption_count++] = preview->caption;
    seen->has_cancelled = seen->cancel_at && strcmp(preview->caption, seen->cancel_at) == 0;
    return !seen->has_cancelled;
}

static Level *watch(const Recipe *recipe, Seen *seen, Error *error)
{
    return generate(recipe, 5, 2, &(Observer){on_progress, seen, on_preview}, error);
}

static char *text_of(Level *level)
{
    cJSON *document = level_to_json(level);
    char *text = json_print_line(document);
    cJSON_Delete(document);
    level_free(level);
    return text;
}

static Seen assert_good_to_watch(const Recipe *recipe)
{
    Seen seen = {0};
    Error error;
    Level *level = watch(recipe, &seen, &error);
    REQUIRE_OK(level, error);
    assert_int_equal(seen.last_fingerprint, level_fingerprint(level));
    for (int kind = 0; kind < STAGE_TERRAIN; kind++)
        assert_in_range(seen.counts[kind], FEWEST_PREVIEWS, MOST_PREVIEWS);
    assert_in_range(seen.counts[STAGE_TERRAIN], level_has_terrain(level), MOST_PREVIEWS);
    char *watched = text_of(level);
    char *unwatched = text_of(level_from(recipe, 5, 2));
    assert_string_equal(watched, unwatched);
    free(watched);
    free(unwatched);
    return seen;
}

TEST(every_recipe_shows_each_stage_and_is_unchanged_by_it)
{
    char **names = data_list(shipped_data(), "recipes");
    for (int i = 0; names[i]; i++) {
        Recipe *recipe = hurried_recipe(names[i]);
        assert_good_to_watch(recipe);
        recipe_free(recipe);
    }
    data_list_free(names);
}

TEST(every_kind_of_step_can_cancel)
{
    static const char *const names[] = {"warren", "citadel", "quest",  "labyrinth", "mimic", "blocks",
                                        "caves",  "vaults",  "burrow", "mines",     "crypt"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        Recipe *recipe = hurried_recipe(names[i]);
        /* The later stages are the same in many recipes. */
        bool has_new_stages = i < 2 || strcmp(names[i], "blocks") == 0;
        Seen whole = {.cancel_at = has_new_stages ? NULL : "Finding a better spanning tree"};
        level_free(watch(recipe, &whole, NULL));
        for (int step = 0; step < whole.caption_count; step++) {
            Error error;
            assert_null(watch(recipe, &(Seen){.cancel_at = whole.captions[step]}, &error));
            assert_string_equal(error.message, "cancelled");
        }
        recipe_free(recipe);
    }
}

TEST(large_maps_give_no_more_previews)
{
    static const char *const names[] = {"caves", "vaults", "burrow", "mines", "crypt"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        Recipe *recipe = hurried_recipe(names[i]);
        Error error;
        REQUIRE_OK(recipe_set(recipe, "width=110", &error) && recipe_set(recipe, "height=80", &error), error);
        assert_good_to_watch(recipe);
        recipe_free(recipe);
    }
}

TEST(nor_is_a_level_around_pinned_rooms_changed)
{
    static const char *const names[] = {"warren", "citadel", "vaults"};
    static const int pinned[] = {2, 3};
    for (int i = 0; i < COUNT_OF(names); i++) {
        Recipe *recipe = hurried_recipe(names[i]);
        Level *earlier = level_from(recipe, 1, 1);
        KeptParts kept_parts = {earlier, STAGE_LAYOUT, pinned, COUNT_OF(pinned)};
        Seen seen = {0};
        Error error;
        Level *levels[] = {
            generate_from(recipe, &kept_parts, 2, 1, &(Observer){on_progress, &seen, on_preview}, &error),
            generate_from(recipe, &kept_parts, 2, 1, NULL, &error)};
        REQUIRE_OK(levels[0] && levels[1], error);
        assert_int_equal(level_fingerprint(levels[0]), level_fingerprint(levels[1]));
        assert_in_range(seen.counts[STAGE_LAYOUT], FEWEST_PREVIEWS, MOST_PREVIEWS);
        level_free(levels[0]);
        level_free(levels[1]);
        level_free(earlier);
        recipe_free(recipe);
    }
}

TEST(the_hypervolume_of_the_rooms_rises)
{
    Recipe *recipe = quick_recipe("");
    Seen seen = assert_good_to_watch(recipe);
    assert_true(seen.fronts >= 30);
    assert_true(seen.first_volume > 0 && seen.last_volume > 2 * seen.first_volume);
    recipe_free(recipe);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_recipe_shows_each_stage_and_is_unchanged_by_it),
        cmocka_unit_test(every_kind_of_step_can_cancel),
        cmocka_unit_test(large_maps_give_no_more_previews),
        cmocka_unit_test(nor_is_a_level_around_pinned_rooms_changed),
        cmocka_unit_test(the_hypervolume_of_the_rooms_rises),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
