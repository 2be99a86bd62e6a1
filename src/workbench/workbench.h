/* The designer's workbench without its screen: a recipe being steered, the levels that came of it, and the
 * work under way. No call waits for that work. Call everything from one thread. */
#pragma once

#include "workbench/data_watch.h"
#include "workbench/level_history.h"
#include "workbench/live_preview.h"

typedef enum { WORK_NONE, WORK_LEVEL, WORK_WATCHED_LEVEL, WORK_GALLERY, WORK_TRIAL } Work;

/* A request for a level, from the recipe, seed and depth as they are when its turn comes. */
typedef struct {
    StageKind first; /* earlier stages are kept from the current level */
    bool is_watched;
    int gesture; /* levels of one drag of a slider replace each other; 0 for any other request */
} PendingRequest;

typedef struct {
    DataFolders data;
    Rules rules;
    Recipe *recipe;
    Path recipe_file; /* that it was read from */
    uint64_t seed;
    uint64_t rolls; /* of new seeds, so that going back and regenerating gives yet another */
    int depth;

    LevelHistory level_history;
    ShownLevel *shown; /* of the current page; NULL before the first */

    LivePreview live_preview;
    GalleryCopy gallery_copy;

    Tally tally; /* of the current level; it has no runs until bots are sent */

    Worker *worker;
    Work work;
    bool is_evolving; /* the work, or the last, is on the current level's bands; meanwhile `shown` has the
                         best so far */
    float seconds_worked;
    PendingRequest request, granted; /* the waiting one, and the one being worked on */
    bool has_request;
    LevelOrigin origin; /* of the level being made */
    Point *pin_tiles;   /* a tile of each room that is pinned in it */
    int pin_count;
    int last_gesture; /* that made the last page */

    DataWatch watch;
    float seconds_to_look;
    int reloads;    /* how often saved data files have been noticed */
    Error unusable; /* why the last good data is still in use, if no single file is to blame */
    Error trouble;  /* why the last request failed; or empty */
} Workbench;

/* workbench.c: the course of the work. The data's strings are borrowed. `recipe` is a name or a file. */
Workbench *workbench_new(DataFolders data, const char *recipe, uint64_t seed, Error *error);
/* Accepts NULL. */
void workbench_free(Workbench *workbench);
/* Starts, collects and reloads what is due. Returns whether anything has changed or is under way. */
bool workbench_advance(Workbench *workbench, float seconds);

/* Only the newest wish waits. Work that is nearly done is not thrown away for it, so that levels keep coming
 * while a key is held or a slider dragged. */
void workbench_request(Workbench *workbench, PendingRequest request);
/* The same with a new seed. */
void workbench_regenerate(Workbench *workbench, PendingRequest request);
void workbench_cancel(Workbench *workbench);
void workbench_send_bots(Workbench *workbench, Persona persona);
/* The result is a new page. */
void workbench_evolve(Workbench *workbench, const Opponent *opponent);
void workbench_fill_gallery(Workbench *workbench, const int axes[2], bool like_current);

/* workbench_history.c: the current level. */
/* Takes the level, as a new page. It sets the depth, and its origin the recipe and the seed. */
void workbench_adopt(Workbench *workbench, Level *level);
/* Turns back or forward, and brings back that page's recipe, seed and depth. False at either end. */
bool workbench_step_history(Workbench *workbench, int step);
bool workbench_undo(Workbench *workbench, int step);
/* Takes an edited copy of the current level. With `amends` it replaces the last edit, as a stroke goes on. */
void workbench_revise(Workbench *workbench, Level *level, bool replaces_entry);
/* Takes the sketch, which shows the current level; given NULL it makes one. */
void workbench_show(Workbench *workbench, ShownLevel *shown);
bool workbench_can_play(const Workbench *workbench, Error *error);

/* workbench_data.c: the recipe, and the files behind it. */
/* A recipe that names a depth sets it. */
bool workbench_load_recipe(Workbench *workbench, const char *name_or_path, Error *error);
/* Asks for a level of this grammar. A layout that uses none gives way to `mission`. */
bool workbench_use_grammar(Workbench *workbench, const char *file, Error *error);
/* Returns whether any file had changed. A broken one changes nothing but the fault. */
bool workbench_reload(Workbench *workbench);
/* Or NULL. */
const char *workbench_data_fault(const Workbench *workbench);
