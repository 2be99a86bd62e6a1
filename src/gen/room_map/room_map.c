#include "gen/room_map/room_map.h"

#include "base/memory.h"
#include "gen/room_map/room_words.h"

#include <string.h>

size_t room_map_bytes(int width, int height)
{
    return sizeof(RoomMap) + (size_t)(width + 2) * (height + 2);
}

void room_map_clear(RoomMap *map, int width, int height)
{
    *map = (RoomMap){.width = width, .height = height, .sizes[CELL_ROCK] = width * height};
    memset(map->cells, CELL_OUTSIDE, room_map_span(map));
    for (int y = 0; y < height; y++)
        memset(&map->cells[room_map_cell(map, 0, y)], CELL_ROCK, width);
}

RoomScratch room_scratch_new(int width, int height)
{
    int span = (width + 2) * (height + 2);
    return (RoomScratch){memory_new(span, sizeof(int)), memory_new(span, sizeof(uint8_t))};
}

void room_scratch_free(RoomScratch *scratch)
{
    free(scratch->queue);
    free(scratch->marks);
    *scratch = (RoomScratch){0};
}

int room_map_add_room(RoomMap *map)
{
    return map->room_count < ROOM_MAP_MOST_ROOMS ? ++map->room_count : CELL_ROCK;
}

void room_map_dissolve(RoomMap *map, int room, int successor)
{
    uint8_t gone = (uint8_t)room;
    uint8_t last = (uint8_t)map->room_count--;
    uint8_t renamed_successor = successor == last ? gone : (uint8_t)successor;
    uint8_t *cells = map->cells;
    for (int cell = 0, span = room_map_span(map); cell < span; cell++) {
        uint8_t renamed = cells[cell] == last ? gone : cells[cell];
        cells[cell] = cells[cell] == gone ? renamed_successor : renamed;
    }
    map->sizes[successor] += map->sizes[room];
    map->sizes[room] = map->sizes[last];
    map->sizes[last] = 0;
}

int room_map_nth_cell(const RoomMap *map, int room, int place)
{
    const uint8_t *cell = memchr(map->cells, room, room_map_span(map));
    for (const uint8_t *end = map->cells + room_map_span(map); end - cell >= WORD_CELLS; cell += WORD_CELLS) {
        uint64_t others = nonzero_bytes(load_cells(cell) ^ EACH_BYTE * (uint64_t)room);
        int own = WORD_CELLS - (int)(others * EACH_BYTE >> 56);
        if (own > place)
            break;
        place -= own;
    }
    for (; *cell != room || place > 0; cell++)
        place -= *cell == room;
    return (int)(cell - map->cells);
}

/* Lists in the queue the piece of the room that holds its first cell, and returns its size. */
static int flood_first_piece(const RoomMap *map, int room, RoomScratch *scratch)
{
    int count = 0;
    scratch->queue[count++] = room_map_nth_cell(map, room, 0);
    scratch->marks[scratch->queue[0]] = true;
    for (int i = 0; i < count; i++) {
        for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
            int next = scratch->queue[i] + room_map_step(map, way);
            bool joins = (map->cells[next] == room) & (scratch->marks[next] == 0);
            scratch->marks[next] |= joins;
            scratch->queue[count] = next;
            count += joins;
        }
    }
    for (int i = 0; i < count; i++)
        scratch->marks[scratch->queue[i]] = false;
    return count;
}

void room_map_mend(RoomMap *map, int room, RoomScratch *scratch)
{
    if (map->sizes[room] == 0) {
        room_map_dissolve(map, room, CELL_ROCK);
        return;
    }
    for (;;) {
        int count = flood_first_piece(map, room, scratch);
        if (count == map->sizes[room])
            return;
        int owner = room_map_add_room(map);
        for (int i = 0; i < count; i++)
            room_map_set(map, scratch->queue[i], owner);
    }
}

static int find_leader(uint8_t *leaders, int room)
{
    while (leaders[room] != room)
        room = leaders[room] = leaders[leaders[room]];
    return room;
}

