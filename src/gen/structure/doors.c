#include "gen/structure/doors.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "base/text.h"
#include "gen/geometry/disjoint_sets.h"
#include "gen/geometry/spots.h"

enum { NONE = -1, SHORTEST_LOOP = 3, GOOD_WALL = 3, KEPT_DEAD_END_SHARE = 7 /* one room in so many */ };
/* On a map with more passages than this, each loop is the best of a sample. */
enum { MOST_PASSAGES_COMPARED = 360, LOOP_SAMPLE = 16 };

static const char *const KEY_NAMES[] = {"red", "blue", "gold", "green", "violet", "silver"};

typedef struct {
    const RoomGraph *graph;
    const Branches *branches;
    const SolutionPath *route;
    Random *random;
    int lair;
    bool *built;      /* for each passage */
    int *door_counts; /* for each room */
    int *clusters;    /* of rooms joined by the route, or with no lock between */
    int *steps, *queue;
} Joiner;

static void name_key(char name[LEVEL_NAME_SIZE], int key)
{
    if (key < COUNT_OF(KEY_NAMES))
        text_print(name, LEVEL_NAME_SIZE, "%s", KEY_NAMES[key]);
    else
        text_print(name, LEVEL_NAME_SIZE, "key-%d", key + 1);
}

static int key_of(const Joiner *joiner, const Passage *passage)
{
    return solution_path_key_for(joiner->route, joiner->branches, passage);
}

static void build(Joiner *joiner, int index)
{
    const Passage *passage = &joiner->graph->passages[index];
    joiner->built[index] = true;
    for (int side = 0; side < 2; side++)
        joiner->door_counts[passage->rooms[side]]++;
    if (joiner->route->passages[index] || key_of(joiner, passage) == UNLOCKED)
        sets_join(joiner->clusters, passage->rooms[0], passage->rooms[1]);
}

static bool is_attached(const Joiner *joiner, int room)
{
    return sets_find(joiner->clusters, room) == sets_find(joiner->clusters, joiner->branches->start);
}

static bool touches(const Passage *passage, int room)
{
    return passage->rooms[0] == room || passage->rooms[1] == room;
}

/* The lair keeps its one door if it can: the orb ends the floor, so a room behind it would never be seen. */
static bool may_add(const Joiner *joiner, int index, bool spare_lair)
{
    const Passage *passage = &joiner->graph->passages[index];
    return !joiner->built[index] && key_of(joiner, passage) == UNLOCKED &&
           !(spare_lair && touches(passage, joiner->lair));
}

/* Broad walls, and rooms that are not yet riddled with doors. */
static int appeal(const Joiner *joiner, const Passage *passage)
{
    int doors = joiner->door_counts[passage->rooms[0]] + joiner->door_counts[passage->rooms[1]];
    return 4 * int_min(passage->wall_length, GOOD_WALL) - doors + random_below(joiner->random, 4);
}

static bool attach_a_room(Joiner *joiner, bool spare_lair)
{
    int best = NONE;
    int best_appeal = 0;
    for (int i = 0; i < joiner->graph->passage_count; i++) {
        const Passage *passage = &joiner->graph->passages[i];
        if (!may_add(joiner, i, spare_lair) ||
            is_attached(joiner, passage->rooms[0]) == is_attached(joiner, passage->rooms[1]))
            continue;
        int worth = appeal(joiner, passage);
        if (best == NONE || worth > best_appeal) {
            best = i;
            best_appeal = worth;
        }
    }
    if (best != NONE)
        build(joiner, best);
    return best != NONE;
}

static int doors_between(Joiner *joiner, int from, int to)
{
    for (int room = 0; room < joiner->graph->room_count; room++)
        joiner->steps[room] = NONE;
    joiner->steps[from] = 0;
    joiner->queue[0] = from;
    for (int i = 0, queued = 1; i < queued && joiner->steps[to] == NONE; i++) {
        const Node *room = &joiner->graph->rooms[joiner->queue[i]];
        for (int j = 0; j < room->exit_count; j++) {
            Exit way = room->exits[j];
            if (joiner->built[way.passage] && joiner->steps[way.room] == NONE) {
                joiner->steps[way.room] = joiner->steps[joiner->queue[i]] + 1;
                joiner->queue[queued++] = way.room;
            }
        }
    }
    return joiner->steps[to];
}

static bool is_side_dead_end(const Joiner *joiner, int room)
{
    return joiner->door_counts[room] == 1 && !joiner->route->rooms[room];
}

