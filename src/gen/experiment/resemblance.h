/* How much nearer its goal an evolved automaton rule comes than the best rule of its first generation. */
#pragma once

#include "gen/experiment/experiment.h"

extern const Experiment RESEMBLANCE;
