/* Both structure stages, and `paced`, on drawn layouts. */
#include "support/check.h"

#include "base/memory.h"
#include "gen/geometry/room_space.h"
#include "gen/populate/paced.h"
#include "gen/structure/evolved_branches.h"
#include "gen/structure/tree_branches.h"
#include "level/validate.h"
#include "level/walk.h"

#include <string.h>

static const Stage *const STRUCTURES[] = {&TREE_BRANCHES, &EVOLVED_BRANCHES};

/* A letter is a room. A ring of caverns and corridors, with wide cuts at a|b, d|e and k|l. */
static const char *const CAVE[] = {
    "aaaaabbbbb....dddddeeeee.....ggggg", "aaaaabbbbbccccdddddeeeeefffffggggg",
    "aaaaabbbbb....dddddeeeee.....ggggg", "aaaaabbbbb....dddddeeeee.....ggggg",
    "aaaaabbbbb....dddddeeeee.....ggggg", "..h..................i............",
    "..h..................i............", "kkkkklllll....nnnnn..i.......ppppp",
    "kkkkklllll....nnnnniii.......ppppp", "kkkkklllllmmmmnnnnn..........ppppp",
    "kkkkklllll....nnnnnjjjjjoooooppppp", "kkkkklllll....nnnnn..........ppppp",
};

/* One path, so that locks can only come one behind the other. */
static const char *const GALLERY[] = {
    "aaaa..bbbb..cccc..dddd..eeee..ffff",
    "aaaaaabbbbbbccccccddddddeeeeeeffff",
    "aaaa..bbbb..cccc..dddd..eeee..ffff",
    "aaaa..bbbb..cccc..dddd..eeee..ffff",
};

/* Every two rooms that touch have an open border. */
static Level *drawn(const char *const *rows, int height)
{
    enum { LETTERS = 27 };
    Level *level = level_new((int)strlen(rows[0]), height);
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        char letter = rows[tile / level->width][tile % level->width];
        level->rooms[tile] = letter == '.' ? 0 : letter - 'a' + 1;
    }
    bool listed[LETTERS][LETTERS] = {{false}};
    for (int i = 0; i < 2 * level_tile_count(level); i++) {
        Point next = point_step(point_at_index(i / 2, level->width), i % 2 ? SOUTH : EAST);
        int id = level->rooms[i / 2];
        int other =
            point_inside(next, level->width, height) ? level->rooms[point_index(next, level->width)] : 0;
        if (id && other && id != other && !listed[id][other])
            level_add_open_border(level, id, other);
        listed[id][other] = listed[other][id] = true;
    }
    return level;
}

static Level *walled_grid(int columns, int rows)
{
    Level *level = level_new(5 * columns, 5 * rows);
    for (int tile = 0; tile < level_tile_count(level); tile++)
        level->rooms[tile] = tile / level->width / 5 * columns + tile % level->width / 5 + 1;
    return level;
}

static bool run_stage(const Stage *stage, const char *assignment, Level *level, int seed, Error *error)
{
    void *settings = stage_new_settings(stage);
    if (stage == &EVOLVED_BRANCHES)
        assert_true(parameters_set(stage->parameters, settings, "evaluations_per_room=100", error));
    assert_true(parameters_set(stage->parameters, settings, assignment, error));
    Draft draft = {.level = level, .depth = 4, .random = random_split(seed, stage->name, 0)};
    bool done = stage->run(settings, &draft, error);
    free(settings);
    return done;
}

/* Returns the plan of the finished level. */
static FloorPlan *place_contents(const Stage *structure, Level *level, int seed)
{
    Error error;
    REQUIRE_OK(run_stage(structure, "branches=3", level, seed, &error), error);
    REQUIRE_OK(run_stage(&PACED, "items=6", level, seed, &error), error);
    REQUIRE_OK(level_validate(level, &error), error);
    FloorPlan *plan = floor_plan_new(level, &error);
    REQUIRE(plan);
    return plan;
}

static void assert_every_key_needed(Level *level, const FloorPlan *plan)
{
    int keys = 0;
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        const Entity *entity = level_entity(level, level->content[tile]);
        if (!entity || entity->kind != ENTITY_KEY)
            continue;
        level->content[tile] = 0;
        int *rounds = walk_rounds(level, plan, WITH_SECRET_DOORS);
        assert_int_equal(rounds[plan->goal_room], NEVER_REACHED);
        free(rounds);
        level->content[tile] = entity->id;
        keys++;
    }
    assert_int_equal(keys, 3);
}

