#include "gen/geometry/box_index.h"

#include "base/memory.h"
#include "base/numbers.h"

enum { WORD_BITS = 64, BANDS_MARKED = 3 };

BoxIndex box_index_new(int width, int height, int count, int reach)
{
    BoxIndex index = {.words = count / WORD_BITS + 1, .reach = reach};
    index.columns = memory_new((size_t)(width / reach + BANDS_MARKED) * index.words, sizeof(uint64_t));
    index.rows = memory_new((size_t)(height / reach + BANDS_MARKED) * index.words, sizeof(uint64_t));
    return index;
}

void box_index_free(BoxIndex *index)
{
    free(index->columns);
    free(index->rows);
    *index = (BoxIndex){0};
}

/* Band 0 lies off the map, so that every band on it has one on each side. */
static int band_start(const BoxIndex *index, int place, int aside)
{
    return (place / index->reach + 1 + aside) * index->words;
}

void box_index_toggle(BoxIndex *index, int number, Box box)
{
    uint64_t bit = UINT64_C(1) << number % WORD_BITS;
    for (int aside = -1; aside <= 1; aside++) {
        index->columns[band_start(index, box.left, aside) + number / WORD_BITS] ^= bit;
        index->rows[band_start(index, box.top, aside) + number / WORD_BITS] ^= bit;
    }
}

int box_index_next(const BoxIndex *index, Box box, int first, int end)
{
    const uint64_t *column = &index->columns[band_start(index, box.left, 0)];
    const uint64_t *row = &index->rows[band_start(index, box.top, 0)];
    uint64_t wanted = UINT64_MAX << first % WORD_BITS;
    for (int word = first / WORD_BITS; word * WORD_BITS < end; word++, wanted = UINT64_MAX) {
        uint64_t near = column[word] & row[word] & wanted;
        if (near)
            return int_min(word * WORD_BITS + __builtin_ctzll(near), end);
    }
    return end;
}
