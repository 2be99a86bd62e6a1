/* All that the workbench shows of one level, worked out once. The level need not be valid. */
#pragma once

#include "game/view/view.h"
#include "level/metrics/metrics.h"
#include "level/validate.h"

enum { SHOWN_MOST_FAULTS = 24 };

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
    Fault faults[SHOWN_MOST_FAULTS];
    int fault_count;

    /* Only if there is no fault: */
    Metrics metrics;
    Point *solution;
    int solution_count;
} ShownLevel;

/* The seed and the depth decide the species and items that the level leaves open. */
ShownLevel *shown_level_new(const Level *level, const Rules *rules, uint64_t seed, int depth);
/* Accepts NULL. */
void shown_level_free(ShownLevel *shown);

/* A hash of the matrices. */
uint64_t shown_level_edition(const Level *level);
/* The party that the workbench sends into a level. Trial 0 meets what is shown. */
Campaign shown_level_party(const Rules *rules, const Level *level, uint64_t seed, int depth, int trial);

/* The game draws unnamed species and items from the seed. This names those in one room of `level`, the level
 * that is shown, as they are shown, so that they outlast a new seed. */
void shown_level_name_contents(const ShownLevel *shown, Level *level, int room);
