/* A log is written before the screen shows a command, and its save a moment later. If the game was killed in
 * between, the log holds commands that the save lacks. */
#pragma once

#include "record/save.h"

/* Plays those commands and tallies their deeds, replacing the run if they have led to another floor; and
 * returns whether the log says that the run has ended. */
bool catch_up_with_log(Run **run, RunLabel *label, const char *log_path);
