/* What the window system knows of the keyboard and SDL's key events do not say.
 * Text input is on in text fields alone: elsewhere an input method would take the game's keys. SDL then names
 * only the unshifted key, so what a key types is asked of X11, or read from Wayland's text events. */
#pragma once

#include <SDL.h>
#include <stdbool.h>

typedef struct Keyboard Keyboard;

typedef struct {
    char character;  /* that the layout gives for it, if that is ASCII; or 0 */
    bool was_held;   /* since before the window got the focus */
    bool lacks_text; /* no text event follows for the character, since text input was off */
} PressedKey;

/* After SDL's video has started. Switches text input off. */
Keyboard *keyboard_new(void);
/* Accepts NULL. */
void keyboard_free(Keyboard *keyboard);
/* Give it every event as it leaves the queue. The result is zeroed for all but SDL_KEYDOWN. */
PressedKey keyboard_read(Keyboard *keyboard, const SDL_Event *event);
/* Switches text input on for a field, given in window points, or off for an empty one. */
void keyboard_set_field(Keyboard *keyboard, SDL_Rect field);
