#include "level/walk.h"

#include "base/memory.h"

typedef struct {
    const Level *level;
    const FloorPlan *plan;
    int *rounds;
    int *queue;
    int queued;
    bool *held;
    /* For each key, a chain through `next_waiting` of the links at which the walk stopped for want of it. */
    int *first_waiting, *next_waiting;
    bool *is_waiting;
} Walk;

static void enter(Walk *walk, int room, int round)
{
    if (walk->rounds[room] != NEVER_REACHED)
        return;
    walk->rounds[room] = round;
    walk->queue[walk->queued++] = room;
}

static void try_links(Walk *walk, int room, SecretDoors secrets)
{
    const Room *here = &walk->plan->rooms[room];
    for (int i = 0; i < here->link_count; i++) {
        int index = here->links[i];
        const Link *link = &walk->plan->links[index];
        if (link->kind == DOOR_SECRET && secrets == WITHOUT_SECRET_DOORS)
            continue;
        if (link->key == NO_KEY || walk->held[link->key]) {
            enter(walk, link_other_room(link, room), walk->rounds[room]);
        } else if (!walk->is_waiting[index]) {
            walk->is_waiting[index] = true;
            walk->next_waiting[index] = walk->first_waiting[link->key];
            walk->first_waiting[link->key] = index;
        }
    }
}

static void fetch_keys(Walk *walk, int room)
{
    const FloorPlan *plan = walk->plan;
    for (int i = 0; i < plan->rooms[room].tile_count; i++) {
        int id = walk->level->content[point_index(plan->rooms[room].tiles[i], plan->width)];
        const Entity *entity = id ? level_entity(walk->level, id) : NULL;
        int key = entity && entity->kind == ENTITY_KEY ? floor_plan_key(plan, entity->key) : NO_KEY;
        if (key == NO_KEY || walk->held[key])
            continue;
        walk->held[key] = true;
        for (int link = walk->first_waiting[key]; link >= 0; link = walk->next_waiting[link])
            for (int side = 0; side < 2; side++)
                enter(walk, plan->links[link].rooms[side], walk->rounds[room] + 1);
    }
}

static int *filled(int count, int value)
{
    int *values = memory_new(count, sizeof *values);
    for (int i = 0; i < count; i++)
        values[i] = value;
    return values;
}

int *walk_rounds(const Level *level, const FloorPlan *plan, SecretDoors secrets)
{
    Walk walk = {.level = level,
                 .plan = plan,
                 .rounds = filled(plan->room_count, NEVER_REACHED),
                 .queue = filled(plan->room_count, 0),
                 .held = memory_new(plan->key_count, sizeof(bool)),
                 .first_waiting = filled(plan->key_count, -1),
                 .next_waiting = filled(plan->link_count, -1),
                 .is_waiting = memory_new(plan->link_count, sizeof(bool))};
    enter(&walk, plan->start_room, 0);
    for (int explored = 0, searched = 0; explored < walk.queued;) {
        while (explored < walk.queued)
            try_links(&walk, walk.queue[explored++], secrets);
        while (searched < explored)
            fetch_keys(&walk, walk.queue[searched++]);
    }
    free(walk.queue);
    free(walk.held);
    free(walk.first_waiting);
    free(walk.next_waiting);
    free(walk.is_waiting);
    return walk.rounds;
}
