/* Sends seeded random input to every screen. For a long run: ui_monkey_thread FIRST_SEED SEEDS STEPS */
#include "base/memory.h"
#include "base/random.h"
#include "ui/driver.h"
#include "ui/replay/viewer.h"
#include "ui/screens/draft.h"

typedef struct {
    long first_seed, seeds, steps;
} Plan;

static const char *const DROPS[] = {TESTS_DIR "/levels/ok-two-keys.json",
                                    TESTS_DIR "/levels/bad-split-room.json",
                                    TESTS_DIR "/levels/bad-short-row.json",
                                    TESTS_DIR "/recipes/quick.json",
                                    TESTS_DIR "/kept/version-1/person.jsonl",
                                    TESTS_DIR "/kept/version-1/quest.tmj",
                                    TESTS_DIR "/levels/bad-door-with-one-tile.json",
                                    TESTS_DIR "/levels"};

static SDL_Point random_pixel(const App *app, Random *random)
{
    const Ui *ui = &app->ui;
    Rect area = ui->hotspot_count && random_chance(random, 0.6)
                    ? ui->hotspots[random_below(random, ui->hotspot_count)].pixels
                    : rect_inset(ui->window, -20);
    int x = area.x + random_below(random, SDL_max(area.w, 1));
    return (SDL_Point){x, area.y + random_below(random, SDL_max(area.h, 1))};
}

static SDL_Event random_key(Random *random)
{
    static const SDL_Keycode specials[] = {SDLK_UP,       SDLK_DOWN,      SDLK_LEFT,  SDLK_RIGHT, SDLK_RETURN,
                                           SDLK_RETURN,   SDLK_SPACE,     SDLK_TAB,   SDLK_F8,    SDLK_PAGEUP,
                                           SDLK_PAGEDOWN, SDLK_BACKSPACE, SDLK_ESCAPE};
    static const char plain[] = "xxgfferzybcdlmnpqstv0123456789";
    SDL_Keycode key = random_chance(random, 0.45) ? specials[random_below(random, COUNT_OF(specials))]
                                                  : plain[random_below(random, COUNT_OF(plain) - 1)];
    int manner = random_below(random, 12);
    return (SDL_Event){.key = {SDL_KEYDOWN, .repeat = manner == 0,
                               .keysym = {SDL_GetScancodeFromKey(key), key,
                                          .mod = manner == 1   ? KMOD_LCTRL
                                                 : manner == 2 ? KMOD_LSHIFT
                                                               : KMOD_NONE}}};
}

static SDL_Event random_event(const App *app, Random *random)
{
    static const char *const texts[] = {
        "7", "-1", "0,5", "?", "\xd0\xb6\xe6\x97\xa5", "99999999999999999999", "%s%n", " "};
    SDL_Point at = random_pixel(app, random);
    int kind = random_below(random, 100);
    int which = random_below(random, 840);
    if (kind < 36)
        return random_key(random);
    if (kind < 70) {
        bool is_down = kind < 60;
        return (SDL_Event){.button = {is_down ? SDL_MOUSEBUTTONDOWN : SDL_MOUSEBUTTONUP,
                                      .button = which % 12 ? SDL_BUTTON_LEFT : SDL_BUTTON_RIGHT,
                                      .state = is_down, .x = at.x, .y = at.y}};
    }
    if (kind < 86)
        return (SDL_Event){
            .motion = {SDL_MOUSEMOTION, .state = which % 4 ? 0 : SDL_BUTTON_RMASK, .x = at.x, .y = at.y}};
    if (kind < 90)
        return (SDL_Event){.wheel = {SDL_MOUSEWHEEL, .y = which % 5 - 2}};
    if (kind < 94)
        return (SDL_Event){.cbutton = {SDL_CONTROLLERBUTTONDOWN,
                                       .button = (Uint8)(which % SDL_CONTROLLER_BUTTON_MISC1),
                                       .state = which % 4 > 0}};
    SDL_Event typed = {.type = SDL_TEXTINPUT};
    text_print(typed.text.text, sizeof typed.text.text, "%s", texts[which % COUNT_OF(texts)]);
    return typed;
}

/* Chance alone would seldom get as far as these. */
static void visit(Driver *driver, int place)
{
    static const Screen *const over_title[] = {&NEW_GAME_SCREEN, &SETTINGS_SCREEN, &KEYS_SCREEN, &HELP_SCREEN,
                                               &HISTORY_SCREEN};
    static const Screen *const over_play[] = {&PAUSE_SCREEN, &REGENERATE_SCREEN, &ABANDON_SCREEN, &END_SCREEN,
                                              &RATING_SCREEN};
    App *app = driver->app;
    Path level = path_join(TESTS_DIR "/levels", place % 2 ? "gallery.json" : "duel.json");
    if (place < COUNT_OF(over_title)) {
        app_show_title(app);
        app_open(app, over_title[place]);
    } else if ((place -= COUNT_OF(over_title)) < TAB_COUNT) {
        workbench_screen_open_dropped(app, TESTS_DIR "/recipes/quick.json");
        files_open(app->workbench_screen, level.text);
        workbench_screen_show_tab(app->workbench_screen, (Tab)place);
    } else if ((place -= TAB_COUNT) == 0) {
        replay_viewer_open_file(app, TESTS_DIR "/kept/version-1/bot.jsonl");
    } else if (place == 1) {
        codex_screen_open(app);
    } else {
        driver->level = level;
        app_start_run(app, &(RunOptions){1, MODE_CAMPAIGN, DIFFICULTY_EASY, TESTS_DIR "/recipes/quick.json",
                                         driver->level.text, .design = place % 2});
        driver_settle(driver);
        if ((place -= 2) < COUNT_OF(over_play))
            app_open(app, over_play[place]);
    }
}

