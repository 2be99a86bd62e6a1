/* One rule of a mission grammar: how it is written, and the nine ways in which it can be illegal
 * (Wang, "Game Design Goal Oriented Approach for Procedural Content Generation"). */
#pragma once

#include "base/json.h"
#include "gen/mission/task_graph.h"

enum { MISSION_NAME_SIZE = 48, MOST_LEFT_NODES = 8, RULE_USUAL_WEIGHT = 10, RULE_MOST_USES = 1000 };
/* Every alphabet begins with `any`, which matches every symbol and, on the right, keeps it. */
enum { SYMBOL_ANY = 0 };

typedef struct {
    char name[MISSION_NAME_SIZE];
    int weight;
    int least, most; /* uses in one mission */
    /* Node i of the left becomes node i of the right; the right's further nodes are new. */
    TaskGraph left, right;
} MissionRule;

/* `symbols` is the alphabet, ended by NULL. The error names the kind of fault; the caller names the rule. */
bool mission_rule_read(const cJSON *object, const char *const *symbols, MissionRule *rule, Error *error);
bool mission_rule_inhibits(const MissionRule *rule);

/* The words of a chain such as "1:key -> 2". This cuts the first from the text; NULL at its end. */
const char *chain_next_word(char **text);
/* RELATION_NONE if the word is no arrow. */
Relation chain_arrow(const char *word);
/* Whether it is a node: "3:shop", or "3" for one that is named elsewhere, whose symbol is then NULL. */
bool chain_node(const char *word, int *number, const char **symbol);
/* The symbol of exactly that name, or else the only one that differs from it in letter case; -1 if neither.
 */
int chain_symbol(const char *const *symbols, const char *name);
