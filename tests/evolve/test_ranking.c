#include "support/check.h"

#include "base/random.h"
#include "evolve/ranking.h"

#include <math.h>

enum { MOST = 60 };

static bool dominates(const Fitness *a, const Fitness *b)
{
    if (a->violation > 0 || b->violation > 0)
        return a->violation < b->violation;
    int better = 0;
    for (int i = 0; i < MOST_OBJECTIVES; i++) {
        if (a->objectives[i] < b->objectives[i])
            return false;
        better += a->objectives[i] > b->objectives[i];
    }
    return better > 0;
}

static void peel_fronts(const Fitness *points, int count, int *fronts)
{
    for (int i = 0; i < count; i++)
        fronts[i] = count;
    for (int front = 0; front < count; front++) {
        for (int i = 0; i < count; i++) {
            bool beaten = false;
            for (int j = 0; j < count; j++)
                beaten = beaten || (fronts[j] >= front && dominates(&points[j], &points[i]));
            if (fronts[i] == count && !beaten)
                fronts[i] = front;
        }
    }
}

/* Finds the nearest value on each side by looking at every point. Ties go by index. */
static double plain_crowding(const Fitness *points, int count, const int *fronts, int self)
{
    double sum = 0;
    for (int axis = 0; axis < MOST_OBJECTIVES; axis++) {
        double own = points[self].objectives[axis];
        double low = own, high = own, below = -INFINITY, above = INFINITY;
        for (int i = 0; i < count; i++) {
            double value = points[i].objectives[axis];
            if (i == self || fronts[i] != fronts[self])
                continue;
            low = fmin(low, value);
            high = fmax(high, value);
            if (value < own || (value == own && i < self))
                below = fmax(below, value);
            else
                above = fmin(above, value);
        }
        if (high > low)
            sum += (above - below) / (high - low);
    }
    return sum;
}

/* Few different values, so that ties and twins abound. */
static int scatter(Fitness *points, Random *random)
{
    int count = random_between(random, 1, MOST);
    int dimensions = random_between(random, 1, MOST_OBJECTIVES);
    int values = random_between(random, 2, 30);
    for (int i = 0; i < count; i++) {
        points[i] = (Fitness){.violation = random_below(random, 4) ? 0 : random_below(random, 4)};
        for (int axis = 0; axis < dimensions; axis++)
            points[i].objectives[axis] = random_below(random, values) - 5;
    }
    return count;
}

TEST(fronts_and_crowding_match_brute_force)
{
    Ranking ranking = ranking_new(MOST);
    for (int seed = 0; seed < 150; seed++) {
        Random random = random_split(seed, "points", 0);
        Fitness points[MOST];
        int fronts[MOST];
        int count = scatter(points, &random);
        peel_fronts(points, count, fronts);
        ranking_sort(&ranking, points, count, count);
        for (int i = 0; i < count; i++) {
            assert_int_equal(ranking.front[i], fronts[i]);
            assert_true(ranking.crowding[i] == plain_crowding(points, count, fronts, i));
        }
    }
    ranking_free(&ranking);
}

TEST(best_first_is_a_total_order)
{
    Ranking ranking = ranking_new(MOST);
    for (int seed = 0; seed < 150; seed++) {
        Random random = random_split(seed, "points", 1);
        Fitness points[MOST];
        int count = scatter(points, &random);
        ranking_sort(&ranking, points, count, count);
        for (int i = 1; i < count; i++) {
            int a = ranking.best_first[i - 1];
            int b = ranking.best_first[i];
            assert_in_range(b, 0, count - 1);
            if (ranking.front[a] != ranking.front[b])
                assert_int_equal(ranking.front[a] + 1, ranking.front[b]);
            else if (ranking.crowding[a] != ranking.crowding[b])
                assert_true(ranking.crowding[a] > ranking.crowding[b]);
            else
                assert_true(a < b);
        }
    }
    ranking_free(&ranking);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(fronts_and_crowding_match_brute_force),
        cmocka_unit_test(best_first_is_a_total_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
