#include "workbench/level_history.h"

#include "base/memory.h"

#include <string.h>

static void drop_entry(LevelHistory *level_history, int index)
{
    HistoryEntry *entry = &level_history->entries[index];
    for (int i = 0; i < entry->version_count; i++)
        level_free(entry->versions[i]);
    cJSON_Delete(entry->origin.recipe);
    free(entry->pinned);
    memmove(entry, entry + 1, (--level_history->count - index) * sizeof *entry);
    level_history->current = level_history->count ? level_history->count - 1 : 0;
}

void level_history_free(LevelHistory *level_history)
{
    while (level_history->count)
        level_history_drop_last(level_history);
    free(level_history->entries);
}

void level_history_drop_last(LevelHistory *level_history)
{
    drop_entry(level_history, level_history->count - 1);
}

HistoryEntry *level_history_add(LevelHistory *level_history, Level *level, LevelOrigin origin)
{
    for (int i = 0; level_history->count >= HISTORY_USUAL_ENTRIES && i < level_history->count - 1; i++)
        if (level_history->entries[i].version_count == 1)
            drop_entry(level_history, i);
    level_history->entries = memory_reserve(level_history->entries, &level_history->capacity,
                                            level_history->count + 1, sizeof(HistoryEntry));
    level_history->current = level_history->count++;
    level_history->entries[level_history->current] = (HistoryEntry){origin, {level}, .version_count = 1};
    return level_history_entry(level_history);
}

void history_entry_revise(HistoryEntry *entry, Level *level)
{
    while (entry->version_count > entry->version + 1)
        level_free(entry->versions[--entry->version_count]);
    if (entry->version_count == ENTRY_MOST_VERSIONS) {
        level_free(entry->versions[0]);
        entry->version_count--;
        for (int i = 0; i < entry->version_count; i++)
            entry->versions[i] = entry->versions[i + 1];
    }
    entry->version = entry->version_count++;
    entry->versions[entry->version] = level;
    entry->is_unsaved = true;
}

bool history_entry_step(HistoryEntry *entry, int step)
{
    if (entry->version + step < 0 || entry->version + step >= entry->version_count)
        return false;
    entry->version += step;
    entry->is_unsaved = entry->version > 0;
    return true;
}

static int place_of_pin(const HistoryEntry *entry, int room)
{
    int place = 0;
    while (place < entry->pinned_count && entry->pinned[place] != room)
        place++;
    return place;
}

bool history_entry_is_pinned(const HistoryEntry *entry, int room)
{
    return place_of_pin(entry, room) < entry->pinned_count;
}

void history_entry_toggle_pin(HistoryEntry *entry, int room)
{
    int place = place_of_pin(entry, room);
    if (place < entry->pinned_count) {
        entry->pinned[place] = entry->pinned[--entry->pinned_count];
        return;
    }
    entry->pinned = memory_reserve(entry->pinned, &entry->pinned_capacity, place + 1, sizeof *entry->pinned);
    entry->pinned[entry->pinned_count++] = room;
}
