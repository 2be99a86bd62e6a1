/* A paper's method at the paper's settings, so that figures compare. Like a stage, an experiment is one row
 * of one table, and the same seed gives the same findings on any number of threads. */
#pragma once

#include "gen/experiment/findings.h"
#include "gen/observer.h"
#include "gen/parameter.h"

/* One run of an experiment. */
typedef struct {
    uint64_t seed;
    int threads;
    DataFolders data;
    const Observer *observer; /* or NULL */
    Findings *findings;
    int told; /* the progress last reported */
} ExperimentRun;

typedef struct {
    const char *name;
    const char *about;
    const Parameter *parameters;
    size_t settings_size;
    /* Where rows share a table of parameters: the "KEY=VALUE" that make this one. NULL, or ends with NULL. */
    const char *const *presets;
    /* Fills in the findings. An error names the parameters that cannot be met. */
    bool (*run)(const void *settings, ExperimentRun *experiment_run, Error *error);
} Experiment;

/* Ends with NULL. */
extern const Experiment *const EXPERIMENTS[];

const Experiment *experiment_find(const char *name, Error *error);
/* The paper's settings. The caller frees them. */
void *experiment_new_settings(const Experiment *experiment);
/* Tells the observer that `done` of `total` is done; it is cheap to call often. */
void experiment_report(ExperimentRun *experiment_run, int64_t done, int64_t total);
