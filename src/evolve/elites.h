/* The grid of MAP-Elites, with sliding bins. It remembers every candidate by its two values and its quality,
 * so that it can sort them all anew when the bins move. The caller keeps the candidates themselves, by their
 * numbers, which count from 0 in the order of adding. */
#pragma once

#include "base/random.h"

enum { ELITES_AXES = 2, ELITES_MOST_BINS = 16, NO_ELITE = -1 };

typedef struct {
    int values[ELITES_AXES];
    int quality;
} Elite;

typedef struct {
    int holder;  /* the best candidate in it, of equals the first; or NO_ELITE */
    int changes; /* of holder */
} Niche;

/* Whom to vary next, and by how many bins the child should move on each axis. */
typedef struct {
    int parent;
    int moves[ELITES_AXES];
} NicheChoice;

typedef enum { BINS_STAY, BINS_SLIDE } Binning;

typedef struct Elites Elites;

Elites *elites_new(int columns, int rows);
/* Accepts NULL. */
void elites_free(Elites *elites);

/* Returns the candidate's number. If the bins stay, a value beyond them widens the outermost. If they slide,
 * they are laid halfway between equal widths and equal shares of the candidates so far. Each is at least one
 * value wide, so a short range leaves the last ones empty. */
int elites_add(Elites *elites, Elite candidate, Binning binning);
/* Aims at a random empty niche from a holder near it; once all are held, improves a poor one. There must be a
 * candidate. */
NicheChoice elites_niche_choice(const Elites *elites, Random *random);

Elite elites_candidate(const Elites *elites, int number);
Niche elites_niche(const Elites *elites, int column, int row);
/* The lowest value of a bin. One past the last bin, the first value beyond it. */
int elites_edge(const Elites *elites, int axis, int bin);
int elites_filled(const Elites *elites);
