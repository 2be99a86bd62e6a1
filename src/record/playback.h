/* A place in a recording, and the game as it stood there. Each command is put to today's rules, and if they
 * answer otherwise than the log, the logged events are acted out instead. So a replay never goes out of sync.
 */
#pragma once

#include "game/view/view.h"
#include "record/recording.h"

typedef struct {
    const Recording *recording; /* borrowed */
    Run *run;                   /* of the current segment */
    Game *opening, *before;
    int step;      /* the last that has happened */
    bool is_exact; /* the rules have agreed with the whole of this segment so far */
} Playback;

typedef enum { LANDMARK_TURN, LANDMARK_FLOOR, LANDMARK_REMARK, LANDMARK_DEATH } Landmark;

Playback playback_new(const Recording *recording);
void playback_free(Playback *playback);

/* Past either end is that end. */
void playback_seek(Playback *playback, int step);
/* One step on, which there must be. Appends its events, seen or not. */
void playback_advance(Playback *playback, Events *out);
/* The step of the next landmark, or with -1 the last one; or -1 if there is none. A death's step is the one
 * before. */
int playback_find(const Playback *playback, Landmark landmark, int direction);
void playback_view(const Playback *playback, View *view, bool has_fog);
/* An unranked run that goes on from here; NULL if it is over. The caller frees it. */
Run *playback_fork(const Playback *playback, Error *error);
