/* The experiment `mission`: one mission graph from a grammar, as JSON and as Graphviz DOT. */
#pragma once

#include "gen/experiment/experiment.h"

extern const Experiment MISSION;
