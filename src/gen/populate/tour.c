#include "gen/populate/tour.h"

#include "base/memory.h"
#include "evolve/order.h"
#include "gen/geometry/room_space.h"

enum { CORRIDORS_PER_ROOM = 3 };

/* Sets each key in the room as held, and returns whether there was one. */
static bool take_keys(const Level *level, const FloorPlan *plan, int room, bool *held)
{
    bool found = false;
    for (int i = 0; i < plan->rooms[room].tile_count; i++) {
        int id = level->content[point_index(plan->rooms[room].tiles[i], level->width)];
        const Entity *entity = id ? level_entity(level, id) : NULL;
        if (entity && entity->kind == ENTITY_KEY) {
            held[floor_plan_key(plan, entity->key)] = true;
            found = true;
        }
    }
    return found;
}

static void measure(const Level *level, const Room *room, TourRoom *visit)
{
    Roominess counts = {0};
    for (int i = 0; i < room->tile_count; i++)
        roominess_add(&counts, level, room->tiles[i]);
    visit->is_corridor = roominess_is_corridor(counts, level);
    visit->space = roominess_space(counts, level);
}

/* A corridor between two chambers does not keep them apart. */
static void look_along(const Level *level, const FloorPlan *plan, int corridor, TourRoom *visit)
{
    const Room *way = &plan->rooms[corridor];
    TourRoom seen = {0};
    measure(level, way, &seen);
    for (int i = 0; seen.is_corridor && i < way->link_count; i++) {
        int beyond = link_other_room(&plan->links[way->links[i]], corridor);
        visit->is_beside_start |= beyond == plan->start_room;
        if (beyond == plan->goal_room)
            visit->role = ROLE_ANTECHAMBER;
    }
}

static TourRoom describe(const Level *level, const FloorPlan *plan, int room, bool has_key)
{
    const Room *place = &plan->rooms[room];
    TourRoom visit = {.room = room, .role = place->link_count == 1 ? ROLE_DEAD_END : ROLE_PLAIN};
    measure(level, place, &visit);
    for (int i = 0; i < place->link_count; i++) {
        const Link *link = &plan->links[place->links[i]];
        int other = link_other_room(link, room);
        visit.is_beside_start |= other == plan->start_room;
        visit.sees_start |= other == plan->start_room && link->kind == DOOR_OPEN;
        if (other == plan->goal_room)
            visit.role = ROLE_ANTECHAMBER;
        look_along(level, plan, other, &visit);
    }
    if (room == plan->start_room)
        visit.role = ROLE_START;
    else if (room == plan->goal_room)
        visit.role = ROLE_LAIR;
    else if (has_key)
        visit.role = ROLE_KEY;
    return visit;
}

/* Queues, breadth first, every room that the held keys open. Returns the new length of the queue. */
static int spread(const FloorPlan *plan, const bool *held, bool *seen, int *queue, int queued)
{
    for (int i = 0; i < queued; i++) {
        const Room *room = &plan->rooms[queue[i]];
        for (int j = 0; j < room->link_count; j++) {
            const Link *link = &plan->links[room->links[j]];
            int next = link_other_room(link, queue[i]);
            if (!seen[next] && (link->key == NO_KEY || held[link->key])) {
                seen[next] = true;
                queue[queued++] = next;
            }
        }
    }
    return queued;
}

TourRoom *tour_new(const Level *level, const FloorPlan *plan)
{
    int count = plan->room_count;
    bool *held = memory_new(plan->key_count, sizeof *held);
    bool *seen = memory_new(count, sizeof *seen);
    int *queue = memory_new(count, sizeof *queue);
    TourRoom *found = memory_new(count, sizeof *found);
    Keyed *order = memory_new(count, sizeof *order);
    queue[0] = plan->start_room;
    seen[plan->start_room] = true;
    for (int round = 0, done = 0, queued = 1; round < count && done < count; round++) {
        queued = spread(plan, held, seen, queue, queued);
        for (; done < queued; done++) {
            found[done] = describe(level, plan, queue[done], take_keys(level, plan, queue[done], held));
            found[done].round = round;
            Role role = found[done].role;
            order[done] = (Keyed){role == ROLE_LAIR ? 2 * count : 2 * round + (role == ROLE_KEY), done};
        }
    }
    order_sort(order, count);
    TourRoom *tour = memory_new(count, sizeof *tour);
    for (int i = 0; i < count; i++)
        tour[i] = found[order[i].index];
    free(order);
    free(found);
    free(queue);
    free(seen);
    free(held);
    return tour;
}

void tour_mark_pinned(TourRoom *tour, const FloorPlan *plan, const Draft *draft)
{
    for (int place = 0; place < plan->room_count; place++)
        tour[place].is_pinned = draft_is_pinned(draft, plan->rooms[tour[place].room].tiles[0]);
}

int tour_estimate_rooms(const TourRoom *tour, int count)
{
    int chambers = 0;
    for (int place = 0; place < count; place++)
        chambers += !tour[place].is_corridor;
    return chambers + (count - chambers) / CORRIDORS_PER_ROOM;
}
