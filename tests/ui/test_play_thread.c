#include "ui/driver.h"

#include "base/random.h"
#include "game/autoplayer.h"
#include "game/compare.h"

static void assert_scene_caught_up(const Play *play)
{
    assert_same_view(&play->scene.shown, &play->view);
    assert_int_equal(play->scene.figure_count, play->view.unit_count);
    for (int i = 0; i < play->view.unit_count; i++) {
        const UnitView *unit = &play->view.units[i];
        const Figure *figure = scene_figure(&play->scene, unit->id);
        REQUIRE(figure);
        assert_int_equal(figure->unit.health, unit->health);
        assert_true(figure->pose.at.x == (float)unit->at.x && figure->pose.at.y == (float)unit->at.y);
    }
}

/* Commands come at any moment of the last one's animation, and none is refused or lost. */
TEST(a_campaign_is_won_through_the_screen_without_waiting_for_it)
{
    Driver driver;
    driver_open_campaign(&driver, 7);
    Play *play = driver.app->play;
    Autoplayer *player = autoplayer_new();
    Random random = {1};
    int interrupted = 0;
    for (int commands = 0; driver_screen(&driver) == &PLAY_SCREEN; commands++) {
        REQUIRE(commands < 20000);
        interrupted += scene_is_playing(&play->scene);
        play_command(play, autoplayer_choose(player, &play->view));
        app_advance(driver.app, (float)random_below(&random, 300) / 1000);
        if (commands % 100 == 0)
            app_draw(driver.app);
        if (!play_is_on(play))
            driver_settle(&driver);
        while (driver_screen(&driver) == &DESCENT_SCREEN)
            driver_key(&driver, SDLK_RETURN);
        if (!scene_is_playing(&play->scene))
            assert_scene_caught_up(play);
    }
    assert_true(interrupted > 50);
    assert_ptr_equal(driver_screen(&driver), &END_SCREEN);
    assert_int_equal(play->view.outcome, OUTCOME_WON);
    assert_int_equal(play->view.campaign.depth, 6);
    autoplayer_free(player);
    driver_close(&driver);
}

TEST(an_order_stops_a_journey_and_a_key_held_down_does_not_repeat_it)
{
    Driver driver;
    driver_open(&driver, "gallery.json");
    Play *play = driver.app->play;
    app_handle(driver.app, &(SDL_Event){.key = {SDL_KEYDOWN, .keysym.sym = SDLK_x}});
    assert_true(play->is_travelling);
    int turn = play->view.turn;
    app_handle(driver.app, &(SDL_Event){.key = {SDL_KEYDOWN, .keysym.sym = SDLK_TAB}});
    app_handle(driver.app, &(SDL_Event){.key = {SDL_KEYDOWN, .repeat = 1, .keysym.sym = SDLK_SPACE}});
    driver_settle(&driver);
    assert_int_equal(play->view.turn, turn);
    assert_scene_caught_up(play);
    driver_close(&driver);
}

TEST(one_undo_takes_back_a_whole_order)
{
    Driver driver;
    driver_open(&driver, "gallery.json");
    View before = {0};

    driver_click_hotspot(&driver, (Action)(ACTION_HERO_1 + 2), 0);
    driver_click_tile(&driver, (Point){2, 1});
    view_copy(&before, driver_view(&driver));
    driver_key(&driver, SDLK_q);
    driver_click_tile(&driver, (Point){1, 1});
    assert_true(driver.app->play->live->run->undoable_count > 2);
    driver_key(&driver, SDLK_z);
    assert_same_view(driver_view(&driver), &before);
    view_free(&before);
    driver_close(&driver);
}

TEST(a_turn_that_could_cost_a_hero_ends_only_when_asked_twice)
{
    Driver driver;
    driver_open(&driver, "doom.json");
    driver_key(&driver, SDLK_SPACE);
    assert_int_equal(driver_view(&driver)->turn, 1);
    assert_contains(driver.app->play->toast.words.text, "could die");
    driver_key(&driver, SDLK_SPACE);
    assert_int_equal(driver_view(&driver)->turn, 2);
    driver_close(&driver);
}

static bool has_message(const Play *play, const char *part)
{
    for (int i = 0; i < play->message_count; i++)
        if (strstr(play->messages[i].words.text, part))
            return true;
    return false;
}

TEST(the_messages_of_a_floor_are_back_after_continue)
{
    Driver driver;
    driver_open(&driver, "duel.json");
    driver_key(&driver, SDLK_f);
    driver_key(&driver, SDLK_RETURN);
    Words last = driver.app->play->messages[0].words;
    for (int round = 0; round < 2; round++) {
        driver_restart(&driver);
        driver_key(&driver, SDLK_RETURN);
        assert_true(has_message(driver.app->play, last.text));
    }
    driver_close(&driver);
}

TEST(the_map_stays_still_within_a_turn_of_a_fight_and_shows_every_enemy)
{
    Driver driver;
    driver_open_campaign(&driver, 7);
    Play *play = driver.app->play;
    Autoplayer *player = autoplayer_new();
    int checked = 0;
    while (play_is_on(play)) {
        Command command = autoplayer_choose(player, &play->view);
        int enemies = view_enemy_count(&play->view);
        SDL_FPoint before = play->camera.target;
        play_command(play, command);
        bool has_newcomer = false;
        for (int i = 0; i < play->answer.count; i++)
            has_newcomer |= play->answer.items[i].kind == EVENT_REVEAL;
        if (!enemies || !view_enemy_count(&play->view) || has_newcomer)
            continue;
        checked++;
        assert_true(command.kind == COMMAND_END_TURN ||
                    (play->camera.target.x == before.x && play->camera.target.y == before.y));
        play->camera.centre = play->camera.target;
        for (int i = play->view.hero_count; i < play->view.unit_count; i++) {
            SDL_Point middle =
                rect_middle(viewport_tile(camera_viewport(&play->camera), play->view.units[i].at));
            assert_true(SDL_PointInRect(&middle, &play->camera.clear));
        }
    }
    assert_true(checked > 5);
    autoplayer_free(player);
    driver_close(&driver);
}

TEST(a_frame_with_unfinished_tiles_asks_for_another)
{
    Driver driver;
    driver_open(&driver, "gallery.json");
    Play *play = driver.app->play;
    /* Every chunk changes, as after a jump in a replay. Whether that is too much for one frame depends on the
     * machine. */
    for (int tile = 0; tile < play->view.width * play->view.height; tile++)
        play->scene.shown.tiles[tile].sight = SIGHT_LIT;
    SDL_FlushEvent(SDL_USEREVENT);
    app_draw(driver.app);
    assert_int_equal(SDL_HasEvent(SDL_USEREVENT), play->tilemap_is_behind);
    driver_close(&driver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_campaign_is_won_through_the_screen_without_waiting_for_it),
        cmocka_unit_test(an_order_stops_a_journey_and_a_key_held_down_does_not_repeat_it),
        cmocka_unit_test(one_undo_takes_back_a_whole_order),
        cmocka_unit_test(a_turn_that_could_cost_a_hero_ends_only_when_asked_twice),
        cmocka_unit_test(the_messages_of_a_floor_are_back_after_continue),
        cmocka_unit_test(the_map_stays_still_within_a_turn_of_a_fight_and_shows_every_enemy),
        cmocka_unit_test(a_frame_with_unfinished_tiles_asks_for_another),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
