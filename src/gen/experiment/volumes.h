/* Wang's three evolved rooms, at the settings of his slides. */
#pragma once

#include "gen/experiment/experiment.h"

extern const Experiment VOLUME_TREASURE, VOLUME_NARROW, VOLUME_TRUNK;
