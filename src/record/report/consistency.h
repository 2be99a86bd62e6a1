/* Finds where a run log contradicts itself, as when two games wrote to one file. It needs no rules and
 * simulates nothing, so it suits a log of any build. Start from a zeroed Consistency. */
#pragma once

#include "base/error.h"
#include "record/report/skim.h"

/* What the lines so far have told. */
typedef struct {
    int depth, turn; /* 0 before the first floor, and before its first `turn` line */
    bool is_on_floor, has_orb, is_defeated, has_ended;
} Consistency;

/* Takes each line after the first. False if it cannot follow those before; the error then says why, without
 * the place, and nothing is changed. */
bool consistency_follow(Consistency *story, const Members *line, Error *error);
