/* What lasts from run to run, in progress.json of the user folder: the deeds done, the ranks won, and all
 * that the player has met. Everything is kept by its id, so it outlives changes to the data. */
#pragma once

#include "record/bestiary.h"
#include "record/deeds.h"

#define PROGRESS_FORMAT "evodelve-progress"
enum { MOST_KEPT_IDS = 256 };

typedef struct {
    char ids[MOST_KEPT_IDS][RULES_ID_SIZE];
    int count;
} IdList;

typedef enum { MET_CLASSES, MET_RELICS, MET_THINGS, MET_TERRAIN, MET_TELLS, MET_KIND_COUNT } MetKind;

/* Start from a zeroed one. */
typedef struct {
    Bestiary bestiary;
    IdList deeds;
    IdList met[MET_KIND_COUNT]; /* a tell's id is its entry in TELL_NAMES */
    bool has_won_hard;
    int rank_won; /* the highest */
} PlayerProgress;

bool progress_from_json(const cJSON *document, PlayerProgress *progress, Error *error);
/* Without a file it holds the bestiary.json of 0.1.0, or nothing. A damaged file is set aside; that fails,
 * and leaves the progress empty. */
bool progress_load(const char *user_folder, PlayerProgress *progress, Error *error);
/* Adds the news to the file, and empties their bestiary, whose numbers must count only once. `all` is then
 * what the file holds, and may be NULL. */
bool progress_merge_and_save(const char *user_folder, PlayerProgress *news, PlayerProgress *all,
                             Error *error);

/* Notes the party, what it holds and is offered, and what is in sight. `events` may be empty. */
void progress_note_met(PlayerProgress *progress, const Game *game, const Events *events);
/* Notes the deeds that the tally has reached, and the rank if the campaign is won. */
void progress_note_deeds(PlayerProgress *progress, const Deeds *deeds, const DeedTally *tally,
                         const Campaign *campaign);
/* Whether it holds all of the other, but for the numbers of the bestiary. */
bool progress_includes(const PlayerProgress *progress, const PlayerProgress *other);

bool progress_has_met(const PlayerProgress *progress, MetKind kind, const char *id);
bool progress_has_deed(const PlayerProgress *progress, const char *id);
/* What names no deed is always unlocked. For the sentence of one that does, see deeds_find. */
bool progress_unlocks_class(const PlayerProgress *progress, const PartyClass *class);
bool progress_unlocks_relic(const PlayerProgress *progress, const Relic *relic);
/* For PartyDraft.locked. */
uint64_t progress_locked_relics(const PlayerProgress *progress, const Rules *rules);
/* The highest rank that may be played; 0 until a campaign is won on hard. */
int progress_open_rank(const PlayerProgress *progress, const Rules *rules);
