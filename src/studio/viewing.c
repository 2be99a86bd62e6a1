#include "studio/viewing.h"

#include "base/memory.h"

/* A generation differs little from the last, while each constructive step is worth a look. */
static const float SECONDS_A_GENERATION = 0.03F;
static const float SECONDS_A_STEP = 0.09F;

void viewing_clear(Viewing *viewing)
{
    for (StageKind kind = STAGE_LAYOUT; kind < STAGE_KIND_COUNT; kind++) {
        free(viewing->traces[kind].points);
        still_free(&viewing->traces[kind].last);
    }
    level_free(viewing->level);
    *viewing = (Viewing){.is_paused = viewing->is_paused};
}

bool viewing_is_due(Viewing *viewing, float seconds)
{
    viewing->seconds_to_next -= seconds;
    return viewing->is_paused ? viewing->owes_step || viewing->steps == 0 : viewing->seconds_to_next <= 0;
}

static void extend(Trace *trace, const Still *still)
{
    bool starts_again = trace->count > 0 && still->generation < trace->last.generation;
    if (starts_again || trace->measure != still->measure)
        trace->count = 0;
    trace->measure = still->measure;
    trace->points = memory_reserve(trace->points, &trace->capacity, 2 * trace->count + 2, sizeof(double));
    trace->points[2 * trace->count] = still->generation;
    trace->points[2 * trace->count++ + 1] = still->value;
    still_free(&trace->last);
    trace->last = *still;
}

void viewing_show(Viewing *viewing, Still *still)
{
    viewing->stage = still->stage;
    viewing->caption = still->caption;
    viewing->steps++;
    viewing->owes_step = false;
    viewing->seconds_to_next = still->measure ? SECONDS_A_GENERATION : SECONDS_A_STEP;
    if (still->level) {
        level_free(viewing->level);
        viewing->level = still->level;
        still->level = NULL;
    }
    if (!still->measure)
        return;
    extend(&viewing->traces[still->stage], still);
    still->front = NULL;
}
