/* How a generator tells of its progress, and how it is cancelled. */
#pragma once

#include <stdbool.h>

typedef struct {
    const char *activity; /* a constant phrase for the player, such as "Evolving rooms" */
    int permille;         /* of this attempt */
    int attempt;          /* 1, unless a stage had to start again */
} Progress;

/* Called on the generating thread every few milliseconds. Returning false cancels the work. */
typedef struct {
    bool (*report)(void *context, const Progress *progress);
    void *context;
} Observer;
