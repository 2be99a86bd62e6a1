/* The 512-bit automaton, and the ways in which its rules are bred. */
#include "support/check.h"

#include "gen/automata/maze_loops.h"
#include "gen/automata/rule_breeding.h"

#include <string.h>

enum { MOST_CELLS = BIT_MAZE_SIDE * BIT_MAZE_SIDE };

/* Every version must agree. */
static BitMaze run(const AutomatonRule *rule, const BitMaze *start, int iterations)
{
    bool open[MOST_CELLS];
    bit_maze_unpack(start, open);
    automaton_run(rule, open, start->width, start->height, iterations);
    BitMaze expected = bit_maze_pack(open, start->width, start->height);
    for (Kernel kernel = KERNEL_PORTABLE; kernel <= kernel_fastest(); kernel++) {
        BitMaze found = automaton_run_small(rule, start, iterations, kernel);
        assert_memory_equal(&found, &expected, sizeof found);
    }
    return expected;
}

static void assert_becomes(const AutomatonRule *rule, BitMaze start, int iterations, BitMaze expected)
{
    BitMaze found = run(rule, &start, iterations);
    assert_memory_equal(&found, &expected, sizeof found);
}

TEST(each_neighbour_has_its_place_in_the_state)
{
    /* If the middle cell alone is open, it is the south-east of the top left cell, and so on. */
    const int states[] = {256, 128, 64, 32, 16, 8, 4, 2, 1};
    for (int cell = 0; cell < 9; cell++) {
        AutomatonRule rule = {0};
        rule_flip(&rule, states[cell]);
        BitMaze expected = {3, 3, {0}};
        bit_maze_open(&expected, point_at_index(cell, 3));
        assert_becomes(&rule, (BitMaze){3, 3, {0, 2, 0}}, 1, expected);
    }
}

TEST(outside_is_closed)
{
    AutomatonRule erosion = {0};
    rule_flip(&erosion, 511);
    BitMaze hall = {5, 5, {31, 31, 31, 31, 31}};
    assert_becomes(&erosion, hall, 1, (BitMaze){5, 5, {0, 14, 14, 14, 0}});
    assert_becomes(&erosion, hall, 2, (BitMaze){5, 5, {0, 0, 4, 0, 0}});
}

TEST(the_game_of_life_moves_a_glider)
{
    AutomatonRule life = {0};
    for (int around = 0; around < RULE_BITS; around++)
        if (__builtin_popcount(around) == 3 || (__builtin_popcount(around) == 4 && (around & RULE_SELF)))
            rule_flip(&life, around);
    assert_becomes(&life, (BitMaze){6, 6, {2, 4, 7}}, 4, (BitMaze){6, 6, {0, 4, 8, 14}});
}

TEST(the_fast_versions_agree_with_the_plain_one)
{
    Random random = {1};
    RuleBreeder breeder = rule_breeder(SYMMETRY_NONE, 1, NULL, NULL);
    for (int i = 0; i < 4 * BIT_MAZE_SIDE; i++) {
        AutomatonRule rule = rule_create(&breeder, &random);
        int height = i % 3 ? random_between(&random, 1, BIT_MAZE_SIDE) : BIT_MAZE_SIDE;
        BitMaze start = automaton_scatter_small(1 + i % BIT_MAZE_SIDE, height, 0.5, &random);
        run(&rule, &start, 1 + i % 5);
    }
}

static BitMaze turned(const BitMaze *maze)
{
    BitMaze result = {maze->height, maze->width, {0}};
    for (int cell = 0; cell < maze->width * maze->height; cell++) {
        Point from = point_at_index(cell, maze->width);
        if (bit_maze_is_open(maze, from))
            bit_maze_open(&result, (Point){maze->height - 1 - from.y, from.x});
    }
    return result;
}

TEST(breeding_keeps_a_rule_symmetric)
{
    Random random = {2};
    RuleBreeder breeder = rule_breeder(SYMMETRY_FULL, 5, NULL, NULL);
    assert_int_equal(breeder.gene_count, 102); /* by Burnside's lemma */
    GaProblem problem = rule_problem(&breeder);
    AutomatonRule rule = rule_create(&breeder, &random);
    AutomatonRule other = rule_create(&breeder, &random);
    problem.cross(&breeder, &rule, &other, &random);
    problem.mutate(&breeder, &rule, &random);
    rule_flip_alike(&breeder, &rule, 3);
    BitMaze start = automaton_scatter_small(30, 20, 0.5, &random);
    BitMaze grown = run(&rule, &start, 2);
    assert_becomes(&rule, turned(&start), 2, turned(&grown));
}

TEST(crossover_swaps_the_tails_at_one_point)
{
    Random random = {3};
    RuleBreeder breeder = rule_breeder(SYMMETRY_NONE, 1, NULL, NULL);
    for (int i = 0; i < 50; i++) {
        AutomatonRule closed = {0};
        AutomatonRule open;
        memset(&open, 0xff, sizeof open);
        rule_problem(&breeder).cross(&breeder, &closed, &open, &random);
        assert_true(!rule_opens(&closed, 0) && rule_opens(&closed, RULE_BITS - 1));
        for (int bit = 1; bit < RULE_BITS; bit++)
            REQUIRE(rule_opens(&closed, bit) >= rule_opens(&closed, bit - 1) &&
                    rule_opens(&closed, bit) != rule_opens(&open, bit));
    }
}

TEST(mutation_flips_each_gene_as_random_chance_would)
{
    const double flips[] = {0, 1, 25.6, RULE_BITS};
    for (int i = 0; i < 200; i++) {
        RuleBreeder breeder = rule_breeder(SYMMETRY_NONE, flips[i % 4], NULL, NULL);
        Random random = {(uint64_t)i};
        Random plain = random;
        AutomatonRule rule = {0};
        rule_problem(&breeder).mutate(&breeder, &rule, &random);
        for (int bit = 0; bit < RULE_BITS; bit++)
            REQUIRE(rule_opens(&rule, bit) == random_chance(&plain, breeder.flip_chance));
        REQUIRE(random.state == plain.state);
    }
}

TEST(a_gap_opens_only_where_it_spares_a_long_way)
{
    /* A U: the tops of its arms are 8 steps apart. */
    bool open[12];
    bit_maze_unpack(&(BitMaze){3, 4, {5, 5, 5, 7}}, open);
    LoopCutter cutter = loop_cutter_new(open, 3, 4);
    loop_cutter_try_gap(&cutter, (Point){1, 0}, 8);
    assert_false(open[1]);
    loop_cutter_try_gap(&cutter, (Point){1, 0}, 7);
    assert_true(open[1]);
    loop_cutter_free(&cutter);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_neighbour_has_its_place_in_the_state),
        cmocka_unit_test(outside_is_closed),
        cmocka_unit_test(the_game_of_life_moves_a_glider),
        cmocka_unit_test(the_fast_versions_agree_with_the_plain_one),
        cmocka_unit_test(breeding_keeps_a_rule_symmetric),
        cmocka_unit_test(crossover_swaps_the_tails_at_one_point),
        cmocka_unit_test(mutation_flips_each_gene_as_random_chance_would),
        cmocka_unit_test(a_gap_opens_only_where_it_spares_a_long_way),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
