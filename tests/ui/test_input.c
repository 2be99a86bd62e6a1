#include "support/check.h"

#include "base/memory.h"
#include "ui/audio/synth.h"
#include "ui/input/input.h"
#include "ui/settings.h"

#include <stdlib.h>

/* A key press and the text that it types. Exactly one of the two may give an action. */
static Action action_of(SDL_Scancode place, SDL_Keycode key, const char *typed)
{
    InputReader reader = {0};
    Keymap keys = keymap_default();
    SDL_Event text = {.type = SDL_TEXTINPUT};
    SDL_strlcpy(text.text.text, typed, sizeof text.text.text);
    Action pressed =
        input_read(&reader, &(SDL_Event){.key = {SDL_KEYDOWN, .keysym = {place, .sym = key}}}, &keys, 1)
            .action;
    Action written = input_read(&reader, &text, &keys, 1).action;
    assert_true(pressed == ACTION_NONE || written == ACTION_NONE);
    return pressed == ACTION_NONE ? written : pressed;
}

TEST(keys_follow_the_layout)
{
    assert_int_equal(action_of(SDL_SCANCODE_SLASH, SDLK_SLASH, "?"), ACTION_HELP);
    assert_int_equal(action_of(SDL_SCANCODE_EQUALS, SDLK_EQUALS, "="), ACTION_ZOOM_IN);
    assert_int_equal(action_of(SDL_SCANCODE_KP_MINUS, SDLK_KP_MINUS, "-"), ACTION_ZOOM_OUT);
    /* AZERTY */
    assert_int_equal(action_of(SDL_SCANCODE_1, SDLK_AMPERSAND, "&"), ACTION_HERO_1);
    assert_int_equal(action_of(SDL_SCANCODE_6, SDLK_MINUS, "-"), ACTION_HERO_1 + 5);
    assert_int_equal(action_of(SDL_SCANCODE_W, SDLK_z, "z"), ACTION_UNDO);
    assert_int_equal(action_of(SDL_SCANCODE_Z, SDLK_w, "w"), ACTION_NONE);
    assert_int_equal(action_of(SDL_SCANCODE_M, SDLK_COMMA, "?"), ACTION_HELP);
    /* German, then Russian */
    assert_int_equal(action_of(SDL_SCANCODE_MINUS, 0xdf, "?"), ACTION_HELP);
    assert_int_equal(action_of(SDL_SCANCODE_X, 0x447, "\xd1\x87"), ACTION_EXPLORE);
}

TEST(the_pointer_is_in_pixels_on_a_dense_screen)
{
    InputReader reader = {0};
    Keymap keys = keymap_default();
    Input input = input_read(&reader, &(SDL_Event){.motion = {SDL_MOUSEMOTION, .x = 100, .y = 51}}, &keys, 2);
    assert_int_equal(input.pixel.x, 200);
    assert_int_equal(input.pixel.y, 102);
}

TEST(a_held_direction_repeats_until_released)
{
    InputReader reader = {0};
    Keymap keys = keymap_default();
    SDL_Event stick = {
        .caxis = {SDL_CONTROLLERAXISMOTION, .axis = SDL_CONTROLLER_AXIS_LEFTY, .value = 30000}};
    assert_int_equal(input_read(&reader, &stick, &keys, 1).action, ACTION_DOWN);
    assert_int_equal(input_advance(&reader, 0.1F).kind, INPUT_NONE);
    assert_int_equal(input_advance(&reader, 0.3F).action, ACTION_DOWN);
    stick.caxis.value = 0;
    input_read(&reader, &stick, &keys, 1);
    assert_int_equal(input_advance(&reader, 1).kind, INPUT_NONE);
}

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
    assert_true(settings_save(folder.text, &written, NULL));
    assert_true(settings_load(folder.text, &read, NULL));
    assert_memory_equal(&read.keys, &written.keys, sizeof read.keys);
    scratch_remove(folder.text);
}

TEST(every_sound_is_audible_short_and_ends_without_a_click)
{
    for (Sound sound = SOUND_TICK; sound < SOUND_COUNT; sound++) {
        Clip clip = synth_render(sound);
        int peak = 0;
        for (int i = 0; i < clip.count; i++)
            peak = SDL_max(peak, abs(clip.samples[i]));
        assert_in_range(peak, 1500, 24000);
        assert_in_range(clip.count, SYNTH_RATE / 50, 3 * SYNTH_RATE);
        assert_true(abs(clip.samples[0]) < 50 && abs(clip.samples[clip.count - 1]) < 50);
        free(clip.samples);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(keys_follow_the_layout),
        cmocka_unit_test(the_pointer_is_in_pixels_on_a_dense_screen),
        cmocka_unit_test(a_held_direction_repeats_until_released),
        cmocka_unit_test(settings_name_what_is_wrong),
        cmocka_unit_test(every_usual_key_survives_the_settings_file),
        cmocka_unit_test(every_sound_is_audible_short_and_ends_without_a_click),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
