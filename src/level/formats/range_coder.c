#include "level/formats/range_coder.h"

#include "base/hash.h"
#include "base/memory.h"

#include <stdlib.h>

/* Contexts that fall on one slot share their odds, which costs a little length and nothing else. */
enum { SLOTS = 1 << 16, LONGEST_MEMORY = 1000 };

typedef struct {
    uint16_t seen[2];
} Odds;

struct RangeCoder {
    Text *output;      /* of a writer */
    const Text *input; /* of a reader */
    int position;
    uint32_t low, high, window;
    Odds odds[SLOTS];
};

static void take_byte(RangeCoder *coder)
{
    bool remains = coder->position < coder->input->length;
    coder->window = coder->window << 8 | (remains ? (uint8_t)coder->input->chars[coder->position++] : 0U);
}

static void put_top_byte(RangeCoder *coder, uint32_t value)
{
    uint8_t byte = (uint8_t)(value >> 24);
    text_append_bytes(coder->output, (const char *)&byte, 1);
}

RangeCoder *range_coder_for_writing(Text *bytes)
{
    RangeCoder *coder = memory_new(1, sizeof *coder);
    coder->output = bytes;
    coder->high = UINT32_MAX;
    return coder;
}

RangeCoder *range_coder_for_reading(const Text *bytes)
{
    RangeCoder *coder = memory_new(1, sizeof *coder);
    coder->input = bytes;
    coder->high = UINT32_MAX;
    for (int i = 0; i < 4; i++)
        take_byte(coder);
    return coder;
}

void range_coder_close(RangeCoder *coder)
{
    /* The top bytes of the bounds differ, so this byte and then zeros lie between them. */
    if (coder->output)
        put_top_byte(coder, coder->high);
    free(coder);
}

bool range_code_bit(RangeCoder *coder, uint64_t context, bool bit)
{
    uint16_t *seen = coder->odds[hash_scramble(context) % SLOTS].seen;
    uint64_t span = coder->high - coder->low;
    uint32_t last_zero = coder->low + (uint32_t)(span * (3U * seen[0] + 1) / (3U * (seen[0] + seen[1]) + 2));
    if (coder->input)
        bit = coder->window > last_zero;
    if (bit)
        coder->low = last_zero + 1;
    else
        coder->high = last_zero;
    if (++seen[bit] > LONGEST_MEMORY) {
        seen[0] /= 2;
        seen[1] /= 2;
    }
    while (coder->low >> 24 == coder->high >> 24) {
        if (coder->input)
            take_byte(coder);
        else
            put_top_byte(coder, coder->low);
        coder->low <<= 8;
        coder->high = coder->high << 8 | 0xffU;
    }
    return bit;
}

uint32_t range_code_bits(RangeCoder *coder, uint64_t context, int count, uint32_t value)
{
    uint64_t path = 1;
    for (int i = count - 1; i >= 0; i--)
        path = path << 1 | range_code_bit(coder, hash_add(context, path), value >> i & 1U);
    return (uint32_t)(path - (UINT64_C(1) << count));
}

uint32_t range_code_number(RangeCoder *coder, uint64_t context, uint32_t value)
{
    int length = 0;
    while (length < 32 && range_code_bit(coder, hash_add(context, (uint64_t)length), value >> length != 0))
        length++;
    if (length == 0)
        return 0;
    uint64_t rest = hash_add(~context, (uint64_t)length);
    return 1U << (length - 1) | range_code_bits(coder, rest, length - 1, value);
}
