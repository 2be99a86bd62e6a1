#include "support/check.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "level/metrics/metrics.h"
#include "level/validate.h"
#include "level/walk.h"
#include "recipes.h"

enum { DEPTHS = 6, ROOMS = 20 };

/* One level for each depth, from the stages' defaults at their full budgets. */
static Level *levels[DEPTHS];
static FloorPlan *plans[DEPTHS];

static int generate_levels(void **state)
{
    (void)state;
    for (int i = 0; i < DEPTHS; i++) {
        levels[i] =
            quick_level("layout.evaluations_per_room=2500 structure.evaluations_per_room=1000", i, i + 1);
        plans[i] = floor_plan_new(levels[i], NULL);
    }
    return 0;
}

static int free_levels(void **state)
{
    (void)state;
    for (int i = 0; i < DEPTHS; i++) {
        floor_plan_free(plans[i]);
        level_free(levels[i]);
    }
    return 0;
}

typedef struct {
    int counts[ENTITY_SHOP + 1];
    int tier, boss_tier;
} Census;

static Census census_of(int index, int room)
{
    Census census = {0};
    const Level *level = levels[index];
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        const Entity *entity = level_entity(level, level->content[tile]);
        if (!entity || (room != NO_ROOM && plans[index]->room_of[tile] != room))
            continue;
        census.counts[entity->kind]++;
        int *tier = entity->kind == ENTITY_BOSS ? &census.boss_tier : &census.tier;
        *tier = int_max(*tier, entity->difficulty);
    }
    return census;
}

TEST(levels_meet_the_sweep)
{
    for (int i = 0; i < DEPTHS; i++) {
        Metrics metrics = level_measure(levels[i]);
        int tiles = level_tile_count(levels[i]);
        assert_true(level_validate(levels[i], NULL));
        assert_int_equal(metrics.rooms, ROOMS);
        assert_true(metrics.smallest_room >= 6 && 100 * metrics.largest_room <= 15 * metrics.floor_tiles);
        assert_in_range(100 * metrics.floor_tiles, 55 * tiles, 85 * tiles);
        assert_int_equal(metrics.key_rounds, 3);
        assert_true(metrics.solution_rooms > ROOMS / 2 && metrics.loops > 0);
    }
}

TEST(outlines_differ)
{
    for (int i = 1; i < DEPTHS; i++) {
        int different = 0;
        for (int tile = 0; tile < level_tile_count(levels[i]); tile++)
            different += !levels[i]->rooms[tile] != !levels[i - 1]->rooms[tile];
        assert_true(different > level_tile_count(levels[i]) / 5);
    }
}

TEST(rooms_are_chunky)
{
    for (int i = 0; i < DEPTHS; i++) {
        for (int tile = 0; tile < level_tile_count(levels[i]); tile++) {
            const int *edges = plans[i]->edges[tile];
            int inside = 0;
            for (Direction way = NORTH; way < DIRECTION_COUNT; way++)
                inside += edges[way] == EDGE_INSIDE;
            assert_true(!levels[i]->rooms[tile] || inside >= 2);
        }
    }
}

TEST(every_key_is_needed_for_the_orb)
{
    for (int i = 0; i < DEPTHS; i++) {
        for (int tile = 0; tile < level_tile_count(levels[i]); tile++) {
            const Entity *entity = level_entity(levels[i], levels[i]->content[tile]);
            if (!entity || entity->kind != ENTITY_KEY)
                continue;
            levels[i]->content[tile] = 0;
            int *rounds = walk_rounds(levels[i], plans[i], WITH_SECRET_DOORS);
            assert_int_equal(rounds[plans[i]->goal_room], NEVER_REACHED);
            free(rounds);
            levels[i]->content[tile] = entity->id;
        }
    }
}

TEST(doorways_are_clear)
{
    for (int i = 0; i < DEPTHS; i++) {
        const Level *level = levels[i];
        for (int tile = 0; tile < level_tile_count(level); tile++) {
            if (!level->doors[tile])
                continue;
            assert_int_equal(level->content[tile], 0);
            for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
                Point near = point_step(point_at_index(tile, level->width), way);
                if (!point_inside(near, level->width, level->height))
                    continue;
                const Entity *entity = level_entity(level, level->content[point_index(near, level->width)]);
                assert_false(entity && entity_is_hostile(entity->kind));
            }
        }
    }
}

