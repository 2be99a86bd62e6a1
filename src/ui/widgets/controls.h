/* Buttons, sliders and fields for screens too rich for a menu. A screen lays them out afresh in each frame,
 * each with the function that it calls; only the focus, a drag and a text being typed last. Start from a
 * zeroed Controls. */
#pragma once

#include "base/text.h"
#include "ui/widgets/widgets.h"
#include "ui/words.h"

enum { MOST_CONTROLS = 160, CONTROL_TEXT_SIZE = 256, CONTROL_HEIGHT = 30, SLIDER_HEIGHT = 38 };

/* A button gives 0 as the value; a choice -1 or 1 for a step, or 0; a slider its number. A field gives 0 once
 * its text is in Controls.typed. */
typedef void Handler(void *owner, int which, int value);

typedef enum { CONTROL_BUTTON, CONTROL_CHOICE, CONTROL_SLIDER, CONTROL_FIELD } ControlKind;

typedef struct {
    int low, high, usual, value;
    bool is_fine; /* every value can be had, however wide the range */
} Span;

/* Strings are copied. */
typedef struct {
    const char *label, *help; /* the help may be NULL */
    Handler *handler;
    int which;
    const char *key;     /* its shortcut, to show; or NULL */
    Artwork picture;     /* or zeroed */
    bool is_on, is_idle; /* an idle one is dimmed and does nothing */
} Offer;

typedef struct {
    ControlKind kind;
    char label[48], text[CONTROL_TEXT_SIZE], help[CONTROL_TEXT_SIZE];
    Handler *handler;
    int which;
    Rect box;
    bool scrolls;
    Span span;
} Control;

typedef struct {
    Ui *ui;
    void *owner;
    Control list[MOST_CONTROLS];
    int count;
    int focus;   /* from 1; 0 while the pointer is in use */
    int pointed; /* likewise */
    Rect window; /* of the scrolling part, in units */
    int scroll, content_height;
    bool is_in_window;

    Control held; /* being dragged or typed into; it has no handler otherwise */
    int drags;    /* how many there have been */
    char typed[CONTROL_TEXT_SIZE];
    bool is_untouched; /* so typing replaces the text */
} Controls;

/* controls.c */
void controls_begin(Controls *controls, Ui *ui, void *owner);
/* What lies between these two scrolls within the window. The first returns the column to lay it out in, which
 * has no height; the second takes that column with its top moved past all that was drawn. */
Rect controls_begin_column(Controls *controls, Rect window);
void controls_end_column(Controls *controls, Rect column);
/* Cuts a row off the top of a column. */
Rect column_take(Rect *column, int height);
/* One of `count` equal parts of a row. */
Rect row_part(Rect row, int part, int count);
void column_heading(Ui *ui, Rect *column, const char *text);
void column_note(Ui *ui, Rect *column, Colour colour, const char *text);

/* In a box at least 44 high, the label stands under the picture. With no room for it, it is left out. */
void control_button(Controls *controls, Rect box, Offer offer);
void control_choice(Controls *controls, Rect box, Offer offer, const char *value);
void control_field(Controls *controls, Rect box, Offer offer, const char *value);
/* With `typing`, its number can be typed too. */
void control_slider(Controls *controls, Rect box, Offer offer, Span span, const char *value, Handler *typing);
/* A slider that the caller draws. */
void control_track(Controls *controls, Rect box, Offer offer, Span span);
/* That of the focused or pointed control, or "". */
const char *controls_help(const Controls *controls);

/* controls_input.c. Returns whether it used the input. */
bool controls_input(Controls *controls, const Input *input);

/* Where a value lies along a slider, from 0 to 1, and the reverse. Wide ranges give more room to small
 * values. */
double span_place(Span span);
int span_value(Span span, double place);
