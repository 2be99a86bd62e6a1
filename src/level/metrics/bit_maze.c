#include "level/metrics/bit_maze.h"

#ifdef WITH_AVX2
#include <immintrin.h>
#endif

Kernel kernel_fastest(void)
{
#ifdef WITH_AVX2
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("popcnt"))
        return KERNEL_AVX2;
#endif
    return KERNEL_PORTABLE;
}

BitMaze bit_maze_pack(const bool *open, int width, int height)
{
    BitMaze maze = {.width = width, .height = height};
    for (int y = 0; y < height; y++)
        for (int x = 0; x < width; x++)
            maze.rows[y] |= (uint32_t)open[y * width + x] << x;
    return maze;
}

void bit_maze_unpack(const BitMaze *maze, bool *open)
{
    for (int y = 0; y < maze->height; y++)
        for (int x = 0; x < maze->width; x++)
            *open++ = bit_maze_is_open(maze, (Point){x, y});
}

/* Both searches keep the frontier and the one before it. The tiles around a frontier are the next one, where
 * not yet reached, and are also all that the last one led on from: the rest of that are dead ends. */
typedef struct {
    uint32_t waiting[BIT_MAZE_SIDE]; /* open, and not reached */
    uint32_t dead_ends[BIT_MAZE_SIDE];
    int path;
} Flood;

static inline MazeMeasures count_up(const BitMaze *maze, const Flood *flood, BitMaze *reached)
{
    MazeMeasures measures = {.path = flood->path};
    reached->width = maze->width;
    reached->height = maze->height;
    for (int y = 0; y < BIT_MAZE_SIDE; y++) {
        measures.dead_ends += __builtin_popcount(flood->dead_ends[y]);
        measures.open += __builtin_popcount(maze->rows[y]);
        measures.unreachable += __builtin_popcount(flood->waiting[y]);
        reached->rows[y] = maze->rows[y] & ~flood->waiting[y];
    }
    return measures;
}

static MazeMeasures measure_portably(const BitMaze *maze, Point entrance, Point exit, BitMaze *reached)
{
    Flood flood = {0};
    uint32_t frontiers[2][BIT_MAZE_SIDE + 2] = {0}; /* with an empty row at each end */
    frontiers[0][entrance.y + 1] = UINT32_C(1) << entrance.x;
    for (int y = 0; y < BIT_MAZE_SIDE; y++)
        flood.waiting[y] = maze->rows[y] & ~frontiers[0][y + 1];
    for (uint32_t steps = 0, alive = 1; alive; steps++) {
        const uint32_t *restrict frontier = frontiers[steps % 2];
        uint32_t *restrict other = frontiers[1 - steps % 2]; /* the last, which the next replaces */
        if (frontier[exit.y + 1] >> exit.x & 1)
            flood.path = (int)steps;
        alive = 0;
        for (int y = 0; y < BIT_MAZE_SIDE; y++) {
            uint32_t around = frontier[y] | frontier[y + 1] << 1 | frontier[y + 1] >> 1 | frontier[y + 2];
            flood.dead_ends[y] |= other[y + 1] & ~around;
            other[y + 1] = around & flood.waiting[y];
            flood.waiting[y] &= ~around;
            alive |= frontier[y + 1];
        }
    }
    return count_up(maze, &flood, reached);
}

#ifdef WITH_AVX2
/* Vector v holds the rows v, v + 4, v + 8 and so on, so that most rows have their neighbours in the same lane
 * of the vectors beside it. */
enum { VECTORS = 4, LANES = 8 };
typedef struct {
    __m256i parts[VECTORS];
} Rows;

WITH_AVX2 static inline Rows deal_rows(const uint32_t *rows)
{
    Rows dealt;
    for (int v = 0; v < VECTORS; v++) {
        const int *row = (const int *)rows + v;
        dealt.parts[v] =
            _mm256_setr_epi32(row[0], row[4], row[8], row[12], row[16], row[20], row[24], row[28]);
    }
    return dealt;
}

