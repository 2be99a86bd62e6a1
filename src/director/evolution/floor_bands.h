/* Puts the best bands into the rooms of one floor, and brings it to the danger wanted: by the number of
 * monsters and of giants, and last by a small trim of its menace. No band repeats another, and no species
 * fills more than a third of the floor, as long as the rules have species enough. Inside the director only.
 */
#pragma once

#include "director/evolution/outcome.h"
#include "director/evolution/population.h"

/* In tenths of a point of health that the sound bot loses in a fight. */
typedef struct {
    int wanted;
    int least,
        most; /* which keep the ways in order; menace is changed as much as it takes to stay within them */
} DangerRange;

typedef struct {
    int floor; /* among those of the trials */
    DangerRange danger;
    Survivor survivor; /* who returns, if it has a name */
    Random random;
} FloorBandsOrder;

/* Of the bands that the floors had before, over all of them. */
int floor_bands_plain_danger(Trials *trials, Random random);
/* `level` is a copy of that floor. Fills in the outcome's dangers and bands. */
void floor_bands_place(Level *level, Trials *trials, const Population *population, FloorBandsOrder order,
                       EvolutionOutcome *outcome);
