/* A generator is one row in one table. Recipe files, KEY=VALUE and the help text all come from that row.
 *
 * Stages hand each other nothing but the Level, so any four fit together:
 *   layout     creates it, with rooms numbered from 1 without a gap, each whole and all of them joined;
 *   structure  adds the doors, the start and goal rooms, the keys and the orb, which makes it valid;
 *   populate   adds monsters and loot, and keeps it valid;
 *   terrain    lays terrain round all that, and changes nothing else.
 * A layout may also do a structure's work. The structure `as-built` keeps that work; any
 * other gets the bare rooms. */
#pragma once

#include "base/random.h"
#include "evolve/nsga2.h"
#include "gen/observer.h"
#include "gen/parameter.h"
#include "level/level.h"

typedef enum { STAGE_LAYOUT, STAGE_STRUCTURE, STAGE_POPULATE, STAGE_TERRAIN, STAGE_KIND_COUNT } StageKind;

/* As written in recipes; ends with NULL. */
extern const char *const STAGE_KIND_NAMES[];

/* What a layout's settings say of its levels, so that later stages can refuse in advance. */
typedef struct {
    int rooms, floor_tiles;
} LayoutSize;

/* One attempt at a level. Whoever runs the stages owns `level`, also after a failure. */
typedef struct {
    Level *level;
    int depth;
    StageKind kind;     /* of the running stage */
    Random random;      /* the running stage's own stream */
    const void *loaded; /* what the running stage's `load` returned */
    /* NULL, or a map of just the pinned rooms and what stands in them. They are rooms 1 to `pinned_count`,
     * there and in `level`. */
    const Level *pinned;
    int pinned_count;
    const bool *pinned_tiles; /* in place of those two where all rooms are kept: one for each tile; or NULL */
    const Level
        *former; /* NULL, or the same rooms with a start, keys and an orb that are not to be repeated */

    const Observer *observer; /* or NULL */
    Progress progress;
    int first_permille, last_permille; /* the running stage's part of the attempt */
    bool cancelled;
} Draft;

typedef struct {
    StageKind kind;
    const char *name;
    const char *about;
    const char *activity; /* see Progress */
    const Parameter *parameters;
    size_t settings_size;
    bool builds_structure; /* of a layout: it makes its own doors, keys and orb */
    /* Refuses settings that cannot be met together, naming them. A layout fills in the promise. */
    bool (*check)(const void *settings, LayoutSize *layout_size, Error *error);
    /* A failure is bad luck, worth another attempt. Its error says which parameters would help. */
    bool (*run)(const void *settings, Draft *draft, Error *error);
    /* Optional, for a layout: like `run`, but makes only rooms, around the draft's pinned ones. */
    bool (*run_around)(const void *settings, Draft *draft, Error *error);
    /* Optional: reads the stage's files when the recipe is read, and again when a file parameter is set. */
    void *(*load)(const void *settings, DataFolders data, Error *error);
    void (*unload)(void *loaded);
} Stage;

/* Ends with NULL. */
extern const Stage *const STAGES[];

/* The error suggests a stage of that kind. */
const Stage *stage_find(StageKind kind, const char *name, Error *error);
/* Settings with every parameter at its default. The caller frees them. */
void *stage_new_settings(const Stage *stage);

/* Whether this tile of floor in the draft's level belongs to a pinned room. */
bool draft_is_pinned(const Draft *draft, Point tile);
/* Tells the observer that `done` of the stage's `total` is done. False once the work is cancelled. */
bool draft_report(Draft *draft, int done, int total);

/* How a search by NSGA-II looks to an observer; see gen/preview.h. */
typedef struct {
    const char *caption;
    const char *objectives[MOST_OBJECTIVES];                            /* in words */
    const double *weights;                                              /* that choose the member to show */
    Level *(*sketch)(void *context, Member member, const Draft *draft); /* given the problem's context */
} FrontPreview;

/* Runs NSGA-II to the end of its budget, reporting as it goes. NULL if cancelled; the caller frees it. */
Nsga2 *draft_evolve(Draft *draft, const Problem *problem, int population, int budget,
                    const FrontPreview *front_preview);
