#include "gen/layout/labyrinth.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "gen/automata/maze_loops.h"
#include "gen/automata/rule_breeding.h"
#include "gen/digging/partition.h"
#include "gen/preview.h"
#include "gen/preview_steps.h"

typedef struct {
    int width, height, passage, detour;
    Decimal chamber_share, open_share, dead_end_worth;
    int chamber_cells;
    int iterations, samples;
    Symmetry symmetry;
    int population, generations;
} Settings;

static const Parameter PARAMETERS[] = {
    {PARAMETER(Settings, width), PARAMETER_WHOLE, 14, 256, 44, "Of the map, in tiles"},
    {PARAMETER(Settings, height), PARAMETER_WHOLE, 14, 256, 29, "Of the map, in tiles"},
    {PARAMETER(Settings, passage), PARAMETER_WHOLE, 1, 3, 2,
     "Tiles across every other row and column of the maze"},
    {PARAMETER(Settings, detour), PARAMETER_WHOLE, 4, 100, 22,
     "A wall gets a gap if the way round it is longer than this, in cells"},
    {PARAMETER(Settings, chamber_share), PARAMETER_DECIMAL, 0, 500, 200,
     "Of the map to clear for chambers, as far as they fit"},
    {PARAMETER(Settings, chamber_cells), PARAMETER_WHOLE, 0, 9, 0,
     "Side of every chamber in cells, made odd; they then lie close. 0 for mixed sizes, far apart"},
    {PARAMETER(Settings, open_share), PARAMETER_DECIMAL, 100, 900, 400, "Chance that a cell starts open"},
    {PARAMETER(Settings, dead_end_worth), PARAMETER_DECIMAL, 0, 10000, 500, "A step of the path is worth 1"},
    {PARAMETER(Settings, iterations), PARAMETER_WHOLE, 1, 20, 10, "Times that the rule is applied"},
    {PARAMETER(Settings, samples), PARAMETER_WHOLE, 1, 8, 4, "Random starts that each rule is judged on"},
    {PARAMETER(Settings, symmetry), PARAMETER_CHOICE, .usual = SYMMETRY_FULL, .choices = SYMMETRY_NAMES,
     .help = "Which images of a state the rule treats alike"},
    {PARAMETER(Settings, population), PARAMETER_WHOLE, 8, 100, 50, "Rules in each generation"},
    {PARAMETER(Settings, generations), PARAMETER_WHOLE, 0, 20000, 700, "The budget of the search"},
    {0},
};

enum { ELITE = 4, TOURNAMENT = 3, PLACING_TRIES = 40, CHAMBER_GAP = 3 };
enum { FEWEST_CHAMBERS = 4, SMALL_MAP_CELLS = 250 };
/* A stretch of passage is one room. It has fewer tiles than a chamber, so that those get the fights. */
enum { SHORTEST_STRETCH = 12, LONGEST_STRETCH = 22, FEWEST_STRETCHES = 20 };
/* What a level has in the usual run of things. */
enum { TILES_PER_ROOM = 30, FLOOR_PERCENT = 55 };
static const double CROSSOVER = 0.6;
static const double FLIPS = 1.5;

/* The automaton's cells. Evolved mazes tend to have passages in their even rows and columns and walls in the
 * odd ones, so each side is odd, and an even row or column is made `passage` tiles across. */
typedef struct {
    int width, height;
    bool *open;
    Box *chambers;
    int chamber_count;
} Cells;

static int cells_across(int tiles, int passage)
{
    return (tiles + 1) / (passage + 1) * 2 - 1;
}

static int cell_of(int tile, int passage)
{
    return tile / (passage + 1) * 2 + (tile % (passage + 1) == passage);
}

static int first_tile_of(int cell, int passage)
{
    return cell / 2 * (passage + 1) + cell % 2 * passage;
}

static Ground lay_ground(const Cells *cells, int passage, int width, int height)
{
    Ground ground = ground_new(width, height);
    for (int i = 0; i < cells->chamber_count; i++) {
        Box box = cells->chambers[i];
        ground_add_chamber(&ground,
                           (Box){first_tile_of(box.left, passage), first_tile_of(box.top, passage),
                                 first_tile_of(box.width, passage), first_tile_of(box.height, passage)});
    }
    for (int y = 0; y < ground.height; y++) {
        for (int x = 0; x < ground.width; x++) {
            Point cell = {cell_of(x, passage), cell_of(y, passage)};
            if (point_inside(cell, cells->width, cells->height) &&
                cells->open[point_index(cell, cells->width)])
                ground_dig(&ground, (Point){x, y});
        }
    }
    return ground;
}

