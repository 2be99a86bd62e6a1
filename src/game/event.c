#include "game/event.h"

#include "base/memory.h"

void events_free(Events *events)
{
    free(events->items);
    *events = (Events){0};
}

void events_add(Events *events, Event event)
{
    events->items = memory_reserve(events->items, &events->capacity, events->count + 1, sizeof event);
    events->items[events->count++] = event;
}

void events_add_step(Events *events, Event move)
{
    Event *last = events->count ? &events->items[events->count - 1] : NULL;
    if (last && last->kind == EVENT_MOVE && last->unit == move.unit && last->seen == move.seen &&
        last->step_count < TOP_SPEED && point_equal(event_destination(last), move.at))
        last->steps[last->step_count++] = move.steps[0];
    else
        events_add(events, move);
}

void events_keep_seen(Events *events)
{
    int kept = 0;
    for (int i = 0; i < events->count; i++)
        if (events->items[i].seen)
            events->items[kept++] = events->items[i];
    events->count = kept;
}

Point event_destination(const Event *move)
{
    Point at = move->at;
    for (int i = 0; i < move->step_count; i++)
        at = point_step(at, move->steps[i]);
    return at;
}
