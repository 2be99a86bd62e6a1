#include "ui/driver.h"

#include "base/text.h"
#include "ui/replay/viewer.h"

static void start(Driver *driver, const RunOptions *options)
{
    SDL_setenv("SDL_VIDEODRIVER", "dummy", true);
    SDL_setenv("SDL_AUDIODRIVER", "none", true);
    SDL_setenv("SDL_RENDER_DRIVER", "software", true);
    SDL_setenv("SDL_JOYSTICK_ALLOW_BACKGROUND_EVENTS", "1", true);
    AppFolders folders = {{shipped_data().shipped, driver->data ? driver->data : TESTS_DIR "/data"},
                          SHARE_DIR "/assets",
                          driver->folder.text};
    Error error;
    driver->app = app_new(folders, options, &error);
    REQUIRE_OK(driver->app, error);
    SDL_SetWindowSize(driver->app->window.handle, 1280, 720);
    driver_settle(driver);
}

void driver_open(Driver *driver, const char *level)
{
    *driver = (Driver){.folder = scratch_folder()};
    driver->level = path_join(TESTS_DIR "/levels", level ? level : "");
    RunOptions options = {1, MODE_CLASSIC, DIFFICULTY_NORMAL, TESTS_DIR "/recipes/quick.json",
                          .level = driver->level.text};
    start(driver, level ? &options : NULL);
}

void driver_open_campaign(Driver *driver, uint64_t seed)
{
    *driver = (Driver){.folder = scratch_folder()};
    start(driver,
          &(RunOptions){seed, MODE_CAMPAIGN, DIFFICULTY_EASY, .recipe = TESTS_DIR "/recipes/quick.json"});
}

void driver_open_warband(Driver *driver)
{
    *driver = (Driver){.folder = scratch_folder(), .data = TESTS_DIR "/data/warbands"};
    start(driver, &(RunOptions){1, MODE_CAMPAIGN, DIFFICULTY_NORMAL, TESTS_DIR "/recipes/quick.json",
                                .level = TESTS_DIR "/levels/warband-call.json"});
}

void driver_open_builds(Driver *driver, const PartyDraft *draft)
{
    *driver = (Driver){.folder = scratch_folder(), .data = TESTS_DIR "/data/builds"};
    RunOptions options = {1,
                          MODE_CAMPAIGN,
                          DIFFICULTY_NORMAL,
                          TESTS_DIR "/recipes/quick.json",
                          .level = TESTS_DIR "/levels/warband-offers.json",
                          .draft = draft ? *draft : (PartyDraft){.rank = 0}};
    start(driver, draft ? &options : NULL);
}

void driver_open_shipped(Driver *driver, uint64_t seed, int depth)
{
    *driver = (Driver){.folder = scratch_folder()};
    write_brief_evolution(driver->folder.text);
    driver->data = driver->folder.text;
    start(driver, &(RunOptions){seed, MODE_CAMPAIGN, DIFFICULTY_NORMAL, "vaults", .depth = depth});
}

void driver_restart(Driver *driver)
{
    app_free(driver->app);
    start(driver, NULL);
}

void driver_close(Driver *driver)
{
    app_free(driver->app);
    scratch_remove(driver->folder.text);
}

void driver_settle(Driver *driver)
{
    App *app = driver->app;
    for (int steps = 0;; steps++) {
        SDL_Event event;
        while (SDL_PollEvent(&event))
            app_handle(app, &event);
        app_advance(app, 0.1F);
        if (!app->was_moving)
            break;
        bool is_at_workbench = app->screens[0] == &WORKBENCH_SCREEN;
        const Play *shown = app->replay ? app->replay->play : app->play;
        if (is_at_workbench ? app->workbench_screen->tilemap_is_behind : shown && shown->tilemap_is_behind)
            app_draw(app);
        if (is_at_workbench ? app->workbench_screen->workbench->work != WORK_NONE
                            : app->play && app->play->floor_result.status == FLOOR_COMING) {
            SDL_Delay(2);
            steps = 0;
        }
        REQUIRE(steps < 5000);
    }
    app_draw(app);
}

void driver_key(Driver *driver, SDL_Keycode key)
{
    app_handle(driver->app,
               &(SDL_Event){.key = {SDL_KEYDOWN, .keysym = {SDL_GetScancodeFromKey(key), .sym = key}}});
    driver_settle(driver);
}

