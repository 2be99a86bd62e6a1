#include "base/memory.h"
#include "gen/experiment/missions.h"
#include "gen/mission/mission.h"
#include "support/check.h"

#include <string.h>

/* Rules are written with single quotes. */
static Grammar *grammar_of(const char *rules, Error *error)
{
    Text text = {0};
    text_append(&text,
                "{'format': 'evodelve-grammar', 'version': 1, 'start': 'S', 'nonterminals': ['S', 'T'], "
                "'terminals': [{'name': 'a'}, {'name': 'b'}, {'name': '<\\'&\\\\N'}], 'rules': [%s]}",
                rules);
    for (char *quote = strchr(text.chars, '\''); quote; quote = strchr(quote, '\''))
        *quote = '"';
    cJSON *document = json_parse(text.chars, error);
    REQUIRE_OK(document, *error);
    Grammar *grammar = grammar_from_json(document, error);
    cJSON_Delete(document);
    free(text.chars);
    return grammar;
}

static bool grow(const char *rules, int most_tasks, uint64_t seed, Mission *mission, Error *error)
{
    Grammar *grammar = grammar_of(rules, error);
    REQUIRE_OK(grammar, *error);
    bool grown = mission_grow(grammar, most_tasks, &(Random){seed}, mission, error);
    free(grammar);
    return grown;
}

static int uses_of(const Mission *mission, int rule)
{
    int uses = 0;
    for (int step = 0; step < mission->steps; step++)
        uses += mission->derivation[step] == rule;
    return uses;
}

