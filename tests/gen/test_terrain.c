#include "support/check.h"

#include "base/memory.h"
#include "gen/terrain/site.h"
#include "gen/terrain/terrain_stages.h"
#include "level/validate.h"
#include "recipes.h"

#include <string.h>

static const char *const RECIPES[] = {"blocks", "burrow", "caves", "citadel", "crypt", "labyrinth",
                                      "mimic",  "mines",  "quest", "vaults",  "warren"};

static Recipe *campaign_recipe(const char *name)
{
    Error error;
    Recipe *recipe = recipe_load(shipped_data(), name, &error);
    REQUIRE_OK(recipe, error);
    Recipe *campaign = recipe_for_campaign(recipe);
    recipe_free(recipe);
    return campaign;
}

static const char *kind_at(const Level *level, int tile)
{
    const TerrainEntry *entry = level_terrain_kind(level, level->terrain[tile]);
    return entry ? entry->kind : "";
}

static bool is_free_in(const Level *level, int room, Point at)
{
    return point_inside(at, level->width, level->height) &&
           level->rooms[point_index(at, level->width)] == room &&
           level_walk_at(level, point_index(at, level->width)) == WALK_FREE;
}

TEST(the_stage_changes_nothing_else)
{
    for (int i = 0; i < COUNT_OF(RECIPES); i++) {
        Recipe *recipe = hurried_recipe(RECIPES[i]);
        Level *laid = level_from(recipe, 3, 2);
        REQUIRE(recipe_choose_stage(recipe, &TERRAIN_BARE, NULL));
        Level *bare = level_from(recipe, 3, 2);
        assert_int_equal(level_fingerprint(laid), level_fingerprint(bare));
        assert_true(level_has_terrain(laid) && !level_has_terrain(bare));
        assert_null(cJSON_GetObjectItem(cJSON_GetObjectItem(bare->origin, "parameters"), "terrain"));
        level_free(bare);
        level_free(laid);
        recipe_free(recipe);
    }
}

static void assert_doors_have_space(const Level *level, const Room *room)
{
    for (int i = 0; i < room->tile_count; i++) {
        if (!level->doors[point_index(room->tiles[i], level->width)])
            continue;
        int floor = 0;
        int free_tiles = 0;
        for (int near = 0; near < room->tile_count; near++) {
            bool is_near = point_distance(room->tiles[i], room->tiles[near]) <= 4;
            floor += is_near;
            free_tiles += is_near && is_free_in(level, room->id, room->tiles[near]);
        }
        assert_true(free_tiles >= LANDING_TILES || floor < 2 * LANDING_TILES);
    }
}

/* Returns the kinds that the room has: bit i for Material i. */
static unsigned assert_fit_for_a_fight(const Level *level, const Room *room)
{
    unsigned kinds = 0;
    int covered = 0;
    int chasms = 0;
    int pushes = 0;
    for (int i = 0; i < room->tile_count; i++) {
        Point at = room->tiles[i];
        const char *kind = kind_at(level, point_index(at, level->width));
        for (Material material = GRASS; material < MATERIAL_COUNT; material++)
            kinds |= (unsigned)(strcmp(kind, MATERIAL_NAMES[material]) == 0) << material;
        covered += kind[0] != '\0';
        chasms += strcmp(kind, "chasm") == 0;
        for (Direction way = NORTH; !is_free_in(level, room->id, at) && way < DIRECTION_COUNT; way++)
            pushes += is_free_in(level, room->id, point_step(at, way)) &&
                      is_free_in(level, room->id, point_step(point_step(at, way), way));
    }
    assert_in_range(100 * covered / room->tile_count, 8, 38);
    assert_in_range(chasms, 0, 8);
    assert_true(pushes > 0);
    assert_doors_have_space(level, room);
    return kinds;
}

