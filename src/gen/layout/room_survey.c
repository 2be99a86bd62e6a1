#include "gen/layout/room_survey.h"

#include "base/numbers.h"
#include "gen/layout/disjoint_sets.h"
#include "gen/layout/room_words.h"

#include <limits.h>
#include <string.h>

static const RoomShape NO_SHAPE = {.left = INT_MAX, .top = INT_MAX};

/* A room's cells come in reading order. */
static inline void survey_cell(RoomShape *shape, const uint8_t *cell, const Site *site, Point at)
{
    int stride = site->columns + 2;
    Point tiles = {site_column_width(site, at.x), site_row_height(site, at.y)};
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
    shape->dug_bedrock += site->bedrock[point_index(at, site->columns)];
}

/* Counts the locked rooms in: each island is one more piece to be joined. */
static void add_shores(const RoomMap *map, const Site *site, Contacts *contacts)
{
    int pieces[ROOM_MAP_MOST_ROOMS + 1 + SITE_MOST_ISLANDS];
    uint64_t met[ROOM_MAP_MOST_ROOMS + 1] = {0}; /* ids that share a bit only cost a pair */
    int first_island = map->room_count + 1;
    for (int piece = 0; piece < first_island + site->island_count; piece++)
        pieces[piece] = piece;
    for (int room = 1; room <= map->room_count; room++)
        for (int word = 0; word <= room / 64; word++)
            for (uint64_t others = contacts->rows[room][word]; others; others &= others - 1)
                sets_join(pieces, room, 64 * word + __builtin_ctzll(others));
    contacts->clusters += site->island_count;
    for (const Shore *shore = site->shores; shore < site->shores + site->shore_count; shore++) {
        int room = map->cells[room_map_cell(map, shore->cell.x, shore->cell.y)];
        if (room == CELL_ROCK)
            continue;
        contacts->clusters -= sets_join(pieces, room, first_island + shore->island);
        contacts->pairs += !(met[room] >> shore->room % 64 & 1U);
        met[room] |= UINT64_C(1) << shore->room % 64;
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

RoomSurvey room_survey_whole(const RoomMap *map, const Site *site, SurveyPad *pad)
{
    for (int room = 1; room <= map->room_count; room++) {
        pad->shapes[room] = NO_SHAPE;
        pad->by_area[room - 1] = (uint8_t)room;
    }
    for (int y = 0; y < site->rows; y++) {
        const uint8_t *row = &map->cells[room_map_cell(map, 0, y)];
        for (int x = 0; x < site->columns; x++)
            if (cell_is_room(row[x]))
                survey_cell(&pad->shapes[row[x]], &row[x], site, (Point){x, y});
    }
    sort_by_area(pad->by_area, map->room_count, pad->shapes);
    Contacts contacts;
    room_map_find_contacts(map, &contacts);
    if (site->shores)
        add_shores(map, site, &contacts);
    return (RoomSurvey){pad->shapes, pad->by_area, contacts.pairs, contacts.clusters};
}

enum { SPARE_ROOMS = 6, LEDGER_MOST_ROOMS = 126 };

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
struct Ledger {
    int capacity, room_count;
    int pairs, clusters;
    uint8_t by_area[LEDGER_MOST_ROOMS];
    RoomSet neighbours[];
};

/* Locked rooms are left to room_survey_whole, and so are rows too short to end on a whole word. */
static int capacity_for(const Site *site, int rooms)
{
    return site->shores || site->columns + 2 < WORD_CELLS ? 0
                                                          : int_min(rooms + SPARE_ROOMS, LEDGER_MOST_ROOMS);
}

static size_t cells_offset(int capacity)
{
    return sizeof(Ledger) + (capacity + 1) * (sizeof(RoomSet) + sizeof(RoomShape));
}

static RoomShape *shapes_of(Ledger *ledger)
{
    return (RoomShape *)&ledger->neighbours[ledger->capacity + 1];
}

static bool can_follow(const Ledger *ledger, const RoomMap *map)
{
    return map->room_count <= ledger->capacity && ledger->capacity > 0;
}

size_t ledger_bytes(const Site *site, int rooms)
{
    return cells_offset(capacity_for(site, rooms)) + (size_t)(site->columns + 2) * (site->rows + 2);
}

void ledger_open(Ledger *ledger, const Site *site, int rooms)
{
    memset(ledger, 0, ledger_bytes(site, rooms));
    ledger->capacity = capacity_for(site, rooms);
    for (int room = 0; room <= ledger->capacity; room++)
        shapes_of(ledger)[room] = NO_SHAPE;
}

/* Catches up with the cells, and returns the rooms that gained or lost any. Their frames grow to hold the
 * gains.
 */
static RoomSet read_changes(Ledger *ledger, const RoomMap *map)
{
    uint8_t *seen = (uint8_t *)ledger + cells_offset(ledger->capacity);
    const uint8_t *cells = map->cells;
    RoomShape *shapes = shapes_of(ledger);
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
static RoomSet survey_room(RoomShape *frame, const RoomMap *map, const Site *site, int room)
{
    RoomShape shape = NO_SHAPE;
    RoomSet around = {0};
    int stride = room_map_stride(map);
    for (int y = frame->top; y <= frame->bottom; y++) {
        const uint8_t *row = &map->cells[room_map_cell(map, 0, y)];
        for (int x = frame->left; x <= frame->right; x++) {
            if (row[x] != room)
                continue;
            survey_cell(&shape, &row[x], site, (Point){x, y});
            around = set_union(around, set_union(set_of(row[x - 1]), set_of(row[x + 1])));
            around = set_union(around, set_union(set_of(row[x - stride]), set_of(row[x + stride])));
        }
    }
    *frame = shape;
    return set_without(set_rooms_only(around), set_of(room));
}

/* Returns whether they are other than before. */
static bool set_neighbours(Ledger *ledger, int room, RoomSet now)
{
    RoomSet *neighbours = ledger->neighbours;
    RoomSet lost = set_without(neighbours[room], now);
    RoomSet gained = set_without(now, neighbours[room]);
    if (set_is_empty(set_union(lost, gained)))
        return false;
    for (; !set_is_empty(lost); ledger->pairs--) {
        int other = set_take(&lost);
        neighbours[other] = set_without(neighbours[other], set_of(room));
    }
    for (; !set_is_empty(gained); ledger->pairs++) {
        int other = set_take(&gained);
        neighbours[other] = set_union(neighbours[other], set_of(room));
    }
    neighbours[room] = now;
    return true;
}

static int count_clusters(const Ledger *ledger)
{
    RoomSet reached = {0};
    int clusters = 0;
    for (int first = 1, found = 0; found < ledger->room_count; first++) {
        RoomSet waiting = set_without(set_of(first), reached);
        clusters += !set_is_empty(waiting);
        reached = set_union(reached, waiting);
        for (; !set_is_empty(waiting); found++) {
            RoomSet next = ledger->neighbours[set_take(&waiting)];
            waiting = set_union(waiting, set_without(next, reached));
            reached = set_union(reached, next);
        }
    }
    return clusters;
}

/* Keeps the order of the rooms that are left. */
static void recount_rooms(Ledger *ledger, int count)
{
    int listed = 0;
    for (int i = 0; i < ledger->room_count; i++)
        if (ledger->by_area[i] <= count)
            ledger->by_area[listed++] = ledger->by_area[i];
    for (; listed < count; listed++)
        ledger->by_area[listed] = (uint8_t)(listed + 1);
    ledger->room_count = count;
}

void ledger_update(Ledger *ledger, const RoomMap *map, const Site *site)
{
    if (!can_follow(ledger, map))
        return;
    bool rejoined = ledger->room_count != map->room_count;
    if (rejoined)
        recount_rooms(ledger, map->room_count);
    for (RoomSet changed = read_changes(ledger, map); !set_is_empty(changed);) {
        int room = set_take(&changed);
        rejoined |= set_neighbours(ledger, room, survey_room(&shapes_of(ledger)[room], map, site, room));
    }
    if (rejoined)
        ledger->clusters = count_clusters(ledger);
    sort_by_area(ledger->by_area, ledger->room_count, shapes_of(ledger));
}

RoomSurvey ledger_survey(const Ledger *ledger, const RoomMap *map, const Site *site, SurveyPad *pad)
{
    if (!can_follow(ledger, map))
        return room_survey_whole(map, site, pad);
    const RoomShape *shapes = (const RoomShape *)&ledger->neighbours[ledger->capacity + 1];
    return (RoomSurvey){shapes, ledger->by_area, ledger->pairs, ledger->clusters};
}
