#include "ui/driver.h"

#include "base/memory.h"
#include "base/seed.h"
#include "level/formats/level_json.h"
#include "level/formats/share_code.h"

TEST(the_mouse_alone_starts_wins_and_leaves_a_run)
{
    Driver driver;
    driver_open(&driver, "gallery.json");
    driver_click_hotspot(&driver, ACTION_EXPLORE, 0);
    assert_int_equal(view_enemy_count(driver_view(&driver)), 1);
    driver_click_hotspot(&driver, (Action)(ACTION_HERO_1 + TYPE_PAPER), 0);
    driver_click_tile(&driver, (Point){19, 1});
    driver_click_hotspot(&driver, ACTION_GO_TO_GOAL, 0);
    assert_ptr_equal(driver_screen(&driver), &END_SCREEN);
    assert_int_equal(driver_view(&driver)->outcome, OUTCOME_WON);

    driver_click_row(&driver, "Copy seed");
    driver_click_row(&driver, "Play this seed again");
    assert_int_equal(driver_view(&driver)->turn, 1);
    assert_int_equal(driver_view(&driver)->width, 21);
    driver_click_hotspot(&driver, ACTION_MENU, 0);
    driver_click_row(&driver, "Save and go to the title");
    assert_int_equal(title_screen_save_count(driver.app), 1);
    driver_click_row(&driver, "New game");
    driver_click_row(&driver, "Paste a seed");
    assert_string_equal(new_game_screen_seed(driver.app), "1");
    driver_click_row(&driver, "Daily seed");
    assert_contains(new_game_screen_seed(driver.app), "daily 2");
    uint64_t daily = seed_from_text(new_game_screen_seed(driver.app));
    driver_click_row(&driver, "Begin");
    assert_true(driver.app->play->live->run->arrival.seed == daily);
    driver_click_hotspot(&driver, ACTION_MENU, 0);
    driver_click_row(&driver, "Abandon the run");
    driver_click_row(&driver, "Abandon the run");
    assert_int_equal(title_screen_save_count(driver.app), 1); /* the earlier run is still there */
    driver_close(&driver);
}

static void press(Driver *driver, SDL_Joystick *pad, SDL_GameControllerButton button)
{
    SDL_JoystickSetVirtualButton(pad, button, SDL_PRESSED);
    driver_settle(driver);
    SDL_JoystickSetVirtualButton(pad, button, SDL_RELEASED);
    driver_settle(driver);
}

static void push(Driver *driver, SDL_Joystick *pad, SDL_GameControllerAxis axis, Sint16 value)
{
    SDL_JoystickSetVirtualAxis(pad, axis, value);
    driver_settle(driver);
    SDL_JoystickSetVirtualAxis(pad, axis, axis >= SDL_CONTROLLER_AXIS_TRIGGERLEFT ? INT16_MIN : 0);
    driver_settle(driver);
}