void driver_pad(Driver *driver, SDL_GameControllerButton button)
{
    app_handle(driver->app, &(SDL_Event){.cbutton = {SDL_CONTROLLERBUTTONDOWN, .button = (Uint8)button,
                                                     .state = SDL_PRESSED}});
    app_handle(driver->app, &(SDL_Event){.cbutton = {SDL_CONTROLLERBUTTONUP, .button = (Uint8)button}});
    driver_settle(driver);
}

void driver_type(Driver *driver, const char *text)
{
    SDL_Event event = {.type = SDL_TEXTINPUT};
    text_print(event.text.text, sizeof event.text.text, "%s", text);
    app_handle(driver->app, &event);
    driver_settle(driver);
}

static void press_button(Driver *driver, SDL_Point pixel, bool is_down)
{
    app_handle(
        driver->app,
        &(SDL_Event){.button = {is_down ? SDL_MOUSEBUTTONDOWN : SDL_MOUSEBUTTONUP, .button = SDL_BUTTON_LEFT,
                                .state = is_down ? SDL_PRESSED : SDL_RELEASED, .x = pixel.x, .y = pixel.y}});
}

void driver_click(Driver *driver, SDL_Point pixel)
{
    press_button(driver, pixel, true);
    press_button(driver, pixel, false);
    driver_settle(driver);
}

void driver_drop(Driver *driver, const char *path)
{
    /* Through the queue, which owns the text until the app frees it. */
    SDL_Event event = {.type = SDL_DROPFILE};
    event.drop.file = SDL_strdup(path);
    SDL_PushEvent(&event);
    while (SDL_PollEvent(&event))
        app_handle(driver->app, &event);
}

void driver_drag(Driver *driver, SDL_Point from, SDL_Point to)
{
    enum { MOTIONS = 6 };
    press_button(driver, from, true);
    for (int i = 1; i <= MOTIONS; i++) {
        app_handle(driver->app, &(SDL_Event){.motion = {SDL_MOUSEMOTION, .state = SDL_BUTTON_LMASK,
                                                        .x = from.x + (to.x - from.x) * i / MOTIONS,
                                                        .y = from.y + (to.y - from.y) * i / MOTIONS}});
        app_advance(driver->app, 0.01F);
    }
    press_button(driver, to, false);
    driver_settle(driver);
}

void driver_key_with_control(Driver *driver, SDL_Keycode key)
{
    app_handle(driver->app, &(SDL_Event){.key = {SDL_KEYDOWN, .keysym = {SDL_GetScancodeFromKey(key), key,
                                                                         .mod = KMOD_LCTRL}}});
    driver_settle(driver);
}

const Control *driver_control(const Controls *controls, const char *label)
{
    int found = 0;
    while (found < controls->count && strcmp(controls->list[found].label, label) != 0)
        found++;
    REQUIRE(found < controls->count);
    return &controls->list[found];
}

void driver_click_control(Driver *driver, const Controls *controls, const char *label)
{
    driver_click_hotspot(driver, ACTION_CONTROL, (int)(driver_control(controls, label) - controls->list));
}

void driver_click_tile(Driver *driver, Point at)
{
    driver_click(driver, rect_middle(viewport_tile(camera_viewport(&driver->app->play->camera), at)));
}

void driver_click_hotspot(Driver *driver, Action action, int index)
{
    const Ui *ui = &driver->app->ui;
    int found = 0;
    while (found < ui->hotspot_count &&
           (ui->hotspots[found].action != action || ui->hotspots[found].index != index))
        found++;
    REQUIRE(found < ui->hotspot_count);
    driver_click(driver, rect_middle(ui->hotspots[found].pixels));
}

void driver_leave_offer(Driver *driver)
{
    bool is_shop = driver_view(driver)->offer.kind == OFFER_SHOP;
    driver_click_hotspot(driver, ACTION_CONFIRM, MOST_CARDS);
    if (!is_shop)
        driver_click_hotspot(driver, ACTION_CONFIRM, MOST_CARDS + 1);
}

void driver_click_row(Driver *driver, const char *label)
{
    Menu menu = {.count = 0};
    driver_screen(driver)->fill(driver->app, &menu);
    int row = 0;
    while (row < menu.count && strcmp(menu.rows[row].label, label) != 0)
        row++;
    driver_click_hotspot(driver, ACTION_CONFIRM, row);
}

const Screen *driver_screen(const Driver *driver)
{
    return driver->app->screens[driver->app->screen_count - 1];
}

const View *driver_view(const Driver *driver)
{
    REQUIRE(driver->app->play);
    return &driver->app->play->view;
}
