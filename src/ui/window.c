#include "ui/window.h"

#include "base/text.h"
#include "ui/widgets/widgets.h"

enum { ICON_SIZE = 64 };

/* With no display, SDL may fall back on a driver that draws to nowhere, and the game would hang unseen. */
static bool has_display(void)
{
    const char *driver = SDL_GetCurrentVideoDriver();
    const char *chosen = SDL_getenv("SDL_VIDEODRIVER");
    return (chosen && chosen[0]) || !(text_same_name(driver, "offscreen") ||
                                      text_same_name(driver, "dummy") || text_same_name(driver, "evdev"));
}

/* 1280 by 720, less on a small screen, and half as much again on a large one. */
static SDL_Point first_size(void)
{
    Rect screen;
    if (SDL_GetDisplayUsableBounds(0, &screen) != 0)
        return (SDL_Point){1280, 720};
    int halves = SDL_max(SDL_min(screen.w / 850, screen.h / 460), 2);
    return (SDL_Point){SDL_clamp(screen.w, UI_LEAST_WIDTH, 640 * halves),
                       SDL_clamp(screen.h, UI_LEAST_HEIGHT, 360 * halves)};
}

static void set_hints(void)
{
    SDL_SetHint(SDL_HINT_RENDER_BATCHING, "1");
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    /* Whoever asks for the software renderer does not want its frames shown through OpenGL either. */
    const char *renderer = SDL_GetHint(SDL_HINT_RENDER_DRIVER);
    if (renderer && text_same_name(renderer, "software"))
        SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
}

bool window_open(Window *window, const char *assets, Error *error)
{
    *window = (Window){0};
    set_hints();
    if (SDL_Init(SDL_INIT_VIDEO) != 0 || !has_display())
        return error_set(
            error,
            "there is no display to open the game's window on. Run it from a desktop, or set DISPLAY or "
            "WAYLAND_DISPLAY; the other commands in evodelve --help need no display");
    SDL_InitSubSystem(SDL_INIT_GAMECONTROLLER); /* the game plays without */
    SDL_Point size = first_size();
    window->handle =
        SDL_CreateWindow("Evodelve", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, size.x, size.y,
                         SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI | SDL_WINDOW_HIDDEN);
    window->renderer =
        window->handle ? SDL_CreateRenderer(window->handle, -1, SDL_RENDERER_PRESENTVSYNC) : NULL;
    if (!window->renderer)
        return error_set(error, "cannot open the window: %s", SDL_GetError());
    window->canvas = canvas_new(window->renderer, assets, error);
    if (!window->canvas)
        return false;
    SDL_SetWindowMinimumSize(window->handle, UI_LEAST_WIDTH, UI_LEAST_HEIGHT);
    SDL_Surface *icon = canvas_rasterise(window->canvas, "items", "orb", ICON_SIZE, ICON_SIZE);
    if (icon)
        SDL_SetWindowIcon(window->handle, icon);
    SDL_FreeSurface(icon);
    SDL_ShowWindow(window->handle);
    return true;
}

void window_close(Window *window)
{
    canvas_free(window->canvas);
    if (window->renderer)
        SDL_DestroyRenderer(window->renderer);
    if (window->handle)
        SDL_DestroyWindow(window->handle);
    SDL_Quit();
    *window = (Window){0};
}

void window_set_fullscreen(Window *window, bool fullscreen)
{
    if (fullscreen != window->fullscreen)
        SDL_SetWindowFullscreen(window->handle, fullscreen ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0);
    window->fullscreen = fullscreen;
}

float window_density(const Window *window)
{
    int points = 0;
    int pixels = 0;
    SDL_GetWindowSize(window->handle, &points, NULL);
    SDL_GetRendererOutputSize(window->renderer, &pixels, NULL);
    return points > 0 && pixels > 0 ? (float)pixels / (float)points : 1;
}

void window_track_controllers(const SDL_Event *event)
{
    if (event->type == SDL_CONTROLLERDEVICEADDED)
        SDL_GameControllerOpen(event->cdevice.which);
    if (event->type == SDL_CONTROLLERDEVICEREMOVED)
        SDL_GameControllerClose(SDL_GameControllerFromInstanceID(event->cdevice.which));
}
