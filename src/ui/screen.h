/* What a screen is made of. Each screen keeps its state to itself: it names a size, and gets that much
 * memory. */
#pragma once

#include "ui/widgets/menu.h"

typedef struct App App;

/* Each function may be NULL. A screen with `fill` has a menu, which gets the input that `input` leaves. */
typedef struct {
    void (*draw)(App *app, const Menu *menu, MenuCursor *cursor);
    bool (*input)(App *app, const Input *input); /* returns whether it used the input */
    void (*fill)(const App *app, Menu *menu);
    void (*choose)(App *app, int id, int step);
    void (*open)(App *app);
    bool drags; /* it is told when the left button is released */
    size_t state_size;
    void (*free_state)(void *state); /* what the state owns */
} Screen;

typedef struct ScreenStates ScreenStates;

ScreenStates *screen_states_new(void);
void screen_states_free(ScreenStates *states);
/* Zeroed when it is first asked for, and kept while the screen is closed. */
void *screen_state(ScreenStates *states, const Screen *screen);