static void assert_well_populated(const Level *level, const FloorPlan *plan)
{
    int hostiles = 0;
    const Room *start = &plan->rooms[plan->start_room];
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        const Entity *entity = level_entity(level, level->content[tile]);
        if (!entity)
            continue;
        assert_int_equal(plan->rooms[plan->room_of[tile]].tile_count, 25);
        hostiles += entity_is_hostile(entity->kind);
        for (int i = 0; entity_is_hostile(entity->kind) && i < start->link_count; i++) {
            const Link *link = &plan->links[start->links[i]];
            assert_false(link->kind == DOOR_OPEN &&
                         link_other_room(link, plan->start_room) == plan->room_of[tile]);
        }
    }
    assert_true(hostiles >= 6);
}

TEST(no_corridor_ends_at_a_blank_wall_or_a_lock_without_a_key)
{
    for (int seed = 0; seed < 20; seed++) {
        Level *level = drawn(CAVE, COUNT_OF(CAVE));
        level->open_border_count = 0;
        FloorPlan *plan = place_contents(STRUCTURES[seed % 2], level, seed);
        for (int room = 0; room < plan->room_count; room++)
            assert_true(plan->rooms[room].tile_count == 25 || plan->rooms[room].link_count == 2);
        for (int i = 0; i < level->door_kind_count; i++)
            assert_non_null(strstr("red blue gold", level->door_kinds[i].key));
        floor_plan_free(plan);
        level_free(level);
    }
}

TEST(a_cave_keeps_its_borders_and_is_locked_at_its_necks)
{
    for (int seed = 0; seed < 30; seed++) {
        Level *level = drawn(CAVE, COUNT_OF(CAVE));
        int borders = level->open_border_count;
        FloorPlan *plan = place_contents(STRUCTURES[seed % 2], level, seed);
        assert_int_equal(plan->link_count, borders);
        for (int i = 0; i < plan->link_count; i++) {
            const Link *link = &plan->links[i];
            bool is_wide =
                plan->rooms[link->rooms[0]].tile_count + plan->rooms[link->rooms[1]].tile_count == 50;
            assert_true(link->is_border || (link->kind == DOOR_LOCKED && !is_wide));
        }
        assert_every_key_needed(level, plan);
        assert_well_populated(level, plan);
        floor_plan_free(plan);
        level_free(level);
    }
}

TEST(a_single_path_gets_its_locks_in_series)
{
    for (int seed = 0; seed < 10; seed++) {
        Level *level = drawn(GALLERY, COUNT_OF(GALLERY));
        FloorPlan *plan = place_contents(STRUCTURES[seed % 2], level, seed);
        assert_every_key_needed(level, plan);
        floor_plan_free(plan);
        level_free(level);
    }
}

TEST(too_many_branches_are_refused_by_name)
{
    for (int i = 0; i < COUNT_OF(STRUCTURES); i++) {
        Level *level = drawn(GALLERY, COUNT_OF(GALLERY));
        Error error;
        assert_false(run_stage(STRUCTURES[i], "branches=5", level, 1, &error));
        assert_non_null(strstr(error.message, "branches: found no place for 5"));
        level_free(level);
    }
}

TEST(tree_branches_keep_loops_on_small_and_large_maps)
{
    for (int seed = 0; seed < 10; seed++) {
        Level *level = seed ? walled_grid(5, 4) : walled_grid(20, 20);
        FloorPlan *plan = place_contents(&TREE_BRANCHES, level, seed);
        assert_every_key_needed(level, plan);
        assert_true(plan->link_count >= plan->room_count);
        floor_plan_free(plan);
        level_free(level);
    }
}

TEST(a_pillar_leaves_elbow_room_and_a_corridor_has_none)
{
    static const char *const ROWS[] = {"aaa...", "a.aaaa", "aaa..."};
    Level *level = drawn(ROWS, COUNT_OF(ROWS));
    for (int tile = 0; tile < level_tile_count(level); tile++)
        assert_int_equal(tile_has_space(level, point_at_index(tile, level->width)),
                         level->rooms[tile] && tile % level->width < 3);
    level_free(level);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_corridor_ends_at_a_blank_wall_or_a_lock_without_a_key),
        cmocka_unit_test(a_cave_keeps_its_borders_and_is_locked_at_its_necks),
        cmocka_unit_test(a_single_path_gets_its_locks_in_series),
        cmocka_unit_test(too_many_branches_are_refused_by_name),
        cmocka_unit_test(tree_branches_keep_loops_on_small_and_large_maps),
        cmocka_unit_test(a_pillar_leaves_elbow_room_and_a_corridor_has_none),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
