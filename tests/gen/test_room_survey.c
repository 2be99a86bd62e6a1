#include "support/check.h"

#include "base/memory.h"
#include "gen/room_map/room_operators.h"
#include "gen/room_map/room_survey.h"

static const RoomOperator OPERATORS[] = {rooms_flip_cell, rooms_join,        rooms_split,     rooms_remove,
                                         rooms_fill_hole, rooms_extend_edge, rooms_yield_edge};

/* Returns whether the survey cache answered by itself. */
static bool assert_agrees(const SurveyCache *survey_cache, const RoomMap *map, const CellGrid *cell_grid)
{
    SurveyPad pads[2];
    RoomSurvey plain = room_survey_whole(map, cell_grid, &pads[0]);
    RoomSurvey quick = survey_cache_survey(survey_cache, map, cell_grid, &pads[1]);
    assert_int_equal(quick.pairs, plain.pairs);
    assert_int_equal(quick.clusters, plain.clusters);
    for (int i = 0; i < map->room_count; i++) {
        assert_memory_equal(&quick.shapes[i + 1], &plain.shapes[i + 1], sizeof(RoomShape));
        assert_int_equal(quick.shapes[quick.by_area[i]].area, plain.shapes[plain.by_area[i]].area);
    }
    return quick.shapes != pads[1].shapes;
}

/* The number of rooms wanders in and out of what the survey cache holds. */
TEST(a_survey_cache_agrees_with_a_whole_survey)
{
    int answers[2] = {0, 0};
    for (int seed = 0; seed < 24; seed++) {
        Random random = random_split(seed, "ledger", 0);
        int rooms = 5 + 5 * seed;
        CellGrid cell_grid = cell_grid_new(12 + 4 * seed, 10 + 3 * seed, rooms, 20 * seed, &random);
        RoomScratch scratch = room_scratch_new(cell_grid.columns, cell_grid.rows);
        RoomMap *map = memory_new(1, room_map_bytes(cell_grid.columns, cell_grid.rows));
        SurveyCache *survey_cache = memory_new(1, survey_cache_bytes(&cell_grid, rooms));
        room_map_clear(map, cell_grid.columns, cell_grid.rows);
        rooms_scatter(map, 0.3, &random);
        survey_cache_open(survey_cache, &cell_grid, rooms);
        for (int step = 0; step < 300; step++) {
            survey_cache_update(survey_cache, map, &cell_grid);
            answers[assert_agrees(survey_cache, map, &cell_grid)]++;
            for (int changes = random_below(&random, 4); changes > 0; changes--)
                OPERATORS[random_below(&random, COUNT_OF(OPERATORS))](map, &scratch, &random);
            if (step % 100 < 30)
                rooms_split(map, &scratch, &random);
        }
        free(survey_cache);
        free(map);
        room_scratch_free(&scratch);
        cell_grid_free(&cell_grid);
    }
    assert_true(answers[true] > 1000 && answers[false] > 100);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_survey_cache_agrees_with_a_whole_survey)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
