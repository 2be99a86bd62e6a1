/* One run of a phase: the experiment behind it, at the settings of the configuration file. */
#pragma once

#include "cli/phase_config.h"
#include "gen/experiment/experiment.h"

/* `input` is the layout for a second phase. Errors name the file's variables. Runs on any thread. */
bool phase_run(Phase phase, const PhaseConfig *config, const Level *input, ExperimentRun *experiment_run,
               Error *error);
