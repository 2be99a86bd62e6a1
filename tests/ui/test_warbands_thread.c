/* Fights against warbands, through the screen. */
#include "ui/driver.h"

#include "bot/bot.h"
#include "game/compare.h"
#include "game/game.h"
#include "ui/band_words.h"
#include "ui/replay/viewer.h"

/* The ids in tests/levels/warband-call.json, whose tells give each its type: Paper, Rock and Scissors. */
enum { IMP = 5, RAT, GOBLIN };

static Play *enter_fight(Driver *driver)
{
    driver_open_warband(driver);
    driver_key(driver, SDLK_x);
    driver_key(driver, SDLK_x);
    REQUIRE(view_in_fight(driver_view(driver)));
    return driver->app->play;
}

static void point_at(Driver *driver, SDL_Point pixel)
{
    app_handle(driver->app, &(SDL_Event){.motion = {SDL_MOUSEMOTION, .x = pixel.x, .y = pixel.y}});
    driver_settle(driver);
}

static void point_at_tile(Driver *driver, Point at)
{
    point_at(driver, rect_middle(viewport_tile(camera_viewport(&driver->app->play->camera), at)));
}

TEST(exploring_stops_at_a_banner_and_then_goes_in)
{
    Driver driver;
    driver_open_warband(&driver);
    Play *play = driver.app->play;
    driver_key(&driver, SDLK_x);
    assert_false(view_in_fight(&play->view));
    assert_non_null(view_hint_at(&play->view, play->cursor));
    assert_int_equal(play->hint, HINT_BANNER);
    driver_key(&driver, SDLK_x);
    assert_true(view_in_fight(&play->view));
    assert_int_equal(play->hint, HINT_INTENT);
    driver_close(&driver);
}

TEST(a_click_on_a_banner_goes_in_and_the_arena_stays_still_and_whole)
{
    Driver driver;
    driver_open_warband(&driver);
    Play *play = driver.app->play;
    driver_click_tile(&driver, play->view.hints[0].at);
    REQUIRE(view_in_fight(&play->view));
    Viewport first = camera_viewport(&play->camera);
    Rect corners[] = {viewport_tile(first, (Point){4, 0}), viewport_tile(first, (Point){11, 4})};
    for (int i = 0; i < 2; i++) {
        Rect both;
        SDL_UnionRect(&corners[i], &play->camera.clear, &both);
        assert_true(SDL_RectEquals(&both, &play->camera.clear));
    }
    assert_true(first.tile >= 80);
    driver_key(&driver, SDLK_f);
    driver_key(&driver, SDLK_RETURN);
    play_command(play, (Command){.kind = COMMAND_END_TURN});
    driver_settle(&driver);
    Viewport later = camera_viewport(&play->camera);
    assert_memory_equal(&first, &later, sizeof first);
    driver_close(&driver);
}

TEST(a_click_on_a_type_in_the_panel_calls_it)
{
    Driver driver;
    Play *play = enter_fight(&driver);
    driver_key(&driver, SDLK_2);
    driver_click_hotspot(&driver, ACTION_CALL_TYPE, RAT * TYPE_COUNT + TYPE_ROCK);
    assert_true(view_skips_turn(view_unit(&play->view, RAT)));

    driver_key(&driver, SDLK_3);
    driver_click_hotspot(&driver, ACTION_CALL_TYPE, GOBLIN * TYPE_COUNT + TYPE_PAPER);
    const UnitView *goblin = view_unit(&play->view, GOBLIN);
    assert_int_equal(goblin->health, goblin->stats.health);
    assert_true(play->view.units[TYPE_SCISSORS].cooldown > 0);
    driver_close(&driver);
}

TEST(a_call_goes_round_the_suspects_and_keeps_to_its_monster)
{
    Driver driver;
    Play *play = enter_fight(&driver);
    driver_key(&driver, SDLK_2);
    point_at_tile(&driver, view_unit(&play->view, RAT)->at);
    const TypeSet calls[] = {1U << TYPE_ROCK, 1U << TYPE_PAPER, 1U << TYPE_SCISSORS, 0, 1U << TYPE_ROCK};
    for (size_t i = 0; i < SDL_arraysize(calls); i++) {
        driver_key(&driver, SDLK_v);
        assert_int_equal(play->aim.command.call, calls[i]);
    }
    assert_int_equal(play->outlook.by_type[TYPE_ROCK].dealt.most, 8);
    assert_int_equal(play->outlook.by_type[TYPE_PAPER].dealt.most, 0);
    assert_true(play->outlook.by_type[TYPE_PAPER].taken.most > 0);
    driver_key(&driver, SDLK_3);
    point_at_tile(&driver, view_unit(&play->view, GOBLIN)->at);
    assert_int_equal(play->aim.kind, AIM_ATTACK);
    assert_int_equal(play->aim.command.call, 0);
    driver_key(&driver, SDLK_ESCAPE);
    assert_int_equal(play->selection.call, 0);
    assert_ptr_equal(driver_screen(&driver), &PLAY_SCREEN);
    driver_close(&driver);
}

