#include "support/check.h"

#include "base/memory.h"
#include "level/metrics/metrics.h"
#include "level/validate.h"
#include "recipes.h"

static Recipe *shipped(const char *name, const char *thrift)
{
    Error error;
    Recipe *recipe = recipe_load(shipped_data(), name, &error);
    REQUIRE_OK(recipe && (!thrift || recipe_set(recipe, thrift, &error)), error);
    return recipe;
}

static int room_at(const Level *level, Point tile)
{
    return point_inside(tile, level->width, level->height) ? level->rooms[point_index(tile, level->width)]
                                                           : 0;
}

/* Keys and the orb may move. */
static const Entity *fixture_at(const Level *level, Point tile)
{
    const Entity *entity = level_entity(level, level->content[point_index(tile, level->width)]);
    return entity && entity->kind != ENTITY_KEY && entity->kind != ENTITY_ORB ? entity : NULL;
}

static void expect_room_kept(const Level *old, int id, const Level *made)
{
    int new_id = 0;
    int area = 0;
    for (int tile = 0; tile < level_tile_count(old); tile++) {
        Point at = point_at_index(tile, old->width);
        if (old->rooms[tile] != id)
            continue;
        new_id = area++ ? new_id : room_at(made, at);
        REQUIRE(new_id > 0 && room_at(made, at) == new_id);
        const Entity *before = fixture_at(old, at);
        const Entity *after = fixture_at(made, at);
        if (!before) {
            assert_true(!after || (after->kind == ENTITY_BOSS && new_id == made->goal_room));
            continue;
        }
        REQUIRE(after && after->kind == before->kind);
        assert_true(after->difficulty == before->difficulty && after->duty == before->duty);
    }
    for (int tile = 0; tile < level_tile_count(made); tile++)
        area -= made->rooms[tile] == new_id;
    assert_int_equal(area, 0);
}

static void expect_variety_around(const Recipe *recipe, const Level *old, const int *pinned, int count)
{
    uint64_t prints[3];
    for (int i = 0; i < COUNT_OF(prints); i++) {
        Error error;
        Level *made =
            generate_from(recipe, &(KeptParts){old, STAGE_LAYOUT, pinned, count}, i % 2, 2, NULL, &error);
        REQUIRE_OK(made && level_validate(made, &error), error);
        for (int j = 0; j < count; j++)
            expect_room_kept(old, pinned[j], made);
        assert_true(kept_parts_count_rooms(made) >= count + 6);
        assert_null(cJSON_GetObjectItem(made->origin, "seed"));
        prints[i] = level_fingerprint(made);
        level_free(made);
    }
    assert_int_not_equal(prints[0], prints[1]);
    assert_int_equal(prints[0], prints[2]);
}

static void paint_diamond(Level *level, Point middle, int id)
{
    for (int tile = 0; tile < level_tile_count(level); tile++)
        if (point_distance(point_at_index(tile, level->width), middle) <= 3)
            level->rooms[tile] = id;
}

static void try_recipe(Recipe *recipe)
{
    assert_true(generate_can_pin(recipe));
    Level *old = level_from(recipe, 1, 2);
    const int rooms[] = {old->goal_room, old->start_room, 5, 9, 5};
    expect_variety_around(recipe, old, rooms, COUNT_OF(rooms));
    const int diamonds[] = {900, 40000};
    paint_diamond(old, (Point){3, 4}, diamonds[0]);
    paint_diamond(old, (Point){old->width - 5, old->height - 4}, diamonds[1]);
    expect_variety_around(recipe, old, diamonds, COUNT_OF(diamonds));
    level_free(old);
    recipe_free(recipe);
}

TEST(a_warren_evolves_around_pinned_rooms)
{
    try_recipe(quick_recipe(""));
}

TEST(a_citadel_evolves_around_pinned_rooms)
{
    try_recipe(shipped("citadel", "generations=120"));
}

TEST(other_layouts_have_them_grafted_in)
{
    try_recipe(shipped("vaults", NULL));
    try_recipe(shipped("caves", NULL));
}

TEST(every_room_may_be_pinned)
{
    Error error;
    Recipe *recipe = quick_recipe("");
    Level *old = level_from(recipe, 2, 1);
    int pinned[20];
    for (int i = 0; i < COUNT_OF(pinned); i++)
        pinned[i] = i + 1;
    Level *made =
        generate_from(recipe, &(KeptParts){old, STAGE_LAYOUT, pinned, COUNT_OF(pinned)}, 1, 1, NULL, &error);
    REQUIRE_OK(made, error);
    for (int i = 0; i < COUNT_OF(pinned); i++)
        expect_room_kept(old, pinned[i], made);
    level_free(made);
    level_free(old);
    recipe_free(recipe);
}

TEST(refusals_say_what_would_work)
{
    Error error;
    Recipe *quest = shipped("quest", NULL);
    Recipe *warren = quick_recipe("");
    Level *level = level_new(9, 9);
    paint_diamond(level, (Point){4, 4}, 1);
    assert_false(generate_can_pin(quest));
    assert_null(generate_from(quest, &(KeptParts){level, STAGE_LAYOUT, (int[]){1}, 1}, 1, 1, NULL, &error));
    assert_contains(error.message, "warren");
    assert_null(generate_from(warren, &(KeptParts){level, STAGE_LAYOUT, (int[]){2}, 1}, 1, 1, NULL, &error));
    assert_contains(error.message, "room 2 is pinned, but no tile");
    level_free(level);
    recipe_free(warren);
    recipe_free(quest);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_warren_evolves_around_pinned_rooms),
        cmocka_unit_test(a_citadel_evolves_around_pinned_rooms),
        cmocka_unit_test(other_layouts_have_them_grafted_in),
        cmocka_unit_test(every_room_may_be_pinned),
        cmocka_unit_test(refusals_say_what_would_work),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