WITH_AVX2 static inline Rows deal_tile(Point tile)
{
    Rows dealt;
    for (int v = 0; v < VECTORS; v++) {
        __m256i here =
            _mm256_cmpeq_epi32(_mm256_setr_epi32(0, 4, 8, 12, 16, 20, 24, 28), _mm256_set1_epi32(tile.y - v));
        dealt.parts[v] = _mm256_and_si256(here, _mm256_set1_epi32((int)(UINT32_C(1) << tile.x)));
    }
    return dealt;
}

WITH_AVX2 static inline void collect_rows(Rows dealt, uint32_t *rows)
{
    for (int v = 0; v < VECTORS; v++) {
        uint32_t lanes[LANES];
        _mm256_storeu_si256((__m256i *)lanes, dealt.parts[v]);
        for (int lane = 0; lane < LANES; lane++)
            rows[lane * VECTORS + v] = lanes[lane];
    }
}

WITH_AVX2 static MazeMeasures measure_with_avx2(const BitMaze *maze, Point entrance, Point exit,
                                                BitMaze *reached)
{
    const __m256i zero = _mm256_setzero_si256();
    const Rows goal = deal_tile(exit);
    Rows frontier = deal_tile(entrance);
    Rows waiting = deal_rows(maze->rows);
    Rows last = {{zero, zero, zero, zero}};
    Rows dead_ends = last;
    for (int v = 0; v < VECTORS; v++)
        waiting.parts[v] = _mm256_andnot_si256(frontier.parts[v], waiting.parts[v]);
    Flood flood = {0};
    for (int steps = 0, alive = 1; alive; steps++) {
        const __m256i *now = frontier.parts;
        __m256i up = _mm256_permutevar8x32_epi32(now[3], _mm256_setr_epi32(0, 0, 1, 2, 3, 4, 5, 6));
        __m256i down = _mm256_permutevar8x32_epi32(now[0], _mm256_setr_epi32(1, 2, 3, 4, 5, 6, 7, 7));
        const __m256i column[] = {_mm256_blend_epi32(up, zero, 0x01),  now[0], now[1], now[2], now[3],
                                  _mm256_blend_epi32(down, zero, 0x80)};
        __m256i any = zero;
        __m256i arrived = zero;
#pragma GCC unroll 4
        for (int v = 0; v < VECTORS; v++) {
            __m256i row = column[v + 1];
            __m256i around =
                _mm256_or_si256(_mm256_or_si256(_mm256_slli_epi32(row, 1), _mm256_srli_epi32(row, 1)),
                                _mm256_or_si256(column[v], column[v + 2]));
            dead_ends.parts[v] =
                _mm256_or_si256(dead_ends.parts[v], _mm256_andnot_si256(around, last.parts[v]));
            last.parts[v] = row;
            frontier.parts[v] = _mm256_and_si256(around, waiting.parts[v]);
            waiting.parts[v] = _mm256_andnot_si256(around, waiting.parts[v]);
            any = _mm256_or_si256(any, row);
            arrived = _mm256_or_si256(arrived, _mm256_and_si256(row, goal.parts[v]));
        }
        flood.path = _mm256_testz_si256(arrived, arrived) ? flood.path : steps;
        alive = !_mm256_testz_si256(any, any);
    }
    collect_rows(waiting, flood.waiting);
    collect_rows(dead_ends, flood.dead_ends);
    return count_up(maze, &flood, reached);
}
#endif

MazeMeasures bit_maze_measure(const BitMaze *maze, Point entrance, Point exit, Kernel kernel,
                              BitMaze *reached)
{
#ifdef WITH_AVX2
    if (kernel == KERNEL_AVX2)
        return measure_with_avx2(maze, entrance, exit, reached);
#endif
    (void)kernel;
    return measure_portably(maze, entrance, exit, reached);
}
