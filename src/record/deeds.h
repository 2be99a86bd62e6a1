/* The deeds that unlock classes and relics: the rows of deeds.json, and how far one run has come with them.
 */
#pragma once

#include "base/data_folders.h"
#include "game/campaign.h"
#include "game/event.h"

#define DEEDS_FORMAT "evodelve-deeds"
enum { MOST_DEEDS = 32 };

/* Each is of one run. */
typedef enum {
    MEASURE_PLUNGES,
    MEASURE_RESCUES,
    MEASURE_RIGHT_CALLS_IN_FIGHT,
    MEASURE_BURNT_MONSTERS,
    MEASURE_DEPTH,
    MEASURE_MONSTERS_IN_FLAWLESS_FIGHT,
    MEASURE_WRONG_CALLS_IN_WON_FIGHT,
    MEASURE_WINS, /* of a whole campaign */
    MEASURE_COUNT
} DeedMeasure;

typedef struct {
    char id[RULES_ID_SIZE];
    char name[RULES_ID_SIZE];
    char about[RULES_SENTENCE_SIZE];
    DeedMeasure measure;
    int amount; /* that the measure must reach */
} Deed;

typedef struct {
    Deed deeds[MOST_DEEDS];
    int count;
} Deeds;

bool deeds_from_json(const cJSON *document, Deeds *deeds, Error *error);
/* After a failure there are none. */
bool deeds_load(DataFolders data, Deeds *deeds, Error *error);
/* NULL if there is none with this id. */
const Deed *deeds_find(const Deeds *deeds, const char *id);
/* Whether every deed that a class or a relic names is among these. */
bool deeds_cover_rules(const Deeds *deeds, const Rules *rules, Error *error);
/* Refuses an id that is none of theirs. */
bool deeds_expect(const Deeds *deeds, const char *id, Error *error);

/* Start from a zeroed one. A save holds it. */
typedef struct {
    uint8_t reached[MEASURE_COUNT];
    bool is_barred; /* the run was taken over from a replay */
    /* Of the fight being fought: */
    int monsters, wounds_before, right_calls, wrong_calls;
} DeedTally;

extern const Field DEED_TALLY_FIELDS[];

/* Give it all the events of one command, and the game after it. Only a campaign with builds counts, and not
 * one whose party was given relics. */
void deed_tally_note(DeedTally *tally, const Game *game, const Events *events);

static inline bool deed_is_done(const Deed *deed, const DeedTally *tally)
{
    return tally->reached[deed->measure] >= deed->amount;
}
