#include "support/check.h"

#include "base/memory.h"
#include "gen/room_map/room_operators.h"

#include <string.h>

enum { WIDTH = 11, HEIGHT = 8, SPAN = (WIDTH + 2) * (HEIGHT + 2), LEAST_CHANGES = 100 };

static const RoomOperator OPERATORS[] = {rooms_flip_cell, rooms_join,        rooms_split,     rooms_remove,
                                         rooms_fill_hole, rooms_extend_edge, rooms_yield_edge};

/* What an operator did. */
typedef struct {
    const RoomMap *before, *after;
    int dug, filled; /* cells that became floor, and rock */
    int rooms;       /* gained */
} Change;

static int erase_piece(const RoomMap *map, uint8_t *cells, int cell, int room)
{
    if (cells[cell] != room)
        return 0;
    cells[cell] = CELL_ROCK;
    int size = 1;
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++)
        size += erase_piece(map, cells, cell + room_map_step(map, way), room);
    return size;
}

static void assert_whole(const RoomMap *map)
{
    uint8_t *cells = memory_clone(map->cells, room_map_span(map), 1);
    int pieces = 0;
    int floor = 0;
    int frame = 0;
    for (int cell = 0; cell < room_map_span(map); cell++) {
        int room = cells[cell];
        frame += room == CELL_OUTSIDE;
        if (!cell_is_room(room))
            continue;
        assert_in_range(room, 1, map->room_count);
        assert_int_equal(erase_piece(map, cells, cell, room), map->sizes[room]);
        floor += map->sizes[room];
        pieces++;
    }
    assert_int_equal(pieces, map->room_count);
    assert_int_equal(frame, room_map_span(map) - map->width * map->height);
    assert_int_equal(map->sizes[CELL_ROCK], map->width * map->height - floor);
    free(cells);
}

static RoomMap *scattered(int width, int height, double rock, Random *random)
{
    RoomMap *map = memory_new(1, room_map_bytes(width, height));
    room_map_clear(map, width, height);
    rooms_scatter(map, rock, random);
    assert_whole(map);
    return map;
}

/* Tries the operator on maps that all the operators have stirred, and hands each change to `judge`. */
static void try_operator(RoomOperator change, void (*judge)(const Change *))
{
    RoomScratch scratch = room_scratch_new(WIDTH, HEIGHT);
    int changes = 0;
    for (int seed = 0; seed <= 40; seed++) {
        Random random = random_split(seed, "map", 0);
        RoomMap *before = scattered(WIDTH, HEIGHT, seed / 40.0, &random);
        for (int i = 0; i < 40; i++) {
            RoomMap *after = memory_clone(before, 1, room_map_bytes(WIDTH, HEIGHT));
            bool changed = change(after, &scratch, &random);
            assert_whole(after);
            assert_int_equal(changed, memcmp(before->cells, after->cells, SPAN) != 0);
            Change seen = {before, after, .rooms = after->room_count - before->room_count};
            for (int cell = 0; cell < SPAN; cell++) {
                seen.dug += before->cells[cell] == CELL_ROCK && after->cells[cell] != CELL_ROCK;
                seen.filled += before->cells[cell] != CELL_ROCK && after->cells[cell] == CELL_ROCK;
            }
            if (changed)
                judge(&seen);
            changes += changed;
            free(after);
            OPERATORS[random_below(&random, COUNT_OF(OPERATORS))](before, &scratch, &random);
        }
        free(before);
    }
    assert_true(changes >= LEAST_CHANGES);
    room_scratch_free(&scratch);
}

static void judge_flip(const Change *change)
{
    assert_int_equal(change->dug + change->filled, 1);
}

static void judge_join(const Change *change)
{
    assert_int_equal(change->rooms, -1);
    assert_int_equal(change->dug + change->filled, 0);
}

static void judge_split(const Change *change)
{
    assert_int_equal(change->rooms, 1);
    assert_int_equal(change->dug + change->filled, 0);
}

static void judge_remove(const Change *change)
{
    assert_int_equal(change->rooms, -1);
    assert_true(change->filled > 0 && change->dug == 0);
}

static void judge_fill(const Change *change)
{
    assert_int_equal(change->filled, 0);
    assert_int_equal(change->dug - change->rooms, 1);
    for (int cell = 0; cell < SPAN; cell++)
        if (change->before->cells[cell] == CELL_ROCK && change->after->cells[cell] != CELL_ROCK)
            for (Direction way = NORTH; way < DIRECTION_COUNT; way++)
                assert_int_not_equal(change->before->cells[cell + room_map_step(change->before, way)],
                                     CELL_ROCK);
}

