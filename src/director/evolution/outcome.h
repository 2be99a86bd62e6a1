/* What evolution made of a floor, and why. A level holds it under `origin.evolution`, so logs hold it too. */
#pragma once

#include "director/evolution/evidence.h"

typedef struct {
    int room;                   /* its id */
    int ancestor;               /* as in a Genome */
    char ground[RULES_ID_SIZE]; /* or empty */
} BredBand;

typedef struct {
    int generations, fights;
    int danger;       /* tenths of a point of health that the sound bot loses in one of its fights */
    int model_danger; /* the same for the model of the player */
    HabitTally noticed;
    BredBand bands[MOST_FIGHT_ROOMS];
    int band_count;
} EvolutionOutcome;

extern const Field HABIT_TALLY_FIELDS[];

void outcome_write(const EvolutionOutcome *outcome, Level *level);
/* Returns false, and leaves it empty, for a level that was not evolved. */
bool outcome_read(const Level *level, EvolutionOutcome *outcome);
/* Counted from 1; or 0. */
int outcome_ground(const Rules *rules, const BredBand *band);
