/* A generator being watched: its latest step, and the curve of each stage so far. Start from a zeroed
 * LivePreview. */
#pragma once

#include "workbench/jobs.h"

typedef struct {
    const char *measure; /* NULL if the stage evolves nothing */
    double *points;      /* generation and value, in turn */
    int count, capacity;
    OwnedPreview last; /* for its Pareto front */
} Trace;

typedef struct {
    Trace traces[STAGE_KIND_COUNT];
    StageKind stage;
    const char *caption;
    Level *level; /* the latest that any step showed; or NULL */
    int steps;
    bool is_paused, owes_step;
    float seconds_to_next;
} LivePreview;

/* Leaves it as new, but paused if it was. */
void live_preview_clear(LivePreview *live_preview);
/* Whether it is time for another step. */
bool live_preview_is_due(LivePreview *live_preview, float seconds);
/* Takes what the still holds. */
void live_preview_show(LivePreview *live_preview, OwnedPreview *preview);
