#include "gen/mission/itinerary.h"

#include "base/memory.h"
#include "base/text.h"

#include <string.h>

static const char *const KEY_COLOURS[] = {"red", "blue", "gold", "green", "violet", "silver"};

static const Symbol *symbol_of(const Itinerary *itinerary, int task)
{
    return &itinerary->grammar->symbols[itinerary->tasks->symbols[task]];
}

const Symbol *itinerary_symbol(const Itinerary *itinerary, int stop)
{
    int task = itinerary->stops[stop].task;
    return task == NO_TASK ? NULL : symbol_of(itinerary, task);
}

bool itinerary_gives_key(const Itinerary *itinerary, int task)
{
    const Symbol *symbol = symbol_of(itinerary, task);
    return symbol_holds(symbol, HOLDS_KEY) || symbol_holds(symbol, HOLDS_BOMB);
}

static int common_ancestor(const Itinerary *itinerary, int stop, int other)
{
    while (stop != other) {
        if (stop > other)
            stop = itinerary->stops[stop].parent;
        else
            other = itinerary->stops[other].parent;
    }
    return stop;
}

/* Whether whoever stands in the stop must have done the task. */
static bool is_on_the_way(const Itinerary *itinerary, int task, int stop)
{
    int own = itinerary->stop_of[task];
    return !itinerary_gives_key(itinerary, task) && common_ancestor(itinerary, own, stop) == own;
}

/* The latest strong requirement that gives no key, or else where the ways to the requirements part. */
static int choose_parent(const Itinerary *itinerary, int task)
{
    int fork = -1;
    for (int before = task - 1; before >= 0; before--) {
        Relation relation = itinerary->tasks->relations[before][task];
        int stop = itinerary->stop_of[before];
        if (relation == RELATION_STRONG && !itinerary_gives_key(itinerary, before))
            return stop;
        if (relation)
            fork = fork < 0 ? stop : common_ancestor(itinerary, fork, stop);
    }
    return fork;
}

/* The key that just these tasks hold. */
static int key_held_by(Itinerary *itinerary, const bool holders[MOST_TASKS])
{
    MissionKey key = {.is_bomb = true};
    memcpy(key.holders, holders, sizeof key.holders);
    for (int task = 0; task < itinerary->tasks->count; task++)
        if (holders[task] && !symbol_holds(symbol_of(itinerary, task), HOLDS_BOMB))
            key.is_bomb = false;
    int alike = 0;
    for (int i = 0; i < itinerary->key_count; i++) {
        if (memcmp(itinerary->keys[i].holders, holders, sizeof key.holders) == 0)
            return i;
        alike += itinerary->keys[i].is_bomb == key.is_bomb;
    }
    if (alike < (key.is_bomb ? 1 : COUNT_OF(KEY_COLOURS)))
        text_print(key.name, sizeof key.name, "%s", key.is_bomb ? "bomb" : KEY_COLOURS[alike]);
    else
        text_print(key.name, sizeof key.name, "%s %d", key.is_bomb ? "bomb" : "key", alike + 1);
    itinerary->keys[itinerary->key_count] = key;
    return itinerary->key_count++;
}

/* Adds a stop behind `*last`, and makes it the last. The door is locked if there are `holders`. */
static bool extend(Itinerary *itinerary, int *last, DoorKind kind, const bool *holders, Error *error)
{
    if (itinerary->stop_count == MOST_STOPS)
        return error_set(error, "most_tasks: the mission needs more than %d rooms; lower it", MOST_STOPS);
    int key = holders ? key_held_by(itinerary, holders) : NO_LOCK;
    if (holders)
        kind = itinerary->keys[key].is_bomb ? DOOR_CRACKED : DOOR_LOCKED;
    Stop *parent = &itinerary->stops[*last];
    parent->children++;
    int stop = itinerary->stop_count++;
    itinerary->stops[stop] = (Stop){NO_TASK, *last, .is_hidden = parent->is_hidden || kind == DOOR_SECRET};
    itinerary->passages[itinerary->passage_count++] = (Passage){{*last, stop}, kind, key};
    *last = stop;
    return true;
}

static bool add_task(Itinerary *itinerary, int task, Error *error)
{
    const int parent = choose_parent(itinerary, task);
    const DoorKind door = symbol_of(itinerary, task)->door;
    int last = parent;
    if (door == DOOR_SECRET && !extend(itinerary, &last, door, NULL, error))
        return false;
    bool weak[MOST_TASKS] = {0};
    bool has_weak = false;
    bool weak_is_met = false;
    for (int before = 0; before < task; before++) {
        Relation relation = itinerary->tasks->relations[before][task];
        if (relation == RELATION_WEAK) {
            weak[before] = has_weak = true;
            weak_is_met = weak_is_met || is_on_the_way(itinerary, before, parent);
        } else if (relation == RELATION_STRONG && !is_on_the_way(itinerary, before, parent)) {
            bool holders[MOST_TASKS] = {0};
            holders[before] = true;
            if (!extend(itinerary, &last, door, holders, error))
                return false;
        }
    }
    if (has_weak && !weak_is_met && !extend(itinerary, &last, door, weak, error))
        return false;
    if (last == parent && !extend(itinerary, &last, door, NULL, error))
        return false;
    itinerary->stops[last].task = task;
    itinerary->stop_of[task] = last;
    return true;
}

bool itinerary_plan(const Grammar *grammar, const TaskGraph *tasks, Itinerary *itinerary, Error *error)
{
    *itinerary = (Itinerary){grammar, tasks, .stops = {{.task = 0, .parent = -1}}, .stop_count = 1};
    int orbs = symbol_holds(symbol_of(itinerary, 0), HOLDS_ORB);
    for (int task = 1; task < tasks->count; task++) {
        orbs += symbol_holds(symbol_of(itinerary, task), HOLDS_ORB);
        if (!add_task(itinerary, task, error))
            return false;
    }
    return orbs == 1 || error_set(error, "grammar: %d tasks of its mission hold the orb, and one must", orbs);
}
