/* Writes findings as files. */
#pragma once

#include "cli/cli.h"
#include "gen/findings.h"

/* Into a folder, which it makes: each exhibit, and the curves as convergence.png and convergence.csv. */
bool exhibits_save(const Invocation *call, const Findings *findings, const char *folder, Error *error);