TEST(illegal_rules_are_refused_by_name_and_kind)
{
    static const struct {
        const char *left, *right, *fault;
    } cases[] = {
        {"'1:S -> 2:T'", "'1:a'", "left more than right"},
        {"'1:S -> 2:T'", "'1:a -> 3:b'", "left more than right"},
        {"", "'1:a'", "empty left"},
        {"'1:S'", "'1:a -> 2:b', '3:a'", "isolated node"},
        {"'1:S', '2:T'", "'1:a -> 2:b'", "isolated node"},
        {"'1:S'", "'1:a ->'", "isolated connection"},
        {"'1:S'", "'~> 1:a'", "isolated connection"},
        {"'1:S'", "'1:a -> 2'", "isolated connection"},
        {"'1:S -> 2:T'", "'1:S -> 2:T'", "exactly duplicated"},
        {"'1:S -> 2:T'", "'2:S -> 1:T'", "exactly duplicated"},
        {"'1:S'", "'1:a -> 2:b', '1 ~> 2'", "multiple relations"},
        {"'1:S'", "'1:a -> 2:b -> 1'", "multiple relations"},
        {"'1:S'", "'1:a -> 2:b -> 3:a -> 4:b -> 2'", "cyclic link"},
        {"'1:S'", "'1:a -> 1'", "cyclic link"},
        {"'1:S'", "'1:a -> 2:b', '3:a -> 2'", "orphan node"},
        {"'1:S'", "'1:any'", "overflowed any node"},
        {"'1:any'", "'1:a -> 2:any'", "overflowed any node"},
        {"'1:S'", "'1:a -> 2:zebra'", "unknown symbol"},
        {"'1:S'", "'1:a 2:b'", "expected an arrow"},
        {"'1:S'", "'1:a -> 2:b', '1:b'", "is both"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        char rule[256];
        text_print(rule, sizeof rule, "{'name': 'culprit', 'left': [%s], 'right': [%s]}", cases[i].left,
                   cases[i].right);
        Error error;
        assert_null(grammar_of(rule, &error));
        assert_contains(error.message, "rule \"culprit\"");
        assert_contains(error.message, cases[i].fault);
    }
}

TEST(any_keeps_its_symbol_and_outside_edges_stay)
{
    Mission mission;
    Error error;
    REQUIRE_OK(
        grow("{'name': 'one', 'left': ['1:S'], 'right': ['1:b -> 2:T ~> 3:b']},"
             "{'name': 'two', 'left': ['1:any -> 2:T'], 'right': ['1:any -> 3:a -> 2:a']},"
             "{'name': 'other arrow', 'left': ['1:T -> 2:b'], 'right': ['1:b -> 2:b'], 'weight': 9999}",
             MOST_TASKS, 1, &mission, &error),
        error);
    enum { A = 3, B = 4 };
    const uint8_t symbols[] = {B, A, A, B};
    const Relation onwards[] = {RELATION_STRONG, RELATION_STRONG, RELATION_WEAK, RELATION_NONE};
    assert_int_equal(mission.graph.count, 4);
    assert_memory_equal(mission.graph.symbols, symbols, sizeof symbols);
    for (int from = 0; from < 4; from++)
        for (int to = 0; to < 4; to++)
            assert_int_equal(mission.graph.relations[from][to],
                             to == from + 1 ? onwards[from] : RELATION_NONE);
}

TEST(weights_and_limits_are_kept)
{
    int heavy = 0;
    for (uint64_t seed = 0; seed < 400; seed++) {
        Mission mission;
        Error error;
        REQUIRE_OK(grow("{'name': 'grow', 'left': ['1:S'], 'right': ['1:a -> 2:S'], 'least': 2, 'most': 4},"
                        "{'name': 'heavy', 'left': ['1:S'], 'right': ['1:a'], 'weight': 3},"
                        "{'name': 'light', 'left': ['1:S'], 'right': ['1:b'], 'weight': 1}",
                        MOST_TASKS, seed, &mission, &error),
                   error);
        assert_in_range(uses_of(&mission, 0), 2, 4);
        heavy += uses_of(&mission, 1);
    }
    assert_in_range(heavy, 270, 330);
}

TEST(endless_grammars_end_with_an_error)
{
    Mission mission;
    Error error;
    assert_false(grow("{'name': 'grow', 'left': ['1:S'], 'right': ['1:a -> 2:S']}", 12, 1, &mission, &error));
    assert_contains(error.message, "most_tasks");
    assert_false(grow("{'name': 'there', 'left': ['1:S'], 'right': ['1:T']},"
                      "{'name': 'back', 'left': ['1:T'], 'right': ['1:S']}",
                      12, 1, &mission, &error));
    assert_contains(error.message, "after 1000 rewrites");
}

TEST(a_match_that_would_close_a_cycle_is_passed_over)
{
    Mission mission;
    Error error;
    assert_false(grow("{'name': 'one', 'left': ['1:S'], 'right': ['1:a -> 2:T -> 3:a -> 4:b', '2 ~> 4']},"
                      "{'name': 'turn', 'left': ['1:T ~> 2:b'], 'right': ['2:b -> 1:a']}",
                      12, 1, &mission, &error));
    assert_contains(error.message, "no rule can replace \"T\"");
}

TEST(names_stay_plain_text_in_dot)
{
    Error error;
    Grammar *grammar =
        grammar_of("{'name': 'one', 'left': ['1:S'], 'right': ['1:<\\'&\\\\N ~> 2:b']}", &error);
    REQUIRE_OK(grammar, error);
    Mission mission;
    REQUIRE_OK(mission_grow(grammar, 2, &(Random){0}, &mission, &error), error);
    char *dot = mission_to_dot(grammar, &mission);
    assert_contains(dot, "0 [label=\"<\\\"&amp;\\\\N\"];");
    assert_contains(dot, "0 -> 1 [style=dashed];");
    free(dot);
    free(grammar);
}

TEST(the_experiment_shows_inhibitions)
{
    Error error;
    void *settings = experiment_new_settings(&MISSION);
    REQUIRE_OK(parameters_set(MISSION.parameters, settings, "grammar=grammars/rivals.json", &error), error);
    Findings findings = findings_new();
    REQUIRE_OK(MISSION.run(settings,
                           &(ExperimentRun){.seed = 1, .data = shipped_data(), .findings = &findings},
                           &error),
               error);
    char *results = json_print_line(findings.results);
    assert_contains(results, "\"inhibition\"");
    assert_contains(results, "arrowhead=tee");
    assert_string_equal(findings.output_files[0].name, "mission.dot");
    free(results);
    findings_free(&findings);
    free(settings);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(illegal_rules_are_refused_by_name_and_kind),
        cmocka_unit_test(any_keeps_its_symbol_and_outside_edges_stay),
        cmocka_unit_test(weights_and_limits_are_kept),
        cmocka_unit_test(endless_grammars_end_with_an_error),
        cmocka_unit_test(a_match_that_would_close_a_cycle_is_passed_over),
        cmocka_unit_test(names_stay_plain_text_in_dot),
        cmocka_unit_test(the_experiment_shows_inhibitions),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
