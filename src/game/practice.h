/* One fight by itself, for evolution to try a band out. It is played by the ordinary rules, but it ends with
 * the last blow: nobody is rewarded, healed or named. */
#pragma once

#include "game/band_member.h"
#include "game/campaign.h"
#include "game/event.h"
#include "level/floor_plan.h"

enum { MOST_GROUND_TILES = 24, MOST_PRACTICE_UNITS = 32 };

/* A band in its room. */
typedef struct {
    BandMember members[LARGEST_BANNER];
    int count;
    int terrain; /* as a tile holds it; laid on `tiles` */
    Point tiles[MOST_GROUND_TILES];
    int tile_count;
    int menace;
} BandLayout;

typedef struct {
    const Game *empty; /* from practice_new */
    const BandLayout *band;
    Point entrance;
    uint64_t trial; /* each draws other types */
} PracticeFight;

/* A party, and rooms without monsters or things. It borrows the first three. NULL if the party has no room.
 */
Game *practice_new(const Rules *rules, const Level *level, const FloorPlan *plan, const Campaign *party);
/* Turns a copy of the empty game into the first turn of the fight. It does not allocate, once `events` has
 * grown. */
void practice_begin(Game *game, const PracticeFight *fight, Events *events);
