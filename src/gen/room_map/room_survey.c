#include "gen/room_map/room_survey.h"

#include "base/numbers.h"
#include "gen/geometry/disjoint_sets.h"
#include "gen/room_map/room_words.h"

#include <limits.h>
#include <string.h>

static const RoomShape NO_SHAPE = {.left = INT_MAX, .top = INT_MAX};

/* A room's cells come in reading order. */
static inline void survey_cell(RoomShape *shape, const uint8_t *cell, const CellGrid *cell_grid, Point at)
{
    int stride = cell_grid->columns + 2;
    Point tiles = {cell_grid_column_width(cell_grid, at.x), cell_grid_row_height(cell_grid, at.y)};
    int room = *cell;
    bool north = cell[-stride] == room;
    bool south = cell[stride] == room;
    bool west = cell[-1] == room;
    bool east = cell[1] == room;
    shape->area += tiles.x * tiles.y;
    shape->left = int_min(shape->left, at.x);
    shape->right = int_max(shape->right, at.x);
    shape->top = int_min(shape->top, at.y);
    shape->bottom = at.y;
    shape->sum_x += at.x;
    shape->sum_y += at.y;
    /* Plain & keeps this, the hottest loop, free of branches that cannot be predicted. */
    shape->notches +=
        (north & west & (cell[-stride - 1] != room)) + (north & east & (cell[-stride + 1] != room)) +
        (south & west & (cell[stride - 1] != room)) + (south & east & (cell[stride + 1] != room));
    int across = int_min(tiles.x + 2 * (west | east), tiles.y + 2 * (north | south));
    shape->narrow_cells += across == 2;
    shape->tendril_cells += across == 1;
    shape->dug_bedrock += cell_grid->bedrock[point_index(at, cell_grid->columns)];
}

/* Counts the pinned rooms in: each island is one more piece to be joined. */
static void add_pinned_edges(const RoomMap *map, const CellGrid *cell_grid, Contacts *contacts)
{
    int pieces[ROOM_MAP_MOST_ROOMS + 1 + CELL_GRID_MOST_ISLANDS];
    uint64_t met[ROOM_MAP_MOST_ROOMS + 1] = {0}; /* ids that share a bit only cost a pair */
    int first_island = map->room_count + 1;
    for (int piece = 0; piece < first_island + cell_grid->island_count; piece++)
        pieces[piece] = piece;
    for (int room = 1; room <= map->room_count; room++)
        for (int word = 0; word <= room / 64; word++)
            for (uint64_t others = contacts->rows[room][word]; others; others &= others - 1)
                sets_join(pieces, room, 64 * word + __builtin_ctzll(others));
    contacts->clusters += cell_grid->island_count;
    for (const PinnedEdge *pinned_edge = cell_grid->pinned_edges;
         pinned_edge < cell_grid->pinned_edges + cell_grid->pinned_edge_count; pinned_edge++) {
        int room = map->cells[room_map_cell(map, pinned_edge->cell.x, pinned_edge->cell.y)];
        if (room == CELL_ROCK)
            continue;
        contacts->clusters -= sets_join(pieces, room, first_island + pinned_edge->island);
        contacts->pairs += !(met[room] >> pinned_edge->room % 64 & 1U);
        met[room] |= UINT64_C(1) << pinned_edge->room % 64;
    }
}

/* An insertion sort, which has little to do on the order of a similar map. */
static void sort_by_area(uint8_t *rooms, int count, const RoomShape *shapes)
{
    for (int i = 1; i < count; i++) {
        uint8_t room = rooms[i];
        int place = i;
        for (; place > 0 && shapes[rooms[place - 1]].area > shapes[room].area; place--)
            rooms[place] = rooms[place - 1];
        rooms[place] = room;
    }
}

RoomSurvey room_survey_whole(const RoomMap *map, const CellGrid *cell_grid, SurveyPad *pad)
{
    for (int room = 1; room <= map->room_count; room++) {
        pad->shapes[room] = NO_SHAPE;
        pad->by_area[room - 1] = (uint8_t)room;
    }
    for (int y = 0; y < cell_grid->rows; y++) {
        const uint8_t *row = &map->cells[room_map_cell(map, 0, y)];
        for (int x = 0; x < cell_grid->columns; x++)
            if (cell_is_room(row[x]))
                survey_cell(&pad->shapes[row[x]], &row[x], cell_grid, (Point){x, y});
    }
    sort_by_area(pad->by_area, map->room_count, pad->shapes);
    Contacts contacts;
    room_map_find_contacts(map, &contacts);
    if (cell_grid->pinned_edges)
        add_pinned_edges(map, cell_grid, &contacts);
    return (RoomSurvey){pad->shapes, pad->by_area, contacts.pairs, contacts.clusters};
}

