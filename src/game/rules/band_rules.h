/* The rules of the campaign's fights against warbands, and what a species is in them. */
#pragma once

#include "game/rules/combat.h"
#include "game/rules/passives.h"

enum { MOST_FLOORS = 12, MOST_MOVES = 4, MOST_PHASES = 3, LONGEST_LINE = 12, LARGEST_BANNER = 8 };

/* What is always true of a monster's type. "Its leader" is, for a spawn, the monster that brought it out. */
typedef enum {
    TELL_NONE,
    /* These four are about the hero that it goes for, while such a hero stands. */
    TELL_HUNTS_PREY, /* one that it beats */
    TELL_HUNTS_EQUAL,
    TELL_HUNTS_THREAT, /* one that beats it */
    TELL_SHUNS_THREAT,
    TELL_SHARES_LEADER,
    TELL_BEATS_LEADER,
    TELL_FEARS_LEADER, /* its leader beats it */
    TELL_LIKE_KIN,     /* of its species on the banner */
    TELL_UNLIKE_KIN,
    TELL_UNIQUE, /* on the banner */
    TELL_HAS_TWIN,
    TELL_ONE_OF
} Tell;
extern const char *const TELL_NAMES[];

/* Which type a boss changes to. */
typedef enum {
    SHIFT_NEVER,
    SHIFT_ANY_OTHER,
    SHIFT_BEATS_FORMER,
    SHIFT_LOSES_TO_FORMER,
    SHIFT_BEATS_STRIKER, /* the last hero to strike it */
    SHIFT_COPIES_STRIKER,
    SHIFT_COPIES_FALLEN, /* the last of its band to die */
    SHIFT_TO_NEXT        /* in the order of the types */
} Shift;

/* A band is put together by roles. The last two give a fight its aim. */
typedef enum {
    ROLE_HUNTER,
    ROLE_BRUTE,
    ROLE_SHOOTER,
    ROLE_BOMBER,
    ROLE_CHARGER,
    ROLE_SUPPORT,
    ROLE_RITUALIST,
    ROLE_THIEF
} BandRole;

typedef enum {
    INTENT_NONE,
    INTENT_HUNT,   /* follows a hero, and strikes from up to `range` tiles in a clear line */
    INTENT_SHOOT,  /* the first body on a line; `wide`, all of them */
    INTENT_SMASH,  /* the three tiles before it; `wide`, all eight around */
    INTENT_LOB,    /* a tile and the four beside it; `wide`, all eight around */
    INTENT_CHARGE, /* runs down a line into whatever is there */
    INTENT_HEAL,
    INTENT_WARD,
    INTENT_SUMMON,
    INTENT_CHANT, /* brings the ritual a turn nearer, and strikes a hero anywhere */
    INTENT_FLEE
} IntentKind;

/* One thing that a species does. It takes its moves in turn. */
typedef struct {
    IntentKind kind;
    int range;
    int power; /* percent of its strength; 0 for 100 */
    bool wide;
    bool jabs; /* if nobody is there, it takes up to two steps and strikes a hero instead, at half strength */
    int push;
    int lays;           /* a tile's terrain plus 1; or 0 */
    int status, amount; /* given to whom it hits; the status is counted from 1 */
} Move;

typedef struct {
    int below;                          /* percent of its health */
    char news[RULES_SENTENCE_SIZE / 2]; /* follows its name */
    Move moves[MOST_MOVES];
    int move_count;
    int spawns;
    int lays; /* around the boss, as in a Move */
} BossPhase;

typedef enum { ARENA_CORNERS, ARENA_RING, ARENA_ROWS, ARENA_POOLS } ArenaPattern;

typedef struct {
    int terrain; /* a tile's terrain plus 1 */
    ArenaPattern pattern;
} ArenaLayer;

/* A species as it fights in a warband. Without stats, it is its classic self, and hunts. */
typedef struct {
    Stats stats;
    Traits traits;
    BandRole role;
    int tier; /* the first floor on which bands have it; 0 for spawn */
    bool elite;
    Tell tell;
    TypeSet among; /* of TELL_ONE_OF */
    Move moves[MOST_MOVES];
    int move_count;
    char spawn[RULES_ID_SIZE];
    int spawns; /* in all */
    /* Of a boss: */
    Shift shift; /* at each phase */
    bool shifts_each_turn;
    BossPhase phases[MOST_PHASES];
    int phase_count;
    ArenaLayer arena[2];
    int arena_count;
} BandForm;

typedef struct {
    int lives;
    int monster_health, monster_strength; /* percent */
} Challenge;

/* What only ranks bring. */
typedef struct {
    Traits leader_traits, boss_traits;
    bool hides_leaders; /* their tells */
    int called;         /* the status that a right call gives in place of a daze, counted from 1; or 0 */
} Hardship;

typedef struct {
    Challenge easy, normal, hard;
    Stats growth;                /* of each hero at a descent */
    int opening, opening_amount; /* a status, counted from 1, with which a band wakes, and that a right call
                                    ends; or 0 */
    int stagger;       /* the status that a right call without the advantage gives in place of a daze; or 0 */
    int counter;       /* percent of a monster's strength */
    int crash;         /* damage of a push into a wall or a body */
    int parting;       /* damage for leaving a monster's side */
    int fury_turn;     /* from which the band gains strength each turn; 0 if the campaign has no warbands */
    int collapse_turn; /* from which everybody is hurt each turn */
    int recovery;      /* percent of its health that a hero regains after a fight */
    int wound;         /* health that a fallen hero loses for good */
    int aim_turns;     /* to stop a ritual or catch a thief; a captive has one more */
    int bounty;        /* gold for that */
    int sizes[MOST_FLOORS], size_count;     /* of a band, by depth */
    int menaces[MOST_FLOORS], menace_count; /* of a floor, by depth */
    Hardship hardship;
} BandRules;

extern const char *const ROLE_NAMES[], *const INTENT_NAMES[];
extern const Field STATS_FIELDS[], CHALLENGE_FIELDS[], MOVE_FIELDS[], BAND_FORM_FIELDS[], BAND_RULES_FIELDS[],
    HARDSHIP_FIELDS[];

static inline bool intent_is_aimed(IntentKind kind)
{
    return kind >= INTENT_SHOOT && kind <= INTENT_CHARGE;
}

/* The strength of a blow made at this percentage. */
static inline int strength_at(int strength, int percent)
{
    int share = percent ? (strength * percent + 50) / 100 : strength;
    return share > 0 ? share : 1;
}

/* The status that a right call gives. */
static inline int status_of_call(const BandRules *rules, CombatType caller, TypeSet called)
{
    int status = rules->hardship.called               ? rules->hardship.called
                 : (called & types_beaten_by(caller)) ? 0
                                                      : rules->stagger;
    return status ? status - 1 : STATUS_DAZED;
}

static inline bool tell_is_about_prey(Tell tell)
{
    return tell != TELL_NONE && tell <= TELL_SHUNS_THREAT;
}
