#include "ui/input/actions.h"

#include "base/text.h"

#define SHIFT_TAB_NAME "Shift+Tab"
#define PLACE_PREFIX "Key "
#define BUTTON(name) SDL_CONTROLLER_BUTTON_##name
#define HERO(number)                                                                                         \
    {                                                                                                        \
        "hero_" #number, "Pick hero " #number, {'0' + (number)}, BUTTON(INVALID), ""                         \
    }

typedef struct {
    const char *name; /* in the settings file */
    const char *title;
    Keystroke keys[KEYS_PER_ACTION];
    int button;
    const char *button_label;
} ActionRow;

static const ActionRow ACTIONS[BOUND_ACTION_COUNT] = {
    [ACTION_NONE] = {"", "", {0}, BUTTON(INVALID), ""},
    [ACTION_UP] = {"up", "Cursor up", {SDLK_UP, SDLK_KP_8}, BUTTON(DPAD_UP), "D-pad"},
    [ACTION_RIGHT] = {"right", "Cursor right", {SDLK_RIGHT, SDLK_KP_6}, BUTTON(DPAD_RIGHT), "D-pad"},
    [ACTION_DOWN] = {"down", "Cursor down", {SDLK_DOWN, SDLK_KP_2}, BUTTON(DPAD_DOWN), "D-pad"},
    [ACTION_LEFT] = {"left", "Cursor left", {SDLK_LEFT, SDLK_KP_4}, BUTTON(DPAD_LEFT), "D-pad"},
    [ACTION_CONFIRM] = {"confirm", "Move or attack", {SDLK_RETURN, SDLK_KP_ENTER}, BUTTON(A), "A"},
    [ACTION_ABILITY] = {"ability", "Use the ability", {SDLK_e}, BUTTON(INVALID), "X"},
    [ACTION_CALL] = {"call", "Choose a type to call", {SDLK_v}, BUTTON(INVALID), "R3"},
    [ACTION_SATCHEL] = {"satchel", "Pick a thing to use", {SDLK_s}, BUTTON(INVALID), "R-stick side"},
    [ACTION_END_TURN] = {"end_turn", "End turn", {SDLK_SPACE}, BUTTON(Y), "Y"},
    [ACTION_EXPLORE] = {"explore", "Explore", {SDLK_x}, BUTTON(X), "X"},
    [ACTION_GO_TO_GOAL] = {"go_to_goal", "Go to the goal", {SDLK_g}, BUTTON(RIGHTSTICK), "R3"},
    [ACTION_RALLY] = {"rally", "Rally the stragglers", {SDLK_c}, BUTTON(LEFTSTICK), "L3"},
    [ACTION_UNDO] = {"undo", "Undo a move", {SDLK_z, SDLK_BACKSPACE}, PAD_LEFT_TRIGGER, "LT"},
    [ACTION_NEXT_TARGET] = {"next_target", "Next enemy", {SDLK_f}, PAD_RIGHT_TRIGGER, "RT"},
    [ACTION_NEXT_HERO] = {"next_hero", "Next hero", {SDLK_TAB}, BUTTON(RIGHTSHOULDER), "RB"},
    [ACTION_PREVIOUS_HERO] =
        {"previous_hero", "Previous hero", {KEYSTROKE_SHIFT_TAB}, BUTTON(LEFTSHOULDER), "LB"},
    [ACTION_WHOLE_PARTY] = {"whole_party", "Pick the whole party", {SDLK_q, SDLK_0}, BUTTON(B), "B"},
    [ACTION_THREATS] = {"threats", "Show all threats", {SDLK_t}, PAD_RIGHT_STICK_SIDEWAYS, "R-stick side"},
    [ACTION_ZOOM_IN] = {"zoom_in", "Zoom in", {SDLK_PLUS, SDLK_PAGEUP}, PAD_RIGHT_STICK_UP, "R-stick up"},
    [ACTION_ZOOM_OUT] =
        {"zoom_out", "Zoom out", {SDLK_MINUS, SDLK_PAGEDOWN}, PAD_RIGHT_STICK_DOWN, "R-stick down"},
    [ACTION_REGENERATE] = {"regenerate", "Regenerate the floor", {SDLK_r}, BUTTON(INVALID), ""},
    [ACTION_DESIGNER] = {"designer", "Open the workbench", {SDLK_F2}, BUTTON(INVALID), ""},
    [ACTION_REMARK] = {"remark", "Note a remark", {SDLK_F8}, BUTTON(INVALID), ""},
    [ACTION_HELP] = {"help", "Help", {SDLK_QUESTION, SDLK_F1}, BUTTON(BACK), "Back"},
    [ACTION_MENU] = {"menu", "Menu", {SDLK_ESCAPE}, BUTTON(START), "Start"},
    [ACTION_FULLSCREEN] = {"fullscreen", "Full screen", {SDLK_F11}, BUTTON(INVALID), ""},
    [ACTION_HERO_1] = HERO(1),
    HERO(2),
    HERO(3),
    HERO(4),
    HERO(5),
    HERO(6),
    HERO(7),
    HERO(8),
};

