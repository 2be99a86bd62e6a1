/* Grows a mission from a grammar's start symbol, and writes it out.
 *
 * Each step finds the rules whose left side is an induced subgraph of the mission, draws one by weight, and
 * applies it at a random match. Rules still short of their least uses go first. A match is passed over if it
 * would leave a cycle or a second root. Rewriting ends when only terminals remain. */
#pragma once

#include "base/random.h"
#include "gen/mission/grammar.h"

enum { MISSION_MOST_STEPS = 1000 };

typedef struct {
    TaskGraph graph; /* task 0 is the root, and every edge leads to a higher number */
    int steps;
    uint8_t derivation[MISSION_MOST_STEPS]; /* the rule of each step */
} Mission;

/* No rule may take the mission beyond `most_tasks`. A derivation that gets stuck is begun again, within a
 * bounded amount of work; the error then says what stood in the way. */
bool mission_grow(const Grammar *grammar, int most_tasks, Random *random, Mission *mission, Error *error);

/* {nodes: [{id, symbol}], edges: [{from, to, kind}], derivation: [rule]}. The caller frees both results. */
cJSON *mission_to_json(const Grammar *grammar, const Mission *mission);
char *mission_to_dot(const Grammar *grammar, const Mission *mission);
