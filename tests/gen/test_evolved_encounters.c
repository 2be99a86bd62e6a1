#include "support/check.h"

#include "base/memory.h"
#include "base/search.h"
#include "gen/geometry/spots.h"
#include "gen/populate/evolved_encounters.h"
#include "gen/populate/volume_weights.h"
#include "level/validate.h"
#include "recipes.h"

enum { SEEDS = 6, DEEP = 5 };

static const Entity *entity_at(const Level *level, Point tile)
{
    return level_entity(level, level->content[point_index(tile, level->width)]);
}

static bool is_hazard(const Level *level, Point tile)
{
    const Entity *entity = entity_at(level, tile);
    return entity && (entity->kind == ENTITY_TRAP || entity->kind == ENTITY_SHOP);
}

static bool is_safe(const void *level, Point tile)
{
    return !is_hazard(level, tile);
}

static void assert_hazards_can_be_skirted(const Level *level, const FloorPlan *plan)
{
    MazeCell *cells = memory_new(level_tile_count(level), sizeof *cells);
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        assert_false(level->doors[tile] && is_hazard(level, point_at_index(tile, level->width)));
        for (Direction way = NORTH; way < DIRECTION_COUNT; way++)
            cells[tile] |= (MazeCell)((plan->edges[tile][way] == EDGE_INSIDE) << way);
    }
    Search search = {0};
    for (int i = 0; i < plan->room_count; i++) {
        const Room *room = &plan->rooms[i];
        Point start = room->tiles[is_hazard(level, room->tiles[0])];
        search_flood(&search, (Maze){level->width, level->height, .cells = cells}, start, SEARCH_ANY_DISTANCE,
                     is_safe, level);
        assert_int_equal(search.reached_count, room->tile_count);
    }
    search_free(&search);
    free(cells);
}

static int count_in(Level *level, EntityKind kind)
{
    FloorPlan *plan = floor_plan_new(level, NULL);
    int count = spots_count_all(&(Spots){level, plan, NULL}, kind);
    floor_plan_free(plan);
    return count;
}

TEST(traps_and_wares_never_bar_the_way)
{
    for (int seed = 0; seed < SEEDS; seed++) {
        Level *level = quick_level("traps=40 shop_chance=1", seed, DEEP);
        FloorPlan *plan = floor_plan_new(level, NULL);
        const Spots spots = {level, plan, NULL};
        assert_hazards_can_be_skirted(level, plan);
        assert_true(spots_count_all(&spots, ENTITY_TRAP) >= 4);
        assert_int_equal(spots_count_all(&spots, ENTITY_SHOP), 2);
        for (int room = 0; room < plan->room_count; room++) {
            int foes = spots_count(&spots, room, ENTITY_MONSTER) + spots_count(&spots, room, ENTITY_BOSS);
            int traps = spots_count(&spots, room, ENTITY_TRAP);
            assert_false(spots_count(&spots, room, ENTITY_SHOP) && foes + traps > 0);
            assert_true(traps == 0 || foes + spots_count(&spots, room, ENTITY_TREASURE) > 0);
            assert_true(traps + spots_count(&spots, room, ENTITY_MONSTER) <= 6);
        }
        floor_plan_free(plan);
        level_free(level);
    }
}

TEST(traps_and_shops_follow_depth)
{
    int shallow = 0;
    int deep = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
        Level *first = quick_level("shop_chance=1", seed, 1);
        Level *later = quick_level("shop_chance=0", seed, DEEP);
        assert_int_equal(count_in(first, ENTITY_SHOP) + count_in(later, ENTITY_SHOP), 0);
        assert_in_range(count_in(first, ENTITY_TRAP), 0, 3);
        shallow += count_in(first, ENTITY_TRAP);
        deep += count_in(later, ENTITY_TRAP);
        level_free(first);
        level_free(later);
    }
    assert_true(shallow > 0 && deep > shallow);
}

TEST(large_fights_are_mixed_and_keys_have_guards)
{
    int duties[DUTY_PATROL + 1] = {0};
    for (int seed = 0; seed < SEEDS; seed++) {
        Level *level = quick_level("", seed, DEEP);
        FloorPlan *plan = floor_plan_new(level, NULL);
        for (int room = 0; room < plan->room_count; room++) {
            int first = 0;
            int others = 0;
            int guards = 0;
            for (int i = 0; i < plan->rooms[room].tile_count; i++) {
                const Entity *entity = entity_at(level, plan->rooms[room].tiles[i]);
                if (!entity || entity->kind != ENTITY_MONSTER)
                    continue;
                first = first ? first : entity->id;
                others += entity->id != first;
                guards += entity->duty == DUTY_GUARD;
                duties[entity->duty]++;
            }
            const Spots spots = {level, plan, NULL};
            int monsters = spots_count(&spots, room, ENTITY_MONSTER);
            assert_int_equal(others > 0, monsters >= 3);
            assert_true(guards > 0 || monsters == 0 || !spots_count(&spots, room, ENTITY_KEY));
        }
        floor_plan_free(plan);
        level_free(level);
    }
    assert_true(duties[DUTY_ROAMER] > 0 && duties[DUTY_GUARD] > 0 && duties[DUTY_PATROL] > 0);
}

/* A finished floor without its monsters stands for one that a layout has furnished. */
TEST(what_is_already_placed_stays_and_counts)
{
    Level *before = quick_level("shop_chance=1", 1, DEEP);
    int monsters = count_in(before, ENTITY_MONSTER);
    for (int tile = 0; tile < level_tile_count(before); tile++)
        if (before->content[tile] && level_entity(before, before->content[tile])->kind == ENTITY_MONSTER)
            before->content[tile] = 0;
    Error error;
    void *settings = stage_new_settings(&EVOLVED_ENCOUNTERS);
    REQUIRE_OK(parameters_set(EVOLVED_ENCOUNTERS.parameters, settings, "shop_chance=1", &error), error);
    EncounterWeights *weights = encounter_weights_load(shipped_data(), ENCOUNTERS_USUAL_FILE, &error);
    Draft draft = {.level = level_clone(before), .depth = DEEP, .random = {7}, .loaded = weights};
    REQUIRE_OK(weights && EVOLVED_ENCOUNTERS.run(settings, &draft, &error) &&
                   level_validate(draft.level, &error),
               error);
    for (int tile = 0; tile < level_tile_count(before); tile++)
        assert_true(!before->content[tile] || draft.level->content[tile] == before->content[tile]);
    assert_int_equal(count_in(draft.level, ENTITY_MONSTER), monsters);
    for (EntityKind kind = ENTITY_BOSS; kind <= ENTITY_SHOP; kind++)
        assert_int_equal(count_in(draft.level, kind), count_in(before, kind));
    level_free(draft.level);
    level_free(before);
    free(weights);
    free(settings);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(traps_and_wares_never_bar_the_way),
        cmocka_unit_test(traps_and_shops_follow_depth),
        cmocka_unit_test(large_fights_are_mixed_and_keys_have_guards),
        cmocka_unit_test(what_is_already_placed_stays_and_counts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
