#include "ui/input/input.h"

#include "base/text.h"

#include <stdlib.h>

enum { AXIS_PRESSED = 20000, AXIS_RELEASED = 12000, DRAG_SLACK = 5, FOCUS_CLICK_MILLISECONDS = 200 };
static const float FIRST_REPEAT = 0.30F;
static const float NEXT_REPEAT = 0.08F;

static bool is_punctuation(int code)
{
    return code > ' ' && code < 0x7f && !SDL_isalnum(code);
}

static bool is_in_digit_row(SDL_Keysym pressed)
{
    return pressed.scancode >= SDL_SCANCODE_1 && pressed.scancode <= SDL_SCANCODE_0;
}

/* Whatever Shift makes it type. Returns 0 for modifiers. */
static Keystroke plain_keystroke(SDL_Keysym pressed)
{
    if (is_in_digit_row(pressed))
        return '0' + (int)(pressed.scancode - SDL_SCANCODE_1 + 1) % 10;
    bool is_foreign = pressed.sym > 0xff && !(pressed.sym & SDLK_SCANCODE_MASK);
    if (is_foreign && pressed.scancode >= SDL_SCANCODE_A && pressed.scancode <= SDL_SCANCODE_Z)
        return 'a' + (int)(pressed.scancode - SDL_SCANCODE_A);
    if (pressed.sym == SDLK_TAB && (pressed.mod & KMOD_SHIFT))
        return KEYSTROKE_SHIFT_TAB;
    if ((pressed.scancode >= SDL_SCANCODE_LCTRL && pressed.scancode <= SDL_SCANCODE_RGUI) ||
        pressed.sym == SDLK_MODE)
        return 0;
    if (keystroke_has_name(pressed.sym))
        return pressed.sym;
    return pressed.scancode == SDL_SCANCODE_UNKNOWN ? 0 : SDL_SCANCODE_TO_KEYCODE((int)pressed.scancode);
}

static Keystroke keystroke_of(SDL_Keysym pressed, char character, const Keymap *keys)
{
    Keystroke plain = plain_keystroke(pressed);
    if (!is_punctuation(character) || (pressed.mod & (KMOD_CTRL | KMOD_GUI)))
        return plain;
    if (is_in_digit_row(pressed))
        return keymap_action(keys, character) != ACTION_NONE ? character : plain;
    bool is_in_keypad =
        pressed.scancode >= SDL_SCANCODE_KP_DIVIDE && pressed.scancode <= SDL_SCANCODE_KP_PERIOD;
    return is_in_keypad && keymap_action(keys, plain) != ACTION_NONE ? plain : character;
}

static Input read_key(const SDL_KeyboardEvent *event, char character, const Keymap *keys)
{
    Keystroke key = keystroke_of(event->keysym, character, keys);
    Action action = keymap_action(keys, key);
    if (action == ACTION_NONE && key == SDLK_EQUALS)
        action = keymap_action(keys, SDLK_PLUS); /* the same key without Shift */
    return (Input){key ? INPUT_ACTION : INPUT_NONE,
                   DEVICE_KEYBOARD,
                   (event->keysym.mod & (KMOD_LALT | KMOD_GUI)) ? ACTION_NONE : action,
                   key,
                   .is_repeat = event->repeat,
                   .with_shift = event->keysym.mod & KMOD_SHIFT,
                   .with_control = event->keysym.mod & (KMOD_CTRL | KMOD_GUI)};
}

static Input read_text(const char *text)
{
    Input input = {INPUT_ACTION, DEVICE_KEYBOARD, .action = ACTION_NONE};
    SDL_strlcpy(input.typed, text, sizeof input.typed);
    return input;
}

static Input at_pointer(const InputReader *reader, InputKind kind)
{
    return (Input){kind, DEVICE_MOUSE, .pixel = reader->pointer};
}

static SDL_Point in_pixels(int x, int y, float density)
{
    return (SDL_Point){(int)SDL_lroundf((float)x * density), (int)SDL_lroundf((float)y * density)};
}

static Input read_motion(InputReader *reader, const SDL_MouseMotionEvent *event, float density)
{
    SDL_Point before = reader->pointer;
    reader->pointer = in_pixels(event->x, event->y, density);
    if (!(event->state & (SDL_BUTTON_RMASK | SDL_BUTTON_MMASK)))
        return at_pointer(reader, INPUT_POINT);
    Input drag = at_pointer(reader, INPUT_DRAG);
    drag.motion = (SDL_Point){reader->pointer.x - before.x, reader->pointer.y - before.y};
    reader->dragged += abs(drag.motion.x) + abs(drag.motion.y);
    return drag;
}

static void read_focus(InputReader *reader, const SDL_WindowEvent *event)
{
    if (event->event == SDL_WINDOWEVENT_FOCUS_LOST) {
        reader->focus = FOCUS_ELSEWHERE;
    } else if (event->event == SDL_WINDOWEVENT_FOCUS_GAINED && reader->focus == FOCUS_ELSEWHERE) {
        reader->focus = FOCUS_JUST_GAINED;
        reader->focus_time = event->timestamp;
        reader->focus_pointer = reader->pointer;
    }
}

/* Some window managers pass the click on before they give the focus, and some after. */
static bool brings_focus(const InputReader *reader, Uint32 time, float density)
{
    int moved =
        abs(reader->pointer.x - reader->focus_pointer.x) + abs(reader->pointer.y - reader->focus_pointer.y);
    return reader->focus == FOCUS_ELSEWHERE ||
           (reader->focus == FOCUS_JUST_GAINED && time - reader->focus_time < FOCUS_CLICK_MILLISECONDS &&
            (float)moved < DRAG_SLACK * density);
}