static void judge_extend(const Change *change)
{
    assert_true(change->rooms == 0 && change->filled == 0);
    int first = -1;
    int in_row = 0;
    int in_column = 0;
    for (int cell = 0; cell < SPAN; cell++) {
        if (change->before->cells[cell] == change->after->cells[cell])
            continue;
        first = first < 0 ? cell : first;
        assert_int_equal(change->before->cells[cell], CELL_ROCK);
        assert_int_equal(change->after->cells[cell], change->after->cells[first]);
        in_row += cell / (WIDTH + 2) == first / (WIDTH + 2);
        in_column += cell % (WIDTH + 2) == first % (WIDTH + 2);
    }
    assert_true(in_row == change->dug || in_column == change->dug);
}

static void judge_yield(const Change *change)
{
    assert_int_equal(change->dug, 0);
    assert_in_range(change->filled, 0, WIDTH);
}

TEST(each_operator_keeps_rooms_whole_and_does_its_job)
{
    void (*const judges[])(const Change *) = {judge_flip, judge_join,   judge_split, judge_remove,
                                              judge_fill, judge_extend, judge_yield};
    for (int i = 0; i < COUNT_OF(OPERATORS); i++)
        try_operator(OPERATORS[i], judges[i]);
}

/* Room 1 is the 6x4 cells in the top left corner; room 2 is the cell in the bottom right. */
static RoomMap *hall_and_closet(void)
{
    RoomMap *map = memory_new(1, room_map_bytes(WIDTH, HEIGHT));
    room_map_clear(map, WIDTH, HEIGHT);
    int hall = room_map_add_room(map);
    for (int i = 0; i < 24; i++)
        room_map_set(map, room_map_cell(map, i % 6, i / 6), hall);
    room_map_set(map, room_map_cell(map, WIDTH - 1, HEIGHT - 1), room_map_add_room(map));
    return map;
}

/* In how many of 200 tries the operator leaves room 1 with this size. */
static int count_outcomes(RoomOperator change, int size)
{
    RoomScratch scratch = room_scratch_new(WIDTH, HEIGHT);
    Random random = random_split(1, "tries", 0);
    int count = 0;
    for (int i = 0; i < 200; i++) {
        RoomMap *map = hall_and_closet();
        count += change(map, &scratch, &random) && map->sizes[1] == size;
        free(map);
    }
    room_scratch_free(&scratch);
    return count;
}

TEST(large_rooms_are_halved_and_small_ones_removed)
{
    assert_in_range(count_outcomes(rooms_split, 12) + count_outcomes(rooms_split, 14), 130, 170);
    assert_in_range(count_outcomes(rooms_remove, 24), 175, 199);
}

TEST(whole_edges_move)
{
    assert_in_range(count_outcomes(rooms_extend_edge, 24 + 4), 12, 40);
    assert_in_range(count_outcomes(rooms_extend_edge, 24 + 6), 12, 40);
    assert_in_range(count_outcomes(rooms_yield_edge, 24 - 4), 30, 70);
    assert_in_range(count_outcomes(rooms_yield_edge, 24 - 6), 30, 70);
}

TEST(running_out_of_room_numbers_is_harmless)
{
    Random random = random_split(1, "crowded", 0);
    RoomScratch scratch = room_scratch_new(50, 50);
    RoomMap *map = scattered(50, 50, 0.6, &random);
    assert_int_equal(map->room_count, ROOM_MAP_MOST_ROOMS);
    for (int i = 0; i < 300; i++) {
        (i % 2 ? rooms_split : rooms_flip_cell)(map, &scratch, &random);
        assert_whole(map);
    }
    free(map);
    room_scratch_free(&scratch);
}

TEST(contacts_count_pairs_and_clusters)
{
    Contacts contacts;
    RoomMap *map = hall_and_closet();
    room_map_find_contacts(map, &contacts);
    assert_true(contacts.pairs == 0 && contacts.clusters == 2);
    int passage = room_map_add_room(map);
    for (int x = 0; x < WIDTH; x++)
        room_map_set(map, room_map_cell(map, x, 4), passage);
    room_map_find_contacts(map, &contacts);
    assert_true(contacts.pairs == 1 && contacts.clusters == 2);
    for (int y = 5; y < HEIGHT - 1; y++)
        room_map_set(map, room_map_cell(map, WIDTH - 1, y), passage);
    room_map_find_contacts(map, &contacts);
    assert_true(contacts.pairs == 2 && contacts.clusters == 1);
    free(map);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_operator_keeps_rooms_whole_and_does_its_job),
        cmocka_unit_test(large_rooms_are_halved_and_small_ones_removed),
        cmocka_unit_test(whole_edges_move),
        cmocka_unit_test(running_out_of_room_numbers_is_harmless),
        cmocka_unit_test(contacts_count_pairs_and_clusters),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
