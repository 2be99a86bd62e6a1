#include "support/check.h"

#include "base/memory.h"
#include "gen/layout/room_operators.h"
#include "gen/layout/room_survey.h"

static const RoomOperator OPERATORS[] = {rooms_flip_cell, rooms_join,        rooms_split,     rooms_remove,
                                         rooms_fill_hole, rooms_extend_edge, rooms_yield_edge};

/* Returns whether the ledger answered by itself. */
static bool assert_agrees(const Ledger *ledger, const RoomMap *map, const Site *site)
{
    SurveyPad pads[2];
    RoomSurvey plain = room_survey_whole(map, site, &pads[0]);
    RoomSurvey quick = ledger_survey(ledger, map, site, &pads[1]);
    assert_int_equal(quick.pairs, plain.pairs);
    assert_int_equal(quick.clusters, plain.clusters);
    for (int i = 0; i < map->room_count; i++) {
        assert_memory_equal(&quick.shapes[i + 1], &plain.shapes[i + 1], sizeof(RoomShape));
        assert_int_equal(quick.shapes[quick.by_area[i]].area, plain.shapes[plain.by_area[i]].area);
    }
    return quick.shapes != pads[1].shapes;
}

/* The number of rooms wanders in and out of what the ledger holds. */
TEST(a_ledger_agrees_with_a_whole_survey)
{
    int answers[2] = {0, 0};
    for (int seed = 0; seed < 24; seed++) {
        Random random = random_split(seed, "ledger", 0);
        int rooms = 5 + 5 * seed;
        Site site = site_new(12 + 4 * seed, 10 + 3 * seed, rooms, 20 * seed, &random);
        RoomScratch scratch = room_scratch_new(site.columns, site.rows);
        RoomMap *map = memory_new(1, room_map_bytes(site.columns, site.rows));
        Ledger *ledger = memory_new(1, ledger_bytes(&site, rooms));
        room_map_clear(map, site.columns, site.rows);
        rooms_scatter(map, 0.3, &random);
        ledger_open(ledger, &site, rooms);
        for (int step = 0; step < 300; step++) {
            ledger_update(ledger, map, &site);
            answers[assert_agrees(ledger, map, &site)]++;
            for (int changes = random_below(&random, 4); changes > 0; changes--)
                OPERATORS[random_below(&random, COUNT_OF(OPERATORS))](map, &scratch, &random);
            if (step % 100 < 30)
                rooms_split(map, &scratch, &random);
        }
        free(ledger);
        free(map);
        room_scratch_free(&scratch);
        site_free(&site);
    }
    assert_true(answers[true] > 1000 && answers[false] > 100);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_ledger_agrees_with_a_whole_survey)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
