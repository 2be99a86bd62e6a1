#include "base/memory.h"
#include "game/rules/rules_file.h"
#include "record/user_files.h"
#include "ui/driver.h"
#include "ui/replay/viewer.h"

#define KEPT TESTS_DIR "/kept/version-1/"

static void watch_to_the_end(Driver *driver)
{
    ReplayViewer *viewer = driver->app->replay;
    viewer->speed = REPLAY_SPEEDS - 1;
    for (int frame = 0; viewer->playback.step + 1 < viewer->recording->step_count; frame++) {
        viewer->is_playing = true;
        app_advance(driver->app, 0.1F);
        if (frame % 25 == 0)
            app_draw(driver->app);
        REQUIRE(frame < 20000);
    }
    driver_settle(driver);
}

static void win_the_duel(Driver *driver)
{
    for (int i = 0; i < 60 && driver_screen(driver) == &PLAY_SCREEN; i++) {
        bool in_fight = view_enemy_count(driver_view(driver)) > 0;
        driver_key(driver, in_fight ? SDLK_f : SDLK_g);
        if (in_fight) {
            driver_key(driver, SDLK_RETURN);
            driver_key(driver, SDLK_SPACE);
        }
    }
}

TEST(a_remark_and_a_rating_come_back_in_the_replay_from_the_history)
{
    Driver driver;
    driver_open(&driver, "duel.json");
    driver.app->settings.playtesting = true;
    Path log = user_file_path(driver.folder.text, "runs", driver.app->play->live->label.name, ".jsonl");
    driver_key(&driver, SDLK_F8);
    driver_key(&driver, SDLK_r); /* no key gives an order meanwhile */
    driver_type(&driver, "r\xd0\xb6\xe6\x97\xa5!");
    driver_key(&driver, SDLK_BACKSPACE);
    driver_key(&driver, SDLK_RETURN);
    win_the_duel(&driver);
    REQUIRE(driver_screen(&driver) == &RATING_SCREEN);
    driver_key(&driver, SDLK_7);
    REQUIRE(driver_screen(&driver) == &END_SCREEN);
    char *text = file_read_text(log.text, NULL);
    assert_contains(text, "\"fun\":3,\"difficulty\":1");
    assert_contains(text, "\"picture\":\"/9j/");
    free(text);

    driver_click_row(&driver, "Title");
    driver_click_row(&driver, "Past runs");
    driver_click_row(&driver, "Won");
    driver_click_row(&driver, "Watch the replay");
    ReplayViewer *viewer = driver.app->replay;
    REQUIRE(viewer && viewer->recording->remark_count == 1);
    assert_string_equal(viewer->recording->remarks[0].text, "r\xd0\xb6\xe6\x97\xa5");
    assert_int_equal(viewer->play->view.outcome, OUTCOME_WON);
    driver_key(&driver, SDLK_t);
    assert_true(driver_screen(&driver) == &REPLAY_SCREEN);
    driver_key(&driver, SDLK_m);
    assert_int_equal(viewer->playback.step, 0);
    driver_key(&driver, SDLK_v);
    assert_true(driver_screen(&driver) == &REMARK_PICTURE_SCREEN);
    driver_key(&driver, SDLK_ESCAPE);
    driver_click_control(&driver, &viewer->controls, "Take over");
    assert_true(driver_screen(&driver) == &PLAY_SCREEN && driver_view(&driver)->campaign.unranked);
    driver_close(&driver);
}

TEST(no_rating_is_asked_for_unless_playtesting_is_on)
{
    Driver driver;
    driver_open(&driver, "duel.json");
    win_the_duel(&driver);
    assert_true(driver_screen(&driver) == &END_SCREEN);
    driver_close(&driver);
}

/* The driver's monsters, from tests/data, are not those that these runs met. */
TEST(kept_logs_are_watched_to_their_end_under_other_monsters)
{
    static const char *const logs[] = {KEPT "person.jsonl", KEPT "bot.jsonl"};
    Driver driver;
    driver_open(&driver, NULL);
    Rules today;
    REQUIRE(rules_load(driver.app->folders.data, &today, NULL));
    for (int i = 0; i < COUNT_OF(logs); i++) {
        replay_viewer_open_file(driver.app, logs[i]);
        ReplayViewer *viewer = driver.app->replay;
        REQUIRE(driver_screen(&driver) == &REPLAY_SCREEN);
        assert_int_not_equal(viewer->recording->rules.species_count, today.species_count);
        viewer->has_fog = i == 0;
        watch_to_the_end(&driver);
        assert_int_equal(viewer->play->view.outcome, i == 0 ? OUTCOME_PLAYING : OUTCOME_LOST);
    }
    ReplayViewer *viewer = driver.app->replay;
    driver_key(&driver, SDLK_d);
    assert_true(viewer->recording->steps[viewer->playback.step].has_death);
    int turn = viewer->play->view.turn;
    driver_key(&driver, SDLK_RIGHT);
    assert_int_equal(viewer->play->view.turn, turn + 1);
    driver_key(&driver, SDLK_PAGEUP);
    assert_int_equal(viewer->play->view.turn, 1);
    int unfogged = viewer->play->view.unit_count;
    driver_key(&driver, SDLK_f);
    assert_true(viewer->play->view.unit_count < unfogged);
    driver_close(&driver);
}

TEST(the_kept_save_goes_on_under_other_monsters)
{
    Driver driver;
    driver_open(&driver, NULL);
    char *text = file_read_text(KEPT "save.json", NULL);
    Path folder = path_join(driver.folder.text, "saves");
    Path path = path_join(folder.text, "kept.json");
    REQUIRE(text && file_make_folder(folder.text, NULL) && file_write(path.text, text, strlen(text), NULL));
    free(text);
    driver_restart(&driver);
    driver_click_row(&driver, "Continue");
    int turn = driver_view(&driver)->turn;
    driver_key(&driver, SDLK_SPACE);
    assert_true(turn > 1 && driver_view(&driver)->turn == turn + 1);
    driver_close(&driver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_remark_and_a_rating_come_back_in_the_replay_from_the_history),
        cmocka_unit_test(no_rating_is_asked_for_unless_playtesting_is_on),
        cmocka_unit_test(kept_logs_are_watched_to_their_end_under_other_monsters),
        cmocka_unit_test(the_kept_save_goes_on_under_other_monsters),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
