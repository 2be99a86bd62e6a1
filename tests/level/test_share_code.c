#include "support/check.h"

#include "base/json.h"
#include "base/random.h"
#include "level/formats/packed_json.h"
#include "level/formats/share_code.h"
#include "level/specimens.h"

#include <string.h>

static void assert_opens_as(const char *text, const Level *level)
{
    Error error;
    Level *copy = share_code_read(text, &error);
    REQUIRE_OK(copy, error);
    assert_same_level(level, copy);
    level_free(copy);
}

static void assert_round_trip(Level *level)
{
    char *code = share_code_write(level);
    assert_opens_as(code, level);
    free(code);
    level_free(level);
}

static void assert_refused(const char *text, const char *reason)
{
    Error error;
    assert_null(share_code_read(text, &error));
    assert_contains(error.message, reason);
}

/* Never make this code again: players hold codes like it. */
TEST(a_code_of_version_1_still_opens)
{
    Level *level = specimen_load("version-1.json");
    Level *decoded = specimen_load("version-1.code");
    assert_same_level(level, decoded);
    level_free(level);
    level_free(decoded);
}

TEST(unfinished_levels_come_back_the_same)
{
    for (uint64_t seed = 0; seed < 200; seed++)
        assert_round_trip(specimen_scrambled(seed));
}

TEST(the_widest_level_and_more_words_than_are_numbered_come_back_the_same)
{
    Level *level = level_new(LEVEL_LARGEST_SIDE, 3);
    level->start_room = level->goal_room = 1;
    for (int i = 0; i < level_tile_count(level); i++) {
        level->rooms[i] = level->content[i] = i + 1;
        text_print(level_add_entity(level, i + 1, ENTITY_KEY)->key, LEVEL_NAME_SIZE, "key-%d", i % 1200);
    }
    assert_round_trip(level);
}

TEST(the_origin_loses_its_parameters_alone)
{
    Level *level = specimen_load("ok-two-keys.json");
    level->origin = json_parse("{\"seed\":\"7\",\"parameters\":{\"rooms\":3},\"depth\":2}", NULL);
    char *code = share_code_write(level);
    REQUIRE(cJSON_HasObjectItem(level->origin, "parameters"));
    cJSON_DeleteItemFromObject(level->origin, "parameters");
    assert_opens_as(code, level);
    free(code);
    level_free(level);
}

TEST(a_code_survives_a_chat)
{
    Level *level = specimen_load("ok-two-keys.json");
    char *code = share_code_write(level);
    Text message = {0};
    text_append(&message, "Delve into 1 of mine: \xe2\x80\x9c```");
    for (size_t i = 0; i < strlen(code); i += 4)
        text_append(&message, "%.4s%s", code + i, i % 8 ? "-\r\n> " : " \xe2\x80\x8b");
    text_append(&message, "```\xe2\x80\x9d and tell me what you think");
    assert_opens_as(message.chars, level);
    free(message.chars);
    free(code);
    level_free(level);
}

TEST(every_cut_and_every_changed_letter_is_noticed)
{
    Level *level = specimen_load("ok-two-keys.json");
    char *code = share_code_write(level);
    size_t mark = strlen("Delve1x");
    for (size_t i = 0; code[i]; i++) {
        char letter = code[i];
        code[i] = '\0';
        assert_refused(code, i < mark ? "no share code" : "cut short");
        code[i] = letter == 'Q' ? 'q' : 'Q';
        assert_refused(code, i < mark ? "no share code" : i < mark + 4 ? "copy" : "altered");
        code[i] = letter;
    }
    code[mark - 2] = '3';
    assert_refused(code, "version 3, newer");
    free(code);
    level_free(level);
}

TEST(a_code_is_held_to_the_form_of_a_level_file)
{
    Level *level = specimen_load("ok-two-keys.json");
    level->rooms[0] = UINT16_MAX + 1;
    char *code = share_code_write(level);
    assert_refused(code, "over the limit");
    free(code);
    level->rooms[0] = 1;
    level->party_size = 99;
    code = share_code_write(level);
    assert_refused(code, "party_size");
    free(code);
    level_free(level);
}

TEST(a_short_code_cannot_unpack_without_end)
{
    enum { MEBIBYTE = 1 << 20 };
    char *word = calloc(MEBIBYTE / 64 + 1, 1);
    REQUIRE(word);
    memset(word, 'a', MEBIBYTE / 64);
    cJSON *list = cJSON_CreateArray();
    for (int i = 0; i < 33 * 64; i++)
        cJSON_AddItemToArray(list, cJSON_CreateStringReference(word));
    Level *level = specimen_load("ok-two-keys.json");
    level->extra = cJSON_CreateObject();
    cJSON_AddItemToObject(level->extra, "chant", list);
    char *code = share_code_write(level);
    assert_in_range(strlen(code), 1, 1000);
    assert_refused(code, "limit of 32 MiB");
    free(code);
    level_free(level);
    free(word);
}

TEST(any_bytes_unpack_to_sound_json_or_an_error)
{
    Random random = {1};
    for (int i = 0; i < 100; i++) {
        Text bytes = {0};
        for (int count = 0; count < 4000; count++)
            text_append_bytes(&bytes, &(char){(char)(random_below(&random, 256) - 128)}, 1);
        RangeCoder *coder = range_coder_for_reading(&bytes);
        Error error = {""};
        cJSON *value = packed_json_read(coder, &error);
        assert_true((value != NULL) != (error.message[0] != '\0'));
        cJSON_Delete(value);
        range_coder_close(coder);
        free(bytes.chars);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_code_of_version_1_still_opens),
        cmocka_unit_test(unfinished_levels_come_back_the_same),
        cmocka_unit_test(the_widest_level_and_more_words_than_are_numbered_come_back_the_same),
        cmocka_unit_test(the_origin_loses_its_parameters_alone),
        cmocka_unit_test(a_code_survives_a_chat),
        cmocka_unit_test(every_cut_and_every_changed_letter_is_noticed),
        cmocka_unit_test(a_code_is_held_to_the_form_of_a_level_file),
        cmocka_unit_test(a_short_code_cannot_unpack_without_end),
        cmocka_unit_test(any_bytes_unpack_to_sound_json_or_an_error),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
