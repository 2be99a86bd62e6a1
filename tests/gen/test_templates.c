/* The library of room templates, and setting its rooms against each other. */
#include "support/check.h"

#include "base/memory.h"
#include "base/text.h"
#include "gen/templates/placement.h"

static Templates *shipped_templates(void)
{
    Error error;
    Templates *library = templates_load(shipped_data(), TEMPLATES_FILE, &error);
    REQUIRE_OK(library, error);
    return library;
}

TEST(the_library_has_every_kind)
{
    Templates *library = shipped_templates();
    const Template *found[MOST_TEMPLATES];
    assert_true(library->count >= 30);
    for (TemplateKind kind = TEMPLATE_NORMAL; kind < TEMPLATE_KIND_COUNT; kind++)
        assert_true(templates_of_kind(library, kind, found) > 0);
    free(library);
}

static void check_meeting(Occupancy *occupancy, Doorway host, const Template *template, int door)
{
    Placement room = placement_against(host, template, door);
    Doorway own = placement_door(&room, door);
    assert_true(point_equal(point_step(own.tile, own.facing), host.tile));
    assert_true(occupancy_fits(occupancy, &room));
    occupancy_toggle(occupancy, &room);
    assert_false(occupancy_fits(occupancy, &room));
    assert_true(occupancy_has_floor(occupancy, own.tile) &&
                occupancy_has_floor(occupancy, placement_spot(&room)));
    int area = 0;
    for (int y = -TEMPLATE_LARGEST_SIDE; y <= TEMPLATE_LARGEST_SIDE; y++)
        for (int x = -TEMPLATE_LARGEST_SIDE; x <= TEMPLATE_LARGEST_SIDE; x++)
            area += occupancy_has_floor(occupancy, (Point){host.tile.x + x, host.tile.y + y});
    assert_int_equal(area, template->area);
    occupancy_toggle(occupancy, &room);
}

TEST(any_door_meets_any_side)
{
    Templates *library = shipped_templates();
    Occupancy *occupancy = memory_new(1, sizeof *occupancy);
    for (int i = 0; i < library->count; i++)
        for (int door = 0; door < library->items[i].door_count; door++)
            for (Direction way = NORTH; way < DIRECTION_COUNT; way++)
                check_meeting(occupancy, (Doorway){{OCCUPANCY_MIDDLE + i, OCCUPANCY_MIDDLE}, way},
                              &library->items[i], door);
    Placement outside = {&library->items[0], 0, {OCCUPANCY_SIDE - 1, OCCUPANCY_MIDDLE}};
    assert_false(occupancy_fits(occupancy, &outside));
    free(occupancy);
    free(library);
}

TEST(a_fault_is_named_with_its_place)
{
    const char *const cases[][2] = {
        {"\".^.\", \".x.\"", "row 2, column 2: unknown mark"},
        {"\".^.\", \"..\"", "row 2: has 2 columns"},
        {"\".v.\", \"...\"", "row 1, column 2: the door v faces"},
        {"\"^#.\", \".#.\"", "row 1, column 3: this floor is cut off"},
        {"\"*^*\"", "row 1, column 3: a second *"},
        {"\"...\"", "has no door"},
        {"\"^................\"", "row 1: more than 16 columns"},
        {"7", "row 1: expected text"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        char text[256];
        text_print(text, sizeof text,
                   "{\"format\": \"" TEMPLATES_FORMAT "\", \"version\": 1, \"templates\": "
                   "[{\"name\": \"den\", \"kinds\": [\"normal\"], \"grid\": [%s]}]}",
                   cases[i][0]);
        Error error;
        cJSON *document = json_parse(text, &error);
        REQUIRE_OK(document, error);
        REQUIRE(!templates_from_json(document, &error));
        assert_contains(error.message, "template \"den\"");
        assert_contains(error.message, cases[i][1]);
        cJSON_Delete(document);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_library_has_every_kind),
        cmocka_unit_test(any_door_meets_any_side),
        cmocka_unit_test(a_fault_is_named_with_its_place),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
