/* A generator being watched: its latest step, and the curve of each stage so far. Start from a zeroed
 * Viewing. */
#pragma once

#include "studio/chores.h"

typedef struct {
    const char *measure; /* NULL if the stage evolves nothing */
    double *points;      /* generation and value, in turn */
    int count, capacity;
    Still last; /* for its Pareto front */
} Trace;

typedef struct {
    Trace traces[STAGE_KIND_COUNT];
    StageKind stage;
    const char *caption;
    Level *level; /* the latest that any step showed; or NULL */
    int steps;
    bool is_paused, owes_step;
    float seconds_to_next;
} Viewing;

/* Leaves it as new, but paused if it was. */
void viewing_clear(Viewing *viewing);
/* Whether it is time for another step. */
bool viewing_is_due(Viewing *viewing, float seconds);
/* Takes what the still holds. */
void viewing_show(Viewing *viewing, Still *still);
