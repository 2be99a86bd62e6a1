/* The rating that a playtester is asked for after a floor. */
#include "ui/play/play.h"

enum { PADDING = 24, CELL = 150, CELL_HEIGHT = 64, SKIP = RATING_STEPS * RATING_STEPS };

/* The nine answers lie as the digits do on a number pad, so that one key gives both. */
static int cell_of_key(Keystroke key)
{
    return key >= '1' && key <= '9' ? key - '1' : key >= SDLK_KP_1 && key <= SDLK_KP_9 ? key - SDLK_KP_1 : -1;
}

static bool rate(App *app, const Input *input)
{
    Action action = menu_action(input);
    int *focus = &app->cursors[app->screen_count - 1].focus; /* from 1; 0 until an arrow is pressed */
    int cell = input->is_repeat ? -1 : cell_of_key(input->key);
    if (cell < 0 && action >= ACTION_UP && action <= ACTION_LEFT) {
        Point at = point_step(point_at_index(*focus - 1, RATING_STEPS),
                              action == ACTION_UP     ? SOUTH
                              : action == ACTION_DOWN ? NORTH
                                                      : (Direction)(action - ACTION_UP));
        *focus = !*focus                                        ? 5
                 : point_inside(at, RATING_STEPS, RATING_STEPS) ? point_index(at, RATING_STEPS) + 1
                                                                : *focus;
        return true;
    }
    if (cell < 0 && action == ACTION_CONFIRM)
        cell = input->device == DEVICE_MOUSE ? input->index : *focus ? *focus - 1 : SKIP;
    if (cell < 0 && action != ACTION_MENU)
        return false;
    if (cell >= 0 && cell != SKIP)
        live_run_rate(app->play->live,
                      (Rating){cell / RATING_STEPS + 1, cell % RATING_STEPS + 1, app->settings.blind});
    app_sound(app, SOUND_SELECT);
    app_back(app);
    return true;
}

static void draw_rating(App *app, const Menu *menu, MenuCursor *cursor)
{
    (void)menu;
    static const char *const funs[RATING_STEPS] = {"Dull", "Fine", "Fun"};
    static const char *const difficulties[RATING_STEPS] = {"too easy", "about right", "too hard"};
    Ui *ui = &app->ui;
    Rect panel =
        rect_around((SDL_Point){ui->width / 2, ui->height / 2}, RATING_STEPS * (CELL + 6) - 6 + 2 * PADDING,
                    RATING_STEPS * (CELL_HEIGHT + 6) + 136);
    Rect inner = rect_inset(panel, PADDING);
    ui_panel(ui, panel, COLOUR_PANEL, COLOUR_EDGE);
    ui_text(ui, (Rect){inner.x, inner.y - 6, inner.w, 34}, style_bold(26, COLOUR_GOLD),
            "How was that floor?");
    for (int cell = 0; cell < SKIP; cell++) {
        Rect box = {inner.x + cell % RATING_STEPS * (CELL + 6),
                    inner.y + 44 + (RATING_STEPS - 1 - cell / RATING_STEPS) * (CELL_HEIGHT + 6), CELL,
                    CELL_HEIGHT};
        Words key = words("%d", cell + 1);
        ui_tab(ui, box, "", cursor->focus == cell + 1, ACTION_CONFIRM, cell);
        ui_keycap(ui, (SDL_Point){box.x + 20, box.y + box.h / 2}, key.text);
        ui_text(ui, (Rect){box.x + 42, box.y + 10, box.w - 46, 24}, style_bold(18, COLOUR_TEXT), "%s",
                funs[cell / RATING_STEPS]);
        ui_text(ui, (Rect){box.x + 42, box.y + 33, box.w - 46, 20}, style_plain(15, COLOUR_MUTED), "%s",
                difficulties[cell % RATING_STEPS]);
    }
    ui_tab(ui, (Rect){inner.x, inner.y + inner.h - 34, inner.w, 36}, "Skip (Esc)", false, ACTION_CONFIRM,
           SKIP);
}

const Screen RATING_SCREEN = {.draw = draw_rating, .input = rate};
