#include "level/floor_plan.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "base/text.h"

/* Sorted by `order`, these bring together the tiles of a door, or find the link of a pair of rooms. */
typedef struct {
    int64_t order;
    int index;
} Entry;

static int compare_orders(const void *a, const void *b)
{
    const Entry *first = a;
    const Entry *second = b;
    return (first->order > second->order) - (first->order < second->order);
}

static int compare_entries(const void *a, const void *b)
{
    int order = compare_orders(a, b);
    return order ? order : int_order(((const Entry *)a)->index, ((const Entry *)b)->index);
}

static int compare_room(const void *id, const void *room)
{
    return int_order(*(const int *)id, ((const Room *)room)->id);
}

static int room_with_id(const FloorPlan *plan, int id)
{
    const Room *room = bsearch(&id, plan->rooms, plan->room_count, sizeof(Room), compare_room);
    return room ? (int)(room - plan->rooms) : NO_ROOM;
}

static void number_rooms(FloorPlan *plan, const Level *level)
{
    int tiles = level_tile_count(level);
    int highest = 0;
    for (int tile = 0; tile < tiles; tile++)
        highest = int_max(highest, level->rooms[tile]);
    int *by_id = memory_new(highest + 1, sizeof *by_id); /* first the size of a room, then its number */
    for (int tile = 0; tile < tiles; tile++)
        by_id[level->rooms[tile]]++;

    plan->rooms = memory_new(int_min(highest, tiles), sizeof *plan->rooms);
    plan->room_tiles = memory_new(tiles - by_id[0], sizeof *plan->room_tiles);
    const Point *next = plan->room_tiles;
    for (int id = 1; id <= highest; id++) {
        if (!by_id[id])
            continue;
        plan->rooms[plan->room_count] = (Room){.id = id, .tiles = next};
        next += by_id[id];
        by_id[id] = plan->room_count++;
    }
    plan->room_of = memory_new(tiles, sizeof *plan->room_of);
    for (int tile = 0; tile < tiles; tile++) {
        plan->room_of[tile] = level->rooms[tile] ? by_id[level->rooms[tile]] : NO_ROOM;
        if (!level->rooms[tile])
            continue;
        Room *room = &plan->rooms[plan->room_of[tile]];
        plan->room_tiles[room->tiles - plan->room_tiles + room->tile_count++] =
            point_at_index(tile, plan->width);
    }
    free(by_id);
}

int floor_plan_key(const FloorPlan *plan, const char *name)
{
    for (int key = 0; key < plan->key_count; key++)
        if (text_same_name(plan->keys[key].name, name))
            return key;
    return NO_KEY;
}

static bool add_key(FloorPlan *plan, int *capacity, const char *name, bool is_bomb, Error *error)
{
    if (floor_plan_key(plan, name) != NO_KEY)
        return true;
    if (plan->key_count == LEVEL_MOST_KEYS)
        return error_set(error, "there are more than %d different keys", LEVEL_MOST_KEYS);
    plan->keys = memory_reserve(plan->keys, capacity, plan->key_count + 1, sizeof(Key));
    Key *key = &plan->keys[plan->key_count++];
    text_print(key->name, sizeof key->name, "%s", name);
    key->is_bomb = is_bomb;
    return true;
}

static bool number_keys(FloorPlan *plan, const Level *level, Error *error)
{
    int capacity = 0;
    for (DoorKind kind = DOOR_LOCKED; kind <= DOOR_CRACKED; kind++)
        for (int i = 0; i < level->door_kind_count; i++)
            if (level->door_kinds[i].kind == kind &&
                !add_key(plan, &capacity, level->door_kinds[i].key, kind == DOOR_CRACKED, error))
                return false;
    for (int i = 0; i < level->entity_count; i++)
        if (level->entities[i].kind == ENTITY_KEY &&
            !add_key(plan, &capacity, level->entities[i].key, false, error))
            return false;
    return true;
}

static int64_t pair_order(int room, int other_room)
{
    return (int64_t)int_min(room, other_room) * (UINT16_MAX + 1) + int_max(room, other_room);
}

/* Lays every edge as wall, inside or open border, and notes which borders were met. */
static void lay_edges(FloorPlan *plan, const Entry *borders, int border_count, bool *met)
{
    for (int tile = 0; tile < plan->width * plan->height; tile++) {
        int room = plan->room_of[tile];
        Point at = point_at_index(tile, plan->width);
        for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
            int other = room == NO_ROOM ? NO_ROOM : floor_plan_room_at(plan, point_step(at, way));
            plan->edges[tile][way] = room != NO_ROOM && room == other ? EDGE_INSIDE : EDGE_WALL;
            if (other == NO_ROOM || room == other)
                continue;
            Entry wanted = {pair_order(room, other), 0};
            const Entry *border = bsearch(&wanted, borders, border_count, sizeof wanted, compare_orders);
            if (border) {
                plan->edges[tile][way] = border->index;
                met[border->index] = true;
            }
        }
    }
}

