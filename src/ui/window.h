/* The operating system's window and its renderer. */
#pragma once

#include "render/canvas.h"
#include "ui/input/keyboard.h"

typedef struct {
    SDL_Window *handle;
    SDL_Renderer *renderer;
    Canvas *canvas;
    Keyboard *keyboard;
    bool fullscreen;
    Uint64 controller_time; /* when one was last used */
} Window;

/* Starts SDL. Says so plainly if there is no display. Close it even after a failure. */
bool window_open(Window *window, const char *assets, Error *error);
void window_close(Window *window);
void window_set_fullscreen(Window *window, bool fullscreen);
/* Pixels for each window point: more than 1 on a HiDPI screen. */
float window_density(const Window *window);
/* In points, for a screen with this much room: 1280 by 720, less on a small one, and more on a large one. */
SDL_Point window_first_size(SDL_Point room);
/* Switches text input on for a field, given in pixels, or off for an empty one. */
void window_set_text_field(Window *window, Rect pixels);
/* Sleeps until there is an event, or for that long at most; -1 sets no limit. */
void window_wait(const Window *window, int milliseconds);
/* The desktop does not count a controller as activity, so this holds its screensaver off for some minutes. */
void window_note_controller_use(Window *window);
/* Opens a controller that was plugged in, or closes one that was pulled out. */
void window_track_controllers(const SDL_Event *event);
