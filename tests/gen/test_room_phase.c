#include "support/check.h"

#include "base/memory.h"
#include "gen/experiment/rooms.h"
#include "gen/room_map/room_operators.h"

#include <math.h>

static const cJSON *member(const cJSON *object, const char *key)
{
    const cJSON *value = cJSON_GetObjectItem(object, key);
    REQUIRE(value);
    return value;
}

static double fitness_of(const cJSON *map, int objective)
{
    return cJSON_GetNumberValue(cJSON_GetArrayItem(member(map, "fitness"), objective));
}

static Findings conduct(const Experiment *experiment, const char *const *assignments)
{
    Error error;
    void *settings = experiment_new_settings(experiment);
    for (; *assignments; assignments++)
        REQUIRE_OK(parameters_set(experiment->parameters, settings, *assignments, &error), error);
    Findings findings = findings_new();
    REQUIRE_OK(
        experiment->run(settings, &(ExperimentRun){.seed = 1, .threads = 1, .findings = &findings}, &error),
        error);
    free(settings);
    return findings;
}

/* Works f1 to f3 out again from the matrix alone. */
static void assert_scored_fairly(const cJSON *entry, int wished_rooms)
{
    const cJSON *rows = member(entry, "rooms");
    int width = cJSON_GetArraySize(rows->child);
    int height = cJSON_GetArraySize(rows);
    RoomMap *map = memory_new(1, room_map_bytes(width, height));
    room_map_clear(map, width, height);
    int tile = 0;
    for (const cJSON *row = rows->child; row; row = row->next)
        for (const cJSON *id = row->child; id; id = id->next, tile++)
            room_map_set(map, room_map_cell(map, tile % width, tile / width), id->valueint);
    while (map->sizes[map->room_count + 1] > 0)
        map->room_count++;
    Contacts contacts;
    room_map_find_contacts(map, &contacts);
    assert_true(fitness_of(entry, 0) == 2.0 * contacts.pairs / map->room_count);
    assert_true(fabs(fitness_of(entry, 1) - exp(-abs(map->room_count - wished_rooms))) < 1e-12);
    assert_true(fitness_of(entry, 2) == width * height - map->sizes[CELL_ROCK]);
    assert_int_equal(cJSON_IsTrue(member(entry, "joined")), contacts.clusters == 1);
    free(map);
}

TEST(quick_scans_match_plain_ones)
{
    Random random = {7};
    for (int round = 0; round < 300; round++) {
        int width = random_between(&random, 1, round % 10 ? 9 : 45);
        int height = random_between(&random, 1, round % 10 ? 9 : 45);
        RoomMap *map = memory_new(1, room_map_bytes(width, height));
        RoomScratch scratch = room_scratch_new(width, height);
        room_map_clear(map, width, height);
        rooms_scatter(map, random_below(&random, 6) / 10.0, &random);
        for (int i = random_below(&random, 200); i > 0; i--)
            rooms_split(map, &scratch, &random);
        Contacts contacts;
        room_map_find_contacts(map, &contacts);
        assert_int_equal(room_map_count_contacts(map), contacts.pairs);
        int seen[CELL_OUTSIDE + 1] = {0};
        for (int cell = 0; cell < room_map_span(map); cell++)
            assert_int_equal(room_map_nth_cell(map, map->cells[cell], seen[map->cells[cell]]++), cell);
        room_scratch_free(&scratch);
        free(map);
    }
}

/* A planar graph of 8 rooms has 18 edges at most. */
TEST(evolution_reaches_the_optimum_of_a_small_map)
{
    Findings findings = conduct(&ROOMS, (const char *[]){"width=12", "height=10", "rooms=8", "population=40",
                                                         "generations=400", NULL});
    assert_int_equal(findings.evaluations, 40 * 400);
    assert_int_equal(findings.curves[0].count, 400);
    assert_true(findings.curves[0].values[399] > findings.curves[0].values[0]);
    const cJSON *best = member(findings.results, "front")->child;
    REQUIRE(best);
    assert_true(fitness_of(best, 0) == 4.5 && fitness_of(best, 1) == 1 && fitness_of(best, 2) == 120);
    for (const cJSON *entry = best; entry; entry = entry->next)
        assert_scored_fairly(entry, 8);
    findings_free(&findings);
}

TEST(rectangles_are_scored_fairly_and_give_up_when_crowded)
{
    Findings roomy = conduct(&ROOMS_RECTANGLES, (const char *[]){"population=20", NULL});
    assert_int_equal(cJSON_GetArraySize(member(roomy.results, "layouts")), 20);
    for (const cJSON *entry = member(roomy.results, "layouts")->child; entry; entry = entry->next) {
        assert_scored_fairly(entry, 20);
        assert_true(fitness_of(entry, 1) == 1);
    }
    findings_free(&roomy);

    Findings crowded =
        conduct(&ROOMS_RECTANGLES, (const char *[]){"population=3", "width=6", "height=6", NULL});
    const cJSON *best = member(crowded.results, "layouts")->child;
    REQUIRE(best);
    assert_scored_fairly(best, 20);
    assert_true(fitness_of(best, 1) < 0.001);
    findings_free(&crowded);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(quick_scans_match_plain_ones),
        cmocka_unit_test(evolution_reaches_the_optimum_of_a_small_map),
        cmocka_unit_test(rectangles_are_scored_fairly_and_give_up_when_crowded),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
