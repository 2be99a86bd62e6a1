#include "support/check.h"

#include "base/memory.h"
#include "gen/structure/doors.h"
#include "level/validate.h"

#include <string.h>

enum { COLUMNS = 5, ROWS = 4, ROOMS = COLUMNS * ROWS, BRANCHES = 3, START_AREA = 16 };

static const BranchOperator OPERATORS[] = {branches_extend,  branches_compress,    branches_replace,
                                           branches_reverse, branches_shift_start, branches_advance_lock};

/* A grid of rooms four tiles square, but for the last column, which is too narrow for a start room. */
static Level *grid_of_rooms(void)
{
    Level *level = level_new(4 * COLUMNS - 1, 4 * ROWS);
    for (int tile = 0; tile < level_tile_count(level); tile++)
        level->rooms[tile] = tile / level->width / 4 * COLUMNS + tile % level->width / 4 + 1;
    return level;
}

static bool touch(int a, int b)
{
    return point_distance(point_at_index(a, COLUMNS), point_at_index(b, COLUMNS)) == 1;
}

static void assert_valid(const Branches *branches)
{
    assert_int_equal(branches->rooms[branches->start].branch, COMMONS);
    assert_int_not_equal(branches->start % COLUMNS, COLUMNS - 1);
    bool reached[ROOMS] = {false};
    reached[branches->start] = true;
    for (int i = 0; i < ROOMS * ROOMS * ROOMS; i++) {
        int from = i / ROOMS % ROOMS;
        int to = i % ROOMS;
        if (!reached[from] || reached[to] || !touch(from, to))
            continue;
        ChainLink link = branches->rooms[to];
        reached[to] =
            link.previous == CHAIN_END ? branches->rooms[from].branch == COMMONS : link.previous == from;
    }
    int unlisted = 0;
    for (int room = 0; room < ROOMS; room++) {
        assert_true(reached[room]);
        unlisted += branches->rooms[room].branch != COMMONS;
    }
    for (int i = 0; i < BRANCHES; i++) {
        int room = branches->list[i].tail;
        for (int step = 1; step < branches->list[i].length; step++) {
            assert_int_equal(branches->rooms[room].branch, i);
            room = branches->rooms[room].previous;
        }
        assert_int_equal(room, branches->list[i].head);
        assert_true(branches->rooms[room].branch == i && branches->rooms[room].previous == CHAIN_END);
        unlisted -= branches->list[i].length;
    }
    assert_int_equal(unlisted, 0);
}

static void assert_job_done(BranchOperator change, const Branches *before, const Branches *after)
{
    int changed = 0;
    for (int i = 0; i < BRANCHES; i++) {
        Branch old = before->list[i];
        Branch now = after->list[i];
        if (memcmp(&old, &now, sizeof old) == 0)
            continue;
        changed++;
        if (change == branches_extend)
            assert_true(now.length == old.length + 1 && after->rooms[now.tail].previous == old.tail);
        else if (change == branches_compress)
            assert_true(now.length == old.length - 1 && before->rooms[old.tail].previous == now.tail);
        else if (change == branches_advance_lock)
            assert_true(now.length == old.length + 1 && after->rooms[old.head].previous == now.head);
        else if (change == branches_replace)
            assert_int_equal(now.length, 1);
        else
            assert_true(now.length == old.length && now.head == old.tail && now.tail == old.head);
    }
    assert_int_equal(changed, change != branches_shift_start);
    assert_int_equal(after->start != before->start, change == branches_shift_start);
}

TEST(each_operator_keeps_branches_valid_and_does_its_job)
{
    Level *level = grid_of_rooms();
    RoomGraph graph = room_graph_new(level);
    BranchScratch scratch = branch_scratch_new(&graph, START_AREA);
    Branches *branches = memory_new(1, branches_bytes(&graph));
    int changes[COUNT_OF(OPERATORS)] = {0};
    for (int seed = 0; seed < 20; seed++) {
        Random random = random_split(seed, "branches", 0);
        REQUIRE(branches_scatter(branches, BRANCHES, &scratch, &random));
        for (int i = 0; i < 150; i++) {
            int index = i % 2 ? 0 : random_below(&random, COUNT_OF(OPERATORS));
            Branches *before = memory_clone(branches, 1, branches_bytes(&graph));
            if (OPERATORS[index](branches, &scratch, &random)) {
                assert_job_done(OPERATORS[index], before, branches);
                changes[index]++;
            } else {
                assert_memory_equal(before, branches, branches_bytes(&graph));
            }
            assert_valid(branches);
            free(before);
        }
    }
    for (int i = 0; i < COUNT_OF(OPERATORS); i++)
        assert_true(changes[i] > 30);
    free(branches);
    branch_scratch_free(&scratch);
    room_graph_free(&graph);
    level_free(level);
}

