#include "support/check.h"

#include "evolve/nsga2.h"
#include "evolve/worker_pool.h"

enum { MOST_TASKS = 50, MOST_THREADS = 4, POPULATION = 30 };

typedef struct {
    int values[MOST_TASKS];
    int done_by[MOST_THREADS]; /* not atomic, so ThreadSanitizer sees a worker's number shared */
} Tally;

static void add_one(void *context, int task, int worker)
{
    Tally *tally = context;
    tally->values[task]++;
    tally->done_by[worker]++;
}

TEST(each_task_runs_once_on_what_was_prepared)
{
    for (int threads = 1; threads <= MOST_THREADS; threads++) {
        Tally tally = {0};
        int offered = 0;
        WorkerPool *worker_pool = worker_pool_new(threads, add_one, &tally);
        for (int batch = 0; batch < 1000; batch++) {
            int count = batch % MOST_TASKS;
            for (int i = 0; i < count; i++) {
                tally.values[i] = batch;
                worker_pool_offer(worker_pool, i + 1);
            }
            worker_pool_finish(worker_pool);
            for (int i = 0; i < count; i++)
                assert_int_equal(tally.values[i], batch + 1);
            offered += count;
        }
        worker_pool_free(worker_pool);
        for (int worker = 0; worker < threads; worker++)
            offered -= tally.done_by[worker];
        assert_int_equal(offered, 0);
    }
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
