#include "ui/driver.h"

#include "base/random.h"
#include "game/autoplayer.h"
#include "game/compare.h"

static void assert_scene_caught_up(const Play *play)
{
    assert_same_view(&play->scene.shown, &play->view);
    assert_int_equal(play->scene.actor_count, play->view.unit_count);
    for (int i = 0; i < play->view.unit_count; i++) {
        const UnitView *unit = &play->view.units[i];
        const Actor *actor = scene_actor(&play->scene, unit->id);
        REQUIRE(actor);
        assert_int_equal(actor->unit.health, unit->health);
        assert_true(actor->pose.at.x == (float)unit->at.x && actor->pose.at.y == (float)unit->at.y);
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

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_campaign_is_won_through_the_screen_without_waiting_for_it),
        cmocka_unit_test(an_order_stops_a_journey_and_a_key_held_down_does_not_repeat_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
