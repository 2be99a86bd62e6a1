/* The genetic algorithm, on the task of setting every bit of a word. */
#include "support/check.h"

#include "evolve/ga.h"

#include <stdatomic.h>

typedef struct {
    atomic_int evaluations, highest_worker;
    int created;
} Tally;

static void create(void *context, void *genome, Random *random)
{
    (void)context;
    *(uint64_t *)genome = random_next(random);
}

static void cross(void *context, void *genome, void *other, Random *random)
{
    (void)context;
    uint64_t swapped = (*(uint64_t *)genome ^ *(uint64_t *)other) & random_next(random);
    *(uint64_t *)genome ^= swapped;
    *(uint64_t *)other ^= swapped;
}

static void mutate(void *context, void *genome, Random *random)
{
    (void)context;
    if (random_chance(random, 0.5))
        *(uint64_t *)genome ^= UINT64_C(1) << random_below(random, 64);
}

static double evaluate(void *context, const void *genome, int worker)
{
    Tally *tally = context;
    tally->evaluations++;
    if (worker > tally->highest_worker)
        tally->highest_worker = worker;
    return __builtin_popcountll(*(const uint64_t *)genome);
}

static GaProblem problem_of(Tally *tally)
{
    return (GaProblem){sizeof(uint64_t), create, NULL, cross, mutate, evaluate, tally};
}

static const GaPlan PLAN = {
    .population = 21, .elite = 2, .tournament = 2, .crossover = 0.6, .generations = 500, .patience = 40};

TEST(it_finds_the_optimum_and_stops_when_patience_ends)
{
    Tally tally = {0};
    GaProblem problem = problem_of(&tally);
    Ga *search = ga_new(&problem, &PLAN, (Random){1});
    for (double best = ga_fitness(search, 0); ga_step(search);) {
        assert_true(ga_fitness(search, 0) >= best);
        best = ga_fitness(search, 0);
        for (int rank = 0; rank < PLAN.population; rank++)
            assert_true(ga_fitness(search, rank) ==
                        __builtin_popcountll(*(const uint64_t *)ga_genome(search, rank)));
    }
    assert_true(ga_fitness(search, 0) == 64);
    assert_int_equal(ga_generation(search), ga_last_improvement(search) + PLAN.patience);
    assert_int_equal(ga_evaluations(search), tally.evaluations);
    assert_true(tally.evaluations < ga_generation(search) * (PLAN.population - PLAN.elite));
    ga_free(search);
}

TEST(threads_change_nothing)
{
    Tally alone = {0};
    Tally together = {0};
    GaProblem problems[] = {problem_of(&alone), problem_of(&together)};
    GaPlan plan = PLAN;
    plan.threads = 4;
    plan.generations = 30;
    Ga *first = ga_new(&problems[0], &PLAN, (Random){2});
    Ga *second = ga_new(&problems[1], &plan, (Random){2});
    while (ga_step(second) && ga_step(first))
        for (int rank = 0; rank < plan.population; rank++)
            assert_memory_equal(ga_genome(first, rank), ga_genome(second, rank), sizeof(uint64_t));
    assert_int_equal(ga_generation(second), plan.generations);
    assert_int_equal(alone.evaluations, together.evaluations);
    assert_true(alone.highest_worker == 0 && together.highest_worker < plan.threads);
    ga_free(first);
    ga_free(second);
}

static void create_in_turn(void *context, void *genome, Random *random)
{
    (void)random;
    *(uint64_t *)genome = (UINT64_C(1) << ((Tally *)context)->created++) - 1;
}

static void keep(void *context, void *genome, Random *random)
{
    (void)context;
    (void)genome;
    (void)random;
}

static void select_worst(void *context, const double *fitness, int population, int parents[2], Random *random)
{
    (void)context;
    (void)random;
    assert_true(fitness[0] > fitness[population - 1]);
    parents[0] = parents[1] = population - 1;
}

/* The first generation has the fitnesses 0 to 20, and nothing but selection changes it. */
static double mean_after_selection(int tournament, bool worst)
{
    Tally tally = {0};
    GaProblem problem = {sizeof(uint64_t), create_in_turn, worst ? select_worst : NULL, NULL, keep,
                         evaluate,         &tally};
    GaPlan plan = {.population = 21, .tournament = tournament, .generations = 1};
    Ga *search = ga_new(&problem, &plan, (Random){3});
    assert_true(ga_mean_fitness(search) == 10 && ga_step(search));
    double mean = ga_mean_fitness(search);
    ga_free(search);
    return mean;
}

TEST(entrants_differ_and_selection_can_be_replaced)
{
    assert_true(mean_after_selection(21, false) == 20);
    assert_true(mean_after_selection(1, false) < 15);
    assert_true(mean_after_selection(21, true) == 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_finds_the_optimum_and_stops_when_patience_ends),
        cmocka_unit_test(threads_change_nothing),
        cmocka_unit_test(entrants_differ_and_selection_can_be_replaced),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