/* Adds the door that saves the longest walk, but leaves some dead ends for rewards. */
static bool close_a_loop(Joiner *joiner)
{
    int spare_dead_ends = -joiner->graph->room_count / KEPT_DEAD_END_SHARE;
    for (int room = 0; room < joiner->graph->room_count; room++)
        spare_dead_ends += is_side_dead_end(joiner, room);
    int best = NONE;
    int best_worth = 0;
    int count = joiner->graph->passage_count;
    bool samples = count > MOST_PASSAGES_COMPARED;
    int first = samples ? random_below(joiner->random, count) : 0;
    for (int step = 0, left = samples ? LOOP_SAMPLE : count; step < count && left > 0; step++) {
        int i = (first + step) % count;
        const Passage *passage = &joiner->graph->passages[i];
        int lost = is_side_dead_end(joiner, passage->rooms[0]) + is_side_dead_end(joiner, passage->rooms[1]);
        if (!may_add(joiner, i, true) || lost > int_max(0, spare_dead_ends))
            continue;
        left--;
        int loop = doors_between(joiner, passage->rooms[0], passage->rooms[1]) + 1;
        int worth = 6 * loop + appeal(joiner, passage);
        if (loop >= SHORTEST_LOOP && worth > best_worth) {
            best = i;
            best_worth = worth;
        }
    }
    if (best != NONE)
        build(joiner, best);
    return best != NONE;
}

/* Rooms see each other through an archway, so the start and the guarded rooms have none. */
static bool may_be_archway(const Joiner *joiner, const Passage *passage)
{
    for (int i = 0; i <= joiner->branches->count; i++)
        if (touches(passage, joiner->route->stops[i]))
            return false;
    return !touches(passage, joiner->branches->start);
}

static void write_doors(const Joiner *joiner, Level *level, Decimal archway_share)
{
    /* Archways fall due at even intervals, so that no level has none or only those. */
    Decimal due = random_below(joiner->random, DECIMAL_ONE);
    level->open_border_count = 0;
    for (int i = 0, id = 0; i < joiner->graph->passage_count; i++) {
        const Passage *passage = &joiner->graph->passages[i];
        if (!joiner->built[i])
            continue;
        int key = key_of(joiner, passage);
        if (passage->open_width > 0 && key == UNLOCKED) {
            level_add_open_border(level, passage->rooms[0] + 1, passage->rooms[1] + 1);
            continue;
        }
        id++;
        for (int side = 0; side < 2; side++)
            level->doors[point_index(passage->tiles[side], level->width)] = id;
        if (key != UNLOCKED) {
            name_key(level_add_door_kind(level, id, DOOR_LOCKED)->key, key);
        } else if (may_be_archway(joiner, passage)) {
            due += archway_share;
            if (due >= DECIMAL_ONE)
                level_add_door_kind(level, id, DOOR_OPEN);
            due %= DECIMAL_ONE;
        }
    }
}

static bool put_keys_and_orb(Level *level, const SolutionPath *route, int key_count, Random *random,
                             Error *error)
{
    FloorPlan *plan = floor_plan_new(level, error);
    if (!plan)
        return false;
    Spots spots = {level, plan, random};
    bool placed = true;
    for (int i = 0; placed && i <= key_count; i++) {
        Entity *prize =
            level_add_entity(level, level->entity_count + 1, i < key_count ? ENTITY_KEY : ENTITY_ORB);
        if (i < key_count)
            name_key(prize->key, i);
        placed = spots_put_prize(&spots, route->stops[i], prize->id);
    }
    floor_plan_free(plan);
    return placed || error_set(error, "branches: a room has no tile for its key; lower branches");
}

bool doors_build(Level *level, const Branches *branches, const SolutionPath *route, const DoorWishes *wishes,
                 Random *random, Error *error)
{
    const RoomGraph *graph = route->graph;
    Joiner joiner = {
        .graph = graph,
        .branches = branches,
        .route = route,
        .random = random,
        .lair = route->stops[branches->count],
        .built = memory_new(graph->passage_count, sizeof(bool)),
        .door_counts = memory_new(graph->room_count, sizeof(int)),
        .clusters = sets_new(graph->room_count),
        .steps = memory_new(graph->room_count, sizeof(int)),
        .queue = memory_new(graph->room_count, sizeof(int)),
    };
    for (int i = 0; i < graph->passage_count; i++)
        if (route->passages[i] || graph->passages[i].open_width > 0)
            build(&joiner, i);
    for (bool attached = true; attached;)
        attached = attach_a_room(&joiner, true) || attach_a_room(&joiner, false);
    /* No corridor ends at a blank wall. Between two branches its door is locked, and opens a short way back.
     */
    for (int i = 0; i < graph->passage_count; i++)
        if (!joiner.built[i] && graph->passages[i].is_mouth)
            build(&joiner, i);
    int loops = 0;
    while (loops < wishes->loops && close_a_loop(&joiner))
        loops++;
    write_doors(&joiner, level, wishes->archway_share);
    level->start_room = branches->start + 1;
    level->goal_room = joiner.lair + 1;
    free(joiner.built);
    free(joiner.door_counts);
    free(joiner.clusters);
    free(joiner.steps);
    free(joiner.queue);
    return put_keys_and_orb(level, route, branches->count, random, error);
}
