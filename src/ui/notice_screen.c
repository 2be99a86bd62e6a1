/* Tells the player that something went wrong. */
#include "ui/app.h"

static void fill(const App *app, Menu *menu)
{
    (void)app;
    menu_button(menu, 0, "OK", "check");
}

static void choose(App *app, int id, int step)
{
    (void)id;
    (void)step;
    app_back(app);
}

static void draw(App *app, const Menu *menu, MenuCursor *cursor)
{
    menu_draw_dialog(&app->ui, menu, cursor, 640, app->notice_title, app->notice.message);
}

const Screen NOTICE_SCREEN = {.draw = draw, .fill = fill, .choose = choose};