enum { SPARE_ROOMS = 6, SURVEY_CACHE_MOST_ROOMS = 126 };

/* Bit r is room r. The first and the last bit take rock and CELL_OUTSIDE, which spares a test. */
typedef struct {
    uint64_t low, high;
} RoomSet;

static inline RoomSet set_of(unsigned room)
{
    uint64_t is_high = room / 64 & 1U;
    return (RoomSet){(is_high ^ 1U) << room % 64, is_high << room % 64};
}

static inline RoomSet set_union(RoomSet a, RoomSet b)
{
    return (RoomSet){a.low | b.low, a.high | b.high};
}

static inline RoomSet set_without(RoomSet a, RoomSet b)
{
    return (RoomSet){a.low & ~b.low, a.high & ~b.high};
}

static inline RoomSet set_rooms_only(RoomSet set)
{
    return set_without(set, set_union(set_of(CELL_ROCK), set_of(CELL_OUTSIDE)));
}

static inline bool set_is_empty(RoomSet set)
{
    return !(set.low | set.high);
}

/* Removes the lowest room, of which there must be one. */
static inline int set_take(RoomSet *set)
{
    if (set->low) {
        int room = __builtin_ctzll(set->low);
        set->low &= set->low - 1;
        return room;
    }
    int room = 64 + __builtin_ctzll(set->high);
    set->high &= set->high - 1;
    return room;
}

/* After the sets come a RoomShape for each room, and then the cells as they were last read. */
struct SurveyCache {
    int capacity, room_count;
    int pairs, clusters;
    uint8_t by_area[SURVEY_CACHE_MOST_ROOMS];
    RoomSet neighbours[];
};

/* Pinned rooms are left to room_survey_whole, and so are rows too short to end on a whole word. */
static int capacity_for(const CellGrid *cell_grid, int rooms)
{
    return cell_grid->pinned_edges || cell_grid->columns + 2 < WORD_CELLS
               ? 0
               : int_min(rooms + SPARE_ROOMS, SURVEY_CACHE_MOST_ROOMS);
}

static size_t cells_offset(int capacity)
{
    return sizeof(SurveyCache) + (capacity + 1) * (sizeof(RoomSet) + sizeof(RoomShape));
}

static RoomShape *shapes_of(SurveyCache *survey_cache)
{
    return (RoomShape *)&survey_cache->neighbours[survey_cache->capacity + 1];
}

static bool can_follow(const SurveyCache *survey_cache, const RoomMap *map)
{
    return map->room_count <= survey_cache->capacity && survey_cache->capacity > 0;
}

size_t survey_cache_bytes(const CellGrid *cell_grid, int rooms)
{
    return cells_offset(capacity_for(cell_grid, rooms)) +
           (size_t)(cell_grid->columns + 2) * (cell_grid->rows + 2);
}

void survey_cache_open(SurveyCache *survey_cache, const CellGrid *cell_grid, int rooms)
{
    memset(survey_cache, 0, survey_cache_bytes(cell_grid, rooms));
    survey_cache->capacity = capacity_for(cell_grid, rooms);
    for (int room = 0; room <= survey_cache->capacity; room++)
        shapes_of(survey_cache)[room] = NO_SHAPE;
}

/* Catches up with the cells, and returns the rooms that gained or lost any. Their frames grow to hold the
 * gains.
 */
static RoomSet read_changes(SurveyCache *survey_cache, const RoomMap *map)
{
    uint8_t *seen = (uint8_t *)survey_cache + cells_offset(survey_cache->capacity);
    const uint8_t *cells = map->cells;
    RoomShape *shapes = shapes_of(survey_cache);
    int stride = room_map_stride(map);
    RoomSet changed = {0};
    /* A word may reach into the frame's last row, but not past it. */
    for (int word = stride, end = room_map_span(map) - stride; word < end; word += WORD_CELLS) {
        uint64_t differences = nonzero_bytes(load_cells(&seen[word]) ^ load_cells(&cells[word]));
        for (; differences; differences &= differences - 1) {
            int cell = word + __builtin_ctzll(differences) / CHAR_BIT;
            changed = set_union(changed, set_union(set_of(seen[cell]), set_of(cells[cell])));
            seen[cell] = cells[cell];
            RoomShape *shape = &shapes[cells[cell] == CELL_OUTSIDE ? CELL_ROCK : cells[cell]];
            Point at = {cell % stride - 1, cell / stride - 1};
            shape->left = int_min(shape->left, at.x);
            shape->right = int_max(shape->right, at.x);
            shape->top = int_min(shape->top, at.y);
            shape->bottom = int_max(shape->bottom, at.y);
        }
    }
    return set_rooms_only(changed);
}

