/* The bands that compete, by NSGA-II: for regret, and for being unlike the others, within a range of danger.
 * Regret is the health that the model of the player loses, less what the sound bot loses. One fight says
 * little, so every generation draws new trials for parents and children alike, and each band keeps a running
 * mean. Inside the director only. */
#pragma once

#include "director/evolution/trials.h"
#include "evolve/ranking.h"

enum { ONE_WOUND = 16 };

typedef struct {
    Genome genome;
    /* In ONE_WOUND, above the mean of all who played the same trials: */
    int regret, danger;
    int weight; /* the generations that those stand for */
} Contender;

typedef struct {
    GenePool pool;
    Contender members[2 * LARGEST_BROOD]; /* by falling regret; after `count` of them, their children */
    int count, generation;
    int model_wounds, sound_wounds; /* of the mean member, in the same measure, as running means */
    Ranking ranking;
    Random random;
} Population;

/* Generation 0 is the parents, each with a few changes. Without parents it is drawn at random. */
void population_open(Population *population, GenePool pool, const Genome *parents, int parent_count,
                     Random random);
void population_close(Population *population);
/* With `at_random`, the children owe nothing to the members: that is random search, to compare with. */
void population_step(Population *population, Trials *trials, bool at_random);
