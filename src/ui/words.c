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

Words words_filled(const char *text, int amount, int range)
{
    Words result = {""};
    for (const char *open; (open = strchr(text, '{')) != NULL;) {
        bool is_amount = strncmp(open, "{n}", 3) == 0;
        bool is_range = strncmp(open, "{range}", 7) == 0;
        Words value = is_amount ? words("%d", amount) : is_range ? words("%d", range) : words("{");
        result = words("%s%.*s%s", result.text, (int)(open - text), text, value.text);
        text = open + (is_amount ? 3 : is_range ? 7 : 1);
    }
    return words("%s%s", result.text, text);
}

Words words_for_trait(const Rules *rules, int trait, int amount)
{
    return words_filled(rules->traits[trait].passive.about, amount, 0);
}

static void list_if(Words *list, bool wanted, Words part)
{
    if (wanted)
        *list = words("%s%s%s", list->text, list->text[0] ? ", " : "", part.text);
}

Words words_for_gains(const Rules *rules, Stats adds, const Traits *traits)
{
    Words list = {""};
    list_if(&list, adds.health, words("+%d health", adds.health));
    list_if(&list, adds.strength, words("+%d strength", adds.strength));
    list_if(&list, adds.speed, words("+%d speed", adds.speed));
    for (int trait = 0; traits && trait < rules->trait_count; trait++)
        list_if(&list, traits->of[trait], words_for_trait(rules, trait, traits->of[trait]));
    return list;
}

static Words words_for_effect(const Rules *rules, const Effect *effect)
{
    static const char *const whom[TARGETS_COUNT] = {[TO_SELF] = "",
                                                    [TO_TARGET] = " the target",
                                                    [TO_PARTY] = " every hero",
                                                    [TO_MOST_WOUNDED_ALLY] = " the most wounded ally",
                                                    [TO_OTHER_ENEMIES_BESIDE] = " each enemy beside",
                                                    [TO_ENEMIES] = " every enemy",
                                                    [TO_AROUND] = " the enemies around",
                                                    [TO_AREA] = " the enemies there",
                                                    [TO_BEHIND] = " the enemies behind",
                                                    [TO_SAME_TERRAIN] = " the enemies on the same terrain",
                                                    [TO_ALLIES_BESIDE] = " the heroes beside",
                                                    [TO_ENEMY_TARGET] = " the target"};
    const char *to = whom[effect->to];
    int amount = effect_amount(effect, 1);
    switch (effect->kind) {
    case EFFECT_HURT: return words("hurts%s for %d", to, amount);
    case EFFECT_HEAL: return words("heals%s%s %d", to, to[0] ? " by" : "", amount);
    case EFFECT_STRIKE: return words("strikes%s", to);
    case EFFECT_PUSH: return words("pushes%s by %d", to, amount);
    case EFFECT_JUMP: return words("jumps");
    case EFFECT_REFRESH: return words("gives%s moves and attack back", to);
    case EFFECT_STATUS:
        return words("%s%s%s", rules->statuses[effect->status - 1].passive.name, to[0] ? " on" : "", to);
    case EFFECT_SPAWN: return words("calls a minion");
    case EFFECT_REVEAL: return words("rules out types of%s", to);
    case EFFECT_INSIGHT: return words("reveals the type of the toughest monster");
    case EFFECT_SHIFT_TYPE: return words("changes the type of%s", to[0] ? to : " a monster");
    case EFFECT_IMPROVE: return words_for_gains(rules, effect->adds, NULL);
    case EFFECT_TRAIT: return words_for_trait(rules, effect->trait - 1, amount);
    case EFFECT_PULL: return words("pulls%s by %d", to, amount);
    case EFFECT_LAY: return words("lays %s", rules_terrain(rules, effect->terrain - 1)->name);
    case EFFECT_BLAST: return words("a blast for %d", amount);
    case EFFECT_EMPOWER: return words("+%d strength for one blow", amount);
    case EFFECT_RECHARGE: return words("recharges%s", to);
    case EFFECT_MOVES: return words("+%d moves", amount);
    case EFFECT_REARM: return words("another attack");
    case EFFECT_RAISE: return words("raises the fallen");
    case EFFECT_GOLD: return words("+%d gold", amount);
    case EFFECT_WEAKEN: return words("weakens%s", to);
    case EFFECT_BLEED: return words("hurts%s for %d, but never fells", to, amount);
    case EFFECT_LOSE_LIFE: return words("costs %d %s", amount, amount == 1 ? "life" : "lives");
    case EFFECT_CURSE: return words("the next band has +%d strength", amount);
    case EFFECT_OFFER_RELIC: return words("offers a relic");
    case EFFECT_OFFER_UPGRADE: return words("offers an upgrade");
    case EFFECT_OFFER_THING: return words("offers a thing to carry");
    case EFFECT_LIVES: break;
    }
    return words("+%d %s", amount, amount == 1 ? "life" : "lives");
}

Words words_for_item(const Rules *rules, const Item *item)
{
    ItemEffects room;
    Effects effects = item_effects(item, &room);
    Words list = {""};
    for (int i = 0; i < effects.count; i++)
        list_if(&list, true, words_for_effect(rules, &effects.list[i]));
    return list;
}

Words words_for_ability(const Rules *rules, const Ability *ability)
{
    return words_filled(ability->kind == NO_ABILITY ? "" : ability_kind(rules, ability)->about,
                        ability->power, ability->range);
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
    case GOAL_NONE:
    case GOAL_EXPLORE:
    case GOAL_LOOT: break;
    }
    return key ? words("Find a key for the locked doors") : words("Explore, and find the orb");
}

const char *name_of_unit(const Rules *rules, const UnitView *unit)
{
    if (unit->is_hero)
        return rules->names[unit->name];
    return unit->name ? rules->evolution.names[unit->name - 1] : rules->species[unit->species].name;
}

Words words_for_obstacle(const View *view, Point at)
{
    const PickupView *pickup = view_pickup_at(view, at);
    if (pickup && pickup->kind == ENTITY_ORB)
        return words("The orb blocks the way, and to take it ends the floor.");
    if (pickup && pickup->kind == ENTITY_ITEM)
        return words("The %s blocks the way. Step on it to use it?", view->rules->items[pickup->what].name);
    const Terrain *terrain = rules_terrain(view->rules, view_tile(view, at).terrain);
    if (terrain->hurts && !(pickup && pickup->kind == ENTITY_TRAP))
        return words("Harmful terrain is in the way: %s. Step on it all the same?", terrain->name);
    return words("A trap blocks the way. Step on it for %d damage?", view->rules->trap_damage);
}
