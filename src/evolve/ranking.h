/* The fronts and crowding distances of Deb and others (2002), by the efficient non-dominated sort of Zhang
 * and others (2015).
 * A Ranking is working memory that holds the last result. Only ranking_new allocates. */
#pragma once

#include "evolve/fitness.h"
#include "evolve/order.h"

typedef struct {
    int *front;       /* for each candidate; 0 if nothing dominates it */
    double *crowding; /* for each candidate; infinite at the ends of its front */
    int *best_first;  /* the candidates by front, then by falling crowding distance, then by index */

    int capacity;
    int *lined_up, *spare; /* the candidates, each after all that dominate it */
    int *newest, *older;   /* for each front, a linked list of its different fitnesses */
    Keyed *keyed;
} Ranking;

Ranking ranking_new(int capacity);
void ranking_free(Ranking *ranking);
/* An objective on which a whole front agrees adds nothing to its crowding distances. */
void ranking_sort(Ranking *ranking, const Fitness *candidates, int count);
