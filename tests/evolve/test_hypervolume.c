#include "support/check.h"

#include "base/random.h"
#include "evolve/hypervolume.h"

enum { SIDE = 9, MOST = 25 };

static int count_dominated_cubes(const Fitness *points, int count, int dimensions, const double *reference)
{
    int cubes = 0;
    for (int cube = 0; cube < (dimensions == 3 ? SIDE : 1) * SIDE * SIDE; cube++) {
        const int corner[] = {cube % SIDE + 1, cube / SIDE % SIDE + 1, cube / SIDE / SIDE + 1};
        bool covered = false;
        for (int i = 0; i < count && !covered; i++) {
            covered = points[i].violation == 0;
            for (int axis = 0; axis < dimensions; axis++)
                covered = covered && points[i].objectives[axis] >= reference[axis] + corner[axis];
        }
        cubes += covered;
    }
    return cubes;
}

TEST(matches_counting_cubes)
{
    const double reference[] = {-3, 0, 2};
    for (int seed = 0; seed < 400; seed++) {
        Random random = random_split(seed, "points", 0);
        Fitness points[MOST] = {0};
        int count = random_below(&random, MOST + 1);
        for (int i = 0; i < count; i++) {
            points[i].violation = random_below(&random, 8) == 0;
            for (int axis = 0; axis < 3; axis++)
                points[i].objectives[axis] = reference[axis] + random_between(&random, -1, SIDE);
        }
        for (int dimensions = 2; dimensions <= 3; dimensions++)
            assert_true(hypervolume(points, count, dimensions, reference) ==
                        count_dominated_cubes(points, count, dimensions, reference));
    }
}

TEST(overlap_counts_once)
{
    const Fitness points[] = {{{1.5, 0.5, 2}, 0}, {{0.5, 1.5, 1}, 0}};
    const double origin[] = {0, 0, 0};
    assert_true(hypervolume(points, 2, 2, origin) == 1.25);
    assert_true(hypervolume(points, 2, 3, origin) == 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(matches_counting_cubes),
        cmocka_unit_test(overlap_counts_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
