/* The species that the player has met over all runs. They are a part of record/progress.h. */
#pragma once

#include "game/view/view.h"

#define BESTIARY_FORMAT "evodelve-bestiary"
enum { MOST_BESTIARY_ENTRIES = 256 };

typedef struct {
    char id[RULES_ID_SIZE];
    int slain, heroes_killed;
} BestiaryEntry;

/* Start from a zeroed one. */
typedef struct {
    BestiaryEntry entries[MOST_BESTIARY_ENTRIES];
    int count;
} Bestiary;

/* NULL for a species not met. */
const BestiaryEntry *bestiary_find(const Bestiary *bestiary, const char *id);
/* Notes the monsters in sight, and the deaths among these events. */
void bestiary_note(Bestiary *bestiary, const Game *game, const Events *events);
void bestiary_merge(Bestiary *bestiary, const Bestiary *more);

extern const Field BESTIARY_ENTRY_FIELDS[];
/* Reads the bestiary.json of 0.1.0. */
bool bestiary_from_json(const cJSON *document, Bestiary *bestiary, Error *error);
/* progress_load and progress_merge_and_save, for the bestiary alone. */
bool bestiary_load(const char *user_folder, Bestiary *bestiary, Error *error);
bool bestiary_merge_and_save(const char *user_folder, Bestiary *news, Error *error);
