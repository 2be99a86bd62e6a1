#include "base/text.h"
#include "gen/mission/mission.h"

const char *const RELATION_NAMES[] = {"none", "strong", "weak", "inhibition", NULL};
static const char *const DOT_STYLES[RELATION_COUNT] = {"", "", " [style=dashed]",
                                                       " [arrowhead=tee, color=red]"};

cJSON *mission_to_json(const Grammar *grammar, const Mission *mission)
{
    const TaskGraph *graph = &mission->graph;
    cJSON *object = cJSON_CreateObject();
    cJSON *nodes = cJSON_AddArrayToObject(object, "nodes");
    cJSON *edges = cJSON_AddArrayToObject(object, "edges");
    for (int task = 0; task < graph->count; task++) {
        cJSON *node = cJSON_CreateObject();
        cJSON_AddNumberToObject(node, "id", task);
        cJSON_AddStringToObject(node, "symbol", grammar->symbols[graph->symbols[task]].name);
        cJSON_AddItemToArray(nodes, node);
        for (int to = 0; to < graph->count; to++) {
            if (!graph->relations[task][to])
                continue;
            cJSON *edge = cJSON_CreateObject();
            cJSON_AddNumberToObject(edge, "from", task);
            cJSON_AddNumberToObject(edge, "to", to);
            cJSON_AddStringToObject(edge, "kind", RELATION_NAMES[graph->relations[task][to]]);
            cJSON_AddItemToArray(edges, edge);
        }
    }
    cJSON *derivation = cJSON_AddArrayToObject(object, "derivation");
    for (int step = 0; step < mission->steps; step++)
        cJSON_AddItemToArray(derivation, cJSON_CreateString(grammar->rules[mission->derivation[step]].name));
    return object;
}

/* Graphviz reads backslash escapes and HTML entities even within quotes. */
static void append_label(Text *text, const char *name)
{
    for (; *name; name++) {
        if (*name == '"' || *name == '\\')
            text_append(text, "\\");
        text_append_bytes(text, name, 1);
        if (*name == '&')
            text_append(text, "amp;");
    }
}

char *mission_to_dot(const Grammar *grammar, const Mission *mission)
{
    const TaskGraph *graph = &mission->graph;
    Text text = {0};
    text_append(&text, "digraph mission {\n  rankdir=LR;\n  node [shape=box, style=rounded];\n");
    for (int task = 0; task < graph->count; task++) {
        text_append(&text, "  %d [label=\"", task);
        append_label(&text, grammar->symbols[graph->symbols[task]].name);
        text_append(&text, "\"];\n");
    }
    for (int from = 0; from < graph->count; from++)
        for (int to = 0; to < graph->count; to++)
            if (graph->relations[from][to])
                text_append(&text, "  %d -> %d%s;\n", from, to, DOT_STYLES[graph->relations[from][to]]);
    text_append(&text, "}\n");
    return text.chars;
}
