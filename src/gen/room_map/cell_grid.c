#include "gen/room_map/cell_grid.h"

#include "base/grid.h"
#include "base/memory.h"
#include "base/numbers.h"

enum { CELLS_PER_ROOM = 8, FEWEST_LINES = 6, MOST_OUTCROPS = 200 };

/* The mean side of a cell, in tenths of a tile. */
static int cell_pitch(int tiles, int rooms)
{
    int pitch = 10;
    while ((pitch + 1) * (pitch + 1) * CELLS_PER_ROOM * rooms <= 100 * tiles)
        pitch++;
    return pitch;
}

static int *cut_lines(int length, int count, Random *random)
{
    int *starts = memory_new(count + 1, sizeof *starts);
    int *widths = &starts[1];
    for (int i = 0; i < count; i++)
        widths[i] = length / count + (i < length % count);
    random_shuffle(random, widths, count);
    for (int i = 0; i < count; i++)
        starts[i + 1] += starts[i];
    return starts;
}

/* A block of bedrock: a bite out of a corner, a bay in a side, or an island. Returns the tiles it added. */
static int raise_outcrop(CellGrid *cell_grid, int most_tiles, Random *random)
{
    int width = random_between(random, 2, cell_grid->columns * 2 / 5);
    int height = random_between(random, 2, cell_grid->rows / 2);
    /* Drawn from beyond the map and pushed back, so that most blocks lean on a side. */
    int left = random_between(random, -cell_grid->columns / 3, cell_grid->columns * 4 / 3 - width);
    int top = random_between(random, -cell_grid->rows / 2, cell_grid->rows * 3 / 2 - height);
    left = int_clamp(left, 0, cell_grid->columns - width);
    top = int_clamp(top, 0, cell_grid->rows - height);
    int added = 0;
    for (int y = top; y < top + height && added < most_tiles; y++) {
        for (int x = left; x < left + width; x++) {
            if (cell_grid->is_pinned && cell_grid->is_pinned[y * cell_grid->columns + x])
                continue;
            bool *cell = &cell_grid->bedrock[y * cell_grid->columns + x];
            added += *cell ? 0 : cell_grid_column_width(cell_grid, x) * cell_grid_row_height(cell_grid, y);
            *cell = true;
        }
    }
    return added;
}

void cell_grid_raise_bedrock(CellGrid *cell_grid, int tiles, Random *random)
{
    cell_grid->bedrock = memory_new(cell_grid->columns * cell_grid->rows, sizeof *cell_grid->bedrock);
    bool has_space = cell_grid->columns * 2 / 5 >= 2 && cell_grid->rows / 2 >= 2;
    for (int i = 0; has_space && i < MOST_OUTCROPS && tiles > 0; i++)
        tiles -= raise_outcrop(cell_grid, tiles, random);
}

CellGrid cell_grid_new(int width, int height, int rooms, int bedrock_tiles, Random *random)
{
    int pitch = cell_pitch(width * height, rooms);
    CellGrid cell_grid = {
        .columns = int_max(FEWEST_LINES, width * 10 / pitch),
        .rows = int_max(FEWEST_LINES, height * 10 / pitch),
    };
    cell_grid.lefts = cut_lines(width, cell_grid.columns, random);
    cell_grid.tops = cut_lines(height, cell_grid.rows, random);
    cell_grid_raise_bedrock(&cell_grid, bedrock_tiles, random);
    return cell_grid;
}

void cell_grid_free(CellGrid *cell_grid)
{
    free(cell_grid->lefts);
    free(cell_grid->tops);
    free(cell_grid->bedrock);
    free(cell_grid->is_pinned);
    free(cell_grid->pinned_edges);
    *cell_grid = (CellGrid){0};
}
