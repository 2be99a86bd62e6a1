/* Wang's genetic algorithm over the contents of one room: a gene for each slot, two-point crossover, and a
 * mutation that redraws 5 to 20% of the genes. Each child is then mended to fit the density range, so no
 * member of any generation is outside it. Traps stand only where the outline allows, and never touch. */
#pragma once

#include "evolve/ga.h"
#include "gen/populate/volume.h"
#include "gen/populate/volume_weights.h"

typedef enum { GENE_EMPTY, GENE_ENEMY, GENE_TREASURE, GENE_TRAP, GENE_KIND_COUNT } Gene;

typedef struct {
    uint8_t genes[VOLUME_MOST_SLOTS];
} Arrangement;

/* The volume must have `weights.least` slots, and the enemies' range must reach that number. */
typedef struct {
    const Volume *volume;
    VolumeWeights weights;
    int least_enemies;         /* at most `weights.least` */
    int most[GENE_KIND_COUNT]; /* of each kind of object */
    int population, generations;
    double mutation; /* the chance that a child mutates */

    int ceilings[MEASURE_COUNT]; /* what no arrangement exceeds; set by arrangement_search */
} Wishes;

typedef struct {
    int measures[MEASURE_COUNT]; /* before normalising */
    int objects;
    double fitness; /* the sum of weight * sqrt(measure / ceiling), and the density's weight if it is met */
} ArrangementScore;

/* Its genomes are Arrangements. The wishes must outlive it. */
Ga *arrangement_search(Wishes *wishes, Random random);
ArrangementScore arrangement_score(const Wishes *wishes, const Arrangement *arrangement);
