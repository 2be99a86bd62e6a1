#include "ui/app.h"

/* The other rows have their action as their id. */
enum { BACK = BOUND_ACTION_COUNT, RESET };

typedef struct {
    Action rebinding; /* waiting for its new key */
} KeysState;

static KeysState *state_of(const App *app)
{
    return app_screen_state(app, &KEYS_SCREEN);
}

static void fill(const App *app, Menu *menu)
{
    for (Action action = ACTION_UP; action < BOUND_ACTION_COUNT; action++) {
        KeyLabel keys = keymap_full_label(&app->settings.keys, action);
        bool is_waiting = state_of(app)->rebinding == action;
        menu_value(menu, (int)action, ROW_FIELD, action_title(action), "%s",
                   is_waiting ? "Press a key" : keys.text)
            ->note = is_waiting
                         ? "Esc or a click leaves it as it is."
                         : "Choose a row, then press its new key. If that key is in use, the two swap.";
    }
    menu_button(menu, RESET, "Restore the usual keys", "undo");
    menu_button(menu, BACK, "Back", "arrow-left");
}

static void choose(App *app, int id, int step)
{
    (void)step;
    if (id == BACK) {
        app_back(app);
    } else if (id == RESET) {
        app->settings.keys = keymap_default();
        app->settings_changed = true;
    } else {
        state_of(app)->rebinding = (Action)id;
    }
}

static bool input(App *app, const Input *given)
{
    if (state_of(app)->rebinding == ACTION_NONE)
        return false;
    bool is_key = given->device == DEVICE_KEYBOARD;
    if (given->kind == INPUT_POINT || given->is_repeat || (is_key && !given->key))
        return true;
    if (is_key && given->key != SDLK_ESCAPE) {
        keymap_bind(&app->settings.keys, state_of(app)->rebinding, given->key);
        app->settings_changed = true;
    }
    state_of(app)->rebinding = ACTION_NONE;
    return true;
}

static void draw(App *app, const Menu *menu, MenuCursor *cursor)
{
    menu_draw_dialog(&app->ui, menu, cursor, 580, "Keys", NULL);
}

const Screen KEYS_SCREEN = {
    .draw = draw, .input = input, .fill = fill, .choose = choose, .state_size = sizeof(KeysState)};
