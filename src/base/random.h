/* Random streams (SplitMix64). A stream is a plain value; each task splits its own from the seed, so that no
 * result depends on the order in which tasks run. Never draw twice in one expression. */
#pragma once

#include "base/hash.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint64_t state;
} Random;

/* The stream for one purpose, and for one of many tasks with that purpose. */
static inline Random random_split(uint64_t seed, const char *purpose, uint64_t task)
{
    return (Random){hash_add(hash_text(seed, purpose), task)};
}

static inline uint64_t random_next(Random *random)
{
    random->state += 0x9e3779b97f4a7c15U;
    return hash_scramble(random->state);
}

/* 0 to bound - 1. The bound must be positive. */
static inline int random_below(Random *random, int bound)
{
    return (int)(((random_next(random) >> 32) * (uint64_t)bound) >> 32);
}

/* Both ends included. */
static inline int random_between(Random *random, int low, int high)
{
    return low + random_below(random, high - low + 1);
}

static inline bool random_chance(Random *random, double probability)
{
    return (double)(random_next(random) >> 11) * 0x1p-53 < probability;
}

/* An index drawn in proportion to its weight, or -1 if all weights are zero. */
int random_weighted(Random *random, const int *weights, int count);
void random_shuffle(Random *random, int *values, int count);
