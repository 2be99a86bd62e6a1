/* The operating system's window and its renderer. */
#pragma once

#include "render/canvas.h"

typedef struct {
    SDL_Window *handle;
    SDL_Renderer *renderer;
    Canvas *canvas;
    bool fullscreen;
} Window;

/* Starts SDL. Says so plainly if there is no display. Close it even after a failure. */
bool window_open(Window *window, const char *assets, Error *error);
void window_close(Window *window);
void window_set_fullscreen(Window *window, bool fullscreen);
/* Pixels for each window point: more than 1 on a HiDPI screen. */
float window_density(const Window *window);
/* Opens a controller that was plugged in, or closes one that was pulled out. */
void window_track_controllers(const SDL_Event *event);
