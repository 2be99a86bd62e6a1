#include "workbench/live_preview.h"

#include "base/memory.h"

/* A generation differs little from the last, while each constructive step is worth a look. */
static const float SECONDS_A_GENERATION = 0.03F;
static const float SECONDS_A_STEP = 0.09F;

void live_preview_clear(LivePreview *live_preview)
{
    for (StageKind kind = STAGE_LAYOUT; kind < STAGE_KIND_COUNT; kind++) {
        free(live_preview->traces[kind].points);
        owned_preview_free(&live_preview->traces[kind].last);
    }
    level_free(live_preview->level);
    *live_preview = (LivePreview){.is_paused = live_preview->is_paused};
}

bool live_preview_is_due(LivePreview *live_preview, float seconds)
{
    live_preview->seconds_to_next -= seconds;
    return live_preview->is_paused ? live_preview->owes_step || live_preview->steps == 0
                                   : live_preview->seconds_to_next <= 0;
}

static void extend(Trace *trace, const OwnedPreview *preview)
{
    bool starts_again = trace->count > 0 && preview->generation < trace->last.generation;
    if (starts_again || trace->measure != preview->measure)
        trace->count = 0;
    trace->measure = preview->measure;
    trace->points = memory_reserve(trace->points, &trace->capacity, 2 * trace->count + 2, sizeof(double));
    trace->points[2 * trace->count] = preview->generation;
    trace->points[2 * trace->count++ + 1] = preview->value;
    owned_preview_free(&trace->last);
    trace->last = *preview;
}

void live_preview_show(LivePreview *live_preview, OwnedPreview *preview)
{
    live_preview->stage = preview->stage;
    live_preview->caption = preview->caption;
    live_preview->steps++;
    live_preview->owes_step = false;
    live_preview->seconds_to_next = preview->measure ? SECONDS_A_GENERATION : SECONDS_A_STEP;
    if (preview->level) {
        level_free(live_preview->level);
        live_preview->level = preview->level;
        preview->level = NULL;
    }
    if (!preview->measure)
        return;
    extend(&live_preview->traces[preview->stage], preview);
    preview->front = NULL;
}
