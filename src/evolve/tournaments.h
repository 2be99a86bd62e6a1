/* A steady-state search: each generation deals the population into tournaments of four, and in each the
 * children of the better two replace the worse two. So the best is never lost. The caller owns the loop.
 * The result depends on the arguments alone, and not on the number of threads. */
#pragma once

#include "base/random.h"

enum { TOURNAMENT_SIZE = 4 };

/* A genome is plain bytes. All three may run on other threads; `worker` says whose working memory to use. */
typedef struct {
    size_t genome_size;
    void (*create)(void *context, void *genome, Random *random);
    void (*breed)(void *context, const void *const parents[2], void *const children[2], Random *random);
    /* Higher is better. It may repair the genome. */
    int (*evaluate)(void *context, void *genome, int worker);
    void *context;
} TournamentProblem;

typedef struct Tournaments Tournaments;

/* Creates and evaluates the first generation. Up to three members sit out of each later one. */
Tournaments *tournaments_new(const TournamentProblem *problem, int population, int threads, Random random);
void tournaments_free(Tournaments *search);
void tournaments_step(Tournaments *search);

/* Valid until the next step. */
const void *tournaments_best(const Tournaments *search);
int tournaments_best_fitness(const Tournaments *search);
double tournaments_mean_fitness(const Tournaments *search);
int64_t tournaments_evaluations(const Tournaments *search);
