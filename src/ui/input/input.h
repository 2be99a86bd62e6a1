/* Turns SDL's keyboard, mouse and controller events into one kind of Input.
 * Letters and punctuation are what the layout types. The digit row is taken by position, since AZERTY needs
 * Shift for its digits, unless it types a sign that is bound to an action. The letters of layouts that have
 * no Latin ones go by position too. */
#pragma once

#include "ui/input/actions.h"

typedef enum {
    INPUT_NONE,
    INPUT_ACTION, /* a key, a button of the controller, or a click on a hotspot */
    INPUT_POINT,
    INPUT_CLICK,
    INPUT_RELEASE, /* of the left button */
    INPUT_RIGHT_CLICK,
    INPUT_DRAG, /* with the right or middle button */
    INPUT_WHEEL
} InputKind;

typedef enum { DEVICE_MOUSE, DEVICE_KEYBOARD, DEVICE_CONTROLLER } Device;

typedef struct {
    InputKind kind;
    Device device;
    Action action;
    Keystroke key;
    bool is_repeat, with_control, with_shift;

    char typed[SDL_TEXTINPUTEVENT_TEXT_SIZE];
    int index;        /* of a hotspot */
    SDL_Point pixel;  /* of the pointer */
    SDL_Point motion; /* pixels dragged, or notches of the wheel */
} Input;

typedef enum { FOCUS_SETTLED, FOCUS_ELSEWHERE, FOCUS_JUST_GAINED } WindowFocus;

/* Start from a zeroed one. */
typedef struct {
    SDL_Point pointer;
    int dragged; /* pixels since the right button went down */
    WindowFocus focus;
    bool is_focus_click; /* the last press of a button only gave the window the focus */
    Uint32 focus_time;
    SDL_Point focus_pointer;
    int axis_buttons[SDL_CONTROLLER_AXIS_MAX]; /* what each axis presses, plus one */
    Action held;                               /* a direction on the controller, which repeats */
    float until_repeat;
} InputReader;

/* `character` is the ASCII that a pressed key types, or 0. `density` is pixels for each window point. */
Input input_read(InputReader *reader, const SDL_Event *event, char character, const Keymap *keys,
                 float density);
/* Applies typing, Backspace or pasting to a line of text. Returns whether the input was one of those. */
bool input_edit_text(const Input *input, char *text, size_t size);
/* The repeat of a held direction, if one falls due. */
Input input_advance(InputReader *reader, float seconds);
