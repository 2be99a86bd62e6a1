#include "support/check.h"

#include "evolve/elites.h"

TEST(a_niche_keeps_its_best_and_counts_its_changes)
{
    Elites *elites = elites_new(2, 2);
    elites_add(elites, (Elite){{10, 10}, 5}, BINS_STAY);
    elites_add(elites, (Elite){{10, 10}, 5}, BINS_STAY);
    assert_int_equal(elites_niche(elites, 0, 0).holder, 0);
    assert_int_equal(elites_niche(elites, 0, 0).changes, 1);
    elites_add(elites, (Elite){{-4, 10}, 6}, BINS_STAY);
    assert_int_equal(elites_niche(elites, 0, 0).holder, 2);
    assert_int_equal(elites_niche(elites, 0, 0).changes, 2);
    assert_int_equal(elites_edge(elites, 0, 0), -4);
    assert_int_equal(elites_filled(elites), 1);
    /* One who lost its place comes back when the bins part them. */
    elites_add(elites, (Elite){{10, 10}, 1}, BINS_SLIDE);
    assert_int_equal(elites_niche(elites, 0, 0).holder, 2);
    assert_int_equal(elites_niche(elites, 1, 0).holder, 0);
    assert_int_equal(elites_niche(elites, 1, 1).changes, 0);
    elites_free(elites);
}

TEST(bins_are_never_without_a_value)
{
    for (int range = 1; range < 12; range++) {
        Elites *elites = elites_new(5, 4);
        for (int i = 0; i < 20; i++)
            elites_add(elites, (Elite){{i < 17 ? 0 : range - 1, i % range}, i}, BINS_SLIDE);
        for (int axis = 0; axis < ELITES_AXES; axis++)
            for (int bin = 0; bin < 5 - axis; bin++)
                assert_true(elites_edge(elites, axis, bin) < elites_edge(elites, axis, bin + 1));
        elites_free(elites);
    }
}

TEST(niche_choices_fill_the_grid)
{
    Elites *elites = elites_new(5, 4);
    Random random = {1};
    elites_add(elites, (Elite){{0, 0}, 1}, BINS_STAY);
    for (int i = 1; i < 20; i++) {
        NicheChoice niche_choice = elites_niche_choice(elites, &random);
        Elite child = elites_candidate(elites, niche_choice.parent);
        for (int axis = 0; axis < ELITES_AXES; axis++)
            child.values[axis] += niche_choice.moves[axis];
        elites_add(elites, child, BINS_STAY);
    }
    assert_int_equal(elites_filled(elites), 20);
    assert_int_not_equal(elites_niche_choice(elites, &random).parent, NO_ELITE);
    elites_free(elites);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_niche_keeps_its_best_and_counts_its_changes),
        cmocka_unit_test(bins_are_never_without_a_value),
        cmocka_unit_test(niche_choices_fill_the_grid),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
