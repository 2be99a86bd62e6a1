/* What a party is built from: abilities, classes and their upgrades, relics, and the trades of shrines; and
 * the ranks that it is tried against. */
#pragma once

#include "game/rules/band_rules.h"

enum {
    MOST_PARTY_CLASSES = 20,
    MOST_UPGRADES = 5,
    MOST_RELICS = 64,
    MOST_SHRINES = 31,
    MOST_RANKS = 16,
    MOST_CARDS = 3,
    MOST_CARRIED = 8
};

typedef enum {
    AIMS_AT_ENEMY,
    AIMS_AT_UNKNOWN_ENEMY,
    AIMS_AT_HERO,
    AIMS_AT_OTHER_HERO,
    AIMS_AT_FREE_TILE,
    AIMS_AT_OTHER_UNIT,
    AIMS_AT_TILE, /* any in sight */
    AIMS_AT_SELF
} AbilityAim;

/* What an ability does. A class gives it a name and numbers. */
typedef struct {
    char id[RULES_ID_SIZE];          /* also names its picture */
    char about[RULES_SENTENCE_SIZE]; /* {n} stands for the power, and {range} for the range */
    AbilityAim aim;
    Effect effects[MOST_EFFECTS];
    int effect_count;
} AbilityKind;

enum { NO_ABILITY };

typedef struct {
    int kind; /* in Rules.abilities, counted from 1; or NO_ABILITY */
    char name[RULES_ID_SIZE];
    int range, power, cooldown;
} Ability;

/* What combines with what. */
typedef enum {
    FAMILY_NONE,
    FAMILY_FIRE,
    FAMILY_WATER,
    FAMILY_PUSH,
    FAMILY_CALL,
    FAMILY_EQUAL,
    FAMILY_FALLEN,
    FAMILY_COUNT
} Family;

typedef struct {
    Passive passive;
    Traits traits;
    Ability ability; /* in place of the class's, if it has a kind */
} Upgrade;

/* A class that can be drafted for the campaign. The first of each type is the usual one. */
typedef struct {
    char id[RULES_ID_SIZE];
    char title[RULES_ID_SIZE];
    char about[RULES_SENTENCE_SIZE];
    char picture[RULES_ID_SIZE]; /* if its id does not name it */
    char deed[RULES_ID_SIZE];    /* that unlocks it; or empty */
    CombatType type;
    Family family;
    Stats stats;
    Traits traits; /* these shape its attack */
    Ability ability;
    Upgrade upgrades[MOST_UPGRADES];
    int upgrade_count;
} PartyClass;

typedef struct {
    Passive passive;
    char cost[RULES_SENTENCE_SIZE / 2]; /* in words; or empty */
    char deed[RULES_ID_SIZE];
    Family family;
    TypeSet heroes; /* those for whom it works; 0 for all */
    bool once;      /* for the party: only the first of them that stands reacts */
    Traits traits;
    Effect effects[MOST_EFFECTS]; /* as it is taken */
    int effect_count;
} Relic;

/* Its effects are those of the hero who stepped up. */
typedef struct {
    char name[RULES_ID_SIZE];
    char gain[RULES_SENTENCE_SIZE / 2], cost[RULES_SENTENCE_SIZE / 2];
    int price; /* in gold */
    Effect effects[MOST_EFFECTS];
    int effect_count;
} Trade;

typedef struct {
    char id[RULES_ID_SIZE]; /* also names its picture */
    char name[RULES_ID_SIZE];
    char about[RULES_SENTENCE_SIZE];
    Trade trades[MOST_CARDS - 1];
    int trade_count;
} Shrine;

/* Each number that is not 0 replaces that of the rules of warbands, or adds to it. */
typedef struct {
    char about[RULES_SENTENCE_SIZE];
    int recovery, fury_turn, counter, parting;
    int more_monsters, fewer_lives;
    Hardship hardship;
} Rank;

typedef struct {
    int satchel; /* things that the party can carry */
    int purse;   /* gold for each fight */
    int relic_price, thing_price;
    int upgrades; /* offered on each floor, after every other fight */
} Rewards;

extern const char *const AIM_NAMES[], *const FAMILY_NAMES[];
extern const Field ABILITY_FIELDS[], PARTY_CLASS_FIELDS[], RELIC_FIELDS[], SHRINE_FIELDS[], RANK_FIELDS[],
    REWARDS_FIELDS[];

static inline bool relic_works_for(const Relic *relic, CombatType hero)
{
    return !relic->heroes || type_set_has(relic->heroes, hero);
}
