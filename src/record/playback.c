#include "record/playback.h"

#include "base/numbers.h"
#include "game/reenact.h"
#include "record/event_json.h"

static void open_segment(Playback *playback, int segment)
{
    playback_free(playback);
    playback->run = recording_open_segment(playback->recording, segment);
    playback->opening = game_clone(playback->run->game);
    playback->before = game_clone(playback->run->game);
}

Playback playback_new(const Recording *recording)
{
    Playback playback = {recording, .is_exact = true};
    open_segment(&playback, 0);
    return playback;
}

void playback_free(Playback *playback)
{
    game_free(playback->opening);
    game_free(playback->before);
    run_free(playback->run);
}

static void perform(Playback *playback, const Step *step, Events *out)
{
    Game *game = playback->run->game;
    const Event *logged = step->event_count ? &playback->recording->events.items[step->first_event] : NULL;
    int first = out->count;
    game_copy(playback->before, game);
    bool agrees = game_submit(game, step->command, out, NULL);
    int compared = 0;
    for (int i = first; agrees && i < out->count; i++)
        if (event_is_logged(&out->items[i]))
            agrees = compared < step->event_count && event_is_same(&out->items[i], &logged[compared++]);
    if (agrees && compared == step->event_count)
        return;
    playback->is_exact = false;
    out->count = first;
    game_copy(game, playback->before);
    if (!game_reenact(game, logged, step->event_count, out)) {
        out->count = first;
        game_copy(game, playback->before);
    }
}

void playback_seek(Playback *playback, int step)
{
    const Recording *recording = playback->recording;
    step = int_clamp(step, 0, recording->step_count - 1);
    int segment = recording->steps[step].segment;
    if (segment != recording->steps[playback->step].segment)
        open_segment(playback, segment);
    game_copy(playback->run->game, playback->opening);
    playback->is_exact = true;
    playback->step = step;
    Events events = {0};
    for (int i = recording->segments[segment].first_step + 1; i <= step; i++) {
        const Step *past = &recording->steps[i];
        events.count = 0;
        if (past->command.kind != COMMAND_UNDO && (!past->undone_at || past->undone_at > step))
            perform(playback, past, &events);
    }
    events_free(&events);
}

void playback_advance(Playback *playback, Events *out)
{
    const Step *step = &playback->recording->steps[playback->step + 1];
    if (step->opens_segment || step->command.kind == COMMAND_UNDO) {
        playback_seek(playback, playback->step + 1);
        return;
    }
    playback->step++;
    perform(playback, step, out);
}

static bool is_landmark(const Recording *recording, int index, Landmark landmark)
{
    const Step *step = &recording->steps[index];
    bool is_last = index == recording->step_count - 1;
    switch (landmark) {
    case LANDMARK_TURN: return is_last || step->opens_segment || step->command.kind == COMMAND_END_TURN;
    case LANDMARK_FLOOR:
        return is_last || index == 0 ||
               (step->opens_segment && !recording->segments[step->segment].is_resumed);
    case LANDMARK_DEATH: return !is_last && step[1].has_death;
    case LANDMARK_REMARK: break;
    }
    for (int i = 0; i < recording->remark_count; i++)
        if (recording->remarks[i].step == index)
            return true;
    return false;
}

int playback_find(const Playback *playback, Landmark landmark, int direction)
{
    for (int step = playback->step + direction; step >= 0 && step < playback->recording->step_count;
         step += direction)
        if (is_landmark(playback->recording, step, landmark))
            return step;
    return -1;
}

void playback_view(const Playback *playback, View *view, bool has_fog)
{
    if (has_fog)
        view_update(view, playback->run->game);
    else
        view_update_unfogged(view, playback->run->game);
}

Run *playback_fork(const Playback *playback, Error *error)
{
    if (!run_can_go_on(playback->run)) {
        error_set(error, "The run is over here. Go back a turn or more to take over.");
        return NULL;
    }
    Run *run = run_clone(playback->run);
    run->arrival.unranked = run->game->campaign.unranked = true;
    return run;
}
