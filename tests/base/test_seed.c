/* Seeds, and the streams that they start. */
#include "support/check.h"

#include "base/memory.h"
#include "base/random.h"
#include "base/seed.h"

TEST(all_64_bits_survive_being_written_down)
{
    for (int bit = 0; bit < 64; bit++) {
        uint64_t seed = ~(UINT64_C(1) << bit);
        SeedText text = seed_to_text(seed);
        assert_int_equal(seed_from_text(text.digits), seed);
    }
    assert_int_equal(seed_from_text(" 18446744073709551615\n"), UINT64_MAX);
}

TEST(all_64_bits_reach_the_stream)
{
    Random plain = random_split(0, "test", 0);
    uint64_t first = random_next(&plain);
    for (int bit = 0; bit < 64; bit++) {
        Random by_seed = random_split(UINT64_C(1) << bit, "test", 0);
        Random by_task = random_split(0, "test", UINT64_C(1) << bit);
        assert_in_range(__builtin_popcountll(random_next(&by_seed) ^ first), 12, 52);
        assert_in_range(__builtin_popcountll(random_next(&by_task) ^ first), 12, 52);
    }
}

TEST(anything_else_is_hashed)
{
    const char *texts[] = {"", "-1", "+1", "1.0", "0x10", "18446744073709551616", "moss", "Moss"};
    for (int i = 0; i < COUNT_OF(texts); i++) {
        uint64_t seed = 0;
        assert_false(seed_parse_number(texts[i], &seed));
        for (int j = 0; j < i; j++)
            assert_int_not_equal(seed_from_text(texts[i]), seed_from_text(texts[j]));
    }
    assert_int_equal(seed_from_text(" moss "), seed_from_text("moss"));
}

TEST(a_range_has_two_ends_in_order)
{
    uint64_t first = 0;
    uint64_t last = 0;
    Error error;
    assert_true(seed_parse_range("7 .. 18446744073709551615", &first, &last, &error));
    REQUIRE(first == 7 && last == UINT64_MAX);
    const char *cases[][2] = {
        {"7", "not a range"}, {"1..", "not a range"}, {"1...3", "not a range"}, {"3..2", "backwards"}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        assert_false(seed_parse_range(cases[i][0], &first, &last, &error));
        assert_contains(error.message, cases[i][1]);
    }
}

TEST(the_stream_is_splitmix64)
{
    Random random = {0};
    assert_int_equal(random_next(&random), 0xe220a8397b1dcdafU);
    assert_int_equal(random_next(&random), 0x6e789e6aa1b965f4U);
}

TEST(draws_follow_their_weights_and_shuffles_are_even)
{
    Random random = random_split(1, "test", 0);
    const int weights[] = {0, 3, 0, 1};
    int drawn[4] = {0};
    int orders[9] = {0};
    for (int i = 0; i < 6000; i++) {
        drawn[random_weighted(&random, weights, 4)]++;
        int values[] = {0, 1, 2};
        random_shuffle(&random, values, 3);
        orders[3 * values[0] + values[1]]++;
    }
    assert_int_equal(drawn[0] + drawn[2], 0);
    assert_in_range(drawn[1], 4350, 4650);
    for (int order = 0; order < 9; order++)
        if (order % 4 != 0)
            assert_in_range(orders[order], 880, 1120);
    assert_int_equal(random_weighted(&random, weights, 1), -1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(all_64_bits_survive_being_written_down),
        cmocka_unit_test(all_64_bits_reach_the_stream),
        cmocka_unit_test(anything_else_is_hashed),
        cmocka_unit_test(a_range_has_two_ends_in_order),
        cmocka_unit_test(the_stream_is_splitmix64),
        cmocka_unit_test(draws_follow_their_weights_and_shuffles_are_even),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
