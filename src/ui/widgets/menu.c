#include "ui/widgets/menu.h"

#include "base/numbers.h"
#include "base/text.h"

#include <stdarg.h>
#include <stdio.h>

enum { GAP = 4, PADDING = 24, TITLE_HEIGHT = 44, NOTE_HEIGHT = 46, SCROLL_BAR = 18 };

MenuRow *menu_button(Menu *menu, int id, const char *label, const char *icon)
{
    MenuRow *row = &menu->rows[menu->count++];
    *row = (MenuRow){.id = id, .label = label, .icon = icon};
    return row;
}

MenuRow *menu_value(Menu *menu, int id, RowKind kind, const char *label, const char *format, ...)
{
    MenuRow *row = menu_button(menu, id, label, NULL);
    row->kind = kind;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(row->value, sizeof row->value, format, arguments);
    va_end(arguments);
    return row;
}

Action menu_action(const Input *input)
{
    if (input->kind == INPUT_RIGHT_CLICK)
        return ACTION_MENU;
    if (input->kind != INPUT_ACTION)
        return ACTION_NONE;
    if (input->device != DEVICE_KEYBOARD)
        return input->action == ACTION_WHOLE_PARTY ? ACTION_MENU : input->action;
    switch (input->key) {
    case KEYSTROKE_SHIFT_TAB:
    case SDLK_UP: return ACTION_UP;
    case SDLK_TAB:
    case SDLK_DOWN: return ACTION_DOWN;
    case SDLK_LEFT: return ACTION_LEFT;
    case SDLK_RIGHT: return ACTION_RIGHT;
    case SDLK_KP_ENTER:
    case SDLK_RETURN: return input->is_repeat ? ACTION_NONE : ACTION_CONFIRM;
    case SDLK_ESCAPE: return input->is_repeat ? ACTION_NONE : ACTION_MENU;
    default: return ACTION_NONE;
    }
}

int menu_cycle(int value, int step, int count)
{
    return (value + (step < 0 ? count - 1 : 1)) % count;
}

static MenuResult focus_on(MenuCursor *cursor, int row)
{
    MenuResult result = {.outcome = row == cursor->focus ? MENU_IDLE : MENU_MOVED};
    cursor->focus = row;
    return result;
}

MenuResult menu_input(const Menu *menu, MenuCursor *cursor, const Ui *ui, const Input *input)
{
    cursor->focus = int_clamp(cursor->focus, 0, menu->count - 1);
    const Hotspot *under = input->kind == INPUT_POINT ? ui_hotspot_at(ui, input->pixel) : NULL;
    if (under &&
        (under->action == ACTION_CONFIRM || under->action == ACTION_LEFT || under->action == ACTION_RIGHT))
        return focus_on(cursor, int_min(under->index, menu->count - 1));
    if (input->kind == INPUT_WHEEL) {
        cursor->first_shown -= input->motion.y;
        return focus_on(cursor, int_clamp(cursor->focus - input->motion.y, 0, menu->count - 1));
    }
    Action action = menu_action(input);
    if (input->kind == INPUT_ACTION && input->device == DEVICE_MOUSE && action != ACTION_NONE)
        cursor->focus = int_min(input->index, menu->count - 1);
    const MenuRow *row = &menu->rows[cursor->focus];
    switch (action) {
    case ACTION_UP: return focus_on(cursor, menu_cycle(cursor->focus, -1, menu->count));
    case ACTION_DOWN: return focus_on(cursor, menu_cycle(cursor->focus, 1, menu->count));
    case ACTION_LEFT:
    case ACTION_RIGHT:
        return (MenuResult){row->kind == ROW_CHOICE ? MENU_CHOSEN : MENU_IDLE, row->id,
                            action == ACTION_LEFT ? -1 : 1};
    case ACTION_CONFIRM: return (MenuResult){MENU_CHOSEN, row->id, 0};
    case ACTION_MENU: return (MenuResult){.outcome = MENU_LEFT};
    default: return (MenuResult){.outcome = MENU_IDLE};
    }
}

static void draw_arrow(Ui *ui, Rect place, Action action, int index)
{
    bool pointed = ui_hotspot(ui, place, action, index);
    ui_picture(ui, "icons", action == ACTION_LEFT ? "arrow-left" : "arrow-right",
               rect_around(rect_middle(place), 18, 18), pointed ? 1 : 0.6F);
}

static void draw_typing(Ui *ui, const MenuRow *row, Rect box, TextStyle style)
{
    char text[sizeof row->value + UI_COMPOSITION_SIZE];
    text_print(text, sizeof text, "%s%s|", row->value, ui->composing);
    ui_text(ui, box, style, "%s", ui_text_tail(ui, style, text, box.w));
}

static void draw_value(Ui *ui, const MenuRow *row, int index, Rect box, bool focused)
{
    TextStyle style = centred(style_plain(16, row->is_placeholder ? COLOUR_FAINT : COLOUR_TEXT));
    if (row->kind == ROW_CHOICE) {
        draw_arrow(ui, (Rect){box.x, box.y, 32, box.h}, ACTION_LEFT, index);
        draw_arrow(ui, (Rect){box.x + box.w - 32, box.y, 32, box.h}, ACTION_RIGHT, index);
        ui_text(ui, (Rect){box.x + 30, box.y, box.w - 60, box.h}, style, "%s", row->value);
    } else if (row->kind == ROW_FIELD) {
        ui_fill(ui, rect_inset(box, 5), 5, focused ? COLOUR_VOID : COLOUR_INK);
        if (row->takes_text)
            ui_text_field(ui, rect_inset(box, 5));
        if (row->takes_text && focused)
            draw_typing(ui, row, rect_inset(box, 10), style);
        else
            ui_text(ui, rect_inset(box, 10), style, "%s", row->value);
    } else {
        ui_text(ui, (Rect){box.x, box.y, box.w - 14, box.h}, flush_right(style_plain(14, COLOUR_MUTED)), "%s",
                row->value);
    }
}

