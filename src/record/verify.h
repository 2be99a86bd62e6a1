/* Plays a log's commands again under the log's own rules, and compares all that follows from them. */
#pragma once

#include "base/error.h"

#include <stdbool.h>

typedef struct {
    int floors, turns, commands;
    bool has_warning;
    Error warning;
} Verdict;

/* The error names the first line that differs, with what it holds and what the rules give. */
bool verify_log(const char *path, Verdict *verdict, Error *error);
