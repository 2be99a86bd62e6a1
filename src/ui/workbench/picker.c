#include "ui/workbench/screen.h"

void picker_begin(WorkbenchScreen *screen, const char *title,
                  void (*pick)(WorkbenchScreen *screen, int which, int row), int which)
{
    screen->picker = (Picker){.title = title, .pick = pick, .which = which};
}

void picker_add(WorkbenchScreen *screen, const char *name, const char *note, bool is_current)
{
    Picker *picker = &screen->picker;
    if (picker->count == MENU_MOST_ROWS)
        return;
    picker->current = is_current ? picker->count : picker->current;
    picker->notes[picker->count] = words("%s", note ? note : "");
    text_print(picker->names[picker->count++], CONTROL_TEXT_SIZE, "%s", name);
}

void picker_offer(WorkbenchScreen *screen, int step)
{
    const Picker *picker = &screen->picker;
    App *app = screen->app;
    if (step) {
        picker->pick(screen, picker->which, menu_cycle(picker->current, step, picker->count));
        return;
    }
    app_open(app, &PICK_SCREEN);
    app->cursors[app->screen_count - 1].focus = picker->current;
}

static void fill(const App *app, Menu *menu)
{
    const Picker *picker = &app->workbench_screen->picker;
    for (int i = 0; i < picker->count; i++)
        menu_button(menu, i, picker->names[i], NULL)->note =
            picker->notes[i].text[0] ? picker->notes[i].text : NULL;
}

static void choose(App *app, int row, int step)
{
    (void)step;
    app_back(app);
    app->workbench_screen->picker.pick(app->workbench_screen, app->workbench_screen->picker.which, row);
}

static bool input(App *app, const Input *given)
{
    if (given->kind == INPUT_CLICK)
        app_back(app); /* outside the dialog */
    return given->kind == INPUT_CLICK;
}

static void draw(App *app, const Menu *menu, MenuCursor *cursor)
{
    menu_draw_dialog(&app->ui, menu, cursor, 480, app->workbench_screen->picker.title, NULL);
}

const Screen PICK_SCREEN = {.draw = draw, .input = input, .fill = fill, .choose = choose};
