#include "support/check.h"

#include "evolve/hypervolume.h"
#include "evolve/nsga2.h"

#include <math.h>

/* ZDT1, negated for maximising. Its front is y = 1 - sqrt(x), which dominates 2/3 of the unit square. */
enum { GENES = 8, POPULATION = 40 };

typedef struct {
    double least_x; /* a constraint */
    int evaluations;
} Zdt;

static double uniform(Random *random)
{
    return random_below(random, 10001) / 10000.0;
}

static void create(void *context, void *genome, Random *random)
{
    (void)context;
    for (int i = 0; i < GENES; i++)
        ((double *)genome)[i] = uniform(random);
}

static void mutate(void *context, void *genome, Random *random)
{
    (void)context;
    double *gene = (double *)genome + random_below(random, GENES);
    *gene = fmin(1, fmax(0, *gene + (uniform(random) - 0.5) / 2));
}

static Fitness evaluate(void *context, const void *genome)
{
    Zdt *zdt = context;
    const double *genes = genome;
    double distance = 1;
    for (int i = 1; i < GENES; i++)
        distance += 9 * genes[i] / (GENES - 1);
    zdt->evaluations++;
    return (Fitness){{-genes[0], -distance * (1 - sqrt(genes[0] / distance))},
                     (int)ceil(1000 * fmax(0, zdt->least_x - genes[0]))};
}

static Nsga2 *begin(Zdt *zdt, int budget, uint64_t seed)
{
    Problem problem = {GENES * sizeof(double), create, mutate, evaluate, zdt};
    return nsga2_new(&problem, POPULATION, budget, random_split(seed, "search", 0));
}

static Nsga2 *solve(Zdt *zdt, int budget, uint64_t seed)
{
    Nsga2 *search = begin(zdt, budget, seed);
    while (nsga2_step(search))
        continue;
    return search;
}

static double volume_of(const Nsga2 *search)
{
    Fitness members[POPULATION];
    for (int i = 0; i < POPULATION; i++)
        members[i] = nsga2_member(search, i).fitness;
    return hypervolume(members, POPULATION, 2, (const double[]){-1, -1});
}

TEST(converges_on_a_known_front_and_spreads_along_it)
{
    for (int seed = 0; seed < 3; seed++) {
        Zdt zdt = {0};
        Nsga2 *search = begin(&zdt, 8000, seed);
        assert_true(volume_of(search) < 0.1);
        while (nsga2_step(search))
            continue;
        assert_true(volume_of(search) > 0.64 && volume_of(search) < 2.0 / 3);
        nsga2_free(search);
    }
}

TEST(constraints_come_before_objectives)
{
    Zdt zdt = {.least_x = 0.99};
    Nsga2 *search = solve(&zdt, 4000, 1);
    for (int i = 0; i < POPULATION; i++)
        assert_true(((const double *)nsga2_member(search, i).genome)[0] >= 0.99);
    nsga2_free(search);
}

TEST(the_best_of_each_objective_is_never_lost)
{
    Zdt zdt = {0};
    Nsga2 *search = begin(&zdt, 3000, 2);
    double best[] = {-INFINITY, -INFINITY};
    while (nsga2_step(search)) {
        for (int axis = 0; axis < 2; axis++) {
            const double weights[MOST_OBJECTIVES] = {axis == 0, axis == 1};
            Member chosen = nsga2_choose(search, weights);
            assert_int_equal(chosen.front, 0);
            assert_true(chosen.fitness.objectives[axis] >= best[axis]);
            best[axis] = chosen.fitness.objectives[axis];
        }
    }
    nsga2_free(search);
}

TEST(the_budget_is_spent_exactly)
{
    Zdt zdt = {0};
    Nsga2 *search = solve(&zdt, 3 * POPULATION + 7, 3);
    assert_int_equal(zdt.evaluations, 3 * POPULATION + 7);
    assert_int_equal(nsga2_evaluations(search), zdt.evaluations);
    nsga2_free(search);
}

TEST(the_seed_decides_the_result)
{
    Zdt zdt = {0};
    Nsga2 *runs[] = {solve(&zdt, 2000, 4), solve(&zdt, 2000, 4), solve(&zdt, 2000, 5)};
    for (int i = 0; i < POPULATION; i++)
        assert_memory_equal(nsga2_member(runs[0], i).genome, nsga2_member(runs[1], i).genome,
                            GENES * sizeof(double));
    assert_true(volume_of(runs[0]) != volume_of(runs[2]));
    for (int i = 0; i < 3; i++)
        nsga2_free(runs[i]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(converges_on_a_known_front_and_spreads_along_it),
        cmocka_unit_test(constraints_come_before_objectives),
        cmocka_unit_test(the_best_of_each_objective_is_never_lost),
        cmocka_unit_test(the_budget_is_spent_exactly),
        cmocka_unit_test(the_seed_decides_the_result),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
