#include "gen/digging/patches.h"

#include "base/memory.h"
#include "base/numbers.h"

/* A tile's tightness counts what is not open in the squares of 9 and of 25 tiles around it. */
enum { TIGHTEST = 8 + 24, SLOWEST_STEP = 2 + TIGHTEST, NONE = -1 };

typedef struct {
    uint8_t kind, tightness;
    int covered_by; /* the last patch whose middle is within the radius */
    int next;       /* in a list */
} Cell;

/* The ground inside a margin of rock, so that no step needs a bounds check. */
enum { MARGIN = 2 };
typedef struct {
    int width, count;
    int steps[DIRECTION_COUNT];
    Cell *cells;
    int *patch;
} Survey;

static int cell_of(const Survey *survey, int x, int y)
{
    return (y + MARGIN) * survey->width + x + MARGIN;
}

static void measure(Survey *survey, const uint8_t *open, int cell)
{
    int width = survey->width;
    int tightness = TIGHTEST + 2;
    for (int row = -2; row <= 2; row++) {
        const uint8_t *at = &open[cell + row * width];
        int middle = at[-1] + at[0] + at[1];
        tightness -= at[-2] + at[2] + (abs(row) < 2 ? 2 * middle : middle);
    }
    bool is_wide = false;
    for (int down = -width; down <= width; down += 2 * width)
        for (int right = -1; right <= 1; right += 2)
            is_wide = is_wide || (open[cell + down] && open[cell + right] && open[cell + down + right]);
    survey->cells[cell].kind = is_wide ? PATCH_CAVERN : PATCH_PASSAGE;
    survey->cells[cell].tightness = (uint8_t)tightness;
}

static Survey survey_new(const Ground *ground)
{
    int width = ground->width + 2 * MARGIN;
    int count = width * (ground->height + 2 * MARGIN);
    Survey survey = {width,
                     count,
                     {-width, 1, width, -1},
                     memory_new(count, sizeof(Cell)),
                     memory_new(count, sizeof(int))};
    uint8_t *open = memory_new(count, sizeof *open);
    for (int y = 0; y < ground->height; y++)
        for (int x = 0; x < ground->width; x++)
            open[cell_of(&survey, x, y)] = ground->tiles[y * ground->width + x] == GROUND_OPEN;
    for (int cell = 0; cell < count; cell++)
        if (open[cell])
            measure(&survey, open, cell);
    free(open);
    return survey;
}

static void cover(Survey *survey, int middle, int radius, int *queue)
{
    int patch = survey->patch[middle];
    int queued = 1;
    queue[0] = middle;
    survey->cells[middle].covered_by = patch;
    for (int i = 0, ring = 0; ring < radius; ring++) {
        for (int end = queued; i < end; i++) {
            for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
                int next = queue[i] + survey->steps[way];
                Cell *cell = &survey->cells[next];
                if (cell->kind == survey->cells[middle].kind && cell->covered_by != patch) {
                    cell->covered_by = patch;
                    queue[queued++] = next;
                }
            }
        }
    }
}

static void push(Survey *survey, int *list, int cell)
{
    survey->cells[cell].next = *list;
    *list = cell;
}

/* The roomiest tiles become middles, unless one is near. Returns them as a list. */
static int choose_middles(Survey *survey, int radius, Patches *patches)
{
    int by_tightness[TIGHTEST + 1];
    for (int i = 0; i <= TIGHTEST; i++)
        by_tightness[i] = NONE;
    for (int cell = 0; cell < survey->count; cell++)
        if (survey->cells[cell].kind != PATCH_ROCK)
            push(survey, &by_tightness[survey->cells[cell].tightness], cell);
    int *queue = memory_new(survey->count, sizeof *queue);
    int middles = NONE;
    for (int i = 0; i <= TIGHTEST; i++) {
        while (by_tightness[i] != NONE) {
            int cell = by_tightness[i];
            by_tightness[i] = survey->cells[cell].next;
            if (survey->cells[cell].covered_by)
                continue;
            survey->patch[cell] = patches->count;
            patches->items[patches->count++].kind = (PatchKind)survey->cells[cell].kind;
            cover(survey, cell, radius, queue);
            push(survey, &middles, cell);
        }
    }
    free(queue);
    return middles;
}

/* Dijkstra's algorithm on a ring of buckets. Patches spread slowly where it is tight, so they meet there. */
static void spread(Survey *survey, int middles)
{
    enum { BUCKETS = SLOWEST_STEP + 1 };
    int due[BUCKETS];
    for (int i = 0; i < BUCKETS; i++)
        due[i] = i == 0 ? middles : NONE;
    for (int time = 0, last = 0; time <= last; time++) {
        for (int cell = due[time % BUCKETS]; cell != NONE; cell = survey->cells[cell].next) {
            for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
                int next = cell + survey->steps[way];
                if (survey->patch[next] || survey->cells[next].kind != survey->cells[cell].kind)
                    continue;
                int arrival = time + SLOWEST_STEP - TIGHTEST + survey->cells[next].tightness;
                survey->patch[next] = survey->patch[cell];
                push(survey, &due[arrival % BUCKETS], next);
                last = int_max(last, arrival);
            }
        }
        due[time % BUCKETS] = NONE;
    }
}

Patches patches_new(const Ground *ground, int radius)
{
    int tiles = ground->width * ground->height;
    Patches patches = {memory_new(tiles, sizeof(int)),
                       memory_new(tiles + ground->chamber_count + 1, sizeof(Patch)),
                       ground->chamber_count + 1};
    for (int chamber = 1; chamber <= ground->chamber_count; chamber++)
        patches.items[chamber].kind = PATCH_CHAMBER;
    Survey survey = survey_new(ground);
    spread(&survey, choose_middles(&survey, radius, &patches));
    for (int y = 0; y < ground->height; y++) {
        for (int x = 0; x < ground->width; x++) {
            int tile = y * ground->width + x;
            int known = ground->tiles[tile];
            patches.of_tile[tile] = known == GROUND_OPEN ? survey.patch[cell_of(&survey, x, y)] : known;
            patches.items[patches.of_tile[tile]].area++;
        }
    }
    free(survey.cells);
    free(survey.patch);
    return patches;
}

void patches_free(Patches *patches)
{
    free(patches->of_tile);
    free(patches->items);
    *patches = (Patches){0};
}
