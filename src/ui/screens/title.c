#include "ui/words.h"
#include "ui/workbench/screen.h"

enum { CONTINUE, OTHER_RUN, NEW_GAME, CODEX, HISTORY, WORKBENCH, SETTINGS, HELP, QUIT };

typedef struct {
    SaveList saves;
    int chosen;
} TitleState;

static TitleState *state_of(const App *app)
{
    return app_screen_state(app, &TITLE_SCREEN);
}

static void fill(const App *app, Menu *menu)
{
    if (state_of(app)->saves.count > 0)
        menu_button(menu, CONTINUE, "Continue", "arrow-right");
    if (state_of(app)->saves.count > 1)
        menu_value(menu, OTHER_RUN, ROW_CHOICE, "Saved run", "%d of %d", state_of(app)->chosen + 1,
                   state_of(app)->saves.count);
    menu_button(menu, NEW_GAME, "New game", "sword");
    menu_button(menu, CODEX, "Codex", "book");
    menu_button(menu, HISTORY, "Past runs", "history");
    menu_button(menu, WORKBENCH, "Workbench", "sliders");
    menu_button(menu, SETTINGS, "Settings", "menu");
    menu_button(menu, HELP, "How to play", "help");
    menu_button(menu, QUIT, "Quit", "cross");
}

static void choose(App *app, int id, int step)
{
    switch (id) {
    case CONTINUE: app_resume_run(app, state_of(app)->saves.saves[state_of(app)->chosen].name); break;
    case OTHER_RUN:
        state_of(app)->chosen = menu_cycle(state_of(app)->chosen, step, state_of(app)->saves.count);
        break;
    case NEW_GAME: app_open(app, &NEW_GAME_SCREEN); break;
    case CODEX: codex_screen_open(app); break;
    case HISTORY: app_open(app, &HISTORY_SCREEN); break;
    case WORKBENCH: workbench_screen_open(app); break;
    case SETTINGS: app_open(app, &SETTINGS_SCREEN); break;
    case HELP: app_open(app, &HELP_SCREEN); break;
    default: app->quitting = true; break;
    }
}

static bool input(App *app, const Input *given)
{
    if (given->action == ACTION_HELP)
        app_open(app, &HELP_SCREEN);
    if (given->action == ACTION_DESIGNER && !given->is_repeat)
        workbench_screen_open(app);
    return given->action == ACTION_HELP || given->action == ACTION_DESIGNER;
}

static void draw(App *app, const Menu *menu, MenuCursor *cursor)
{
    Ui *ui = &app->ui;
    canvas_backdrop(ui->canvas, "title", "backdrop", ui->window);
    if (ui->is_covered)
        return;
    int left = ui->width / 14;
    int top = (ui->height - 190 - menu->count * MENU_ROW_HEIGHT) / 2;
    ui_picture(ui, "title", "logo", (Rect){left - 14, top, 480, 105}, 1);
    ui_text(ui, (Rect){left, top + 108, 480, 26}, style_plain(18, COLOUR_MUTED),
            "Five heroes. Hidden types. An evolved dungeon.");
    int menu_top = top + 168;
    if (state_of(app)->saves.count > 0) {
        const Campaign *saved = &state_of(app)->saves.saves[state_of(app)->chosen].campaign;
        Words where = saved->mode == MODE_CLASSIC ? words("Classic") : words("Floor %d", saved->depth);
        Words lives = words_for_count(saved->lives, "life", "lives");
        ui_text(ui, (Rect){left + 2, menu_top - 28, 400, 20}, style_plain(14, COLOUR_TEXT),
                "%s" MIDDLE_DOT "%s" MIDDLE_DOT "%s", where.text,
                saved->build.draft.rank ? words("rank %d", saved->build.draft.rank).text
                                        : DIFFICULTY_NAMES[saved->difficulty],
                lives.text);
    }
    menu_draw(ui, menu, cursor, (Rect){left, menu_top, 300, menu->count * MENU_ROW_HEIGHT});
    ui_text(ui, (Rect){left, ui->height - 34, 300, 20}, style_plain(12, COLOUR_FAINT),
            "Version " EVODELVE_VERSION);
}

static void list_saves(App *app)
{
    TitleState *state = state_of(app);
    state->chosen = 0;
    Error error;
    if (!save_list(app->folders.user_folder, &state->saves, &error))
        app_notify(app, "A saved run could not be opened", &error);
}

int title_screen_save_count(const App *app)
{
    return state_of(app)->saves.count;
}

const Screen TITLE_SCREEN = {.draw = draw,
                             .input = input,
                             .fill = fill,
                             .choose = choose,
                             .state_size = sizeof(TitleState),
                             .open = list_saves};
