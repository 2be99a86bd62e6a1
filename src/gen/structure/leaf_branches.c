#include "gen/structure/leaf_branches.h"

#include "base/memory.h"
#include "evolve/order.h"

enum { NONE = -1 };

/* A branch is a whole subtree, so it is known by its head. */
typedef struct {
    int parent, depth, children;
    int size;    /* of its subtree */
    int deepest; /* room of its subtree */
    bool is_head;
} TreeNode;

typedef struct {
    TreeNode *tree_nodes;
    int *order; /* breadth first */
    int rooms, heads;
} Tree;

static int best_connected_room(const RoomGraph *graph, int start_area)
{
    int best = NONE;
    for (int room = 0; room < graph->room_count; room++)
        if (graph->rooms[room].area >= start_area &&
            (best == NONE || graph->rooms[room].exit_count > graph->rooms[best].exit_count))
            best = room;
    return best;
}

static void span(Tree *tree, const RoomGraph *graph, int start)
{
    tree->order[0] = start;
    tree->tree_nodes[start] = (TreeNode){.parent = NONE, .size = 1, .deepest = start};
    for (int i = 0, queued = 1; i < queued; i++) {
        int room = tree->order[i];
        for (int j = 0; j < graph->rooms[room].exit_count; j++) {
            int next = graph->rooms[room].exits[j].room;
            if (tree->tree_nodes[next].size > 0)
                continue;
            tree->tree_nodes[next] = (TreeNode){
                .parent = room, .depth = tree->tree_nodes[room].depth + 1, .size = 1, .deepest = next};
            tree->tree_nodes[room].children++;
            tree->order[queued++] = next;
        }
    }
    for (int i = tree->rooms - 1; i > 0; i--) {
        const TreeNode *child = &tree->tree_nodes[tree->order[i]];
        TreeNode *parent = &tree->tree_nodes[child->parent];
        parent->size += child->size;
        if (tree->tree_nodes[child->deepest].depth > tree->tree_nodes[parent->deepest].depth)
            parent->deepest = child->deepest;
    }
}

/* Makes the room the head of one branch with its children's. They must all be heads, the room not the start,
 * and a merger must leave `count` branches. */
static bool take(Tree *tree, int room, int count)
{
    TreeNode *tree_node = &tree->tree_nodes[room];
    int heads = 0;
    for (int other = 0; other < tree->rooms; other++)
        heads += tree->tree_nodes[other].parent == room && tree->tree_nodes[other].is_head;
    if (tree_node->parent == NONE || heads < tree_node->children ||
        (heads > 1 && tree->heads - heads + 1 < count))
        return false;
    for (int other = 0; other < tree->rooms; other++)
        if (tree->tree_nodes[other].parent == room)
            tree->tree_nodes[other].is_head = false;
    tree_node->is_head = true;
    tree->heads += 1 - heads;
    return true;
}

/* The first part: deepest rooms first, and leaves before the others of their depth. Where the thesis would
 * stop short of `count` branches, this goes on to further leaves. */
static void take_deepest(Tree *tree, int count, int wished_rooms)
{
    Keyed *queue = memory_new(tree->rooms, sizeof *queue);
    for (int room = 0; room < tree->rooms; room++)
        queue[room] =
            (Keyed){-2 * tree->tree_nodes[room].depth + (tree->tree_nodes[room].children > 0), room};
    order_sort(queue, tree->rooms);
    for (int i = 0, left = wished_rooms; i < tree->rooms && (left > 0 || tree->heads < count); i++)
        if (left > 0 || tree->tree_nodes[queue[i].index].children == 0)
            left = take(tree, queue[i].index, count) ? left - 1 : 0;
    free(queue);
}

/* The second part: the smallest branch goes, and the others climb by as many rooms if they can. */
static void drop_smallest(Tree *tree, int count)
{
    int smallest = NONE;
    for (int room = 0; room < tree->rooms; room++)
        if (tree->tree_nodes[room].is_head &&
            (smallest == NONE || tree->tree_nodes[room].size < tree->tree_nodes[smallest].size))
            smallest = room;
    if (smallest == NONE)
        return;
    tree->tree_nodes[smallest].is_head = false;
    tree->heads--;
    for (int i = tree->rooms - 1, left = tree->tree_nodes[smallest].size; i > 0 && left > 0; i--) {
        const TreeNode *tree_node = &tree->tree_nodes[tree->order[i]];
        left -= tree_node->is_head && take(tree, tree_node->parent, count);
    }
}

static void write_branches(const Tree *tree, Branches *branches)
{
    *branches = (Branches){.start = tree->order[0]};
    branches->rooms[branches->start] = (ChainLink){COMMONS, CHAIN_END};
    for (int i = 1; i < tree->rooms; i++) {
        int room = tree->order[i];
        const TreeNode *tree_node = &tree->tree_nodes[room];
        branches->rooms[room] =
            (ChainLink){branches->rooms[tree_node->parent].branch, (int16_t)tree_node->parent};
        if (tree_node->is_head) {
            branches->rooms[room].branch = (int16_t)branches->count;
            branches->list[branches->count++] = (Branch){room, tree_node->deepest, tree_node->size};
        }
    }
}

bool leaf_branches_make(Branches *branches, const RoomGraph *graph, int count, int wished_rooms,
                        int start_area)
{
    int start = best_connected_room(graph, start_area);
    if (start == NONE)
        return false;
    int rooms = graph->room_count;
    Tree tree = {memory_new(rooms, sizeof(TreeNode)), memory_new(rooms, sizeof(int)), rooms, 0};
    span(&tree, graph, start);
    take_deepest(&tree, count, wished_rooms);
    while (tree.heads > count)
        drop_smallest(&tree, count);
    if (tree.heads == count)
        write_branches(&tree, branches);
    free(tree.order);
    free(tree.tree_nodes);
    return tree.heads == count;
}
