/* Seeds as users write them: an unsigned 64-bit number, or any text, hashed. */
#pragma once

#include "base/error.h"

#include <stdint.h>

typedef struct {
    char digits[21];
} SeedText;

/* Spaces around the text do not count. */
uint64_t seed_from_text(const char *text);
SeedText seed_to_text(uint64_t seed);
/* Accepts decimal digits alone, up to 2^64 - 1. */
bool seed_parse_number(const char *text, uint64_t *seed);
/* "A..B", both ends included. */
bool seed_parse_range(const char *text, uint64_t *first, uint64_t *last, Error *error);
/* A seed from the clock, short enough to read out. */
uint64_t seed_fresh(void);
