/* Which species make up each warband. */
#pragma once

#include "base/random.h"
#include "game/rules/rules.h"

typedef enum {
    BAND_PLAIN,
    BAND_CAPTIVE,
    BAND_THIEF,
    BAND_RITUAL,
    BAND_ELITE,
    BAND_BOSS,
    BAND_FIRST /* of a run: small, and with the plainest tell there is */
} BandKind;

typedef struct {
    int species[LARGEST_BANNER]; /* the one that gives the band its kind comes first */
    int count;
} Roster;

/* The boss of this floor. None comes twice in a run while the rules have enough. */
int roster_boss(const Rules *rules, uint64_t run_seed, int depth);
/* Whether the rules have a species for such a band at this depth. */
bool roster_is_possible(const Rules *rules, BandKind kind, int depth);

bool roster_stands_in_front(const Rules *rules, int species);

typedef struct {
    BandKind kind;
    int depth, size;
    int boss;
    int *uses; /* for each species, how often this floor has had it */
} BandOrder;

Roster roster_draw(const Rules *rules, BandOrder order, Random *random);
