#include "support/check.h"

#include "base/jobs.h"
#include "base/memory.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdlib.h>

typedef struct {
    uint64_t next, refused;
    pthread_t caller;
    bool in_order, first_waits;
    int delivered;
    atomic_int worked;
} Tally;

static void *work(void *context, uint64_t job)
{
    Tally *tally = context;
    while (tally->first_waits && job == 0 && atomic_load(&tally->worked) < 3)
        sched_yield();
    atomic_fetch_add(&tally->worked, 1);
    return memory_clone(&job, 1, sizeof job);
}

static bool deliver(void *context, uint64_t job, void *result)
{
    Tally *tally = context;
    tally->in_order &=
        job == tally->next && *(uint64_t *)result == job && pthread_equal(pthread_self(), tally->caller);
    tally->next++;
    tally->delivered++;
    free(result);
    return job != tally->refused;
}

static bool run(Tally *tally, uint64_t last, int threads)
{
    tally->caller = pthread_self();
    tally->in_order = true;
    bool finished = jobs_run(&(Jobs){work, deliver, tally}, tally->next, last, threads);
    assert_true(tally->in_order);
    assert_int_equal(atomic_load(&tally->worked), tally->delivered);
    return finished;
}

TEST(results_come_in_order_although_the_first_job_ends_late)
{
    for (int threads = 1; threads <= 5; threads++) {
        Tally tally = {.refused = UINT64_MAX, .first_waits = threads > 1};
        assert_true(run(&tally, 299, threads));
        assert_int_equal(tally.delivered, 300);
    }
}

TEST(the_last_job_may_be_the_largest_number)
{
    for (int threads = 1; threads <= 8; threads *= 2) {
        Tally tally = {.next = UINT64_MAX - 2};
        assert_true(run(&tally, UINT64_MAX, threads));
        assert_int_equal(tally.delivered, 3);
    }
}

TEST(a_refusal_stops_an_endless_range_and_loses_no_result)
{
    for (int threads = 1; threads <= 3; threads++) {
        Tally tally = {.refused = 20};
        assert_false(run(&tally, UINT64_MAX, threads));
        assert_in_range(tally.delivered, 21, 21 + 4 * threads);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(results_come_in_order_although_the_first_job_ends_late),
        cmocka_unit_test(the_last_job_may_be_the_largest_number),
        cmocka_unit_test(a_refusal_stops_an_endless_range_and_loses_no_result),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
