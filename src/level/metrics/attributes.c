#include "level/metrics/attributes.h"

#include "base/memory.h"
#include "base/numbers.h"

#include <math.h>
#include <string.h>

enum { LARGEST_DEAD_END = 2, COMMON_MAP_TILES = 1000, NO_PIECE = 0, SEVERAL_PIECES = -1 };

/* With even weights the three measures of areas prevail, and an open hall is the nearest match to any level.
 */
static const struct {
    const char *name;
    bool grows_with_map;
    int weight;
} KINDS[ATTRIBUTE_COUNT] = {
    {"areas", false, 1},    {"largest_area", true, 2},   {"mean_area", true, 12},
    {"dead_ends", true, 2}, {"rooms", true, 4},          {"mean_room", false, 4},
    {"corridors", true, 3}, {"mean_corridor", false, 3}, {"culs_de_sac", true, 2},
};

struct Surveyor {
    bool *pending; /* the tiles that a fill may still take */
    int *piece_of; /* rooms and corridors are pieces, numbered from 1, rooms first */
    int *queue;
    int *neighbours; /* of each piece: a piece, NO_PIECE or SEVERAL_PIECES */
};

Surveyor *surveyor_new(int most_tiles)
{
    Surveyor *surveyor = memory_new(1, sizeof *surveyor);
    *surveyor = (Surveyor){memory_new(most_tiles, sizeof(bool)), memory_new(most_tiles, sizeof(int)),
                           memory_new(most_tiles + 1, sizeof(int)), memory_new(most_tiles + 1, sizeof(int))};
    return surveyor;
}

void surveyor_free(Surveyor *surveyor)
{
    free(surveyor->neighbours);
    free(surveyor->queue);
    free(surveyor->piece_of);
    free(surveyor->pending);
    free(surveyor);
}

/* The tile through an exit, or this one if there is a wall; which spares the callers a branch. */
static inline int tile_beyond(Maze maze, int tile, Direction way)
{
    const int offsets[DIRECTION_COUNT] = {
        [NORTH] = -maze.width, [EAST] = 1, [SOUTH] = maze.width, [WEST] = -1};
    return tile + (maze.cells[tile] >> way & 1) * offsets[way];
}

/* Takes the pending tiles that connect to the first, leaves them in the queue and returns their number. */
static int fill(Surveyor *surveyor, Maze maze, int first)
{
    int *queue = surveyor->queue;
    bool *pending = surveyor->pending;
    int count = 0;
    queue[count++] = first;
    pending[first] = false;
    for (int i = 0; i < count; i++) {
        int tile = queue[i];
        for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
            int next = tile_beyond(maze, tile, way);
            queue[count] = next;
            count += pending[next];
            pending[next] = false;
        }
    }
    return count;
}

static double mean_of(int total, int count)
{
    return count > 0 ? (double)total / count : 0;
}

static void survey_areas(Surveyor *surveyor, Maze maze, Attributes *found)
{
    int dead_ends = 0;
    for (int tile = 0; tile < found->tiles; tile++) {
        int exits = maze.cells[tile] & MAZE_EXITS;
        surveyor->pending[tile] = maze.cells[tile] & MAZE_OPEN;
        dead_ends += (exits != 0) & ((exits & (exits - 1)) == 0);
    }
    int areas = 0;
    int open = 0;
    int largest = 0;
    for (int tile = 0; tile < found->tiles; tile++) {
        if (!surveyor->pending[tile])
            continue;
        int size = fill(surveyor, maze, tile);
        areas++;
        open += size;
        largest = int_max(largest, size);
    }
    found->values[ATTRIBUTE_AREAS] = areas;
    found->values[ATTRIBUTE_LARGEST_AREA] = largest;
    found->values[ATTRIBUTE_MEAN_AREA] = mean_of(open, areas);
    found->values[ATTRIBUTE_DEAD_ENDS] = dead_ends;
}

/* Whether none of the twelve edges inside the three by three tiles around this one is a wall. */
static bool is_clear(Maze maze, int tile)
{
    enum { ACROSS = 1 << EAST | 1 << WEST, ALONG = 1 << NORTH | 1 << SOUTH };
    const MazeCell *cells = maze.cells;
    return (cells[tile] & MAZE_EXITS) == MAZE_EXITS &&
           (cells[tile - maze.width] & cells[tile + maze.width] & ACROSS) == ACROSS &&
           (cells[tile - 1] & cells[tile + 1] & ALONG) == ALONG;
}

/* Erodes the floor by one tile, and grows each piece that is left back again. Returns their number. */
static int mark_rooms(Surveyor *surveyor, Maze maze, int tiles)
{
    for (int tile = 0; tile < tiles; tile++)
        surveyor->pending[tile] = is_clear(maze, tile);
    memset(surveyor->piece_of, 0, sizeof(int) * tiles);
    int rooms = 0;
    for (int tile = 0; tile < tiles; tile++) {
        if (!surveyor->pending[tile])
            continue;
        surveyor->neighbours[++rooms] = NO_PIECE;
        for (int i = fill(surveyor, maze, tile) - 1; i >= 0; i--) {
            for (int row = -1; row <= 1; row++) {
                int *middle = &surveyor->piece_of[surveyor->queue[i] + row * maze.width];
                middle[-1] = middle[0] = middle[1] = rooms;
            }
        }
    }
    return rooms;
}

