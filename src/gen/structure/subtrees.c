#include "gen/structure/subtrees.h"

#include "base/memory.h"
#include "base/numbers.h"

#include <limits.h>

enum { NONE = -1, QUEUES = 9, MOST_WANDER = 6 /* in eighths */, NESTING_COST = 3, NOISE = 4 };

/* Exits that wait to join the tree, in a queue for each width of border. Walls have width 0. */
typedef struct {
    int first[QUEUES], last[QUEUES];
    int wander;
} Frontier;

SubtreeScratch subtree_scratch_new(const RoomGraph *graph, const BranchWishes *wishes)
{
    return (SubtreeScratch){
        .graph = graph,
        .wishes = wishes,
        .under = memory_new(graph->room_count, sizeof(Subtree)),
        .order = memory_new(graph->room_count, sizeof(int)),
        .next = memory_new(2 * graph->passage_count, sizeof(int)),
    };
}

void subtree_scratch_free(SubtreeScratch *subtree_scratch)
{
    free(subtree_scratch->under);
    free(subtree_scratch->order);
    free(subtree_scratch->next);
    *subtree_scratch = (SubtreeScratch){0};
}

/* Breadth first, but some exits jump the queue, so that subtrees wind and trees differ. */
static void queue_exits(Frontier *frontier, SubtreeScratch *subtree_scratch, int room, Random *random)
{
    const RoomGraph *graph = subtree_scratch->graph;
    const Node *node = &graph->rooms[room];
    for (int i = 0; i < node->exit_count; i++) {
        if (subtree_scratch->under[node->exits[i].room].depth != NONE)
            continue;
        int way = (int)(&node->exits[i] - graph->exits);
        int width = int_min(graph->passages[node->exits[i].passage].open_width, QUEUES - 1);
        bool is_empty = frontier->first[width] == NONE;
        if (is_empty || random_below(random, 8) < frontier->wander) {
            subtree_scratch->next[way] = frontier->first[width];
            frontier->first[width] = way;
            frontier->last[width] = is_empty ? way : frontier->last[width];
        } else {
            subtree_scratch->next[way] = NONE;
            subtree_scratch->next[frontier->last[width]] = way;
            frontier->last[width] = way;
        }
    }
}

static void grow(Branches *branches, SubtreeScratch *subtree_scratch, Random *random)
{
    const RoomGraph *graph = subtree_scratch->graph;
    Frontier frontier = {.wander = random_below(random, MOST_WANDER + 1)};
    for (int width = 0; width < QUEUES; width++)
        frontier.first[width] = NONE;
    for (int room = 0; room < graph->room_count; room++) {
        subtree_scratch->under[room] = (Subtree){.depth = room == branches->start ? 0 : NONE};
        branches->rooms[room] = (ChainLink){COMMONS, CHAIN_END};
    }
    subtree_scratch->order[0] = branches->start;
    queue_exits(&frontier, subtree_scratch, branches->start, random);
    for (int grown = 1; grown < graph->room_count;) {
        int width = QUEUES - 1;
        while (width > 0 && frontier.first[width] == NONE)
            width--;
        Exit way = graph->exits[frontier.first[width]];
        frontier.first[width] = subtree_scratch->next[frontier.first[width]];
        if (subtree_scratch->under[way.room].depth != NONE)
            continue;
        const int *ends = graph->passages[way.passage].rooms;
        int parent = ends[ends[0] == way.room];
        branches->rooms[way.room].previous = (int16_t)parent;
        subtree_scratch->under[way.room].depth = subtree_scratch->under[parent].depth + 1;
        subtree_scratch->order[grown++] = way.room;
        queue_exits(&frontier, subtree_scratch, way.room, random);
    }
}

/* A border leads out of every subtree on the way through the tree between its two rooms. */
static void price_locks(const Branches *branches, SubtreeScratch *subtree_scratch)
{
    for (int i = 0; i < subtree_scratch->graph->passage_count; i++) {
        const Passage *passage = &subtree_scratch->graph->passages[i];
        int ends[2] = {passage->rooms[0], passage->rooms[1]};
        while (passage->open_width > 0 && ends[0] != ends[1]) {
            int *deeper =
                &ends[subtree_scratch->under[ends[1]].depth > subtree_scratch->under[ends[0]].depth];
            subtree_scratch->under[*deeper].lock_cost += branch_lock_cost(passage);
            *deeper = branches->rooms[*deeper].previous;
        }
    }
}