const char *action_title(Action action)
{
    return ACTIONS[action].title;
}

const char *action_pad_label(Action action)
{
    return ACTIONS[action].button_label;
}

Action action_of_pad_button(int button)
{
    for (Action action = ACTION_NONE; action < BOUND_ACTION_COUNT; action++)
        if (ACTIONS[action].button == button)
            return action;
    return ACTION_NONE;
}

Keymap keymap_default(void)
{
    Keymap map = {0};
    for (Action action = ACTION_NONE; action < BOUND_ACTION_COUNT; action++)
        memcpy(map.keys[action], ACTIONS[action].keys, sizeof map.keys[action]);
    return map;
}

Action keymap_action(const Keymap *map, Keystroke key)
{
    for (Action action = ACTION_NONE; key && action < BOUND_ACTION_COUNT; action++)
        for (int i = 0; i < KEYS_PER_ACTION; i++)
            if (map->keys[action][i] == key)
                return action;
    return ACTION_NONE;
}

static void replace_key(Keymap *map, Keystroke key, Keystroke replacement)
{
    for (Action action = ACTION_NONE; action < BOUND_ACTION_COUNT; action++)
        for (int i = 0; i < KEYS_PER_ACTION; i++)
            if (map->keys[action][i] == key)
                map->keys[action][i] = replacement;
}

void keymap_bind(Keymap *map, Action action, Keystroke key)
{
    replace_key(map, key, map->keys[action][0]);
    map->keys[action][0] = key;
}

static void give_keys(Keymap *map, Action action, const Keystroke *keys)
{
    for (int i = 0; i < KEYS_PER_ACTION; i++)
        replace_key(map, keys[i], 0);
    memcpy(map->keys[action], keys, sizeof map->keys[action]);
}

void keymap_merge(Keymap *map, const Keymap *before, const Keymap *after)
{
    for (Action action = ACTION_UP; action < BOUND_ACTION_COUNT; action++)
        if (memcmp(before->keys[action], after->keys[action], sizeof after->keys[action]) != 0)
            give_keys(map, action, after->keys[action]);
}

bool keystroke_has_name(Keystroke key)
{
    return key != SDLK_UNKNOWN && SDL_GetKeyFromName(SDL_GetKeyName(key)) == key;
}

static KeyLabel key_name(Keystroke key)
{
    KeyLabel name = {""};
    if (key == KEYSTROKE_SHIFT_TAB)
        text_print(name.text, sizeof name.text, SHIFT_TAB_NAME);
    else if (keystroke_has_name(key))
        text_print(name.text, sizeof name.text, "%s", SDL_GetKeyName(key));
    else if (key)
        text_print(name.text, sizeof name.text, PLACE_PREFIX "%d", key & ~SDLK_SCANCODE_MASK);
    return name;
}

