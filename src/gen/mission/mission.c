#include "gen/mission/mission.h"

/* Matching is exponential at worst, so work is counted: a node tried costs one, and a trial rewrite more. */
enum { MOST_WORK = 3000000, MOST_DERIVATIONS = 50 };

typedef struct {
    const Grammar *grammar;
    int most_tasks;
    Random *random;
    Mission *mission;
    int uses[MOST_RULES];
    int work;
    bool was_cramped; /* a rule was left out for want of room */

    int candidates[MOST_TASKS]; /* the tasks, in the order in which they are tried */
    int images[MOST_TASKS];     /* the task of each node of the rule */
    TaskGraph rewritten;        /* what the last match gives */
} Rewriter;

/* Edges among the matched tasks give way to the right side's; edges to the rest of the mission stay. */
static bool rewrite_at_match(Rewriter *rewriter, const MissionRule *rule)
{
    TaskGraph *graph = &rewriter->rewritten;
    int *images = rewriter->images;
    *graph = rewriter->mission->graph;
    for (int node = rule->left.count; node < rule->right.count; node++)
        images[node] = graph->count++;
    for (int from = 0; from < rule->right.count; from++) {
        if (rule->right.symbols[from] != SYMBOL_ANY)
            graph->symbols[images[from]] = rule->right.symbols[from];
        for (int to = 0; to < rule->right.count; to++)
            graph->relations[images[from]][images[to]] = rule->right.relations[from][to];
    }
    rewriter->work += MOST_TASKS + graph->count * graph->count / 4;
    int order[MOST_TASKS];
    return task_graph_roots(graph) == 1 && task_graph_order(graph, order);
}

static bool node_fits(const Rewriter *rewriter, const TaskGraph *left, int node, int task)
{
    const TaskGraph *graph = &rewriter->mission->graph;
    if (left->symbols[node] != SYMBOL_ANY && left->symbols[node] != graph->symbols[task])
        return false;
    for (int other = 0; other < node; other++) {
        int image = rewriter->images[other];
        if (image == task || left->relations[other][node] != graph->relations[image][task] ||
            left->relations[node][other] != graph->relations[task][image])
            return false;
    }
    return true;
}

static bool match_from(Rewriter *rewriter, const MissionRule *rule, int node)
{
    if (node == rule->left.count)
        return rewrite_at_match(rewriter, rule);
    for (int i = 0; i < rewriter->mission->graph.count && ++rewriter->work < MOST_WORK; i++) {
        rewriter->images[node] = rewriter->candidates[i];
        if (node_fits(rewriter, &rule->left, node, rewriter->images[node]) &&
            match_from(rewriter, rule, node + 1))
            return true;
    }
    return false;
}

/* Drawing again among the rest whenever a rule has no match is a roulette over those that have one. */
static bool apply_a_rule(Rewriter *rewriter, bool only_due)
{
    const Grammar *grammar = rewriter->grammar;
    Mission *mission = rewriter->mission;
    int weights[MOST_RULES] = {0};
    for (int i = 0; i < grammar->rule_count; i++) {
        const MissionRule *rule = &grammar->rules[i];
        if (rewriter->uses[i] >= (only_due ? rule->least : rule->most))
            continue;
        if (mission->graph.count + rule->right.count - rule->left.count > rewriter->most_tasks)
            rewriter->was_cramped = true;
        else
            weights[i] = rule->weight;
    }
    for (int task = 0; task < mission->graph.count; task++)
        rewriter->candidates[task] = task;
    random_shuffle(rewriter->random, rewriter->candidates, mission->graph.count);
    for (;;) {
        int drawn = random_weighted(rewriter->random, weights, grammar->rule_count);
        if (drawn < 0)
            return false;
        if (match_from(rewriter, &grammar->rules[drawn], 0)) {
            mission->graph = rewriter->rewritten;
            mission->derivation[mission->steps++] = (uint8_t)drawn;
            rewriter->uses[drawn]++;
            return true;
        }
        weights[drawn] = 0;
    }
}

static const Symbol *first_nonterminal(const Grammar *grammar, const TaskGraph *graph)
{
    for (int task = 0; task < graph->count; task++)
        if (!grammar->symbols[graph->symbols[task]].is_terminal)
            return &grammar->symbols[graph->symbols[task]];
    return NULL;
}

static bool derive(Rewriter *rewriter, Error *error)
{
    const Grammar *grammar = rewriter->grammar;
    Mission *mission = rewriter->mission;
    *mission = (Mission){.graph = {.count = 1, .symbols = {(uint8_t)grammar->start}}};
    while (mission->steps < MISSION_MOST_STEPS)
        if (!apply_a_rule(rewriter, true) &&
            !(first_nonterminal(grammar, &mission->graph) && apply_a_rule(rewriter, false)))
            break;
    const Symbol *unfinished = first_nonterminal(grammar, &mission->graph);
    if (unfinished && mission->steps == MISSION_MOST_STEPS)
        return error_set(error, "\"%s\" is still there after %d rewrites", unfinished->name,
                         MISSION_MOST_STEPS);
    if (unfinished)
        return error_set(error, "no rule can replace \"%s\"", unfinished->name);
    for (int i = 0; i < grammar->rule_count; i++)
        if (rewriter->uses[i] < grammar->rules[i].least)
            return error_set(error, "rule \"%s\" could be used %d times, and its least is %d",
                             grammar->rules[i].name, rewriter->uses[i], grammar->rules[i].least);
    return true;
}

bool mission_grow(const Grammar *grammar, int most_tasks, Random *random, Mission *mission, Error *error)
{
    int work = 0;
    bool was_cramped = false;
    for (int tries = 0; tries < MOST_DERIVATIONS; tries++) {
        Rewriter rewriter = {grammar, most_tasks, random, mission, .work = work};
        Error cause;
        if (derive(&rewriter, &cause)) {
            task_graph_sort(&mission->graph);
            return true;
        }
        work = rewriter.work;
        if (work >= MOST_WORK && tries == 0)
            return error_set(
                error, "grammar: its rules take too long to match; limit their uses, or lower most_tasks");
        if (work >= MOST_WORK)
            break;
        was_cramped = rewriter.was_cramped;
        error_set(error, "%s", cause.message);
    }
    return was_cramped ? error_locate(error, "most_tasks: the grammar does not finish within %d", most_tasks)
                       : error_locate(error, "grammar");
}
