#include "support/check.h"

#include "base/memory.h"
#include "level/metrics/metrics.h"
#include "level/validate.h"
#include "recipes.h"

#include <string.h>

static Recipe *shipped(const char *name)
{
    Error error;
    Recipe *recipe = recipe_load(shipped_data(), name, &error);
    REQUIRE_OK(recipe, error);
    return recipe;
}

static Level *remake(const Recipe *recipe, const Level *level, StageKind first, uint64_t seed)
{
    Error error;
    Level *made = generate_from(recipe, &(KeptParts){.level = level, .first = first}, seed, 2, NULL, &error);
    REQUIRE_OK(made, error);
    REQUIRE_OK(level_validate(made, &error), error);
    return made;
}

static void expect_refusal(const Level *level, StageKind first, const char *part)
{
    Error error;
    Recipe *recipe = quick_recipe("");
    assert_null(generate_from(recipe, &(KeptParts){.level = level, .first = first}, 1, 1, NULL, &error));
    assert_contains(error.message, part);
    recipe_free(recipe);
}

static bool same_tiles(const Level *level, const int32_t *tiles, const int32_t *others)
{
    return memcmp(tiles, others, level_tile_count(level) * sizeof *tiles) == 0;
}

static int kind_at(const Level *level, int tile)
{
    const Entity *entity = level_entity(level, level->content[tile]);
    return entity ? (int)entity->kind : -1;
}

/* Square rooms of six by six, with ids far apart and no doors. */
static Level *painted_grid(int columns, int rows)
{
    Level *level = level_new(6 * columns, 6 * rows);
    for (int tile = 0; tile < level_tile_count(level); tile++)
        level->rooms[tile] = 7 + 100 * (tile / level->width / 6 * columns + tile % level->width / 6);
    return level;
}

TEST(a_new_structure_keeps_the_rooms)
{
    const char *const names[] = {"vaults", "caves", "quest"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        Recipe *recipe = shipped(names[i]);
        Level *old = level_from(recipe, 3, 2);
        Level *made = remake(recipe, old, STAGE_STRUCTURE, 4);
        assert_true(same_tiles(old, old->rooms, made->rooms));
        assert_int_not_equal(old->start_room, made->start_room);
        assert_true(level_measure(made).locks > 0 && level_measure(made).monsters > 0);
        assert_null(cJSON_GetObjectItem(made->extra, "mission"));
        assert_null(cJSON_GetObjectItem(made->origin, "seed"));
        assert_non_null(cJSON_GetObjectItem(made->origin, "regenerated"));
        level_free(made);
        level_free(old);
        recipe_free(recipe);
    }
}

static int count_keys_in_same_rooms(const Level *level, const Level *other)
{
    int count = 0;
    for (int tile = 0; tile < level_tile_count(level); tile++)
        for (int place = 0; kind_at(level, tile) == ENTITY_KEY && place < level_tile_count(other); place++)
            count += kind_at(other, place) == ENTITY_KEY && other->rooms[place] == level->rooms[tile];
    return count;
}

TEST(a_new_structure_moves_the_lair_and_the_keys)
{
    const char *const names[] = {"warren", "vaults", "caves", "crypt"};
    enum { PRESSES = 10 };
    for (int i = 0; i < COUNT_OF(names); i++) {
        Recipe *recipe = hurried_recipe(names[i]);
        Level *level = level_from(recipe, 3, 2);
        int lairs_left = 0;
        int keys_left = 0;
        int keys = 0;
        for (int seed = 0; seed < PRESSES; seed++) {
            Level *next = remake(recipe, level, STAGE_STRUCTURE, seed);
            lairs_left += next->goal_room == level->goal_room;
            keys_left += count_keys_in_same_rooms(level, next);
            keys += level_measure(next).keys;
            level_free(level);
            level = next;
        }
        assert_in_range(lairs_left, 0, 1);
        assert_in_range(keys_left, 0, keys / 5);
        level_free(level);
        recipe_free(recipe);
    }
}

TEST(a_cave_gathers_no_walls_from_structure_to_structure)
{
    Recipe *recipe = shipped("caves");
    Level *level = level_from(recipe, 1, 2);
    int loops = level_measure(level).loops;
    for (int seed = 0; seed < 4; seed++) {
        Level *next = remake(recipe, level, STAGE_STRUCTURE, seed);
        level_free(level);
        level = next;
        Metrics metrics = level_measure(level);
        assert_int_equal(metrics.loops, loops);
        assert_int_equal(metrics.doors, metrics.locks);
    }
    level_free(level);
    recipe_free(recipe);
}

