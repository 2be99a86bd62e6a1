#include "support/check.h"

#include "base/json.h"
#include "base/memory.h"
#include "base/text.h"

#include <stdlib.h>

TEST(faults_are_named_with_line_and_column)
{
    const char *cases[][2] = {
        {" \n", "it is empty"},
        {"[1,\n 2,\n]", "line 2, column 3: a comma with nothing after it"},
        {"{\"a\": 1,\n}", "line 1, column 8: a comma with nothing after it"},
        {"{\"a\": 1,}", "line 1, column 8: a comma with nothing after it"},
        {"[\"\xc3\xa9\" 2]", "line 1, column 6: not valid JSON"},
        {"{\r\n  \"a\": 1\r\n  \"b\": 2\r\n}", "line 3, column 3: not valid JSON"},
        {"{\n  // why\n}", "line 2, column 3: JSON has no comments"},
        {"{'a': 1}", "line 1, column 2: text needs straight double quotes"},
        {"[\xe2\x80\x9cx\xe2\x80\x9d]", "line 1, column 2: text needs straight double quotes"},
        {"{\"a\": [1, 2", "the text ends too early"},
        {"{\"a\": [1, 2]\n", "the text ends too early"},
        {"{}\n {}", "line 2, column 2: text follows the end"},
        {"{\"a\": [{\"b\": 1, \"B\": 2}]}", "a: entry 1: the key \"B\" appears twice"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Error error;
        assert_null(json_parse(cases[i][0], &error));
        assert_contains(error.message, cases[i][1]);
    }
}

static cJSON *parse_nested(int depth, Error *error)
{
    Text text = {0};
    for (int i = 0; i < 2 * depth + 1; i++)
        text_append(&text, "%c", "[0]"[(i >= depth) + (i > depth)]);
    cJSON *value = json_parse(text.chars, error);
    free(text.chars);
    return value;
}

TEST(nesting_is_bounded)
{
    Error error;
    cJSON *deepest = parse_nested(JSON_DEEPEST, &error);
    REQUIRE_OK(deepest, error);
    cJSON_Delete(deepest);
    const int depths[] = {JSON_DEEPEST + 1, 5000};
    for (int i = 0; i < COUNT_OF(depths); i++) {
        assert_null(parse_nested(depths[i], &error));
        assert_contains(error.message, "nested more than 32 deep");
    }
}

TEST(whole_numbers_are_whole_and_in_range)
{
    cJSON *values = json_parse("[1e1, 2.5, 11, -1, 1e999, \"3\", true, null, []]", NULL);
    REQUIRE(values);
    int number = 0;
    Error error;
    assert_true(json_read_int(values->child, 0, 10, &number, &error));
    for (const cJSON *value = values->child->next; value; value = value->next) {
        assert_false(json_read_int(value, 0, 10, &number, &error));
        assert_contains(error.message, "expected a whole number from 0 to 10");
    }
    assert_int_equal(number, 10);
    cJSON_Delete(values);
}

TEST(a_document_names_its_format_and_a_known_version)
{
    const char *cases[][2] = {
        {"[]", "expected an object in braces, found a list"},
        {"{\"version\": 1}", "format: missing"},
        {"{\"format\": \"map\", \"version\": 1}", "format: expected \"save\", found \"map\""},
        {"{\"format\": \"save\", \"version\": 3}", "version: 3 is newer"},
        {"{\"format\": \"save\", \"version\": 0}", "version: expected a whole number from 1 to 2"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Error error;
        cJSON *document = json_parse(cases[i][0], &error);
        assert_false(json_expect_document(document, "save", 2, &error));
        assert_contains(error.message, cases[i][1]);
        cJSON_Delete(document);
    }
}

TEST(a_page_has_one_row_or_entry_on_a_line)
{
    cJSON *value = json_parse("{\"rows\":[[1,-2],[0.5,3e9]],\"legend\":[{\"a\\\"\":[1]}],\"none\":[]}", NULL);
    char *page = json_print_page(value);
    assert_string_equal(page, "{\n"
                              "  \"rows\": [\n"
                              "    [1, -2],\n"
                              "    [0.5, 3000000000]\n"
                              "  ],\n"
                              "  \"legend\": [\n"
                              "    {\"a\\\"\": [1]}\n"
                              "  ],\n"
                              "  \"none\": []\n"
                              "}\n");
    free(page);
    cJSON_Delete(value);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(faults_are_named_with_line_and_column),
        cmocka_unit_test(nesting_is_bounded),
        cmocka_unit_test(whole_numbers_are_whole_and_in_range),
        cmocka_unit_test(a_document_names_its_format_and_a_known_version),
        cmocka_unit_test(a_page_has_one_row_or_entry_on_a_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
