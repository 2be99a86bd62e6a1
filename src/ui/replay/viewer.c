#include "ui/replay/viewer.h"

#include "base/memory.h"

static const float SPEEDS[REPLAY_SPEEDS] = {0.5F, 1, 2, 4, 12};
static const float PAUSE_IN_A_FIGHT = 0.3F;
static const float PAUSE_BETWEEN_FLOORS = 1.2F;

float replay_viewer_speed(const ReplayViewer *viewer)
{
    return SPEEDS[viewer->speed];
}

static void show_afresh(ReplayViewer *viewer)
{
    Play *play = viewer->play;
    playback_view(&viewer->playback, &play->view, viewer->has_fog);
    play_fit_camera(play);
    play->scene.reduces_motion = true; /* no curtain rises on a jump */
    play->toast.seconds_left = 0;
    play_show_afresh(play);
}

void replay_viewer_seek(ReplayViewer *viewer, int step)
{
    viewer->play->scene.animation_count = 0; /* they belong to a game that is about to go */
    playback_seek(&viewer->playback, step);
    viewer->is_playing = false;
    show_afresh(viewer);
}

void replay_viewer_open(App *app, Recording *recording)
{
    app_close_run(app);
    replay_viewer_close(app);
    ReplayViewer *viewer = app->replay = memory_new(1, sizeof *viewer);
    *viewer = (ReplayViewer){app,
                             recording,
                             playback_new(recording),
                             play_new(app, NULL),
                             .speed = 1,
                             .seconds_to_next = PAUSE_BETWEEN_FLOORS,
                             .is_playing = true,
                             .has_fog = true};
    show_afresh(viewer);
    app_show(app, &REPLAY_SCREEN);
    if (recording->has_warning)
        app_notify(app, "This log is not whole", &recording->warning);
}

void replay_viewer_open_file(App *app, const char *path)
{
    Error error;
    Recording *recording = recording_load(path, &error);
    if (recording)
        replay_viewer_open(app, recording);
    else
        app_notify(app, "The log could not be opened", &error);
}

void replay_viewer_close(App *app)
{
    ReplayViewer *viewer = app->replay;
    if (!viewer)
        return;
    play_free(viewer->play);
    playback_free(&viewer->playback);
    recording_free(viewer->recording);
    free(viewer);
    app->replay = NULL;
}

static const Step *next_step(const ReplayViewer *viewer)
{
    int next = viewer->playback.step + 1;
    return next < viewer->recording->step_count ? &viewer->recording->steps[next] : NULL;
}

static bool has_remark(const ReplayViewer *viewer)
{
    for (int i = 0; i < viewer->recording->remark_count; i++)
        if (viewer->recording->remarks[i].step == viewer->playback.step)
            return true;
    return false;
}

static bool is_only_walking(const Events *events)
{
    for (int i = 0; i < events->count; i++)
        if (events->items[i].kind != EVENT_MOVE)
            return false;
    return true;
}

/* Heroes who just walk do so together, as they did when the party travelled. */
static void go_on(ReplayViewer *viewer, bool is_single)
{
    Play *play = viewer->play;
    const Step *step = next_step(viewer);
    scene_skip(&play->scene);
    if (step->opens_segment) {
        bool was_playing = viewer->is_playing;
        replay_viewer_seek(viewer, viewer->playback.step + 1);
        viewer->is_playing = was_playing;
        viewer->seconds_to_next = PAUSE_BETWEEN_FLOORS / 2;
        return;
    }
    do {
        step = next_step(viewer);
        playback_advance(&viewer->playback, &play->batch);
    } while (!is_single && step->command.kind == COMMAND_MOVE && !step->undone_at &&
             is_only_walking(&play->batch) && !has_remark(viewer) && next_step(viewer) &&
             !next_step(viewer)->opens_segment && next_step(viewer)->command.kind != COMMAND_UNDO);
    if (viewer->has_fog)
        events_keep_seen(&play->batch);
    playback_view(&viewer->playback, &play->view, viewer->has_fog);
    bool is_fight = false;
    for (int i = 0; i < play->batch.count; i++)
        is_fight |= play->batch.items[i].kind == EVENT_STRIKE || play->batch.items[i].kind == EVENT_ABILITY;
    if (step->command.kind != COMMAND_END_TURN && step->command.kind != COMMAND_UNDO &&
        step->command.hero < play->view.hero_count)
        play->selection.hero = step->command.hero;
    play->is_travelling = !is_fight;
    play_show_batch(play);
    play->is_travelling = false;
    viewer->seconds_to_next = play->view.outcome != OUTCOME_PLAYING ? PAUSE_BETWEEN_FLOORS
                              : is_fight                            ? PAUSE_IN_A_FIGHT
                                                                    : 0;
}

