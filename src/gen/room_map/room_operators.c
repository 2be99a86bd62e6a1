#include "gen/room_map/room_operators.h"

#include <string.h>

/* A longest straight line of one room's cells that all face something else on the same side. */
typedef struct {
    int room;
    int first, length;
    int along, outward; /* steps between cells */
} Edge;

typedef enum { SMALLER, LARGER } Bias;

/* The winner of a tournament by size; more entrants make a stronger bias. */
static int pick_room(const RoomMap *map, Bias bias, int entrants, Random *random)
{
    int winner = random_between(random, 1, map->room_count);
    for (int i = 1; i < entrants; i++) {
        int rival = random_between(random, 1, map->room_count);
        if (bias == SMALLER ? map->sizes[rival] < map->sizes[winner] : map->sizes[rival] > map->sizes[winner])
            winner = rival;
    }
    return winner;
}

static int pick_cell(const RoomMap *map, Random *random)
{
    int x = random_below(random, map->width);
    int y = random_below(random, map->height);
    return room_map_cell(map, x, y);
}

/* A room beside the cell other than its own, or CELL_ROCK. */
static int pick_neighbour(const RoomMap *map, int cell, Random *random)
{
    int rooms[DIRECTION_COUNT] = {0};
    int count = 0;
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
        int owner = map->cells[cell + room_map_step(map, way)];
        if (cell_is_room(owner) && owner != map->cells[cell])
            rooms[count++] = owner;
    }
    return count ? rooms[random_below(random, count)] : CELL_ROCK;
}

static bool is_on_edge(const RoomMap *map, const Edge *edge, int cell)
{
    return map->cells[cell] == edge->room && map->cells[cell + edge->outward] != edge->room;
}

static Edge pick_edge(const RoomMap *map, int room, Random *random)
{
    Direction way = (Direction)random_below(random, DIRECTION_COUNT);
    Edge edge = {
        .room = room,
        .first = room_map_nth_cell(map, room, random_below(random, map->sizes[room])),
        .along = way == NORTH || way == SOUTH ? 1 : room_map_stride(map),
        .outward = room_map_step(map, way),
    };
    while (!is_on_edge(map, &edge, edge.first))
        edge.first += edge.outward;
    while (is_on_edge(map, &edge, edge.first - edge.along))
        edge.first -= edge.along;
    while (is_on_edge(map, &edge, edge.first + edge.length * edge.along))
        edge.length++;
    return edge;
}

static bool dig(RoomMap *map, int cell, Random *random)
{
    int room = pick_neighbour(map, cell, random);
    room_map_set(map, cell, room != CELL_ROCK ? room : room_map_add_room(map));
    return map->cells[cell] != CELL_ROCK;
}

void rooms_scatter(RoomMap *map, double rock_probability, Random *random)
{
    for (int cell = 0; cell < room_map_span(map); cell++)
        if (map->cells[cell] == CELL_ROCK && !random_chance(random, rock_probability))
            dig(map, cell, random);
}

/* Whether the room's cells beside this one, of which there must be some, still meet in the ring around it. */
static bool meets_around(const RoomMap *map, int cell, int room)
{
    int pieces = 0;
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
        int ahead = room_map_step(map, way);
        int aside = room_map_step(map, (Direction)((way + 1) % DIRECTION_COUNT));
        pieces += map->cells[cell + ahead] == room &&
                  (map->cells[cell + ahead + aside] != room || map->cells[cell + aside] != room);
    }
    return pieces <= 1;
}

bool rooms_flip_cell(RoomMap *map, RoomScratch *scratch, Random *random)
{
    int cell = pick_cell(map, random);
    int room = map->cells[cell];
    if (room == CELL_ROCK)
        return dig(map, cell, random);
    if (room == CELL_OUTSIDE)
        return false;
    room_map_set(map, cell, CELL_ROCK);
    if (map->sizes[room] == 0 || !meets_around(map, cell, room))
        room_map_mend(map, room, scratch);
    return true;
}

bool rooms_join(RoomMap *map, RoomScratch *scratch, Random *random)
{
    (void)scratch;
    if (map->room_count < 2)
        return false;
    Edge edge = pick_edge(map, pick_room(map, SMALLER, 2, random), random);
    for (int i = 0; i < edge.length; i++) {
        int beyond = map->cells[edge.first + i * edge.along + edge.outward];
        if (cell_is_room(beyond)) {
            room_map_dissolve(map, edge.room, beyond);
            return true;
        }
    }
    return false;
}

