#include "ui/widgets/widgets.h"

#include "base/text.h"

#include <stdarg.h>
#include <stdio.h>

enum { USUAL_WIDTH = 1280, USUAL_HEIGHT = 720 };

static float scale_to_fit(int pixel_width, int pixel_height, int width, int height)
{
    return SDL_min((float)pixel_width / (float)width, (float)pixel_height / (float)height);
}

void ui_fit(Ui *ui, int pixel_width, int pixel_height, int percent)
{
    float largest = scale_to_fit(pixel_width, pixel_height, UI_LEAST_WIDTH, UI_LEAST_HEIGHT);
    float usual = SDL_max(scale_to_fit(pixel_width, pixel_height, USUAL_WIDTH, USUAL_HEIGHT), 0.92F);
    ui->scale = SDL_max(SDL_min(usual * (float)percent / 100, largest), 0.25F);
    ui->window = (Rect){0, 0, pixel_width, pixel_height};
    ui->width = (int)SDL_ceilf((float)pixel_width / ui->scale);
    ui->height = (int)SDL_ceilf((float)pixel_height / ui->scale);
}

int ui_length(const Ui *ui, int units)
{
    return (int)SDL_lroundf((float)units * ui->scale);
}

static int in_units(const Ui *ui, int pixels)
{
    return (int)SDL_ceilf((float)pixels / ui->scale);
}

Rect ui_pixels(const Ui *ui, Rect rect)
{
    return (Rect){ui_length(ui, rect.x), ui_length(ui, rect.y), ui_length(ui, rect.w), ui_length(ui, rect.h)};
}

bool ui_hotspot(Ui *ui, Rect rect, Action action, int index)
{
    Rect pixels = ui_pixels(ui, rect);
    if (ui->is_covered || ui->hotspot_count == UI_MOST_HOTSPOTS)
        return false;
    ui->hotspots[ui->hotspot_count++] = (Hotspot){pixels, action, index};
    return ui->device == DEVICE_MOUSE && SDL_PointInRect(&ui->pointer, &pixels);
}

const Hotspot *ui_hotspot_at(const Ui *ui, SDL_Point pixel)
{
    for (int i = ui->hotspot_count - 1; i >= 0; i--)
        if (SDL_PointInRect(&pixel, &ui->hotspots[i].pixels))
            return &ui->hotspots[i];
    return NULL;
}

void ui_text_field(Ui *ui, Rect rect)
{
    if (!ui->is_covered)
        ui->text_field = ui_pixels(ui, rect);
}

const char *ui_text_tail(Ui *ui, TextStyle style, const char *text, int width)
{
    while (*text && (((unsigned char)*text & 0xc0U) == 0x80U || ui_text_width(ui, style, text) > width))
        text++;
    return text;
}

void ui_fill(Ui *ui, Rect rect, int radius, Colour colour)
{
    canvas_rounded(ui->canvas, ui_pixels(ui, rect), ui_length(ui, radius), colour);
}

void ui_outline(Ui *ui, Rect rect, int radius, int thickness, Colour colour)
{
    canvas_outline(ui->canvas, ui_pixels(ui, rect), ui_length(ui, radius),
                   SDL_max(ui_length(ui, thickness), 1), colour);
}

void ui_panel(Ui *ui, Rect rect, Colour fill, Colour edge)
{
    canvas_outline(ui->canvas, rect_inset(ui_pixels(ui, rect), -ui_length(ui, 2)),
                   ui_length(ui, UI_RADIUS + 2), ui_length(ui, 4), COLOUR_VOID);
    ui_fill(ui, rect, UI_RADIUS, fill);
    ui_outline(ui, rect, UI_RADIUS, 1, edge);
    ui_hotspot(ui, rect, ACTION_NONE, 0);
}

void ui_picture(Ui *ui, const char *folder, const char *name, Rect rect, float opacity)
{
    canvas_picture_styled(ui->canvas, folder, name, ui_pixels(ui, rect),
                          (PictureStyle){.tint = colour_fade(COLOUR_WHITE, opacity)});
}

