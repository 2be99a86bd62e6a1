/* Everything that a key, a controller button or a button on the screen can ask for, and the keys bound to it.
 */
#pragma once

#include "base/json.h"

#include <SDL.h>

typedef enum {
    ACTION_NONE,
    ACTION_UP, /* these four in the order of Direction */
    ACTION_RIGHT,
    ACTION_DOWN,
    ACTION_LEFT,
    ACTION_CONFIRM,
    ACTION_ABILITY,
    ACTION_CALL,
    ACTION_SATCHEL,
    ACTION_END_TURN,
    ACTION_EXPLORE,
    ACTION_GO_TO_GOAL,
    ACTION_RALLY,
    ACTION_UNDO,
    ACTION_NEXT_TARGET,
    ACTION_NEXT_HERO,
    ACTION_PREVIOUS_HERO,
    ACTION_WHOLE_PARTY,
    ACTION_THREATS,
    ACTION_ZOOM_IN,
    ACTION_ZOOM_OUT,
    ACTION_REGENERATE,
    ACTION_DESIGNER,
    ACTION_REMARK,
    ACTION_HELP,
    ACTION_MENU,
    ACTION_FULLSCREEN,
    ACTION_HERO_1,
    ACTION_HERO_8 = ACTION_HERO_1 + 7,
    BOUND_ACTION_COUNT,
    /* For the pointer alone: */
    ACTION_MINIMAP = BOUND_ACTION_COUNT,
    ACTION_DISMISS_HINT,
    ACTION_POINT_AT_MONSTER, /* the index of these two is its id times TYPE_COUNT, plus any type */
    ACTION_CALL_TYPE,
    ACTION_PICK_THING, /* the index of these three is a place in the satchel, the relics or the party */
    ACTION_POINT_AT_RELIC,
    ACTION_POINT_AT_HERO,
    ACTION_CONTROL /* see ui/widgets/controls.h */
} Action;

enum { KEYS_PER_ACTION = 2 };
/* A key is what it types, so bindings follow the labels on any layout; see ui/input/input.h. */
typedef SDL_Keycode Keystroke;
enum { KEYSTROKE_SHIFT_TAB = SDL_SCANCODE_TO_KEYCODE(SDL_NUM_SCANCODES) };
/* The triggers count as buttons. */
enum {
    PAD_LEFT_TRIGGER = SDL_CONTROLLER_BUTTON_MAX,
    PAD_RIGHT_TRIGGER,
    PAD_RIGHT_STICK_UP,
    PAD_RIGHT_STICK_DOWN,
    PAD_RIGHT_STICK_SIDEWAYS
};

typedef struct {
    Keystroke keys[BOUND_ACTION_COUNT][KEYS_PER_ACTION]; /* 0 for none */
} Keymap;

typedef struct {
    char text[48];
} KeyLabel;

const char *action_title(Action action);
/* The name of its controller button, or "". */
const char *action_pad_label(Action action);
Action action_of_pad_button(int button);

/* A key without a name, such as a dead key, goes by its place: SDL_SCANCODE_TO_KEYCODE, written "Key 46". */
bool keystroke_has_name(Keystroke key);

Keymap keymap_default(void);
Action keymap_action(const Keymap *map, Keystroke key);
/* Makes this the action's first key. An action that had it gets the displaced key in exchange. */
void keymap_bind(Keymap *map, Action action, Keystroke key);
/* Repeats in `map` what changed from `before` to `after`. */
void keymap_merge(Keymap *map, const Keymap *before, const Keymap *after);
/* The first key, or all of them; empty if there is none. */
KeyLabel keymap_label(const Keymap *map, Action action);
KeyLabel keymap_full_label(const Keymap *map, Action action);

cJSON *keymap_to_json(const Keymap *map);
/* Actions that the object leaves out keep those of their keys that it does not give to another. */
bool keymap_from_json(const cJSON *object, Keymap *map, Error *error);
