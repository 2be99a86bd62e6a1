/* What lasts from floor to floor: the options of the run, the party, and what has happened so far. A plain
 * value. */
#pragma once

#include "game/builds/build.h"
#include "game/unit.h"

#include <stdint.h>

enum {
    MOST_REMEMBERED_DEATHS = 32,
    MOST_LIVES = 999,
    KILLED_BY_TRAP = -1, /* or by terrain, or anything else that is no monster */
    FARTHEST_BUILD = 2,
    STRONGEST_LEAN = 8
};

/* Its members are in game/game.h, which screens and bots may not include. */
typedef struct Game Game;

extern const char *const MODE_NAMES[];

typedef enum { OUTCOME_PLAYING, OUTCOME_DESCENDING, OUTCOME_WON, OUTCOME_LOST } Outcome;

typedef struct {
    int turns, kills, deaths;
    int wounds; /* health that the heroes lost */
} FloorTally;

typedef struct {
    int name;
    CombatType type;
    int killer; /* a species, or KILLED_BY_TRAP */
    int depth;
} FallenHero;

/* How breeding has changed a species, where there are no warbands; all zero for its plain form. See
 * game/breeding.h. */
typedef struct {
    int build; /* steps of strength, bought with health */
    bool has_gift;
    int gift;              /* a trait */
    int parent;            /* the species that it last took after */
    int leans[TYPE_COUNT]; /* hidden: extra weight in the draw of its type */
} Strain;

/* A monster that felled a hero and got away. */
typedef struct {
    int name; /* as in a Unit; 0 if there is no survivor */
    int species, mutation;
    int victim; /* in Rules.names */
    int depth;
} Survivor;

typedef struct {
    uint64_t seed;
    Mode mode;
    Difficulty difficulty;
    int depth;                   /* from 1 */
    int first_depth, last_depth; /* where the run was asked to begin and to end; 0 for the usual */
    int regenerations;           /* of this floor */
    int path;                    /* the way taken to this floor, unless it is the first */
    int trial;                   /* 0 in real play; otherwise it varies the types and items, for tuning */
    bool unranked;
    int lives, gold;
    int insights; /* fights to come whose leader's type will show */
    Build build;
    int recruits; /* heroes so far, which picks the next name */

    Unit party[MOST_HEROES]; /* as it arrived on this floor; empty on the first */
    int party_count;
    FloorTally floors[MOST_FLOORS];
    int floor_count;
    FallenHero fallen[MOST_REMEMBERED_DEATHS];
    int fallen_count;
    Strain strains[MOST_SPECIES];
    int strain_count;
    Survivor survivor;
} Campaign;

Campaign campaign_new(const Rules *rules, uint64_t seed, Mode mode, Difficulty difficulty);
int campaign_last_depth(const Campaign *campaign, const Rules *rules);
FloorTally floor_tallies_sum(const FloorTally *floors, int count);
/* The tallies of all floors so far, added up. */
FloorTally campaign_totals(const Campaign *campaign);
/* The seed of a floor and of all that is drawn on it. The first floor has the run's own seed. */
uint64_t campaign_floor_seed(uint64_t run_seed, int depth, int regenerations);
/* A green hero for this place in the party. Each place keeps its type, so the party always beats all five. */
Unit campaign_recruit(Campaign *campaign, const Rules *rules, int place);

/* Its kind is NO_ABILITY in classic mode, but for a deeper floor, which was made for a party with abilities.
 */
const Ability *campaign_ability(Mode mode, int depth, const Rules *rules, CombatType hero, int class,
                                unsigned upgrades);

static inline FloorTally *campaign_tally(Campaign *campaign)
{
    return &campaign->floors[campaign->depth - 1];
}