TEST(a_controller_alone_plays_and_works_the_menus)
{
    Driver driver;
    driver_open(&driver, "gallery.json");
    int index = SDL_JoystickAttachVirtual(SDL_JOYSTICK_TYPE_GAMECONTROLLER, SDL_CONTROLLER_AXIS_MAX,
                                          SDL_CONTROLLER_BUTTON_MAX, 0);
    SDL_Joystick *pad = SDL_JoystickOpen(index);
    REQUIRE(pad);
    push(&driver, pad, SDL_CONTROLLER_AXIS_TRIGGERLEFT, INT16_MIN);
    push(&driver, pad, SDL_CONTROLLER_AXIS_TRIGGERRIGHT, INT16_MIN);

    assert_true(SDL_IsScreenSaverEnabled());
    press(&driver, pad, SDL_CONTROLLER_BUTTON_RIGHTSHOULDER);
    assert_false(SDL_IsScreenSaverEnabled());
    press(&driver, pad, SDL_CONTROLLER_BUTTON_DPAD_LEFT);
    push(&driver, pad, SDL_CONTROLLER_AXIS_LEFTX, INT16_MIN);
    press(&driver, pad, SDL_CONTROLLER_BUTTON_A);
    assert_int_equal(driver_view(&driver)->units[0].at.x, 2);
    push(&driver, pad, SDL_CONTROLLER_AXIS_TRIGGERLEFT, INT16_MAX);
    assert_int_equal(driver_view(&driver)->units[0].at.x, 4);

    press(&driver, pad, SDL_CONTROLLER_BUTTON_START);
    press(&driver, pad, SDL_CONTROLLER_BUTTON_DPAD_DOWN);
    press(&driver, pad, SDL_CONTROLLER_BUTTON_A);
    assert_ptr_equal(driver_screen(&driver), &HELP_SCREEN);
    press(&driver, pad, SDL_CONTROLLER_BUTTON_B);
    press(&driver, pad, SDL_CONTROLLER_BUTTON_B);

    press(&driver, pad, SDL_CONTROLLER_BUTTON_X);
    while (driver.app->play->selection.hero != TYPE_PAPER)
        press(&driver, pad, SDL_CONTROLLER_BUTTON_LEFTSHOULDER);
    push(&driver, pad, SDL_CONTROLLER_AXIS_TRIGGERRIGHT, INT16_MAX);
    press(&driver, pad, SDL_CONTROLLER_BUTTON_A);
    press(&driver, pad, SDL_CONTROLLER_BUTTON_RIGHTSTICK);
    assert_int_equal(driver_view(&driver)->outcome, OUTCOME_WON);
    SDL_JoystickClose(pad);
    driver_close(&driver);
}

TEST(a_rebound_key_works_after_a_restart)
{
    Driver driver;
    driver_open(&driver, "gallery.json");
    driver_key(&driver, SDLK_ESCAPE);
    driver_click_row(&driver, "Settings");
    driver_click_row(&driver, "Reduced motion");
    driver_click_row(&driver, "Change keys");
    driver_click_row(&driver, "End turn");
    driver_key(&driver, SDLK_x);
    driver_restart(&driver);
    assert_true(driver.app->settings.reduced_motion);
    assert_int_equal(keymap_action(&driver.app->settings.keys, SDLK_SPACE), ACTION_EXPLORE);
    driver_key(&driver, SDLK_RETURN);
    driver_key(&driver, SDLK_x);
    assert_int_equal(driver_view(&driver)->turn, 2);
    driver_close(&driver);
}

TEST(a_hint_shows_once)
{
    Driver driver;
    driver_open(&driver, "duel.json");
    assert_int_equal(driver.app->play->hint, HINT_FIGHT);
    driver_key(&driver, SDLK_f);
    driver_key(&driver, SDLK_RETURN);
    assert_int_not_equal(driver.app->play->hint, HINT_FIGHT);
    driver_restart(&driver);
    driver_key(&driver, SDLK_RETURN);
    assert_int_not_equal(driver.app->play->hint, HINT_FIGHT);
    driver_close(&driver);
}

TEST(a_typed_seed_is_edited_by_whole_characters)
{
    Driver driver;
    driver_open(&driver, NULL);
    driver_key(&driver, SDLK_RETURN);
    driver_type(&driver, "100% \xc3\xa9\xe2\x82\xac");
    driver_key(&driver, SDLK_BACKSPACE);
    assert_string_equal(new_game_screen_seed(driver.app), "100% \xc3\xa9");
    driver_close(&driver);
}

TEST(every_button_is_inside_the_window_at_every_size)
{
    const Screen *screens[] = {&PAUSE_SCREEN,    &REGENERATE_SCREEN, &ABANDON_SCREEN,
                               &SETTINGS_SCREEN, &KEYS_SCREEN,       &HELP_SCREEN,
                               &END_SCREEN,      &NEW_GAME_SCREEN,   NULL};
    const SDL_Point sizes[] = {{640, 360}, {960, 460}, {1024, 600}, {1024, 1280}, {2560, 1080}};
    Driver driver;
    driver_open(&driver, "duel.json");
    driver.app->settings.ui_scale = LARGEST_UI_SCALE;
    for (int i = 0; i < COUNT_OF(sizes) * COUNT_OF(screens); i++) {
        SDL_Point size = sizes[i / COUNT_OF(screens)];
        SDL_SetWindowSize(driver.app->window.handle, size.x, size.y);
        if (screens[i % COUNT_OF(screens)])
            app_open(driver.app, screens[i % COUNT_OF(screens)]);
        driver_settle(&driver);
        const Ui *ui = &driver.app->ui;
        assert_in_range(ui->hotspot_count, 2, UI_MOST_HOTSPOTS - 1);
        for (int j = 0; j < ui->hotspot_count; j++) {
            Rect box = ui->hotspots[j].pixels;
            assert_true(box.x >= 0 && box.y >= 0 && box.x + box.w <= size.x + 2 &&
                        box.y + box.h <= size.y + 2);
        }
        app_back(driver.app);
    }
    driver_close(&driver);
}

