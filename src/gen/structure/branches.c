#include "gen/structure/branches.h"

#include "base/memory.h"

#include <string.h>

enum { LONGEST_SHIFT = 16 };

size_t branches_bytes(const RoomGraph *graph)
{
    return sizeof(Branches) + graph->room_count * sizeof(ChainLink);
}

BranchScratch branch_scratch_new(const RoomGraph *graph, int start_area)
{
    return (BranchScratch){
        .graph = graph,
        .start_area = start_area,
        .backup = memory_new(1, branches_bytes(graph)),
        .queue = memory_new(graph->room_count, sizeof(int)),
        .seen = memory_new(graph->room_count, sizeof(bool)),
    };
}

void branch_scratch_free(BranchScratch *scratch)
{
    free(scratch->backup);
    free(scratch->queue);
    free(scratch->seen);
    *scratch = (BranchScratch){0};
}

bool branches_in_reach_plain(const Branches *branches, BranchScratch *scratch)
{
    const RoomGraph *graph = scratch->graph;
    if (branches->rooms[branches->start].branch != COMMONS)
        return false;
    memset(scratch->seen, 0, graph->room_count * sizeof *scratch->seen);
    scratch->queue[0] = branches->start;
    scratch->seen[branches->start] = true;
    int reached = 1;
    for (int i = 0, queued = 1; i < queued; i++) {
        const Node *room = &graph->rooms[scratch->queue[i]];
        for (int j = 0; j < room->exit_count; j++) {
            int next = room->exits[j].room;
            int branch = branches->rooms[next].branch;
            if (scratch->seen[next])
                continue;
            scratch->seen[next] = true;
            if (branch == COMMONS) {
                scratch->queue[queued++] = next;
                reached++;
            } else if (branches->list[branch].head == next) {
                reached += branches->list[branch].length;
            }
        }
    }
    return reached == graph->room_count;
}

bool branches_in_reach(const Branches *branches, BranchScratch *scratch)
{
    const RoomGraph *graph = scratch->graph;
    if (graph->room_count > GRAPH_SET_ROOMS)
        return branches_in_reach_plain(branches, scratch);
    uint64_t commons = 0;
    for (int room = graph->room_count - 1; room >= 0; room--)
        commons = 2 * commons + (branches->rooms[room].branch == COMMONS);
    uint64_t seen = UINT64_C(1) << branches->start;
    uint64_t unvisited = commons;
    for (uint64_t waiting = seen & unvisited; waiting; waiting = seen & unvisited) {
        unvisited ^= waiting;
        for (; waiting; waiting &= waiting - 1)
            seen |= graph->rooms[__builtin_ctzll(waiting)].neighbours;
    }
    bool in_reach = unvisited == 0 && commons != 0;
    for (int i = 0; i < branches->count; i++)
        in_reach &= (branches->list[i].length == 0) | (seen >> branches->list[i].head & 1U);
    return in_reach;
}

static void begin_change(const Branches *branches, BranchScratch *scratch)
{
    memcpy(scratch->backup, branches, branches_bytes(scratch->graph));
}

static bool keep_if_valid(Branches *branches, BranchScratch *scratch)
{
    if (branches_in_reach(branches, scratch))
        return true;
    memcpy(branches, scratch->backup, branches_bytes(scratch->graph));
    return false;
}

static void push_room(Branches *branches, int index, int room)
{
    Branch *branch = &branches->list[index];
    branches->rooms[room] = (ChainLink){(int16_t)index, (int16_t)(branch->length ? branch->tail : CHAIN_END)};
    if (branch->length++ == 0)
        branch->head = room;
    branch->tail = room;
}

static void pop_room(Branches *branches, int index)
{
    Branch *branch = &branches->list[index];
    int room = branch->tail;
    branch->tail = branches->rooms[room].previous;
    branch->length--;
    branches->rooms[room] = (ChainLink){COMMONS, CHAIN_END};
}

/* A neighbour in the commons, or -1. */
static int pick_common_neighbour(const Branches *branches, const Node *room, Random *random)
{
    int picked = -1;
    for (int i = 0, found = 0; i < room->exit_count; i++)
        if (branches->rooms[room->exits[i].room].branch == COMMONS && random_below(random, ++found) == 0)
            picked = room->exits[i].room;
    return picked;
}

