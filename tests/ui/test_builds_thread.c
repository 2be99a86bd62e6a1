/* Offers, the satchel, classes, the draft and the end of a run, through the screen. */
#include "ui/driver.h"

#include "bot/bot.h"
#include "ui/build_words.h"
#include "ui/screens/run_summary.h"

/* As in tests/data/builds and tests/levels/warband-offers.json. */
enum { WARDEN = 1, MAULER = 6, SLINGER, LANCER };
enum { POTION, WHETSTONE, GRENADE };
enum { BRANDING_IRON = 4 };
enum { IMP = 5, RAT, GOBLIN };
/* The buttons of an offer. */
enum { LEAVE = MOST_CARDS, TAKE };

static const PartyDraft USUAL = {.rank = 0};

/* Leaves every other offer. With OFFER_NONE it goes on into the fight. */
static Play *explore_to(Driver *driver, OfferKind kind)
{
    const View *view = driver_view(driver);
    for (int i = 0; kind == OFFER_NONE ? !view_in_fight(view) : view->offer.kind != kind; i++) {
        REQUIRE(i < 20);
        if (driver_screen(driver) == &OFFER_SCREEN)
            driver_leave_offer(driver);
        else
            driver_key(driver, SDLK_x);
    }
    return driver->app->play;
}

static int place_in_satchel(const Build *build, int item)
{
    int place = 0;
    while (place < build->carried_count && build->satchel[place] != item)
        place++;
    REQUIRE(place < build->carried_count);
    return place;
}

static void let_a_bot_play(Driver *driver, bool stops_at_offers)
{
    Play *play = driver->app->play;
    Bot *bot = bot_new(bot_style(PERSONA_TACTICIAN), 1);
    for (int i = 0; play_is_on(play) && !(stops_at_offers && play->view.offer.kind != OFFER_NONE); i++) {
        REQUIRE(i < 1000);
        play_command(play, bot_choose(bot, &play->view));
    }
    bot_free(bot);
}

static void assert_buttons_fit(Driver *driver)
{
    SDL_SetWindowSize(driver->app->window.handle, 960, 540);
    driver_settle(driver);
    const Ui *ui = &driver->app->ui;
    assert_in_range(ui->hotspot_count, 2, UI_MOST_HOTSPOTS - 1);
    for (int i = 0; i < ui->hotspot_count; i++) {
        Rect box = ui->hotspots[i].pixels;
        assert_true(box.x >= 0 && box.y >= 0 && box.x + box.w <= 962 && box.y + box.h <= 542);
    }
}

TEST(a_shop_asks_before_it_sells_and_stays_open)
{
    Driver driver;
    driver_open_builds(&driver, &USUAL);
    const View *view = &explore_to(&driver, OFFER_SHOP)->view;
    int gold = view->campaign.gold;
    driver_click_hotspot(&driver, ACTION_CONFIRM, 2); /* the relic, which is too dear */
    driver_click_hotspot(&driver, ACTION_CONFIRM, TAKE);
    driver_click_hotspot(&driver, ACTION_CONFIRM, 0);
    driver_click_hotspot(&driver, ACTION_CONFIRM, 0);
    assert_int_equal(view->campaign.gold, gold);
    driver_click_hotspot(&driver, ACTION_CONFIRM, TAKE);
    assert_int_equal(view->campaign.gold, gold - 25);
    assert_ptr_equal(driver_screen(&driver), &OFFER_SCREEN);
    assert_buttons_fit(&driver);
    driver_key(&driver, SDLK_ESCAPE);
    assert_ptr_equal(driver_screen(&driver), &PLAY_SCREEN);
    assert_int_equal(view->offer.kind, OFFER_NONE);
    driver_close(&driver);
}

