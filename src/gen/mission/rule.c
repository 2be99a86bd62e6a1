#include "gen/mission/rule.h"

#include "base/schema.h"
#include "base/text.h"

#include <string.h>

enum { CHAIN_SIZE = 1024, HIGHEST_NUMBER = 999, UNNAMED = UINT8_MAX };

static const char *const ARROWS[RELATION_COUNT] = {"", "->", "~>", "-|"};

static const Field FIELDS[] = {
    {FIELD(MissionRule, name), .kind = FIELD_TEXT},
    {FIELD(MissionRule, weight), INT_FROM(0, 1000000), .presence = FIELD_OPTIONAL},
    {FIELD(MissionRule, least), INT_FROM(0, RULE_MOST_USES), .presence = FIELD_OPTIONAL},
    {FIELD(MissionRule, most), INT_FROM(0, RULE_MOST_USES), .presence = FIELD_OPTIONAL},
    {0},
};

/* One side as it is read. */
typedef struct {
    const char *const *symbols;
    TaskGraph *graph;
    int numbers[MOST_TASKS]; /* as written, for each node */
} Side;

Relation chain_arrow(const char *word)
{
    for (Relation relation = RELATION_STRONG; relation < RELATION_COUNT; relation++)
        if (strcmp(word, ARROWS[relation]) == 0)
            return relation;
    return RELATION_NONE;
}

bool chain_node(const char *word, int *number, const char **symbol)
{
    const char *rest = word;
    for (*number = 0; *rest >= '0' && *rest <= '9' && *number <= HIGHEST_NUMBER; rest++)
        *number = 10 * *number + (*rest - '0');
    *symbol = *rest == ':' ? rest + 1 : NULL;
    return rest != word && *number <= HIGHEST_NUMBER && (!*rest || *rest == ':');
}

int chain_symbol(const char *const *symbols, const char *name)
{
    for (int i = 0; symbols[i]; i++)
        if (strcmp(symbols[i], name) == 0)
            return i;
    int first = names_find(symbols, name);
    return first >= 0 && names_find(symbols + first + 1, name) < 0 ? first : -1;
}

static bool read_node(Side *side, const char *word, int *node, Error *error)
{
    int number = 0;
    const char *name = NULL;
    if (!chain_node(word, &number, &name))
        return error_set(error,
                         "expected a node such as 1:entrance, numbered up to %d, or one of the arrows ->, ~> "
                         "and -| between spaces; found \"%s\"",
                         HIGHEST_NUMBER, word);
    TaskGraph *graph = side->graph;
    for (*node = 0; *node < graph->count && side->numbers[*node] != number;)
        ++*node;
    if (*node == MOST_TASKS)
        return error_set(error, "there are more than %d nodes", MOST_TASKS);
    if (*node == graph->count) {
        side->numbers[graph->count] = number;
        graph->symbols[graph->count++] = UNNAMED;
    }
    if (!name)
        return true;
    int symbol = chain_symbol(side->symbols, name);
    if (symbol < 0)
        return names_refuse(side->symbols, "symbol", name, error);
    if (graph->symbols[*node] != UNNAMED && graph->symbols[*node] != symbol)
        return error_set(error, "node %d is both \"%s\" and \"%s\"", number,
                         side->symbols[graph->symbols[*node]], name);
    graph->symbols[*node] = (uint8_t)symbol;
    return true;
}

static bool connect(Side *side, int from, int to, Relation relation, Error *error)
{
    if (side->graph->relations[from][to] || side->graph->relations[to][from])
        return error_set(error, "multiple relations: nodes %d and %d are connected more than once",
                         side->numbers[from], side->numbers[to]);
    side->graph->relations[from][to] = (uint8_t)relation;
    return true;
}

const char *chain_next_word(char **text)
{
    char *word = *text + strspn(*text, " \t");
    *text = word + strcspn(word, " \t");
    if (**text)
        *(*text)++ = '\0';
    return *word ? word : NULL;
}

static bool read_chain(Side *side, const cJSON *value, Error *error)
{
    char chain[CHAIN_SIZE];
    if (!json_read_text(value, chain, sizeof chain, error))
        return false;
    char *rest = chain;
    int last = -1;
    Relation pending = RELATION_NONE;
    for (const char *word = chain_next_word(&rest); word; word = chain_next_word(&rest)) {
        Relation arrow = chain_arrow(word);
        if (arrow && (pending || last < 0))
            return error_set(error, "isolated connection: an arrow %s has no node before it", word);
        if (!arrow) {
            int node = 0;
            if (!read_node(side, word, &node, error))
                return false;
            if (last >= 0 && !pending)
                return error_set(error, "expected an arrow before \"%s\"", word);
            if (pending && !connect(side, last, node, pending, error))
                return false;
            last = node;
        }
        pending = arrow;
    }
    return !pending ||
           error_set(error, "isolated connection: an arrow %s has no node after it", ARROWS[pending]);
}

