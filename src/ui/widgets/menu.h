/* A list of rows that mouse, keyboard and controller can all work. A screen builds its Menu afresh whenever
 * it is needed; only the MenuCursor lasts. The arrows, Enter and Esc work here whatever they are bound to. */
#pragma once

#include "ui/widgets/widgets.h"

enum { MENU_MOST_ROWS = 40, MENU_ROW_HEIGHT = 42 };

typedef enum {
    ROW_BUTTON,
    ROW_CHOICE, /* its value steps left and right */
    ROW_FIELD   /* its value is typed or captured */
} RowKind;

typedef struct {
    int id;
    RowKind kind;
    const char *label;
    const char *icon; /* in assets/icons, or NULL */
    char value[128];
    bool is_placeholder;
    bool takes_text;  /* text input is on, for this field */
    const char *note; /* explains the row while it has the focus; or NULL */
} MenuRow;

typedef struct {
    MenuRow rows[MENU_MOST_ROWS];
    int count;
} Menu;

typedef struct {
    int focus, first_shown;
} MenuCursor;

typedef enum { MENU_IDLE, MENU_MOVED, MENU_CHOSEN, MENU_LEFT } MenuOutcome;

typedef struct {
    MenuOutcome outcome;
    int id;   /* of the chosen row */
    int step; /* -1 or 1 for a sideways step; 0 for Enter or a click */
} MenuResult;

MenuRow *menu_button(Menu *menu, int id, const char *label, const char *icon);
MenuRow *menu_value(Menu *menu, int id, RowKind kind, const char *label, const char *format, ...)
    PRINTF_LIKE(5);

/* The action as menus understand it: ACTION_MENU stands for going back. */
Action menu_action(const Input *input);
MenuResult menu_input(const Menu *menu, MenuCursor *cursor, const Ui *ui, const Input *input);
/* The next of `count` values, round and round. A step of 0 goes forwards. */
int menu_cycle(int value, int step, int count);

/* Scrolls if the area is too low for every row. */
void menu_draw(Ui *ui, const Menu *menu, MenuCursor *cursor, Rect area);
/* A titled panel in the middle of the screen, with an optional paragraph, the rows, and the focused row's
 * note. */
void menu_draw_dialog(Ui *ui, const Menu *menu, MenuCursor *cursor, int width, const char *title,
                      const char *text);
