#include "ui/theatre.h"

#include "base/memory.h"

static const float SPEEDS[THEATRE_SPEEDS] = {0.5F, 1, 2, 4, 12};
static const float PAUSE_IN_A_FIGHT = 0.3F;
static const float PAUSE_BETWEEN_FLOORS = 1.2F;

float theatre_speed(const Theatre *theatre)
{
    return SPEEDS[theatre->speed];
}

static void show_afresh(Theatre *theatre)
{
    Play *play = theatre->play;
    playback_view(&theatre->playback, &play->view, theatre->has_fog);
    play_fit_camera(play);
    play->scene.is_still = true; /* no curtain rises on a jump */
    play->toast.seconds_left = 0;
    play_show_afresh(play);
}

void theatre_seek(Theatre *theatre, int step)
{
    theatre->play->scene.cue_count = 0; /* they belong to a game that is about to go */
    playback_seek(&theatre->playback, step);
    theatre->is_playing = false;
    show_afresh(theatre);
}

void theatre_open(App *app, Recording *recording)
{
    app_close_run(app);
    theatre_close(app);
    Theatre *theatre = app->theatre = memory_new(1, sizeof *theatre);
    *theatre = (Theatre){app,
                         recording,
                         playback_new(recording),
                         play_new(app, NULL),
                         .speed = 1,
                         .seconds_to_next = PAUSE_BETWEEN_FLOORS,
                         .is_playing = true,
                         .has_fog = true};
    show_afresh(theatre);
    app_show(app, &THEATRE_SCREEN);
    if (recording->has_warning)
        app_notify(app, "This log is not whole", &recording->warning);
}

void theatre_open_file(App *app, const char *path)
{
    Error error;
    Recording *recording = recording_load(path, &error);
    if (recording)
        theatre_open(app, recording);
    else
        app_notify(app, "The log could not be opened", &error);
}

void theatre_close(App *app)
{
    Theatre *theatre = app->theatre;
    if (!theatre)
        return;
    play_free(theatre->play);
    playback_free(&theatre->playback);
    recording_free(theatre->recording);
    free(theatre);
    app->theatre = NULL;
}

static const Step *next_step(const Theatre *theatre)
{
    int next = theatre->playback.step + 1;
    return next < theatre->recording->step_count ? &theatre->recording->steps[next] : NULL;
}

static bool has_remark(const Theatre *theatre)
{
    for (int i = 0; i < theatre->recording->remark_count; i++)
        if (theatre->recording->remarks[i].step == theatre->playback.step)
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
static void go_on(Theatre *theatre, bool is_single)
{
    Play *play = theatre->play;
    const Step *step = next_step(theatre);
    scene_skip(&play->scene);
    if (step->opens_chapter) {
        bool was_playing = theatre->is_playing;
        theatre_seek(theatre, theatre->playback.step + 1);
        theatre->is_playing = was_playing;
        theatre->seconds_to_next = PAUSE_BETWEEN_FLOORS / 2;
        return;
    }
    do {
        step = next_step(theatre);
        playback_advance(&theatre->playback, &play->batch);
    } while (!is_single && step->command.kind == COMMAND_MOVE && !step->undone_at &&
             is_only_walking(&play->batch) && !has_remark(theatre) && next_step(theatre) &&
             !next_step(theatre)->opens_chapter && next_step(theatre)->command.kind != COMMAND_UNDO);
    if (theatre->has_fog)
        events_keep_seen(&play->batch);
    playback_view(&theatre->playback, &play->view, theatre->has_fog);
    bool is_fight = false;
    for (int i = 0; i < play->batch.count; i++)
        is_fight |= play->batch.items[i].kind == EVENT_STRIKE || play->batch.items[i].kind == EVENT_ABILITY;
    if (step->command.kind != COMMAND_END_TURN && step->command.kind != COMMAND_UNDO &&
        step->command.hero < play->view.hero_count)
        play->selection.hero = step->command.hero;
    play->is_travelling = !is_fight;
    play_show_batch(play);
    play->is_travelling = false;
    theatre->seconds_to_next = play->view.outcome != OUTCOME_PLAYING ? PAUSE_BETWEEN_FLOORS
                               : is_fight                            ? PAUSE_IN_A_FIGHT
                                                                     : 0;
}

bool theatre_advance(Theatre *theatre, float seconds)
{
    Play *play = theatre->play;
    float passed = seconds * theatre_speed(theatre);
    play_fit_camera(play);
    play->scene.is_still = theatre->app->settings.reduced_motion;
    bool moving = scene_advance(&play->scene, passed) || play->terrain_is_behind;
    moving |= play_animate(play, SDL_max(passed, seconds));
    if (!theatre->is_playing || scene_is_playing(&play->scene))
        return moving || theatre->is_playing;
    theatre->seconds_to_next -= passed;
    if (theatre->seconds_to_next > 0)
        return true;
    if (next_step(theatre))
        go_on(theatre, false);
    theatre->is_playing = next_step(theatre) && !has_remark(theatre);
    return true;
}

static void jump(Theatre *theatre, Landmark landmark, int direction)
{
    Playback *playback = &theatre->playback;
    int step = playback_find(playback, landmark, direction);
    if (step < 0 && (landmark == LANDMARK_REMARK || landmark == LANDMARK_DEATH)) {
        Playback wrapped = *playback;
        wrapped.step = direction > 0 ? -1 : theatre->recording->step_count;
        step = playback_find(&wrapped, landmark, direction);
    }
    if (step < 0)
        return;
    theatre_seek(theatre, step);
    if (landmark == LANDMARK_DEATH)
        go_on(theatre, true);
}

static void take_over(Theatre *theatre)
{
    Error error;
    Run *run = playback_fork(&theatre->playback, &error);
    if (!run || !app_take_over(theatre->app, run, &error))
        play_refuse(theatre->play, error.message);
}

void theatre_cue(Theatre *theatre, TheatreCue cue, int direction)
{
    switch (cue) {
    case CUE_LAST_FLOOR: jump(theatre, LANDMARK_FLOOR, -1); break;
    case CUE_LAST_TURN: jump(theatre, LANDMARK_TURN, -1); break;
    case CUE_NEXT_TURN: jump(theatre, LANDMARK_TURN, 1); break;
    case CUE_NEXT_FLOOR: jump(theatre, LANDMARK_FLOOR, 1); break;
    case CUE_REMARK: jump(theatre, LANDMARK_REMARK, direction); break;
    case CUE_DEATH:
        /* The death just shown lies one step back. */
        if (direction < 0 && theatre->recording->steps[theatre->playback.step].has_death)
            theatre_seek(theatre, theatre->playback.step - 1);
        jump(theatre, LANDMARK_DEATH, direction);
        break;
    case CUE_PLAY:
        if (!next_step(theatre))
            theatre_seek(theatre, 0);
        theatre->is_playing = !theatre->is_playing;
        break;
    case CUE_STEP:
        theatre->is_playing = false;
        if (next_step(theatre))
            go_on(theatre, true);
        break;
    case CUE_SPEED: theatre->speed = menu_cycle(theatre->speed, direction, THEATRE_SPEEDS); break;
    case CUE_FOG:
        theatre->has_fog = !theatre->has_fog;
        show_afresh(theatre);
        break;
    default: take_over(theatre); break;
    }
}
