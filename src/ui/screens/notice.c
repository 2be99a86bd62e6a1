/* Tells the player that something went wrong. */
#include "ui/app.h"

typedef struct {
    const char *title;
    Error notice;
} NoticeState;

static NoticeState *state_of(const App *app)
{
    return app_screen_state(app, &NOTICE_SCREEN);
}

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
    menu_draw_dialog(&app->ui, menu, cursor, 640, state_of(app)->title, state_of(app)->notice.message);
}

void notice_screen_open(App *app, const char *title, const Error *error)
{
    NoticeState *state = state_of(app);
    if (app->screens[app->screen_count - 1] == &NOTICE_SCREEN) {
        Error earlier = state->notice;
        error_set(&state->notice, "%s\n\n%s", earlier.message, error->message);
        return;
    }
    *state = (NoticeState){title, *error};
    app_open(app, &NOTICE_SCREEN);
}

const Screen NOTICE_SCREEN = {
    .draw = draw, .fill = fill, .choose = choose, .state_size = sizeof(NoticeState)};
