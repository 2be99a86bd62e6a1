#include "gen/placement/placed_map.h"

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
    PlacedMap *placed_map;
    RoomTree *tree;
    const Templates *library;
    const PlacementLimits *placement_limits;
    RoomNode nodes[TREE_MOST_NODES];
    int16_t next_sibling[TREE_MOST_NODES], first_child[TREE_MOST_NODES];
    int16_t waiting[TREE_MOST_ROOMS];     /* for each room, its next child in `nodes` */
    uint16_t open_doors[TREE_MOST_ROOMS]; /* a bit for each door that is not yet known to be useless */
    Link links[MOST_DOORWAYS / 2];        /* as they were made */
    int noted[MOST_DOORWAYS];             /* the edges that are set in door_on */
    int noted_count;
} Reading;

static void clear(PlacedMap *placed_map)
{
    if (placed_map->count > 0)
        occupancy_clear(&placed_map->occupancy, placed_map->bounds);
    placed_map->count = placed_map->link_count = placed_map->region_door_count = 0;
}

static bool are_linked(const PlacedRoom *room, int other)
{
    for (int i = 0; i < room->link_count; i++)
        if (room->links[i] == other)
            return true;
    return false;
}

static inline void link_doors(Reading *reading, int index, int door, int other_index, int other_door)
{
    PlacedMap *placed_map = reading->placed_map;
    PlacedRoom *room = &placed_map->rooms[index];
    PlacedRoom *other = &placed_map->rooms[other_index];
    room->doors[door] = room->links[room->link_count++] = (int16_t)other_index;
    other->doors[other_door] = other->links[other->link_count++] = (int16_t)index;
    room->hallway_links += other->role == TEMPLATE_HALLWAY;
    other->hallway_links += room->role == TEMPLATE_HALLWAY;
    reading->open_doors[other_index] &= (uint16_t) ~(1U << other_door);
    reading->links[placed_map->link_count++] = (Link){(int16_t)index, (int16_t)other_index};
}

/* Joins a new room's door to the older one that faces it. */
static void meet(Reading *reading, int index, int door, unsigned slot)
{
    PlacedMap *placed_map = reading->placed_map;
    const PlacedRoom *room = &placed_map->rooms[index];
    int other_index = (int)(slot / DOOR_SLOTS) - 1;
    int other_door = (int)(slot % DOOR_SLOTS);
    const PlacedRoom *other = &placed_map->rooms[other_index];
    if (other->doors[other_door] != DOORWAY_FREE || are_linked(room, other_index))
        return;
    if (other->region == room->region)
        link_doors(reading, index, door, other_index, other_door);
    else if (placed_map->region_door_count < MOST_REGION_DOORS)
        placed_map->region_doors[placed_map->region_door_count++] = (RegionDoor){{index, other_index}, door};
}

/* Notes where a new room's doors lie. Which of them meet a door is hard to predict, so that is gathered as
 * bits.
 */
static void open_doors(Reading *reading, int index, const Placement *place, unsigned entry)
{
    PlacedMap *placed_map = reading->placed_map;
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
        met[door] = placed_map->door_on[edge];
        meeting = 2 * meeting + (met[door] != 0);
        placed_map->door_on[edge] = (uint16_t)((index + 1) * DOOR_SLOTS + door);
        noted[door] = edge;
    }
    bool is_dead_end = placed_map->rooms[index].role == TEMPLATE_EVENT &&
                       reading->placement_limits->spread != SPREAD_REGIONS;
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
        tree->nodes[tree->count].parent = (uint16_t)reading->placed_map->rooms[parent_room].node;
    return tree->count++;
}

static TemplateKind role_of(const Template *template)
{
    static const TemplateKind ROLES[2][2] = {{TEMPLATE_NORMAL, TEMPLATE_HALLWAY},
                                             {TEMPLATE_EVENT, TEMPLATE_EVENT}};
    return ROLES[template_is(template, TEMPLATE_EVENT)][template_is(template, TEMPLATE_HALLWAY)];
}

/* Its floor is already on the occupancy. */
static inline void add_room(Reading *reading, int node, const Placement *place, int parent, int parent_door)
{
    PlacedMap *placed_map = reading->placed_map;
    int index = placed_map->count++;
    PlacedRoom *room = &placed_map->rooms[index];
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
        bool heads_region =
            room->role == TEMPLATE_EVENT && reading->placement_limits->spread == SPREAD_REGIONS;
        room->region = heads_region ? index : placed_map->rooms[parent].region;
        link_doors(reading, index, reading->nodes[node].door, parent, parent_door);
    }
    reading->waiting[index] = reading->first_child[node];
    placed_map->bounds = bounds_join(placed_map->bounds, placement_bounds(place));
    open_doors(reading, index, place, parent == NONE ? 0 : 1U << reading->nodes[node].door);
}

/* Floor is only ever added, so a door that it blocks stays useless. */
static inline int next_free_door(Reading *reading, int room)
{
    for (uint16_t *open = &reading->open_doors[room]; *open; *open &= (uint16_t)(*open - 1)) {
        int door = __builtin_ctz(*open);
        Doorway doorway = placement_door(&reading->placed_map->rooms[room].place, door);
        if (!occupancy_has_floor(&reading->placed_map->occupancy, doorway_faces(doorway)))
            return door;
    }
    return NONE;
}

