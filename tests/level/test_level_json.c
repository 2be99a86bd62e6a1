#include "support/check.h"

#include "base/json.h"
#include "base/memory.h"
#include "base/text.h"
#include "level/formats/level_json.h"

#include <string.h>

/* In the order in which a level is written, with keys of some later version at three depths. */
static const char SAMPLE[] =
    "{\"format\":\"evodelve-level\",\"version\":1,\"width\":5,\"height\":1,\"party_size\":3,\"start_room\":1,"
    "\"goal_room\":65535,\"theme\":\"moss\",\"rooms\":[[1,1,1,2,65535]],\"doors\":[[0,0,9,9,0]],"
    "\"content\":[[0,0,0,2147483647,1]],"
    "\"door_kinds\":[{\"id\":9,\"kind\":\"locked\",\"key\":\"red\",\"creaks\":true}],\"open_borders\":[[2,"
    "65535]],"
    "\"entities\":[{\"id\":1,\"kind\":\"orb\"},{\"id\":5,\"kind\":\"shop\",\"item\":\"lens\"},"
    "{\"id\":2147483647,\"kind\":\"monster\",\"difficulty\":0,\"species\":\"rat\",\"traits\":[\"swift\"]}],"
    "\"origin\":{\"seed\":\"18446744073709551615\"},\"author\":{\"name\":\"Zo\xc3\xab\"}}";

static Level *read_changed(const char *old, const char *new, Error *error)
{
    const char *place = strstr(SAMPLE, old);
    REQUIRE(place);
    Text text = {0};
    text_append(&text, "%.*s%s%s", (int)(place - SAMPLE), SAMPLE, new, place + strlen(old));
    cJSON *document = json_parse(text.chars, error);
    REQUIRE_OK(document, *error);
    Level *level = level_from_json(document, error);
    cJSON_Delete(document);
    free(text.chars);
    return level;
}

static void assert_writes_the_sample(const Level *level)
{
    cJSON *document = level_to_json(level);
    char *line = json_print_line(document);
    assert_string_equal(line, SAMPLE);
    free(line);
    cJSON_Delete(document);
}

TEST(a_round_trip_and_a_clone_keep_unknown_keys)
{
    Error error;
    Level *level = read_changed("", "", &error);
    REQUIRE_OK(level, error);
    assert_string_equal(level_entity(level, INT32_MAX)->species, "rat");
    assert_int_equal(level_door_kind(level, 9)->kind, DOOR_LOCKED);
    Level *clone = level_clone(level);
    level_free(level);
    assert_writes_the_sample(clone);
    level_free(clone);
}

TEST(legends_may_come_in_any_order_and_names_in_any_case)
{
    Error error;
    Level *level =
        read_changed("{\"id\":1,\"kind\":\"orb\"},{\"id\":5,\"kind\":\"shop\",\"item\":\"lens\"}",
                     "{\"id\":5,\"kind\":\"shop\",\"item\":\"lens\"},{\"ID\":1,\"kind\":\"Orb\"}", &error);
    REQUIRE_OK(level, error);
    assert_writes_the_sample(level);
    level_free(level);
}

TEST(faults_of_form_are_named_with_their_place)
{
    const char *cases[][3] = {
        {"party_size", "party_sise", "unknown key \"party_sise\"; did you mean \"party_size\"?"},
        {"difficulty", "dificulty", "entities: entry 3: unknown key \"dificulty\""},
        {"\"key\"", "\"kye\"", "door_kinds: entry 1: unknown key \"kye\""},
        {"monster", "monstr", "entities: entry 3: kind: unknown value \"monstr\"; did you mean \"monster\"?"},
        {"\"width\":5", "\"width\":513", "width: expected a whole number from 1 to 512"},
        {"\"party_size\":3", "\"party_size\":9", "party_size: expected a whole number from 3 to 8"},
        {"\"height\":1", "\"height\":2", "rooms: there are 1 rows, but height is 2"},
        {"0,0,9,9,0", "0,0,9,9", "doors: row 1: the row has 4 tiles, but width is 5"},
        {"2,65535]],\"doors", "2,65536]],\"doors", "rooms: row 1: column 5: expected"},
        {"\"red\"", "\"\"", "key: the name is empty"},
        {"\"id\":5", "\"id\":1", "entities: id 1 is listed twice"},
        {"[[2,65535]]", "[2,65535]", "open_borders: entry 1: expected two room ids"},
        {"\"18446744073709551615\"", "7", "origin: expected the seed in quotes"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Error error;
        assert_null(read_changed(cases[i][0], cases[i][1], &error));
        assert_contains(error.message, cases[i][2]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_round_trip_and_a_clone_keep_unknown_keys),
        cmocka_unit_test(legends_may_come_in_any_order_and_names_in_any_case),
        cmocka_unit_test(faults_of_form_are_named_with_their_place),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
