#include "ui/window.h"

#include "base/text.h"

enum { ICON_SIZE = 64, LEAST_WIDTH = 640, LEAST_HEIGHT = 360, PANEL_AND_TITLE_HEIGHT = 80 };
/* In milliseconds: how often controllers are read, and how long after its last use one counts as in use. */
enum { POLL_IN_USE = 16, POLL_AT_REST = 50, POLL_UNFOCUSED = 1000, IN_USE_TIME = 5000, AWAKE_TIME = 300000 };

/* With no display, SDL may fall back on a driver that draws to nowhere, and the game would hang unseen. */
static bool has_display(void)
{
    const char *driver = SDL_GetCurrentVideoDriver();
    const char *chosen = SDL_getenv("SDL_VIDEODRIVER");
    return (chosen && chosen[0]) || !(text_same_name(driver, "offscreen") ||
                                      text_same_name(driver, "dummy") || text_same_name(driver, "evdev"));
}

SDL_Point window_first_size(SDL_Point room)
{
    int halves = SDL_max(SDL_min(room.x / 850, room.y / 460), 2);
    return (SDL_Point){SDL_min(room.x, 640 * halves), SDL_min(room.y, 360 * halves)};
}

static SDL_Point room_on_screen(void)
{
    Rect screen;
    if (SDL_GetDisplayUsableBounds(0, &screen) != 0 || screen.h <= PANEL_AND_TITLE_HEIGHT)
        return (SDL_Point){1280, 720};
    /* Wayland does not say what its panels take, and need not shrink a window that is too large. */
    bool is_whole = text_same_name(SDL_GetCurrentVideoDriver(), "wayland");
    return (SDL_Point){screen.w, screen.h - (is_whole ? PANEL_AND_TITLE_HEIGHT : 0)};
}

/* X11 says how large a window's frame is only once it is shown. */
static void leave_room_for_frame(SDL_Window *handle, SDL_Point size, SDL_Point room)
{
    int top = 0;
    int left = 0;
    int bottom = 0;
    int right = 0;
    SDL_PumpEvents();
    SDL_GetWindowBordersSize(handle, &top, &left, &bottom, &right);
    SDL_Point inside = {room.x - left - right, room.y - top - bottom};
    if (size.x > inside.x || size.y > inside.y)
        SDL_SetWindowSize(handle, SDL_min(size.x, inside.x), SDL_min(size.y, inside.y));
}

static void set_hints(void)
{
    SDL_SetHint(SDL_HINT_RENDER_BATCHING, "1");
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    /* SDL misses some of the clicks that give the focus, so ui/input sorts out all of them. */
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
#if SDL_VERSION_ATLEAST(2, 0, 22)
    SDL_SetHint(SDL_HINT_IME_SUPPORT_EXTENDED_TEXT, "1");
#endif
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
    window->keyboard = keyboard_new();
    SDL_Point room = room_on_screen();
    SDL_Point size = window_first_size(room);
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
    SDL_SetWindowMinimumSize(window->handle, SDL_min(size.x, LEAST_WIDTH), SDL_min(size.y, LEAST_HEIGHT));
    SDL_Surface *icon = canvas_rasterise(window->canvas, "items", "orb", ICON_SIZE, ICON_SIZE);
    if (icon)
        SDL_SetWindowIcon(window->handle, icon);
    SDL_FreeSurface(icon);
    SDL_ShowWindow(window->handle);
    leave_room_for_frame(window->handle, size, room);
    return true;
}

void window_close(Window *window)
{
    canvas_free(window->canvas);
    if (window->renderer)
        SDL_DestroyRenderer(window->renderer);
    if (window->handle)
        SDL_DestroyWindow(window->handle);
    keyboard_free(window->keyboard);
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

void window_set_text_field(Window *window, Rect pixels)
{
    float density = window_density(window);
    keyboard_set_field(window->keyboard,
                       (Rect){(int)((float)pixels.x / density), (int)((float)pixels.y / density),
                              (int)((float)pixels.w / density), (int)((float)pixels.h / density)});
}

void window_note_controller_use(Window *window)
{
    window->controller_time = SDL_GetTicks64();
    SDL_DisableScreenSaver();
}

/* Left to read the controllers itself, SDL wakes every millisecond. The system queues their events meanwhile.
 */
static bool wait_between_polls(const Window *window, int limit)
{
    Uint64 unused = SDL_GetTicks64() - window->controller_time;
    bool has_focus = SDL_GetKeyboardFocus() != NULL;
    if (unused > AWAKE_TIME || !has_focus)
        SDL_EnableScreenSaver();
    int pause = !has_focus ? POLL_UNFOCUSED : unused < IN_USE_TIME ? POLL_IN_USE : POLL_AT_REST;
    SDL_JoystickUpdate();
    SDL_SetHint(SDL_HINT_AUTO_UPDATE_JOYSTICKS, "0");
    bool has_event = SDL_WaitEventTimeout(NULL, SDL_min(pause, limit));
    SDL_SetHint(SDL_HINT_AUTO_UPDATE_JOYSTICKS, "1");
    return has_event;
}

void window_wait(const Window *window, int milliseconds)
{
    if (SDL_NumJoysticks() <= 0) {
        SDL_EnableScreenSaver();
        SDL_WaitEventTimeout(NULL, milliseconds);
        return;
    }
    Uint64 start = SDL_GetTicks64();
    int left = milliseconds < 0 ? POLL_UNFOCUSED : milliseconds;
    while (left > 0 && !wait_between_polls(window, left))
        if (milliseconds >= 0)
            left = milliseconds - (int)(SDL_GetTicks64() - start);
}

void window_track_controllers(const SDL_Event *event)
{
    if (event->type == SDL_CONTROLLERDEVICEADDED)
        SDL_GameControllerOpen(event->cdevice.which);
    if (event->type == SDL_CONTROLLERDEVICEREMOVED)
        SDL_GameControllerClose(SDL_GameControllerFromInstanceID(event->cdevice.which));
}
