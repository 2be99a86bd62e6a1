#include "record/evolution/log_evidence.h"

#include "record/playback.h"

#include <string.h>

static int last_step_of(const Recording *recording, int depth)
{
    int step = recording->step_count - 1;
    while (step >= 0 && recording->segments[recording->steps[step].segment].depth != depth)
        step--;
    return step;
}

bool log_evidence(const Recording *recording, int depth, Evidence *evidence, bool *is_whole, Error *error)
{
    int last = last_step_of(recording, depth);
    if (last < 0)
        return error_set(error, "this run was never on floor %d", depth);
    memset(evidence, 0, sizeof *evidence);
    Playback playback = playback_new(recording);
    Watcher *watcher = watcher_new();
    Events events = {0};
    evidence_begin_floor(evidence, watcher, playback.run->game);
    while (playback.step < last) {
        events.count = 0;
        playback_advance(&playback, &events);
        const Step *step = &recording->steps[playback.step];
        if (!step->opens_segment)
            evidence_note(evidence, watcher, playback.run->game, step->command, &events);
        else if (recording->segments[step->segment].is_resumed)
            watcher_look(watcher, playback.run->game);
        else
            evidence_begin_floor(evidence, watcher, playback.run->game);
    }
    *is_whole = evidence->is_closed || !evidence->depth;
    evidence_close(evidence, playback.run->game);
    events_free(&events);
    watcher_free(watcher);
    playback_free(&playback);
    return true;
}
