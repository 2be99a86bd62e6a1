#include "support/check.h"

#include "director/director.h"
#include "game/rules/rules_file.h"
#include "level/formats/level_json.h"

#include <semaphore.h>
#include <string.h>

typedef struct {
    FloorSource *floor_source; /* the director's */
    Director *director;
    sem_t rung;
} Desk;

static void ring(void *context)
{
    sem_post(context);
}

static void desk_open(Desk *desk, const char *const *settings)
{
    Error error;
    Recipe *recipe = recipe_load(shipped_data(), DEFAULT_RECIPE, &error);
    REQUIRE_OK(recipe, error);
    for (; *settings; settings++)
        REQUIRE_OK(recipe_set(recipe, *settings, &error), error);
    Rules rules;
    REQUIRE_OK(rules_load((DataFolders){shipped_data().shipped, TESTS_DIR "/data"}, &rules, &error), error);
    desk->floor_source = floor_source_new(&rules, recipe, true, shipped_data(), &error);
    recipe_free(recipe);
    sem_init(&desk->rung, 0, 0);
    desk->director = director_new(desk->floor_source, (WakeCallback){ring, &desk->rung}, &error);
    REQUIRE_OK(desk->director, error);
}

static void desk_close(Desk *desk)
{
    director_free(desk->director);

    sem_destroy(&desk->rung);
}

/* Waits for the callback alone, so a missed call would hang the test. */
static FloorResult await(Desk *desk, FloorOrder order)
{
    FloorResult floor_result = director_collect(desk->director, order);
    for (; floor_result.status == FLOOR_COMING; floor_result = director_collect(desk->director, order))
        sem_wait(&desk->rung);
    return floor_result;
}

static void assert_delivers(Desk *desk, FloorOrder order)
{
    FloorResult floor_result = await(desk, order);
    REQUIRE_OK(floor_result.status == FLOOR_READY, floor_result.error);
    Level *direct = candidate_make(desk->floor_source, order, NULL, NULL);
    cJSON *got = level_to_json(floor_result.level);
    cJSON *wanted = level_to_json(direct);
    assert_true(cJSON_Compare(got, wanted, true));
    cJSON_Delete(got);
    cJSON_Delete(wanted);
    level_free(direct);
    level_free(floor_result.level);
}

static const char *const SMALL[] = {
    "width=20", "height=15", "rooms=8", "branches=1", "layout.evaluations_per_room=500", NULL};

TEST(it_delivers_what_the_floor_source_would)
{
    Desk desk;
    desk_open(&desk, SMALL);
    const FloorOrder orders[] = {{1, 1, 0, NO_PATH, .mode = MODE_CAMPAIGN},
                                 {2, 2, 0, 1, .mode = MODE_CAMPAIGN}};
    director_order(desk.director, orders, 2);
    assert_delivers(&desk, orders[0]);
    assert_delivers(&desk, orders[1]);
    assert_int_equal(director_collect(desk.director, orders[0]).status, FLOOR_FAILED);
    desk_close(&desk);
}

TEST(the_next_floor_is_kept_when_the_orders_change)
{
    Desk desk;
    desk_open(&desk, SMALL);
    const FloorOrder first[] = {{1, 2, 0, 1, .mode = MODE_CAMPAIGN},
                                {2, 1, 0, NO_PATH, .mode = MODE_CAMPAIGN}};
    director_order(desk.director, first, 2);
    assert_delivers(&desk, first[1]); /* so the one before it is done too */
    const FloorOrder second[] = {{3, 1, 0, NO_PATH, .mode = MODE_CAMPAIGN},
                                 {1, 2, 0, 1, .mode = MODE_CAMPAIGN}};
    director_order(desk.director, second, 2);
    FloorResult kept = director_collect(desk.director, second[1]);
    assert_int_equal(kept.status, FLOOR_READY);
    level_free(kept.level);
    desk_close(&desk);
}

TEST(interrupted_work_is_done_again_and_is_the_same)
{
    Desk desk;
    desk_open(&desk, SMALL);
    FloorOrder orders[] = {{0, 1, 0, NO_PATH, .mode = MODE_CAMPAIGN}, {99, 2, 0, 1, .mode = MODE_CAMPAIGN}};
    for (uint64_t seed = 0; seed < 40; seed++) {
        orders[0].seed = seed;
        director_order(desk.director, &orders[seed % 2], 2 - (int)(seed % 2));
    }
    director_order(desk.director, orders, 2);
    assert_delivers(&desk, orders[1]);
    assert_delivers(&desk, orders[0]);
    desk_close(&desk);
}

/* This floor would take far longer than the test, and is still coming each time that it is given up. */
TEST(new_orders_and_closing_cancel_the_work)
{
    Desk desk;
    desk_open(&desk, (const char *[]){"width=120", "height=80", "rooms=120",
                                      "layout.evaluations_per_room=20000", NULL});
    for (uint64_t seed = 1; seed <= 2; seed++) {
        FloorOrder order = {seed, 1, 0, NO_PATH, .mode = MODE_CAMPAIGN};
        director_order(desk.director, &order, 1);
        FloorResult floor_result = director_collect(desk.director, order);
        while (floor_result.status == FLOOR_COMING &&
               strcmp(floor_result.progress.activity, "Evolving rooms") != 0) {
            pause_briefly();
            floor_result = director_collect(desk.director, order);
        }
        assert_int_equal(floor_result.status, FLOOR_COMING);
    }
    desk_close(&desk);
}

TEST(a_failure_is_delivered_with_its_cause)
{
    Desk desk;
    desk_open(&desk, (const char *[]){"width=12", "height=12", "rooms=100", NULL});
    FloorOrder order = {1, 1, 0, NO_PATH, .mode = MODE_CAMPAIGN};
    director_order(desk.director, &order, 1);
    FloorResult floor_result = await(&desk, order);
    assert_int_equal(floor_result.status, FLOOR_FAILED);
    assert_contains(floor_result.error.message, "rooms");
    desk_close(&desk);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_delivers_what_the_floor_source_would),
        cmocka_unit_test(the_next_floor_is_kept_when_the_orders_change),
        cmocka_unit_test(interrupted_work_is_done_again_and_is_the_same),
        cmocka_unit_test(new_orders_and_closing_cancel_the_work),
        cmocka_unit_test(a_failure_is_delivered_with_its_cause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
