/* The experiments `branches` and `branches-tree`: gen/experiment/branch_phase.h on a layout from a file, or
 * on one that a first phase makes from the seed. */
#pragma once

#include "gen/experiment/experiment.h"

extern const Experiment BRANCHES_EVOLVED, BRANCHES_TREE;
