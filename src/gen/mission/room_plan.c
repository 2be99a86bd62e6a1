#include "gen/mission/room_plan.h"

#include "base/memory.h"
#include "base/text.h"

#include <string.h>

static const char *const KEY_COLOURS[] = {"red", "blue", "gold", "green", "violet", "silver"};

static const Symbol *symbol_of(const RoomPlan *room_plan, int task)
{
    return &room_plan->grammar->symbols[room_plan->tasks->symbols[task]];
}

const Symbol *room_plan_symbol(const RoomPlan *room_plan, int stop)
{
    int task = room_plan->stops[stop].task;
    return task == NO_TASK ? NULL : symbol_of(room_plan, task);
}

bool room_plan_gives_key(const RoomPlan *room_plan, int task)
{
    const Symbol *symbol = symbol_of(room_plan, task);
    return symbol_holds(symbol, HOLDS_KEY) || symbol_holds(symbol, HOLDS_BOMB);
}

static int common_ancestor(const RoomPlan *room_plan, int stop, int other)
{
    while (stop != other) {
        if (stop > other)
            stop = room_plan->stops[stop].parent;
        else
            other = room_plan->stops[other].parent;
    }
    return stop;
}

/* Whether whoever stands in the stop must have done the task. */
static bool is_on_the_way(const RoomPlan *room_plan, int task, int stop)
{
    int own = room_plan->stop_of[task];
    return !room_plan_gives_key(room_plan, task) && common_ancestor(room_plan, own, stop) == own;
}

/* The latest strong requirement that gives no key, or else where the ways to the requirements part. */
static int choose_parent(const RoomPlan *room_plan, int task)
{
    int fork = -1;
    for (int before = task - 1; before >= 0; before--) {
        Relation relation = room_plan->tasks->relations[before][task];
        int stop = room_plan->stop_of[before];
        if (relation == RELATION_STRONG && !room_plan_gives_key(room_plan, before))
            return stop;
        if (relation)
            fork = fork < 0 ? stop : common_ancestor(room_plan, fork, stop);
    }
    return fork;
}

/* The key that just these tasks hold. */
static int key_held_by(RoomPlan *room_plan, const bool holders[MOST_TASKS])
{
    MissionKey key = {.is_bomb = true};
    memcpy(key.holders, holders, sizeof key.holders);
    for (int task = 0; task < room_plan->tasks->count; task++)
        if (holders[task] && !symbol_holds(symbol_of(room_plan, task), HOLDS_BOMB))
            key.is_bomb = false;
    int alike = 0;
    for (int i = 0; i < room_plan->key_count; i++) {
        if (memcmp(room_plan->keys[i].holders, holders, sizeof key.holders) == 0)
            return i;
        alike += room_plan->keys[i].is_bomb == key.is_bomb;
    }
    if (alike < (key.is_bomb ? 1 : COUNT_OF(KEY_COLOURS)))
        text_print(key.name, sizeof key.name, "%s", key.is_bomb ? "bomb" : KEY_COLOURS[alike]);
    else
        text_print(key.name, sizeof key.name, "%s %d", key.is_bomb ? "bomb" : "key", alike + 1);
    room_plan->keys[room_plan->key_count] = key;
    return room_plan->key_count++;
}

/* Adds a stop behind `*last`, and makes it the last. The door is locked if there are `holders`. */
static bool extend(RoomPlan *room_plan, int *last, DoorKind kind, const bool *holders, Error *error)
{
    if (room_plan->stop_count == MOST_PLANNED_ROOMS)
        return error_set(error, "most_tasks: the mission needs more than %d rooms; lower it",
                         MOST_PLANNED_ROOMS);
    int key = holders ? key_held_by(room_plan, holders) : NO_LOCK;
    if (holders)
        kind = room_plan->keys[key].is_bomb ? DOOR_CRACKED : DOOR_LOCKED;
    PlannedRoom *parent = &room_plan->stops[*last];
    parent->children++;
    int stop = room_plan->stop_count++;
    room_plan->stops[stop] =
        (PlannedRoom){NO_TASK, *last, .is_hidden = parent->is_hidden || kind == DOOR_SECRET};
    room_plan->passages[room_plan->passage_count++] = (Passage){{*last, stop}, kind, key};
    *last = stop;
    return true;
}

static bool add_task(RoomPlan *room_plan, int task, Error *error)
{
    const int parent = choose_parent(room_plan, task);
    const DoorKind door = symbol_of(room_plan, task)->door;
    int last = parent;
    if (door == DOOR_SECRET && !extend(room_plan, &last, door, NULL, error))
        return false;
    bool weak[MOST_TASKS] = {0};
    bool has_weak = false;
    bool weak_is_met = false;
    for (int before = 0; before < task; before++) {
        Relation relation = room_plan->tasks->relations[before][task];
        if (relation == RELATION_WEAK) {
            weak[before] = has_weak = true;
            weak_is_met = weak_is_met || is_on_the_way(room_plan, before, parent);
        } else if (relation == RELATION_STRONG && !is_on_the_way(room_plan, before, parent)) {
            bool holders[MOST_TASKS] = {0};
            holders[before] = true;
            if (!extend(room_plan, &last, door, holders, error))
                return false;
        }
    }
    if (has_weak && !weak_is_met && !extend(room_plan, &last, door, weak, error))
        return false;
    if (last == parent && !extend(room_plan, &last, door, NULL, error))
        return false;
    room_plan->stops[last].task = task;
    room_plan->stop_of[task] = last;
    return true;
}

bool room_plan_plan(const Grammar *grammar, const TaskGraph *tasks, RoomPlan *room_plan, Error *error)
{
    *room_plan = (RoomPlan){grammar, tasks, .stops = {{.task = 0, .parent = -1}}, .stop_count = 1};
    int orbs = symbol_holds(symbol_of(room_plan, 0), HOLDS_ORB);
    for (int task = 1; task < tasks->count; task++) {
        orbs += symbol_holds(symbol_of(room_plan, task), HOLDS_ORB);
        if (!add_task(room_plan, task, error))
            return false;
    }
    return orbs == 1 || error_set(error, "grammar: %d tasks of its mission hold the orb, and one must", orbs);
}
