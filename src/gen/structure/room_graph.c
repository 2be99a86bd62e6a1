#include "gen/structure/room_graph.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "evolve/order.h"

/* A door in a wall of one tile is squeezed between two corners. It is made only if the map needs it, or if
 * the rooms are so small that they have few longer walls. */
enum { CRAMPED_PAIR_AREA = 30 };

/* A longest straight stretch between the same two rooms. */
typedef struct {
    Point first;
    Direction across; /* EAST or SOUTH */
    int length;
} Wall;

typedef struct {
    Wall *items;
    int count, capacity;
} Walls;

/* -1 for rock, and off the map. */
static int room_at(const Level *level, Point tile)
{
    bool inside = point_inside(tile, level->width, level->height);
    return inside ? level->rooms[point_index(tile, level->width)] - 1 : -1;
}

static Point wall_tile(const Wall *wall, int place)
{
    return wall->across == EAST ? (Point){wall->first.x, wall->first.y + place}
                                : (Point){wall->first.x + place, wall->first.y};
}

static bool wall_goes_on(const Level *level, const Wall *wall, int place)
{
    Point tile = wall_tile(wall, place);
    return room_at(level, tile) == room_at(level, wall->first) &&
           room_at(level, point_step(tile, wall->across)) ==
               room_at(level, point_step(wall->first, wall->across));
}

static Walls find_walls(const Level *level)
{
    Walls walls = {0};
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        for (Direction across = EAST; across <= SOUTH; across++) {
            Wall wall = {point_at_index(tile, level->width), across, 1};
            int room = room_at(level, wall.first);
            int other = room_at(level, point_step(wall.first, across));
            if (room < 0 || other < 0 || room == other || wall_goes_on(level, &wall, -1))
                continue;
            while (wall_goes_on(level, &wall, wall.length))
                wall.length++;
            walls.items = memory_reserve(walls.items, &walls.capacity, walls.count + 1, sizeof wall);
            walls.items[walls.count++] = wall;
        }
    }
    return walls;
}

static void measure_rooms(RoomGraph *graph, const Level *level)
{
    for (int tile = 0; tile < level_tile_count(level); tile++)
        graph->room_count = int_max(graph->room_count, level->rooms[tile]);
    graph->rooms = memory_new(graph->room_count, sizeof *graph->rooms);
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        if (!level->rooms[tile])
            continue;
        Node *room = &graph->rooms[level->rooms[tile] - 1];
        Point at = point_at_index(tile, level->width);
        if (room->area++ == 0)
            room->first = at;
        room->first.x = int_min(room->first.x, at.x);
        room->last = (Point){int_max(room->last.x, at.x), at.y};
        room->middle = (Point){room->middle.x + at.x, room->middle.y + at.y};
    }
    for (int i = 0; i < graph->room_count; i++) {
        Node *room = &graph->rooms[i];
        int box = (room->last.x - room->first.x + 1) * (room->last.y - room->first.y + 1);
        room->open_area = (int)((int64_t)room->area * room->area / box);
        room->middle =
            (Point){room->middle.x / int_max(room->area, 1), room->middle.y / int_max(room->area, 1)};
    }
}

/* Takes the free pair of tiles nearest the wall's middle; of two such, the one nearer the rooms' middles. */
static bool claim_tiles(const RoomGraph *graph, const Wall *wall, int width, bool *taken, Passage *passage)
{
    int least = -1;
    for (int place = 0; place < wall->length; place++) {
        Point near = wall_tile(wall, place);
        Point far = point_step(near, wall->across);
        int cost = abs(2 * place + 1 - wall->length) * 4 * LEVEL_LARGEST_SIDE +
                   point_distance(near, graph->rooms[passage->rooms[0]].middle) +
                   point_distance(far, graph->rooms[passage->rooms[1]].middle);
        if (taken[point_index(near, width)] || taken[point_index(far, width)] ||
            (least >= 0 && cost >= least))
            continue;
        least = cost;
        passage->tiles[0] = near;
        passage->tiles[1] = far;
    }
    for (int side = 0; side < 2 && least >= 0; side++)
        taken[point_index(passage->tiles[side], width)] = true;
    return least >= 0;
}

static void merge_clusters(int *clusters, int count, int from, int into)
{
    for (int room = 0; room < count; room++)
        if (clusters[room] == from)
            clusters[room] = into;
}

static void fit_passages(RoomGraph *graph, const Level *level, const Walls *walls)
{
    int count = graph->room_count;
    bool *taken = memory_new(level_tile_count(level), sizeof *taken);
    bool *joined = memory_new(count * count, sizeof *joined);
    int *clusters = memory_new(count, sizeof *clusters);
    Keyed *order = memory_new(walls->count, sizeof *order);
    for (int room = 0; room < count; room++)
        clusters[room] = room;
    for (int i = 0; i < walls->count; i++)
        order[i] = (Keyed){-walls->items[i].length, i};
    order_sort(order, walls->count);

    int cluster_count = count;
    for (int i = 0; i < walls->count; i++) {
        const Wall *wall = &walls->items[order[i].index];
        int a = room_at(level, wall->first);
        int b = room_at(level, point_step(wall->first, wall->across));
        bool needed = clusters[a] != clusters[b];
        bool cramped = graph->rooms[a].area + graph->rooms[b].area < CRAMPED_PAIR_AREA;
        Passage passage = {.rooms = {a, b}, .wall_length = wall->length};
        if (joined[a * count + b] || (wall->length == 1 && !needed && !cramped) ||
            !claim_tiles(graph, wall, level->width, taken, &passage))
            continue;
        joined[a * count + b] = joined[b * count + a] = true;
        graph->passages[graph->passage_count++] = passage;
        cluster_count -= needed;
        merge_clusters(clusters, count, clusters[a], clusters[b]);
    }
    graph->is_connected = cluster_count == 1;
    free(order);
    free(clusters);
    free(joined);
    free(taken);
}

static void list_exits(RoomGraph *graph)
{
    graph->exits = memory_new(2 * graph->passage_count, sizeof *graph->exits);
    Exit *next = graph->exits;
    for (int room = 0; room < graph->room_count; room++) {
        graph->rooms[room].exits = next;
        for (int i = 0; i < graph->passage_count; i++) {
            const int *ends = graph->passages[i].rooms;
            if (ends[0] == room || ends[1] == room)
                *next++ = (Exit){ends[ends[0] == room], i};
        }
        graph->rooms[room].exit_count = (int)(next - graph->rooms[room].exits);
    }
}

RoomGraph room_graph_new(const Level *level)
{
    RoomGraph graph = {0};
    measure_rooms(&graph, level);
    Walls walls = find_walls(level);
    graph.passages = memory_new(walls.count, sizeof *graph.passages);
    fit_passages(&graph, level, &walls);
    list_exits(&graph);
    free(walls.items);
    return graph;
}

void room_graph_free(RoomGraph *graph)
{
    free(graph->rooms);
    free(graph->passages);
    free(graph->exits);
    *graph = (RoomGraph){0};
}