static Level *sketch_cells(const Cells *cells, int passage)
{
    Ground ground = lay_ground(cells, passage, first_tile_of(cells->width, passage),
                               first_tile_of(cells->height, passage));
    Level *sketch = ground_sketch(&ground);
    ground_free(&ground);
    return sketch;
}

/* What the best rule makes of the first sample. */
static void show_generation(const Settings *settings, const MazeTask *task, const Ga *search, Draft *draft)
{
    if (!preview_generation_due(draft, ga_generation(search), settings->generations))
        return;
    BitMaze grown = automaton_run_small(ga_genome(search, 0), task->starts, task->iterations, task->kernel);
    bool open[BIT_MAZE_SIDE * BIT_MAZE_SIDE];
    bit_maze_unpack(&grown, open);
    preview_fitness(draft, "Evolving the automaton's rule",
                    sketch_cells(&(Cells){grown.width, grown.height, .open = open}, settings->passage),
                    ga_generation(search), ga_fitness(search, 0));
}

/* Evolves a rule on samples no larger than the map, and grows the cells with it. False if cancelled. */
static bool grow(const Settings *settings, Cells *cells, Draft *draft)
{
    double open_share = (double)settings->open_share / DECIMAL_ONE;
    int width = int_min(cells->width, BIT_MAZE_SIDE - 1);
    int height = int_min(cells->height, BIT_MAZE_SIDE - 1);
    MazeTask task = {.start_count = settings->samples,
                     .iterations = settings->iterations,
                     .dead_end_worth = (double)settings->dead_end_worth / DECIMAL_ONE,
                     .kernel = kernel_fastest()};
    for (int i = 0; i < task.start_count; i++)
        task.starts[i] = automaton_scatter_small(width, height, open_share, &draft->random);
    RuleBreeder breeder = rule_breeder(settings->symmetry, FLIPS, maze_rule_fitness, &task);
    GaProblem problem = rule_problem(&breeder);
    GaPlan plan = {settings->population, ELITE, TOURNAMENT, CROSSOVER, .generations = settings->generations};
    Ga *search = ga_new(&problem, &plan, (Random){random_next(&draft->random)});
    show_generation(settings, &task, search, draft);
    while (!draft->cancelled && ga_step(search)) {
        draft_report(draft, ga_generation(search), settings->generations);
        show_generation(settings, &task, search, draft);
    }
    if (width == cells->width && height == cells->height)
        bit_maze_unpack(&task.starts[0], cells->open);
    else
        automaton_scatter(cells->open, cells->width * cells->height, open_share, &draft->random);
    if (preview_wanted(draft))
        preview_sketch(draft, "Scattering floor at random", sketch_cells(cells, settings->passage));
    for (int i = 0; i < settings->iterations && draft_report(draft, 1, 1); i++) {
        automaton_run(ga_genome(search, 0), cells->open, cells->width, cells->height, 1);
        if (preview_wanted(draft))
            preview_sketch(draft, "Applying the evolved rule", sketch_cells(cells, settings->passage));
    }
    ga_free(search);
    return !draft->cancelled;
}

static void set_block(Cells *cells, Point corner, Point size, bool open)
{
    for (int y = int_max(0, corner.y); y < int_min(cells->height, corner.y + size.y); y++)
        for (int x = int_max(0, corner.x); x < int_min(cells->width, corner.x + size.x); x++)
            cells->open[y * cells->width + x] = open;
}

static bool any_open(const Cells *cells, Point corner, Point size)
{
    for (int y = corner.y; y < corner.y + size.y; y++)
        for (int x = corner.x; x < corner.x + size.x; x++)
            if (cells->open[y * cells->width + x])
                return true;
    return false;
}

