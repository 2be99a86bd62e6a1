#pragma once

#include "cli/cli.h"
#include "record/live_run.h"
#include "record/recording.h"

/* Until the player quits. It begins with a run, or with a recording, which it takes; or with neither at the
 * title. */
ExitStatus cli_open_window(const Invocation *call, const RunOptions *options, Recording *recording);
