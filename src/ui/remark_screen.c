/* A playtester's remark, and the rating that is asked for after a floor. */
#include "render/picture.h"
#include "ui/play.h"

enum { WIDTH = 620, PADDING = 24, FIELD_HEIGHT = 190, CELL = 150, CELL_HEIGHT = 64 };
enum { SAVE, CANCEL, SKIP = RATING_STEPS * RATING_STEPS };

void remark_screen_open(Play *play)
{
    App *app = play->app;
    play->is_travelling = false;
    app->remark.text[0] = app->remark.composing[0] = '\0';
    app->remark.picture.length = 0;
    app_compose(app);
    if (!picture_capture(app->window.renderer, &app->remark.picture))
        app->remark.picture.length = 0;
    app_open(app, &REMARK_SCREEN);
}

static void keep_remark(App *app)
{
    Play *play = app->play;
    bool is_pointed = play->has_cursor && view_tile(&play->view, play->cursor).sight != SIGHT_UNKNOWN;
    live_run_note(play->live, is_pointed ? play->cursor : play->view.units[play->selection.hero].at,
                  text_trim(app->remark.text), &app->remark.picture);
    if (play->live->log.failed)
        play_refuse(play, "The log cannot be written, so the remark was not kept.");
    else
        play_toast(play, COLOUR_TEXT, (Artwork){"icons", "quill"}, words("Noted, with a screenshot."));
}

static bool type_remark(App *app, const Input *input)
{
    RemarkPage *page = &app->remark;
    Action action = input->kind == INPUT_RIGHT_CLICK ? ACTION_NONE : menu_action(input);
    if (action == ACTION_CONFIRM && input->with_shift) {
        input_edit_text(&(Input){.typed = "\n"}, page->text, sizeof page->text);
    } else if (action == ACTION_CONFIRM || action == ACTION_MENU) {
        if (action == ACTION_CONFIRM)
            keep_remark(app);
        app_back(app);
    } else if (input_edit_text(input, page->text, sizeof page->text)) {
        page->composing[0] = '\0';
    }
    return true;
}

static void draw_remark(App *app, const Menu *menu, MenuCursor *cursor)
{
    (void)menu;
    (void)cursor;
    Ui *ui = &app->ui;
    Rect panel = rect_around((SDL_Point){ui->width / 2, ui->height / 2}, WIDTH, FIELD_HEIGHT + 160);
    Rect inner = rect_inset(panel, PADDING);
    Rect field = {inner.x, inner.y + 62, inner.w, FIELD_HEIGHT};
    ui_panel(ui, panel, COLOUR_PANEL, COLOUR_EDGE);
    ui_text(ui, (Rect){inner.x, inner.y - 6, inner.w, 34}, style_bold(26, COLOUR_GOLD), "A remark on turn %d",
            app->play->view.turn);
    ui_text(ui, (Rect){inner.x, inner.y + 30, inner.w, 20}, style_plain(14, COLOUR_MUTED),
            "It goes into the run's log with a screenshot. Shift+Enter begins a new line.");
    ui_fill(ui, field, 6, COLOUR_VOID);
    char shown[sizeof app->remark.text + sizeof app->remark.composing + 1];
    text_print(shown, sizeof shown, "%s%s|", app->remark.text, app->remark.composing);
    TextStyle style = style_plain(16, COLOUR_TEXT);
    int overflow = SDL_max(ui_paragraph_height(ui, field.w - 20, style, shown) - field.h + 16, 0);
    Rect clip = ui_pixels(ui, field);
    SDL_SetTextInputRect(&clip);
    SDL_RenderSetClipRect(ui->canvas->renderer, &clip);
    ui_paragraph(ui, field.x + 10, field.y + 8 - overflow, field.w - 20, style, shown);
    SDL_RenderSetClipRect(ui->canvas->renderer, NULL);
    Rect button = {inner.x + inner.w - 170, field.y + field.h + 14, 170, 38};
    ui_tab(ui, button, "Keep (Enter)", true, ACTION_CONFIRM, SAVE);
    button.x = inner.x;
    ui_tab(ui, button, "Discard (Esc)", false, ACTION_MENU, CANCEL);
}

const Screen REMARK_SCREEN = {.draw = draw_remark, .input = type_remark};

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
