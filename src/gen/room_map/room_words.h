/* The scans that dominate a search take eight cells at a time, as the bytes of a word. */
#pragma once

#include <stdint.h>
#include <string.h>

enum { WORD_CELLS = 8 };
static const uint64_t EACH_BYTE = 0x0101010101010101U;

/* The first cell is the lowest byte. */
static inline uint64_t load_cells(const uint8_t *cells)
{
    uint64_t word = 0;
    memcpy(&word, cells, sizeof word);
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    word = __builtin_bswap64(word);
#endif
    return word;
}

/* 1 in each byte that is not zero, and 0 in the others. */
static inline uint64_t nonzero_bytes(uint64_t word)
{
    uint64_t low_bits = EACH_BYTE * 0x7f;
    return (((word & low_bits) + low_bits) | word) >> 7 & EACH_BYTE;
}
