#include "gen/layout/mimic.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "gen/automata/mimicry.h"
#include "gen/digging/partition.h"
#include "gen/preview.h"
#include "gen/preview_steps.h"

#include <string.h>

static const Parameter PARAMETERS[] = {
    {PARAMETER(MimicrySettings, goal), PARAMETER_FILE, .usual_file = MIMICRY_USUAL_GOAL,
     .help = "The level file to resemble"},
    {PARAMETER(MimicrySettings, width), PARAMETER_WHOLE, 14, 256, 42, "Of the map, in tiles"},
    {PARAMETER(MimicrySettings, height), PARAMETER_WHOLE, 14, 256, 28, "Of the map, in tiles"},
    {PARAMETER(MimicrySettings, samples), PARAMETER_WHOLE, 1, 10, 4,
     "Random starts that each rule is judged on"},
    {PARAMETER(MimicrySettings, iterations), PARAMETER_WHOLE, 1, 12, 6, "Times that the rule is applied"},
    {PARAMETER(MimicrySettings, symmetry), PARAMETER_CHOICE, .usual = SYMMETRY_FULL,
     .choices = SYMMETRY_NAMES, .help = "Which images of a state the rule treats alike"},
    {PARAMETER(MimicrySettings, population), PARAMETER_WHOLE, 8, 100, 40, "Rules in each generation"},
    {PARAMETER(MimicrySettings, generations), PARAMETER_WHOLE, 0, 20000, 60, "The budget of the search"},
    {PARAMETER(MimicrySettings, cavern_tiles), PARAMETER_WHOLE, 0, 400, 0,
     "Open space of more tiles is divided; 0 follows the map's size"},
    {0},
};

/* Maps are grown until they add up to this many tiles. */
enum { CANDIDATE_TILES = 100000 };
/* What a level has in the usual run of things; much depends on the goal. */
enum { TILES_PER_ROOM = 30, FLOOR_PERCENT = 50 };
/* A goal may be all passages, so there is a chamber to fight in for so many tiles of a map that lacks rooms.
 */
enum { TILES_PER_CHAMBER = 200, SHORTEST_CHAMBER = 4, LONGEST_CHAMBER = 6 };
enum { LEAST_FLOOR_PERCENT = 10, FEWEST_CAVERNS = 10, SMALLEST_CAVERN = 15 };

static Level *sketch_cells(const bool *open, int width, int height)
{
    Level *sketch = level_new(width, height);
    for (int tile = 0; tile < width * height; tile++)
        sketch->rooms[tile] = open[tile];
    return sketch;
}

/* What the best rule makes of the first sample. */
static void show_generation(const MimicrySettings *settings, const Mimicry *mimicry, Draft *draft)
{
    const Ga *search = mimicry->search;
    if (!preview_generation_due(draft, ga_generation(search), settings->generations))
        return;
    BitMaze grown =
        automaton_run_small(ga_genome(search, 0), mimicry->samples, mimicry->iterations, mimicry->kernel);
    bool open[BIT_MAZE_SIDE * BIT_MAZE_SIDE];
    bit_maze_unpack(&grown, open);
    preview_fitness(draft, "Evolving the automaton's rule", sketch_cells(open, grown.width, grown.height),
                    ga_generation(search), ga_fitness(search, 0));
}

/* Grows whole maps with the rule, and keeps the one nearest the goal. */
static Attributes grow(const MimicrySettings *settings, const Mimicry *mimicry, bool *chosen, Draft *draft)
{
    int tiles = settings->width * settings->height;
    bool *open = memory_new(tiles, sizeof *open);
    MazeCell *cells = memory_new(tiles, sizeof *cells);
    Surveyor *surveyor = surveyor_new(tiles);
    Attributes best = {0};
    double nearest = 1;
    for (int grown = 0; grown < CANDIDATE_TILES && draft_report(draft, 1, 1); grown += tiles) {
        mimicry_scatter(open, tiles, &draft->random);
        automaton_run(ga_genome(mimicry->search, 0), open, settings->width, settings->height,
                      settings->iterations);
        Attributes found =
            attributes_of_maze(surveyor, maze_of_tiles(open, settings->width, settings->height, cells));
        double distance = attributes_distance(&found, &mimicry->goal);
        if (distance < nearest) {
            nearest = distance;
            best = found;
            memcpy(chosen, open, sizeof *open * tiles);
            if (preview_wanted(draft))
                preview_sketch(draft, "Growing a map nearer to the goal",
                               sketch_cells(open, settings->width, settings->height));
        }
    }
    surveyor_free(surveyor);
    free(cells);
    free(open);
    return best;
}

