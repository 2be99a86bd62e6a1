#include "ui/bench/bench.h"

void picker_begin(Bench *bench, const char *title, void (*pick)(Bench *bench, int which, int row), int which)
{
    bench->picker = (Picker){.title = title, .pick = pick, .which = which};
}

void picker_add(Bench *bench, const char *name, const char *note, bool is_current)
{
    Picker *picker = &bench->picker;
    if (picker->count == MENU_MOST_ROWS)
        return;
    picker->current = is_current ? picker->count : picker->current;
    picker->notes[picker->count] = words("%s", note ? note : "");
    text_print(picker->names[picker->count++], CONTROL_TEXT_SIZE, "%s", name);
}

void picker_offer(Bench *bench, int step)
{
    const Picker *picker = &bench->picker;
    App *app = bench->app;
    if (step) {
        picker->pick(bench, picker->which, menu_cycle(picker->current, step, picker->count));
        return;
    }
    app_open(app, &PICK_SCREEN);
    app->cursors[app->screen_count - 1].focus = picker->current;
}

static void fill(const App *app, Menu *menu)
{
    const Picker *picker = &app->bench->picker;
    for (int i = 0; i < picker->count; i++)
        menu_button(menu, i, picker->names[i], NULL)->note =
            picker->notes[i].text[0] ? picker->notes[i].text : NULL;
}

static void choose(App *app, int row, int step)
{
    (void)step;
    app_back(app);
    app->bench->picker.pick(app->bench, app->bench->picker.which, row);
}

static bool input(App *app, const Input *given)
{
    if (given->kind == INPUT_CLICK)
        app_back(app); /* outside the dialog */
    return given->kind == INPUT_CLICK;
}

static void draw(App *app, const Menu *menu, MenuCursor *cursor)
{
    menu_draw_dialog(&app->ui, menu, cursor, 480, app->bench->picker.title, NULL);
}

const Screen PICK_SCREEN = {.draw = draw, .input = input, .fill = fill, .choose = choose};
