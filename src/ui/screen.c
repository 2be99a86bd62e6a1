#include "ui/screen.h"

#include "base/memory.h"

typedef struct {
    const Screen *screen;
    void *state;
} Entry;

struct ScreenStates {
    Entry *entries;
    int count, capacity;
};

ScreenStates *screen_states_new(void)
{
    return memory_new(1, sizeof(ScreenStates));
}

void screen_states_free(ScreenStates *states)
{
    for (int i = 0; i < states->count; i++) {
        if (states->entries[i].screen->free_state)
            states->entries[i].screen->free_state(states->entries[i].state);
        free(states->entries[i].state);
    }
    free(states->entries);
    free(states);
}

void *screen_state(ScreenStates *states, const Screen *screen)
{
    for (int i = 0; i < states->count; i++)
        if (states->entries[i].screen == screen)
            return states->entries[i].state;
    states->entries = memory_reserve(states->entries, &states->capacity, states->count + 1, sizeof(Entry));
    states->entries[states->count] = (Entry){screen, memory_new(1, screen->state_size)};
    return states->entries[states->count++].state;
}
