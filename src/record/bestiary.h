/* The species that the player has met over all runs, kept in bestiary.json of the user folder. */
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

bool bestiary_from_json(const cJSON *document, Bestiary *bestiary, Error *error);
/* Without a file it is empty. A damaged one is set aside, and fails. */
bool bestiary_load(const char *user_folder, Bestiary *bestiary, Error *error);
/* Adds what is new to the file, and empties it. */
bool bestiary_merge_and_save(const char *user_folder, Bestiary *news, Error *error);
