/* Watching a run log, on the same map and panels as play. */
#pragma once

#include "record/playback.h"
#include "ui/play/play.h"
#include "ui/widgets/controls.h"

enum { REPLAY_SPEEDS = 5 };

struct ReplayViewer {
    App *app;
    Recording *recording;
    Playback playback;
    Play *play; /* without a live run */
    Controls controls;
    int speed;
    float seconds_to_next;
    bool is_playing, has_fog;
};

/* viewer.c. Takes the recording, and closes the run being played, which saves it. */
void replay_viewer_open(App *app, Recording *recording);
/* The same; or tells the player why not. */
void replay_viewer_open_file(App *app, const char *path);
void replay_viewer_close(App *app);
bool replay_viewer_advance(ReplayViewer *viewer, float seconds);

/* What the buttons and keys ask for. */
typedef enum {
    CONTROL_LAST_FLOOR,
    CONTROL_LAST_TURN,
    CONTROL_PLAY,
    CONTROL_STEP,
    CONTROL_NEXT_TURN,
    CONTROL_NEXT_FLOOR,
    CONTROL_SPEED,
    CONTROL_REMARK,
    CONTROL_DEATH,
    CONTROL_FOG,
    CONTROL_TAKE_OVER,
    CONTROL_COUNT
} ReplayControl;

/* A direction of -1 turns speed, remark and death round. Taking over closes the replay viewer. */
void replay_viewer_control(ReplayViewer *viewer, ReplayControl control, int direction);
void replay_viewer_seek(ReplayViewer *viewer, int step);
float replay_viewer_speed(const ReplayViewer *viewer);
