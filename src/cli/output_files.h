/* Writes findings as files. */
#pragma once

#include "cli/cli.h"
#include "gen/experiment/findings.h"

/* Into a folder, which it makes: each output file, and the curves as convergence.png and convergence.csv. */
bool output_files_save(const Invocation *call, const Findings *findings, const char *folder, Error *error);
