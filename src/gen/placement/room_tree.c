#include "gen/placement/room_tree.h"

#include "base/memory.h"

#include <string.h>

enum { NONE = -1, GROWN_NODES = 3, NEW_CHILDREN = 4, CHANGED_NODES = 2 };

static int capacity_for(int most_rooms)
{
    return most_rooms * TREE_NODES_PER_ROOM + TREE_SPARE_NODES;
}

size_t room_tree_bytes(int most_rooms)
{
    return sizeof(RoomTree) + capacity_for(most_rooms) * sizeof(RoomNode);
}

static uint8_t draw_template(const PlacementModel *model, TemplateKind kind, Random *random)
{
    return model->members[kind][random_below(random, model->member_counts[kind])];
}

void room_tree_plant(RoomTree *tree, int most_rooms, const PlacementModel *model, Random *random)
{
    tree->count = tree->frozen = 1;
    tree->capacity = capacity_for(most_rooms);
    tree->nodes[0] =
        (RoomNode){.tile = draw_template(model, TEMPLATE_ENTRANCE, random), .has_free_door = true};
    /* The root has no parent to face, so its door says how it is turned. */
    tree->nodes[0].door = (uint8_t)random_below(random, DIRECTION_COUNT);
}

void room_tree_copy(RoomTree *tree, const RoomTree *source)
{
    memcpy(tree, source, sizeof(RoomTree) + source->count * sizeof(RoomNode));
}

static RoomNode draw_node(int parent, const PlacementModel *model, Random *random)
{
    const TileOdds *odds = &model->weights.odds;
    const int weights[] = {odds->normal, odds->hallway, odds->event, odds->nothing};
    int kind = random_weighted(random, weights, COUNT_OF(weights));
    RoomNode node = {.parent = (uint16_t)parent, .tile = TILE_NOTHING};
    if (kind <= TEMPLATE_EVENT) {
        node.tile = draw_template(model, (TemplateKind)kind, random);
        node.door = (uint8_t)random_below(random, model->library->items[node.tile].door_count);
    }
    return node;
}

static int pick_loose_node(const RoomTree *tree, Random *random)
{
    return tree->count > tree->frozen ? random_between(random, tree->frozen, tree->count - 1) : NONE;
}

/* One pass finds a subtree, since parents come before their children. */
static void attach_subtree(RoomTree *tree, int stock, const RoomTree *donor, int branch)
{
    int16_t moved[TREE_MOST_NODES];
    moved[stock] = (int16_t)stock;
    for (int i = stock + 1; i < tree->count; i++) {
        int parent = tree->nodes[i].parent;
        moved[i] = (int16_t)(parent >= stock ? moved[parent] : NONE);
        if (moved[i] != NONE)
            tree->nodes[i] = (RoomNode){.parent = (uint16_t)parent, .tile = TILE_DELETED};
    }
    uint16_t stock_parent = tree->nodes[stock].parent;
    tree->nodes[stock] = donor->nodes[branch];
    tree->nodes[stock].parent = stock_parent;
    moved[branch] = (int16_t)stock;
    for (int i = branch + 1; i < donor->count && tree->count < tree->capacity; i++) {
        RoomNode node = donor->nodes[i];
        bool is_below = node.parent >= branch && moved[node.parent] != NONE;
        moved[i] = (int16_t)(is_below ? tree->count : NONE);
        if (!is_below)
            continue;
        node.parent = (uint16_t)moved[node.parent];
        tree->nodes[tree->count++] = node;
    }
}

void room_tree_cross(const RoomTree *const parents[2], RoomTree *const children[2], Random *random)
{
    int first = pick_loose_node(parents[0], random);
    int second = pick_loose_node(parents[1], random);
    if (first == NONE || second == NONE)
        return;
    attach_subtree(children[0], first, parents[1], second);
    attach_subtree(children[1], second, parents[0], first);
}

void room_tree_grow(RoomTree *tree, const PlacementModel *model, Random *random)
{
    uint16_t open[TREE_MOST_NODES];
    int count = 0;
    for (int i = 0; i < tree->count; i++) {
        open[count] = (uint16_t)i;
        count += tree->nodes[i].has_free_door;
    }
    for (int grown = 0; grown < GROWN_NODES && count > 0; grown++) {
        int pick = random_below(random, count);
        int parent = open[pick];
        open[pick] = open[--count];
        for (int i = 0; i < NEW_CHILDREN && tree->count < tree->capacity; i++)
            tree->nodes[tree->count++] = draw_node(parent, model, random);
    }
}

void room_tree_trim(RoomTree *tree, Random *random)
{
    bool has_children[TREE_MOST_NODES];
    uint16_t leaves[TREE_MOST_NODES];
    memset(has_children, 0, tree->count * sizeof *has_children);
    int count = 0;
    for (int i = tree->count - 1; i >= tree->frozen; i--) {
        if (tree->nodes[i].tile == TILE_DELETED)
            continue;
        has_children[tree->nodes[i].parent] = true;
        leaves[count] = (uint16_t)i;
        count += !has_children[i];
    }
    if (count == 0)
        return;
    RoomNode *leaf = &tree->nodes[leaves[random_below(random, count)]];
    leaf->tile = leaf->tile == TILE_NOTHING ? TILE_DELETED : TILE_NOTHING;
    leaf->has_free_door = false;
}

void room_tree_change(RoomTree *tree, const PlacementModel *model, Random *random)
{
    for (int i = 0; i < CHANGED_NODES; i++) {
        int node = pick_loose_node(tree, random);
        if (node != NONE && tree->nodes[node].tile != TILE_DELETED)
            tree->nodes[node] = draw_node(tree->nodes[node].parent, model, random);
    }
}
