/* A cellular automaton whose rule says, for each of the 512 states of a cell and its eight neighbours,
 * whether the cell is open next. The state's number is
 *     NW + 2 N + 4 NE + 8 W + 16 self + 32 E + 64 SW + 128 S + 256 SE,
 * and whatever lies outside the grid is closed. */
#pragma once

#include "base/random.h"
#include "level/metrics/bit_maze.h"

enum { RULE_BITS = 512, RULE_SELF = 16 };

typedef struct {
    uint8_t bytes[RULE_BITS / 8];
} AutomatonRule;

static inline bool rule_opens(const AutomatonRule *rule, int state)
{
    return rule->bytes[state / 8] >> state % 8 & 1;
}

static inline void rule_flip(AutomatonRule *rule, int state)
{
    rule->bytes[state / 8] ^= (uint8_t)(1U << state % 8);
}

/* A new string of 512 characters, 0 or 1. */
cJSON *rule_to_json(const AutomatonRule *rule);

/* A start in which each cell is open by chance. */
void automaton_scatter(bool *open, int cells, double open_share, Random *random);
BitMaze automaton_scatter_small(int width, int height, double open_share, Random *random);

/* The plain version, for a grid of any size, which it changes in place. */
void automaton_run(const AutomatonRule *rule, bool *open, int width, int height, int iterations);
/* The fast version, which allocates nothing. */
BitMaze automaton_run_small(const AutomatonRule *rule, const BitMaze *start, int iterations, Kernel kernel);