static bool link_borders(FloorPlan *plan, const Level *level, Error *error)
{
    Entry *borders = memory_new(level->open_border_count, sizeof *borders);
    for (int i = 0; i < level->open_border_count; i++) {
        const int *ids = level->open_borders[i].rooms;
        borders[i] = (Entry){pair_order(room_with_id(plan, ids[0]), room_with_id(plan, ids[1])), i};
    }
    qsort(borders, level->open_border_count, sizeof *borders, compare_entries);
    int *listed_at = memory_new(level->open_border_count, sizeof *listed_at);
    for (int i = 0; i < level->open_border_count; i++) {
        if (plan->link_count && borders[i].order == borders[plan->link_count - 1].order)
            continue; /* listed twice */
        const int *ids = level->open_borders[borders[i].index].rooms;
        listed_at[plan->link_count] = borders[i].index;
        borders[plan->link_count] = (Entry){borders[i].order, plan->link_count};
        plan->links[plan->link_count++] =
            (Link){.rooms = {room_with_id(plan, ids[0]), room_with_id(plan, ids[1])},
                   .kind = DOOR_OPEN,
                   .is_border = true,
                   .key = NO_KEY};
    }
    bool *met = memory_new(plan->link_count, sizeof *met);
    lay_edges(plan, borders, plan->link_count, met);
    bool sound = true;
    for (int link = 0; sound && link < plan->link_count; link++) {
        const int *ids = level->open_borders[listed_at[link]].rooms;
        if (!met[link])
            sound = error_set(error, "open_borders: rooms %d and %d are not two rooms that touch", ids[0],
                              ids[1]);
    }
    free(met);
    free(listed_at);
    free(borders);
    return sound;
}

static bool link_door(FloorPlan *plan, const Level *level, const Entry *tiles, int count, Error *error)
{
    int id = (int)tiles[0].order;
    Point first = point_at_index(tiles[0].index, plan->width);
    if (count != 2)
        return error_set(error,
                         "door %d at " TILE_FORMAT " stands on %d %s; a door needs exactly two, side by side",
                         id, TILE_PLACE(first), count, count == 1 ? "tile" : "tiles");
    Point second = point_at_index(tiles[1].index, plan->width);
    if (point_distance(first, second) != 1)
        return error_set(error,
                         "the tiles of door %d, at " TILE_FORMAT " and " TILE_FORMAT ", are not side by side",
                         id, TILE_PLACE(first), TILE_PLACE(second));
    Link link = {.rooms = {plan->room_of[tiles[0].index], plan->room_of[tiles[1].index]},
                 .key = NO_KEY,
                 .tiles = {first, second}};
    if (link.rooms[0] == NO_ROOM || link.rooms[1] == NO_ROOM || link.rooms[0] == link.rooms[1])
        return error_set(
            error, "door %d at " TILE_FORMAT " %s; a door joins two different rooms", id, TILE_PLACE(first),
            int_min(link.rooms[0], link.rooms[1]) == NO_ROOM ? "stands on rock" : "lies inside one room");
    Direction way = point_direction(first, second);
    if (plan->edges[tiles[0].index][way] != EDGE_WALL)
        return true; /* an open border has no wall to hold a door */
    const Door *door = level_door_kind(level, id);
    link.kind = door ? door->kind : DOOR_PLAIN;
    if (door && door_needs_key(door->kind))
        link.key = floor_plan_key(plan, door->key);
    plan->edges[tiles[0].index][way] = plan->edges[tiles[1].index][direction_opposite(way)] =
        plan->link_count;
    plan->links[plan->link_count++] = link;
    return true;
}

static bool link_rooms(FloorPlan *plan, const Level *level, Error *error)
{
    int tile_count = level_tile_count(level);
    int count = 0;
    for (int tile = 0; tile < tile_count; tile++)
        count += level->doors[tile] != 0;
    Entry *tiles = memory_new(count, sizeof *tiles);
    for (int tile = 0, listed = 0; listed < count; tile++)
        if (level->doors[tile])
            tiles[listed++] = (Entry){level->doors[tile], tile};
    qsort(tiles, count, sizeof *tiles, compare_entries);

    plan->edges = memory_new(tile_count, sizeof *plan->edges);
    plan->links = memory_new(level->open_border_count + count / 2, sizeof *plan->links);
    bool sound = link_borders(plan, level, error);
    for (int first = 0, end = 0; sound && first < count; first = end) {
        while (end < count && tiles[end].order == tiles[first].order)
            end++;
        sound = link_door(plan, level, &tiles[first], end - first, error);
    }
    free(tiles);
    return sound;
}

static void list_links_by_room(FloorPlan *plan)
{
    plan->room_links = memory_new(2 * plan->link_count, sizeof *plan->room_links);
    for (int end = 0; end < 2 * plan->link_count; end++)
        plan->rooms[plan->links[end / 2].rooms[end % 2]].link_count++;
    const int *next = plan->room_links;
    for (int i = 0; i < plan->room_count; i++) {
        plan->rooms[i].links = next;
        next += plan->rooms[i].link_count;
        plan->rooms[i].link_count = 0;
    }
    for (int end = 0; end < 2 * plan->link_count; end++) {
        Room *room = &plan->rooms[plan->links[end / 2].rooms[end % 2]];
        plan->room_links[room->links - plan->room_links + room->link_count++] = end / 2;
    }
}

static bool find_named_room(const FloorPlan *plan, const char *key, int id, int *room, Error *error)
{
    *room = room_with_id(plan, id);
    return *room != NO_ROOM || error_set(error, "%s: no tile belongs to room %d", key, id);
}

FloorPlan *floor_plan_new(const Level *level, Error *error)
{
    FloorPlan *plan = memory_new(1, sizeof *plan);
    plan->width = level->width;
    plan->height = level->height;
    number_rooms(plan, level);
    if (!find_named_room(plan, "start_room", level->start_room, &plan->start_room, error) ||
        !find_named_room(plan, "goal_room", level->goal_room, &plan->goal_room, error) ||
        !number_keys(plan, level, error) || !link_rooms(plan, level, error)) {
        floor_plan_free(plan);
        return NULL;
    }
    list_links_by_room(plan);
    return plan;
}

void floor_plan_free(FloorPlan *plan)
{
    if (!plan)
        return;
    free(plan->room_of);
    free(plan->edges);
    free(plan->rooms);
    free(plan->links);
    free(plan->keys);
    free(plan->room_tiles);
    free(plan->room_links);
    free(plan);
}