static bool read_side(Side *side, const cJSON *chains, Error *error)
{
    if (!chains || !cJSON_IsArray(chains))
        return json_refuse(chains, "a list of chains such as \"1:key -> 2:lock\"", error);
    for (const cJSON *chain = chains->child; chain; chain = chain->next)
        if (!read_chain(side, chain, error))
            return false;
    return true;
}

static bool is_connected(const TaskGraph *graph, int node)
{
    for (int other = 0; other < graph->count; other++)
        if (graph->relations[node][other] || graph->relations[other][node])
            return true;
    return false;
}

static bool check_shape(const Side *side, Error *error)
{
    const TaskGraph *graph = side->graph;
    for (int node = 0; node < graph->count; node++)
        if (graph->symbols[node] == UNNAMED && is_connected(graph, node))
            return error_set(error, "isolated connection: an arrow meets node %d, which has no symbol here",
                             side->numbers[node]);
    for (int node = 0; node < graph->count; node++) {
        if (graph->count > 1 && !is_connected(graph, node))
            return error_set(error, "isolated node: no arrow meets node %d", side->numbers[node]);
        if (graph->symbols[node] == UNNAMED)
            return error_set(error, "node %d has no symbol", side->numbers[node]);
    }
    int order[MOST_TASKS];
    if (!task_graph_order(graph, order))
        return error_set(error, "cyclic link: the arrows form a cycle, so a task would require itself");
    int roots = task_graph_roots(graph);
    return roots == 1 ||
           error_set(error, "orphan node: there are several roots (%d), and only one may begin a side",
                     roots);
}

static bool check_survivors(const MissionRule *rule, const int *numbers, Error *error)
{
    for (int node = 0; node < rule->left.count; node++)
        if (rule->right.symbols[node] == UNNAMED && !is_connected(&rule->right, node))
            return error_set(error,
                             "left more than right: node %d is missing on the right, and would be lost",
                             numbers[node]);
    return true;
}

static bool check_any(const MissionRule *rule, const int *numbers, Error *error)
{
    for (int node = 0; node < rule->right.count; node++)
        if (rule->right.symbols[node] == SYMBOL_ANY &&
            (node >= rule->left.count || rule->left.symbols[node] != SYMBOL_ANY))
            return error_set(error,
                             "overflowed any node: node %d is \"any\" on the right but not on the left",
                             numbers[node]);
    return true;
}

/* Whether the images of the left's first nodes extend to an isomorphism of sides of the same size. */
static bool sides_agree(const MissionRule *rule, int *images, int node)
{
    const TaskGraph *left = &rule->left;
    const TaskGraph *right = &rule->right;
    if (node == left->count)
        return true;
    for (int image = 0; image < right->count; image++) {
        bool fits = left->symbols[node] == right->symbols[image];
        for (int other = 0; fits && other < node; other++)
            fits = images[other] != image &&
                   left->relations[node][other] == right->relations[image][images[other]] &&
                   left->relations[other][node] == right->relations[images[other]][image];
        images[node] = image;
        if (fits && sides_agree(rule, images, node + 1))
            return true;
    }
    return false;
}

bool mission_rule_read(const cJSON *object, const char *const *symbols, MissionRule *rule, Error *error)
{
    static const char *const sides[] = {"left", "right", NULL};
    *rule = (MissionRule){.weight = RULE_USUAL_WEIGHT, .most = RULE_MOST_USES};
    if (!schema_read(FIELDS, object, sides, rule, error))
        return false;
    if (rule->least > rule->most)
        return error_set(error, "least: %d is above most, which is %d", rule->least, rule->most);
    if (rule->least > 0 && rule->weight == 0)
        return error_set(error, "least: a rule of weight 0 is never used");

    Side side = {.symbols = symbols, .graph = &rule->left};
    if (!read_side(&side, cJSON_GetObjectItem(object, "left"), error))
        return error_locate(error, "left");
    if (rule->left.count == 0)
        return error_set(error, "empty left: the left side needs a node to match");
    if (rule->left.count > MOST_LEFT_NODES)
        return error_set(error, "left: there are more than %d nodes", MOST_LEFT_NODES);
    if (!check_shape(&side, error))
        return error_locate(error, "left");

    side.graph = &rule->right;
    rule->right.count = rule->left.count;
    memset(rule->right.symbols, UNNAMED, sizeof rule->right.symbols);
    if (!read_side(&side, cJSON_GetObjectItem(object, "right"), error))
        return error_locate(error, "right");
    if (!check_survivors(rule, side.numbers, error))
        return false;
    if (!check_shape(&side, error))
        return error_locate(error, "right");
    int images[MOST_LEFT_NODES] = {0};
    if (rule->left.count == rule->right.count && sides_agree(rule, images, 0))
        return error_set(error, "exactly duplicated: both sides are the same, so rewriting would never end");
    return check_any(rule, side.numbers, error);
}

bool mission_rule_inhibits(const MissionRule *rule)
{
    for (int from = 0; from < rule->right.count; from++)
        if (memchr(rule->right.relations[from], RELATION_INHIBITS, (size_t)rule->right.count))
            return true;
    return false;
}
