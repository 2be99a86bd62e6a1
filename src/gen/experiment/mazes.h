/* The six experiments of Sabanovic and Khodabakhshi, and our own search on the task of the fourth. */
#pragma once

#include "gen/experiment/experiment.h"

extern const Experiment MAZE_1, MAZE_2, MAZE_3, MAZE_4, MAZE_5, MAZE_6, MAZE_BEST;
