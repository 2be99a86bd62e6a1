#include "gen/placement/compound.h"

#include <limits.h>
#include <string.h>

enum { NONE = -1, DOOR_SLOTS = 16, FAR = INT_MAX / 2 };

/* One reading of a tree. Nodes that are kept go back into it in the order in which they were placed. */
typedef struct {
    Compound *compound;
    RoomTree *tree;
    const Templates *library;
    const Charter *charter;
    RoomNode nodes[TREE_MOST_NODES];
    int16_t next_sibling[TREE_MOST_NODES], first_child[TREE_MOST_NODES];
    int16_t waiting[TREE_MOST_ROOMS]; /* for each room, its next child in `nodes` */
} Reading;

static uint16_t *door_at(Compound *compound, Point tile)
{
    return &compound->door_at[point_index(tile, ACREAGE_SIDE)];
}

static void clear(Compound *compound)
{
    for (int i = 0; i < compound->count; i++) {
        const Placement *place = &compound->rooms[i].place;
        acreage_toggle(&compound->acreage, place);
        for (int door = 0; door < place->template->door_count; door++)
            *door_at(compound, placement_door(place, door).tile) = 0;
    }
    compound->count = compound->link_count = compound->postern_count = 0;
}

static bool are_linked(const Chamber *room, int other)
{
    for (int i = 0; i < room->link_count; i++)
        if (room->links[i] == other)
            return true;
    return false;
}

static void link_doors(Compound *compound, int index, int door, int other_index, int other_door)
{
    Chamber *room = &compound->rooms[index];
    Chamber *other = &compound->rooms[other_index];
    room->doors[door] = room->links[room->link_count++] = (int16_t)other_index;
    other->doors[other_door] = other->links[other->link_count++] = (int16_t)index;
    compound->link_count++;
}

/* Joins a new room's door to an older one that faces it. */
static void meet(Compound *compound, int index, int door)
{
    Chamber *room = &compound->rooms[index];
    Doorway doorway = placement_door(&room->place, door);
    *door_at(compound, doorway.tile) = (uint16_t)(index * DOOR_SLOTS + door + 1);
    int slot = *door_at(compound, point_step(doorway.tile, doorway.facing)) - 1;
    if (slot == NONE)
        return;
    int other_index = slot / DOOR_SLOTS;
    int other_door = slot % DOOR_SLOTS;
    const Chamber *other = &compound->rooms[other_index];
    if (other->doors[other_door] != DOORWAY_FREE || are_linked(room, other_index) ||
        placement_door(&other->place, other_door).facing != direction_opposite(doorway.facing))
        return;
    if (other->region == room->region)
        link_doors(compound, index, door, other_index, other_door);
    else if (compound->postern_count < MOST_POSTERNS)
        compound->posterns[compound->postern_count++] = (Postern){{index, other_index}, door};
}

static int keep_node(Reading *reading, int node, int parent_room)
{
    RoomTree *tree = reading->tree;
    tree->nodes[tree->count] = reading->nodes[node];
    tree->nodes[tree->count].has_free_door = false;
    if (parent_room != NONE)
        tree->nodes[tree->count].parent = (uint16_t)reading->compound->rooms[parent_room].node;
    return tree->count++;
}

static TemplateKind role_of(const Template *template)
{
    if (template_is(template, TEMPLATE_EVENT))
        return TEMPLATE_EVENT;
    return template_is(template, TEMPLATE_HALLWAY) ? TEMPLATE_HALLWAY : TEMPLATE_NORMAL;
}

static void add_room(Reading *reading, int node, const Placement *place, int parent, int parent_door)
{
    Compound *compound = reading->compound;
    int index = compound->count++;
    Chamber *room = &compound->rooms[index];
    *room = (Chamber){.place = *place, .role = TEMPLATE_ENTRANCE, .parent = parent};
    room->node = keep_node(reading, node, parent);
    for (int door = 0; door < TEMPLATE_MOST_DOORS; door++)
        room->doors[door] = DOORWAY_FREE;
    if (parent != NONE) {
        room->role = role_of(place->template);
        bool heads_region = room->role == TEMPLATE_EVENT && reading->charter->spread == SPREAD_REGIONS;
        room->region = heads_region ? index : compound->rooms[parent].region;
        link_doors(compound, index, reading->nodes[node].door, parent, parent_door);
    }
    reading->waiting[index] = reading->first_child[node];
    acreage_toggle(&compound->acreage, place);
    for (int door = 0; door < place->template->door_count; door++)
        meet(compound, index, door);
}

