/* Allocation that never returns NULL. Every size is bounded by a stated limit, so running out of memory is
 * not something a caller could mend: the program says so and ends. Release with free(). */
#pragma once

#include <stddef.h>

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

/* Zeroed. */
void *memory_new(size_t count, size_t size) __attribute__((returns_nonnull));
void *memory_clone(const void *items, size_t count, size_t size) __attribute__((returns_nonnull));
/* Returns the array, moved if need be, with room for at least `needed` items. New items are zeroed. */
void *memory_reserve(void *items, int *capacity, int needed, size_t size) __attribute__((returns_nonnull));
