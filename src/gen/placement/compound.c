#include "gen/placement/compound.h"

#include <limits.h>
#include <string.h>

enum { NONE = -1, DOOR_SLOTS = 16, FAR = INT_MAX / 2, MOST_DOORWAYS = TREE_MOST_ROOMS * TEMPLATE_MOST_DOORS };

_Static_assert((TREE_MOST_ROOMS + 1) * DOOR_SLOTS <= UINT16_MAX, "door_on is too narrow");

static const int INDEX_STEPS[DIRECTION_COUNT] = {
    [NORTH] = -DOOR_STRIDE, [EAST] = 1, [SOUTH] = DOOR_STRIDE, [WEST] = -1};

typedef struct {
    int16_t newer, older;
} Link;

/* One reading of a tree. Nodes that are kept go back into it in the order in which they were placed. */
typedef struct {
    Compound *compound;
    RoomTree *tree;
    const Templates *library;
    const Charter *charter;
    RoomNode nodes[TREE_MOST_NODES];
    int16_t next_sibling[TREE_MOST_NODES], first_child[TREE_MOST_NODES];
    int16_t waiting[TREE_MOST_ROOMS];     /* for each room, its next child in `nodes` */
    uint16_t open_doors[TREE_MOST_ROOMS]; /* a bit for each door that is not yet known to be useless */
    Link links[MOST_DOORWAYS / 2];        /* as they were made */
    int noted[MOST_DOORWAYS];             /* the edges that are set in door_on */
    int noted_count;
} Reading;

static void clear(Compound *compound)
{
    if (compound->count > 0)
        acreage_clear(&compound->acreage, compound->bounds);
    compound->count = compound->link_count = compound->postern_count = 0;
}

static bool are_linked(const Chamber *room, int other)
{
    for (int i = 0; i < room->link_count; i++)
        if (room->links[i] == other)
            return true;
    return false;
}

static inline void link_doors(Reading *reading, int index, int door, int other_index, int other_door)
{
    Compound *compound = reading->compound;
    Chamber *room = &compound->rooms[index];
    Chamber *other = &compound->rooms[other_index];
    room->doors[door] = room->links[room->link_count++] = (int16_t)other_index;
    other->doors[other_door] = other->links[other->link_count++] = (int16_t)index;
    room->hallway_links += other->role == TEMPLATE_HALLWAY;
    other->hallway_links += room->role == TEMPLATE_HALLWAY;
    reading->open_doors[other_index] &= (uint16_t) ~(1U << other_door);
    reading->links[compound->link_count++] = (Link){(int16_t)index, (int16_t)other_index};
}

/* Joins a new room's door to the older one that faces it. */
static void meet(Reading *reading, int index, int door, unsigned slot)
{
    Compound *compound = reading->compound;
    const Chamber *room = &compound->rooms[index];
    int other_index = (int)(slot / DOOR_SLOTS) - 1;
    int other_door = (int)(slot % DOOR_SLOTS);
    const Chamber *other = &compound->rooms[other_index];
    if (other->doors[other_door] != DOORWAY_FREE || are_linked(room, other_index))
        return;
    if (other->region == room->region)
        link_doors(reading, index, door, other_index, other_door);
    else if (compound->postern_count < MOST_POSTERNS)
        compound->posterns[compound->postern_count++] = (Postern){{index, other_index}, door};
}

/* Notes where a new room's doors lie. Which of them meet a door is hard to predict, so that is gathered as
 * bits.
 */
static void open_doors(Reading *reading, int index, const Placement *place, unsigned entry)
{
    Compound *compound = reading->compound;
    const Doorway *doors = placement_footprint(place)->doors;
    int corner = point_index(place->corner, DOOR_STRIDE);
    int count = place->template->door_count;
    int *noted = &reading->noted[reading->noted_count];
    reading->noted_count += count;
    uint16_t met[TEMPLATE_MOST_DOORS] = {0};
    unsigned meeting = 0;
    for (int door = count - 1; door >= 0; door--) {
        /* The sum of an edge's two tiles is its own. */
        int edge =
            2 * (corner + point_index(doors[door].tile, DOOR_STRIDE)) + INDEX_STEPS[doors[door].facing];
        met[door] = compound->door_on[edge];
        meeting = 2 * meeting + (met[door] != 0);
        compound->door_on[edge] = (uint16_t)((index + 1) * DOOR_SLOTS + door);
        noted[door] = edge;
    }
    bool is_dead_end =
        compound->rooms[index].role == TEMPLATE_EVENT && reading->charter->spread != SPREAD_REGIONS;
    reading->open_doors[index] = (uint16_t)(is_dead_end ? 0 : ((1U << count) - 1) & ~meeting);
    for (meeting &= ~entry; meeting; meeting &= meeting - 1)
        meet(reading, index, __builtin_ctz(meeting), met[__builtin_ctz(meeting)]);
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
    static const TemplateKind ROLES[2][2] = {{TEMPLATE_NORMAL, TEMPLATE_HALLWAY},
                                             {TEMPLATE_EVENT, TEMPLATE_EVENT}};
    return ROLES[template_is(template, TEMPLATE_EVENT)][template_is(template, TEMPLATE_HALLWAY)];
}

