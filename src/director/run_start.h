/* Where a run begins and ends, and with what party. People and bots start alike. */
#pragma once

#include "game/campaign.h"
#include "gen/recipe.h"

typedef struct {
    Mode mode;
    Difficulty difficulty;
    int depth;  /* of the first floor; 0 for that of the level, or else that of a classic run's recipe */
    int floors; /* to play at most; 0 for all */
    PartyDraft draft; /* the rules must have had its rank applied */
} RunStart;

/* `level` is the first floor, or NULL. Below floor 1 the party is the standard one of that depth, with
 * ordinary lives. A depth past the last floor counts as the last. Only a run that begins and ends as usual
 * is ranked. */
Campaign run_start_campaign(const Rules *rules, RunStart start, uint64_t seed, const Recipe *recipe,
                            const Level *level);
/* What starts the same run again. */
RunStart run_start_of(const Campaign *campaign);
