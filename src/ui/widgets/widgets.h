/* The pieces that screens are drawn from. They are laid out in units that scale with the window, which is
 * never less than 1024 by 600 of them. Whatever can be clicked leaves a hotspot as it is drawn. */
#pragma once

#include "render/figures.h"
#include "ui/input/input.h"

enum { UI_LEAST_WIDTH = 1024, UI_LEAST_HEIGHT = 600, UI_MOST_HOTSPOTS = 128, UI_RADIUS = 8 };
enum { UI_COMPOSITION_SIZE = 1024 };

typedef struct {
    Rect pixels;
    Action action; /* ACTION_NONE just keeps clicks from what is underneath */
    int index;
} Hotspot;

typedef struct {
    Canvas *canvas;
    const Keymap *keys;
    float scale; /* pixels for each unit */
    int width, height;
    Rect window;       /* in pixels */
    Device device;     /* the last one used */
    SDL_Point pointer; /* in pixels */
    bool is_covered;   /* another screen lies over the one being drawn */
    Hotspot hotspots[UI_MOST_HOTSPOTS];
    int hotspot_count;
    Rect text_field;                     /* being typed into, in pixels; or empty */
    char composing[UI_COMPOSITION_SIZE]; /* by an input method; the field shows it after its text */
} Ui;

static inline TextStyle style_plain(int size, Colour colour)
{
    return (TextStyle){.size = size, .colour = colour};
}

static inline TextStyle style_bold(int size, Colour colour)
{
    return (TextStyle){.size = size, .colour = colour, .bold = true};
}

static inline TextStyle centred(TextStyle style)
{
    style.align = ALIGN_CENTRE;
    return style;
}

static inline TextStyle flush_right(TextStyle style)
{
    style.align = ALIGN_RIGHT;
    return style;
}

static inline TextStyle outlined(TextStyle style)
{
    style.outlined = true;
    return style;
}

/* `percent` is the player's choice, honoured as far as the window has room. */
void ui_fit(Ui *ui, int pixel_width, int pixel_height, int percent);
int ui_length(const Ui *ui, int units);
Rect ui_pixels(const Ui *ui, Rect rect);

/* Returns whether the mouse is over it. */
bool ui_hotspot(Ui *ui, Rect rect, Action action, int index);
/* The topmost one, or NULL. */
const Hotspot *ui_hotspot_at(const Ui *ui, SDL_Point pixel);

/* Text input is on for as long as each frame calls this. */
void ui_text_field(Ui *ui, Rect rect);

void ui_fill(Ui *ui, Rect rect, int radius, Colour colour);
void ui_outline(Ui *ui, Rect rect, int radius, int thickness, Colour colour);
void ui_panel(Ui *ui, Rect rect, Colour fill, Colour edge);
void ui_picture(Ui *ui, const char *folder, const char *name, Rect rect, float opacity);
void ui_artwork(Ui *ui, Artwork artwork, Rect rect, float opacity);
void ui_monster(Ui *ui, const Rules *rules, int species, int mutation, Rect rect);
/* These return the width or the height that the text takes. */
int ui_text(Ui *ui, Rect box, TextStyle style, const char *format, ...) PRINTF_LIKE(4);
int ui_text_width(Ui *ui, TextStyle style, const char *text);
/* As much of the end of the text as fits. */
const char *ui_text_tail(Ui *ui, TextStyle style, const char *text, int width);
int ui_paragraph(Ui *ui, int x, int y, int width, TextStyle style, const char *text);
/* Each line is centred in the box's width. The height includes a gap below. */
int ui_paragraph_centred(Ui *ui, Rect box, TextStyle style, const char *text);
int ui_paragraph_height(Ui *ui, int width, TextStyle style, const char *text);

/* The key or, if that is in use, the controller button. */
KeyLabel ui_key_label(const Ui *ui, Action action);
/* Draws the label as a key, centred on a point, and returns its width. */
int ui_keycap(Ui *ui, SDL_Point middle, const char *label);
/* A button outside any menu. */
void ui_tab(Ui *ui, Rect box, const char *label, bool is_current, Action action, int index);
/* Health as given, strength and speed, with their icons. */
void ui_stats(Ui *ui, Rect row, int size, const char *health, Stats stats);
