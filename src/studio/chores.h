/* What the workbench has its worker do, and the parcels that come back. */
#pragma once

#include "bot/bot.h"
#include "gen/generate.h"
#include "studio/showcase.h"
#include "studio/sketch.h"
#include "studio/worker.h"

enum { TRIAL_RUNS = 100, FRONT_MOST_OBJECTIVES = 8 };

/* A Glimpse that owns what it shows. */
typedef struct {
    const char *caption, *measure;
    StageKind stage;
    Level *level;
    int generation;
    double value;
    double *front;
    int front_count, objective_count;
    const char *objectives[FRONT_MOST_OBJECTIVES];
} Still;

/* How bots have fared on one level so far. */
typedef struct {
    int runs, wins, clean_wins /* with no death */, stalls, turns, wounds, deaths;
    int *deaths_at; /* for each tile */
    int kills_by[MOST_SPECIES], kills_by_traps;
} Tally;

typedef enum { PARCEL_FAILURE, PARCEL_LEVEL, PARCEL_STILL, PARCEL_TALLY, PARCEL_SHOWCASE } ParcelKind;

/* Owns its members; whoever takes one sets it to zero. */
typedef struct {
    ParcelKind kind;
    Error error;
    Sketch *sketch;
    Still still;
    Tally tally;
    Showcase showcase;
} Parcel;

/* The parcel's type is void so that it suits a Worker. */
void parcel_free(void *parcel);

void still_free(Still *still);

/* A chore copies all that this points to. */
typedef struct {
    const Rules *rules;
    const Recipe *recipe;
    uint64_t seed;
    int depth;
    Heritage heritage; /* its level may be NULL */
} Commission;

/* A level; before it, if `is_watched`, a still of each step. */
Chore chore_generate(const Commission *commission, bool is_watched);
/* Tallies of bots playing the commission's level, which must be valid. */
Chore chore_try(const Commission *commission, Persona persona);
/* Showcases, as the gallery fills. With a level, the commission asks for more like it. */
Chore chore_collect(const Commission *commission, const int axes[2]);
