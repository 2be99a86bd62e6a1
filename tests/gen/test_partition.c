#include "support/check.h"

#include "base/memory.h"
#include "gen/digging/partition.h"
#include "gen/geometry/disjoint_sets.h"
#include "gen/layout/cellular_caves.h"

#include <string.h>

/* Rows end with '|'. A dot is open, and a digit a chamber. */
static Ground drawn(const char *picture)
{
    int width = (int)strcspn(picture, "|");
    Ground ground = ground_new(width, (int)strlen(picture) / (width + 1));
    for (int tile = 0; tile < width * ground.height; tile++) {
        char mark = picture[tile + tile / width];
        ground.tiles[tile] = mark == '.' ? GROUND_OPEN : mark == '#' ? GROUND_ROCK : mark - '0';
        if (ground.tiles[tile] > ground.chamber_count)
            ground.chamber_count = ground.tiles[tile];
    }
    return ground;
}

static void check_generation(CaveRule rule, const char *before, const char *after)
{
    Ground ground = drawn(before);
    Ground expected = drawn(after);
    cave_rule_apply(&rule, &ground);
    assert_memory_equal(ground.tiles, expected.tiles, sizeof(int) * ground.width * ground.height);
    ground_free(&ground);
    ground_free(&expected);
}

TEST(the_automaton_agrees_with_cases_by_hand)
{
    CaveRule paper = {NEIGHBOURS_MOORE, 4, 4};
    /* Corners have 3 neighbours, sides 5. */
    check_generation(paper, "...|...|...|", "#.#|...|#.#|");
    /* Sides have exactly 4 and live; the middle has 8 and is born. */
    check_generation(paper, "...|.#.|...|", "#.#|...|#.#|");
    /* Exactly 4 give no birth, but 5 do. */
    check_generation(paper, ".#.|###|.#.|", "###|###|###|");
    check_generation(paper, "...|###|.#.|", "###|#.#|###|");
    check_generation((CaveRule){NEIGHBOURS_VON_NEUMANN, 1, 1}, ".#.|###|.#.|", "#.#|.#.|#.#|");
    check_generation((CaveRule){NEIGHBOURS_WIDE_MOORE, 1, 1}, ".###.|", "##.##|");
}

static bool is_open(const Level *level, int a, int b)
{
    for (int i = 0; i < level->open_border_count; i++) {
        const int *rooms = level->open_borders[i].rooms;
        if ((rooms[0] == a && rooms[1] == b) || (rooms[0] == b && rooms[1] == a))
            return true;
    }
    return false;
}

TEST(caverns_part_at_their_neck)
{
    Ground ground = drawn(".....##.....|"
                          "............|"
                          "............|"
                          ".....##.....|");
    Level *level = partition_ground(&ground, &USUAL_PARTITION);
    int west = level->rooms[0];
    int east = level->rooms[11];
    assert_int_equal(west + east, 3);
    for (int tile = 0; tile < level_tile_count(level); tile++)
        if (tile % 12 < 5 || tile % 12 > 6)
            assert_int_equal(level->rooms[tile], tile % 12 < 5 ? west : east);
    assert_true(is_open(level, west, east));
    level_free(level);
    ground_free(&ground);
}

TEST(a_short_corridor_becomes_a_porch_and_a_speck_is_filled)
{
    Ground ground = drawn("111##222##.|"
                          "111..222###|"
                          "111##222###|");
    Level *level = partition_ground(&ground, &USUAL_PARTITION);
    assert_in_range(level->rooms[14], 1, 2);
    assert_int_equal(level->rooms[15], level->rooms[14]);
    assert_int_equal(level->rooms[10], 0);
    assert_int_equal(level->open_border_count, 0);
    level_free(level);
    ground_free(&ground);
}

/* Each room is one piece, all are joined, and exactly the cuts through open ground are open. */
static void check_edges(const Level *level, int walled_rooms, int room_count)
{
    int count = level_tile_count(level);
    int *pieces = sets_new(count);
    int *floors = sets_new(count);
    int piece_count = 0;
    int floor_count = 0;
    for (int tile = 0; tile < count; tile++) {
        int room = level->rooms[tile];
        piece_count += room != 0;
        floor_count += room != 0;
        for (Direction way = EAST; way <= SOUTH && room; way++) {
            Point at = point_step(point_at_index(tile, level->width), way);
            int next = point_index(at, level->width);
            if (!point_inside(at, level->width, level->height) || !level->rooms[next])
                continue;
            int other = level->rooms[next];
            floor_count -= sets_join(floors, tile, next);
            if (other == room)
                piece_count -= sets_join(pieces, tile, next);
            else
                assert_int_equal(is_open(level, room, other), room > walled_rooms && other > walled_rooms);
        }
    }
    assert_int_equal(piece_count, room_count);
    assert_int_equal(floor_count, 1);
    free(pieces);
    free(floors);
}

static void check_layout_size(Ground *ground, const Partition *wishes)
{
    Level *level = partition_ground(ground, wishes);
    int *areas = memory_new(level_tile_count(level) + 2, sizeof *areas);
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        areas[level->rooms[tile]]++;
        assert_int_equal(level->rooms[tile] == 0, ground->tiles[tile] == GROUND_ROCK);
        assert_true(ground->tiles[tile] <= 0 || level->rooms[tile] == ground->tiles[tile]);
    }
    int rooms = 0;
    for (; areas[rooms + 1]; rooms++)
        if (rooms >= ground->chamber_count)
            assert_in_range(areas[rooms + 1], wishes->smallest_room, 2 * wishes->largest_cavern);
    check_edges(level, wishes->open_chambers ? 0 : ground->chamber_count, rooms);
    free(areas);
    level_free(level);
}

TEST(promises_hold_from_noise_to_open_fields)
{
    for (int seed = 0; seed < 200; seed++) {
        Random random = random_split(seed, "ground", 0);
        int width = random_between(&random, 16, 50);
        Ground ground = ground_new(width, random_between(&random, 16, 30));
        int percent = random_between(&random, 45, 100);
        for (int tile = 0; tile < width * ground.height; tile++)
            ground.tiles[tile] = random_below(&random, 100) < percent ? GROUND_OPEN : GROUND_ROCK;
        if (seed % 2)
            cave_rule_apply(&(CaveRule){NEIGHBOURS_MOORE, 4, 4}, &ground);
        assert_int_equal(ground_carve_chambers(&ground, seed % 3, 3, 5, &random), seed % 3);
        Partition wishes = USUAL_PARTITION;
        wishes.open_chambers = seed % 5 == 0;
        check_layout_size(&ground, &wishes);
        ground_free(&ground);
    }
}

TEST(a_long_corridor_is_divided)
{
    Ground ground = ground_new(100, 1);
    for (int x = 0; x < 100; x++)
        ground_dig(&ground, (Point){x, 0});
    Level *level = partition_ground(&ground, &USUAL_PARTITION);
    assert_in_range(level->open_border_count + 1, 5, 12);
    level_free(level);
    ground_free(&ground);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_automaton_agrees_with_cases_by_hand),
        cmocka_unit_test(caverns_part_at_their_neck),
        cmocka_unit_test(a_short_corridor_becomes_a_porch_and_a_speck_is_filled),
        cmocka_unit_test(promises_hold_from_noise_to_open_fields),
        cmocka_unit_test(a_long_corridor_is_divided),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
