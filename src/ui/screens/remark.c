/* A playtester's remark, typed over a screenshot that is kept with it. */
#include "render/picture.h"
#include "ui/play/play.h"

enum { WIDTH = 620, PADDING = 24, FIELD_HEIGHT = 190 };
enum { SAVE, CANCEL };

typedef struct {
    char text[REMARK_SIZE];
    Text picture;
} RemarkPage;

static RemarkPage *state_of(const App *app)
{
    return app_screen_state(app, &REMARK_SCREEN);
}

void remark_screen_open(Play *play)
{
    App *app = play->app;
    play->is_travelling = false;
    state_of(app)->text[0] = '\0';
    state_of(app)->picture.length = 0;
    app_compose(app);
    if (!picture_capture(app->window.renderer, &state_of(app)->picture))
        state_of(app)->picture.length = 0;
    app_open(app, &REMARK_SCREEN);
}

static void keep_remark(App *app)
{
    Play *play = app->play;
    bool is_pointed = play->has_cursor && view_tile(&play->view, play->cursor).sight != SIGHT_UNKNOWN;
    live_run_note(play->live, is_pointed ? play->cursor : play->view.units[play->selection.hero].at,
                  text_trim(state_of(app)->text), &state_of(app)->picture);
    if (play->live->log.failed)
        play_refuse(play, "The log cannot be written, so the remark was not kept.");
    else
        play_toast(play, COLOUR_TEXT, (Artwork){"icons", "quill"}, words("Noted, with a screenshot."));
}

static bool type_remark(App *app, const Input *input)
{
    RemarkPage *page = state_of(app);
    Action action = input->kind == INPUT_RIGHT_CLICK ? ACTION_NONE : menu_action(input);
    if (action == ACTION_CONFIRM && input->with_shift) {
        input_edit_text(&(Input){.typed = "\n"}, page->text, sizeof page->text);
    } else if (action == ACTION_CONFIRM || action == ACTION_MENU) {
        if (action == ACTION_CONFIRM)
            keep_remark(app);
        app_back(app);
    } else {
        input_edit_text(input, page->text, sizeof page->text);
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
    char shown[REMARK_SIZE + UI_COMPOSITION_SIZE];
    text_print(shown, sizeof shown, "%s%s|", state_of(app)->text, ui->composing);
    TextStyle style = style_plain(16, COLOUR_TEXT);
    int overflow = SDL_max(ui_paragraph_height(ui, field.w - 20, style, shown) - field.h + 16, 0);
    Rect clip = ui_pixels(ui, field);
    ui_text_field(ui, field);
    SDL_RenderSetClipRect(ui->canvas->renderer, &clip);
    ui_paragraph(ui, field.x + 10, field.y + 8 - overflow, field.w - 20, style, shown);
    SDL_RenderSetClipRect(ui->canvas->renderer, NULL);
    Rect button = {inner.x + inner.w - 170, field.y + field.h + 14, 170, 38};
    ui_tab(ui, button, "Keep (Enter)", true, ACTION_CONFIRM, SAVE);
    button.x = inner.x;
    ui_tab(ui, button, "Discard (Esc)", false, ACTION_MENU, CANCEL);
}

static void free_page(void *page)
{
    free(((RemarkPage *)page)->picture.chars);
}

const Screen REMARK_SCREEN = {
    .draw = draw_remark, .input = type_remark, .state_size = sizeof(RemarkPage), .free_state = free_page};