TEST(campaign_floors_have_large_rooms_with_places_of_their_own)
{
    unsigned signatures[COUNT_OF(RECIPES)] = {0};
    unsigned all = 0;
    for (int i = 0; i < COUNT_OF(RECIPES); i++) {
        Recipe *recipe = campaign_recipe(RECIPES[i]);
        for (int seed = 1; seed <= 5; seed++) {
            Level *level = level_from(recipe, seed, 1);
            FloorPlan *plan = floor_plan_new(level, NULL);
            int large = 0;
            unsigned kinds = 0;
            for (const Room *room = plan->rooms; room < plan->rooms + plan->room_count; room++) {
                for (int tile = 0; room->id == level->start_room && tile < room->tile_count; tile++)
                    assert_int_equal(level->terrain[point_index(room->tiles[tile], level->width)], 0);
                if (room->id == level->start_room || room->tile_count < 36)
                    continue;
                large++;
                kinds |= assert_fit_for_a_fight(level, room);
            }
            assert_in_range(large, 6, 18);
            assert_in_range(plan->key_count, 1, 2);
            assert_true(plan->rooms[plan->goal_room].tile_count >= 36);
            assert_true(kinds >> ROCKFALL != 0);
            signatures[i] |= kinds;
            floor_plan_free(plan);
            level_free(level);
        }
        for (int other = 0; other < i; other++)
            assert_int_not_equal(signatures[other], signatures[i]);
        all |= signatures[i];
        recipe_free(recipe);
    }
    assert_int_equal(all, (1U << MATERIAL_COUNT) - (1U << GRASS));
}

/* A second attempt would change the rooms, so the stage must never be the cause of one. */
TEST(every_place_is_valid_at_the_first_attempt_at_any_setting)
{
    const char *names[] = {"caves", "vaults"};
    for (int i = 0; i < 120; i++) {
        Recipe *recipe = i % 4 < 2 ? hurried_recipe(names[i % 2]) : campaign_recipe(names[i % 2]);
        REQUIRE(recipe_choose_stage(recipe, &TERRAIN_BARE, NULL));
        Level *bare = level_from(recipe, i, 1);
        REQUIRE(recipe_choose_stage(recipe, &TERRAIN_PLACES, NULL));
        REQUIRE(recipe_set(recipe, i % 3 ? "cover_share=0.5" : "cover_share=0.1", NULL));
        REQUIRE(recipe_set(recipe, "fight_tiles=16", NULL) && recipe_set(recipe, "chasm_share=1", NULL));
        Level *laid = level_from(recipe, i, 1);
        assert_int_equal(level_fingerprint(laid), level_fingerprint(bare));
        level_free(laid);
        level_free(bare);
        recipe_free(recipe);
    }
}

static int room_with_obstacles(const Level *level)
{
    for (int tile = 0; tile < level_tile_count(level); tile++)
        if (level_walk_at(level, tile) != WALK_FREE && level->rooms[tile] != level->goal_room)
            return level->rooms[tile];
    fail();
    return 0;
}

static int count_changes(const Level *old, const Level *made, int room, bool inside)
{
    int count = 0;
    for (int tile = 0; tile < level_tile_count(old); tile++)
        count += (old->rooms[tile] == room) == inside && old->rooms[tile] &&
                 strcmp(kind_at(old, tile),
                        kind_at(made, point_index(point_at_index(tile, old->width), made->width))) != 0;
    return count;
}

TEST(a_pinned_room_keeps_its_terrain_from_every_stage_on)
{
    const char *names[] = {"vaults", "warren", "caves", "citadel"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        Recipe *recipe = hurried_recipe(names[i]);
        Level *old = level_from(recipe, 4, 1);
        int room = room_with_obstacles(old);
        for (StageKind first = STAGE_LAYOUT; first < STAGE_KIND_COUNT; first++) {
            Error error;
            Level *made = generate_from(recipe, &(KeptParts){old, first, &room, 1}, 9, 1, NULL, &error);
            REQUIRE_OK(made, error);
            assert_int_equal(count_changes(old, made, room, true), 0);
            assert_true(first == STAGE_LAYOUT || count_changes(old, made, room, false) > 0);
            assert_true(first != STAGE_TERRAIN || level_fingerprint(made) == level_fingerprint(old));
            level_free(made);
        }
        level_free(old);
        recipe_free(recipe);
    }
}

TEST(painted_terrain_stays_unless_it_bars_the_way)
{
    Recipe *recipe = campaign_recipe("blocks");
    Level *old = level_from(recipe, 1, 1);
    int room = room_with_obstacles(old);
    for (TerrainWalk walk = WALK_FREE; walk <= WALK_HURTS; walk++) {
        for (int tile = 0; tile < level_tile_count(old); tile++)
            if (old->rooms[tile] == room)
                old->terrain[tile] = level_terrain_id_by_hand(old, walk == WALK_FREE ? "ash" : "fire", walk);
        for (StageKind first = STAGE_STRUCTURE + walk; first < STAGE_KIND_COUNT; first++) {
            Error error;
            Level *made =
                generate_from(recipe, &(KeptParts){.level = old, .first = first}, 9, 1, NULL, &error);
            REQUIRE_OK(made, error);
            assert_int_equal(count_changes(old, made, room, true) == 0, walk == WALK_FREE);
            level_free(made);
        }
    }
    level_free(old);
    recipe_free(recipe);
}