TEST(the_start_is_roomy_and_its_neighbours_gentle)
{
    const int easiest[DEPTHS] = {1, 2, 2, 3, 3, 4};
    for (int i = 0; i < DEPTHS; i++) {
        const Room *start = &plans[i]->rooms[plans[i]->start_room];
        assert_true(start->tile_count >= 20);
        for (int j = 0; j < start->link_count; j++) {
            const Link *link = &plans[i]->links[start->links[j]];
            Census beside = census_of(i, link_other_room(link, plans[i]->start_room));
            assert_int_not_equal(link->kind, DOOR_OPEN);
            assert_true(beside.counts[ENTITY_MONSTER] <= 2 && beside.tier <= easiest[i] && !beside.boss_tier);
        }
    }
}

TEST(danger_follows_depth)
{
    const int monsters[DEPTHS] = {14, 16, 19, 21, 24, 26};
    const int hardest[DEPTHS] = {2, 3, 4, 4, 5, 6};
    for (int i = 0; i < DEPTHS; i++) {
        Census all = census_of(i, NO_ROOM);
        assert_int_equal(all.counts[ENTITY_MONSTER], monsters[i]);
        assert_int_equal(all.tier, hardest[i]);
        assert_int_equal(all.counts[ENTITY_BOSS], i == 0 ? 1 : 2);
        assert_true(all.counts[ENTITY_ITEM] == 6 && all.counts[ENTITY_TREASURE] == 2);
        assert_int_equal(census_of(i, plans[i]->goal_room).boss_tier, i + 1);
        assert_true(plans[i]->rooms[plans[i]->goal_room].tile_count >= 30);
    }
}

TEST(keys_are_guarded_dead_ends_rewarded_and_many_rooms_quiet)
{
    for (int i = 0; i < DEPTHS; i++) {
        int quiet = 0;
        for (int room = 0; room < ROOMS; room++) {
            const Census census = census_of(i, room);
            const int *counts = census.counts;
            assert_true(counts[ENTITY_MONSTER] <= 4);
            if (counts[ENTITY_KEY])
                assert_true(counts[ENTITY_BOSS] || counts[ENTITY_MONSTER] >= 2);
            if (plans[i]->rooms[room].link_count == 1 && room != plans[i]->start_room)
                assert_true(counts[ENTITY_KEY] + counts[ENTITY_ORB] + counts[ENTITY_ITEM] +
                            counts[ENTITY_TREASURE]);
            quiet += !counts[ENTITY_MONSTER] && !counts[ENTITY_BOSS];
        }
        assert_true(quiet >= 8);
    }
}

TEST(later_rooms_hold_harder_monsters)
{
    for (int i = 0; i < DEPTHS; i++) {
        int *rounds = walk_rounds(levels[i], plans[i], WITH_SECRET_DOORS);
        int hardest_before_locks = 0;
        int hardest_behind = 0;
        for (int room = 0; room < ROOMS; room++) {
            int *hardest = rounds[room] == 0 ? &hardest_before_locks : &hardest_behind;
            *hardest = int_max(*hardest, census_of(i, room).tier);
        }
        assert_true(hardest_behind > hardest_before_locks);
        free(rounds);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(levels_meet_the_sweep),
        cmocka_unit_test(outlines_differ),
        cmocka_unit_test(rooms_are_chunky),
        cmocka_unit_test(every_key_is_needed_for_the_orb),
        cmocka_unit_test(doorways_are_clear),
        cmocka_unit_test(the_start_is_roomy_and_its_neighbours_gentle),
        cmocka_unit_test(danger_follows_depth),
        cmocka_unit_test(keys_are_guarded_dead_ends_rewarded_and_many_rooms_quiet),
        cmocka_unit_test(later_rooms_hold_harder_monsters),
    };
    return cmocka_run_group_tests(tests, generate_levels, free_levels);
}