TEST(a_controller_goes_in_and_calls)
{
    Driver driver;
    driver_open_warband(&driver);
    Play *play = driver.app->play;
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_X);
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_X);
    for (int i = 0; i < TYPE_COUNT && play->selection.hero != TYPE_PAPER; i++)
        driver_pad(&driver, SDL_CONTROLLER_BUTTON_RIGHTSHOULDER);
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_RIGHTSTICK);
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_A);
    assert_true(view_skips_turn(view_unit(&play->view, RAT)));
    driver_close(&driver);
}

TEST(a_hero_steps_to_a_side_and_is_shown_where_its_push_lands)
{
    Driver driver;
    Play *play = enter_fight(&driver);
    const Point chasm = {7, 2};
    driver_key(&driver, SDLK_2);
    driver_click_tile(&driver, (Point){5, 2});
    assert_int_equal(play->selection.hero, TYPE_PAPER);
    point_at_tile(&driver, (Point){6, 2});
    assert_int_equal(play->outlook.effect.units[RAT].is_pushed, MAYBE);
    assert_true(point_equal(play->outlook.effect.units[RAT].pushed_to, chasm));
    assert_int_equal(play->outlook.by_type[TYPE_ROCK].kills, SURELY);
    driver_click_tile(&driver, (Point){6, 2});
    assert_null(view_unit(&play->view, RAT));
    assert_int_equal(play->slain_count, 1);
    assert_int_equal(play->outlook.slot_types[play->slain[0].slot - 1], 1U << TYPE_ROCK);
    driver_close(&driver);
}

TEST(pointing_at_a_row_points_at_its_monster)
{
    Driver driver;
    Play *play = enter_fight(&driver);
    const Ui *ui = &driver.app->ui;
    int row = 0;
    while (row < ui->hotspot_count && (ui->hotspots[row].action != ACTION_POINT_AT_MONSTER ||
                                       ui->hotspots[row].index != IMP * TYPE_COUNT))
        row++;
    REQUIRE(row < ui->hotspot_count);
    point_at(&driver, (SDL_Point){ui->hotspots[row].pixels.x + 10, ui->hotspots[row].pixels.y + 10});
    assert_true(play->has_cursor && point_equal(play->cursor, view_unit(&play->view, IMP)->at));
    driver_close(&driver);
}

TEST(terrain_changes_on_screen_when_the_throw_lands)
{
    Driver driver;
    Play *play = enter_fight(&driver);
    Point target = view_unit(&play->view, IMP)->intent.at;
    play_command(play, (Command){.kind = COMMAND_END_TURN});
    int fire = view_tile(&play->view, target).terrain;
    assert_int_not_equal(fire, BARE_FLOOR);
    assert_int_equal(view_tile(&play->scene.shown, target).terrain, BARE_FLOOR);
    while (view_tile(&play->scene.shown, target).terrain != fire)
        scene_advance(&play->scene, 0.01F);
    assert_true(scene_is_playing(&play->scene));
    driver_close(&driver);
}

TEST(every_tell_and_every_change_of_type_has_words_of_its_own)
{
    const Species species = {.name = "Rat", .campaign.among = 1U << TYPE_ROCK};
    for (Tell one = TELL_NONE; one <= TELL_ONE_OF; one++)
        for (Tell other = TELL_NONE; other < one; other++)
            assert_string_not_equal(words_for_species_tell(&species, one, "its leader's").text,
                                    words_for_species_tell(&species, other, "its leader's").text);
    BandForm form = {.phases = {{.below = 66}, {.below = 33}}, .phase_count = 2};
    assert_string_equal(words_for_shift(&form).text, "");
    form.shift = SHIFT_BEATS_FORMER;
    assert_string_equal(words_for_shift(&form).text,
                        "At 66% and 33% health it takes a type that beats its last.");
}

