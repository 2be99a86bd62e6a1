#include "ui/widgets/controls.h"

#include "base/numbers.h"

#include <math.h>

enum { GAP = 5, TEXT_SIZE = 14, KNOB = 14, TALL = 44, SCROLL_BAR = 4 };

void controls_begin(Controls *controls, Ui *ui, void *owner)
{
    controls->ui = ui;
    controls->owner = owner;
    controls->count = controls->pointed = 0;
}

Rect controls_begin_column(Controls *controls, Rect window)
{
    controls->window = window;
    controls->is_in_window = true;
    controls->scroll = int_clamp(controls->scroll, 0, int_max(controls->content_height - window.h, 0));
    Rect clip = ui_pixels(controls->ui, window);
    SDL_RenderSetClipRect(controls->ui->canvas->renderer, &clip);
    return (Rect){window.x, window.y - controls->scroll, window.w - 2 * SCROLL_BAR, 0};
}

void controls_end_column(Controls *controls, Rect column)
{
    Rect window = controls->window;
    SDL_RenderSetClipRect(controls->ui->canvas->renderer, NULL);
    controls->is_in_window = false;
    int height = controls->content_height = int_max(column.y + controls->scroll - window.y, 1);
    if (height > window.h)
        ui_fill(controls->ui,
                (Rect){window.x + window.w - SCROLL_BAR, window.y + window.h * controls->scroll / height,
                       SCROLL_BAR, window.h * window.h / height},
                SCROLL_BAR / 2, COLOUR_FAINT);
}

Rect column_take(Rect *column, int height)
{
    column->y += height + GAP;
    return (Rect){column->x, column->y - height - GAP, column->w, height};
}

Rect row_part(Rect row, int part, int count)
{
    int left = part * (row.w + GAP) / count;
    return (Rect){row.x + left, row.y, (part + 1) * (row.w + GAP) / count - GAP - left, row.h};
}

void column_heading(Ui *ui, Rect *column, const char *text)
{
    column->y += 3;
    ui_text(ui, column_take(column, 17), style_bold(13, COLOUR_GOLD), "%s", text);
}

void column_note(Ui *ui, Rect *column, Colour colour, const char *text)
{
    column_take(column, ui_paragraph(ui, column->x, column->y, column->w, style_plain(13, colour), text));
}

static bool is_held(const Controls *controls, Offer offer)
{
    return controls->held.handler == offer.handler && controls->held.which == offer.which;
}

/* Returns whether it has the pointer or the focus. */
static bool enlist(Controls *controls, ControlKind kind, Rect box, Offer offer, const char *text, Span span)
{
    if (controls->count == MOST_CONTROLS || controls->ui->is_covered)
        return false;
    Control *control = &controls->list[controls->count++];
    *control = (Control){
        kind, .handler = offer.is_idle ? NULL : offer.handler, offer.which, box, controls->is_in_window,
        span};
    text_print(control->label, sizeof control->label, "%s", offer.label);
    text_print(control->text, sizeof control->text, "%s", text);
    text_print(control->help, sizeof control->help, "%s%s%s", offer.help ? offer.help : offer.label,
               offer.key ? MIDDLE_DOT : "", offer.key ? offer.key : "");
    Rect shown = box;
    if (control->scrolls && !SDL_IntersectRect(&box, &controls->window, &shown))
        return false;
    if (ui_hotspot(controls->ui, shown, ACTION_CONTROL, controls->count - 1))
        controls->pointed = controls->count;
    return controls->pointed == controls->count || controls->focus == controls->count;
}

static void draw_focus(Controls *controls, Rect box)
{
    if (controls->focus == controls->count && !controls->ui->is_covered)
        ui_outline(controls->ui, box, 6, 2, COLOUR_WHITE);
}

