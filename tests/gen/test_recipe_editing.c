#include "support/check.h"

#include "base/memory.h"
#include "recipes.h"

#include <string.h>

static char *text_of(const Recipe *recipe)
{
    cJSON *document = recipe_to_json(recipe);
    char *text = json_print_line(document);
    cJSON_Delete(document);
    return text;
}

static void assert_written_as(const Recipe *recipe, const char *expected)
{
    char *text = text_of(recipe);
    assert_string_equal(text, expected);
    free(text);
}

static void assert_loads_back(const Recipe *recipe)
{
    Error error;
    char *text = text_of(recipe);
    cJSON *document = json_parse(text, &error);
    REQUIRE_OK(document, error);
    Recipe *loaded = recipe_from_json(document, shipped_data(), &error);
    REQUIRE_OK(loaded, error);
    assert_written_as(loaded, text);
    assert_string_equal(recipe_about(loaded), recipe_about(recipe));
    assert_string_equal(recipe_theme(loaded, 2), recipe_theme(recipe, 2));
    for (StageKind kind = STAGE_LAYOUT; kind < STAGE_KIND_COUNT; kind++)
        for (const Parameter *row = recipe_stage(recipe, kind)->parameters; row->name; row++)
            if (row->type != PARAMETER_FILE)
                assert_int_equal(parameter_get(row, recipe_settings(loaded, kind)),
                                 parameter_get(row, recipe_settings(recipe, kind)));
    recipe_free(loaded);
    cJSON_Delete(document);
    free(text);
}

static int highest_of(const Parameter *parameter)
{
    int highest = parameter->choices ? -1 : parameter->high;
    while (parameter->choices && parameter->choices[highest + 1])
        highest++;
    return highest;
}

TEST(every_slider_keeps_to_its_range_and_is_saved)
{
    Error error;
    Recipe *recipe = hurried_recipe("warren");
    for (int i = 0; STAGES[i]; i++) {
        StageKind kind = STAGES[i]->kind;
        REQUIRE_OK(recipe_choose_stage(recipe, STAGES[i], &error), error);
        assert_ptr_equal(recipe_stage(recipe, kind), STAGES[i]);
        for (const Parameter *row = STAGES[i]->parameters; row->name; row++) {
            assert_false(recipe_put(recipe, kind, row, row->low - 1, &error));
            assert_contains(error.message, row->name);
            assert_false(recipe_put(recipe, kind, row, highest_of(row) + 1, NULL));
            bool is_file = row->type == PARAMETER_FILE;
            if (!is_file)
                assert_int_equal(parameter_get(row, recipe_settings(recipe, kind)), row->usual);
            assert_int_equal(recipe_put(recipe, kind, row, highest_of(row), NULL), !is_file);
            if (is_file)
                continue;
            assert_true(recipe_put(recipe, kind, row, highest_of(row) - 1, NULL));
            assert_int_equal(parameter_get(row, recipe_settings(recipe, kind)), highest_of(row) - 1);
        }
        assert_loads_back(recipe);
    }
    recipe_free(recipe);
}

TEST(a_slider_of_another_stage_is_refused)
{
    Error error;
    Recipe *recipe = quick_recipe("");
    char *before = text_of(recipe);
    const Parameter *width = parameters_find(stage_find(STAGE_LAYOUT, "bsp", NULL)->parameters, "width");
    assert_false(recipe_put(recipe, STAGE_LAYOUT, width, 30, &error));
    assert_contains(error.message, "evolved-rooms has no such parameter");
    assert_written_as(recipe, before);
    free(before);
    recipe_free(recipe);
}

static void *fail_to_load(const void *settings, DataFolders data, Error *error)
{
    (void)settings;
    (void)data;
    error_set(error, "no such file");
    return NULL;
}

TEST(a_stage_whose_files_fail_changes_nothing_and_clones_keep_their_files)
{
    Error error;
    Recipe *recipe = hurried_recipe("quest");
    char *before = text_of(recipe);
    Stage broken = *stage_find(STAGE_LAYOUT, "placed-rooms", NULL);
    broken.load = fail_to_load;
    assert_false(recipe_choose_stage(recipe, &broken, &error));
    assert_string_equal(error.message, "placed-rooms: no such file");
    Recipe *copy = recipe_clone(recipe);
    assert_true(recipe_choose_stage(recipe, stage_find(STAGE_LAYOUT, "bsp", NULL), NULL));
    assert_null(recipe_loaded(recipe, STAGE_LAYOUT));
    assert_written_as(copy, before);
    level_free(level_from(copy, 1, 1));
    free(before);
    recipe_free(copy);
    recipe_free(recipe);
}

TEST(any_name_loads_back)
{
    static const char *const names[] = {
        " my \"own\"\\ crypt\n", "", "éééééééééééééééééééééééééééééééééééééééé",
        "a name that is cut just after a space, which is then left over and more"};
    Recipe *recipe = quick_recipe("");
    for (int i = 0; i < COUNT_OF(names); i++) {
        recipe_rename(recipe, names[i]);
        assert_loads_back(recipe);
    }
    recipe_rename(recipe, " mine ");
    recipe_rename(recipe, recipe_name(recipe));
    assert_string_equal(recipe_name(recipe), "mine");
    recipe_free(recipe);
}

static void assert_generates_or_is_refused(Recipe *recipe)
{
    Error error;
    const Stage *layout = recipe_stage(recipe, STAGE_LAYOUT);
    if (layout->builds_structure || strcmp(recipe_stage(recipe, STAGE_STRUCTURE)->name, "as-built") != 0) {
        recipe_hurry(recipe);
        level_free(level_from(recipe, 1, 1));
    } else {
        assert_false(recipe_check(recipe, &error));
        assert_contains(error.message, layout->name);
        assert_contains(error.message, "use evolved-branches");
    }
}

TEST(any_three_stages_generate_unless_no_one_makes_doors)
{
    Recipe *recipe = quick_recipe("");
    for (const Stage *const *layout = STAGES; *layout; layout++)
        for (const Stage *const *structure = STAGES; *structure; structure++)
            for (const Stage *const *populate = STAGES; *populate; populate++) {
                if ((*layout)->kind != STAGE_LAYOUT || (*structure)->kind != STAGE_STRUCTURE ||
                    (*populate)->kind != STAGE_POPULATE)
                    continue;
                assert_true(recipe_choose_stage(recipe, *layout, NULL) &&
                            recipe_choose_stage(recipe, *structure, NULL) &&
                            recipe_choose_stage(recipe, *populate, NULL));
                assert_generates_or_is_refused(recipe);
            }
    recipe_free(recipe);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_slider_keeps_to_its_range_and_is_saved),
        cmocka_unit_test(a_slider_of_another_stage_is_refused),
        cmocka_unit_test(a_stage_whose_files_fail_changes_nothing_and_clones_keep_their_files),
        cmocka_unit_test(any_name_loads_back),
        cmocka_unit_test(any_three_stages_generate_unless_no_one_makes_doors),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
