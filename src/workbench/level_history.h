/* The levels that the designer has had, in order, each with its own history of edits. New ones go at the end,
 * so going back and regenerating loses nothing. Start from a zeroed LevelHistory. */
#pragma once

#include "level/level.h"

enum { HISTORY_USUAL_ENTRIES = 100, ENTRY_MOST_VERSIONS = 200 };

/* What a level was made from. */
typedef struct {
    cJSON *recipe; /* as in a recipe file */
    uint64_t seed;
    int depth;
} LevelOrigin;

typedef struct {
    LevelOrigin origin;
    Level *versions[ENTRY_MOST_VERSIONS];
    int version_count, version;
    uint64_t home;   /* a hash of the path that it was last saved to */
    bool is_unsaved; /* edited since it was last written to a file */
    int *pinned;     /* room ids */
    int pinned_count, pinned_capacity;
} HistoryEntry;

typedef struct {
    HistoryEntry *entries;
    int count, capacity, current;
} LevelHistory;

void level_history_free(LevelHistory *level_history);
/* Takes the level and the recipe, and turns to the new page. Past the usual number, the oldest page without
 * edits goes. */
HistoryEntry *level_history_add(LevelHistory *level_history, Level *level, LevelOrigin origin);
void level_history_drop_last(LevelHistory *level_history);

/* NULL if the level history is empty. */
static inline HistoryEntry *level_history_entry(const LevelHistory *level_history)
{
    return level_history->count ? &level_history->entries[level_history->current] : NULL;
}

static inline Level *history_entry_level(const HistoryEntry *entry)
{
    return entry->versions[entry->version];
}

/* Takes the level as the next version, in place of any that were undone. */
void history_entry_revise(HistoryEntry *entry, Level *level);
/* -1 undoes, and 1 redoes. False if there is nothing to. */
bool history_entry_step(HistoryEntry *entry, int step);
bool history_entry_is_pinned(const HistoryEntry *entry, int room);
void history_entry_toggle_pin(HistoryEntry *entry, int room);
