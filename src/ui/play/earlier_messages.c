/* Fills the message log after a Continue, by acting out the end of the run's log off screen. */
#include "record/playback.h"
#include "ui/play/play.h"

enum { RECALLED_STEPS = 200 };

static int first_step_to_recall(const Recording *recording)
{
    int segment = recording->segment_count - 1;
    while (segment > 0 && recording->segments[segment].is_resumed)
        segment--;
    return SDL_max(recording->segments[segment].first_step, recording->step_count - RECALLED_STEPS);
}

static void act_out(Play *silent, Playback *playback)
{
    playback_view(playback, &silent->view, true);
    scene_reset(&silent->scene, &silent->view);
    while (playback->step + 1 < playback->recording->step_count) {
        silent->batch.count = 0;
        playback_advance(playback, &silent->batch);
        events_keep_seen(&silent->batch);
        playback_view(playback, &silent->view, true);
        if (playback->recording->steps[playback->step].opens_segment)
            scene_reset(&silent->scene, &silent->view);
        scene_play(&silent->scene, &silent->batch, &silent->view);
        scene_skip(&silent->scene);
    }
}

void play_recall_messages(Play *play)
{
    Error error;
    Recording *recording = live_run_recording(play->live, &error);
    if (!recording)
        return; /* the run goes on without its log */
    Playback playback = playback_new(recording);
    playback_seek(&playback, first_step_to_recall(recording));
    Play *silent = play_new(play->app, NULL);
    silent->is_muted = true;
    play_fit_camera(silent);
    act_out(silent, &playback);
    play->message_count = silent->message_count;
    SDL_memcpy(play->messages, silent->messages, sizeof play->messages);
    play_free(silent);
    playback_free(&playback);
    recording_free(recording);
}
