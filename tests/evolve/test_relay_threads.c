#include "support/check.h"

#include "evolve/nsga2.h"
#include "evolve/relay.h"

enum { MOST_TASKS = 50, POPULATION = 30 };

static void add_one(void *context, int task)
{
    ((int *)context)[task]++;
}

TEST(each_task_runs_once_on_what_was_prepared)
{
    int values[MOST_TASKS] = {0};
    Relay *relay = relay_new(add_one, values);
    REQUIRE(relay);
    for (int batch = 0; batch < 3000; batch++) {
        int count = batch % MOST_TASKS;
        for (int i = 0; i < count; i++) {
            values[i] = batch;
            relay_offer(relay, i + 1);
        }
        relay_finish(relay);
        for (int i = 0; i < count; i++)
            assert_int_equal(values[i], batch + 1);
    }
    relay_free(relay);
}

static void stir(void *context, void *genome, Random *random)
{
    (void)context;
    *(uint64_t *)genome ^= random_next(random);
}

static Fitness evaluate(void *context, const void *genome)
{
    (void)context;
    uint64_t bits = *(const uint64_t *)genome;
    return (Fitness){.objectives = {(double)(bits % 100003), (double)(bits % 100019)}};
}

TEST(a_second_thread_changes_no_member)
{
    Problem problem = {sizeof(uint64_t), stir, stir, evaluate, NULL};
    Nsga2 *alone = nsga2_new(&problem, POPULATION, 10007, (Random){1});
    Nsga2 *helped = nsga2_new(&problem, POPULATION, 10007, (Random){1});
    nsga2_add_thread(helped);
    while (nsga2_step(alone)) {
        assert_true(nsga2_step(helped));
        for (int i = 0; i < POPULATION; i++)
            assert_memory_equal(nsga2_member(alone, i).genome, nsga2_member(helped, i).genome,
                                sizeof(uint64_t));
    }
    assert_int_equal(nsga2_evaluations(helped), 10007);
    nsga2_free(alone);
    nsga2_free(helped);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_task_runs_once_on_what_was_prepared),
        cmocka_unit_test(a_second_thread_changes_no_member),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
