/* The genome of the room phase: a grid of cells, each rock or part of a room. It is plain bytes, so it can be
 * copied. Rooms are numbered from 1 without a gap. A frame of CELL_OUTSIDE spares every bounds check. */
#pragma once

#include "base/grid.h"
#include "base/random.h"

enum { CELL_ROCK = 0, ROOM_MAP_MOST_ROOMS = 254, CELL_OUTSIDE = 255, ROOM_SET_WORDS = 4 };

typedef struct {
    int width, height;
    int room_count;
    int sizes[ROOM_MAP_MOST_ROOMS + 1]; /* in cells, for rock and for each room */
    uint8_t cells[];
} RoomMap;

/* Which rooms touch: bit b of row a. */
typedef struct {
    uint64_t rows[ROOM_MAP_MOST_ROOMS + 2][ROOM_SET_WORDS];
    int pairs;
    int clusters; /* groups of rooms that do not touch each other */
} Contacts;

/* Working memory for the maps of one size. Belongs to one thread. */
typedef struct {
    int *queue;
    uint8_t *marks;
} RoomScratch;

size_t room_map_bytes(int width, int height);
/* Makes room_map_bytes of memory a map of solid rock. */
void room_map_clear(RoomMap *map, int width, int height);
RoomScratch room_scratch_new(int width, int height);
void room_scratch_free(RoomScratch *scratch);

/* A number for a new room, which the caller must give cells; CELL_ROCK if none is left. */
int room_map_add_room(RoomMap *map);
/* Gives all of a room's cells to another room or to rock. The last room then takes over its number. */
void room_map_dissolve(RoomMap *map, int room, int successor);
/* After a room has lost cells: dissolves it if it is empty, and makes a new room of each piece that came
 * loose (or rock, if no number is left). */
void room_map_mend(RoomMap *map, int room, RoomScratch *scratch);
/* The room's cell with this place, from 0, in reading order. */
int room_map_nth_cell(const RoomMap *map, int room, int place);
void room_map_find_contacts(const RoomMap *map, Contacts *contacts);
/* The `pairs` of room_map_find_contacts, several times faster. */
int room_map_count_contacts(const RoomMap *map);

static inline int room_map_stride(const RoomMap *map)
{
    return map->width + 2;
}

/* The length of `cells`, frame included. */
static inline int room_map_span(const RoomMap *map)
{
    return room_map_stride(map) * (map->height + 2);
}

static inline int room_map_cell(const RoomMap *map, int x, int y)
{
    return (y + 1) * room_map_stride(map) + x + 1;
}

/* What to add to a cell to reach its neighbour. */
static inline int room_map_step(const RoomMap *map, Direction way)
{
    int length = way == NORTH || way == SOUTH ? room_map_stride(map) : 1;
    return way == NORTH || way == WEST ? -length : length;
}

static inline bool cell_is_room(int owner)
{
    return owner != CELL_ROCK && owner != CELL_OUTSIDE;
}

/* May leave the old owner empty or in pieces; see room_map_mend. */
static inline void room_map_set(RoomMap *map, int cell, int owner)
{
    map->sizes[map->cells[cell]]--;
    map->sizes[owner]++;
    map->cells[cell] = (uint8_t)owner;
}