/* Chambers lie apart and in line with the passages. Each is walled in, and gets its gates with the gaps. */
static void clear_chambers(const Settings *settings, Cells *cells, Random *random)
{
    static const Point SIZES[] = {{5, 5}, {3, 3}, {5, 3}, {3, 3}, {3, 5}, {3, 3}};
    static const Point SMALL = {3, 3};
    int count = cells->width * cells->height;
    Cells taken = {cells->width, cells->height, .open = memory_new(count, sizeof(bool))};
    int gap = settings->chamber_cells ? 1 : CHAMBER_GAP;
    int left = decimal_times(settings->chamber_share, count);
    /* Even a small map needs chambers for the start, the keys and the orb, so there they are all small. */
    left = left > 0 ? int_max(left, FEWEST_CHAMBERS * SMALL.x * SMALL.y) : 0;
    for (int i = 0; left > 0 && i < count; i++) {
        Point size = count < SMALL_MAP_CELLS ? SMALL : SIZES[i % COUNT_OF(SIZES)];
        if (settings->chamber_cells)
            size = (Point){int_min(settings->chamber_cells | 1, cells->width),
                           int_min(settings->chamber_cells | 1, cells->height)};
        for (int try = 0; try < PLACING_TRIES && 2 * size.x * size.y <= left + size.x * size.y; try++) {
            Point corner;
            corner.x = 2 * random_between(random, 0, (cells->width - size.x) / 2);
            corner.y = 2 * random_between(random, 0, (cells->height - size.y) / 2);
            if (any_open(&taken, corner, size))
                continue;
            set_block(&taken, (Point){corner.x - gap, corner.y - gap},
                      (Point){size.x + 2 * gap, size.y + 2 * gap}, true);
            set_block(cells, (Point){corner.x - 1, corner.y - 1}, (Point){size.x + 2, size.y + 2}, false);
            set_block(cells, corner, size, true);
            cells->chambers[cells->chamber_count++] = (Box){corner.x, corner.y, size.x, size.y};
            left -= size.x * size.y;
            break;
        }
    }
    free(taken.open);
}

static bool open_gaps(const Settings *settings, Cells *cells, Draft *draft)
{
    int count = cells->width * cells->height;
    int *order = memory_new(count, sizeof *order);
    for (int i = 0; i < count; i++)
        order[i] = i;
    random_shuffle(&draft->random, order, count);
    if (preview_wanted(draft))
        preview_sketch(draft, "Clearing chambers", sketch_cells(cells, settings->passage));
    LoopCutter cutter = loop_cutter_new(cells->open, cells->width, cells->height);
    for (int i = 0; i < count && (i % cells->width > 0 || draft_report(draft, 1, 1)); i++) {
        loop_cutter_try_gap(&cutter, point_at_index(order[i], cells->width), settings->detour);
        if (preview_due(draft, i, count))
            preview_sketch(draft, "Opening gaps in long walls", sketch_cells(cells, settings->passage));
    }
    loop_cutter_free(&cutter);
    free(order);
    return !draft->cancelled;
}

static Level *build(const Settings *settings, const Cells *cells)
{
    Ground ground = lay_ground(cells, settings->passage, settings->width, settings->height);
    Partition wishes = USUAL_PARTITION;
    wishes.longest_passage =
        int_clamp(ground_floor(&ground) / FEWEST_STRETCHES, SHORTEST_STRETCH, LONGEST_STRETCH);
    wishes.smallest_room = int_min(wishes.smallest_room, wishes.longest_passage / 2);
    Level *level = partition_ground(&ground, &wishes);
    ground_free(&ground);
    return level;
}

static bool run(const void *stage_settings, Draft *draft, Error *error)
{
    (void)error;
    const Settings *settings = stage_settings;
    Cells cells = {cells_across(settings->width, settings->passage),
                   cells_across(settings->height, settings->passage), .chamber_count = 0};
    cells.open = memory_new((size_t)cells.width * cells.height, sizeof(bool));
    cells.chambers = memory_new((size_t)cells.width * cells.height, sizeof(Box));
    bool built = grow(settings, &cells, draft);
    if (built)
        clear_chambers(settings, &cells, &draft->random);
    built = built && open_gaps(settings, &cells, draft);
    if (built) {
        draft->level = build(settings, &cells);
        preview_partition(draft, cells.chamber_count);
    }
    free(cells.chambers);
    free(cells.open);
    return built;
}

static bool check(const void *stage_settings, LayoutSize *layout_size, Error *error)
{
    const Settings *settings = stage_settings;
    (void)error;
    int tiles = settings->width * settings->height;
    *layout_size = (LayoutSize){tiles / TILES_PER_ROOM, tiles * FLOOR_PERCENT / 100};
    return true;
}

const Stage EVOLVED_MAZE = {
    .kind = STAGE_LAYOUT,
    .name = "evolved-maze",
    .about = "An evolved automaton rule grows a maze, which gains chambers and loops.",
    .activity = "Evolving a maze",
    .parameters = PARAMETERS,
    .settings_size = sizeof(Settings),
    .check = check,
    .run = run,
};
