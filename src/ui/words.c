#include "ui/words.h"

#include "base/text.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

Words words(const char *format, ...)
{
    char whole[2 * sizeof(Words)];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(whole, sizeof whole, format, arguments);
    va_end(arguments);
    Words result = {""};
    text_print(result.text, sizeof result.text, "%s", whole);
    return result;
}

Words words_capitalised(const char *text)
{
    Words result = words("%s", text);
    if (result.text[0] >= 'a' && result.text[0] <= 'z')
        result.text[0] = (char)(result.text[0] - 'a' + 'A');
    return result;
}

Words words_for_count(int count, const char *one, const char *many)
{
    return words("%d %s", count, count == 1 ? one : many);
}

Words words_for_types(TypeSet types, const char *conjunction)
{
    int count = type_set_size(types);
    Words list = {""};
    for (int i = 0; i < count; i++) {
        Words name = words_capitalised(TYPE_NAMES[type_set_member(types, i)]);
        if (i > 0 && i == count - 1)
            list = words("%s %s %s", list.text, conjunction, name.text);
        else
            list = words("%s%s%s", list.text, i ? ", " : "", name.text);
    }
    return list;
}

Words words_for_range(Range range)
{
    return range.least == range.most ? words("%d", range.most)
                                     : words("%d" EN_DASH "%d", range.least, range.most);
}

Words words_for_item(const Item *item)
{
    const struct {
        int amount;
        const char *before, *after;
    } parts[] = {{item->heals, "heals ", ""},
                 {item->adds.health, "+", " health"},
                 {item->adds.strength, "+", " strength"},
                 {item->adds.speed, "+", " speed"},
                 {item->lives, "+", item->lives == 1 ? " life" : " lives"}};
    Words list = words("%s", item->insight ? "reveals the type of the toughest monster" : "");
    for (size_t i = 0; i < sizeof parts / sizeof parts[0]; i++)
        if (parts[i].amount)
            list = words("%s%s%s%d%s", list.text, list.text[0] ? ", " : "", parts[i].before, parts[i].amount,
                         parts[i].after);
    return list;
}

Words words_for_key(const KeyView *key)
{
    if (key->is_bomb)
        return words("bomb");
    static const char *const shapes[KEY_STYLES] = {"round",  "diamond", "triangle",
                                                   "square", "star",    "crescent"};
    return words(strstr(key->name, "key") ? "%s (%s)" : "%s %s key", key->name, shapes[key->style]);
}

/* A door that the party has seen and cannot open yet. */
static const KeyView *missing_key(const View *view)
{
    for (int i = 0; i < view->key_count; i++)
        if (view->keys[i].name[0] && !view->keys[i].held && !view->keys[i].is_bomb)
            return &view->keys[i];
    return NULL;
}

Words words_for_goal(const View *view, Goal goal)
{
    const PickupView *pickup = view_pickup_at(view, goal.at);
    const KeyView *key = pickup && pickup->kind == ENTITY_KEY && goal.kind != GOAL_NONE
                             ? &view->keys[pickup->what]
                             : missing_key(view);
    Words prize = key ? words_for_key(key) : words("orb");
    switch (goal.kind) {
    case GOAL_TAKE_ORB: return words("Take the orb");
    case GOAL_TAKE_KEY: return words("Take the %s", prize.text);
    case GOAL_SLAY_BOSS:
        return words("Slay the boss that seals the %s",
                     pickup && pickup->kind == ENTITY_ORB ? "orb" : prize.text);
    case GOAL_OPEN_LOCK: return words("Go through the unlocked door");
    default: return key ? words("Find a key for the locked doors") : words("Explore, and find the orb");
    }
}

const char *name_of_unit(const Rules *rules, const UnitView *unit)
{
    return unit->is_hero ? rules->names[unit->name] : rules->species[unit->species].name;
}
