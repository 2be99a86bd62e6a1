/* Evolution on the screen: the setting, the ways down, the family tree, and a log dropped on the workbench.
 */
#include "bot/bot.h"
#include "ui/driver.h"

/* A bot plays until the floor is over. Unless it `fights`, it ends every turn of a fight at once. */
static void play_floor(Driver *driver, bool fights)
{
    Play *play = driver->app->play;
    Bot *bot = bot_new(bot_style(PERSONA_PLANNER), 1);
    for (int i = 0; play->view.outcome == OUTCOME_PLAYING; i++) {
        bool waits = !fights && view_in_fight(&play->view) && play->view.offer.kind == OFFER_NONE;
        play_command(play, waits ? (Command){.kind = COMMAND_END_TURN} : bot_choose(bot, &play->view));
        if (waits && i % 3 == 0 && view_in_fight(&play->view) && play->view.outcome == OUTCOME_PLAYING)
            driver_settle(driver);
    }
    bot_free(bot);
    driver_settle(driver);
}

TEST(the_ways_tell_what_was_bred_and_the_end_has_the_family_tree)
{
    Driver driver;
    driver_open_shipped(&driver, 2, 1);
    Play *play = driver.app->play;
    play_floor(&driver, true);
    assert_ptr_equal(driver_screen(&driver), &DESCENT_SCREEN);
    while (live_run_poll_ways(play->live))
        pause_briefly();
    driver_settle(&driver);
    EvolutionStatus status;
    assert_true(live_run_evolution(play->live, &status) && status.generation == status.planned);
    for (int path = 0; path < PATH_COUNT; path++)
        assert_true(play->descent.has_news[path] && play->descent.news[path].notice_count > 0);
    driver_key(&driver, SDLK_RETURN);
    assert_int_equal(play->view.campaign.depth, 2);
    play_floor(&driver, false);
    assert_ptr_equal(driver_screen(&driver), &END_SCREEN);
    driver_click_row(&driver, "Family tree");
    driver_click_row(&driver, "Back");
    driver_click_row(&driver, "Title");
    driver_close(&driver);
}

TEST(the_setting_turns_it_off_for_the_next_run)
{
    Driver driver;
    driver_open_shipped(&driver, 2, 1);
    EvolutionStatus status;
    app_open(driver.app, &SETTINGS_SCREEN);
    driver_settle(&driver);
    driver_click_row(&driver, "Evolution");
    assert_true(!driver.app->settings.evolution && live_run_evolution(driver.app->play->live, &status));
    app_start_run(driver.app, &(RunOptions){2, MODE_CAMPAIGN, DIFFICULTY_NORMAL, .recipe = "vaults"});
    driver_settle(&driver);
    assert_false(live_run_evolution(driver.app->play->live, &status));
    driver_close(&driver);
}

TEST(a_log_that_is_dropped_on_the_evolve_panel_becomes_the_opponent)
{
    Driver driver;
    driver_open_shipped(&driver, 2, 1);
    workbench_screen_open(driver.app);
    driver_settle(&driver);
    driver_key(&driver, SDLK_8);
    driver_drop(&driver, TESTS_DIR "/kept/warbands/campaign.jsonl");
    driver_settle(&driver);
    const Workbench *workbench = driver.app->workbench_screen->workbench;
    EvolutionOutcome outcome;
    assert_ptr_equal(driver_screen(&driver), &WORKBENCH_SCREEN);
    assert_true(outcome_read(workbench->shown->level, &outcome) && outcome.noticed.hero_turns > 0);
    driver_close(&driver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_ways_tell_what_was_bred_and_the_end_has_the_family_tree),
        cmocka_unit_test(the_setting_turns_it_off_for_the_next_run),
        cmocka_unit_test(a_log_that_is_dropped_on_the_evolve_panel_becomes_the_opponent),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
