#include "support/check.h"

#include "gen/experiment/branch_phase.h"
#include "level/validate.h"

#include <math.h>
#include <string.h>

static const BranchPhase TABLE_6 = {3, 5, 333, 50, 20, 400, 300, 200, 300, 300};

static Level *grid(int columns, int rows, int side)
{
    Level *level = level_new(side * columns, side * rows);
    for (int tile = 0; tile < level_tile_count(level); tile++)
        level->rooms[tile] = tile / level->width / side * columns + tile % level->width / side + 1;
    return level;
}

static int number(const cJSON *object, const char *key)
{
    return (int)cJSON_GetNumberValue(cJSON_GetObjectItem(object, key));
}

/* On a grid of rooms, distances can be worked out without a search. */
static void assert_scores(const Findings *findings, int columns, int expected_steps, int expected_rooms)
{
    const cJSON *best = cJSON_GetObjectItem(findings->results, "front")->child;
    Point start = point_at_index(number(best, "start") - 1, columns);
    int steps = 0;
    int rooms = 0;
    for (const cJSON *branch = cJSON_GetObjectItem(best, "branches")->child; branch; branch = branch->next) {
        steps += point_distance(start, point_at_index(branch->child->valueint - 1, columns));
        rooms += cJSON_GetArraySize(branch);
    }
    assert_int_equal(steps, expected_steps);
    assert_int_equal(rooms, expected_rooms);
    const cJSON *f4 = cJSON_GetObjectItem(best, "fitness")->child;
    double share = (double)rooms / number(findings->results, "room_count");
    assert_true(fabs(f4->valuedouble - 3.0 / steps) < 1e-12);
    assert_true(fabs(f4->next->valuedouble - exp(-fabs(share - 0.333))) < 1e-12);
}

static void assert_playable(const Findings *findings)
{
    Error error;
    REQUIRE_OK(level_validate(findings->output_files[findings->output_file_count - 1].level, &error), error);
}

TEST(evolution_finds_the_optimum)
{
    Level *layout = grid(5, 4, 4);
    for (uint64_t seed = 1; seed <= 5; seed++) {
        Findings findings = findings_new();
        Error error;
        REQUIRE_OK(branch_phase_evolve(&TABLE_6, layout,
                                       &(ExperimentRun){.seed = seed, .findings = &findings}, &error),
                   error);
        assert_int_equal(findings.evaluations, 1000);
        assert_scores(&findings, 5, 3, 7);
        assert_playable(&findings);
        findings_free(&findings);
    }
    level_free(layout);
}

/* The middle room of three by three has the most neighbours, and the corners are the deepest leaves. */
TEST(algorithm_5_starts_in_the_middle_and_locks_the_corners)
{
    Level *layout = grid(3, 3, 4);
    Findings findings = findings_new();
    Error error;
    REQUIRE_OK(branch_phase_tree(&TABLE_6, layout, &(ExperimentRun){.findings = &findings}, &error), error);
    assert_int_equal(number(cJSON_GetObjectItem(findings.results, "front")->child, "start"), 5);
    assert_scores(&findings, 3, 6, 3);
    assert_playable(&findings);
    findings_free(&findings);
    level_free(layout);
}

TEST(a_tiny_room_that_doors_cannot_pass_is_merged)
{
    Level *layout = grid(4, 1, 5);
    for (int y = 0; y < layout->height; y++)
        layout->rooms[point_index((Point){5, y}, layout->width)] = y == 2 ? 5 : 0;
    BranchPhase phase = TABLE_6;
    phase.branches = 1;
    Findings findings = findings_new();
    Error error;
    REQUIRE_OK(branch_phase_evolve(&phase, layout, &(ExperimentRun){.findings = &findings}, &error), error);
    assert_int_equal(number(findings.results, "merged_rooms"), 1);
    assert_playable(&findings);
    findings_free(&findings);
    level_free(layout);
}

TEST(impossible_requests_name_their_parameter)
{
    for (int i = 0; i < 4; i++) {
        Level *layout = i < 2 ? grid(4, 4, 2) : grid(4, 1, 4);
        Findings findings = findings_new();
        Error error;
        assert_false((i % 2 ? branch_phase_tree : branch_phase_evolve)(
            &TABLE_6, layout, &(ExperimentRun){.findings = &findings}, &error));
        assert_non_null(strstr(error.message, i < 2 ? "party_size:" : "branches:"));
        findings_free(&findings);
        level_free(layout);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(evolution_finds_the_optimum),
        cmocka_unit_test(algorithm_5_starts_in_the_middle_and_locks_the_corners),
        cmocka_unit_test(a_tiny_room_that_doors_cannot_pass_is_merged),
        cmocka_unit_test(impossible_requests_name_their_parameter),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
