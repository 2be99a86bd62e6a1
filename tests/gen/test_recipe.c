#include "support/check.h"

#include "base/memory.h"
#include "base/text.h"
#include "recipes.h"

#include <string.h>

static void assert_described(const Recipe *recipe, const char *name, const char *value)
{
    char line[64];
    text_print(line, sizeof line, "  %-22s %s ", name, value);
    char *text = recipe_describe(recipe);
    assert_contains(text, line);
    free(text);
}

TEST(every_shipped_recipe_can_be_met)
{
    char **names = data_list(shipped_data(), "recipes");
    REQUIRE(names[0]);
    for (int i = 0; names[i]; i++) {
        Error error;
        Recipe *recipe = recipe_load(shipped_data(), names[i], &error);
        REQUIRE_OK(recipe && recipe_check(recipe, &error), error);
        assert_string_equal(recipe_name(recipe), names[i]);
        recipe_free(recipe);
    }
    data_list_free(names);
}

TEST(every_default_is_in_range_and_explained)
{
    for (int i = 0; STAGES[i]; i++) {
        for (const Parameter *parameter = STAGES[i]->parameters; parameter->name; parameter++) {
            int highest = parameter->choices ? -1 : parameter->high;
            while (parameter->choices && parameter->choices[highest + 1])
                highest++;
            assert_in_range(parameter->usual, parameter->low, highest);
            assert_true(parameter->help && parameter->help[0]);
        }
    }
}

TEST(a_missing_recipe_gets_a_suggestion)
{
    Error error;
    assert_null(recipe_load(shipped_data(), "waren", &error));
    assert_contains(error.message, "did you mean \"warren\"");
    assert_null(recipe_load(shipped_data(), "no/such.json", &error));
    assert_contains(error.message, "no/such.json");
}

TEST(faults_in_a_file_name_the_file_and_the_key)
{
    const char *cases[][3] = {
        {"2", "{}", "version: 2 is newer"},
        {"1", "3", "layout: expected an object"},
        {"1", "{}", "layout: stage: missing"},
        {"1", "{\"stage\": \"paced\"}", "layout: unknown stage \"paced\"; use one of: evolved-rooms"},
        {"1", "{\"stage\": \"evolved-rooms\", \"widht\": 30}", "did you mean \"width\""},
        {"1", "{\"stage\": \"evolved-rooms\", \"width\": 30.5}", "layout: width: expected a whole number"},
        {"1", "{\"stage\": \"evolved-rooms\", \"width\": 1e300}", "from 10 to 256"},
        {"1", "{\"stage\": \"evolved-rooms\", \"floor_share\": \"0.7\"}", "floor_share: expected a number"},
        {"1", "{\"stage\": \"evolved-rooms\", \"floor_share\": 0.7001}", "three digits"},
        {"1", "{\"stage\": \"evolved-rooms\"}, \"theme\": []", "did you mean \"themes\""},
        {"1", "{\"stage\": \"evolved-rooms\"}", "structure: missing"},
    };
    Path folder = scratch_folder();
    Path path = path_join(folder.text, "mine.json");
    for (int i = 0; i < COUNT_OF(cases); i++) {
        char text[256];
        text_print(text, sizeof text,
                   "{\"format\": \"evodelve-recipe\", \"version\": %s, \"name\": \"mine\", \"layout\": %s}",
                   cases[i][0], cases[i][1]);
        Error error;
        REQUIRE_OK(file_write(path.text, text, strlen(text), &error), error);
        assert_null(recipe_load(shipped_data(), path.text, &error));
        assert_contains(error.message, "mine.json: ");
        assert_contains(error.message, cases[i][2]);
    }
    scratch_remove(folder.text);
}

TEST(assignments_change_one_copy)
{
    Recipe *recipe = quick_recipe("Layout.Rooms=31 floor_share=.65 shortcuts=off structure.population=12.0");
    Recipe *copy = recipe_clone(recipe);
    assert_true(recipe_set(recipe, " rooms = 25 ", NULL));
    assert_described(recipe, "rooms", "25");
    recipe_free(recipe);
    assert_described(copy, "rooms", "31");
    assert_described(copy, "floor_share", "0.65");
    assert_described(copy, "shortcuts", "false");
    assert_described(copy, "population", "12");
    recipe_free(copy);
}

TEST(bad_assignments_change_nothing)
{
    const char *cases[][2] = {
        {"rooms", "expected KEY=VALUE"},
        {"rooms=", "rooms: expected a whole number from 5 to 120"},
        {"rooms=-20", "rooms: expected"},
        {"rooms=20x", "rooms: expected"},
        {"rooms=20.5", "rooms: expected"},
        {"rooms=99999999999999999999999", "rooms: expected"},
        {"floor_share=0,7", "floor_share: expected a number from 0.4 to 0.9"},
        {"floor_share=0.7001", "three digits"},
        {"shortcuts=maybe", "shortcuts: expected true or false"},
        {"brnches=2", "did you mean \"branches\""},
        {"layuot.rooms=20", "did you mean \"layout\""},
        {"populate.rooms=20", "unknown parameter \"rooms\""},
        {"population=20", "write layout.population or structure.population"},
    };
    Recipe *recipe = quick_recipe("");
    char *before = recipe_describe(recipe);
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Error error;
        assert_false(recipe_set(recipe, cases[i][0], &error));
        assert_contains(error.message, cases[i][1]);
    }
    char *after = recipe_describe(recipe);
    assert_string_equal(before, after);
    free(before);
    free(after);
    recipe_free(recipe);
}

TEST(impossible_requests_name_their_parameters)
{
    const char *cases[][2] = {
        {"width=10 height=10", "rooms: 20 do not fit in 10x10"},
        {"smallest_room=100", "smallest_room"},
        {"rooms=6 branches=1", "largest_room_share to 0.192"},
        {"rooms=10 branches=9", "branches: 9 need at least 11 rooms"},
        {"easiest_tier=5", "easiest_tier: 5 is above hardest_tier"},
        {"largest_group=1", "monsters: 14 do not fit"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Recipe *recipe = quick_recipe(cases[i][0]);
        Error error;
        assert_false(recipe_check(recipe, NULL));
        assert_null(generate(recipe, 1, 1, NULL, &error));
        assert_contains(error.message, cases[i][1]);
        recipe_free(recipe);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_shipped_recipe_can_be_met),
        cmocka_unit_test(every_default_is_in_range_and_explained),
        cmocka_unit_test(a_missing_recipe_gets_a_suggestion),
        cmocka_unit_test(faults_in_a_file_name_the_file_and_the_key),
        cmocka_unit_test(assignments_change_one_copy),
        cmocka_unit_test(bad_assignments_change_nothing),
        cmocka_unit_test(impossible_requests_name_their_parameters),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
