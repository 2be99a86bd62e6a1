#include "gen/mission/shortcuts.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "gen/templates/placement.h"

#include <string.h>

/* A loop must spare this many doors; one with a lock has to earn it. */
enum { SHORTEST_DETOUR = 2, SHORTEST_LOCKED_DETOUR = 4, FAR = MOST_PLANNED_ROOMS };

/* Where two rooms touch. */
typedef struct {
    int stops[2];
    Doorway doorway;
    int openness;
} Wall;

/* Marks the stops that a party reaches without ever doing the `shunned` tasks. */
static void explore(const RoomPlan *room_plan, const bool *shunned, bool reached[MOST_PLANNED_ROOMS])
{
    bool barred[MOST_PLANNED_ROOMS] = {0};
    for (int task = 0; task < room_plan->tasks->count; task++)
        barred[room_plan->stop_of[task]] = shunned[task] && !room_plan_gives_key(room_plan, task);
    reached[0] = !barred[0];
    for (bool grew = true; grew;) {
        grew = false;
        for (int i = 0; i < room_plan->passage_count; i++) {
            const Passage *passage = &room_plan->passages[i];
            if (reached[passage->stops[0]] == reached[passage->stops[1]])
                continue;
            bool opens = passage->key == NO_LOCK;
            for (int task = 0; !opens && task < room_plan->tasks->count; task++)
                opens = room_plan->keys[passage->key].holders[task] && !shunned[task] &&
                        reached[room_plan->stop_of[task]];
            int beyond = passage->stops[reached[passage->stops[0]]];
            if (opens && !barred[beyond])
                grew = reached[beyond] = true;
        }
    }
}

static bool can_skip(const RoomPlan *room_plan, const bool *shunned, int task)
{
    bool reached[MOST_PLANNED_ROOMS] = {0};
    explore(room_plan, shunned, reached);
    return reached[room_plan->stop_of[task]];
}

static bool keeps_requirements(const RoomPlan *room_plan)
{
    for (int task = 1; task < room_plan->tasks->count; task++) {
        bool weak[MOST_TASKS] = {0};
        bool has_weak = false;
        for (int before = 0; before < task; before++) {
            Relation relation = room_plan->tasks->relations[before][task];
            if (relation == RELATION_WEAK)
                weak[before] = has_weak = true;
            if (relation != RELATION_STRONG)
                continue;
            bool strong[MOST_TASKS] = {0};
            strong[before] = true;
            if (can_skip(room_plan, strong, task))
                return false;
        }
        if (has_weak && can_skip(room_plan, weak, task))
            return false;
    }
    return true;
}

/* Secrets, vaults, shops, the lair and the rooms between locks keep their one way in. */
static bool may_join(const RoomPlan *room_plan, int stop)
{
    const Symbol *symbol = room_plan_symbol(room_plan, stop);
    return symbol && !room_plan->stops[stop].is_hidden && !symbol_holds(symbol, HOLDS_ORB) &&
           !symbol_holds(symbol, HOLDS_WARE) &&
           (stop == 0 || room_plan->passages[stop - 1].kind != DOOR_CRACKED);
}

static int doors_between(const RoomPlan *room_plan, const int stops[2])
{
    int doors[MOST_PLANNED_ROOMS];
    for (int stop = 0; stop < MOST_PLANNED_ROOMS; stop++)
        doors[stop] = stop == stops[0] ? 0 : FAR;
    for (bool fell = true; fell;) {
        fell = false;
        for (int i = 0; i < room_plan->passage_count; i++)
            for (int side = 0; side < 2; side++) {
                const int *ends = room_plan->passages[i].stops;
                if (doors[ends[side]] + 1 < doors[ends[1 - side]]) {
                    doors[ends[1 - side]] = doors[ends[side]] + 1;
                    fell = true;
                }
            }
    }
    return doors[stops[1]];
}

