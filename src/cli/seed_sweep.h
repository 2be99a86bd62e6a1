/* What the commands that set bots to work on a range of seeds have in common. */
#pragma once

#include "cli/cli.h"
#include "director/candidate.h"

typedef struct {
    uint64_t first, last;
} SeedRange;

/* Runs on any thread. */
typedef cJSON *(*SeedWork)(const void *context, uint64_t seed, Error *error);

bool sweep_range(const Invocation *call, SeedRange *seeds, Error *error);
/* With --no-tuning and --no-breeding applied. */
bool sweep_rules(const Invocation *call, Rules *rules, Error *error);
/* Also makes the folder of --cache. */
FloorSource *sweep_floor_source(const Invocation *call, const Rules *rules, Error *error);
/* Prints each result as a line, in the order of the seeds. A failure is reported, and stops the sweep. */
ExitStatus sweep_seeds(const Invocation *call, SeedRange seeds, SeedWork work, const void *context);
