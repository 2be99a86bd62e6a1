/* How species change from floor to floor. The ones that hurt the party are the parents. */
#pragma once

#include "game/campaign.h"

/* A species as its strain makes it, before difficulty and menace. Health times strength stays within the
 * budget of its plain form: more of one costs the other, and so does a gift. */
typedef struct {
    Stats stats;
    Traits traits;
} Breed;

Breed breed_of(const Rules *rules, Mode mode, int species, const Strain *strain);
/* How likely each type is to be drawn. */
void breed_type_weights(const Species *species, const Strain *strain, int weights[TYPE_COUNT]);
/* Replaces each strain with the fittest of a litter, judged against how the party fought on this floor. */
void breed_species(const Game *game, Strain *strains);