/* Commands come at any moment of the last one's animation. */
TEST(a_floor_is_played_through_the_screen_and_watched_again)
{
    Driver driver;
    driver_open_shipped(&driver, 2, 3);
    Play *play = driver.app->play;
    Bot *bot = bot_new(bot_style(PERSONA_TACTICIAN), 1);
    Random random = {1};
    int in_fights = 0;
    for (int commands = 0; play_is_on(play); commands++) {
        REQUIRE(commands < 5000);
        in_fights += view_in_fight(&play->view);
        play_command(play, bot_choose(bot, &play->view));
        app_show(driver.app, &PLAY_SCREEN); /* the bot answers the offers */
        app_advance(driver.app, (float)random_below(&random, 900) / 1000);
        if (commands % 5 == 0)
            app_draw(driver.app);
        if (!scene_is_playing(&play->scene))
            assert_same_view(&play->scene.shown, &play->view);
    }
    assert_true(in_fights > 20);
    Error error;
    Recording *recording = live_run_recording(play->live, &error);
    REQUIRE_OK(recording, error);
    replay_viewer_open(driver.app, recording);
    ReplayViewer *viewer = driver.app->replay;
    int watched = 0;
    for (int step = 0; step < recording->step_count; step += 7) {
        viewer->has_fog = step % 2;
        replay_viewer_seek(viewer, step);
        viewer->is_playing = true;
        for (int frame = 0; frame < 3; frame++)
            app_advance(driver.app, 0.1F);
        app_draw(driver.app);
        watched += view_in_fight(&viewer->play->view);
    }
    assert_true(watched > 2);
    bot_free(bot);
    driver_close(&driver);
}

TEST(a_hunter_is_said_to_hit_whom_the_reply_strikes)
{
    Driver driver;
    Play *play = enter_fight(&driver);
    const View *view = &play->view;
    UnitView rat = *view_unit(view, RAT);
    rat.intent.target = TYPE_ROCK;
    Outlook *outlook = &play->outlook;
    *outlook = (Outlook){.has_command = false};
    assert_string_equal(words_for_victims(view, &rat, outlook_victims(outlook, view, RAT)).text, "too far");
    outlook->reply.units[TYPE_PAPER].struck_by = 1U << (view_unit(view, RAT) - view->units);
    assert_string_equal(words_for_victims(view, &rat, outlook_victims(outlook, view, RAT)).text,
                        "will hit Paper");
    assert_non_null(SDL_strstr(band_hint_card(&driver.app->ui, view, outlook, HINT_INTENT).text.text,
                               name_of_unit(view->rules, &view->units[TYPE_PAPER])));
    assert_string_equal(words_for_victims(view, &rat, 1U << TYPE_ROCK).text, "");
    assert_string_equal(words_for_victims(view, &rat, 1U << TYPE_ROCK | 1U << TYPE_PAPER).text,
                        "may hit Paper");
    driver_close(&driver);
}

TEST(a_call_that_could_fell_its_hero_asks_first)
{
    Driver driver;
    Play *play = enter_fight(&driver);
    play->live->run->game->units[TYPE_PAPER].health = 1;
    play_refresh_view(play);
    play_present(play);
    driver_key(&driver, SDLK_2);
    driver_click_hotspot(&driver, ACTION_CALL_TYPE, RAT * TYPE_COUNT + TYPE_ROCK);
    assert_true(play->view.units[TYPE_PAPER].may_attack);
    assert_non_null(SDL_strstr(play->toast.words.text, "could fall"));
    driver_click_hotspot(&driver, ACTION_CALL_TYPE, RAT * TYPE_COUNT + TYPE_ROCK);
    assert_false(play->view.units[TYPE_PAPER].may_attack);
    driver_close(&driver);
}

TEST(the_log_counts_turns_whose_animations_are_skipped)
{
    Driver driver;
    Play *play = enter_fight(&driver);
    for (int i = 0; i < 2; i++)
        play_command(play, (Command){.kind = COMMAND_END_TURN});
    driver_settle(&driver);
    int seconds = 0;
    int thirds = 0;
    for (int i = 0; i < play->message_count; i++) {
        seconds += SDL_strstr(play->messages[i].words.text, "Turn 2") != NULL;
        thirds += SDL_strstr(play->messages[i].words.text, "Turn 3") != NULL;
    }
    assert_int_equal(seconds, 1);
    assert_int_equal(thirds, 1);
    driver_close(&driver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(exploring_stops_at_a_banner_and_then_goes_in),
        cmocka_unit_test(a_click_on_a_banner_goes_in_and_the_arena_stays_still_and_whole),
        cmocka_unit_test(a_click_on_a_type_in_the_panel_calls_it),
        cmocka_unit_test(a_call_goes_round_the_suspects_and_keeps_to_its_monster),
        cmocka_unit_test(a_controller_goes_in_and_calls),
        cmocka_unit_test(a_hero_steps_to_a_side_and_is_shown_where_its_push_lands),
        cmocka_unit_test(pointing_at_a_row_points_at_its_monster),
        cmocka_unit_test(terrain_changes_on_screen_when_the_throw_lands),
        cmocka_unit_test(every_tell_and_every_change_of_type_has_words_of_its_own),
        cmocka_unit_test(a_floor_is_played_through_the_screen_and_watched_again),
        cmocka_unit_test(a_hunter_is_said_to_hit_whom_the_reply_strikes),
        cmocka_unit_test(a_call_that_could_fell_its_hero_asks_first),
        cmocka_unit_test(the_log_counts_turns_whose_animations_are_skipped),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
