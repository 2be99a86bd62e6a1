/* How a generator tells of its progress, shows its work, and is cancelled. */
#pragma once

#include "level/level.h"

#include <stdbool.h>

typedef struct {
    const char *activity; /* a constant phrase for the player, such as "Evolving rooms" */
    int permille;         /* of this attempt */
    int attempt;          /* 1, unless a stage had to start again */
} Progress;

/* One step of a stage. The strings are constants; `level` and `front` last only for the call. */
typedef struct {
    const char *caption; /* what this step did, such as "Smoothing the caves" */
    int stage;           /* a StageKind */
    /* The best so far or the current step, or NULL. It has its matrices but need not be valid: rooms
     * may be in pieces, and start_room and goal_room 0. Its size may change from one preview to the next. */
    const Level *level;
    const char *measure; /* "Hypervolume" or "Fitness"; NULL for a constructive step */
    int generation;      /* with a measure. It starts again with each search and each attempt */
    double value;        /* of the measure; higher is better */
    /* The Pareto front: `front_count` points of `objective_count` values, higher being better. It is empty
     * while no candidate meets the constraints. */
    const double *front;
    int front_count, objective_count;
    const char *const *objectives; /* their names, in words */
} StagePreview;

/* Both functions are called on the generating thread. Returning false cancels the work. */
typedef struct {
    bool (*report)(void *context, const Progress *progress); /* every few milliseconds */
    void *context;
    /* Optional: some tens of times in each stage. It may block, to pause the work. Being watched never
     * changes the level that results. */
    bool (*preview)(void *context, const StagePreview *preview);
} Observer;