static void count_commons(const Branches *branches, SubtreeScratch *subtree_scratch)
{
    for (int room = 0; room < subtree_scratch->graph->room_count; room++) {
        Subtree *under = &subtree_scratch->under[room];
        int space = subtree_scratch->graph->rooms[room].space;
        under->holds_branch = branches->rooms[room].branch != COMMONS;
        under->rooms = !under->holds_branch && room != branches->start;
        under->chambers = under->rooms && space >= subtree_scratch->wishes->guard_area;
        under->lairs = under->rooms && space >= subtree_scratch->wishes->lair_area;
    }
    for (int i = subtree_scratch->graph->room_count - 1; i > 0; i--) {
        const Subtree *child = &subtree_scratch->under[subtree_scratch->order[i]];
        Subtree *parent = &subtree_scratch->under[branches->rooms[subtree_scratch->order[i]].previous];
        parent->rooms += child->rooms;
        parent->chambers += child->chambers;
        parent->lairs += child->lairs;
        parent->holds_branch |= child->holds_branch;
    }
}

/* The subtree nearest the wished size that is cheap to lock, and leaves chambers for the earlier keys. */
static int choose_head(const Branches *branches, const SubtreeScratch *subtree_scratch, int index, int size,
                       Random *random)
{
    const Subtree *whole = &subtree_scratch->under[branches->start];
    bool is_last = index + 1 == branches->count;
    int best = NONE;
    int least = INT_MAX;
    for (int i = 1; i < subtree_scratch->graph->room_count; i++) {
        const Subtree *under = &subtree_scratch->under[subtree_scratch->order[i]];
        if ((is_last ? under->lairs : under->chambers) == 0 || whole->chambers - under->chambers < index ||
            whole->rooms - under->rooms <= index)
            continue;
        int cost = 12 * abs(under->rooms - size) / size + under->lock_cost +
                   NESTING_COST * under->holds_branch + random_below(random, NOISE);
        if (cost < least) {
            least = cost;
            best = subtree_scratch->order[i];
        }
    }
    return best;
}

static bool may_start(const SubtreeScratch *subtree_scratch, int room)
{
    const Node *node = &subtree_scratch->graph->rooms[room];
    return node->space >= subtree_scratch->wishes->start_area && !node->bars_start;
}

bool subtrees_plant(Branches *branches, int count, SubtreeScratch *subtree_scratch, Random *random)
{
    const RoomGraph *graph = subtree_scratch->graph;
    *branches = (Branches){.start = NONE, .count = count};
    for (int room = 0, found = 0; room < graph->room_count; room++)
        if (may_start(subtree_scratch, room) && random_below(random, ++found) == 0)
            branches->start = room;
    if (branches->start == NONE)
        return false;
    grow(branches, subtree_scratch, random);
    price_locks(branches, subtree_scratch);
    for (int index = count - 1, left = subtree_scratch->wishes->branch_rooms; index >= 0; index--) {
        count_commons(branches, subtree_scratch);
        int head =
            choose_head(branches, subtree_scratch, index, int_max(1, (left + index) / (index + 1)), random);
        if (head == NONE)
            return false;
        left -= subtree_scratch->under[head].rooms;
        branches->list[index].head = head;
        for (int i = 1; i < graph->room_count; i++) {
            ChainLink *link = &branches->rooms[subtree_scratch->order[i]];
            if (link->branch == COMMONS &&
                (subtree_scratch->order[i] == head || branches->rooms[link->previous].branch == index))
                link->branch = (int16_t)index;
        }
    }
    return subtrees_settle(branches, subtree_scratch);
}

static int any_neighbour(const Node *room, Random *random)
{
    return room->exits[random_below(random, room->exit_count)].room;
}

/* Turns the tree's edges round on the way from the new root to the old. */
static void move_root(Branches *branches, int root)
{
    branches->start = root;
    for (int room = root, behind = CHAIN_END; room != CHAIN_END;) {
        int ahead = branches->rooms[room].previous;
        branches->rooms[room].previous = (int16_t)behind;
        behind = room;
        room = ahead;
    }
}