TEST(reach_by_sets_matches_the_plain_search)
{
    Level *level = grid_of_rooms();
    RoomGraph graph = room_graph_new(level);
    BranchScratch scratch = branch_scratch_new(&graph, START_AREA);
    Branches *branches = memory_new(1, branches_bytes(&graph));
    int answers[2] = {0, 0};
    for (int seed = 0; seed < 500; seed++) {
        Random random = random_split(seed, "reach", 0);
        *branches = (Branches){.start = random_below(&random, ROOMS), .count = BRANCHES};
        for (int room = 0; room < ROOMS; room++) {
            int index = random_below(&random, 4 * BRANCHES);
            branches->rooms[room].branch = (int16_t)(index < BRANCHES ? index : COMMONS);
            if (index < BRANCHES)
                branches->list[index] = (Branch){room, room, branches->list[index].length + 1};
        }
        bool in_reach = branches_in_reach_plain(branches, &scratch);
        assert_int_equal(branches_in_reach(branches, &scratch), in_reach);
        answers[in_reach]++;
    }
    assert_true(answers[false] > 50 && answers[true] > 50);
    free(branches);
    branch_scratch_free(&scratch);
    room_graph_free(&graph);
    level_free(level);
}

TEST(any_valid_branches_make_a_valid_level)
{
    for (int seed = 0; seed < 100; seed++) {
        Random random = random_split(seed, "branches", 1);
        Level *level = grid_of_rooms();
        RoomGraph graph = room_graph_new(level);
        BranchScratch scratch = branch_scratch_new(&graph, START_AREA);
        SolutionPath route = solution_path_new(&graph, seed % 2, 0);
        Branches *branches = memory_new(1, branches_bytes(&graph));
        REQUIRE(branches_scatter(branches, 1 + seed % 7, &scratch, &random));
        for (int i = 0; i < seed; i++)
            OPERATORS[i % 2 ? 0 : random_below(&random, COUNT_OF(OPERATORS))](branches, &scratch, &random);
        solution_path_trace(&route, branches);
        Error error;
        REQUIRE_OK(doors_build(level, branches, &route, &(DoorWishes){4, 300}, &random, &error), error);
        REQUIRE_OK(level_validate(level, &error), error);
        assert_string_equal(level->entities[0].key, "red");
        if (branches->count == 7)
            assert_string_equal(level->entities[6].key, "key-7");
        free(branches);
        solution_path_free(&route);
        branch_scratch_free(&scratch);
        room_graph_free(&graph);
        level_free(level);
    }
}

TEST(doors_sit_mid_wall)
{
    Level *level = grid_of_rooms();
    RoomGraph graph = room_graph_new(level);
    assert_int_equal(graph.passage_count, (COLUMNS - 1) * ROWS + COLUMNS * (ROWS - 1));
    for (int i = 0; i < graph.passage_count; i++) {
        const Point *tiles = graph.passages[i].tiles;
        assert_in_range((tiles[0].x == tiles[1].x ? tiles[0].x : tiles[0].y) % 4, 1, 2);
    }
    room_graph_free(&graph);
    level_free(level);
}

TEST(a_tile_holds_one_door)
{
    Level *level = level_new(3, 1);
    for (int tile = 0; tile < 3; tile++)
        level->rooms[tile] = tile + 1;
    RoomGraph graph = room_graph_new(level);
    assert_int_equal(graph.passage_count, 1);
    assert_false(graph.is_connected);
    room_graph_free(&graph);
    level_free(level);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_operator_keeps_branches_valid_and_does_its_job),
        cmocka_unit_test(reach_by_sets_matches_the_plain_search),
        cmocka_unit_test(any_valid_branches_make_a_valid_level),
        cmocka_unit_test(doors_sit_mid_wall),
        cmocka_unit_test(a_tile_holds_one_door),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