bool rooms_split(RoomMap *map, RoomScratch *scratch, Random *random)
{
    if (map->room_count == 0 || map->room_count == ROOM_MAP_MOST_ROOMS)
        return false;
    int room = pick_room(map, LARGER, 2, random);
    if (map->sizes[room] < 2)
        return false;
    /* The floods share one queue and so advance in step. A cell joins the flood that reached it, which keeps
     * both halves whole. The half that is kept passes for rock meanwhile. */
    int *queue = scratch->queue;
    uint8_t *cells = map->cells;
    queue[0] = room_map_nth_cell(map, room, 0);
    queue[1] = room_map_nth_cell(map, room, map->sizes[room] - 1);
    int half = room_map_add_room(map);
    cells[queue[0]] = CELL_ROCK;
    cells[queue[1]] = (uint8_t)half;
    int count = 2;
    int stride = room_map_stride(map);
    const int steps[DIRECTION_COUNT] = {[NORTH] = -stride, [EAST] = 1, [SOUTH] = stride, [WEST] = -1};
    for (int i = 0; i < count; i++) {
        int cell = queue[i];
        uint8_t owner = cells[cell];
        for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
            int next = cell + steps[way];
            int joins = cells[next] == room;
            cells[next] = (uint8_t)(cells[next] + joins * (owner - room));
            queue[count] = next;
            count += joins;
        }
    }
    for (int i = 0; i < count; i++) {
        map->sizes[half] += cells[queue[i]] == half;
        cells[queue[i]] = (uint8_t)(cells[queue[i]] == half ? half : room);
    }
    map->sizes[room] -= map->sizes[half];
    return true;
}

bool rooms_remove(RoomMap *map, RoomScratch *scratch, Random *random)
{
    (void)scratch;
    if (map->room_count < 2)
        return false;
    room_map_dissolve(map, pick_room(map, SMALLER, 4, random), CELL_ROCK);
    return true;
}

static bool is_hole(const RoomMap *map, int cell)
{
    int owner = map->cells[cell];
    if (owner != CELL_ROCK)
        return owner != CELL_OUTSIDE && map->sizes[owner] == 1;
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++)
        if (map->cells[cell + room_map_step(map, way)] == CELL_ROCK)
            return false;
    return true;
}

static bool has_room_of_one_cell(const RoomMap *map)
{
    for (int room = 1; room <= map->room_count; room++)
        if (map->sizes[room] == 1)
            return true;
    return false;
}

static bool fill_first_hole(RoomMap *map, int begin, int end, Random *random)
{
    bool only_rock = !has_room_of_one_cell(map);
    for (int cell = begin; cell < end; cell++) {
        if (only_rock) {
            const uint8_t *rock = memchr(&map->cells[cell], CELL_ROCK, end - cell);
            if (!rock)
                return false;
            cell = (int)(rock - map->cells);
        }
        int successor = is_hole(map, cell) ? pick_neighbour(map, cell, random) : CELL_ROCK;
        if (successor == CELL_ROCK)
            continue;
        if (map->cells[cell] == CELL_ROCK)
            room_map_set(map, cell, successor);
        else
            room_map_dissolve(map, map->cells[cell], successor);
        return true;
    }
    return false;
}

bool rooms_fill_hole(RoomMap *map, RoomScratch *scratch, Random *random)
{
    (void)scratch;
    int cell = pick_cell(map, random);
    return fill_first_hole(map, cell, room_map_span(map), random) || fill_first_hole(map, 0, cell, random);
}

bool rooms_extend_edge(RoomMap *map, RoomScratch *scratch, Random *random)
{
    (void)scratch;
    if (map->room_count == 0)
        return false;
    Edge edge = pick_edge(map, random_between(random, 1, map->room_count), random);
    int size = map->sizes[edge.room];
    for (int i = 0; i < edge.length; i++) {
        int beyond = edge.first + i * edge.along + edge.outward;
        if (map->cells[beyond] == CELL_ROCK)
            room_map_set(map, beyond, edge.room);
    }
    return map->sizes[edge.room] > size;
}

bool rooms_yield_edge(RoomMap *map, RoomScratch *scratch, Random *random)
{
    if (map->room_count == 0)
        return false;
    Edge edge = pick_edge(map, random_between(random, 1, map->room_count), random);
    bool to_rock = random_below(random, 2);
    for (int i = 0; i < edge.length; i++) {
        int cell = edge.first + i * edge.along;
        int beyond = map->cells[cell + edge.outward];
        room_map_set(map, cell, to_rock || beyond == CELL_OUTSIDE ? CELL_ROCK : beyond);
    }
    room_map_mend(map, edge.room, scratch);
    return true;
}