static inline void note_contact(Contacts *contacts, uint8_t *leaders, int room, int other)
{
    if (other == room || !cell_is_room(other) || (contacts->rows[room][other / 64] >> other % 64 & 1U))
        return;
    contacts->rows[room][other / 64] |= UINT64_C(1) << other % 64;
    contacts->rows[other][room / 64] |= UINT64_C(1) << room % 64;
    contacts->pairs++;
    int leader = find_leader(leaders, room);
    int other_leader = find_leader(leaders, other);
    leaders[leader] = (uint8_t)other_leader;
    contacts->clusters -= leader != other_leader;
}

void room_map_find_contacts(const RoomMap *map, Contacts *contacts)
{
    uint8_t leaders[ROOM_MAP_MOST_ROOMS + 1] = {0};
    for (int room = 1; room <= map->room_count; room++)
        leaders[room] = (uint8_t)room;
    memset(contacts->rows, 0, (map->room_count + 1) * sizeof contacts->rows[0]);
    contacts->pairs = 0;
    contacts->clusters = map->room_count;
    int stride = room_map_stride(map);
    for (int cell = stride, end = room_map_span(map) - stride; cell < end; cell++) {
        int room = map->cells[cell];
        if (cell_is_room(room)) {
            note_contact(contacts, leaders, room, map->cells[cell + 1]);
            note_contact(contacts, leaders, room, map->cells[cell + stride]);
        }
    }
}

/* Sets a bit for the pair, whatever their owners are, so that there is no branch to mispredict. */
static inline void mark_pair(uint64_t (*rows)[ROOM_SET_WORDS], unsigned owner, unsigned other)
{
    unsigned low = owner < other ? owner : other;
    unsigned high = owner ^ other ^ low;
    rows[low][high / 64] |= UINT64_C(1) << high % 64;
}

/* Which of eight cells end a corner: a block of 2x2 cells whose rows differ and whose columns differ. */
static inline uint64_t find_corners(const uint8_t *cells, int stride)
{
    uint64_t here = load_cells(cells);
    uint64_t west = load_cells(cells - 1);
    uint64_t north = load_cells(cells - stride);
    uint64_t across = load_cells(cells - stride - 1);
    return nonzero_bytes((here ^ west) | (north ^ across)) & nonzero_bytes((here ^ north) | (west ^ across));
}

/* Every wall between two rooms begins at a corner, so no other cell need be compared with its neighbours. */
int room_map_count_contacts(const RoomMap *map)
{
    uint64_t rows[CELL_OUTSIDE + 1][ROOM_SET_WORDS];
    memset(rows, 0, (map->room_count + 1) * sizeof rows[0]);
    memset(rows[CELL_OUTSIDE], 0, sizeof rows[0]);
    int stride = room_map_stride(map);
    int span = room_map_span(map);
    int cell = stride + 1;
    while (cell + WORD_CELLS <= span) {
        /* Bit k of byte b stands for cell b of word k. */
        const uint8_t *first = &map->cells[cell];
        uint64_t corners = 0;
        for (int word = 0; word < WORD_CELLS && cell + WORD_CELLS <= span; word++, cell += WORD_CELLS)
            corners |= find_corners(&map->cells[cell], stride) << word;
        for (; corners; corners &= corners - 1) {
            unsigned bit = (unsigned)__builtin_ctzll(corners);
            const uint8_t *corner = &first[bit % WORD_CELLS * WORD_CELLS + bit / WORD_CELLS];
            mark_pair(rows, *corner, corner[-1]);
            mark_pair(rows, *corner, corner[-stride]);
        }
    }
    for (; cell < span - stride; cell++) {
        mark_pair(rows, map->cells[cell], map->cells[cell - 1]);
        mark_pair(rows, map->cells[cell], map->cells[cell - stride]);
    }
    int pairs = 0;
    for (int room = 1; room <= map->room_count; room++) {
        rows[room][room / 64] &= ~(UINT64_C(1) << room % 64);
        rows[room][CELL_OUTSIDE / 64] &= ~(UINT64_C(1) << CELL_OUTSIDE % 64);
        for (int word = 0; word <= map->room_count / 64; word++)
            pairs += __builtin_popcountll(rows[room][word]);
    }
    return pairs;
}
