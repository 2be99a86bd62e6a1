#include "gen/structure/solution_path.h"

#include "base/memory.h"

#include <string.h>

enum { NOT_REACHED = -1, ANYWHERE = -1 };

SolutionPath solution_path_new(const RoomGraph *graph, bool shortcuts, int guard_area)
{
    return (SolutionPath){
        .rooms = memory_new(graph->room_count, sizeof(bool)),
        .passages = memory_new(graph->passage_count, sizeof(bool)),
        .graph = graph,
        .shortcuts = shortcuts,
        .guard_area = guard_area,
        .queue = memory_new(graph->room_count + 1, sizeof(int)),
        .needs = memory_new(graph->passage_count, sizeof(int)),
        .steps = memory_new(graph->room_count + 1, sizeof(int)),
        .way_back = memory_new(graph->room_count + 1, sizeof(Exit)),
    };
}

void solution_path_free(SolutionPath *route)
{
    free(route->rooms);
    free(route->passages);
    free(route->queue);
    free(route->needs);
    free(route->steps);
    free(route->way_back);
    *route = (SolutionPath){0};
}

int solution_path_key_for(const SolutionPath *route, const Branches *branches, const Passage *passage)
{
    int room = passage->rooms[0];
    int other = passage->rooms[1];
    int here = branches->rooms[room].branch;
    int there = branches->rooms[other].branch;
    if (here == there)
        return UNLOCKED;
    int index = here > there ? here : there;
    int inner = here > there ? room : other;
    int outer = here > there ? other : room;
    if (passage->open_width > 0 || passage->is_mouth || branches->rooms[inner].previous == outer)
        return index;
    if (branches->rooms[outer].branch != COMMONS)
        return WALLED_UP;
    if (inner == branches->list[index].head)
        return index;
    bool is_back_door = route->shortcuts && inner == branches->list[index].tail &&
                        index + 1 < branches->count && outer != branches->start;
    return is_back_door ? index + 1 : WALLED_UP;
}

/* Breadth first, with the first `keys` keys in hand. Returns how many rooms are in the queue.
 * An exit that leads nowhere new is written to a spare place, which is quicker than a branch. */
static int flood(SolutionPath *route, int from, int goal, int keys)
{
    const RoomGraph *graph = route->graph;
    int spare = graph->room_count;
    int *steps = route->steps;
    int *queue = route->queue;
    for (int room = 0; room < spare; room++)
        steps[room] = NOT_REACHED;
    steps[from] = 0;
    queue[0] = from;
    int queued = 1;
    for (int i = 0; i < queued && (goal == ANYWHERE || steps[goal] == NOT_REACHED); i++) {
        int room = queue[i];
        int onward = steps[room] + 1;
        const Node *node = &graph->rooms[room];
        for (int j = 0, count = node->exit_count; j < count; j++) {
            Exit way = node->exits[j];
            int is_new = (steps[way.room] == NOT_REACHED) & (route->needs[way.passage] < keys);
            int place = spare + is_new * (way.room - spare);
            steps[place] = onward;
            route->way_back[place] = (Exit){room, way.passage};
            queue[queued] = way.room;
            queued += is_new;
        }
    }
    return queued;
}

static void mark_leg(SolutionPath *route, int goal)
{
    for (int room = goal; route->steps[room] > 0; room = route->way_back[room].room) {
        route->retraced += route->rooms[room];
        route->room_count += !route->rooms[room];
        route->rooms[room] = true;
        route->passages[route->way_back[room].passage] = true;
    }
}

static int farthest_roomy_room(const SolutionPath *route, int queued)
{
    for (int i = queued - 1; i > 0; i--)
        if (route->graph->rooms[route->queue[i]].space >= route->guard_area)
            return route->queue[i];
    return route->queue[queued - 1];
}

void solution_path_trace(SolutionPath *route, const Branches *branches)
{
    memset(route->rooms, 0, route->graph->room_count * sizeof *route->rooms);
    memset(route->passages, 0, route->graph->passage_count * sizeof *route->passages);
    route->rooms[branches->start] = true;
    route->room_count = 1;
    route->retraced = 0;
    for (int i = 0; i < route->graph->passage_count; i++)
        route->needs[i] = solution_path_key_for(route, branches, &route->graph->passages[i]);

    route->stops[0] = farthest_roomy_room(route, flood(route, branches->start, ANYWHERE, 0));
    route->first_leg = route->steps[route->stops[0]];
    mark_leg(route, route->stops[0]);
    for (int keys = 1; keys <= branches->count; keys++) {
        route->stops[keys] = branches->list[keys - 1].tail;
        flood(route, route->stops[keys - 1], route->stops[keys], keys);
        mark_leg(route, route->stops[keys]);
    }
}
