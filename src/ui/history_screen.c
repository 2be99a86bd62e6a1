/* Past runs. Choosing one offers its seed for a new game. */
#include "base/seed.h"
#include "base/text.h"
#include "ui/app.h"
#include "ui/words.h"

enum { BACK = -1 };

static void fill(const App *app, Menu *menu)
{
    static const char *const labels[] = {"Won", "Lost", "Abandoned"};
    static const char *const icons[] = {"check", "skull", "cross"};
    for (int i = 0; i < app->history.count; i++) {
        const PastRun *run = &app->history.runs[i];
        SeedText seed = seed_to_text(run->seed);
        Words where = run->mode == MODE_CLASSIC ? words("classic") : words("floor %d", run->depth);
        MenuRow *row = menu_value(menu, i, ROW_BUTTON, labels[run->outcome],
                                  "%s, %s%s, %d turns" MIDDLE_DOT "%s" MIDDLE_DOT "seed %s", where.text,
                                  DIFFICULTY_NAMES[run->difficulty], run->ranked ? "" : ", unranked",
                                  run->turns, run->date, seed.digits);
        row->icon = icons[run->outcome];
        row->note = "Choose a run to play its seed again.";
    }
    menu_button(menu, BACK, "Back", "arrow-left");
}

static void choose(App *app, int id, int step)
{
    (void)step;
    app_back(app);
    if (id == BACK)
        return;
    const PastRun *run = &app->history.runs[id];
    SeedText seed = seed_to_text(run->seed);
    text_print(app->seed_field, sizeof app->seed_field, "%s", seed.digits);
    app->settings.mode = run->mode;
    app->settings.difficulty = run->difficulty;
    app_open(app, &NEW_GAME_SCREEN);
}

static void draw(App *app, const Menu *menu, MenuCursor *cursor)
{
    menu_draw_dialog(&app->ui, menu, cursor, app->history.count ? 780 : 440, "Past runs",
                     app->history.count ? NULL : "Runs show here once they have ended.");
}

const Screen HISTORY_SCREEN = {.draw = draw, .fill = fill, .choose = choose};
