#include "gen/automata/automaton.h"

#include "base/memory.h"

#include <string.h>

#ifdef WITH_AVX2
#include <immintrin.h>
#endif

cJSON *rule_to_json(const AutomatonRule *rule)
{
    char bits[RULE_BITS + 1] = {0};
    for (int state = 0; state < RULE_BITS; state++)
        bits[state] = rule_opens(rule, state) ? '1' : '0';
    return cJSON_CreateString(bits);
}

void automaton_scatter(bool *open, int cells, double open_share, Random *random)
{
    for (int cell = 0; cell < cells; cell++)
        open[cell] = random_chance(random, open_share);
}

BitMaze automaton_scatter_small(int width, int height, double open_share, Random *random)
{
    bool open[BIT_MAZE_SIDE * BIT_MAZE_SIDE] = {0};
    automaton_scatter(open, width * height, open_share, random);
    return bit_maze_pack(open, width, height);
}

static int state_at(const bool *open, int width, int height, Point cell)
{
    int state = 0;
    for (int place = 0; place < 9; place++) {
        Point neighbour = {cell.x + place % 3 - 1, cell.y + place / 3 - 1};
        if (point_inside(neighbour, width, height) && open[point_index(neighbour, width)])
            state |= 1 << place;
    }
    return state;
}

void automaton_run(const AutomatonRule *rule, bool *open, int width, int height, int iterations)
{
    int cells = width * height;
    bool *next = memory_new(cells, sizeof *next);
    for (int i = 0; i < iterations; i++) {
        for (int cell = 0; cell < cells; cell++)
            next[cell] = rule_opens(rule, state_at(open, width, height, point_at_index(cell, width)));
        memcpy(open, next, sizeof *next * cells);
    }
    free(next);
}

/* Goes down each column, so that a cell's state is that of the cell above, less one row and plus another. */
static BitMaze run_portably(const AutomatonRule *rule, const BitMaze *start, int iterations)
{
    uint8_t opens[RULE_BITS];
    for (int state = 0; state < RULE_BITS; state++)
        opens[state] = rule_opens(rule, state);
    BitMaze maze = *start;
    for (int i = 0; i < iterations; i++) {
        uint64_t rows[BIT_MAZE_SIDE + 1] = {0};
        for (int y = 0; y < maze.height; y++)
            rows[y] = (uint64_t)maze.rows[y] << 1;
        memset(maze.rows, 0, sizeof maze.rows);
        for (int x = 0; x < maze.width; x++) {
            uint64_t state = (rows[0] >> x & 7) << 6;
            for (int y = 0; y < maze.height; y++) {
                state = state >> 3 | (rows[y + 1] >> x & 7) << 6;
                maze.rows[y] |= (uint32_t)opens[state] << x;
            }
        }
    }
    return maze;
}

#ifdef WITH_AVX2
/* A byte for each bit: 0xff or 0. */
WITH_AVX2 static inline __m256i spread_row(uint32_t row)
{
    const __m256i byte_of = _mm256_setr_epi64x(0, 0x0101010101010101, 0x0202020202020202, 0x0303030303030303);
    const __m256i bit_of = _mm256_set1_epi64x((long long)0x8040201008040201U);
    __m256i bytes = _mm256_shuffle_epi8(_mm256_set1_epi32((int)row), byte_of);
    return _mm256_cmpeq_epi8(_mm256_and_si256(bytes, bit_of), bit_of);
}

/* West + 2 self + 4 east, for each cell of a row whose bytes are 0 or 1. */
WITH_AVX2 static inline __m256i triples_of(__m256i row)
{
    __m256i west = _mm256_alignr_epi8(row, _mm256_permute2x128_si256(row, row, 0x08), 15);
    __m256i east = _mm256_alignr_epi8(_mm256_permute2x128_si256(row, row, 0x81), row, 1);
    return _mm256_or_si256(west, _mm256_or_si256(_mm256_add_epi8(row, row), _mm256_slli_epi16(east, 2)));
}

/* A row is one vector. The triples of this row and the next choose one of the rule's 64 bytes, by a shuffle
 * in each quarter of it, and the triple above chooses the bit. */
WITH_AVX2 static BitMaze run_with_avx2(const AutomatonRule *rule, const BitMaze *start, int iterations)
{
    const __m256i zero = _mm256_setzero_si256();
    const __m256i bit_of = _mm256_set1_epi64x((long long)0x8040201008040201U);
    const __m256i inside = _mm256_sub_epi8(zero, spread_row(UINT32_MAX >> (BIT_MAZE_SIDE - start->width)));
    __m256i quarters[4];
    for (int i = 0; i < 4; i++)
        quarters[i] = _mm256_broadcastsi128_si256(_mm_loadu_si128((const __m128i *)rule->bytes + i));
    __m256i rows[BIT_MAZE_SIDE + 1];
    for (int y = 0; y < BIT_MAZE_SIDE; y++)
        rows[y] = _mm256_and_si256(spread_row(start->rows[y]), inside);
    rows[BIT_MAZE_SIDE] = zero;
    for (int i = 0; i < iterations; i++) {
        __m256i above = zero;
        __m256i here = triples_of(rows[0]);
        for (int y = 0; y < start->height; y++) {
            __m256i below = triples_of(rows[y + 1]);
            __m256i byte = _mm256_or_si256(here, _mm256_slli_epi16(below, 3));
            __m256i odd_quarter = _mm256_slli_epi16(below, 6);
            __m256i low = _mm256_blendv_epi8(_mm256_shuffle_epi8(quarters[0], byte),
                                             _mm256_shuffle_epi8(quarters[1], byte), odd_quarter);
            __m256i high = _mm256_blendv_epi8(_mm256_shuffle_epi8(quarters[2], byte),
                                              _mm256_shuffle_epi8(quarters[3], byte), odd_quarter);
            __m256i chosen = _mm256_blendv_epi8(low, high, _mm256_slli_epi16(below, 5));
            rows[y] = _mm256_min_epu8(_mm256_and_si256(chosen, _mm256_shuffle_epi8(bit_of, above)), inside);
            above = here;
            here = below;
        }
    }
    BitMaze maze = {.width = start->width, .height = start->height};
    for (int y = 0; y < maze.height; y++)
        maze.rows[y] = (uint32_t)_mm256_movemask_epi8(_mm256_slli_epi16(rows[y], 7));
    return maze;
}
#endif

BitMaze automaton_run_small(const AutomatonRule *rule, const BitMaze *start, int iterations, Kernel kernel)
{
#ifdef WITH_AVX2
    if (kernel == KERNEL_AVX2)
        return run_with_avx2(rule, start, iterations);
#endif
    (void)kernel;
    return run_portably(rule, start, iterations);
}
