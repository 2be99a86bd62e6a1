#include "ui/input/keyboard.h"

#include "base/memory.h"
#include "base/text.h"

#ifdef SDL_VIDEO_DRIVER_X11
#include <SDL_syswm.h>
#endif

enum { X11_KEY_BYTES = 32 };

struct Keyboard {
    SDL_Rect field;
    bool has_plain_text; /* the driver sends the layout's text while the input method is off */
    void *xlib;          /* or NULL; loaded at run time, as SDL may do too */
    void *lookup_string;
#ifdef SDL_VIDEO_DRIVER_X11
    bool has_new_focus;
    Uint8 held[X11_KEY_BYTES]; /* a bit for each X11 key that has been down since the focus came */
#endif
    PressedKey coming; /* X11's event comes just before SDL's */
};

static char if_printable(unsigned long code)
{
    return (char)(code >= ' ' && code < 0x7f ? code : 0);
}

#ifdef SDL_VIDEO_DRIVER_X11
static char x11_character(const Keyboard *keyboard, XKeyEvent key)
{
    int (*lookup_string)(XKeyEvent *, char *, int, KeySym *, void *) = NULL;
    memcpy((void *)&lookup_string, (const void *)&keyboard->lookup_string, sizeof lookup_string);
    char text[8];
    int length = lookup_string(&key, text, sizeof text, NULL, NULL);
    return if_printable(length == 1 ? (unsigned char)text[0] : 0);
}

static void read_system_event(Keyboard *keyboard, const SDL_SysWMmsg *message)
{
    if (message->subsystem != SDL_SYSWM_X11)
        return;
    const XEvent *event = &message->msg.x11.event;
    keyboard->coming = (PressedKey){0};
    if (event->type == KeymapNotify && keyboard->has_new_focus) {
        memcpy(keyboard->held, event->xkeymap.key_vector, sizeof keyboard->held);
        keyboard->held[0] = 0; /* X11 does not send the first byte */
    } else if (event->type == KeyPress || event->type == KeyRelease) {
        Uint8 *byte = &keyboard->held[event->xkey.keycode / 8 % X11_KEY_BYTES];
        unsigned bit = 1U << event->xkey.keycode % 8;
        if (event->type == KeyRelease)
            *byte &= (Uint8)~bit;
        else
            keyboard->coming = (PressedKey){x11_character(keyboard, event->xkey), .was_held = *byte & bit};
    }
    keyboard->has_new_focus = event->type == FocusIn;
}
#else
static void read_system_event(Keyboard *keyboard, const SDL_SysWMmsg *message)
{
    (void)keyboard;
    (void)message;
}
#endif

static void stop_text_input(const Keyboard *keyboard)
{
    SDL_StopTextInput();
    if (keyboard->has_plain_text)
        SDL_EventState(SDL_TEXTINPUT, SDL_ENABLE);
}

Keyboard *keyboard_new(void)
{
    Keyboard *keyboard = memory_new(1, sizeof *keyboard);
    const char *driver = SDL_GetCurrentVideoDriver();
    keyboard->has_plain_text = text_same_name(driver, "wayland") || text_same_name(driver, "kmsdrm");
    keyboard->xlib = text_same_name(driver, "x11") ? SDL_LoadObject("libX11.so.6") : NULL;
    keyboard->lookup_string = keyboard->xlib ? SDL_LoadFunction(keyboard->xlib, "XLookupString") : NULL;
    if (keyboard->lookup_string)
        SDL_EventState(SDL_SYSWMEVENT, SDL_ENABLE);
    stop_text_input(keyboard);
    return keyboard;
}

void keyboard_free(Keyboard *keyboard)
{
    if (keyboard && keyboard->xlib)
        SDL_UnloadObject(keyboard->xlib);
    free(keyboard);
}

PressedKey keyboard_read(Keyboard *keyboard, const SDL_Event *event)
{
    if (event->type == SDL_SYSWMEVENT)
        read_system_event(keyboard, event->syswm.msg);
    /* SDL starts the input method with the focus, if text events are enabled. */
    if (event->type == SDL_WINDOWEVENT && event->window.event == SDL_WINDOWEVENT_FOCUS_GAINED &&
        keyboard->has_plain_text && SDL_RectEmpty(&keyboard->field))
        stop_text_input(keyboard);
    if (event->type != SDL_KEYDOWN)
        return (PressedKey){0};

    PressedKey press = keyboard->coming;
    keyboard->coming = (PressedKey){0};
    SDL_Event next;
    if (SDL_PeepEvents(&next, 1, SDL_PEEKEVENT, SDL_KEYDOWN, SDL_TEXTINPUT) == 1 &&
        next.type == SDL_TEXTINPUT)
        press.character = if_printable((unsigned char)next.text.text[0]);
    else
        press.lacks_text = press.character && !(event->key.keysym.mod & (KMOD_CTRL | KMOD_LALT | KMOD_GUI));
    return press;
}

void keyboard_set_field(Keyboard *keyboard, SDL_Rect field)
{
    bool was_on = !SDL_RectEmpty(&keyboard->field);
    bool is_on = !SDL_RectEmpty(&field);
    if (is_on && !SDL_RectEquals(&field, &keyboard->field))
        SDL_SetTextInputRect(&field);
    if (is_on && !was_on)
        SDL_StartTextInput();
    if (was_on && !is_on)
        stop_text_input(keyboard);
    keyboard->field = field;
}
