#include "support/check.h"

#include "base/memory.h"
#include "gen/geometry/rectangles.h"
#include "gen/layout/extruded_rooms.h"
#include "gen/room_map/room_map.h"

TEST(an_edge_stops_at_the_nearest_room_and_never_at_the_border)
{
    const Rectangles start = {20, 10, 4, {{1, 1, 3, 4}, {9, 0, 11, 2}, {6, 3, 8, 6}, {4, 4, 5, 9}}};
    Rectangles map = start;
    rectangles_extrude(&map, 0, SOUTH, NULL);
    rectangles_extrude(&map, 0, WEST, NULL);
    rectangles_extrude(&map, 0, NORTH, NULL);
    rectangles_extrude(&map, 0, EAST, &(ExtrusionLimits){.area = 14, .slenderness = 1000});
    rectangles_extrude(&map, 0, EAST, &(ExtrusionLimits){.area = 15, .slenderness = 166});
    assert_memory_equal(&map, &start, sizeof map);
    rectangles_extrude(&map, 0, EAST, &(ExtrusionLimits){.area = 15, .slenderness = 167});
    assert_int_equal(map.rooms[0].right, 6);
    rectangles_extrude(&map, 1, WEST, NULL);
    assert_int_equal(map.rooms[1].left, 6);
    rectangles_extrude(&map, 2, NORTH, NULL);
    assert_int_equal(map.rooms[2].top, 2);
}

TEST(a_corner_or_a_short_wall_does_not_join_rooms)
{
    Rectangles map = {20, 10, 4, {{0, 0, 2, 2}, {2, 2, 5, 5}, {5, 3, 8, 8}, {8, 7, 10, 9}}};
    rectangles_remove_strays(&map, 1);
    assert_true(map.count == 3 && map.rooms[0].left == 2);
    rectangles_remove_strays(&map, 2);
    assert_true(map.count == 2 && map.rooms[1].left == 5);
}

static void assert_packed(const Level *level, int rooms)
{
    RoomMap *map = memory_new(1, room_map_bytes(level->width, level->height));
    room_map_clear(map, level->width, level->height);
    map->room_count = rooms;
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        assert_in_range(level->rooms[tile], 0, rooms);
        room_map_set(map, room_map_cell(map, tile % level->width, tile / level->width), level->rooms[tile]);
    }
    for (int room = 1; room <= rooms; room++)
        assert_true(map->sizes[room] >= 6);
    Contacts contacts;
    room_map_find_contacts(map, &contacts);
    assert_int_equal(contacts.clusters, 1);
    free(map);
}

/* Small drops that may not grow leave nearly every room apart at first. */
TEST(the_stage_never_leaves_rooms_apart)
{
    static const char *const CASES[][2] = {
        {"width=38", "height=26"}, {"width=120", "height=10"}, {"dropped_share=0.1", "slenderness=1"}};
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        Error error;
        void *settings = stage_new_settings(&EXTRUDED_ROOMS);
        for (int j = 0; j < 2; j++)
            REQUIRE_OK(parameters_set(EXTRUDED_ROOMS.parameters, settings, CASES[i][j], &error), error);
        for (uint64_t seed = 0; seed < 50; seed++) {
            Draft draft = {.random = random_split(seed, "test", 0)};
            REQUIRE_OK(EXTRUDED_ROOMS.run(settings, &draft, &error), error);
            assert_packed(draft.level, 20);
            level_free(draft.level);
        }
        free(settings);
    }
}

TEST(too_many_rooms_are_refused_by_name)
{
    Error error;
    LayoutSize layout_size;
    void *settings = stage_new_settings(&EXTRUDED_ROOMS);
    REQUIRE_OK(parameters_set(EXTRUDED_ROOMS.parameters, settings, "rooms=120", &error), error);
    assert_false(EXTRUDED_ROOMS.check(settings, &layout_size, &error));
    assert_contains(error.message, "rooms: 120 do not fit");
    free(settings);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_edge_stops_at_the_nearest_room_and_never_at_the_border),
        cmocka_unit_test(a_corner_or_a_short_wall_does_not_join_rooms),
        cmocka_unit_test(the_stage_never_leaves_rooms_apart),
        cmocka_unit_test(too_many_rooms_are_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