static void place_child(Reading *reading, int parent, int node)
{
    PlacedMap *placed_map = reading->placed_map;
    PlacedRoom *host = &placed_map->rooms[parent];
    RoomNode child = reading->nodes[node];
    if (child.tile != TILE_NOTHING && placed_map->count == reading->placement_limits->rooms)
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
    if (occupancy_claim(&placed_map->occupancy, &place))
        add_room(reading, node, &place, parent, door);
}

/* The list of rooms is the queue. */
static void place_nodes_before(Reading *reading, int end)
{
    for (int room = 0; room < reading->placed_map->count; room++)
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
    PlacedMap *placed_map = reading->placed_map;
    clear(placed_map);
    reading->noted_count = 0;
    tree->count = 0;
    RoomNode root = tree->nodes[0];
    Placement origin = {&reading->library->items[root.tile], root.door, {OCCUPANCY_MIDDLE, OCCUPANCY_MIDDLE}};
    placed_map->bounds = placement_bounds(&origin);
    occupancy_toggle(&placed_map->occupancy, &origin);
    add_room(reading, 0, &origin, NONE, NONE);
    place_nodes_before(reading, tree->frozen);
    place_nodes_before(reading, count);
    for (int i = 0; i < reading->noted_count; i++)
        placed_map->door_on[reading->noted[i]] = 0;
}

/* The distance of a room by way of one that it is linked to; FAR if that passes a gate the wrong way. */
static inline int distance_by(const Reading *reading, int from, int to)
{
    const PlacedRoom *room = &reading->placed_map->rooms[from];
    const PlacedRoom *next = &reading->placed_map->rooms[to];
    if (reading->placement_limits->spread != SPREAD_REGIONS)
        return room->distance + next->area;
    bool leaves_head = room->region == from;
    bool crosses_gate = (leaves_head && to == room->parent) || (next->region == to && next->parent != from);
    return crosses_gate ? FAR : (leaves_head ? 0 : room->distance) + next->area;
}

/* Passes on a room's shorter distance, as far as it helps. */
static void spread_shortcut(const Reading *reading, int first)
{
    PlacedMap *placed_map = reading->placed_map;
    int16_t pending[TREE_MOST_ROOMS];
    bool is_pending[TREE_MOST_ROOMS];
    memset(is_pending, 0, placed_map->count * sizeof *is_pending);
    pending[0] = (int16_t)first;
    for (int head = 0, end = 1; head < end; head++) {
        int index = pending[head % TREE_MOST_ROOMS];
        const PlacedRoom *room = &placed_map->rooms[index];
        is_pending[index] = false;
        for (int link = 0; link < room->link_count; link++) {
            int16_t next = room->links[link];
            int distance = distance_by(reading, index, next);
            if (distance >= placed_map->rooms[next].distance)
                continue;
            placed_map->rooms[next].distance = distance;
            if (!is_pending[next])
                pending[end++ % TREE_MOST_ROOMS] = next;
            is_pending[next] = true;
        }
    }
}

/* Shortest paths. Nearly all lead from older rooms to newer ones, and one pass over the links finds those. */
static void measure(const Reading *reading, bool from_events)
{
    PlacedMap *placed_map = reading->placed_map;
    for (int i = 0; i < placed_map->count; i++) {
        PlacedRoom *room = &placed_map->rooms[i];
        room->distance = i == 0 || (from_events && room->role == TEMPLATE_EVENT) ? 0 : FAR;
    }
    const Link *end = reading->links + placed_map->link_count;
    for (const Link *link = reading->links; link < end; link++) {
        PlacedRoom *room = &placed_map->rooms[link->newer];
        room->distance = int_min(room->distance, distance_by(reading, link->older, link->newer));
    }
    for (const Link *link = reading->links; link < end; link++) {
        PlacedRoom *room = &placed_map->rooms[link->older];
        int distance = distance_by(reading, link->newer, link->older);
        if (distance < room->distance) {
            room->distance = distance;
            spread_shortcut(reading, link->older);
        }
    }
}

static bool prune_far_rooms(const Reading *reading)
{
    PlacedMap *placed_map = reading->placed_map;
    measure(reading, reading->placement_limits->spread == SPREAD_DISPERSED);
    bool pruned = false;
    for (int i = 1; i < placed_map->count; i++) {
        const PlacedRoom *room = &placed_map->rooms[i];
        if (room->distance > reading->placement_limits->distance_limit &&
            room->node >= reading->tree->frozen) {
            reading->tree->nodes[room->node].tile = TILE_DELETED;
            pruned = true;
        }
    }
    return pruned;
}

void placed_map_build(PlacedMap *placed_map, RoomTree *tree, const Templates *library,
                      const PlacementLimits *placement_limits)
{
    Reading reading; /* its arrays are filled as far as they are used */
    reading.placed_map = placed_map;
    reading.tree = tree;
    reading.library = library;
    reading.placement_limits = placement_limits;
    reading.noted_count = 0;
    /* A pruned room frees doors and takes away paths, so the rest is read again. */
    do
        place_all(&reading);
    while (prune_far_rooms(&reading));
    if (placement_limits->spread == SPREAD_DISPERSED)
        measure(&reading, false);
    for (int i = 0; i < placed_map->count; i++)
        tree->nodes[placed_map->rooms[i].node].has_free_door = next_free_door(&reading, i) != NONE;
}
