/* The rules of a grammar file as they are written, legal or not, for showing to their author.
 * Whether a rule is legal is for gen/mission/rule.h to say. */
#pragma once

#include "gen/mission/grammar.h"

typedef enum {
    WRITTEN_TERMINAL,
    WRITTEN_NONTERMINAL,
    WRITTEN_ANY,
    WRITTEN_UNKNOWN /* not in the alphabet, or not given */
} WrittenKind;

typedef struct {
    int number;                     /* the same number on both sides is the same task */
    char symbol[MISSION_NAME_SIZE]; /* empty if this side gives none */
    WrittenKind kind;
} WrittenNode;

/* The end of an arrow that has no node there. */
enum { WRITTEN_NO_NODE = -1 };

typedef struct {
    int from, to; /* places in `nodes`; one of the two may be WRITTEN_NO_NODE */
    Relation relation;
} WrittenEdge;

/* In the order of writing. An illegal side may have cycles, an edge from a node to itself, or several edges
 * between two nodes. Words that are neither node nor arrow are left out. */
typedef struct {
    WrittenNode *nodes;
    int node_count, node_capacity;
    WrittenEdge *edges;
    int edge_count, edge_capacity;
} WrittenSide;

typedef struct {
    char name[MISSION_NAME_SIZE]; /* "rule 3" for the third, if it has none */
    int weight, least, most;      /* `most` is RULE_MOST_USES if there is no limit */
    WrittenSide left, right;
    bool is_legal;
    Error fault; /* of an illegal rule, such as "right: cyclic link: ..."; else empty */
} WrittenRule;

typedef struct {
    WrittenRule *rules;
    int rule_count;
    bool is_legal; /* whether the file loads as a grammar */
    Error fault;   /* if not, its first fault, which may lie outside the rules */
} RuleBook;

/* NULL only for what is not a grammar at all: no JSON, another format or version, or no list of rules.
 * `file` is the value of a file parameter. */
RuleBook *rule_book_load(DataFolders data, const char *file, Error *error);
RuleBook *rule_book_from_json(const cJSON *document, Error *error);
/* Accepts NULL. */
void rule_book_free(RuleBook *book);