static Keystroke key_from_name(const char *name)
{
    if (text_same_name(name, SHIFT_TAB_NAME))
        return KEYSTROKE_SHIFT_TAB;
    if (SDL_strncasecmp(name, PLACE_PREFIX, strlen(PLACE_PREFIX)) != 0)
        return SDL_GetKeyFromName(name);
    char *end = NULL;
    long place = strtol(name + strlen(PLACE_PREFIX), &end, 10);
    return !*end && place > 0 && place < SDL_NUM_SCANCODES ? SDL_SCANCODE_TO_KEYCODE((int)place)
                                                           : SDLK_UNKNOWN;
}

static KeyLabel label_of(Keystroke key)
{
    if (key == SDLK_RETURN)
        return (KeyLabel){"Enter"};
    if (key == SDLK_ESCAPE)
        return (KeyLabel){"Esc"};
    return key_name(key);
}

KeyLabel keymap_label(const Keymap *map, Action action)
{
    return label_of(map->keys[action][map->keys[action][0] ? 0 : 1]);
}

KeyLabel keymap_full_label(const Keymap *map, Action action)
{
    KeyLabel first = label_of(map->keys[action][0]);
    KeyLabel second = label_of(map->keys[action][1]);
    KeyLabel both = {""};
    text_print(both.text, sizeof both.text, "%s%s%s", first.text,
               first.text[0] && second.text[0] ? "  or  " : "", second.text);
    return both;
}

cJSON *keymap_to_json(const Keymap *map)
{
    cJSON *object = cJSON_CreateObject();
    for (Action action = ACTION_UP; action < BOUND_ACTION_COUNT; action++) {
        cJSON *keys = cJSON_AddArrayToObject(object, ACTIONS[action].name);
        for (int i = 0; i < KEYS_PER_ACTION; i++) {
            KeyLabel name = key_name(map->keys[action][i]);
            if (name.text[0])
                cJSON_AddItemToArray(keys, cJSON_CreateString(name.text));
        }
    }
    return object;
}

static bool read_keys(const cJSON *list, Keymap *given, Action action, Error *error)
{
    if (!cJSON_IsArray(list) || cJSON_GetArraySize(list) > KEYS_PER_ACTION)
        return json_refuse(list, "a list of at most two keys", error);
    int count = 0;
    for (const cJSON *entry = list->child; entry; entry = entry->next) {
        char name[48];
        if (!json_read_text(entry, name, sizeof name, error))
            return false;
        Keystroke key = key_from_name(name);
        if (key == SDLK_UNKNOWN)
            return error_set(
                error, "there is no key named \"%s\"; use a name such as \"E\", \"Space\" or \"F2\"", name);
        Action holder = keymap_action(given, key);
        if (holder != ACTION_NONE)
            return error_set(error, "\"%s\" is already bound to %s; give each key one action", name,
                             ACTIONS[holder].name);
        given->keys[action][count++] = key;
    }
    return true;
}

bool keymap_from_json(const cJSON *object, Keymap *map, Error *error)
{
    if (!cJSON_IsObject(object))
        return json_refuse(object, "an object in braces", error);
    const char *names[BOUND_ACTION_COUNT + 1] = {0};
    for (Action action = ACTION_UP; action < BOUND_ACTION_COUNT; action++)
        names[action - ACTION_UP] = ACTIONS[action].name;
    Keymap given = {0};
    for (const cJSON *member = object->child; member; member = member->next) {
        int index = names_find(names, member->string);
        if (index < 0)
            return names_refuse(names, "action", member->string, error);
        Action action = (Action)(ACTION_UP + index);
        if (!read_keys(member, &given, action, error))
            return error_locate(error, "%s", member->string);
        give_keys(map, action, given.keys[action]);
    }
    return true;
}