/* Measures a room within its frame, and returns its neighbours. */
static RoomSet survey_room(RoomShape *frame, const RoomMap *map, const CellGrid *cell_grid, int room)
{
    RoomShape shape = NO_SHAPE;
    RoomSet around = {0};
    int stride = room_map_stride(map);
    for (int y = frame->top; y <= frame->bottom; y++) {
        const uint8_t *row = &map->cells[room_map_cell(map, 0, y)];
        for (int x = frame->left; x <= frame->right; x++) {
            if (row[x] != room)
                continue;
            survey_cell(&shape, &row[x], cell_grid, (Point){x, y});
            around = set_union(around, set_union(set_of(row[x - 1]), set_of(row[x + 1])));
            around = set_union(around, set_union(set_of(row[x - stride]), set_of(row[x + stride])));
        }
    }
    *frame = shape;
    return set_without(set_rooms_only(around), set_of(room));
}

/* Returns whether they are other than before. */
static bool set_neighbours(SurveyCache *survey_cache, int room, RoomSet now)
{
    RoomSet *neighbours = survey_cache->neighbours;
    RoomSet lost = set_without(neighbours[room], now);
    RoomSet gained = set_without(now, neighbours[room]);
    if (set_is_empty(set_union(lost, gained)))
        return false;
    for (; !set_is_empty(lost); survey_cache->pairs--) {
        int other = set_take(&lost);
        neighbours[other] = set_without(neighbours[other], set_of(room));
    }
    for (; !set_is_empty(gained); survey_cache->pairs++) {
        int other = set_take(&gained);
        neighbours[other] = set_union(neighbours[other], set_of(room));
    }
    neighbours[room] = now;
    return true;
}

static int count_clusters(const SurveyCache *survey_cache)
{
    RoomSet reached = {0};
    int clusters = 0;
    for (int first = 1, found = 0; found < survey_cache->room_count; first++) {
        RoomSet waiting = set_without(set_of(first), reached);
        clusters += !set_is_empty(waiting);
        reached = set_union(reached, waiting);
        for (; !set_is_empty(waiting); found++) {
            RoomSet next = survey_cache->neighbours[set_take(&waiting)];
            waiting = set_union(waiting, set_without(next, reached));
            reached = set_union(reached, next);
        }
    }
    return clusters;
}

/* Keeps the order of the rooms that are left. */
static void recount_rooms(SurveyCache *survey_cache, int count)
{
    int listed = 0;
    for (int i = 0; i < survey_cache->room_count; i++)
        if (survey_cache->by_area[i] <= count)
            survey_cache->by_area[listed++] = survey_cache->by_area[i];
    for (; listed < count; listed++)
        survey_cache->by_area[listed] = (uint8_t)(listed + 1);
    survey_cache->room_count = count;
}

void survey_cache_update(SurveyCache *survey_cache, const RoomMap *map, const CellGrid *cell_grid)
{
    if (!can_follow(survey_cache, map))
        return;
    bool rejoined = survey_cache->room_count != map->room_count;
    if (rejoined)
        recount_rooms(survey_cache, map->room_count);
    for (RoomSet changed = read_changes(survey_cache, map); !set_is_empty(changed);) {
        int room = set_take(&changed);
        rejoined |= set_neighbours(survey_cache, room,
                                   survey_room(&shapes_of(survey_cache)[room], map, cell_grid, room));
    }
    if (rejoined)
        survey_cache->clusters = count_clusters(survey_cache);
    sort_by_area(survey_cache->by_area, survey_cache->room_count, shapes_of(survey_cache));
}

RoomSurvey survey_cache_survey(const SurveyCache *survey_cache, const RoomMap *map, const CellGrid *cell_grid,
                               SurveyPad *pad)
{
    if (!can_follow(survey_cache, map))
        return room_survey_whole(map, cell_grid, pad);
    const RoomShape *shapes = (const RoomShape *)&survey_cache->neighbours[survey_cache->capacity + 1];
    return (RoomSurvey){shapes, survey_cache->by_area, survey_cache->pairs, survey_cache->clusters};
}