TEST(a_new_population_keeps_the_structure_and_the_mission)
{
    Recipe *recipe = shipped("quest");
    Level *old = level_from(recipe, 5, 2);
    Level *made = remake(recipe, old, STAGE_POPULATE, 6);
    assert_true(same_tiles(old, old->rooms, made->rooms) && same_tiles(old, old->doors, made->doors));
    assert_false(same_tiles(old, old->content, made->content));
    for (int tile = 0; tile < level_tile_count(old); tile++) {
        int kind = kind_at(old, tile);
        if (kind == ENTITY_KEY || kind == ENTITY_ORB || kind == ENTITY_SHOP || kind == ENTITY_TREASURE)
            assert_int_equal(kind_at(made, tile), kind);
    }
    assert_true(cJSON_Compare(old->extra, made->extra, true));
    /* Nothing of one population is left in the next. */
    Level *back = remake(recipe, made, STAGE_POPULATE, 5);
    assert_true(same_tiles(old, old->content, back->content));
    level_free(back);
    level_free(made);
    level_free(old);
    recipe_free(recipe);
}

TEST(painted_rooms_become_a_level)
{
    Recipe *recipe = quick_recipe("");
    Level *painted = painted_grid(4, 4);
    level_add_open_border(painted, 7, 1507); /* they do not touch */
    level_add_open_border(painted, 8, -1);
    painted->doors[0] = painted->content[1] = 99;
    Level *made = remake(recipe, painted, STAGE_STRUCTURE, 1);
    assert_int_equal(level_measure(made).rooms, 16);
    level_free(made);
    level_free(painted);
    recipe_free(recipe);
}

TEST(faults_are_named_with_their_remedy)
{
    Level *level = painted_grid(3, 1);
    expect_refusal(level, STAGE_STRUCTURE, "lower branches");
    expect_refusal(level, STAGE_POPULATE, "make a new structure");
    for (int y = 0; y < level->height; y++)
        level->rooms[y * level->width + 12] = 0;
    expect_refusal(level, STAGE_STRUCTURE, "room 207 at row 1, column 14 is cut off from room 7");
    level->rooms[17] = 7;
    expect_refusal(level, STAGE_STRUCTURE, "room 7 is split");
    memset(level->rooms, 0, level_tile_count(level) * sizeof *level->rooms);
    expect_refusal(level, STAGE_POPULATE, "no rooms");
    level_free(level);
}

static Level *scribble(Random *random)
{
    int width = random_between(random, 1, 30);
    Level *level = level_new(width, random_between(random, 1, 24));
    level_add_entity(level, 3, ENTITY_ORB);
    level_add_entity(level, 70, (EntityKind)random_below(random, ENTITY_SHOP + 1));
    for (int stroke = random_below(random, 14); stroke >= 0; stroke--) {
        Point middle = point_at_index(random_below(random, level_tile_count(level)), width);
        int reach = random_below(random, 9);
        for (int tile = 0; tile < level_tile_count(level); tile++)
            if (!level->rooms[tile] && point_distance(point_at_index(tile, width), middle) <= reach)
                level->rooms[tile] = 1 + 3 * stroke;
        level->content[point_index(middle, width)] = stroke ? 70 : 3;
        level->start_room = level->goal_room;
        level->goal_room = level->rooms[point_index(middle, width)];
        level_add_open_border(level, level->start_room ? level->start_room : 1, level->goal_room);
    }
    return level;
}

TEST(any_scribble_gives_a_level_or_a_message)
{
    Recipe *recipes[] = {quick_recipe("layout.evaluations_per_room=100 branches=1"), shipped("citadel")};
    REQUIRE(recipe_set(recipes[1], "generations=10", NULL));
    Random random = {1};
    int made = 0;
    for (int i = 0; i < 80; i++) {
        Error error = {""};
        Level *level = scribble(&random);
        KeptParts kept_parts = {level, (StageKind)(i % STAGE_KIND_COUNT), &level->goal_room, 1};
        Level *next = generate_from(recipes[i / STAGE_KIND_COUNT % 2], &kept_parts, i, 1, NULL, &error);
        REQUIRE_OK(next ? level_validate(next, &error) : error.message[0] != 0, error);
        made += next != NULL;
        level_free(next);
        level_free(level);
    }
    assert_in_range(made, 15, 55);
    recipe_free(recipes[0]);
    recipe_free(recipes[1]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_new_structure_moves_the_lair_and_the_keys),
        cmocka_unit_test(a_new_structure_keeps_the_rooms),
        cmocka_unit_test(a_cave_gathers_no_walls_from_structure_to_structure),
        cmocka_unit_test(a_new_population_keeps_the_structure_and_the_mission),
        cmocka_unit_test(painted_rooms_become_a_level),
        cmocka_unit_test(faults_are_named_with_their_remedy),
        cmocka_unit_test(any_scribble_gives_a_level_or_a_message),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
