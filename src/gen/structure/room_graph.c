#include "gen/structure/room_graph.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "evolve/order.h"
#include "gen/geometry/disjoint_sets.h"
#include "gen/geometry/room_space.h"

/* A door in a wall of one tile is squeezed between two corners. It is made only if the map needs it, a
 * corridor leads to it, or the rooms are so small that they have few longer walls. */
enum { CRAMPED_PAIR_AREA = 30, CLOSET_AREA = 3 };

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
    Roominess *counts = memory_new(graph->room_count, sizeof *counts);
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        if (!level->rooms[tile])
            continue;
        Node *room = &graph->rooms[level->rooms[tile] - 1];
        Point at = point_at_index(tile, level->width);
        if (room->area++ == 0)
            room->first = at;
        roominess_add(&counts[level->rooms[tile] - 1], level, at);
        room->first.x = int_min(room->first.x, at.x);
        room->last = (Point){int_max(room->last.x, at.x), at.y};
        room->middle = (Point){room->middle.x + at.x, room->middle.y + at.y};
    }
    for (int i = 0; i < graph->room_count; i++) {
        Node *room = &graph->rooms[i];
        int box = (room->last.x - room->first.x + 1) * (room->last.y - room->first.y + 1);
        room->space = roominess_space(counts[i], level);
        room->is_corridor = roominess_is_corridor(counts[i], level);
        room->open_area = (int)((int64_t)room->space * room->area / box);
        room->middle =
            (Point){room->middle.x / int_max(room->area, 1), room->middle.y / int_max(room->area, 1)};
    }
    free(counts);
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

/* Two rooms that touch. */
typedef struct {
    int higher, next; /* pairs are listed by their lower room, and counted from 1 */
    int width;
    bool is_open, is_joined;
} Pair;

typedef struct {
    RoomGraph *graph;
    const Level *level;
    Walls walls;
    Keyed *order; /* of the walls, longest first */
    Pair *pairs;
    int pair_count;
    int *first_pairs; /* for each room */
    int *clusters;
    int cluster_count;
    bool *taken; /* for each tile */
} Fitter;

static Pair *pair_of(Fitter *fitter, const int rooms[2])
{
    int higher = int_max(rooms[0], rooms[1]);
    int *link = &fitter->first_pairs[int_min(rooms[0], rooms[1])];
    while (*link && fitter->pairs[*link - 1].higher != higher)
        link = &fitter->pairs[*link - 1].next;
    if (!*link) {
        fitter->pairs[fitter->pair_count++] = (Pair){.higher = higher};
        *link = fitter->pair_count;
    }
    return &fitter->pairs[*link - 1];
}

/* Whether a corridor was dug up to the wall: on one side of it, there is rock to the left and the right. */
static bool is_mouth(const Level *level, const Wall *wall)
{
    Point before = wall_tile(wall, -1);
    Point after = wall_tile(wall, 1);
    return wall->length == 1 && ((room_at(level, before) < 0 && room_at(level, after) < 0) ||
                                 (room_at(level, point_step(before, wall->across)) < 0 &&
                                  room_at(level, point_step(after, wall->across)) < 0));
}

static Passage passage_through(const Level *level, const Wall *wall)
{
    return (Passage){
        .rooms = {room_at(level, wall->first), room_at(level, point_step(wall->first, wall->across))},
        .wall_length = wall->length,
        .is_mouth = is_mouth(level, wall)};
}

static void note_pairs(Fitter *fitter)
{
    const Level *level = fitter->level;
    for (int i = 0; i < fitter->walls.count; i++) {
        Passage passage = passage_through(level, &fitter->walls.items[i]);
        pair_of(fitter, passage.rooms)->width += passage.wall_length;
        fitter->order[i] = (Keyed){-passage.wall_length, i};
    }
    order_sort(fitter->order, fitter->walls.count);
    for (int i = 0; i < level->open_border_count; i++) {
        const int rooms[2] = {level->open_borders[i].rooms[0] - 1, level->open_borders[i].rooms[1] - 1};
        pair_of(fitter, rooms)->is_open = true;
        fitter->cluster_count -= sets_join(fitter->clusters, rooms[0], rooms[1]);
    }
}

/* Which walls get a door in one pass over them. A door that joins two clusters is needed. */
typedef enum { DOORS_FOR_NICHES, DOORS_FOR_CLOSETS, DOORS_NEEDED, DOORS_ROOMY, DOORS_ALL } DoorPass;

static bool is_wanted(const Fitter *fitter, const Passage *passage, DoorPass pass)
{
    int area = fitter->graph->rooms[passage->rooms[0]].area;
    int other_area = fitter->graph->rooms[passage->rooms[1]].area;
    bool needed =
        sets_find(fitter->clusters, passage->rooms[0]) != sets_find(fitter->clusters, passage->rooms[1]);
    if (pass == DOORS_FOR_NICHES)
        return needed && int_min(area, other_area) == 1 && area != other_area;
    if (pass == DOORS_FOR_CLOSETS)
        return needed && int_min(area, other_area) <= CLOSET_AREA && int_max(area, other_area) > CLOSET_AREA;
    if (pass == DOORS_ROOMY)
        return needed || passage->wall_length > 1 || passage->is_mouth ||
               area + other_area < CRAMPED_PAIR_AREA;
    return needed || pass == DOORS_ALL;
}

