#include "gen/mission/rule_book.h"

#include "base/memory.h"
#include "gen/parameter.h"

#include <limits.h>
#include <string.h>

/* The symbols that can be read. `names` points into `words`, and ends with NULL. */
typedef struct {
    char words[MOST_SYMBOLS][MISSION_NAME_SIZE];
    const char *names[MOST_SYMBOLS + 1];
    WrittenKind kinds[MOST_SYMBOLS];
    int count;
} Alphabet;

/* NULL if the member is not a list, or an empty one. */
static const cJSON *first_of(const cJSON *object, const char *key)
{
    const cJSON *list = cJSON_GetObjectItem(object, key);
    return list && cJSON_IsArray(list) ? list->child : NULL;
}

static void add_symbols(Alphabet *alphabet, const cJSON *entry, WrittenKind kind)
{
    for (; entry && alphabet->count < MOST_SYMBOLS; entry = entry->next) {
        char *word = alphabet->words[alphabet->count];
        const cJSON *name = cJSON_IsObject(entry) ? cJSON_GetObjectItem(entry, "name") : entry;
        if (json_read_text(name, word, MISSION_NAME_SIZE, NULL)) {
            alphabet->names[alphabet->count] = word;
            alphabet->kinds[alphabet->count++] = kind;
        }
    }
}

/* A node keeps the first symbol that it is given. */
static int add_node(WrittenSide *side, int number, const char *symbol, const Alphabet *alphabet)
{
    int place = 0;
    while (place < side->node_count && side->nodes[place].number != number)
        place++;
    if (place == side->node_count) {
        side->nodes = memory_reserve(side->nodes, &side->node_capacity, place + 1, sizeof *side->nodes);
        side->nodes[side->node_count++] = (WrittenNode){.number = number, .kind = WRITTEN_UNKNOWN};
    }
    WrittenNode *node = &side->nodes[place];
    if (!symbol || node->symbol[0])
        return place;
    text_print(node->symbol, sizeof node->symbol, "%s", symbol);
    int known = chain_symbol(alphabet->names, symbol);
    if (known >= 0)
        node->kind = alphabet->kinds[known];
    return place;
}

static void add_edge(WrittenSide *side, WrittenEdge edge)
{
    if (!edge.relation || (edge.from == WRITTEN_NO_NODE && edge.to == WRITTEN_NO_NODE))
        return;
    side->edges = memory_reserve(side->edges, &side->edge_capacity, side->edge_count + 1, sizeof edge);
    side->edges[side->edge_count++] = edge;
}

static void read_chain(WrittenSide *side, const char *chain, const Alphabet *alphabet)
{
    char *copy = text_clone(chain);
    char *rest = text_trim(copy);
    int last = WRITTEN_NO_NODE;
    Relation pending = RELATION_NONE;
    for (const char *word = chain_next_word(&rest); word; word = chain_next_word(&rest)) {
        int number = 0;
        const char *symbol = NULL;
        int node =
            chain_node(word, &number, &symbol) ? add_node(side, number, symbol, alphabet) : WRITTEN_NO_NODE;
        Relation arrow = chain_arrow(word);
        add_edge(side, (WrittenEdge){last, node, pending});
        if (!arrow || pending)
            last = node;
        pending = arrow;
    }
    add_edge(side, (WrittenEdge){last, WRITTEN_NO_NODE, pending});
    free(copy);
}

/* A chain without its brackets is illegal, but its meaning is plain. */
static void read_side(WrittenSide *side, const cJSON *entry, const char *key, const Alphabet *alphabet)
{
    const char *lone = cJSON_GetStringValue(cJSON_GetObjectItem(entry, key));
    if (lone)
        read_chain(side, lone, alphabet);
    for (const cJSON *chain = first_of(entry, key); chain; chain = chain->next)
        if (cJSON_IsString(chain))
            read_chain(side, chain->valuestring, alphabet);
}

static int number_or(const cJSON *entry, const char *key, int usual)
{
    int value = 0;
    return json_read_int(cJSON_GetObjectItem(entry, key), INT_MIN, INT_MAX, &value, NULL) ? value : usual;
}

static void read_rule(WrittenRule *rule, const cJSON *entry, int number, const Alphabet *alphabet)
{
    MissionRule strict;
    rule->is_legal = mission_rule_read(entry, alphabet->names, &strict, &rule->fault);
    json_read_text(cJSON_GetObjectItem(entry, "name"), rule->name, sizeof rule->name, NULL);
    if (!rule->name[0])
        text_print(rule->name, sizeof rule->name, "rule %d", number);
    rule->weight = number_or(entry, "weight", RULE_USUAL_WEIGHT);
    rule->least = number_or(entry, "least", 0);
    rule->most = number_or(entry, "most", RULE_MOST_USES);
    read_side(&rule->left, entry, "left", alphabet);
    read_side(&rule->right, entry, "right", alphabet);
}

RuleBook *rule_book_from_json(const cJSON *document, Error *error)
{
    if (!json_expect_document(document, GRAMMAR_FORMAT, GRAMMAR_VERSION, error))
        return NULL;
    const cJSON *list = cJSON_GetObjectItem(document, "rules");
    if (!list || !cJSON_IsArray(list)) {
        json_refuse(list, "a list", error);
        error_locate(error, "rules");
        return NULL;
    }
    Alphabet alphabet = {.names = {[SYMBOL_ANY] = "any"}, .kinds = {[SYMBOL_ANY] = WRITTEN_ANY}, .count = 1};
    add_symbols(&alphabet, first_of(document, "nonterminals"), WRITTEN_NONTERMINAL);
    add_symbols(&alphabet, first_of(document, "terminals"), WRITTEN_TERMINAL);

    RuleBook *book = memory_new(1, sizeof *book);
    book->rules = memory_new(cJSON_GetArraySize(list), sizeof *book->rules);
    for (const cJSON *entry = list->child; entry; entry = entry->next, book->rule_count++)
        read_rule(&book->rules[book->rule_count], entry, book->rule_count + 1, &alphabet);
    Grammar *grammar = grammar_from_json(document, &book->fault);
    book->is_legal = grammar != NULL;
    free(grammar);
    return book;
}

RuleBook *rule_book_load(DataFolders data, const char *file, Error *error)
{
    Path path = parameter_find_file(data, file);
    cJSON *document = json_load(path.text, error);
    RuleBook *book = document ? rule_book_from_json(document, error) : NULL;
    if (document && !book)
        error_locate(error, "%s", path.text);
    cJSON_Delete(document);
    return book;
}

void rule_book_free(RuleBook *book)
{
    if (!book)
        return;
    for (WrittenRule *rule = book->rules; rule < book->rules + book->rule_count; rule++) {
        free(rule->left.nodes);
        free(rule->left.edges);
        free(rule->right.nodes);
        free(rule->right.edges);
    }
    free(book->rules);
    free(book);
}
