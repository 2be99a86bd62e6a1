/* The generator thread, which has a low priority. The game says which floors it wants, and collects each when
 * it is ready. No call waits for a level; call them all from one thread. */
#pragma once

#include "director/evolution/evolution.h"

enum { DIRECTOR_MOST_ORDERS = 1 + PATH_COUNT };

typedef enum { FLOOR_COMING, FLOOR_READY, FLOOR_FAILED } FloorStatus;

typedef struct {
    FloorStatus status;
    Progress progress; /* while coming */
    Level *level;      /* when ready; the caller's to free */
    Error error;       /* when failed */
} FloorResult;

/* Called on the generator thread when the floor being waited for has news, and after each generation. */
typedef struct {
    void (*ring)(void *context);
    void *context;
} WakeCallback;

typedef struct Director Director;

/* Takes the floor source. The callback's function may be NULL. */
Director *director_new(FloorSource *floor_source, WakeCallback wake_callback, Error *error);
/* Cancels the work under way, which takes a few milliseconds. Accepts NULL. */
void director_free(Director *director);

/* Replaces the wanted floors, the most urgent first. Those still wanted keep their progress; work on any
 * other is cancelled. */
void director_order(Director *director, const FloorOrder *orders, int count);
/* A floor that is ready is handed over once, and is then no longer wanted. */
FloorResult director_collect(Director *director, FloorOrder order);

/* Evolved floors come from the latest evidence, and are ready some time after it has closed. */
void director_give_evidence(Director *director, const Evidence *evidence);
/* As of the last generation; all zero before the first. */
EvolutionStatus director_evolution_status(Director *director);