static void fit_doors(Fitter *fitter, DoorPass pass)
{
    RoomGraph *graph = fitter->graph;
    for (int i = 0; i < fitter->walls.count; i++) {
        const Wall *wall = &fitter->walls.items[fitter->order[i].index];
        Passage passage = passage_through(fitter->level, wall);
        Pair *pair = pair_of(fitter, passage.rooms);
        if (pair->is_open || pair->is_joined || !is_wanted(fitter, &passage, pass) ||
            !claim_tiles(graph, wall, fitter->level->width, fitter->taken, &passage))
            continue;
        pair->is_joined = passage.has_tiles = true;
        graph->passages[graph->passage_count++] = passage;
        fitter->cluster_count -= sets_join(fitter->clusters, passage.rooms[0], passage.rooms[1]);
    }
}

static void fit_borders(Fitter *fitter)
{
    RoomGraph *graph = fitter->graph;
    for (int i = 0; i < fitter->walls.count; i++) {
        const Wall *wall = &fitter->walls.items[fitter->order[i].index];
        Passage passage = passage_through(fitter->level, wall);
        Pair *pair = pair_of(fitter, passage.rooms);
        if (!pair->is_open || pair->is_joined)
            continue;
        pair->is_joined = true;
        passage.open_width = pair->width;
        passage.has_tiles = claim_tiles(graph, wall, fitter->level->width, fitter->taken, &passage);
        graph->passages[graph->passage_count++] = passage;
    }
}

static void list_exits(RoomGraph *graph)
{
    graph->exits = memory_new(2 * graph->passage_count, sizeof *graph->exits);
    for (int end = 0; end < 2 * graph->passage_count; end++)
        graph->rooms[graph->passages[end / 2].rooms[end % 2]].exit_count++;
    Exit *next = graph->exits;
    for (int room = 0; room < graph->room_count; room++) {
        graph->rooms[room].exits = next;
        next += graph->rooms[room].exit_count;
        graph->rooms[room].exit_count = 0;
    }
    for (int end = 0; end < 2 * graph->passage_count; end++) {
        const int *ends = graph->passages[end / 2].rooms;
        Node *room = &graph->rooms[ends[end % 2]];
        room->exits[room->exit_count++] = (Exit){ends[1 - end % 2], end / 2};
        room->neighbours |= UINT64_C(1) << room->exits[room->exit_count - 1].room % GRAPH_SET_ROOMS;
    }
}

static RoomGraph survey(const Level *level, const DoorPass *passes, int pass_count, bool heeds_content)
{
    RoomGraph graph = {0};
    measure_rooms(&graph, level);
    Walls walls = find_walls(level);
    graph.passages = memory_new(walls.count, sizeof *graph.passages);
    Fitter fitter = {
        .graph = &graph,
        .level = level,
        .walls = walls,
        .order = memory_new(walls.count, sizeof(Keyed)),
        .pairs = memory_new(walls.count + level->open_border_count, sizeof(Pair)),
        .first_pairs = memory_new(graph.room_count, sizeof(int)),
        .clusters = sets_new(graph.room_count),
        .cluster_count = graph.room_count,
        .taken = memory_new(level_tile_count(level), sizeof(bool)),
    };
    for (int tile = 0; heeds_content && tile < level_tile_count(level); tile++)
        fitter.taken[tile] = level_tile_is_taken(level, tile);
    note_pairs(&fitter);
    for (int i = 0; i < pass_count; i++)
        fit_doors(&fitter, passes[i]);
    fit_borders(&fitter);
    graph.is_connected = fitter.cluster_count == 1;
    list_exits(&graph);
    free(fitter.taken);
    free(fitter.clusters);
    free(fitter.first_pairs);
    free(fitter.pairs);
    free(fitter.order);
    free(walls.items);
    return graph;
}

RoomGraph room_graph_new(const Level *level)
{
    static const DoorPass PASSES[] = {DOORS_ROOMY};
    return survey(level, PASSES, COUNT_OF(PASSES), true);
}

RoomGraph room_graph_new_dense(const Level *level)
{
    static const DoorPass PASSES[] = {DOORS_FOR_NICHES, DOORS_FOR_CLOSETS, DOORS_NEEDED, DOORS_ALL};
    return survey(level, PASSES, COUNT_OF(PASSES), false);
}

void room_graph_free(RoomGraph *graph)
{
    free(graph->rooms);
    free(graph->passages);
    free(graph->exits);
    *graph = (RoomGraph){0};
}
