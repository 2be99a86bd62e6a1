/* Caves from a cellular automaton that counts living neighbours (Thomasson 3.1). A living cell is floor. */
#pragma once

#include "gen/digging/ground.h"
#include "gen/stage.h"

typedef enum { NEIGHBOURS_MOORE, NEIGHBOURS_VON_NEUMANN, NEIGHBOURS_WIDE_MOORE } Neighbourhood;

typedef struct {
    Neighbourhood neighbourhood; /* of 8, 4 or 24 cells; those off the map are dead */
    int death_limit;             /* a living cell with fewer living neighbours dies */
    int birth_limit;             /* a dead cell with more is born */
} CaveRule;

/* One generation, for all cells at once. */
void cave_rule_apply(const CaveRule *rule, Ground *ground);

extern const Stage CELLULAR_CAVES;
