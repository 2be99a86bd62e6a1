#include "gen/populate/room_outline.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "gen/populate/hazards.h"

#include <limits.h>

static Point local(const RoomOutline *result, Point tile)
{
    return (Point){tile.x - result->corner.x, tile.y - result->corner.y};
}

static void trace_floor(const FloorPlan *plan, const Room *room, RoomOutline *result)
{
    Point last = result->corner = room->tiles[0];
    for (int i = 0; i < room->tile_count; i++) {
        result->corner.x = int_min(result->corner.x, room->tiles[i].x);
        last = (Point){int_max(last.x, room->tiles[i].x), room->tiles[i].y};
    }
    Outline *outline = &result->outline;
    outline->width = last.x - result->corner.x + 1;
    outline->height = last.y - result->corner.y + 1;
    outline->is_floor = result->floor = memory_new((size_t)outline->width * outline->height, sizeof(bool));
    int inner = 0;
    for (int i = 0; i < room->tile_count; i++) {
        result->floor[point_index(local(result, room->tiles[i]), outline->width)] = true;
        const int *edges = plan->edges[point_index(room->tiles[i], plan->width)];
        inner += edges[NORTH] == EDGE_INSIDE && edges[EAST] == EDGE_INSIDE && edges[SOUTH] == EDGE_INSIDE &&
                 edges[WEST] == EDGE_INSIDE;
    }
    result->is_narrow = 4 * inner < room->tile_count;
}

static bool touches_link(const FloorPlan *plan, Point tile, int link)
{
    const int *edges = plan->edges[point_index(tile, plan->width)];
    return edges[NORTH] == link || edges[EAST] == link || edges[SOUTH] == link || edges[WEST] == link;
}

/* A door's tile, or the middle one of an open border. */
static Point gate_of(const FloorPlan *plan, const Room *room, int link)
{
    int count = 0;
    for (int i = 0; i < room->tile_count; i++)
        count += touches_link(plan, room->tiles[i], link);
    for (int i = 0, seen = 0; i < room->tile_count; i++)
        if (touches_link(plan, room->tiles[i], link) && seen++ == count / 2)
            return room->tiles[i];
    return room->tiles[0];
}

static void find_gates(const FloorPlan *plan, int room, const int *arrival, RoomOutline *result)
{
    const Room *place = &plan->rooms[room];
    Outline *outline = &result->outline;
    int entrance = 0;
    for (int i = 0, earliest = INT_MAX; i < place->link_count; i++) {
        int met = arrival[link_other_room(&plan->links[place->links[i]], room)];
        if (met < earliest) {
            earliest = met;
            entrance = i;
        }
    }
    for (int i = 0; i < place->link_count; i++) {
        if (i == entrance)
            outline->entrance = local(result, gate_of(plan, place, place->links[i]));
        else if (outline->exit_count < VOLUME_MOST_EXITS)
            outline->exits[outline->exit_count++] = local(result, gate_of(plan, place, place->links[i]));
    }
}

static bool is_movable(const Entity *entity, int first_movable)
{
    return entity && entity->id >= first_movable && entity->kind == ENTITY_MONSTER;
}

static bool is_prize(const Entity *entity, const Room *room)
{
    return entity &&
           (entity->kind == ENTITY_KEY || entity->kind == ENTITY_ORB || entity->kind == ENTITY_TREASURE ||
            (entity->kind == ENTITY_ITEM && room->link_count == 1));
}

static void find_slots(const Spots *spots, const Room *room, int first_movable, RoomOutline *result)
{
    const Level *level = spots->level;
    Outline *outline = &result->outline;
    int wanted = VOLUME_MOST_SLOTS;
    int free_tiles = 0;
    for (int i = 0; i < room->tile_count; i++) {
        int id = level->content[point_index(room->tiles[i], level->width)];
        wanted -= is_movable(level_entity(level, id), first_movable);
        free_tiles += spots_suits_monster(spots, room->tiles[i]);
    }
    for (int i = 0; i < room->tile_count; i++) {
        Point tile = room->tiles[i];
        const Entity *entity = level_entity(level, level->content[point_index(tile, level->width)]);
        if (is_prize(entity, room) && outline->prize_count < VOLUME_MOST_PRIZES)
            outline->prizes[outline->prize_count++] = local(result, tile);
        bool is_drawn =
            spots_suits_monster(spots, tile) && random_below(spots->random, free_tiles--) < wanted;
        wanted -= is_drawn;
        if (!is_drawn && !is_movable(entity, first_movable))
            continue;
        const int *edges = spots->plan->edges[point_index(tile, level->width)];
        bool is_gate = edges[NORTH] >= 0 || edges[EAST] >= 0 || edges[SOUTH] >= 0 || edges[WEST] >= 0;
        outline->takes_trap[outline->slot_count] = !is_gate && hazard_can_be_skirted(spots, tile);
        outline->slots[outline->slot_count++] = local(result, tile);
    }
}

RoomOutline room_outline(const Spots *spots, int room, const int *arrival, int first_movable)
{
    RoomOutline result = {0};
    trace_floor(spots->plan, &spots->plan->rooms[room], &result);
    find_gates(spots->plan, room, arrival, &result);
    find_slots(spots, &spots->plan->rooms[room], first_movable, &result);
    return result;
}