static void draw_face(Ui *ui, Rect box, Offer offer)
{
    TextStyle style = style_bold(box.h >= TALL ? 11 : TEXT_SIZE, offer.is_idle ? COLOUR_FAINT
                                                                 : offer.is_on ? COLOUR_GOLD
                                                                               : COLOUR_TEXT);
    float opacity = offer.is_idle ? 0.3F : 1;
    if (box.h >= TALL && offer.picture.folder) {
        int side = box.h - 22;
        ui_artwork(ui, offer.picture, (Rect){box.x + (box.w - side) / 2, box.y + 4, side, side}, opacity);
        ui_text(ui, (Rect){box.x + 1, box.y + box.h - 18, box.w - 2, 16}, centred(style), "%s", offer.label);
        return;
    }
    int side = offer.picture.folder ? box.h - (box.w > box.h + 10 ? 12 : 8) : 0;
    int text = ui_text_width(ui, style, offer.label);
    text = side && side + text + 14 > box.w ? 0 : int_min(text, box.w - 4);
    int left = box.x + (box.w - side - text - (side && text ? 6 : 0)) / 2;
    if (side)
        ui_artwork(ui, offer.picture, (Rect){left, box.y + (box.h - side) / 2, side, side}, opacity);
    if (text)
        ui_text(ui, (Rect){left + (side ? side + 6 : 0), box.y, text, box.h}, style, "%s", offer.label);
}

void control_button(Controls *controls, Rect box, Offer offer)
{
    bool is_lit = enlist(controls, CONTROL_BUTTON, box, offer, "", (Span){0}) && !offer.is_idle;
    ui_fill(controls->ui, box, 6, is_lit || offer.is_on ? COLOUR_EDGE : COLOUR_RAISED);
    if (offer.is_on)
        ui_outline(controls->ui, box, 6, 2, COLOUR_GOLD);
    draw_face(controls->ui, box, offer);
    draw_focus(controls, box);
}

/* Draws the label at the left, and returns the rest of the box. */
static Rect beside_label(Ui *ui, Rect box, const char *label)
{
    int width = int_max(ui_text_width(ui, style_plain(TEXT_SIZE, COLOUR_MUTED), label) + 8, box.w / 4);
    width = int_min(width, box.w * 3 / 5);
    ui_text(ui, (Rect){box.x, box.y, width, box.h}, style_plain(TEXT_SIZE, COLOUR_MUTED), "%s", label);
    return (Rect){box.x + width, box.y, box.w - width, box.h};
}

void control_choice(Controls *controls, Rect box, Offer offer, const char *value)
{
    Ui *ui = controls->ui;
    box = beside_label(ui, box, offer.label);
    ui_fill(ui, box, 6,
            enlist(controls, CONTROL_CHOICE, box, offer, value, (Span){0}) ? COLOUR_EDGE : COLOUR_RAISED);
    ui_text(ui, (Rect){box.x + 9, box.y, box.w - 30, box.h}, style_bold(TEXT_SIZE, COLOUR_TEXT), "%s", value);
    canvas_shape(ui->canvas, "<path d='M0 0H100L50 100Z'/>",
                 ui_pixels(ui, (Rect){box.x + box.w - 19, box.y + box.h / 2 - 3, 10, 7}), COLOUR_MUTED);
    draw_focus(controls, box);
}

static void draw_typing(Controls *controls, Rect box)
{
    Ui *ui = controls->ui;
    TextStyle style = style_plain(TEXT_SIZE, COLOUR_TEXT);
    char text[CONTROL_TEXT_SIZE + UI_COMPOSITION_SIZE];
    text_print(text, sizeof text, "%s%s", controls->is_untouched && ui->composing[0] ? "" : controls->typed,
               ui->composing);
    const char *shown = ui_text_tail(ui, style, text, box.w - 16);
    ui_text_field(ui, box);
    int width = *shown ? ui_text_width(ui, style, shown) : 0;
    ui_fill(ui, box, 5, COLOUR_VOID);
    ui_outline(ui, box, 5, 1, COLOUR_GOLD);
    if (controls->is_untouched)
        ui_fill(ui, (Rect){box.x + 6, box.y + box.h / 2 - 8, width + 1, 16}, 0, COLOUR_EDGE);
    ui_text(ui, (Rect){box.x + 7, box.y, box.w - 12, box.h}, style, "%s", shown);
    ui_fill(ui, (Rect){box.x + 7 + width, box.y + box.h / 2 - 8, 2, 16}, 0, COLOUR_GOLD);
}