TEST(a_shrine_outlasts_the_menu_and_a_continue_and_a_controller_trades)
{
    Driver driver;
    driver_open_builds(&driver, &USUAL);
    const View *view = &explore_to(&driver, OFFER_SHRINE)->view;
    int hero = view->offer.cards[0].hero;
    int strength = view->units[hero].stats.strength;
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_B);
    assert_ptr_equal(driver_screen(&driver), &PAUSE_SCREEN);
    driver_restart(&driver);
    driver_click_row(&driver, "Continue");
    assert_ptr_equal(driver_screen(&driver), &OFFER_SCREEN);
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_DPAD_RIGHT);
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_A);
    assert_int_equal(driver_view(&driver)->units[hero].stats.strength, strength + 2);
    driver_close(&driver);
}

TEST(a_reward_waits_for_the_last_blow_and_no_key_of_the_fight_takes_it)
{
    Driver driver;
    driver_open_builds(&driver, &USUAL);
    Play *play = explore_to(&driver, OFFER_NONE);
    let_a_bot_play(&driver, true);
    REQUIRE(play->view.offer.kind == OFFER_RELIC);
    app_advance(driver.app, 0.01F);
    assert_true(scene_is_playing(&play->scene));
    assert_ptr_equal(driver_screen(&driver), &PLAY_SCREEN);
    const SDL_Keycode keys[] = {SDLK_RETURN, SDLK_1, SDLK_f, SDLK_RETURN, SDLK_SPACE, SDLK_x, SDLK_RETURN};
    for (size_t i = 0; i < SDL_arraysize(keys); i++)
        driver_key(&driver, keys[i]);
    driver_click_hotspot(&driver, ACTION_CONFIRM, TAKE);
    driver_click_hotspot(&driver, ACTION_CONFIRM, LEAVE);
    driver_click_hotspot(&driver, ACTION_CONFIRM, LEAVE);
    REQUIRE(play->view.offer.kind == OFFER_RELIC);
    int relic = play->view.offer.cards[1].what;
    driver_key(&driver, SDLK_RIGHT);
    driver_key(&driver, SDLK_RIGHT);
    driver_key(&driver, SDLK_RETURN);
    assert_true(build_has_relic(&play->view.campaign.build, relic));
    driver_close(&driver);
}

TEST(a_thing_is_used_by_the_hero_that_is_clicked)
{
    Driver driver;
    driver_open_builds(&driver, &USUAL);
    const View *view = &explore_to(&driver, OFFER_NONE)->view;
    int strength = view->units[3].stats.strength;
    driver_key(&driver, SDLK_1);
    driver_click_hotspot(&driver, ACTION_PICK_THING, place_in_satchel(&view->campaign.build, WHETSTONE));
    driver_click_tile(&driver, view_unit(view, RAT)->at);
    assert_int_equal(view->campaign.build.carried_count, 2);
    driver_click_tile(&driver, view->units[3].at);
    assert_int_equal(view->units[3].stats.strength, strength + 1);
    assert_int_equal(view->campaign.build.carried_count, 1);
    driver_close(&driver);
}

TEST(a_controller_throws_a_thing_as_it_was_previewed)
{
    Driver driver;
    driver_open_builds(&driver, &USUAL);
    Play *play = explore_to(&driver, OFFER_NONE);
    for (int i = 0; i <= place_in_satchel(&play->view.campaign.build, GRENADE); i++) {
        for (int value = 1; value >= 0; value--)
            app_handle(driver.app,
                       &(SDL_Event){.caxis = {SDL_CONTROLLERAXISMOTION, .axis = SDL_CONTROLLER_AXIS_RIGHTX,
                                              .value = (Sint16)(value * INT16_MAX)}});
    }
    const UnitView *target = view_unit_at(&play->view, play->cursor);
    REQUIRE(target && !target->is_hero);
    UnitView before = *target;
    assert_int_equal(play->outlook.effect.units[target - play->view.units].damage.most, 6);
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_A);
    assert_int_equal(view_unit(&play->view, before.id)->health, before.health - 6);
    driver_close(&driver);
}

