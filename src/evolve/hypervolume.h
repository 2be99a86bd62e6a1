/* The hypervolume indicator: how much of the objective space a set of candidates dominates. */
#pragma once

#include "evolve/fitness.h"

/* In the first 2 or 3 objectives, measured from `reference`. Candidates that are infeasible, or not above the
 * reference in every objective, add nothing. Allocates. */
double hypervolume(const Fitness *candidates, int count, int dimensions, const double *reference);
