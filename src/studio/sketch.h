/* All that the workbench shows of one level, worked out once. The level need not be valid. */
#pragma once

#include "game/view.h"
#include "level/metrics.h"
#include "level/validate.h"

enum { SKETCH_MOST_FAULTS = 24 };

typedef struct {
    Point middle; /* a tile of the room, as free and as central as can be */
    int round;    /* see level/walk.h */
    int threat;   /* health times strength, over its monsters */
} RoomNotes;

typedef struct {
    Rules rules;
    uint64_t edition;
    Level *level;    /* tidied, so that it can be drawn */
    FloorPlan *plan; /* NULL, as is what follows, if there is no floor */
    RoomNotes *rooms;
    View view; /* without fog; it has heroes only if there is no fault */
    Fault faults[SKETCH_MOST_FAULTS];
    int fault_count;

    /* Only if there is no fault: */
    Metrics metrics;
    Point *solution;
    int solution_count;
} Sketch;

/* The seed and the depth decide the species and items that the level leaves open. */
Sketch *sketch_new(const Level *level, const Rules *rules, uint64_t seed, int depth);
/* Accepts NULL. */
void sketch_free(Sketch *sketch);

/* A hash of the three matrices. */
uint64_t sketch_edition(const Level *level);
/* The party that the workbench sends into a level. Trial 0 meets what the sketch shows. */
Campaign sketch_party(const Rules *rules, const Level *level, uint64_t seed, int depth, int trial);
