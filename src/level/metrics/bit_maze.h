/* A small grid of open tiles with a word for each row, and the maze measures by a search that advances its
 * whole frontier at once. level/metrics/maze_measures.h defines the measures and has the plain version. */
#pragma once

#include "level/metrics/maze_measures.h"

#if defined(__x86_64__) && defined(__GNUC__)
#define WITH_AVX2 __attribute__((target("avx2,popcnt")))
#endif

enum { BIT_MAZE_SIDE = 32 };

/* Bit x of a row is set if that tile is open. Bits and rows outside the grid are 0. */
typedef struct {
    int width, height;
    uint32_t rows[BIT_MAZE_SIDE];
} BitMaze;

/* Which instructions to use. All give the same results. */
typedef enum { KERNEL_PORTABLE, KERNEL_AVX2 } Kernel;

/* The fastest that this processor runs; it runs all before that one too. */
Kernel kernel_fastest(void);

/* `open` has a value for each tile, row by row. */
BitMaze bit_maze_pack(const bool *open, int width, int height);
void bit_maze_unpack(const BitMaze *maze, bool *open);

static inline void bit_maze_open(BitMaze *maze, Point tile)
{
    maze->rows[tile.y] |= UINT32_C(1) << tile.x;
}

static inline bool bit_maze_is_open(const BitMaze *maze, Point tile)
{
    return maze->rows[tile.y] >> tile.x & 1;
}

/* The entrance is open. `reached` receives the tiles that have a way to it. */
MazeMeasures bit_maze_measure(const BitMaze *maze, Point entrance, Point exit, Kernel kernel,
                              BitMaze *reached);