/* Its floor is already on the acreage. */
static inline void add_room(Reading *reading, int node, const Placement *place, int parent, int parent_door)
{
    Compound *compound = reading->compound;
    int index = compound->count++;
    Chamber *room = &compound->rooms[index];
    room->place = *place;
    room->role = TEMPLATE_ENTRANCE;
    room->parent = parent;
    room->area = place->template->area;
    room->region = room->link_count = room->hallway_links = 0;
    room->node = keep_node(reading, node, parent);
    for (int door = 0; door < TEMPLATE_MOST_DOORS; door++)
        room->doors[door] = DOORWAY_FREE;
    if (parent != NONE) {
        room->role = role_of(place->template);
        bool heads_region = room->role == TEMPLATE_EVENT && reading->charter->spread == SPREAD_REGIONS;
        room->region = heads_region ? index : compound->rooms[parent].region;
        link_doors(reading, index, reading->nodes[node].door, parent, parent_door);
    }
    reading->waiting[index] = reading->first_child[node];
    compound->bounds = bounds_join(compound->bounds, placement_bounds(place));
    open_doors(reading, index, place, parent == NONE ? 0 : 1U << reading->nodes[node].door);
}

/* Floor is only ever added, so a door that it blocks stays useless. */
static inline int next_free_door(Reading *reading, int room)
{
    for (uint16_t *open = &reading->open_doors[room]; *open; *open &= (uint16_t)(*open - 1)) {
        int door = __builtin_ctz(*open);
        Doorway doorway = placement_door(&reading->compound->rooms[room].place, door);
        if (!acreage_has_floor(&reading->compound->acreage, doorway_faces(doorway)))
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
    int door = next_free_door(reading, parent);
    if (door == NONE)
        return;
    if (child.tile == TILE_NOTHING) {
        host->doors[door] = DOORWAY_WALLED;
        reading->open_doors[parent] &= (uint16_t) ~(1U << door);
        keep_node(reading, node, parent);
        return;
    }
    Placement place = placement_against(placement_door(&host->place, door),
                                        &reading->library->items[child.tile], child.door);
    if (acreage_claim(&compound->acreage, &place))
        add_room(reading, node, &place, parent, door);
}

/* The list of rooms is the queue. */
static void place_nodes_before(Reading *reading, int end)
{
    for (int room = 0; room < reading->compound->count; room++)
        for (int node = reading->waiting[room]; node != NONE && node < end;
             node = reading->next_sibling[node]) {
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
    Compound *compound = reading->compound;
    clear(compound);
    reading->noted_count = 0;
    tree->count = 0;
    RoomNode root = tree->nodes[0];
    Placement origin = {&reading->library->items[root.tile], root.door, {ACREAGE_MIDDLE, ACREAGE_MIDDLE}};
    compound->bounds = placement_bounds(&origin);
    acreage_toggle(&compound->acreage, &origin);
    add_room(reading, 0, &origin, NONE, NONE);
    place_nodes_before(reading, tree->frozen);
    place_nodes_before(reading, count);
    for (int i = 0; i < reading->noted_count; i++)
        compound->door_on[reading->noted[i]] = 0;
}

/* The distance of a room by way of one that it is linked to; FAR if that passes a gate the wrong way. */
static inline int distance_by(const Reading *reading, int from, int to)
{
    const Chamber *room = &reading->compound->rooms[from];
    const Chamber *next = &reading->compound->rooms[to];
    if (reading->charter->spread != SPREAD_REGIONS)
        return room->distance + next->area;
    bool leaves_head = room->region == from;
    bool crosses_gate = (leaves_head && to == room->parent) || (next->region == to && next->parent != from);
    return crosses_gate ? FAR : (leaves_head ? 0 : room->distance) + next->area;
}

/* Passes on a room's shorter distance, as far as it helps. */
static void spread_shortcut(const Reading *reading, int first)
{
    Compound *compound = reading->compound;
    int16_t pending[TREE_MOST_ROOMS];
    bool is_pending[TREE_MOST_ROOMS];
    memset(is_pending, 0, compound->count * sizeof *is_pending);
    pending[0] = (int16_t)first;
    for (int head = 0, end = 1; head < end; head++) {
        int index = pending[head % TREE_MOST_ROOMS];
        const Chamber *room = &compound->rooms[index];
        is_pending[index] = false;
        for (int link = 0; link < room->link_count; link++) {
            int16_t next = room->links[link];
            int distance = distance_by(reading, index, next);
            if (distance >= compound->rooms[next].distance)
                continue;
            compound->rooms[next].distance = distance;
            if (!is_pending[next])
                pending[end++ % TREE_MOST_ROOMS] = next;
            is_pending[next] = true;
        }
    }
}

/* Shortest paths. Nearly all lead from older rooms to newer ones, and one pass over the links finds those. */
static void measure(const Reading *reading, bool from_events)
{
    Compound *compound = reading->compound;
    for (int i = 0; i < compound->count; i++) {
        Chamber *room = &compound->rooms[i];
        room->distance = i == 0 || (from_events && room->role == TEMPLATE_EVENT) ? 0 : FAR;
    }
    const Link *end = reading->links + compound->link_count;
    for (const Link *link = reading->links; link < end; link++) {
        Chamber *room = &compound->rooms[link->newer];
        room->distance = int_min(room->distance, distance_by(reading, link->older, link->newer));
    }
    for (const Link *link = reading->links; link < end; link++) {
        Chamber *room = &compound->rooms[link->older];
        int distance = distance_by(reading, link->newer, link->older);
        if (distance < room->distance) {
            room->distance = distance;
            spread_shortcut(reading, link->older);
        }
    }
}

static bool prune_far_rooms(const Reading *reading)
{
    Compound *compound = reading->compound;
    measure(reading, reading->charter->spread == SPREAD_DISPERSED);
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
    reading.noted_count = 0;
    /* A pruned room frees doors and takes away paths, so the rest is read again. */
    do
        place_all(&reading);
    while (prune_far_rooms(&reading));
    if (charter->spread == SPREAD_DISPERSED)
        measure(&reading, false);
    for (int i = 0; i < compound->count; i++)
        tree->nodes[compound->rooms[i].node].has_free_door = next_free_door(&reading, i) != NONE;
}