static Input read_button(InputReader *reader, const SDL_MouseButtonEvent *event, float density)
{
    reader->pointer = in_pixels(event->x, event->y, density);
    bool down = event->state == SDL_PRESSED;
    if (down) {
        reader->dragged = 0;
        reader->is_focus_click = brings_focus(reader, event->timestamp, density);
        reader->focus = FOCUS_SETTLED;
    }
    if (reader->is_focus_click)
        return at_pointer(reader, INPUT_NONE);
    if (event->button == SDL_BUTTON_RIGHT && !down && (float)reader->dragged < DRAG_SLACK * density)
        return at_pointer(reader, INPUT_RIGHT_CLICK);
    if (event->button != SDL_BUTTON_LEFT)
        return at_pointer(reader, INPUT_NONE);
    return at_pointer(reader, down ? INPUT_CLICK : INPUT_RELEASE);
}

static Input read_pad_button(InputReader *reader, int button, bool down)
{
    Action action = action_of_pad_button(button);
    if (!down && action == reader->held)
        reader->held = ACTION_NONE;
    if (down && action >= ACTION_UP && action <= ACTION_LEFT) {
        reader->held = action;
        reader->until_repeat = FIRST_REPEAT;
    }
    return (Input){down && action != ACTION_NONE ? INPUT_ACTION : INPUT_NONE, DEVICE_CONTROLLER,
                   .action = action};
}

static Input read_axis(InputReader *reader, const SDL_ControllerAxisEvent *event)
{
    static const int buttons[SDL_CONTROLLER_AXIS_MAX][2] = {
        [SDL_CONTROLLER_AXIS_LEFTX] = {SDL_CONTROLLER_BUTTON_DPAD_LEFT, SDL_CONTROLLER_BUTTON_DPAD_RIGHT},
        [SDL_CONTROLLER_AXIS_LEFTY] = {SDL_CONTROLLER_BUTTON_DPAD_UP, SDL_CONTROLLER_BUTTON_DPAD_DOWN},
        [SDL_CONTROLLER_AXIS_RIGHTX] = {PAD_RIGHT_STICK_SIDEWAYS, PAD_RIGHT_STICK_SIDEWAYS},
        [SDL_CONTROLLER_AXIS_RIGHTY] = {PAD_RIGHT_STICK_UP, PAD_RIGHT_STICK_DOWN},
        [SDL_CONTROLLER_AXIS_TRIGGERLEFT] = {PAD_LEFT_TRIGGER, PAD_LEFT_TRIGGER},
        [SDL_CONTROLLER_AXIS_TRIGGERRIGHT] = {PAD_RIGHT_TRIGGER, PAD_RIGHT_TRIGGER},
    };
    if (event->axis >= SDL_CONTROLLER_AXIS_MAX)
        return (Input){.kind = INPUT_NONE};
    int *pressed = &reader->axis_buttons[event->axis];
    int button = buttons[event->axis][event->value > 0];
    if (*pressed && (abs(event->value) < AXIS_RELEASED || *pressed != button + 1)) {
        read_pad_button(reader, *pressed - 1, false);
        *pressed = 0;
    }
    if (*pressed || abs(event->value) < AXIS_PRESSED)
        return (Input){.kind = INPUT_NONE};
    *pressed = button + 1;
    return read_pad_button(reader, button, true);
}

Input input_read(InputReader *reader, const SDL_Event *event, char character, const Keymap *keys,
                 float density)
{
    switch (event->type) {
    case SDL_KEYDOWN: return read_key(&event->key, character, keys);
    case SDL_TEXTINPUT: return read_text(event->text.text);
    case SDL_WINDOWEVENT: read_focus(reader, &event->window); break;
    case SDL_MOUSEMOTION: return read_motion(reader, &event->motion, density);
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP: return read_button(reader, &event->button, density);
    case SDL_MOUSEWHEEL:
        return (Input){INPUT_WHEEL, DEVICE_MOUSE, .pixel = reader->pointer,
                       .motion = {event->wheel.x, event->wheel.y}};
    case SDL_CONTROLLERBUTTONDOWN:
    case SDL_CONTROLLERBUTTONUP:
        return read_pad_button(reader, event->cbutton.button, event->cbutton.state == SDL_PRESSED);
    case SDL_CONTROLLERAXISMOTION: return read_axis(reader, &event->caxis);
    case SDL_CONTROLLERDEVICEREMOVED: reader->held = ACTION_NONE; break;
    default: break;
    }
    return (Input){.kind = INPUT_NONE};
}

bool input_edit_text(const Input *input, char *text, size_t size)
{
    size_t length = strlen(text);
    if (input->key == SDLK_v && input->with_control) {
        char *clipboard = SDL_GetClipboardText();
        for (char *at = clipboard; *at; at++)
            *at = (char)((unsigned char)*at < ' ' ? ' ' : *at);
        text_print(text + length, size - length, "%s", text_trim(clipboard));
        SDL_free(clipboard);
    } else if (input->key == SDLK_BACKSPACE) {
        while (length > 1 && ((unsigned char)text[length - 1] & 0xc0U) == 0x80U)
            length--;
        text[length > 0 ? length - 1 : 0] = '\0';
    } else if (input->typed[0]) {
        text_print(text + length, size - length, "%s", input->typed);
    } else {
        return false;
    }
    return true;
}

Input input_advance(InputReader *reader, float seconds)
{
    reader->until_repeat -= seconds;
    if (reader->held == ACTION_NONE || reader->until_repeat > 0)
        return (Input){.kind = INPUT_NONE};
    reader->until_repeat = NEXT_REPEAT;
    return (Input){INPUT_ACTION, DEVICE_CONTROLLER, reader->held, .is_repeat = true};
}
