#include "base/random.h"
#include "game/rules/rules_file.h"
#include "level/formats/level_json.h"
#include "support/check.h"
#include "workbench/edit.h"
#include "workbench/shown_level.h"

#include <string.h>

static Level *load(const char *name)
{
    Error error;
    Path path = path_join(TESTS_DIR "/levels", name);
    cJSON *document = json_load(path.text, &error);
    Level *level = document ? level_from_json(document, &error) : NULL;
    cJSON_Delete(document);
    REQUIRE_OK(level, error);
    return level;
}

static Point random_point(const Level *level, Random *random)
{
    int x = random_between(random, -2, level->width + 1);
    return (Point){x, random_between(random, -2, level->height + 1)};
}

static void edit_at_random(Level *level, Random *random)
{
    Point at = random_point(level, random);
    Direction side = (Direction)random_below(random, DIRECTION_COUNT);
    int kind = random_below(random, ENTITY_SHOP + 1);
    switch (random_below(random, 7)) {
    case 0:
        edit_paint(level, at, (Point){at.x + kind - 3, at.y + (int)side - 1},
                   kind % 3 ? edit_free_room(level) : 0);
        edit_finish_stroke(level);
        break;
    case 1:
    case 2: edit_put_door(level, at, side, (DoorKind)(kind % (DOOR_CRACKED + 1)), "red", NULL); break;
    case 3: edit_open_border(level, at, side, NULL); break;
    case 4:
        edit_put_entity(level, at, &(Entity){.kind = (EntityKind)kind, .difficulty = 1, .key = "red"}, NULL);
        break;
    case 5: edit_put_start(level, at, NULL); break;
    default: edit_erase(level, at, side, NULL); break;
    }
}

TEST(any_edits_leave_a_level_that_can_be_drawn_saved_and_read)
{
    Rules rules;
    REQUIRE(rules_load(shipped_data(), &rules, NULL));
    for (uint64_t seed = 0; seed < 8; seed++) {
        Level *level = load(seed % 2 ? "ok-two-keys.json" : "ok-open-cave.json");
        Random random = {seed};
        for (int step = 0; step < 120; step++) {
            edit_at_random(level, &random);
            Error error;
            FloorPlan *plan = floor_plan_new(level, &error);
            REQUIRE_OK(plan, error);
            ShownLevel *sketch = shown_level_new(level, &rules, seed, 1);
            assert_non_null(sketch->view.tiles);
            for (int i = 0; i < sketch->fault_count; i++)
                assert_null(strstr(sketch->faults[i].why.message, "is split"));
            cJSON *document = level_to_json(level);
            Level *read = level_from_json(document, &error);
            REQUIRE_OK(read, error);
            level_free(read);
            cJSON_Delete(document);
            shown_level_free(sketch);
            floor_plan_free(plan);
        }
        level_free(level);
    }
}

TEST(an_invalid_level_is_drawn_with_its_fault_in_place)
{
    static const char *const names[] = {"bad-door-with-one-tile.json", "bad-key-behind-its-own-lock.json",
                                        "bad-monster-in-start-room.json", "bad-orb-needs-secret-door.json",
                                        "bad-split-room.json"};
    Rules rules;
    REQUIRE(rules_load(shipped_data(), &rules, NULL));
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        Level *level = load(names[i]);
        ShownLevel *sketch = shown_level_new(level, &rules, 1, 1);
        assert_true(sketch->view.tiles && sketch->fault_count > 0 &&
                    edit_room_at(level, sketch->faults[0].at));
        shown_level_free(sketch);
        level_free(level);
    }
}

TEST(play_can_begin_in_every_room)
{
    Level *level = load("ok-two-keys.json");
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        Level *copy = level_clone(level);
        Error error;
        bool begins = edit_begin_at(copy, point_at_index(tile, level->width), &error);
        if (begins)
            assert_int_equal(copy->start_room, level->rooms[tile]);
        else
            assert_contains(error.message, level->rooms[tile] ? "has room for" : "Point at the floor");
        level_free(copy);
    }
    level_free(level);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_edits_leave_a_level_that_can_be_drawn_saved_and_read),
        cmocka_unit_test(an_invalid_level_is_drawn_with_its_fault_in_place),
        cmocka_unit_test(play_can_begin_in_every_room),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