static bool build(const MimicrySettings *settings, const bool *open, const Attributes *grown, Draft *draft,
                  Error *error)
{
    int tiles = settings->width * settings->height;
    Ground ground = ground_new(settings->width, settings->height);
    for (int tile = 0; tile < tiles; tile++)
        if (open[tile])
            ground_dig(&ground, point_at_index(tile, ground.width));
    double room_tiles = grown->values[ATTRIBUTE_ROOMS] * grown->values[ATTRIBUTE_MEAN_ROOM];
    int lacking =
        int_max(1, tiles / TILES_PER_CHAMBER) - (int)room_tiles / (LONGEST_CHAMBER * LONGEST_CHAMBER);
    if (lacking > 0)
        ground_carve_chambers(&ground, lacking, SHORTEST_CHAMBER, LONGEST_CHAMBER, &draft->random);
    Partition wishes = USUAL_PARTITION;
    /* A small map needs smaller rooms, or there are too few to lock. */
    wishes.largest_cavern =
        int_clamp(ground_floor(&ground) / FEWEST_CAVERNS, SMALLEST_CAVERN, wishes.largest_cavern);
    wishes.smallest_room = int_min(wishes.smallest_room, wishes.largest_cavern / 3);
    if (settings->cavern_tiles) {
        wishes.largest_cavern = int_max(settings->cavern_tiles, SMALLEST_CAVERN);
        wishes.smallest_room = wishes.largest_cavern / 4;
        wishes.longest_passage = int_max(wishes.longest_passage, 2 * wishes.smallest_room);
    }
    draft->level = partition_ground(&ground, &wishes);
    preview_partition(draft, ground.chamber_count);
    bool enough = 100 * ground_floor(&ground) >= LEAST_FLOOR_PERCENT * tiles;
    ground_free(&ground);
    return enough ||
           error_set(
               error,
               "goal: its likeness is nearly all rock; choose a goal with more floor, or raise generations");
}

static bool run(const void *stage_settings, Draft *draft, Error *error)
{
    const MimicrySettings *settings = stage_settings;
    Mimicry *mimicry = mimicry_new(settings, draft->loaded, &draft->random);
    show_generation(settings, mimicry, draft);
    while (!draft->cancelled && ga_step(mimicry->search)) {
        draft_report(draft, ga_generation(mimicry->search), settings->generations);
        show_generation(settings, mimicry, draft);
    }
    bool *open = memory_new((size_t)settings->width * settings->height, sizeof *open);
    Attributes grown = grow(settings, mimicry, open, draft);
    mimicry_free(mimicry);
    bool built = !draft->cancelled && build(settings, open, &grown, draft, error);
    free(open);
    return built;
}

static bool check(const void *stage_settings, LayoutSize *layout_size, Error *error)
{
    const MimicrySettings *settings = stage_settings;
    (void)error;
    int tiles = settings->width * settings->height;
    *layout_size = (LayoutSize){tiles / TILES_PER_ROOM, tiles * FLOOR_PERCENT / 100};
    return true;
}

static void *load(const void *settings, DataFolders data, Error *error)
{
    return mimicry_load_goal(settings, data, error);
}

const Stage EVOLVED_LIKENESS = {
    .kind = STAGE_LAYOUT,
    .name = "evolved-likeness",
    .about = "An automaton rule is evolved until what it grows resembles a given level.",
    .activity = "Evolving a likeness",
    .parameters = PARAMETERS,
    .settings_size = sizeof(MimicrySettings),
    .check = check,
    .run = run,
    .load = load,
    .unload = free,
};
