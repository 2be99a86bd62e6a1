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

/* The amount goes between the two parts, unless the second is NULL. */
static const struct {
    const char *title, *before, *after;
} TRAIT_WORDS[TRAIT_COUNT] = {
    [TRAIT_ARMOURED] = {"Armour", "takes ", " less from each blow"},
    [TRAIT_LEECH] = {"Leech", "heals ", " after each attack"},
    [TRAIT_EDGE] = {"Edge", "deals ", " more with the advantage"},
    [TRAIT_RIPOSTE] = {"Riposte", "strikes back with +", " strength"},
    [TRAIT_FOCUS] = {"Focus", "cooldown shorter by ", ""},
    [TRAIT_RANGED] = {"Ranged", "strikes from ", " tiles off, unanswered"},
    [TRAIT_SWIFT] = {"Swift", "darts ", " steps back after attacking"},
    [TRAIT_HEALER] = {"Healer", "heals another monster by ", " each turn"},
    [TRAIT_SPLITTER] = {"Splits", "leaves ", " small ones when it dies"},
    [TRAIT_PACK] = {"Pack", "+", " strength for each of up to two kin in the room"},
    [TRAIT_SPORES] = {"Spores", "hurts its killer for ", ""},
    [TRAIT_SUMMONER] = {"Summoner", "calls a minion every other turn, ", " in all"},
    [TRAIT_SNARES] = {"Snares", "a hero it strikes has its moves cut to ", " next turn"},
    [TRAIT_REGROWS] = {"Regrows", "heals ", " each turn, unless hit with the advantage"},
    [TRAIT_CLEAVES] = {"Cleaves", "its attack hits every hero beside it", NULL},
    [TRAIT_SHIFTS] = {"Shifts", "changes its type as it weakens", NULL},
    [TRAIT_RAGE] = {"Rage", "+", " strength at half health"},
};

const char *trait_title(Trait trait)
{
    return TRAIT_WORDS[trait].title;
}

Words words_for_trait(Trait trait, int amount)
{
    return TRAIT_WORDS[trait].after
               ? words("%s%d%s", TRAIT_WORDS[trait].before, amount, TRAIT_WORDS[trait].after)
               : words("%s", TRAIT_WORDS[trait].before);
}

static void list_if(Words *list, bool wanted, Words part)
{
    if (wanted)
        *list = words("%s%s%s", list->text, list->text[0] ? ", " : "", part.text);
}

Words words_for_gains(Stats adds, const Traits *traits)
{
    Words list = {""};
    list_if(&list, adds.health, words("+%d health", adds.health));
    list_if(&list, adds.strength, words("+%d strength", adds.strength));
    list_if(&list, adds.speed, words("+%d speed", adds.speed));
    for (Trait trait = TRAIT_ARMOURED; traits && trait < TRAIT_COUNT; trait++)
        list_if(&list, traits->of[trait], words_for_trait(trait, traits->of[trait]));
    return list;
}

Words words_for_item(const Item *item)
{
    Words list = words_for_gains(item->adds, &item->traits);
    Words lives = words_for_count(item->lives, "life", "lives");
    list_if(&list, item->heals, words("heals %d", item->heals));
    list_if(&list, item->heals_all, words("heals every hero by %d", item->heals_all));
    list_if(&list, item->lives, words("+%s", lives.text));
    list_if(&list, item->insight, words("reveals the type of the toughest monster"));
    return list;
}

Words words_for_ability(const Ability *ability)
{
    switch (ability->kind) {
    case ABILITY_SHOVE:
        return words("Pushes an enemy %d tiles and dazes it: it cannot strike back, and unless it is a boss "
                     "it loses its turn.",
                     ability->power);
    case ABILITY_SCRY:
        return words("Rules out %d of the types of an enemy within %d tiles.", ability->power,
                     ability->range);
    case ABILITY_LEAP:
        return words(
            "Jumps to a free tile in sight within %d. It lands shielded, with its moves and attack back.",
            ability->range);
    case ABILITY_SWAP: return words("Trades places with a hero within %d tiles.", ability->range);
    case ABILITY_SHIELD:
        return words("Shields a hero within %d tiles from one blow, until your next turn.", ability->range);
    case ABILITY_NONE: break;
    }
    return words("%s", "");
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
