#include "support/check.h"

#include "ui/input/input.h"
#include "ui/window.h"

static Action action_of(SDL_Scancode place, SDL_Keycode key, char typed)
{
    InputReader reader = {0};
    Keymap keys = keymap_default();
    return input_read(&reader, &(SDL_Event){.key = {SDL_KEYDOWN, .keysym = {place, .sym = key}}}, typed,
                      &keys, 1)
        .action;
}

TEST(keys_follow_the_layout)
{
    assert_int_equal(action_of(SDL_SCANCODE_SLASH, SDLK_SLASH, '?'), ACTION_HELP);
    assert_int_equal(action_of(SDL_SCANCODE_EQUALS, SDLK_EQUALS, '='), ACTION_ZOOM_IN);
    assert_int_equal(action_of(SDL_SCANCODE_KP_MINUS, SDLK_KP_MINUS, '-'), ACTION_ZOOM_OUT);
    /* AZERTY */
    assert_int_equal(action_of(SDL_SCANCODE_1, SDLK_AMPERSAND, '&'), ACTION_HERO_1);
    assert_int_equal(action_of(SDL_SCANCODE_6, SDLK_6, '-'), ACTION_ZOOM_OUT);
    assert_int_equal(action_of(SDL_SCANCODE_6, SDLK_6, '6'), ACTION_HERO_1 + 5);
    assert_int_equal(action_of(SDL_SCANCODE_W, SDLK_z, 'z'), ACTION_UNDO);
    assert_int_equal(action_of(SDL_SCANCODE_Z, SDLK_w, 'w'), ACTION_NONE);
    assert_int_equal(action_of(SDL_SCANCODE_M, SDLK_COMMA, '?'), ACTION_HELP);
    /* German, then Russian */
    assert_int_equal(action_of(SDL_SCANCODE_MINUS, 0xdf, '?'), ACTION_HELP);
    assert_int_equal(action_of(SDL_SCANCODE_X, 0x447, 0), ACTION_EXPLORE);
    assert_int_equal(action_of(SDL_SCANCODE_7, SDLK_7, '?'), ACTION_HELP);
}

static InputKind read_kind(InputReader *reader, SDL_Event event)
{
    Keymap keys = keymap_default();
    return input_read(reader, &event, 0, &keys, 1).kind;
}

static InputKind click_at(InputReader *reader, Uint32 time)
{
    return read_kind(reader, (SDL_Event){.button = {SDL_MOUSEBUTTONDOWN, time, .button = SDL_BUTTON_LEFT,
                                                    .state = SDL_PRESSED}});
}

TEST(the_click_that_gives_the_focus_does_nothing_else)
{
    const SDL_Event lost = {.window = {SDL_WINDOWEVENT, .event = SDL_WINDOWEVENT_FOCUS_LOST}};
    const SDL_Event gained = {.window = {SDL_WINDOWEVENT, 1000, .event = SDL_WINDOWEVENT_FOCUS_GAINED}};
    InputReader reader = {0};
    read_kind(&reader, lost);
    read_kind(&reader, gained);
    assert_int_equal(click_at(&reader, 1030), INPUT_NONE);
    assert_int_equal(click_at(&reader, 1100), INPUT_CLICK);

    read_kind(&reader, lost);
    assert_int_equal(click_at(&reader, 990), INPUT_NONE);
    read_kind(&reader, gained);
    assert_int_equal(click_at(&reader, 1100), INPUT_CLICK);

    read_kind(&reader, lost);
    read_kind(&reader, gained); /* by Alt+Tab */
    assert_int_equal(click_at(&reader, 1500), INPUT_CLICK);
}

TEST(the_first_window_fits_the_screen)
{
    assert_int_equal(window_first_size((SDL_Point){960, 460}).x, 960);
    assert_int_equal(window_first_size((SDL_Point){960, 460}).y, 460);
    assert_int_equal(window_first_size((SDL_Point){1366, 768}).y, 720);
}

TEST(the_pointer_is_in_pixels_on_a_dense_screen)
{
    InputReader reader = {0};
    Keymap keys = keymap_default();
    Input input =
        input_read(&reader, &(SDL_Event){.motion = {SDL_MOUSEMOTION, .x = 100, .y = 51}}, 0, &keys, 2);
    assert_int_equal(input.pixel.x, 200);
    assert_int_equal(input.pixel.y, 102);
}

TEST(a_held_direction_repeats_until_released)
{
    InputReader reader = {0};
    Keymap keys = keymap_default();
    SDL_Event stick = {
        .caxis = {SDL_CONTROLLERAXISMOTION, .axis = SDL_CONTROLLER_AXIS_LEFTY, .value = 30000}};
    assert_int_equal(input_read(&reader, &stick, 0, &keys, 1).action, ACTION_DOWN);
    assert_int_equal(input_advance(&reader, 0.1F).kind, INPUT_NONE);
    assert_int_equal(input_advance(&reader, 0.3F).action, ACTION_DOWN);
    stick.caxis.value = 0;
    input_read(&reader, &stick, 0, &keys, 1);
    assert_int_equal(input_advance(&reader, 1).kind, INPUT_NONE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(keys_follow_the_layout),
        cmocka_unit_test(the_click_that_gives_the_focus_does_nothing_else),
        cmocka_unit_test(the_first_window_fits_the_screen),
        cmocka_unit_test(the_pointer_is_in_pixels_on_a_dense_screen),
        cmocka_unit_test(a_held_direction_repeats_until_released),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