/* Neighbours in the same room, less for each door near by: highest in the middle of a bare wall. */
static int openness(const Level *level, Point tile)
{
    int room = level->rooms[point_index(tile, level->width)];
    int count = 0;
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
        Point next = point_step(tile, way);
        if (point_inside(next, level->width, level->height) &&
            level->rooms[point_index(next, level->width)] == room)
            count += level->doors[point_index(next, level->width)] ? -1 : 1;
    }
    return count;
}

/* One for each pair of rooms that could have a door. The caller frees them. */
static Wall *find_walls(const RoomPlan *room_plan, const Level *level, int *count)
{
    Wall *walls = NULL;
    int capacity = 0;
    for (int tile = 0; tile < level_tile_count(level); tile++)
        for (Direction way = EAST; way <= SOUTH && level->rooms[tile] && !level->doors[tile]; way++) {
            Point here = point_at_index(tile, level->width);
            Point there = point_step(here, way);
            if (!point_inside(there, level->width, level->height) ||
                level->doors[point_index(there, level->width)])
                continue;
            int one = level->rooms[tile] - 1;
            int other = level->rooms[point_index(there, level->width)] - 1;
            if (other < 0 || other == one || !may_join(room_plan, one) || !may_join(room_plan, other))
                continue;
            Wall wall = {{int_min(one, other), int_max(one, other)},
                         {here, way},
                         openness(level, here) + openness(level, there)};
            int index = 0;
            while (index < *count && memcmp(walls[index].stops, wall.stops, sizeof wall.stops) != 0)
                index++;
            walls = memory_reserve(walls, &capacity, index + 1, sizeof *walls);
            if (index == *count || wall.openness > walls[index].openness)
                walls[index] = wall;
            *count = int_max(*count, index + 1);
        }
    return walls;
}

/* A key opens one shortcut at most, lest its gate be lost among doors of the same colour. */
static bool may_lock_shortcut(const RoomPlan *room_plan, int key)
{
    for (int i = room_plan->stop_count - 1; i < room_plan->passage_count; i++)
        if (room_plan->passages[i].key == key)
            return false;
    return !room_plan->keys[key].is_bomb;
}

/* Finds a door for the wall that keeps every requirement: an unlocked one if it can. */
static bool choose_door(RoomPlan *room_plan, const Wall *wall, int detour, Passage *door)
{
    int keys = detour >= SHORTEST_LOCKED_DETOUR ? room_plan->key_count : 0;
    for (int key = NO_LOCK; key < keys; key++) {
        if (key != NO_LOCK && !may_lock_shortcut(room_plan, key))
            continue;
        *door = (Passage){{wall->stops[0], wall->stops[1]}, key == NO_LOCK ? DOOR_PLAIN : DOOR_LOCKED, key};
        room_plan->passages[room_plan->passage_count++] = *door;
        bool sound = keeps_requirements(room_plan);
        room_plan->passage_count--;
        if (sound)
            return true;
    }
    return false;
}

int shortcuts_add(RoomPlan *room_plan, Level *level, int wanted, Draft *draft, int done, int total)
{
    int spared = 0;
    for (int added = 0; added < wanted; added++) {
        int count = 0;
        Wall *walls = find_walls(room_plan, level, &count);
        int longest = SHORTEST_DETOUR - 1;
        Passage best = {0};
        Doorway doorway = {0};
        for (int i = 0; i < count && draft_report(draft, done, total); i++) {
            int detour = doors_between(room_plan, walls[i].stops);
            Passage door;
            if (detour > longest && choose_door(room_plan, &walls[i], detour, &door)) {
                longest = detour;
                best = door;
                doorway = walls[i].doorway;
            }
        }
        free(walls);
        if (longest < SHORTEST_DETOUR)
            break;
        room_plan->passages[room_plan->passage_count++] = best;
        stamp_door(level, doorway, best.kind, best.key == NO_LOCK ? NULL : room_plan->keys[best.key].name);
        spared += longest - 1;
    }
    return spared;
}