TEST(a_throw_is_aimed_from_afar_and_names_the_relic_that_changes_it)
{
    Driver driver;
    driver_open_builds(&driver, &(PartyDraft){{SLINGER}, .given = 1U << BRANDING_IRON});
    Play *play = explore_to(&driver, OFFER_NONE);
    assert_string_equal(artwork_of_unit(play->view.rules, &play->view.units[0]).name, "slinger");
    assert_string_equal(artwork_of_unit(play->view.rules, &play->view.units[1]).name, "paper");
    Point from = play->view.units[0].at;
    driver_key(&driver, SDLK_1);
    driver_key(&driver, SDLK_f);
    REQUIRE(play->aim.kind == AIM_ATTACK && point_distance(from, play->aim.at) > 1);
    assert_int_equal(play->aim.length, 1);
    assert_int_equal(play->outlook.relics, 1U << BRANDING_IRON);
    driver_key(&driver, SDLK_RETURN);
    assert_true(point_equal(play->view.units[0].at, from));
    assert_false(play->view.units[0].may_attack);
    driver_close(&driver);
}

TEST(an_ability_on_the_heros_own_tile_is_confirmed_anywhere)
{
    Driver driver;
    driver_open_builds(&driver, &(PartyDraft){{MAULER}, .rank = 0});
    Play *play = explore_to(&driver, OFFER_NONE);
    driver_key(&driver, SDLK_1);
    driver_click_hotspot(&driver, ACTION_ABILITY, 0);
    driver_click_tile(&driver, view_unit(&play->view, IMP)->at);
    assert_true(play->view.units[0].cooldown > 0);
    driver_close(&driver);
}

TEST(badges_of_relics_do_not_pile_up)
{
    Popups popups = {.count = 0};
    assert_true(popups_badge(&popups, (Point){1, 1}, (Artwork){"relics", "bellows"}));
    assert_false(popups_badge(&popups, (Point){2, 1}, (Artwork){"relics", "bellows"}));
    for (int i = 0; i < 10; i++)
        popups_badge(&popups, (Point){1, 1}, artwork_named("relics", words("%d", i).text));
    assert_int_equal(popups.count, 3);
}

static PartyDraft draft_slinger_on_the_hardest(Driver *driver, const char *seed)
{
    app_show_title(driver->app);
    driver_settle(driver);
    driver_click_row(driver, "New game");
    if (seed)
        driver_type(driver, seed);
    driver_click_row(driver, "Party");
    driver_click_hotspot(driver, ACTION_CONFIRM, MAULER);
    driver_click_hotspot(driver, ACTION_CONFIRM, SLINGER);
    driver_key(driver, SDLK_RETURN);
    driver->app->settings.difficulty = DIFFICULTY_EASY;
    driver_key(driver, SDLK_UP);
    driver_key(driver, SDLK_LEFT);
    driver_click_row(driver, "Begin");
    assert_int_equal(driver->app->play->live->run->arrival.difficulty, DIFFICULTY_HARD);
    return driver->app->play->live->run->arrival.build.draft;
}

TEST(the_draft_keeps_locks_but_for_a_typed_seed_or_the_setting)
{
    Driver driver = {0};
    driver_open_builds(&driver, NULL);
    PartyDraft draft = draft_slinger_on_the_hardest(&driver, NULL);
    assert_true(draft.classes[TYPE_ROCK] == MAULER && draft.locked && draft.rank == 0);
    draft = draft_slinger_on_the_hardest(&driver, "7");
    assert_true(draft.classes[TYPE_ROCK] == SLINGER && !draft.locked && draft.rank > 0);
    driver.app->settings.unlock_all = true;
    draft = draft_slinger_on_the_hardest(&driver, NULL);
    assert_true(draft.classes[TYPE_ROCK] == SLINGER && !draft.locked && draft.rank > 0);
    driver_close(&driver);
}

