/* The menu during a run, and the two questions that it may ask. */
#include "base/seed.h"
#include "ui/play/play.h"
#include "ui/workbench/screen.h"

enum {
    RESUME,
    HELP,
    CODEX,
    SETTINGS,
    COPY_SEED,
    REMARK,
    REGENERATE,
    WORKBENCH,
    ABANDON,
    TITLE,
    QUIT,
    YES,
    NO
};

typedef struct {
    bool is_seed_copied;
} PauseState;

static PauseState *state_of(const App *app)
{
    return app_screen_state(app, &PAUSE_SCREEN);
}

static void fill(const App *app, Menu *menu)
{
    bool is_saved = !app->play->live->design;
    SeedText seed = seed_to_text(app->play->live->run->arrival.seed);
    menu_button(menu, RESUME, "Resume", "arrow-right");
    menu_button(menu, HELP, "How to play", "help");
    menu_button(menu, CODEX, app->play->view.has_builds ? "Party and codex" : "Codex", "book");
    menu_button(menu, SETTINGS, "Settings", "menu");
    menu_value(menu, COPY_SEED, ROW_BUTTON, state_of(app)->is_seed_copied ? "Seed copied" : "Copy seed", "%s",
               seed.digits)
        ->icon = "copy";
    if (app->settings.playtesting && app->play->floor_result.status == FLOOR_READY)
        menu_button(menu, REMARK, "Note a remark", "quill");
    if (!is_saved)
        menu_button(menu, WORKBENCH, "Workbench", "sliders");
    if (app->play->live->is_test_run)
        return;
    if (app->play->view.outcome == OUTCOME_PLAYING || app->play->floor_result.status == FLOOR_FAILED)
        menu_button(menu, REGENERATE, "Regenerate this floor", "regenerate");
    menu_button(menu, ABANDON, "Abandon the run", "skull");
    menu_button(menu, TITLE, is_saved ? "Save and go to the title" : "Go to the title", "arrow-left");
    menu_button(menu, QUIT, is_saved ? "Save and quit" : "Quit", "cross");
}

static void return_to_play(App *app)
{
    while (app->screen_count > 1)
        app_back(app);
}

static void choose(App *app, int id, int step)
{
    (void)step;
    switch (id) {
    case RESUME: app_back(app); break;
    case HELP: app_open(app, &HELP_SCREEN); break;
    case CODEX: codex_screen_open(app); break;
    case SETTINGS: app_open(app, &SETTINGS_SCREEN); break;
    case COPY_SEED: state_of(app)->is_seed_copied = app_copy_seed(app); break;
    case REGENERATE: app_open(app, &REGENERATE_SCREEN); break;
    case REMARK:
        app_back(app);
        remark_screen_open(app->play);
        break;
    case WORKBENCH: workbench_screen_open(app); break;
    case ABANDON: app_open(app, &ABANDON_SCREEN); break;
    case TITLE: app_show_title(app); break;
    default: app->quitting = true; break;
    }
}

static void draw(App *app, const Menu *menu, MenuCursor *cursor)
{
    menu_draw_dialog(&app->ui, menu, cursor, 420, "Paused", NULL);
}

static void reset(App *app)
{
    state_of(app)->is_seed_copied = false;
}

const Screen PAUSE_SCREEN = {
    .draw = draw, .fill = fill, .choose = choose, .state_size = sizeof(PauseState), .open = reset};

static void fill_regenerate(const App *app, Menu *menu)
{
    menu_button(menu, NO, "Keep this floor", "arrow-left");
    KeyLabel again = ui_key_label(&app->ui, ACTION_REGENERATE);
    menu_value(menu, YES, ROW_BUTTON, "Regenerate", "%s%s", again.text, again.text[0] ? " again" : "")->icon =
        "regenerate";
}

static void choose_regenerate(App *app, int id, int step)
{
    (void)step;
    if (id == YES)
        play_regenerate(app->play);
    return_to_play(app);
}

static bool answer_regenerate(App *app, const Input *input)
{
    bool yes = input->action == ACTION_REGENERATE || input->key == SDLK_y;
    if (input->is_repeat || (!yes && input->key != SDLK_n))
        return false;
    choose_regenerate(app, yes ? YES : NO, 0);
    return true;
}

static void draw_regenerate(App *app, const Menu *menu, MenuCursor *cursor)
{
    menu_draw_dialog(&app->ui, menu, cursor, 440, "Regenerate this floor?",
                     "This floor is replaced by a new one, and all that happened on it is undone. The run is "
                     "then marked as unranked: a win no longer counts as a fair one.");
}

const Screen REGENERATE_SCREEN = {.draw = draw_regenerate,
                                  .input = answer_regenerate,
                                  .fill = fill_regenerate,
                                  .choose = choose_regenerate};

static void fill_abandon(const App *app, Menu *menu)
{
    (void)app;
    menu_button(menu, NO, "Keep playing", "arrow-left");
    menu_button(menu, YES, "Abandon the run", "skull");
}

static void choose_abandon(App *app, int id, int step)
{
    (void)step;
    return_to_play(app);
    if (id == YES) {
        live_run_abandon(app->play->live);
        app_show_title(app);
    }
}

static void draw_abandon(App *app, const Menu *menu, MenuCursor *cursor)
{
    menu_draw_dialog(&app->ui, menu, cursor, 440, "Abandon the run?",
                     "Its save is deleted, and it cannot be continued.");
}

const Screen ABANDON_SCREEN = {.draw = draw_abandon, .fill = fill_abandon, .choose = choose_abandon};
