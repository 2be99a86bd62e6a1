#include "support/check.h"

#include "base/memory.h"
#include "base/text.h"
#include "gen/mission/rule_book.h"

#include <string.h>

/* Written with single quotes. */
static RuleBook *book_of(const char *start, const char *rules, Error *error)
{
    Text text = {0};
    text_append(&text,
                "{'format': 'evodelve-grammar', 'version': 1, 'start': '%s', 'nonterminals': ['S'], "
                "'terminals': [{'name': 'a'}, {'name': 'b'}], 'rules': %s}",
                start, rules);
    for (char *quote = strchr(text.chars, '\''); quote; quote = strchr(quote, '\''))
        *quote = '"';
    cJSON *document = json_parse(text.chars, error);
    REQUIRE_OK(document, *error);
    RuleBook *book = rule_book_from_json(document, error);
    cJSON_Delete(document);
    free(text.chars);
    return book;
}

/* Each node with a letter for its kind, and then each edge, with -1 for a missing end. */
static void assert_side(const WrittenSide *side, const char *expected)
{
    static const char *const arrows[RELATION_COUNT] = {"", ">", "~", "|"};
    Text text = {0};
    text_append(&text, "%s", "");
    for (const WrittenNode *node = side->nodes; node && node < side->nodes + side->node_count; node++)
        text_append(&text, "%d:%s/%c ", node->number, node->symbol, "tna?"[node->kind]);
    for (int i = 0; i < side->edge_count; i++)
        text_append(&text, "%d%s%d ", side->edges[i].from, arrows[side->edges[i].relation],
                    side->edges[i].to);
    assert_string_equal(text_trim(text.chars), expected);
    free(text.chars);
}

TEST(illegal_rules_are_read_as_far_as_they_go)
{
    static const char *const cases[][3] = {
        {"['1:a ~> 2:b -| 3:S -> 1']", "1:a/t 2:b/t 3:S/n 0~1 1|2 2>0", "cyclic link"},
        {"['1:a -> 2:b', '1 ~> 2']", "1:a/t 2:b/t 0>1 0~1", "multiple relations"},
        {"['~> 1:a ->']", "1:a/t -1~0 0>-1", "isolated connection"},
        {"['1:a -> ~> 2']", "1:a/t 2:/? 0>-1 -1~1", "isolated connection"},
        {"['1:zebra -> 7:b']", "1:zebra/? 7:b/t 0>1", "unknown symbol"},
        {"['1:a -> 2:any']", "1:a/t 2:any/a 0>1", "overflowed any node"},
        {"['1:a => 2:b', 3, '2 -> 4:a']", "1:a/t 2:b/t 4:a/t 1>2", "expected a node"},
        {"'1:a -> 2:b'", "1:a/t 2:b/t 0>1", "a list of chains"},
        {"[]", "", "left more than right"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        char rules[256];
        text_print(rules, sizeof rules,
                   "[{'name': 'bad', 'left': ['1:S'], 'right': %s, 'weight': 3, 'least': 1, 'most': 2},"
                   "{'name': 'good', 'left': ['1:S'], 'right': ['1:a']}]",
                   cases[i][0]);
        Error error;
        RuleBook *book = book_of("S", rules, &error);
        REQUIRE_OK(book && book->rule_count == 2, error);
        const WrittenRule *bad = &book->rules[0];
        assert_false(book->is_legal || bad->is_legal);
        assert_string_equal(bad->name, "bad");
        assert_true(bad->weight == 3 && bad->least == 1 && bad->most == 2);
        assert_side(&bad->left, "1:S/n");
        assert_side(&bad->right, cases[i][1]);
        assert_contains(bad->fault.message, cases[i][2]);
        assert_true(book->rules[1].is_legal);
        assert_string_equal(book->rules[1].fault.message, "");
        rule_book_free(book);
    }
}

TEST(faults_outside_the_sides_hide_no_rule)
{
    Error error;
    RuleBook *book = book_of("Z", "[4, [1], {'weight': 'x', 'left': ['1:S']}]", &error);
    REQUIRE_OK(book && book->rule_count == 3, error);
    assert_contains(book->fault.message, "start: ");
    assert_false(book->rules[0].is_legal || book->rules[1].is_legal || book->rules[2].is_legal);
    assert_string_equal(book->rules[2].name, "rule 3");
    assert_side(&book->rules[2].left, "1:S/n");
    rule_book_free(book);
    assert_null(book_of("S", "7", &error));
    assert_contains(error.message, "rules: expected a list");
    assert_null(rule_book_load(shipped_data(), "recipes/quest.json", &error));
    assert_contains(error.message, "recipes/quest.json: ");
}

static void assert_same_size(const WrittenSide *side, const TaskGraph *graph)
{
    int edges = 0;
    for (int task = 0; task < graph->count; task++)
        edges += task_graph_inputs(graph, task);
    assert_int_equal(side->node_count, graph->count);
    assert_int_equal(side->edge_count, edges);
}

TEST(the_book_of_a_legal_grammar_agrees_with_it)
{
    Error error;
    RuleBook *book = rule_book_load(shipped_data(), USUAL_GRAMMAR, &error);
    Grammar *grammar = grammar_load(shipped_data(), USUAL_GRAMMAR, &error);
    REQUIRE_OK(book && grammar, error);
    assert_true(book->is_legal);
    assert_int_equal(book->rule_count, grammar->rule_count);
    for (int i = 0; i < book->rule_count; i++) {
        const WrittenRule *written = &book->rules[i];
        const MissionRule *rule = &grammar->rules[i];
        assert_true(written->is_legal);
        assert_string_equal(written->name, rule->name);
        assert_true(written->weight == rule->weight && written->least == rule->least &&
                    written->most == rule->most);
        assert_same_size(&written->left, &rule->left);
        assert_same_size(&written->right, &rule->right);
    }
    free(grammar);
    rule_book_free(book);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(illegal_rules_are_read_as_far_as_they_go),
        cmocka_unit_test(faults_outside_the_sides_hide_no_rule),
        cmocka_unit_test(the_book_of_a_legal_grammar_agrees_with_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