void ui_artwork(Ui *ui, Artwork artwork, Rect rect, float opacity)
{
    ui_picture(ui, artwork.folder, artwork.name, rect, opacity);
}

static TextStyle scaled(const Ui *ui, TextStyle style)
{
    style.size = ui_length(ui, style.size);
    return style;
}

int ui_text(Ui *ui, Rect box, TextStyle style, const char *format, ...)
{
    char text[384];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    return in_units(ui, canvas_text(ui->canvas, text, ui_pixels(ui, box), scaled(ui, style)));
}

int ui_text_width(Ui *ui, TextStyle style, const char *text)
{
    return in_units(ui, canvas_text_width(ui->canvas, text, scaled(ui, style)) + 1);
}

int ui_paragraph(Ui *ui, int x, int y, int width, TextStyle style, const char *text)
{
    SDL_Point corner = {ui_length(ui, x), ui_length(ui, y)};
    return in_units(ui, canvas_paragraph(ui->canvas, text, corner, ui_length(ui, width), scaled(ui, style)));
}

int ui_paragraph_centred(Ui *ui, Rect box, TextStyle style, const char *text)
{
    Rect line = {box.x, box.y, box.w, style.size + 5};
    for (; *text; line.y += line.h) {
        int length = canvas_text_fitting(ui->canvas, text, ui_length(ui, box.w - 4), scaled(ui, style));
        while (length > 0 && text[length] && text[length] != ' ')
            length--;
        length = length ? length : (int)SDL_strlen(text);
        ui_text(ui, line, centred(style), "%.*s", length, text);
        text += length + (text[length] != '\0');
    }
    return line.y - box.y + 6;
}

int ui_paragraph_height(Ui *ui, int width, TextStyle style, const char *text)
{
    return in_units(ui, canvas_paragraph_height(ui->canvas, text, ui_length(ui, width), scaled(ui, style)));
}

KeyLabel ui_key_label(const Ui *ui, Action action)
{
    KeyLabel label = keymap_label(ui->keys, action);
    if (ui->device == DEVICE_CONTROLLER)
        text_print(label.text, sizeof label.text, "%s", action_pad_label(action));
    return label;
}

int ui_keycap(Ui *ui, SDL_Point middle, const char *label)
{
    if (!label[0])
        return 0;
    TextStyle style = centred(style_bold(11, COLOUR_MUTED));
    Rect cap = rect_around(middle, SDL_max(ui_text_width(ui, style, label) + 8, 17), 17);
    ui_fill(ui, cap, 4, COLOUR_INK);
    ui_outline(ui, cap, 4, 1, COLOUR_FAINT);
    ui_text(ui, cap, style, "%s", label);
    return cap.w;
}

void ui_tab(Ui *ui, Rect box, const char *label, bool is_current, Action action, int index)
{
    bool pointed = ui_hotspot(ui, box, action, index);
    ui_fill(ui, box, 7, pointed || is_current ? COLOUR_EDGE : COLOUR_RAISED);
    if (is_current)
        ui_outline(ui, box, 7, 2, COLOUR_GOLD);
    ui_text(ui, box, centred(style_bold(16, is_current ? COLOUR_GOLD : COLOUR_TEXT)), "%s", label);
}

void ui_stats(Ui *ui, Rect row, int size, const char *health, Stats stats)
{
    const char *const icons[] = {"heart", "sword", "move"};
    char values[3][24];
    text_print(values[0], sizeof values[0], "%s", health);
    text_print(values[1], sizeof values[1], "%d", stats.strength);
    text_print(values[2], sizeof values[2], "%d", stats.speed);
    for (int i = 0; i < 3; i++) {
        ui_picture(ui, "icons", icons[i], (Rect){row.x, row.y + (row.h - size - 3) / 2, size + 3, size + 3},
                   1);
        row.x += size + 7;
        row.x += ui_text(ui, row, style_bold(size, COLOUR_TEXT), "%s", values[i]) + size;
    }
}

void ui_monster(Ui *ui, const Rules *rules, int species, int mutation, Rect rect)
{
    monster_draw(ui->canvas, rules, species, mutation, ui_pixels(ui, rect),
                 (PictureStyle){.tint = COLOUR_WHITE});
}
