/* A generational genetic algorithm with elitism, which maximises one fitness over genomes that it only
 * copies. The caller owns the loop, and so can report, draw, pause or stop between generations:
 *
 *     Ga *search = ga_new(&problem, &plan, random);
 *     while (ga_step(search)) { ... }
 *
 * Only ga_new allocates. The result depends on its arguments alone, and not on the number of threads. */
#pragma once

#include "base/random.h"

enum { GA_SMALLEST_POPULATION = 2, GA_LARGEST_POPULATION = 1000 };

typedef struct {
    int population;
    int elite;        /* the best, who pass on unchanged; fewer than the population */
    int tournament;   /* different members that compete to be a parent; 1 to the population */
    double crossover; /* the chance that two parents are crossed */
    int generations;  /* the most to breed after the first */
    int patience;     /* ends the search after this many generations with no better best; 0 for never */
    int threads;      /* that evaluate; 0 counts as 1 */
} GaPlan;

/* A genome is plain bytes, with no pointer into itself. Only `evaluate` runs on other threads, at the same
 * time as the rest. */
typedef struct {
    size_t genome_size;
    void (*create)(void *context, void *genome, Random *random);
    /* Optional, in place of tournaments: picks two parents by rank, given each rank's fitness, best first. */
    void (*select)(void *context, const double *fitness, int population, int parents[2], Random *random);
    /* Optional. The genomes arrive as copies of the two parents. */
    void (*cross)(void *context, void *genome, void *other, Random *random);
    void (*mutate)(void *context, void *genome, Random *random);
    /* Depends on the genome alone, for a child that equals its parent is not evaluated. `worker` is below
     * the plan's threads, and says whose working memory to use. */
    double (*evaluate)(void *context, const void *genome, int worker);
    void *context;
} GaProblem;

typedef struct Ga Ga;

/* Creates and evaluates the first generation. */
Ga *ga_new(const GaProblem *problem, const GaPlan *plan, Random random);
/* Accepts NULL. */
void ga_free(Ga *search);
/* Breeds one generation. False, and nothing is bred, once the plan's generations or patience are spent. */
bool ga_step(Ga *search);

/* Generations bred, and the last of them that raised the best fitness. */
int ga_generation(const Ga *search);
int ga_last_improvement(const Ga *search);
/* Calls of `evaluate`. */
int64_t ga_evaluations(const Ga *search);
/* Rank 0 is the best. A genome is valid until the next step. */
const void *ga_genome(const Ga *search, int rank);
double ga_fitness(const Ga *search, int rank);
double ga_mean_fitness(const Ga *search);
