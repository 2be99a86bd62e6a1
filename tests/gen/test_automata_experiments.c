/* The experiments on evolved automata. Their figures are worked out again from their own output, with the
 * plain automaton and the plain measures. */
#include "support/check.h"

#include "base/memory.h"
#include "gen/automata/automaton.h"
#include "gen/experiment/experiment.h"

enum { SIDE = 30, CELLS = SIDE * SIDE };

static bool conduct(const char *name, const char *const *assignments, int threads, Findings *findings,
                    Error *error)
{
    const Experiment *experiment = experiment_find(name, error);
    REQUIRE_OK(experiment, *error);
    void *settings = experiment_new_settings(experiment);
    for (; *assignments; assignments++)
        REQUIRE_OK(parameters_set(experiment->parameters, settings, *assignments, error), *error);
    *findings = findings_new();
    bool done =
        experiment->run(settings, &(ExperimentRun){1, threads, shipped_data(), .findings = findings}, error);
    free(settings);
    return done;
}

static Findings findings_of(const char *name, const char *const *assignments, int threads)
{
    Findings findings;
    Error error;
    REQUIRE_OK(conduct(name, assignments, threads, &findings, &error), error);
    return findings;
}

static double number(const cJSON *object, const char *key)
{
    return cJSON_GetNumberValue(cJSON_GetObjectItem(object, key));
}

static void read_grid(const cJSON *level, const char *key, bool *open)
{
    const cJSON *rows = cJSON_GetObjectItem(level, key);
    for (int cell = 0; cell < CELLS; cell++)
        open[cell] = cJSON_GetArrayItem(rows, cell / SIDE)->valuestring[cell % SIDE] == '1';
}

/* Returns how many levels have a path. */
static int recompute(const cJSON *results, double dead_end_worth)
{
    AutomatonRule rule = {0};
    for (int bit = 0; bit < RULE_BITS; bit++)
        if (cJSON_GetObjectItem(results, "rule")->valuestring[bit] == '1')
            rule_flip(&rule, bit);
    double fitness = 0;
    int with_path = 0;
    Search search = {0};
    for (const cJSON *level = cJSON_GetObjectItem(results, "levels")->child; level; level = level->next) {
        bool open[CELLS];
        bool reported[CELLS];
        MazeCell cells[CELLS];
        read_grid(level, "start", open);
        read_grid(level, "cells", reported);
        automaton_run(&rule, open, SIDE, SIDE, (int)number(results, "iterations"));
        open[SIDE - 1] = open[CELLS - SIDE] = true;
        assert_memory_equal(open, reported, sizeof open);
        MazeMeasures found = maze_measure(&search, maze_of_tiles(open, SIDE, SIDE, cells),
                                          (Point){0, SIDE - 1}, (Point){SIDE - 1, 0});
        assert_true(found.path == number(level, "path") && found.dead_ends == number(level, "dead_ends") &&
                    found.unreachable == number(level, "unreachable"));
        fitness += found.path + dead_end_worth * found.dead_ends;
        with_path += found.path > 0;
    }
    search_free(&search);
    assert_true(fitness == number(results, "fitness"));
    return with_path;
}

TEST(the_papers_search_reports_what_its_rule_does)
{
    const char *const brief[] = {"generations=20", NULL};
    Findings alone = findings_of("maze-5", brief, 1);
    Findings together = findings_of("maze-5", brief, 3);
    recompute(alone.results, 0.5);
    assert_true(number(alone.results, "fitness") > alone.curves[0].values[0]);
    assert_true(cJSON_Compare(alone.results, together.results, true));
    findings_free(&alone);
    findings_free(&together);
}

TEST(annealing_keeps_to_its_budget_and_finds_paths)
{
    Findings findings = findings_of("maze-best", (const char *[]){"evaluations=50000", "chains=2", NULL}, 1);
    assert_in_range(findings.evaluations, 49990, 50000);
    assert_int_equal(recompute(findings.results, 1), 10);
    findings_free(&findings);
}

TEST(mimic_comes_nearer_to_three_unlike_goals)
{
    /* Caverns on thin necks; built rooms with thin walls; and a maze with no room at all. */
    const char *const goals[] = {"goal=goals/grotto.json", "goal=" TESTS_DIR "/levels/ok-five-rooms.json",
                                 "goal=" TESTS_DIR "/levels/ok-maze.json"};
    for (int i = 0; i < COUNT_OF(goals); i++) {
        const char *const brief[] = {goals[i],        "width=20",       "height=20", "samples=8",
                                     "population=30", "generations=60", NULL};
        Findings findings = findings_of("mimic", brief, 1);
        const cJSON *first = cJSON_GetObjectItem(findings.results, "first");
        const cJSON *last = cJSON_GetObjectItem(findings.results, "last");
        assert_true(number(last, "distance") < 0.85 * number(first, "distance"));
        assert_true(number(last, "fresh_distance") < 0.95 * number(first, "fresh_distance"));
        findings_free(&findings);
    }
}

TEST(impossible_settings_are_named)
{
    const char *const cases[][3] = {{"maze-1", "elite=50", "elite:"},
                                    {"maze-1", "tournament=51", "tournament:"},
                                    {"maze-best", "evaluations=50", "evaluations:"},
                                    {"mimic", "goal=no-such-level.json", "goal: no-such-level.json"}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Findings findings;
        Error error;
        assert_false(conduct(cases[i][0], (const char *[]){cases[i][1], NULL}, 1, &findings, &error));
        assert_contains(error.message, cases[i][2]);
        findings_free(&findings);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_papers_search_reports_what_its_rule_does),
        cmocka_unit_test(annealing_keeps_to_its_budget_and_finds_paths),
        cmocka_unit_test(mimic_comes_nearer_to_three_unlike_goals),
        cmocka_unit_test(impossible_settings_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
