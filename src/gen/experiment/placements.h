/* The four experiments of Valtchanov and Brown, "Evolving Dungeon Crawler Levels With Relative Placement". */
#pragma once

#include "gen/experiment/experiment.h"

extern const Experiment PLACEMENT_IMPACT, PLACEMENT_ON_DEMAND, PLACEMENT_DISPERSED, PLACEMENT_REGIONS;
