/* Metrics and the text drawing, on cases worked out on paper. */
#include "support/check.h"

#include "level/formats/level_json.h"
#include "level/formats/level_text.h"
#include "level/metrics/metrics.h"

#include <math.h>
#include <string.h>

static Level *two_keys(void)
{
    Error error;
    Level *level = level_load(TESTS_DIR "/levels/ok-two-keys.json", &error);
    REQUIRE_OK(level, error);
    return level;
}

static void assert_drawn(Level *level, const char *expected)
{
    char *text = level_to_text(level);
    char *legend = strstr(text, "\n. floor");
    REQUIRE(legend);
    *legend = '\0';
    assert_string_equal(text, expected);
    free(text);
    level_free(level);
}

TEST(a_level_with_two_keys_is_measured)
{
    Level *level = two_keys();
    Metrics metrics = level_measure(level);
    REQUIRE(metrics.rooms == 6 && metrics.floor_tiles == 54 && metrics.smallest_room == 9 &&
            metrics.largest_room == 9);
    REQUIRE(metrics.doors == 5 && metrics.locks == 2 && metrics.keys == 2 && metrics.secret_doors == 1);
    REQUIRE(metrics.loops == 0 && metrics.dead_end_rooms == 3);
    REQUIRE(metrics.monsters == 2 && metrics.bosses == 1 && metrics.items == 0 && metrics.key_rounds == 2);
    assert_int_equal(metrics.solution_path, 5 + 13 + 7); /* to the red key, the blue key and the orb */
    assert_int_equal(metrics.solution_rooms, 5);

    /* A plain door from the secret room to the orb closes a loop, but is no way without the secret. */
    level->doors[5 * 9 + 5] = level->doors[5 * 9 + 6] = 6;
    metrics = level_measure(level);
    REQUIRE(metrics.loops == 1 && metrics.dead_end_rooms == 1 && metrics.solution_path == 25);
    level_free(level);
}

TEST(scores_and_attributes_see_the_walls_between_rooms)
{
    Level *level = two_keys();
    Metrics metrics = level_measure(level);
    /* Three rooms by two have seven pairs of neighbours; two rooms lie behind locks, 2 and 3 steps away. */
    assert_float_equal(metrics.scores.packing, 14.0 / 6, 1e-6);
    assert_float_equal(log(metrics.scores.room_count), -14, 1e-6);
    assert_float_equal(metrics.scores.floor, 54, 0);
    assert_float_equal(metrics.scores.nearness, 2.0 / 5, 1e-6);
    assert_float_equal(metrics.scores.branch_size, exp(0.333 - 2.0 / 6), 1e-6);
    /* The four corners of the start room, and the two far ones of each other room. */
    assert_int_equal(metrics.dead_ends, 4 + 5 * 2);
    assert_int_equal(metrics.unreachable, 0);
    const double expected[ATTRIBUTE_COUNT] = {1, 54, 54, 0, 6, 9, 0, 0, 3};
    assert_memory_equal(metrics.attributes.values, expected, sizeof expected);
    assert_int_equal(metrics.attributes.tiles, 54 + 7 * 3 - 5); /* seven shared walls, with five doors */

    level->origin =
        cJSON_Parse("{\"parameters\": {\"layout\": {\"rooms\": 7}, \"structure\": {\"branch_share\": 0.5}}}");
    metrics = level_measure(level);
    assert_float_equal(metrics.scores.room_count, exp(-1), 1e-6);
    assert_float_equal(metrics.scores.branch_size, exp(-1.0 / 6), 1e-6);
    level_free(level);
}

TEST(a_level_with_two_keys_is_drawn)
{
    assert_drawn(two_keys(), "###################\n"
                             "#@ @ @#. m .#. . k#\n"
                             "#     #     #     #\n"
                             "#@ @ @/. . .L. . m#\n"
                             "#     #     #     #\n"
                             "#@ @ @#. . .#. . .#\n"
                             "###/#####?#####L###\n"
                             "#. . .#. . .#. . .#\n"
                             "#     #     #     #\n"
                             "#. . .#. . .#. B .#\n"
                             "#     #     #     #\n"
                             "#k . .#. $ .#. . O#\n"
                             "###################\n");
}

TEST(rock_is_blank_and_an_open_border_has_no_wall)
{
    Level *level = level_new(4, 2);
    memcpy(level->rooms, (int32_t[]){1, 1, 2, 0, 0, 1, 2, 3}, 8 * sizeof(int32_t));
    level->party_size = level->goal_room = 3;
    level->start_room = 1;
    level_add_open_border(level, 1, 2);
    level->doors[6] = level->doors[7] = level_add_door_kind(level, 1, DOOR_OPEN)->id;
    level->content[7] = level_add_entity(level, 1, ENTITY_ORB)->id;
    Metrics metrics = level_measure(level);
    cJSON *object = cJSON_CreateObject();
    metrics_write(&metrics, object);
    assert_int_equal(cJSON_GetNumberValue(cJSON_GetObjectItem(object, "doors")), 1);
    assert_true(cJSON_GetNumberValue(cJSON_GetObjectItem(object, "floor_share")) == 0.75);
    assert_true(cJSON_GetNumberValue(cJSON_GetObjectItem(object, "largest_room_share")) == 0.5);
    assert_true(cJSON_IsNull(cJSON_GetObjectItem(object, "f4")));
    cJSON_Delete(object);
    assert_drawn(level, "#######\n"
                        "#@ @ .#\n"
                        "###   ###\n"
                        "  #@ .'O#\n"
                        "  #######\n");
}

/* Each row is a room, with a door to the next at alternate ends. */
TEST(the_largest_level_is_saved_loaded_and_measured)
{
    enum { SIDE = LEVEL_LARGEST_SIDE };
    Level *level = level_new(SIDE, SIDE);
    for (int tile = 0; tile < SIDE * SIDE; tile++)
        level->rooms[tile] = 1 + tile / SIDE;
    for (int y = 0; y < SIDE - 1; y++) {
        int tile = y * SIDE + (y % 2 ? 0 : SIDE - 1);
        level->doors[tile] = level->doors[tile + SIDE] = y + 1;
    }
    level->start_room = 1;
    level->goal_room = SIDE;
    level->content[(SIDE - 1) * SIDE] = level_add_entity(level, 1, ENTITY_ORB)->id;

    Path folder = scratch_folder();
    Path path = path_join(folder.text, "largest.json");
    Error error;
    REQUIRE_OK(level_save(level, path.text, &error), error);
    Level *loaded = level_load(path.text, &error);
    REQUIRE_OK(loaded, error);
    assert_memory_equal(loaded->doors, level->doors, sizeof(int32_t) * SIDE * SIDE);
    Metrics metrics = level_measure(loaded);
    assert_int_equal(metrics.solution_rooms, SIDE);
    assert_int_equal(metrics.solution_path, (SIDE / 2 - 1) + (SIDE - 1) * SIDE);
    level_free(loaded);
    level_free(level);
    scratch_remove(folder.text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_level_with_two_keys_is_measured),
        cmocka_unit_test(scores_and_attributes_see_the_walls_between_rooms),
        cmocka_unit_test(a_level_with_two_keys_is_drawn),
        cmocka_unit_test(rock_is_blank_and_an_open_border_has_no_wall),
        cmocka_unit_test(the_largest_level_is_saved_loaded_and_measured),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