bool replay_viewer_advance(ReplayViewer *viewer, float seconds)
{
    Play *play = viewer->play;
    float passed = seconds * replay_viewer_speed(viewer);
    play_fit_camera(play);
    play->scene.reduces_motion = viewer->app->settings.reduced_motion;
    bool moving = scene_advance(&play->scene, passed) || play->tilemap_is_behind;
    moving |= play_animate(play, SDL_max(passed, seconds));
    if (!viewer->is_playing || scene_is_playing(&play->scene))
        return moving || viewer->is_playing;
    viewer->seconds_to_next -= passed;
    if (viewer->seconds_to_next > 0)
        return true;
    if (next_step(viewer))
        go_on(viewer, false);
    viewer->is_playing = next_step(viewer) && !has_remark(viewer);
    return true;
}

static void jump(ReplayViewer *viewer, Landmark landmark, int direction)
{
    Playback *playback = &viewer->playback;
    int step = playback_find(playback, landmark, direction);
    if (step < 0 && (landmark == LANDMARK_REMARK || landmark == LANDMARK_DEATH)) {
        Playback wrapped = *playback;
        wrapped.step = direction > 0 ? -1 : viewer->recording->step_count;
        step = playback_find(&wrapped, landmark, direction);
    }
    if (step < 0)
        return;
    replay_viewer_seek(viewer, step);
    if (landmark == LANDMARK_DEATH)
        go_on(viewer, true);
}

static void take_over(ReplayViewer *viewer)
{
    Error error;
    Run *run = playback_fork(&viewer->playback, &error);
    if (!run || !app_take_over(viewer->app, run, &error))
        play_refuse(viewer->play, error.message);
}

void replay_viewer_control(ReplayViewer *viewer, ReplayControl control, int direction)
{
    switch (control) {
    case CONTROL_LAST_FLOOR: jump(viewer, LANDMARK_FLOOR, -1); break;
    case CONTROL_LAST_TURN: jump(viewer, LANDMARK_TURN, -1); break;
    case CONTROL_NEXT_TURN: jump(viewer, LANDMARK_TURN, 1); break;
    case CONTROL_NEXT_FLOOR: jump(viewer, LANDMARK_FLOOR, 1); break;
    case CONTROL_REMARK: jump(viewer, LANDMARK_REMARK, direction); break;
    case CONTROL_DEATH:
        /* The death just shown lies one step back. */
        if (direction < 0 && viewer->recording->steps[viewer->playback.step].has_death)
            replay_viewer_seek(viewer, viewer->playback.step - 1);
        jump(viewer, LANDMARK_DEATH, direction);
        break;
    case CONTROL_PLAY:
        if (!next_step(viewer))
            replay_viewer_seek(viewer, 0);
        viewer->is_playing = !viewer->is_playing;
        break;
    case CONTROL_STEP:
        viewer->is_playing = false;
        if (next_step(viewer))
            go_on(viewer, true);
        break;
    case CONTROL_SPEED: viewer->speed = menu_cycle(viewer->speed, direction, REPLAY_SPEEDS); break;
    case CONTROL_FOG:
        viewer->has_fog = !viewer->has_fog;
        show_afresh(viewer);
        break;
    default: take_over(viewer); break;
    }
}
