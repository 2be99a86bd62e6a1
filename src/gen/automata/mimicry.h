/* Evolves an automaton rule whose grids resemble a goal on the nine attributes of level/metrics/attributes.h,
 * after Pech and others as Thomasson reports them. The stage `mimic` and the experiment share it. */
#pragma once

#include "gen/automata/rule_breeding.h"
#include "gen/parameter.h"
#include "level/metrics/attributes.h"

enum { MIMICRY_MOST_SAMPLES = 100, MIMICRY_ELITE = 5 };

typedef struct {
    char goal[PARAMETER_FILE_SIZE];
    int width, height;
    int samples, iterations;
    Symmetry symmetry;
    int population, generations;
    int cavern_tiles; /* of the stage alone */
} MimicrySettings;

#define MIMICRY_USUAL_GOAL "goals/grotto.json"

/* Holds its own search, which the caller steps. Rules are judged on grids of at most BIT_MAZE_SIDE a side. */
typedef struct {
    Attributes goal;
    BitMaze samples[MIMICRY_MOST_SAMPLES];
    int sample_count, iterations;
    Kernel kernel;
    Surveyor *surveyor;
    RuleBreeder breeder;
    Ga *search; /* a fitness is 1 less the mean distance from the goal */
} Mimicry;

/* The attributes of the level file that the settings name. The caller frees them. */
Attributes *mimicry_load_goal(const MimicrySettings *settings, DataFolders data, Error *error);

Mimicry *mimicry_new(const MimicrySettings *settings, const Attributes *goal, Random *random);
void mimicry_free(Mimicry *mimicry);
/* A random start, of the kind that rules are evolved on. */
BitMaze mimicry_start(const MimicrySettings *settings, Random *random);
void mimicry_scatter(bool *open, int cells, Random *random);
/* Of what a rule makes of a start. */
Attributes mimicry_survey(const Mimicry *mimicry, const AutomatonRule *rule, const BitMaze *start);