static void reparent(Branches *branches, int room, int parent)
{
    int above = parent;
    while (above != CHAIN_END && above != room)
        above = branches->rooms[above].previous;
    if (above != room)
        branches->rooms[room].previous = (int16_t)parent;
}

void subtrees_change(Branches *branches, const SubtreeScratch *subtree_scratch, Random *random)
{
    enum { SHIFT_START, SHIFT_LOCK, REPLACE_LOCK, SWAP_KEYS, REPARENT, CHANGES };
    static const int WEIGHTS[CHANGES] = {2, 4, 1, 1, 4};
    const Node *rooms = subtree_scratch->graph->rooms;
    int room = random_below(random, subtree_scratch->graph->room_count);
    int *head = &branches->list[random_below(random, branches->count)].head;
    int change = random_weighted(random, WEIGHTS, CHANGES);
    if (change == SHIFT_START && may_start(subtree_scratch, room)) {
        move_root(branches, room);
    } else if (change == SHIFT_LOCK) {
        *head = any_neighbour(&rooms[*head], random);
    } else if (change == REPLACE_LOCK) {
        *head = room;
    } else if (change == SWAP_KEYS) {
        int *other = &branches->list[random_below(random, branches->count)].head;
        int kept = *other;
        *other = *head;
        *head = kept;
    } else {
        reparent(branches, room, any_neighbour(&rooms[room], random));
    }
}

/* Lists the rooms from the root down, and gives each its parent's branch unless it is a head. */
static bool spread_branches(Branches *branches, SubtreeScratch *subtree_scratch)
{
    subtree_scratch->order[0] = branches->start;
    subtree_scratch->under[branches->start] = (Subtree){0};
    for (int i = 0, queued = 1; i < queued; i++) {
        int room = subtree_scratch->order[i];
        const Node *node = &subtree_scratch->graph->rooms[room];
        for (int j = 0; j < node->exit_count; j++) {
            int child = node->exits[j].room;
            ChainLink *link = &branches->rooms[child];
            if (link->previous != room)
                continue;
            if (link->branch == COMMONS)
                link->branch = branches->rooms[room].branch;
            else if (link->branch < branches->rooms[room].branch)
                return false;
            subtree_scratch->under[child] = (Subtree){.depth = subtree_scratch->under[room].depth + 1};
            subtree_scratch->order[queued++] = child;
        }
    }
    return true;
}

/* Prizes lie deep in their branches, with little behind them. The orb also wants a large, open room. */
static bool choose_tails(Branches *branches, SubtreeScratch *subtree_scratch)
{
    const BranchWishes *wishes = subtree_scratch->wishes;
    int best[MOST_BRANCHES] = {0};
    for (int i = subtree_scratch->graph->room_count - 1; i > 0; i--) {
        int room = subtree_scratch->order[i];
        int index = branches->rooms[room].branch;
        if (index == COMMONS)
            continue;
        const Node *node = &subtree_scratch->graph->rooms[room];
        const Subtree *under = &subtree_scratch->under[room];
        Branch *branch = &branches->list[index];
        bool is_lair = index + 1 == branches->count;
        int worth = 2 * under->depth - (is_lair ? node->lair_cost : node->key_cost);
        if (is_lair)
            worth += 8 * node->open_area / wishes->largest_area - 4 * under->rooms;
        if (node->space >= (is_lair ? wishes->lair_area : wishes->guard_area) &&
            (branch->tail == NONE || worth > best[index])) {
            best[index] = worth;
            branch->tail = room;
        }
        branch->length++;
        subtree_scratch->under[branches->rooms[room].previous].rooms += under->rooms + 1;
    }
    for (int index = 0; index < branches->count; index++)
        if (branches->list[index].tail == NONE)
            return false;
    return true;
}

bool subtrees_settle(Branches *branches, SubtreeScratch *subtree_scratch)
{
    for (int room = 0; room < subtree_scratch->graph->room_count; room++)
        branches->rooms[room].branch = COMMONS;
    for (int index = 0; index < branches->count; index++) {
        int head = branches->list[index].head;
        branches->list[index] = (Branch){.head = head, .tail = NONE};
        branches->rooms[head].branch = (int16_t)index;
    }
    return branches->rooms[branches->start].branch == COMMONS && spread_branches(branches, subtree_scratch) &&
           choose_tails(branches, subtree_scratch);
}
