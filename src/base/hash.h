/* Hashes that are the same on every machine, so they may be stored. Not for security. */
#pragma once

#include <stdint.h>

static inline uint64_t hash_scramble(uint64_t value)
{
    value = (value ^ (value >> 30)) * 0xbf58476d1ce4e5b9U;
    value = (value ^ (value >> 27)) * 0x94d049bb133111ebU;
    return value ^ (value >> 31);
}

/* Folds one more value into a hash. The order matters. */
static inline uint64_t hash_add(uint64_t hash, uint64_t value)
{
    return hash_scramble(hash_scramble(hash + 0x9e3779b97f4a7c15U) + value);
}

static inline uint64_t hash_text(uint64_t hash, const char *text)
{
    for (; *text; text++)
        hash = hash_add(hash, (unsigned char)*text);
    return hash_add(hash, 0);
}
