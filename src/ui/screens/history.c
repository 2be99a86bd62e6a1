/* Past runs, to watch or to play again. */
#include "record/history.h"
#include "base/seed.h"
#include "base/text.h"
#include "record/user_files.h"
#include "ui/replay/viewer.h"
#include "ui/words.h"

enum { BACK = -1, WATCH, PLAY_AGAIN };

typedef struct {
    History history;
    int chosen;
} HistoryState;

static HistoryState *state_of(const App *app)
{
    return app_screen_state(app, &HISTORY_SCREEN);
}

static void fill(const App *app, Menu *menu)
{
    static const char *const labels[] = {"Won", "Lost", "Abandoned", "Unreliable"};
    static const char *const icons[] = {"check", "skull", "cross", "warning"};
    for (int i = 0; i < state_of(app)->history.count; i++) {
        const PastRun *run = &state_of(app)->history.runs[i];
        SeedText seed = seed_to_text(run->seed);
        Words where =
            run->mode == MODE_CLASSIC && run->depth == 1 ? words("classic") : words("floor %d", run->depth);
        MenuRow *row = menu_value(menu, i, ROW_BUTTON, labels[run->outcome],
                                  "%s, %s%s, %s" MIDDLE_DOT "%s" MIDDLE_DOT "seed %s", where.text,
                                  DIFFICULTY_NAMES[run->difficulty], run->ranked ? "" : ", unranked",
                                  words_for_count(run->turns, "turn", "turns").text, run->date, seed.digits);
        row->icon = icons[run->outcome];
        row->note = run->warning[0] ? run->warning : "Choose a run to watch it, or to play its seed again.";
    }
    menu_button(menu, BACK, "Back", "arrow-left");
}

static void choose(App *app, int id, int step)
{
    (void)step;
    state_of(app)->chosen = id;
    if (id == BACK)
        app_back(app);
    else
        app_open(app, &PAST_RUN_SCREEN);
}

static void draw(App *app, const Menu *menu, MenuCursor *cursor)
{
    menu_draw_dialog(&app->ui, menu, cursor, state_of(app)->history.count ? 780 : 440, "Past runs",
                     state_of(app)->history.count ? NULL : "Runs show here once they have ended.");
}

static void load_history(App *app)
{
    history_load(app->folders.user_folder, &state_of(app)->history);
}

const Screen HISTORY_SCREEN = {
    .draw = draw, .fill = fill, .choose = choose, .state_size = sizeof(HistoryState), .open = load_history};

static void fill_run(const App *app, Menu *menu)
{
    (void)app;
    menu_button(menu, WATCH, "Watch the replay", "eye");
    menu_button(menu, PLAY_AGAIN, "Play this seed again", "undo");
    menu_button(menu, BACK, "Back", "arrow-left");
}

static void choose_for_run(App *app, int id, int step)
{
    (void)step;
    const PastRun *run = &state_of(app)->history.runs[state_of(app)->chosen];
    app_back(app);
    if (id == WATCH) {
        Path log = user_file_path(app->folders.user_folder, "runs", run->log, "");
        replay_viewer_open_file(app, log.text);
    } else if (id == PLAY_AGAIN) {
        app->settings.mode = run->mode;
        app->settings.difficulty = run->difficulty;
        app_back(app);
        new_game_screen_open(app, run->seed);
    }
}

static void draw_run(App *app, const Menu *menu, MenuCursor *cursor)
{
    const PastRun *run = &state_of(app)->history.runs[state_of(app)->chosen];
    Words title = words("The run of %s", run->date);
    char about[sizeof run->log + sizeof run->warning + 64];
    text_print(about, sizeof about, "Its log is runs/%s in your user folder. %s", run->log, run->warning);
    menu_draw_dialog(&app->ui, menu, cursor, 520, title.text, about);
}

const Screen PAST_RUN_SCREEN = {.draw = draw_run, .fill = fill_run, .choose = choose_for_run};
