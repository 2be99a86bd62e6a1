/* Union-find over the numbers from 0. The sets are an array of parents, which the caller frees. */
#pragma once

#include "base/memory.h"

#include <stdbool.h>

static inline int *sets_new(int count)
{
    int *parents = memory_new(count, sizeof *parents);
    for (int i = 0; i < count; i++)
        parents[i] = i;
    return parents;
}

static inline int sets_find(int *parents, int member)
{
    while (parents[member] != member) {
        parents[member] = parents[parents[member]];
        member = parents[member];
    }
    return member;
}

/* False if they were one set already. */
static inline bool sets_join(int *parents, int a, int b)
{
    int root = sets_find(parents, a);
    int other = sets_find(parents, b);
    parents[other] = root;
    return root != other;
}
