/* A mission as rooms and doors, before any has a place on the map. It is a plain value.
 *
 * Each task's room opens off the room of one of its requirements, which makes a tree. Every requirement that
 * the tree does not enforce, and every one on a task that holds a key or bomb, becomes a lock: strong ones in
 * series, each with its own key, and the weak ones together as one lock, with a copy of its key for each. */
#pragma once

#include "gen/mission/grammar.h"

enum { MOST_PLANNED_ROOMS = 200, MOST_SHORTCUTS = 20, NO_TASK = -1, NO_LOCK = -1 };

/* A room. */
typedef struct {
    int task;   /* NO_TASK between locks */
    int parent; /* an earlier stop; -1 for the first */
    int children;
    bool is_hidden; /* behind a secret door */
} PlannedRoom;

typedef struct {
    int stops[2];
    DoorKind kind;
    int key; /* or NO_LOCK */
} Passage;

typedef struct {
    char name[LEVEL_NAME_SIZE];
    bool is_bomb;
    bool holders[MOST_TASKS];
} MissionKey;

typedef struct {
    const Grammar *grammar; /* both borrowed */
    const TaskGraph *tasks;
    int stop_of[MOST_TASKS];
    PlannedRoom stops[MOST_PLANNED_ROOMS];
    int stop_count;
    Passage
        passages[MOST_PLANNED_ROOMS + MOST_SHORTCUTS]; /* passage i leads to stop i + 1; shortcuts follow */
    int passage_count;
    MissionKey keys[MOST_PLANNED_ROOMS];
    int key_count;
} RoomPlan;

/* The tasks are those of a Mission, without inhibitions. */
bool room_plan_plan(const Grammar *grammar, const TaskGraph *tasks, RoomPlan *room_plan, Error *error);
/* NULL between locks. */
const Symbol *room_plan_symbol(const RoomPlan *room_plan, int stop);
/* Whether the task is done by taking its key or bomb, rather than by entering its room. */
bool room_plan_gives_key(const RoomPlan *room_plan, int task);
