/* Strings, names, messages and encodings. */
#include "support/check.h"

#include "base/encoding.h"
#include "base/memory.h"
#include "base/text.h"

#include <stdlib.h>

TEST(printing_never_cuts_a_character)
{
    const char *whole = "a\xe2\x82\xac\xc3\xa9";
    const char *expected[] = {"", "a", "a", "a", "a\xe2\x82\xac", "a\xe2\x82\xac", whole};
    for (int i = 0; i < COUNT_OF(expected); i++) {
        char buffer[8];
        assert_int_equal(text_print(buffer, i + 1, "%s", whole), i == 6);
        assert_string_equal(buffer, expected[i]);
    }
}

TEST(a_text_grows)
{
    Text text = {0};
    for (int i = 0; i < 1000; i++)
        text_append(&text, "%03d", i);
    text_append_bytes(&text, " \t\nrest", 3);
    assert_int_equal(text.length, 3003);
    assert_string_equal(text_trim(text.chars) + 2994, "998999");
    free(text.chars);
}

TEST(names_match_in_any_case_and_slips_get_a_suggestion)
{
    const char *const names[] = {"width", "height", "id", NULL};
    assert_int_equal(names_find(names, "HEIGHT"), 1);
    assert_int_equal(names_find(names, "heigh"), -1);
    const char *slips[] = {"widht", "wdth", "widths", "Wadth"};
    for (int i = 0; i < COUNT_OF(slips); i++)
        assert_int_equal(names_nearest(names, slips[i]), 0);
    assert_int_equal(names_nearest(names, "depth"), -1);
    assert_true(text_ends_with("a.JSON", ".json"));
    assert_false(text_ends_with("son", ".json"));
}

TEST(places_pile_up_before_a_message)
{
    Error error;
    assert_false(error_set(&error, "%d is too many", 9));
    assert_false(error_locate(&error, "row %d", 2));
    error_locate(&error, "rooms");
    assert_string_equal(error.message, "rooms: row 2: 9 is too many");
}

typedef struct {
    const char *bytes;
    size_t count;
} Bytes;

#define BYTES(literal) ((Bytes){literal, sizeof(literal) - 1})

TEST(every_usual_encoding_becomes_utf8)
{
    const Bytes cases[] = {
        BYTES("{\xe2\x82\xac"), BYTES("\xef\xbb\xbf{\xe2\x82\xac"), BYTES("\xff\xfe{\0\xac\x20"),
        BYTES("{\0\xac\x20"),   BYTES("\xfe\xff\0{\x20\xac"),       BYTES("\0{\x20\xac"),
        BYTES("{\x80"),
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Error error;
        char *text = encoding_to_utf8(cases[i].bytes, cases[i].count, &error);
        REQUIRE_OK(text, error);
        assert_string_equal(text, "{\xe2\x82\xac");
        free(text);
    }
}

TEST(binary_data_is_refused)
{
    const Bytes cases[] = {BYTES("\x89PNG\r\n\x1a\n\0\0\0\r"), BYTES("\0\0\0\0"), BYTES("\xff\xfe{\0x")};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Error error;
        assert_null(encoding_to_utf8(cases[i].bytes, cases[i].count, &error));
        assert_contains(error.message, "not a text file");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(printing_never_cuts_a_character),
        cmocka_unit_test(a_text_grows),
        cmocka_unit_test(names_match_in_any_case_and_slips_get_a_suggestion),
        cmocka_unit_test(places_pile_up_before_a_message),
        cmocka_unit_test(every_usual_encoding_becomes_utf8),
        cmocka_unit_test(binary_data_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
