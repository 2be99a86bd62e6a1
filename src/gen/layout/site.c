#include "gen/layout/site.h"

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
static int raise_outcrop(Site *site, int most_tiles, Random *random)
{
    int width = random_between(random, 2, site->columns * 2 / 5);
    int height = random_between(random, 2, site->rows / 2);
    /* Drawn from beyond the map and pushed back, so that most blocks lean on a side. */
    int left = random_between(random, -site->columns / 3, site->columns * 4 / 3 - width);
    int top = random_between(random, -site->rows / 2, site->rows * 3 / 2 - height);
    left = int_clamp(left, 0, site->columns - width);
    top = int_clamp(top, 0, site->rows - height);
    int added = 0;
    for (int y = top; y < top + height && added < most_tiles; y++) {
        for (int x = left; x < left + width; x++) {
            if (site->is_locked && site->is_locked[y * site->columns + x])
                continue;
            bool *cell = &site->bedrock[y * site->columns + x];
            added += *cell ? 0 : site_column_width(site, x) * site_row_height(site, y);
            *cell = true;
        }
    }
    return added;
}

void site_raise_bedrock(Site *site, int tiles, Random *random)
{
    site->bedrock = memory_new(site->columns * site->rows, sizeof *site->bedrock);
    bool has_space = site->columns * 2 / 5 >= 2 && site->rows / 2 >= 2;
    for (int i = 0; has_space && i < MOST_OUTCROPS && tiles > 0; i++)
        tiles -= raise_outcrop(site, tiles, random);
}

Site site_new(int width, int height, int rooms, int bedrock_tiles, Random *random)
{
    int pitch = cell_pitch(width * height, rooms);
    Site site = {
        .columns = int_max(FEWEST_LINES, width * 10 / pitch),
        .rows = int_max(FEWEST_LINES, height * 10 / pitch),
    };
    site.lefts = cut_lines(width, site.columns, random);
    site.tops = cut_lines(height, site.rows, random);
    site_raise_bedrock(&site, bedrock_tiles, random);
    return site;
}

void site_free(Site *site)
{
    free(site->lefts);
    free(site->tops);
    free(site->bedrock);
    free(site->is_locked);
    free(site->shores);
    *site = (Site){0};
}