static int next_free_door(const Reading *reading, const Chamber *room)
{
    if (room->role == TEMPLATE_EVENT && reading->charter->spread != SPREAD_REGIONS)
        return NONE;
    for (int door = 0; door < room->place.template->door_count; door++) {
        if (room->doors[door] != DOORWAY_FREE)
            continue;
        Doorway doorway = placement_door(&room->place, door);
        if (!acreage_has_floor(&reading->compound->acreage, point_step(doorway.tile, doorway.facing)))
            return door;
    }
    return NONE;
}

static void place_child(Reading *reading, int parent, int node)
{
    Compound *compound = reading->compound;
    Chamber *host = &compound->rooms[parent];
    RoomNode child = reading->nodes[node];
    if (child.tile != TILE_NOTHING && compound->count == reading->charter->rooms)
        return;
    int door = next_free_door(reading, host);
    if (door == NONE)
        return;
    if (child.tile == TILE_NOTHING) {
        host->doors[door] = DOORWAY_WALLED;
        keep_node(reading, node, parent);
        return;
    }
    Placement place = placement_against(placement_door(&host->place, door),
                                        &reading->library->items[child.tile], child.door);
    if (acreage_fits(&compound->acreage, &place))
        add_room(reading, node, &place, parent, door);
}

/* The list of rooms is the queue. */
static void place_nodes_before(Reading *reading, int end)
{
    for (int room = 0; room < reading->compound->count; room++)
        while (reading->waiting[room] != NONE && reading->waiting[room] < end) {
            int node = reading->waiting[room];
            reading->waiting[room] = reading->next_sibling[node];
            place_child(reading, room, node);
        }
}

static void place_all(Reading *reading)
{
    RoomTree *tree = reading->tree;
    int count = tree->count;
    memcpy(reading->nodes, tree->nodes, count * sizeof(RoomNode));
    memset(reading->first_child, NONE, count * sizeof *reading->first_child);
    for (int node = count - 1; node > 0; node--) {
        if (tree->nodes[node].tile == TILE_DELETED)
            continue;
        reading->next_sibling[node] = reading->first_child[tree->nodes[node].parent];
        reading->first_child[tree->nodes[node].parent] = (int16_t)node;
    }
    clear(reading->compound);
    tree->count = 0;
    RoomNode root = tree->nodes[0];
    Placement origin = {&reading->library->items[root.tile], root.door, {ACREAGE_MIDDLE, ACREAGE_MIDDLE}};
    add_room(reading, 0, &origin, NONE, NONE);
    place_nodes_before(reading, tree->frozen);
    place_nodes_before(reading, count);
}

/* Shortest paths, by sweeps: the rooms are nearly in order of distance, so few are needed. */
static void measure(Compound *compound, bool from_events)
{
    for (int i = 0; i < compound->count; i++) {
        Chamber *room = &compound->rooms[i];
        room->distance = i == 0 || (from_events && room->role == TEMPLATE_EVENT) ? 0 : FAR;
    }
    for (int first = 0; first < compound->count;) {
        int stale = compound->count;
        for (int i = first; i < compound->count; i++) {
            const Chamber *room = &compound->rooms[i];
            int onward = room->region == i ? 0 : room->distance;
            for (int link = 0; link < room->link_count; link++) {
                int index = room->links[link];
                Chamber *next = &compound->rooms[index];
                int distance = onward + next->place.template->area;
                bool crosses_gate = (room->region == i && index == room->parent) ||
                                    (next->region == index && next->parent != i);
                if (distance >= next->distance || crosses_gate)
                    continue;
                next->distance = distance;
                if (index < i && index < stale)
                    stale = index;
            }
        }
        first = stale;
    }
}

static bool prune_far_rooms(const Reading *reading)
{
    Compound *compound = reading->compound;
    measure(compound, reading->charter->spread == SPREAD_DISPERSED);
    bool pruned = false;
    for (int i = 1; i < compound->count; i++) {
        const Chamber *room = &compound->rooms[i];
        if (room->distance > reading->charter->distance_limit && room->node >= reading->tree->frozen) {
            reading->tree->nodes[room->node].tile = TILE_DELETED;
            pruned = true;
        }
    }
    return pruned;
}

void compound_build(Compound *compound, RoomTree *tree, const Templates *library, const Charter *charter)
{
    Reading reading; /* its arrays are filled as far as they are used */
    reading.compound = compound;
    reading.tree = tree;
    reading.library = library;
    reading.charter = charter;
    /* A pruned room frees doors and takes away paths, so the rest is read again. */
    do
        place_all(&reading);
    while (prune_far_rooms(&reading));
    if (charter->spread == SPREAD_DISPERSED)
        measure(compound, false);
    for (int i = 0; i < compound->count; i++)
        tree->nodes[compound->rooms[i].node].has_free_door =
            next_free_door(&reading, &compound->rooms[i]) != NONE;
}