/* The orb lies beside the party, so a few steps lead to the descent. */
static void reach_descent(Driver *driver)
{
    driver->level = path_join(TESTS_DIR "/levels", "orb-at-hand.json");
    driver->app->settings = settings_default();
    app_start_run(driver->app, &(RunOptions){1, MODE_CAMPAIGN, DIFFICULTY_EASY,
                                             TESTS_DIR "/recipes/quick.json", .level = driver->level.text});
    driver_settle(driver);
    driver_key(driver, SDLK_g);
    REQUIRE(driver_screen(driver) == &DESCENT_SCREEN);
}

static void play_at_random(Driver *driver, Random *random, long steps, bool drops_files)
{
    App *app = driver->app;
    for (long step = 0; step < steps; step++) {
        if (step % 3 == 0) {
            app_advance(app, 0.05F);
            app_draw(app);
        }
        SDL_Event event = random_event(app, random);
        app_handle(app, &event);
        if (random_below(random, 300) == 0 && drops_files)
            driver_drop(driver, DROPS[random_below(random, COUNT_OF(DROPS))]);
        assert_in_range(app->screen_count, 1, MOST_SCREENS);
    }
}

TEST(random_input_breaks_no_fight_against_a_warband)
{
    enum { BOUTS = 12 };
    const Plan *plan = *state;
    for (long seed = plan->first_seed; seed < plan->first_seed + plan->seeds; seed++) {
        Driver driver;
        driver_open_shipped(&driver, (uint64_t)seed, 1 + (int)((seed + 3) % 6));
        App *app = driver.app;
        Random random = random_split((uint64_t)seed, "monkey", 1);
        SDL_SetWindowSize(app->window.handle, UI_LEAST_WIDTH, UI_LEAST_HEIGHT);
        int fights = 0;
        for (int bout = 0; bout < BOUTS && app->screens[0] == &PLAY_SCREEN && play_is_on(app->play); bout++) {
            app_show(app, &PLAY_SCREEN);
            for (int i = 0; i < 20 && play_is_on(app->play) && !view_in_fight(&app->play->view); i++) {
                play_travel(app->play, TRAVEL_EXPLORE, app->play->selection.hero, app->play->goal);
                driver_settle(&driver);
                if (driver_screen(&driver) == &OFFER_SCREEN) {
                    play_command(app->play, command_choose(0));
                    app_back(app);
                }
            }
            fights += view_in_fight(&app->play->view);
            play_at_random(&driver, &random, plan->steps, false);
        }
        assert_true(fights > 0);
        driver_close(&driver);
    }
}

TEST(random_input_breaks_no_offer_draft_or_summary)
{
    enum { PLACES = 8 };
    const Plan *plan = *state;
    for (long seed = plan->first_seed; seed < plan->first_seed + plan->seeds; seed++) {
        Random random = random_split((uint64_t)seed, "monkey", 2);
        for (int place = 0; place < PLACES; place++) {
            Driver driver;
            driver_open_builds(&driver, &(PartyDraft){.given = 3});
            App *app = driver.app;
            /* Exploring leads to the shop, the shrine, the banner, and the fight with a satchel. */
            for (int i = 0; i <= place && i < 5; i++) {
                if (driver_screen(&driver) == &OFFER_SCREEN)
                    driver_leave_offer(&driver);
                driver_key(&driver, SDLK_x);
            }
            if (place == 5)
                codex_screen_open(app);
            if (place == 6)
                app_open(app, &END_SCREEN);
            if (place == 7) {
                app_show_title(app);
                app_open(app, &NEW_GAME_SCREEN);
                draft_screen_open(app, false);
            }
            play_at_random(&driver, &random, plan->steps, false);
            driver_close(&driver);
        }
    }
}

TEST(random_input_breaks_no_screen)
{
    enum { PLACES = 22 };
    const Plan *plan = *state;
    for (long seed = plan->first_seed; seed < plan->first_seed + plan->seeds; seed++) {
        Driver driver;
        driver_open(&driver, NULL);
        App *app = driver.app;
        Random random = random_split((uint64_t)seed, "monkey", 0);
        SDL_SetWindowSize(app->window.handle, UI_LEAST_WIDTH, UI_LEAST_HEIGHT);
        for (int place = 0; place <= PLACES; place++) {
            if (place < PLACES)
                visit(&driver, place);
            else
                reach_descent(&driver);
            play_at_random(&driver, &random, plan->steps, true);
        }
        driver_close(&driver);
    }
}

int main(int count, char **arguments)
{
    Plan plan = {1, 1, 45};
    if (count == 4)
        plan = (Plan){strtol(arguments[1], NULL, 10), strtol(arguments[2], NULL, 10),
                      strtol(arguments[3], NULL, 10)};
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_prestate(random_input_breaks_no_screen, &plan),
        cmocka_unit_test_prestate(random_input_breaks_no_offer_draft_or_summary, &plan),
        cmocka_unit_test_prestate(random_input_breaks_no_fight_against_a_warband, &plan)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
