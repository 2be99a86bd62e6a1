#include "gen/automata/mimicry.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "level/formats/level_json.h"

enum { MOST_CELLS = BIT_MAZE_SIDE * BIT_MAZE_SIDE, TOURNAMENT = 5, PATIENCE = 100 };
static const double OPEN_SHARE = 0.5;
static const double CROSSOVER = 0.6;
static const double FLIPS = 3;

Attributes *mimicry_load_goal(const MimicrySettings *settings, DataFolders data, Error *error)
{
    Path path = parameter_find_file(data, settings->goal);
    Level *level = level_load(path.text, error);
    if (!level) {
        error_locate(error, "goal");
        return NULL;
    }
    Attributes goal = attributes_of_level(level);
    level_free(level);
    return memory_clone(&goal, 1, sizeof goal);
}

BitMaze mimicry_start(const MimicrySettings *settings, Random *random)
{
    return automaton_scatter_small(int_min(settings->width, BIT_MAZE_SIDE),
                                   int_min(settings->height, BIT_MAZE_SIDE), OPEN_SHARE, random);
}

void mimicry_scatter(bool *open, int cells, Random *random)
{
    automaton_scatter(open, cells, OPEN_SHARE, random);
}

Attributes mimicry_survey(const Mimicry *mimicry, const AutomatonRule *rule, const BitMaze *start)
{
    BitMaze grown = automaton_run_small(rule, start, mimicry->iterations, mimicry->kernel);
    bool open[MOST_CELLS];
    MazeCell cells[MOST_CELLS];
    bit_maze_unpack(&grown, open);
    return attributes_of_maze(mimicry->surveyor, maze_of_tiles(open, grown.width, grown.height, cells));
}

static double likeness(const void *context, const AutomatonRule *rule)
{
    const Mimicry *mimicry = context;
    double distance = 0;
    for (int i = 0; i < mimicry->sample_count; i++) {
        Attributes found = mimicry_survey(mimicry, rule, &mimicry->samples[i]);
        distance += attributes_distance(&found, &mimicry->goal);
    }
    return 1 - distance / mimicry->sample_count;
}

Mimicry *mimicry_new(const MimicrySettings *settings, const Attributes *goal, Random *random)
{
    Mimicry *mimicry = memory_new(1, sizeof *mimicry);
    mimicry->goal = *goal;
    mimicry->sample_count = settings->samples;
    mimicry->iterations = settings->iterations;
    mimicry->kernel = kernel_fastest();
    mimicry->surveyor = surveyor_new(MOST_CELLS);
    for (int i = 0; i < settings->samples; i++)
        mimicry->samples[i] = mimicry_start(settings, random);
    mimicry->breeder = rule_breeder(settings->symmetry, FLIPS, likeness, mimicry);
    mimicry->breeder.starts_by_counting = true;
    GaProblem problem = rule_problem(&mimicry->breeder);
    /* One thread, since there is one surveyor. */
    GaPlan plan = {settings->population,  MIMICRY_ELITE, TOURNAMENT,  CROSSOVER,
                   settings->generations, PATIENCE,      .threads = 1};
    mimicry->search = ga_new(&problem, &plan, (Random){random_next(random)});
    return mimicry;
}

void mimicry_free(Mimicry *mimicry)
{
    ga_free(mimicry->search);
    surveyor_free(mimicry->surveyor);
    free(mimicry);
}
