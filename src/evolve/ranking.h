/* The fronts and crowding distances of Deb and others (2002), by the efficient non-dominated sort of Zhang
 * and others (2015). A search soon fills with twins, candidates of equal fitness, so only the first of each
 * set of twins is sorted.
 * A Ranking is working memory that holds the last result. Only ranking_new allocates. */
#pragma once

#include "evolve/fitness.h"
#include "evolve/order.h"

typedef struct {
    int *front;       /* for each candidate; 0 if nothing dominates it */
    double *crowding; /* for each candidate; infinite at the ends of its front */
    int *best_first;  /* the candidates by front, then by falling crowding distance, then by index */

    int capacity;
    int *first_twin;       /* for each candidate; it may be its own */
    int *last_twin;        /* for each first twin */
    int *table;            /* first twins, by a hash of their fitness */
    int *lined_up, *spare; /* the first twins, each after all that dominate it */
    int *newest, *older;   /* for each front, a linked list of its first twins */
    int *next_guard;       /* the same list, without those that a newer member makes needless */
    Keyed *keyed;
} Ranking;

Ranking ranking_new(int capacity);
void ranking_free(Ranking *ranking);
/* An objective on which a whole front agrees adds nothing to its crowding distances. Fronts that begin after
 * the `wanted` best get none, and so stay in the order of their indices. */
void ranking_sort(Ranking *ranking, const Fitness *candidates, int count, int wanted);
