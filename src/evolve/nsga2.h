/* NSGA-II with constraint domination, over genomes that it only copies.
 * The caller owns the loop, and so can report, draw, pause or stop between generations:
 *
 *     Nsga2 *search = nsga2_new(&problem, population, budget, random);
 *     while (nsga2_step(search)) { ... }
 *
 * No step allocates. The result depends on its arguments alone. */
#pragma once

#include "base/random.h"
#include "evolve/fitness.h"

enum { NSGA2_SMALLEST_POPULATION = 2, NSGA2_LARGEST_POPULATION = 1000 };

/* A genome is plain bytes, with no pointer into itself. */
typedef struct {
    size_t genome_size;
    void (*create)(void *context, void *genome, Random *random);
    /* The genome arrives as a copy of its parent. */
    void (*mutate)(void *context, void *genome, Random *random);
    Fitness (*evaluate)(void *context, const void *genome);
    void *context;
} Problem;

typedef struct Nsga2 Nsga2;

/* Valid until the next step. */
typedef struct {
    const void *genome;
    Fitness fitness;
    int front; /* 0 if no member dominates it */
} Member;

/* Creates and evaluates the first generation. `budget` counts evaluations, those included. */
Nsga2 *nsga2_new(const Problem *problem, int population, int budget, Random random);
/* Accepts NULL. */
void nsga2_free(Nsga2 *search);
/* From now on a second thread evaluates children while this one breeds more, which changes no result.
 * `evaluate` must then be safe beside itself and beside `mutate`. Breeding draws on one random stream, so
 * further threads would have nothing to do. */
void nsga2_add_thread(Nsga2 *search);
/* Breeds one generation, or as much of it as the budget allows. False if the budget was already spent. */
bool nsga2_step(Nsga2 *search);

int nsga2_evaluations(const Nsga2 *search);
/* Members are numbered from 0, best front first. */
Member nsga2_member(const Nsga2 *search, int index);
/* The member of the first front with the greatest weighted sum of objectives. */
Member nsga2_choose(const Nsga2 *search, const double weights[MOST_OBJECTIVES]);