TEST(text_input_is_on_in_fields_alone)
{
    Driver driver;
    driver_open(&driver, "duel.json");
    assert_false(SDL_IsTextInputActive());
    driver_key(&driver, SDLK_F8);
    assert_true(SDL_IsTextInputActive());
#if SDL_VERSION_ATLEAST(2, 0, 22)
    const char *composition = "zhe ge di lao shi zai shi tai nan le ba";
    SDL_Event event = {.type = SDL_TEXTEDITING_EXT};
    event.editExt.text = SDL_strdup(composition);
    SDL_PushEvent(&event);
    driver_settle(&driver);
    assert_string_equal(driver.app->ui.composing, composition);
#endif
    driver_key(&driver, SDLK_ESCAPE);
    assert_false(SDL_IsTextInputActive());
    assert_string_equal(driver.app->ui.composing, "");
    app_show_title(driver.app);
    driver_settle(&driver);
    driver_click_row(&driver, "New game");
    assert_true(SDL_IsTextInputActive());
    driver_key(&driver, SDLK_ESCAPE);
    assert_false(SDL_IsTextInputActive());
    driver_close(&driver);
}

static void play_again(Driver *driver)
{
    app_open(driver->app, &END_SCREEN);
    driver_settle(driver);
    driver_click_row(driver, "Play this seed again");
}

TEST(a_share_code_in_new_game_plays_its_level)
{
    Level *level = level_load(TESTS_DIR "/levels/gallery.json", NULL);
    char *code = share_code_write(level);
    Driver driver;
    driver_open(&driver, NULL);
    driver_click_row(&driver, "New game");
    for (const char *letter = code; letter[1]; letter++)
        driver_type(&driver, (char[]){*letter, '\0'});
    driver_key(&driver, SDLK_RETURN);
    assert_ptr_equal(driver_screen(&driver), &NOTICE_SCREEN);
    assert_null(driver.app->play);
    driver_key(&driver, SDLK_RETURN);
    driver_type(&driver, code + strlen(code) - 1);
    driver_key(&driver, SDLK_RETURN);
    assert_int_equal(driver_view(&driver)->width, level->width);

    app_show_title(driver.app);
    driver_settle(&driver);
    SDL_SetClipboardText(code);
    driver_click_row(&driver, "New game");
    driver_click_row(&driver, "Paste a seed");
    driver_click_row(&driver, "Begin");
    play_again(&driver);
    assert_int_equal(driver_view(&driver)->width, level->width);
    driver_restart(&driver);
    driver_key(&driver, SDLK_RETURN);
    for (int i = 0; i < 2; i++) {
        play_again(&driver);
        assert_int_equal(driver_view(&driver)->width, level->width);
    }
    driver_close(&driver);
    free(code);
    level_free(level);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_mouse_alone_starts_wins_and_leaves_a_run),
        cmocka_unit_test(a_controller_alone_plays_and_works_the_menus),
        cmocka_unit_test(a_rebound_key_works_after_a_restart),
        cmocka_unit_test(a_hint_shows_once),
        cmocka_unit_test(a_typed_seed_is_edited_by_whole_characters),
        cmocka_unit_test(every_button_is_inside_the_window_at_every_size),
        cmocka_unit_test(text_input_is_on_in_fields_alone),
        cmocka_unit_test(a_share_code_in_new_game_plays_its_level),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