static bool plant(Branches *branches, int index, int room, BranchScratch *scratch)
{
    if (branches->rooms[room].branch != COMMONS)
        return false;
    begin_change(branches, scratch);
    push_room(branches, index, room);
    return keep_if_valid(branches, scratch);
}

static bool may_start(const BranchScratch *scratch, int room)
{
    return scratch->graph->rooms[room].area >= scratch->start_area && !scratch->graph->rooms[room].bars_start;
}

bool branches_scatter(Branches *branches, int count, BranchScratch *scratch, Random *random)
{
    int rooms = scratch->graph->room_count;
    *branches = (Branches){.start = -1, .count = count};
    for (int room = 0, found = 0; room < rooms; room++) {
        branches->rooms[room] = (ChainLink){COMMONS, CHAIN_END};
        if (may_start(scratch, room) && random_below(random, ++found) == 0)
            branches->start = room;
    }
    if (branches->start < 0)
        return false;
    for (int index = 0; index < count; index++) {
        int first = random_below(random, rooms);
        for (int tried = 0; !plant(branches, index, (first + tried) % rooms, scratch); tried++)
            if (tried == rooms)
                return false;
    }
    return true;
}

bool branches_extend(Branches *branches, BranchScratch *scratch, Random *random)
{
    int index = random_below(random, branches->count);
    int room = pick_common_neighbour(branches, &scratch->graph->rooms[branches->list[index].tail], random);
    return room >= 0 && plant(branches, index, room, scratch);
}

bool branches_compress(Branches *branches, BranchScratch *scratch, Random *random)
{
    int index = random_below(random, branches->count);
    if (branches->list[index].length == 1)
        return false;
    begin_change(branches, scratch);
    pop_room(branches, index);
    return keep_if_valid(branches, scratch);
}

bool branches_replace(Branches *branches, BranchScratch *scratch, Random *random)
{
    int index = random_below(random, branches->count);
    int room = random_below(random, scratch->graph->room_count);
    int owner = branches->rooms[room].branch;
    if (owner != COMMONS && (owner != index || branches->list[index].length == 1))
        return false;
    begin_change(branches, scratch);
    while (branches->list[index].length > 0)
        pop_room(branches, index);
    push_room(branches, index, room);
    return keep_if_valid(branches, scratch);
}

bool branches_reverse(Branches *branches, BranchScratch *scratch, Random *random)
{
    Branch *branch = &branches->list[random_below(random, branches->count)];
    if (branch->length == 1)
        return false;
    begin_change(branches, scratch);
    for (int room = branch->tail, behind = CHAIN_END; room != CHAIN_END;) {
        int ahead = branches->rooms[room].previous;
        branches->rooms[room].previous = (int16_t)behind;
        behind = room;
        room = ahead;
    }
    *branch = (Branch){.head = branch->tail, .tail = branch->head, .length = branch->length};
    return keep_if_valid(branches, scratch);
}

bool branches_shift_start(Branches *branches, BranchScratch *scratch, Random *random)
{
    int room = branches->start;
    for (int i = 0; i < LONGEST_SHIFT && room >= 0; i++) {
        room = pick_common_neighbour(branches, &scratch->graph->rooms[room], random);
        if (room >= 0 && room != branches->start && may_start(scratch, room)) {
            branches->start = room;
            return true;
        }
    }
    return false;
}

bool branches_advance_lock(Branches *branches, BranchScratch *scratch, Random *random)
{
    int index = random_below(random, branches->count);
    Branch *branch = &branches->list[index];
    int room = pick_common_neighbour(branches, &scratch->graph->rooms[branch->head], random);
    if (room < 0)
        return false;
    begin_change(branches, scratch);
    branches->rooms[branch->head].previous = (int16_t)room;
    branches->rooms[room] = (ChainLink){(int16_t)index, CHAIN_END};
    branch->head = room;
    branch->length++;
    return keep_if_valid(branches, scratch);
}