void control_field(Controls *controls, Rect box, Offer offer, const char *value)
{
    Ui *ui = controls->ui;
    box = beside_label(ui, box, offer.label);
    bool is_lit = enlist(controls, CONTROL_FIELD, box, offer, value, (Span){0});
    if (is_held(controls, offer)) {
        draw_typing(controls, box);
        return;
    }
    ui_fill(ui, box, 5, COLOUR_VOID);
    ui_outline(ui, box, 5, 1, is_lit ? COLOUR_MUTED : COLOUR_EDGE);
    ui_text(ui, (Rect){box.x + 7, box.y, box.w - 12, box.h}, style_plain(TEXT_SIZE, COLOUR_TEXT), "%s",
            value);
    draw_focus(controls, box);
}

/* The power that puts the usual value two fifths of the way along, if it would lie before that. */
static double bend_of(Span span)
{
    double share = (fmax(span.usual - (double)span.low, 1)) / fmax(span.high - (double)span.low, 1);
    return span.high - (double)span.low < 40 ? 1 : fmin(fmax(log(share) / log(0.4), 1), 6);
}

double span_place(Span span)
{
    return pow((span.value - (double)span.low) / fmax(span.high - (double)span.low, 1), 1 / bend_of(span));
}

int span_value(Span span, double place)
{
    double value = span.low + (span.high - (double)span.low) * pow(fmin(fmax(place, 0), 1), bend_of(span));
    double grain =
        span.is_fine ? 1
                     : pow(10, fmax(floor(log10(fmax(fabs(value), 1))) - 1, 0)); /* two figures are enough */
    return place >= 1 ? span.high : (int)fmin(fmax(round(value / grain) * grain, span.low), span.high);
}

static int knob_at(Rect track, Span span)
{
    return track.x + KNOB / 2 + (int)lround(span_place(span) * (track.w - KNOB));
}

void control_slider(Controls *controls, Rect box, Offer offer, Span span, const char *value, Handler *typing)
{
    Ui *ui = controls->ui;
    Rect number = {box.x + box.w - 70, box.y, 70, 20};
    Rect track = {box.x, box.y + 19, box.w, box.h - 19};
    bool is_lit = enlist(controls, CONTROL_SLIDER, track, offer, value, span) || is_held(controls, offer);
    ui_text(ui, (Rect){box.x, box.y, box.w - number.w, 20},
            style_plain(TEXT_SIZE, is_lit ? COLOUR_TEXT : COLOUR_MUTED), "%s", offer.label);
    int middle = track.y + track.h / 2;
    int knob = knob_at(track, span);
    ui_fill(ui, (Rect){track.x, middle - 2, track.w, 5}, 2, COLOUR_VOID);
    ui_fill(ui, (Rect){track.x, middle - 2, knob - track.x, 5}, 2,
            colour_mix(COLOUR_GOLD, COLOUR_PANEL, 0.45F));
    ui_fill(ui, rect_around((SDL_Point){knob, middle}, KNOB, KNOB), KNOB,
            is_lit ? COLOUR_WHITE : COLOUR_GOLD);
    draw_focus(controls, track);

    offer.handler = typing;
    if (typing && enlist(controls, CONTROL_FIELD, number, offer, value, span))
        ui_outline(ui, number, 5, 1, COLOUR_MUTED);
    if (typing && is_held(controls, offer))
        draw_typing(controls, number);
    else
        ui_text(ui, (Rect){number.x, number.y, number.w - 5, number.h},
                flush_right(style_bold(TEXT_SIZE, COLOUR_TEXT)), "%s", value);
}

void control_track(Controls *controls, Rect box, Offer offer, Span span)
{
    enlist(controls, CONTROL_SLIDER, box, offer, "", span);
    draw_focus(controls, box);
}

const char *controls_help(const Controls *controls)
{
    int shown = controls->pointed ? controls->pointed : controls->focus;
    if (controls->held.handler)
        return controls->held.help;
    return shown > 0 && shown <= controls->count ? controls->list[shown - 1].help : "";
}