TEST(a_win_has_an_ending_a_deed_and_a_summary_and_the_next_run_is_one_press)
{
    Driver driver;
    driver_open_builds(&driver, &(PartyDraft){{[TYPE_SCISSORS] = LANCER}, .rank = 0});
    Play *play = explore_to(&driver, OFFER_NONE);
    driver_key(&driver, SDLK_SPACE);
    driver_key(&driver, SDLK_SPACE);
    let_a_bot_play(&driver, false);
    driver_settle(&driver);
    REQUIRE(play->view.outcome == OUTCOME_WON && driver_screen(&driver) == &END_SCREEN);
    assert_non_null(play->deed);
    Error error;
    Recording *recording = live_run_recording(play->live, &error);
    REQUIRE_OK(recording, error);
    WorstFight worst = worst_fight_of(recording, play->view.hero_count);
    recording_free(recording);
    assert_true(worst.wounds > 0 && worst.depth == 1 && worst.species != NOBODY);
    assert_int_equal(worst.wounds, play->view.campaign.floors[0].wounds);
    driver_click_row(&driver, "Go on");
    assert_buttons_fit(&driver);
    driver_key(&driver, SDLK_RETURN);
    const Campaign *next = &driver.app->play->live->run->arrival;
    assert_int_not_equal(next->seed, 1);
    assert_int_equal(next->build.draft.classes[TYPE_SCISSORS], LANCER);
    assert_int_equal(next->build.draft.classes[TYPE_ROCK], WARDEN);
    driver_close(&driver);
}

TEST(every_page_of_the_codex_fits_a_small_window)
{
    Driver driver;
    driver_open_shipped(&driver, 1, 1);
    codex_screen_open(driver.app);
    for (int page = 0; page < 7; page++) {
        assert_buttons_fit(&driver);
        driver_pad(&driver, SDL_CONTROLLER_BUTTON_RIGHTSHOULDER);
    }
    assert_ptr_equal(driver_screen(&driver), &CODEX_SCREEN);
    driver_close(&driver);
}

TEST(a_thing_is_used_by_a_click_on_a_card_or_by_enter)
{
    for (int by_key = 0; by_key < 2; by_key++) {
        Driver driver;
        driver_open_builds(&driver, &USUAL);
        const View *view = &explore_to(&driver, OFFER_NONE)->view;
        int hero = by_key ? 0 : 3;
        int strength = view->units[hero].stats.strength;
        driver_key(&driver, SDLK_1);
        driver_click_hotspot(&driver, ACTION_PICK_THING, place_in_satchel(&view->campaign.build, WHETSTONE));
        if (by_key)
            driver_key(&driver, SDLK_RETURN);
        else
            driver_click_hotspot(&driver, (Action)(ACTION_HERO_1 + hero), 0);
        assert_int_equal(view->units[hero].stats.strength, strength + 1);
        driver_close(&driver);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_shop_asks_before_it_sells_and_stays_open),
        cmocka_unit_test(a_shrine_outlasts_the_menu_and_a_continue_and_a_controller_trades),
        cmocka_unit_test(a_reward_waits_for_the_last_blow_and_no_key_of_the_fight_takes_it),
        cmocka_unit_test(a_thing_is_used_by_the_hero_that_is_clicked),
        cmocka_unit_test(a_controller_throws_a_thing_as_it_was_previewed),
        cmocka_unit_test(a_throw_is_aimed_from_afar_and_names_the_relic_that_changes_it),
        cmocka_unit_test(an_ability_on_the_heros_own_tile_is_confirmed_anywhere),
        cmocka_unit_test(badges_of_relics_do_not_pile_up),
        cmocka_unit_test(the_draft_keeps_locks_but_for_a_typed_seed_or_the_setting),
        cmocka_unit_test(a_win_has_an_ending_a_deed_and_a_summary_and_the_next_run_is_one_press),
        cmocka_unit_test(every_page_of_the_codex_fits_a_small_window),
        cmocka_unit_test(a_thing_is_used_by_a_click_on_a_card_or_by_enter),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
