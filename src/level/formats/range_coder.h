/* An adaptive binary range coder. The same calls write and read: each takes the value to write, which a
 * reader ignores, and returns the value written or read. So a format is described once, for both ways.
 *
 * A context is any number that names a situation; the coder learns the odds in each. Share codes depend on
 * every detail here, so a change needs a new version of them. */
#pragma once

#include "base/text.h"

#include <stdint.h>

typedef struct RangeCoder RangeCoder;

/* Appends to `bytes`, which is complete once the coder is closed. */
RangeCoder *range_coder_for_writing(Text *bytes);
/* Borrows `bytes`. Beyond their end it reads zeros. */
RangeCoder *range_coder_for_reading(const Text *bytes);
void range_coder_close(RangeCoder *coder);

bool range_code_bit(RangeCoder *coder, uint64_t context, bool bit);
/* A value of `count` bits, up to 32. */
uint32_t range_code_bits(RangeCoder *coder, uint64_t context, int count, uint32_t value);
/* Any value; small ones start out cheaper. */
uint32_t range_code_number(RangeCoder *coder, uint64_t context, uint32_t value);
