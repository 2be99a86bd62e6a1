#include "gen/structure/branch_fitness.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "evolve/order.h"

enum { SHORTEST_BRANCH = 2, SHORTEST_FIRST_LEG = 2, ROUTE_ROOM_WORTH = 3, CLIMAX_STEPS = 10 };
enum {
    USUAL_ROOM_COUNT = 20,
    GUARD_TILES = 4,
    BOSS_TILES = 7,
    WAY_PAST_LAIR = 6,
    POOR_FIRST_KEY = 30,
    UNLOCKABLE = 1000
};

const double BRANCH_OBJECTIVE_WEIGHTS[MOST_OBJECTIVES] = {
    [OBJECTIVE_JOURNEY] = 1, [OBJECTIVE_BALANCE] = 1.5, [OBJECTIVE_CLIMAX] = 1};

void branch_wishes_fit_areas(BranchWishes *wishes, const RoomGraph *graph, int party_size, int keys)
{
    int count = 0;
    Keyed *areas = memory_new(graph->room_count + 1, sizeof *areas);
    for (int room = 0; room < graph->room_count; room++)
        if (!graph->rooms[room].is_corridor)
            areas[count++] = (Keyed){graph->rooms[room].space, room};
    count = int_max(count, 1);
    order_sort(areas, count);
    wishes->start_area = int_max(party_size, int_min(4 * party_size, (int)areas[count / 2].key));
    /* The more keys, the less choosy about their rooms. */
    wishes->guard_area =
        int_min(4 * party_size, (int)areas[int_clamp(count - 3 * keys - 2, 0, count / 3)].key);
    int lairs = int_min(count, int_max(3, count / 6 + keys / 3));
    wishes->lair_area = int_min(8 * party_size, (int)areas[count - lairs].key);
    wishes->largest_area = int_max(1, (int)areas[count - 1].key);
    free(areas);
}

void branch_wishes_demand_chambers(BranchWishes *wishes, int party_size)
{
    wishes->start_area = int_max(wishes->start_area, party_size + GUARD_TILES);
    wishes->guard_area = int_max(wishes->guard_area, party_size + GUARD_TILES);
    wishes->lair_area = int_max(wishes->lair_area, party_size + BOSS_TILES);
}

int branch_lock_cost(const Passage *border)
{
    return border->has_tiles ? 1 + 2 * border->open_width : UNLOCKABLE;
}

static bool are_neighbours(const RoomGraph *graph, int room, int other)
{
    for (int i = 0; i < graph->rooms[room].exit_count; i++)
        if (graph->rooms[room].exits[i].room == other)
            return true;
    return false;
}

static int violation_of(const Branches *branches, const SolutionPath *route, const BranchWishes *wishes)
{
    const Node *rooms = route->graph->rooms;
    int violation = int_max(0, SHORTEST_FIRST_LEG - route->first_leg);
    for (int i = 0; i < branches->count; i++) {
        violation += int_max(0, SHORTEST_BRANCH - branches->list[i].length);
        violation += rooms[route->stops[i]].space < wishes->guard_area;
    }
    return violation + (rooms[route->stops[branches->count]].space < wishes->lair_area);
}

/* New rooms up to the wished number, few rooms crossed twice, and no key that lies at its own lock. */
static int journey(const Branches *branches, const SolutionPath *route, const BranchWishes *wishes)
{
    return -ROUTE_ROOM_WORTH * abs(route->room_count - wishes->route_rooms) - route->retraced -
           2 * ROUTE_ROOM_WORTH * are_neighbours(route->graph, route->stops[0], branches->list[0].head);
}

/* The wished number of rooms behind locks, in branches of about one length, with the last no shorter. */
static int balance(const Branches *branches, const BranchWishes *wishes)
{
    int total = 0;
    int uneven = 0;
    int fair = wishes->branch_rooms / branches->count;
    for (int i = 0; i < branches->count; i++) {
        total += branches->list[i].length;
        uneven += int_max(0, fair + (i + 1 == branches->count) - branches->list[i].length);
    }
    return -abs(total - wishes->branch_rooms) - uneven;
}

/* A large and open lair, far from the start. A boss that stands already should have the orb. */
static int climax(const Branches *branches, const SolutionPath *route, const BranchWishes *wishes)
{
    const Node *lair = &route->graph->rooms[route->stops[branches->count]];
    int distance = point_distance(lair->middle, route->graph->rooms[branches->start].middle);
    return 2 * CLIMAX_STEPS * lair->open_area / wishes->largest_area + CLIMAX_STEPS * lair->has_boss +
           int_min(CLIMAX_STEPS, 2 * CLIMAX_STEPS * distance / wishes->map_span);
}

/* On every objective, so that no part of the front escapes it. */
static Fitness charge_for_prizes(Fitness fitness, const Branches *branches, const SolutionPath *route)
{
    const Node *rooms = route->graph->rooms;
    int lair_cost = rooms[route->stops[branches->count]].lair_cost;
    int key_costs = 0;
    for (int i = 0; i < branches->count; i++)
        key_costs += rooms[route->stops[i]].key_cost;
    int cost = lair_cost + key_costs / branches->count;
    fitness.objectives[OBJECTIVE_JOURNEY] -= cost;
    fitness.objectives[OBJECTIVE_BALANCE] -= cost;
    fitness.objectives[OBJECTIVE_CLIMAX] -= cost;
    return fitness;
}

Fitness branch_fitness(const Branches *branches, const SolutionPath *route, const BranchWishes *wishes)
{
    Fitness fitness = {.violation = violation_of(branches, route, wishes)};
    fitness.objectives[OBJECTIVE_JOURNEY] = journey(branches, route, wishes);
    fitness.objectives[OBJECTIVE_BALANCE] = balance(branches, wishes);
    fitness.objectives[OBJECTIVE_CLIMAX] = climax(branches, route, wishes);
    return charge_for_prizes(fitness, branches, route);
}

Fitness subtree_fitness(const Branches *branches, const SolutionPath *route, const BranchWishes *wishes)
{
    const RoomGraph *graph = route->graph;
    Fitness fitness = {.violation = route->first_leg == 0};
    int costs = 0;
    for (int i = 0; i < graph->passage_count; i++) {
        const Passage *passage = &graph->passages[i];
        if (passage->open_width > 0 && solution_path_key_for(route, branches, passage) != UNLOCKED) {
            costs += branch_lock_cost(passage);
            fitness.violation += !passage->has_tiles;
        }
    }
    /* On a cramped map the first key may have to lie unguarded. */
    costs += POOR_FIRST_KEY * ((route->first_leg < SHORTEST_FIRST_LEG) +
                               (graph->rooms[route->stops[0]].space < wishes->guard_area));
    /* The orb ends the floor, so what lies behind it is never seen. */
    const Node *lair = &graph->rooms[route->stops[branches->count]];
    for (int i = 0; i < lair->exit_count; i++)
        if (branches->rooms[lair->exits[i].room].previous == route->stops[branches->count])
            costs += WAY_PAST_LAIR;
    int rooms = graph->room_count;
    int journey_worth = journey(branches, route, wishes) * USUAL_ROOM_COUNT - 2 * costs * rooms;
    fitness.objectives[OBJECTIVE_JOURNEY] = (double)journey_worth / rooms;
    fitness.objectives[OBJECTIVE_BALANCE] = (double)balance(branches, wishes) * USUAL_ROOM_COUNT / rooms;
    fitness.objectives[OBJECTIVE_CLIMAX] = climax(branches, route, wishes);
    return charge_for_prizes(fitness, branches, route);
}
