/* The data files. */
#include "support/check.h"

#include "base/memory.h"
#include "base/text.h"
#include "game/fixture.h"
#include "game/rules/rules_file.h"

#include <string.h>

static char *print(const Rules *rules)
{
    cJSON *json = rules_to_json(rules);
    char *line = json_print_line(json);
    cJSON_Delete(json);
    return line;
}

TEST(rules_survive_a_round_trip)
{
    Rules originals[2] = {fixture_rules()};
    Error error;
    REQUIRE_OK(rules_load(shipped_data(), &originals[1], &error), error);
    for (int i = 0; i < 2; i++) {
        cJSON *json = rules_to_json(&originals[i]);
        Rules copy;
        REQUIRE_OK(rules_from_json(json, &copy, &error), error);
        char *lines[] = {print(&originals[i]), print(&copy)};
        assert_string_equal(lines[0], lines[1]);
        assert_int_equal(copy.items[1].adds.strength, originals[i].items[1].adds.strength);
        assert_int_equal(copy.species[0].suspects, originals[i].species[0].suspects);
        assert_int_equal(copy.hard.monster_strength, originals[i].hard.monster_strength);
        free(lines[0]);
        free(lines[1]);
        cJSON_Delete(json);
    }
}

TEST(faults_are_named_with_their_place)
{
    const char *cases[][3] = {
        {"\"floors\":6", "\"floors\":13", "rules: floors: expected a whole number from 1 to 12, found 13"},
        {"\"floors\"", "\"flors\"", "unknown key \"flors\"; did you mean \"floors\"?"},
        {"\"lives\":9,", "", "rules: easy: lives: missing"},
        {"\"type\":\"rock\"", "\"type\":\"paper\"", "heroes: classes: entry 1 must have the type \"rock\""},
        {"\"speed\":3", "\"speed\":0", "monsters: species: entry 1: stats: speed: expected"},
        {"\"goblin\"", "\"RAT\"", "the id \"RAT\" is used twice"},
        {"\"goblin\"", "\"a/b\"", "entry 2: the id \"a/b\" must be made of letters"},
        {"[\"rock\",\"paper\",\"scissors\",\"lizard\",\"spock\"]", "[]", "suspects: give at least one type"},
        {"[\"rock\",", "[\"rokc\",", "did you mean \"rock\"?"},
        {"\"status\":\"dazed\"", "\"status\":\"dased\"",
         "abilities: entry 1: effects: entry 1: status: unknown"},
        {",\"status\":\"dazed\"", "", "effects: entry 1: give \"status\""},
        {"\"id\":\"snared\"", "\"id\":\"dazed\"", "statuses: entry 2 must have the id \"snared\""},
        {"\"id\":\"swap\"", "\"id\":\"leap\"", "abilities: entry 4: the id \"leap\" is used twice"},
        {"\"tier\":1,", "\"traits\":{\"ranged\":9},\"tier\":1,",
         "entry 1: traits: ranged: expected a whole number from 0 to 8"},
        {"\"heals\":10", "\"traits\":{\"swift\":1}", "items: entry 1: traits: a hero cannot have \"swift\""},
        {"\"boss\":true,", "", "give at least one boss"},
        {"\"boots\"", "\"potion\"", "items: the id \"potion\" is used twice"},
        {"\"evodelve-items\"", "\"evodelve-level\"", "items: format: expected \"evodelve-items\""},
    };
    Rules rules = fixture_rules();
    char *sound = print(&rules);
    for (int i = 0; i < COUNT_OF(cases); i++) {
        const char *place = strstr(sound, cases[i][0]);
        REQUIRE(place);
        Text text = {0};
        text_append(&text, "%.*s%s%s", (int)(place - sound), sound, cases[i][1], place + strlen(cases[i][0]));
        Error error;
        cJSON *json = json_parse(text.chars, &error);
        REQUIRE_OK(json, error);
        assert_false(rules_from_json(json, &rules, &error));
        assert_contains(error.message, cases[i][2]);
        cJSON_Delete(json);
        free(text.chars);
    }
    free(sound);
}

TEST(one_file_can_be_laid_over_and_checked_alone)
{
    Path folder = scratch_folder();
    Path path = path_join(folder.text, "rules.json");
    DataFolders data = shipped_data();
    data.overlay = folder.text;
    Rules rules = fixture_rules();
    rules.shop_price = 777;
    cJSON *json = rules_to_json(&rules);
    cJSON *part = cJSON_GetObjectItem(json, "rules");
    Error error;
    assert_true(rules_check_document(part, data, &error));
    REQUIRE_OK(json_save(part, path.text, &error) && rules_load(data, &rules, &error), error);
    REQUIRE(rules.shop_price == 777 && rules.species_count > 3);

    cJSON_DeleteItemFromObject(part, "growth");
    assert_false(rules_check_document(part, data, &error));
    REQUIRE_OK(json_save(part, path.text, &error), error);
    assert_false(rules_load(data, &rules, &error));
    assert_contains(error.message, path.text);
    assert_contains(error.message, "growth: missing");
    cJSON_Delete(json);
    scratch_remove(folder.text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rules_survive_a_round_trip),
        cmocka_unit_test(faults_are_named_with_their_place),
        cmocka_unit_test(one_file_can_be_laid_over_and_checked_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
