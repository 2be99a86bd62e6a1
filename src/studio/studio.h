/* The designer's workbench without its screen: a recipe being steered, the levels that came of it, and the
 * work under way. No call waits for that work. Call everything from one thread. */
#pragma once

#include "studio/album.h"
#include "studio/data_watch.h"
#include "studio/viewing.h"

typedef enum { WORK_NONE, WORK_LEVEL, WORK_WATCHED_LEVEL, WORK_GALLERY, WORK_TRIAL } Work;

/* A request for a level, from the recipe, seed and depth as they are when its turn comes. */
typedef struct {
    StageKind first; /* earlier stages are kept from the current level */
    bool is_watched;
    int gesture; /* levels of one drag of a slider replace each other; 0 for any other request */
} Wish;

typedef struct {
    DataFolders data;
    Rules rules;
    Recipe *recipe;
    Path recipe_file; /* that it was read from */
    uint64_t seed;
    uint64_t rolls; /* of new seeds, so that going back and regenerating gives yet another */
    int depth;

    Album album;
    Sketch *sketch; /* of the current page; NULL before the first */

    Viewing viewing;
    Showcase showcase;

    Tally tally; /* of the current level; it has no runs until bots are sent */

    Worker *worker;
    Work work;
    float seconds_worked;
    Wish wish, granted; /* the waiting one, and the one being worked on */
    bool has_wish;
    Makings makings;   /* of the level being made */
    Point *lock_tiles; /* a tile of each room that is locked in it */
    int lock_count;
    int last_gesture; /* that made the last page */

    DataWatch watch;
    float seconds_to_look;
    int reloads;    /* how often saved data files have been noticed */
    Error unusable; /* why the last good data is still in use, if no single file is to blame */
    Error trouble;  /* why the last request failed; or empty */
} Studio;

/* studio.c: the course of the work. The data's strings are borrowed. `recipe` is a name or a file. */
Studio *studio_new(DataFolders data, const char *recipe, uint64_t seed, Error *error);
/* Accepts NULL. */
void studio_free(Studio *studio);
/* Starts, collects and reloads what is due. Returns whether anything has changed or is under way. */
bool studio_advance(Studio *studio, float seconds);

/* Only the newest wish waits. Work that is nearly done is not thrown away for it, so that levels keep coming
 * while a key is held or a slider dragged. */
void studio_wish(Studio *studio, Wish wish);
/* The same with a new seed. */
void studio_regenerate(Studio *studio, Wish wish);
void studio_cancel(Studio *studio);
void studio_send_bots(Studio *studio, Persona persona);
void studio_fill_gallery(Studio *studio, const int axes[2], bool like_current);

/* studio_pages.c: the current level. */
/* Takes the level, as a new page. Its origin, where it has one, sets the recipe, the seed and the depth. */
void studio_adopt(Studio *studio, Level *level);
/* Turns back or forward, and brings back that page's recipe, seed and depth. False at either end. */
bool studio_turn_page(Studio *studio, int step);
bool studio_undo(Studio *studio, int step);
/* Takes an edited copy of the current level. With `amends` it replaces the last edit, as a stroke goes on. */
void studio_revise(Studio *studio, Level *level, bool amends);
/* Takes the sketch, which shows the current level; given NULL it makes one. */
void studio_show(Studio *studio, Sketch *sketch);
bool studio_can_play(const Studio *studio, Error *error);

/* studio_data.c: the recipe, and the files behind it. */
bool studio_load_recipe(Studio *studio, const char *name_or_path, Error *error);
/* Returns whether any file had changed. A broken one changes nothing but the fault. */
bool studio_reload(Studio *studio);
/* Or NULL. */
const char *studio_data_fault(const Studio *studio);
