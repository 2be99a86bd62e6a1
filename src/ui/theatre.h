/* Watching a run log, on the same map and panels as play. */
#pragma once

#include "record/playback.h"
#include "ui/controls.h"
#include "ui/play.h"

enum { THEATRE_SPEEDS = 5 };

struct Theatre {
    App *app;
    Recording *recording;
    Playback playback;
    Play *play; /* without a live run */
    Controls controls;
    int speed;
    float seconds_to_next;
    bool is_playing, has_fog;
};

/* theatre.c. Takes the recording, and closes the run being played, which saves it. */
void theatre_open(App *app, Recording *recording);
/* The same; or tells the player why not. */
void theatre_open_file(App *app, const char *path);
void theatre_close(App *app);
bool theatre_advance(Theatre *theatre, float seconds);

/* What the buttons and keys ask for. */
typedef enum {
    CUE_LAST_FLOOR,
    CUE_LAST_TURN,
    CUE_PLAY,
    CUE_STEP,
    CUE_NEXT_TURN,
    CUE_NEXT_FLOOR,
    CUE_SPEED,
    CUE_REMARK,
    CUE_DEATH,
    CUE_FOG,
    CUE_TAKE_OVER,
    CUE_COUNT
} TheatreCue;

/* A direction of -1 turns speed, remark and death round. Taking over closes the theatre. */
void theatre_cue(Theatre *theatre, TheatreCue cue, int direction);
void theatre_seek(Theatre *theatre, int step);
float theatre_speed(const Theatre *theatre);