static Recipe *with_campaign(const char *overrides, Error *error)
{
    Recipe *plain = quick_recipe("width=40 items=9");
    cJSON *document = recipe_to_json(plain);
    cJSON_AddItemToObject(document, "campaign", json_parse(overrides, NULL));
    Recipe *recipe = recipe_from_json(document, shipped_data(), error);
    cJSON_Delete(document);
    recipe_free(plain);
    return recipe;
}

static int value_of(const Recipe *recipe, StageKind kind, const char *name)
{
    return parameter_get(parameters_find(recipe_stage(recipe, kind)->parameters, name),
                         recipe_settings(recipe, kind));
}

TEST(campaign_overrides_apply_to_a_clone_and_are_saved)
{
    Error error;
    Recipe *recipe = with_campaign(
        "{\"layout\": {\"rooms\": 9}, \"populate\": {\"stage\": \"paced\", \"treasures\": 1}}", &error);
    REQUIRE_OK(recipe && recipe_set(recipe, "height=30", &error), error);
    Recipe *campaign = recipe_for_campaign(recipe);
    assert_int_equal(value_of(recipe, STAGE_LAYOUT, "rooms"), 20);
    assert_int_equal(value_of(campaign, STAGE_LAYOUT, "rooms"), 9);
    assert_int_equal(value_of(campaign, STAGE_LAYOUT, "width"), 40);
    assert_int_equal(value_of(campaign, STAGE_LAYOUT, "height"), 30);
    assert_string_equal(recipe_stage(campaign, STAGE_POPULATE)->name, "paced");
    assert_int_equal(value_of(campaign, STAGE_POPULATE, "treasures"), 1);
    assert_int_equal(value_of(campaign, STAGE_POPULATE, "items"), 6);
    recipe_free(campaign);

    /* The overrides of a layout that is gone would keep the file from loading. */
    REQUIRE(recipe_choose_stage(recipe, stage_find(STAGE_LAYOUT, "bsp", NULL), NULL));
    cJSON *document = recipe_to_json(recipe);
    Recipe *saved = recipe_from_json(document, shipped_data(), &error);
    REQUIRE_OK(saved, error);
    campaign = recipe_for_campaign(saved);
    assert_string_equal(recipe_stage(campaign, STAGE_LAYOUT)->name, "bsp");
    assert_string_equal(recipe_stage(campaign, STAGE_POPULATE)->name, "paced");
    recipe_free(campaign);
    recipe_free(saved);
    cJSON_Delete(document);
    recipe_free(recipe);
}

TEST(bad_overrides_are_refused_with_their_place)
{
    const char *cases[][2] = {
        {"[]", "campaign: expected an object"},
        {"{\"layuot\": {}}", "\"layout\""},
        {"{\"layout\": 3}", "campaign: layout: expected an object"},
        {"{\"layout\": {\"rooms\": 1}}", "campaign: layout: rooms: expected a whole number from 5"},
        {"{\"populate\": {\"stage\": \"paced\", \"traps\": 1}}",
         "campaign: populate: unknown parameter \"traps\""},
        {"{\"populate\": {\"weights\": \"lost.json\"}}", "lost.json"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Error error;
        assert_null(with_campaign(cases[i][0], &error));
        assert_contains(error.message, cases[i][1]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_stage_changes_nothing_else),
        cmocka_unit_test(campaign_floors_have_large_rooms_with_places_of_their_own),
        cmocka_unit_test(every_place_is_valid_at_the_first_attempt_at_any_setting),
        cmocka_unit_test(a_pinned_room_keeps_its_terrain_from_every_stage_on),
        cmocka_unit_test(painted_terrain_stays_unless_it_bars_the_way),
        cmocka_unit_test(campaign_overrides_apply_to_a_clone_and_are_saved),
        cmocka_unit_test(bad_overrides_are_refused_with_their_place),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
