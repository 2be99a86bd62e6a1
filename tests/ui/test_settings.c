#include "support/check.h"

#include "base/memory.h"
#include "ui/settings.h"

#include <sys/wait.h>
#include <unistd.h>

static bool read_settings(const char *members, Settings *settings, Error *error)
{
    char text[256];
    SDL_snprintf(text, sizeof text, "{\"format\": \"evodelve-settings\", \"version\": 1, %s}", members);
    cJSON *document = json_parse(text, error);
    bool read = settings_from_json(document, settings, error);
    cJSON_Delete(document);
    return read;
}

TEST(settings_name_what_is_wrong)
{
    static const char *const cases[][2] = {
        {"\"volum\": 5", "did you mean \"volume\"?"},
        {"\"volume\": 101", "volume: expected a whole number from 0 to 100"},
        {"\"keys\": {\"undo\": [\"Hyper\"]}", "keys: undo: there is no key named \"Hyper\""},
        {"\"keys\": {\"undo\": [\"U\"], \"rally\": [\"u\"]}", "already bound to undo"},
    };
    Settings settings;
    Error error;
    for (int i = 0; i < COUNT_OF(cases); i++) {
        assert_false(read_settings(cases[i][0], &settings, &error));
        assert_contains(error.message, cases[i][1]);
    }
    assert_true(read_settings("\"keys\": {\"undo\": [\"X\"]}", &settings, &error));
    assert_int_equal(keymap_action(&settings.keys, SDLK_x), ACTION_UNDO);
    assert_int_equal(keymap_action(&settings.keys, SDLK_g), ACTION_GO_TO_GOAL);
}

TEST(every_usual_key_survives_the_settings_file)
{
    Path folder = scratch_folder();
    Settings written = settings_default();
    Settings read;
    keymap_bind(&written.keys, ACTION_RALLY, 0xe9);
    assert_true(settings_save(folder.text, &written, &written, NULL));
    assert_true(settings_load(folder.text, &read, NULL));
    assert_memory_equal(&read.keys, &written.keys, sizeof read.keys);
    scratch_remove(folder.text);
}

TEST(a_key_without_a_name_survives_the_settings_file)
{
    for (int place = 1; place < SDL_NUM_SCANCODES; place++) {
        Keymap written = keymap_default();
        Keymap read = keymap_default();
        keymap_bind(&written, ACTION_RALLY, SDL_SCANCODE_TO_KEYCODE(place));
        cJSON *object = keymap_to_json(&written);
        assert_true(keymap_from_json(object, &read, NULL));
        assert_int_equal(keymap_action(&read, SDL_SCANCODE_TO_KEYCODE(place)), ACTION_RALLY);
        cJSON_Delete(object);
    }
}

TEST(one_bad_entry_costs_no_other)
{
    static const char *const cases[][3] = {
        {"\"zoom\": 99,", "", "zoom"},
        {"\"colour\": {\"a\": [1]},", "", "colour"},
        {"\"zoom\": 7O,", "", "line 3"},
        {"\"volume\": 20,", "", "twice"},
        {"", "\"rally\": [\"\"],", "keys: rally"},
        {"", "\"dance\": [\"D\"],", "dance"},
        {"", "\"rally\": [Y],", "line 6"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Path folder = scratch_folder();
        Path path = path_join(folder.text, "settings.json");
        Path aside = path_join(folder.text, "settings.json.damaged");
        char text[256];
        SDL_snprintf(text, sizeof text,
                     "{\"format\": \"evodelve-settings\", \"version\": 1,\n\"volume\": 20,\n%s\n"
                     "\"hints\": false,\n\"keys\": {\n%s\n\"undo\": [\"U\"]\n}}",
                     cases[i][0], cases[i][1]);
        REQUIRE(file_write(path.text, text, strlen(text), NULL));
        for (int start = 0; start < 2; start++) {
            Settings read;
            Error error;
            assert_int_equal(settings_load(folder.text, &read, &error), start > 0);
            if (start == 0)
                assert_contains(error.message, cases[i][2]);
            assert_true(read.volume == 20 && !read.hints && read.zoom == settings_default().zoom);
            assert_int_equal(keymap_action(&read.keys, SDLK_u), ACTION_UNDO);
            assert_int_equal(keymap_action(&read.keys, SDLK_c), ACTION_RALLY);
        }
        assert_true(file_exists(aside.text));
        scratch_remove(folder.text);
    }
}

TEST(two_windows_keep_each_others_changes)
{
    Path folder = scratch_folder();
    Settings start = settings_default();
    Settings first = start;
    Settings second = start;
    first.volume = 10;
    first.hints_seen = 1;
    keymap_bind(&first.keys, ACTION_RALLY, SDLK_y);
    keymap_bind(&first.keys, ACTION_THREATS, SDLK_u);
    second.blind = true;
    second.hints_seen = 2;
    keymap_bind(&second.keys, ACTION_EXPLORE, SDLK_u);
    assert_true(settings_save(folder.text, &start, &first, NULL));
    assert_true(settings_save(folder.text, &start, &second, NULL));
    Settings read;
    assert_true(settings_load(folder.text, &read, NULL));
    assert_true(read.volume == 10 && read.blind && read.hints_seen == 3);
    assert_int_equal(keymap_action(&read.keys, SDLK_y), ACTION_RALLY);
    assert_int_equal(keymap_action(&read.keys, SDLK_u), ACTION_EXPLORE);
    scratch_remove(folder.text);
}

TEST(windows_that_save_at_once_lose_nothing)
{
    enum { WINDOWS = 6 };
    Path folder = scratch_folder();
    Settings settings = settings_default();
    for (int i = 0; i < WINDOWS; i++) {
        Settings changed = settings;
        changed.hints_seen = 1U << i;
        if (fork() == 0)
            _exit(!settings_save(folder.text, &settings, &changed, NULL));
    }
    while (wait(NULL) > 0)
        continue;
    assert_true(settings_load(folder.text, &settings, NULL));
    assert_int_equal(settings.hints_seen, (1U << WINDOWS) - 1);
    scratch_remove(folder.text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(settings_name_what_is_wrong),
        cmocka_unit_test(every_usual_key_survives_the_settings_file),
        cmocka_unit_test(a_key_without_a_name_survives_the_settings_file),
        cmocka_unit_test(one_bad_entry_costs_no_other),
        cmocka_unit_test(two_windows_keep_each_others_changes),
        cmocka_unit_test(windows_that_save_at_once_lose_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
