#include "base/memory.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static _Noreturn void give_up(void)
{
    fputs("evodelve: out of memory\n", stderr);
    _Exit(EXIT_FAILURE);
}

void *memory_new(size_t count, size_t size)
{
    void *items = calloc(count ? count : 1, size);
    if (!items)
        give_up();
    return items;
}

void *memory_clone(const void *items, size_t count, size_t size)
{
    void *copy = memory_new(count, size);
    if (count)
        memcpy(copy, items, count * size);
    return copy;
}

void *memory_reserve(void *items, int *capacity, int needed, size_t size)
{
    if (items && needed <= *capacity)
        return items;
    if (needed > INT_MAX / 2)
        give_up();
    int larger = needed < 8 ? 16 : needed * 2;
    char *moved = realloc(items, (size_t)larger * size);
    if (!moved)
        give_up();
    memset(moved + (size_t)*capacity * size, 0, (size_t)(larger - *capacity) * size);
    *capacity = larger;
    return moved;
}