static void meet(int *known, int neighbour)
{
    *known = *known == NO_PIECE || *known == neighbour ? neighbour : SEVERAL_PIECES;
}

/* Marks the rest of the floor, and notes which rooms each corridor touches. Returns the last piece. */
static int mark_corridors(Surveyor *surveyor, Maze maze, int tiles, int rooms)
{
    for (int tile = 0; tile < tiles; tile++)
        surveyor->pending[tile] = (maze.cells[tile] & MAZE_OPEN) && surveyor->piece_of[tile] == NO_PIECE;
    int last = rooms;
    for (int tile = 0; tile < tiles; tile++) {
        if (!surveyor->pending[tile])
            continue;
        int size = fill(surveyor, maze, tile);
        int touched = NO_PIECE;
        for (int i = 0; i < size; i++) {
            for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
                int room = surveyor->piece_of[tile_beyond(maze, surveyor->queue[i], way)];
                if (room != NO_PIECE)
                    meet(&touched, room);
            }
        }
        int piece = touched;
        if (size > LARGEST_DEAD_END || piece == NO_PIECE || piece == SEVERAL_PIECES) {
            piece = ++last;
            surveyor->neighbours[piece] = touched;
        }
        for (int i = 0; i < size; i++)
            surveyor->piece_of[surveyor->queue[i]] = piece;
    }
    return last;
}

static void survey_pieces(Surveyor *surveyor, Maze maze, Attributes *found)
{
    int rooms = mark_rooms(surveyor, maze, found->tiles);
    int corridors = mark_corridors(surveyor, maze, found->tiles, rooms) - rooms;
    int *neighbours = surveyor->neighbours;
    int room_tiles = 0;
    int corridor_tiles = 0;
    for (int tile = 0; tile < found->tiles; tile++) {
        int piece = surveyor->piece_of[tile];
        corridor_tiles += piece > rooms;
        if (piece == NO_PIECE || piece > rooms)
            continue;
        room_tiles++;
        for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
            int other = surveyor->piece_of[tile_beyond(maze, tile, way)];
            if (other != piece && (other <= rooms || neighbours[other] == SEVERAL_PIECES))
                meet(&neighbours[piece], other);
        }
    }
    for (int room = 1; room <= rooms; room++)
        found->values[ATTRIBUTE_CULS_DE_SAC] += neighbours[room] > NO_PIECE;
    found->values[ATTRIBUTE_ROOMS] = rooms;
    found->values[ATTRIBUTE_MEAN_ROOM] = mean_of(room_tiles, rooms);
    found->values[ATTRIBUTE_CORRIDORS] = corridors;
    found->values[ATTRIBUTE_MEAN_CORRIDOR] = mean_of(corridor_tiles, corridors);
}

static int count_thin_walls(Maze maze)
{
    const MazeCell *cells = maze.cells;
    int tiles = maze.width * maze.height;
    int walls = 0; /* open tiles side by side, less the ways between them */
    for (int tile = maze.width; tile < tiles; tile++)
        walls +=
            (cells[tile - maze.width] & cells[tile] & MAZE_OPEN) / MAZE_OPEN - (cells[tile] >> NORTH & 1);
    for (int row = 0; row < tiles; row += maze.width)
        for (int tile = row + 1; tile < row + maze.width; tile++)
            walls += (cells[tile - 1] & cells[tile] & MAZE_OPEN) / MAZE_OPEN - (cells[tile] >> WEST & 1);
    return walls;
}

Attributes attributes_of_maze(Surveyor *surveyor, Maze maze)
{
    Attributes found = {.tiles = maze.width * maze.height};
    survey_areas(surveyor, maze, &found);
    survey_pieces(surveyor, maze, &found);
    found.tiles += count_thin_walls(maze);
    return found;
}

Attributes attributes_of_level(const Level *level)
{
    FloorPlan *plan = floor_plan_new(level, NULL);
    Surveyor *surveyor = surveyor_new(level_tile_count(level));
    MazeCell *cells = memory_new(level_tile_count(level), sizeof *cells);
    Attributes found = attributes_of_maze(surveyor, maze_of_plan(plan, cells));
    free(cells);
    surveyor_free(surveyor);
    floor_plan_free(plan);
    return found;
}

static double scaled(const Attributes *attributes, Attribute kind)
{
    double value = attributes->values[kind];
    if (kind == ATTRIBUTE_MEAN_AREA)
        value *= attributes->values[ATTRIBUTE_AREAS];
    return KINDS[kind].grows_with_map ? value * COMMON_MAP_TILES / attributes->tiles : value;
}

double attributes_distance(const Attributes *a, const Attributes *b)
{
    double sum = 0;
    int weights = 0;
    for (Attribute kind = ATTRIBUTE_AREAS; kind < ATTRIBUTE_COUNT; kind++) {
        double first = scaled(a, kind);
        double second = scaled(b, kind);
        sum += KINDS[kind].weight * fabs(first - second) / (first + second + 1);
        weights += KINDS[kind].weight;
    }
    return sum / weights;
}

cJSON *attributes_to_json(const Attributes *attributes)
{
    cJSON *object = cJSON_CreateObject();
    for (Attribute kind = ATTRIBUTE_AREAS; kind < ATTRIBUTE_COUNT; kind++)
        cJSON_AddNumberToObject(object, KINDS[kind].name, round(1e6 * attributes->values[kind]) / 1e6);
    return object;
}