static void draw_row(Ui *ui, const MenuRow *row, int index, Rect box, bool focused)
{
    ui_fill(ui, box, 7, focused ? COLOUR_EDGE : COLOUR_RAISED);
    if (focused)
        ui_outline(ui, box, 7, 2, COLOUR_GOLD);
    ui_hotspot(ui, box, ACTION_CONFIRM, index);
    int left = box.x + 14;
    if (row->icon) {
        ui_picture(ui, "icons", row->icon, (Rect){left - 2, box.y + (box.h - 22) / 2, 22, 22}, 1);
        left += 30;
    }
    int width = ui_text(ui, (Rect){left, box.y, box.x + box.w - left - 8, box.h},
                        style_bold(17, focused ? COLOUR_GOLD : COLOUR_TEXT), "%s", row->label);
    int split = int_max(left + width + 8, row->icon ? 0 : box.x + box.w * 45 / 100);
    if (row->value[0] || row->kind != ROW_BUTTON)
        draw_value(ui, row, index, (Rect){split, box.y, box.x + box.w - split, box.h}, focused);
}

/* Clicking either half of the bar moves the focus past that end of the rows shown. */
static void draw_scroll_bar(Ui *ui, const Menu *menu, const MenuCursor *cursor, int shown, Rect bar)
{
    int last = cursor->first_shown + shown - 1;
    ui_hotspot(ui, (Rect){bar.x - 4, bar.y, bar.w + 12, bar.h / 2}, ACTION_UP,
               int_max(cursor->first_shown - shown / 2, 1));
    ui_hotspot(ui, (Rect){bar.x - 4, bar.y + bar.h / 2, bar.w + 12, bar.h / 2}, ACTION_DOWN,
               int_min(last + shown / 2, menu->count - 2));
    ui_fill(ui, bar, bar.w / 2, COLOUR_INK);
    ui_fill(
        ui,
        (Rect){bar.x, bar.y + bar.h * cursor->first_shown / menu->count, bar.w, bar.h * shown / menu->count},
        bar.w / 2, COLOUR_FAINT);
}

void menu_draw(Ui *ui, const Menu *menu, MenuCursor *cursor, Rect area)
{
    int shown = int_clamp(area.h / MENU_ROW_HEIGHT, 1, menu->count);
    cursor->focus = int_clamp(cursor->focus, 0, menu->count - 1);
    cursor->first_shown = int_clamp(cursor->first_shown, cursor->focus - shown + 1, cursor->focus);
    cursor->first_shown = int_clamp(cursor->first_shown, 0, menu->count - shown);
    if (shown < menu->count) {
        area.w -= SCROLL_BAR;
        draw_scroll_bar(ui, menu, cursor, shown,
                        (Rect){area.x + area.w + 8, area.y, SCROLL_BAR - 8, shown * MENU_ROW_HEIGHT - GAP});
    }
    for (int i = 0; i < shown; i++) {
        int index = cursor->first_shown + i;
        draw_row(ui, &menu->rows[index], index,
                 (Rect){area.x, area.y + i * MENU_ROW_HEIGHT, area.w, MENU_ROW_HEIGHT - GAP},
                 index == cursor->focus);
    }
}

void menu_draw_dialog(Ui *ui, const Menu *menu, MenuCursor *cursor, int width, const char *title,
                      const char *text)
{
    int inner = width - 2 * PADDING;
    TextStyle prose = style_plain(16, COLOUR_TEXT);
    int head = TITLE_HEIGHT + (text ? ui_paragraph_height(ui, inner, prose, text) + 16 : 0);
    int foot = 0;
    for (int i = 0; i < menu->count; i++)
        foot = menu->rows[i].note ? NOTE_HEIGHT : foot;
    int frame = 2 * PADDING - 2 * GAP + head + foot;
    int rows = int_clamp((ui->height - 24 - frame) / MENU_ROW_HEIGHT, 1, menu->count) * MENU_ROW_HEIGHT;

    Rect panel = rect_around((SDL_Point){ui->width / 2, ui->height / 2}, width, frame + rows);
    ui_panel(ui, panel, COLOUR_PANEL, COLOUR_EDGE);
    int left = panel.x + PADDING;
    int top = panel.y + PADDING - GAP;
    ui_text(ui, (Rect){left, top, inner, TITLE_HEIGHT - 12}, style_bold(26, COLOUR_GOLD), "%s", title);
    if (text)
        ui_paragraph(ui, left, top + TITLE_HEIGHT, inner, prose, text);
    menu_draw(ui, menu, cursor, (Rect){left, top + head, inner, rows});
    const char *note = menu->rows[cursor->focus].note;
    if (note)
        ui_paragraph(ui, left, top + head + rows + 8, inner, style_plain(14, COLOUR_MUTED), note);
}
